// Package filter runs the calculator as a command. It decides where lines come
// from (start-up files, arguments, stdin, a table, a sweep or the terminal),
// feeds them to package calc and hands the results to package output.
package filter

import (
	"cmp"
	"errors"
	"os"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/quote"
	"ec/filter/internal/rows"
	"ec/filter/internal/session"
	"ec/filter/internal/sweep"
	"ec/output"
)

// Run does all the work of one command, and returns its exit status. If it
// works on the standard files alone, an interrupt ends the process once the
// answers so far are written.
func Run(o Options) int {
	quotes := quote.New(os.Getenv("EC_QUOTE_URL"), os.Getenv("COINGECKO_API_KEY"))
	o.Calc.Quoter = quotes
	dataErr := o.takeDataFile()
	o.followInput()
	c := console.New(console.Options{
		Stdin: o.Input, Stdout: o.Results, Stderr: o.Messages, NoColour: o.NoColour, Quiet: o.Quiet,
		StdinTerminal: o.StdinTerminal, StdoutTerminal: o.StdoutTerminal, StderrTerminal: o.StderrTerminal,
	})
	s, err := session.New(c, o.forSession())
	if err == nil {
		err = cmp.Or(dataErr, o.check())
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
	return s.Finish(o.work(c, s, sweeps))
}

func (o *Options) work(c *console.Console, s *session.Session, sweeps []*sweep.Sweep) error {
	err := s.Start()
	switch {
	case errors.Is(err, console.ErrStopped) && o.overRows() && o.Data == "" && o.Sweeps == nil && s.FailedInFile():
		c.Report("a file among the arguments is run as a script: if it holds the rows, put --data before it")
	case err != nil:
	case o.overRows():
		err = o.runRows(c, s, sweeps)
	case o.prompts():
		err = s.RunPrompt()
	case o.readsCommands():
		err = s.RunStream()
	}
	if err != nil || !o.onlyFinal() && (o.overRows() || o.readsCommands()) {
		return err
	}
	return s.ShowFinal()
}

func (o *Options) runRows(c *console.Console, s *session.Session, sweeps []*sweep.Sweep) (err error) {
	if s.Machine.DerivesUnits() { // which the scripts have now settled, and in which 5m is a length
		sweeps, err = sweep.ParseAll(o.Sweeps, s.Machine)
	}
	if err != nil {
		return err
	}
	return rows.Run(c, s.Machine, s, o.forRows(sweeps))
}

func (o *Options) forSession() session.Options {
	records := o.Output
	// Beside a table, records with other columns would spoil it.
	if (records.Format == output.CSV || records.Format == output.Markdown) && (o.isTable() || o.Summary) {
		records.Format = output.Plain
	}
	return session.Options{
		Calc: o.Calc, Output: o.Output, Records: records,
		Arguments: o.Arguments, Startup: o.Startup, NoRC: o.NoRC, Infix: o.Infix, Units: o.Units, Strict: o.Strict,
		End: o.End, OnlyFinal: o.onlyFinal(), InputIsData: o.overRows(),
	}
}

func (o *Options) forRows(sweeps []*sweep.Sweep) rows.Options {
	r := rows.Options{
		Script: o.Each, AfterEquals: o.EachAfterEquals && !o.Infix && o.Calc.Dialect == calc.EC,
		Where: o.Where, SkipMissing: o.SkipMissing, Verbose: o.Calc.Trace, Group: o.Group, X: o.X, LogX: o.LogX,
		Sweeps: sweeps, Output: o.Output, FollowInput: o.FollowInput,
		Summary: o.Summary, Strict: o.Strict, Jobs: o.Jobs, End: o.End, OnlyFinal: o.onlyFinal(), StackLimit: o.Calc.StackLimit,
	}
	t := &r.Table
	t.Format, t.Path = o.source().format(), o.Data
	t.Delimiter, t.DecimalComma, t.DecimalPoint, t.NoHeader = o.Delimiter, o.DecimalComma, o.DecimalPoint, o.NoHeader
	if o.Skip != nil {
		t.Skip, t.HasSkip = *o.Skip, true
	}
	return r
}
