// Package filter runs the calculator as a command. It decides where lines come from (start-up files, arguments,
// stdin, a table, a sweep or the terminal), runs them with package calc, and writes the results with package output.
// Fill in [Options] and call [Run].
package filter

import (
	"cmp"
	"errors"
	"os"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/quote"
	"ec/filter/internal/rows"
	"ec/filter/internal/script"
	"ec/filter/internal/session"
	"ec/filter/internal/sweep"
	"ec/filter/internal/table"
	"ec/internal/limit"
	"ec/output"
)

// Run does all the work of one command, and returns its exit status.
// If o replaces none of the standard streams, an interrupt ends the process once the answers so far are written.
func Run(o Options) int {
	quotes := quote.New(os.Getenv("EC_QUOTE_URL"), os.Getenv("COINGECKO_API_KEY"))
	o.Calc.Quoter = quotes
	o.moveDataArguments()
	o.chooseOutputFormat()
	c := console.New(o.consoleOptions())
	s, err := session.New(c, o.sessionOptions())
	if err == nil {
		err = o.validate()
	}
	if err != nil {
		c.Report(err.Error())
		return session.ExitUsage
	}
	c.CancelLine = func() {
		s.Machine.Interrupt()
		quotes.Cancel()
	}
	c.Prefix = s.Prefix()
	if o.Output.Format == output.Markdown {
		c.AlignTables()
	}
	sweeps, err := sweep.ParseAll(o.Sweeps, s.Machine)
	if err != nil {
		c.Report(err.Error())
		return session.ExitUsage
	}
	if o.hidesResults() {
		c.Mute()
	}
	return s.Finish(o.runInputs(c, s, sweeps))
}

// optionScripts are the scripts that options give. Each is nil if its option is absent.
type optionScripts struct{ each, where, measure, end *script.Script }

func (o *Options) loadScripts() (scripts optionScripts, err error) {
	load := func(option string, argument *string) (s *script.Script) {
		switch {
		case argument == nil || err != nil:
		case o.Calc.Dialect == calc.RCA:
			s = script.Inline(option, *argument)
		default:
			s, err = script.Load(option, *argument)
		}
		return s
	}
	scripts.each = load("--each", o.Each)
	scripts.where = load("--where", o.Where)
	scripts.measure = load("--measure", o.Measure)
	scripts.end = load("--end", o.End)
	return scripts, err
}

// runInputs runs the start-up files and the arguments, and then the rows or the commands on stdin.
func (o *Options) runInputs(c *console.Console, s *session.Session, sweeps []*sweep.Sweep) error {
	scripts, err := o.loadScripts()
	if err != nil {
		return err
	}
	err = s.Start()
	o.adviseOfData(c, s, err)
	if err != nil {
		return err
	}
	switch {
	case o.writesReport():
		return o.runReport(c, s)
	case o.readsRows():
		err = o.runRows(c, s, scripts, sweeps)
	case o.showsPrompt():
		err = s.RunPrompt()
	case o.readsCommands():
		err = s.RunStream()
	default:
		s.WarnOfLateInputs()
		return s.ShowFinal(nil)
	}
	needsFinalX := o.showsOnlyFinal() || o.testsLastRow() || o.Test && o.readsCommands()
	if err != nil || !needsFinalX {
		return err
	}
	return s.ShowFinal(scripts.end)
}

// adviseOfData names --data if a file that ran as a script seems to hold rows. err is that of the arguments.
func (o *Options) adviseOfData(c *console.Console, s *session.Session, err error) {
	const advice = " is run as a script: if it holds rows, put --data or -d before it"
	if errors.Is(err, console.ErrStopped) {
		lacksData := o.readsRows() && !o.hasFiles() && o.Sweeps == nil
		if path := s.FailedFile(); path != "" && (lacksData || mayHoldData(path)) {
			c.Report(path + advice)
		}
		return
	}
	// Rows of numbers are a valid script, whose result is the last of them.
	if err == nil && !o.readsCommands() && len(o.Arguments) > 0 {
		if last := o.Arguments[len(o.Arguments)-1]; isDataFileName(last) {
			c.Warn("", "", last+advice)
		}
	}
}

func (o *Options) runRows(
	c *console.Console, s *session.Session, scripts optionScripts, sweeps []*sweep.Sweep,
) (err error) {
	// The scripts may have turned on derived units. 5m is then a length, so the sweeps are parsed again.
	if s.Machine.DerivesUnits() {
		sweeps, err = sweep.ParseAll(o.Sweeps, s.Machine)
		if err != nil {
			return err
		}
	}
	if o.runsTrials() {
		if scripts.each, err = o.loadWorksheet(c, s.Machine, scripts.each); err != nil {
			return err
		}
	}
	options := o.rowsOptions(scripts, sweeps)
	options.Inputs = s.Inputs()
	if o.Export != 0 {
		options.Exports = &s.Exports
	}
	err = rows.Run(c, s.Machine, s, options)
	testsX := o.Test && (o.Where == nil && !o.runsTrials() || o.Measure != nil || o.showsOnlyFinal())
	if testsX && errors.Is(err, console.ErrDone) && !c.Interrupted.Load() {
		return errors.New("--test has no value to test: quit ended the run first")
	}
	return err
}

func (o *Options) consoleOptions() console.Options {
	return console.Options{
		Stdin:          o.Input,
		Stdout:         o.Results,
		Stderr:         o.Messages,
		StdinTerminal:  o.StdinTerminal,
		StdoutTerminal: o.StdoutTerminal,
		StderrTerminal: o.StderrTerminal,
		NoColour:       o.NoColour,
		Quiet:          o.Quiet,
		FatalWarnings:  o.FatalWarnings,
	}
}

func (o *Options) sessionOptions() session.Options {
	// A script's records have other columns than a table of rows, so beside such a table they are plain.
	records := o.Output
	hasColumns := records.Format == output.CSV || records.Format == output.Markdown
	if hasColumns && (o.readsTable() || o.Summary || o.Measure != nil || len(o.Columns) > 0) {
		records.Format = output.Plain
	}
	arguments := o.Arguments
	if o.runsTrials() || o.writesReport() { // see loadWorksheet
		arguments = nil
	}
	return session.Options{
		Calc:        o.Calc,
		Output:      o.Output,
		Records:     records,
		Arguments:   arguments,
		Startup:     o.Startup,
		NoRC:        o.NoRC,
		Infix:       o.Infix,
		Units:       o.Units,
		Strict:      o.Strict,
		Test:        o.Test,
		Export:      o.Export,
		OnlyFinal:   o.showsOnlyFinal() || o.hidesResults(),
		LogX:        o.LogX,
		InputIsData: o.readsRows(),
	}
}

func (o *Options) rowsOptions(scripts optionScripts, sweeps []*sweep.Sweep) rows.Options {
	paths := o.files()
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	return rows.Options{
		Script:      scripts.each,
		Where:       scripts.where,
		Measure:     scripts.measure,
		Dialect:     o.Calc.Dialect,
		Paths:       paths,
		AfterEquals: o.EachAfterEquals && !o.Infix && o.Calc.Dialect == calc.EC,
		Table:       o.tableOptions(),
		Sweeps:      sweeps,
		Trials:      o.trialOptions(),
		SkipMissing: o.SkipMissing,
		Verbose:     o.Calc.Trace,
		Output:      o.Output,
		Arrange:     o.arrangeOptions(),
		FollowInput: o.FollowInput,
		Summary:     o.Summary,
		Groups:      o.groups(),
		X:           o.X,
		LogX:        o.LogX,
		Strict:      o.Strict,
		Jobs:        o.Jobs,
		Test:        o.Test,
		End:         scripts.end,
		OnlyFinal:   o.showsOnlyFinal() || o.testsLastRow(),
		StackLimit:  o.Calc.StackLimit,
	}
}

func (o *Options) memoryLimit() int64 { return cmp.Or(o.Calc.MemoryLimit, limit.ListBytes) }

func (o *Options) arrangeOptions() arrange.Options {
	return arrange.Options{
		Columns: o.Columns, Sort: joinNames(o.Sort, nil), Reverse: o.Reverse, MemoryLimit: o.memoryLimit(),
	}
}

func (o *Options) tableOptions() table.Options {
	options := table.Options{
		Format:       o.source().format(),
		Delimiter:    o.Delimiter,
		DecimalComma: o.DecimalComma,
		DecimalPoint: o.DecimalPoint,
		NoHeader:     o.NoHeader,
		Choice:       o.Table,
		DateOrder:    o.DateOrder,
		MemoryLimit:  o.memoryLimit(),
		HasSkip:      o.Skip != nil,
	}
	if o.Base != 10 {
		options.Base = o.Base
	}
	if options.HasSkip {
		options.Skip = *o.Skip
	}
	return options
}
