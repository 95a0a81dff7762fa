package filter

import (
	"errors"
	"io"
	"os"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/session"
	"ec/filter/internal/table"
	"ec/filter/internal/table/open"
	"ec/internal/glyph"
	"ec/output"
)

// A Source is a format of the data that a script runs over.
type Source int

// The sources. Their values are a part of the released API.
const (
	Fields Source = iota // quantities between blanks
	CSV
	TSV
	JSON
	Auto    // any of the others, detected from the file's name and content
	Aligned // columns between blanks, under a header
	Touchstone
	Markdown
)

var sourceFormats = [...]table.Format{
	Fields:     table.Fields,
	CSV:        table.CSV,
	TSV:        table.TSV,
	JSON:       table.JSON,
	Auto:       table.Auto,
	Aligned:    table.Aligned,
	Touchstone: table.Touchstone,
	Markdown:   table.Markdown,
}

// String returns the source's name, as --from takes it.
func (s Source) String() string {
	if !s.isDefined() {
		return "Source(" + strconv.Itoa(int(s)) + ")"
	}
	return s.format().String()
}

func (s Source) isDefined() bool { return s >= 0 && int(s) < len(sourceFormats) }

// format returns the readers' name for s. A value that is none of the constants is read as CSV.
func (s Source) format() table.Format {
	if !s.isDefined() {
		return table.CSV
	}
	return sourceFormats[s]
}

// Options say what a run reads, does and writes. Each stands for the option of ec with the same name.
type Options struct {
	Arguments []string // scripts and the names of script files
	Startup   string
	NoRC      bool
	Infix     bool
	Units     bool
	Strict    bool
	Quiet     bool
	NoColour  bool

	Interactive, Stdin, Last bool
	Each, Where, End         *string // nil if not given
	// EachAfterEquals says that Each was written as -e=…, where the = may also start an assignment.
	EachAfterEquals bool

	Data                       string  // a file of rows, in place of stdin; - is stdin
	From                       *Source // nil is Auto with Data, and else Fields
	Sweeps                     []string
	Summary, SkipMissing, LogX bool
	Group, X                   string // name columns
	Delimiter                  byte
	DecimalComma, DecimalPoint bool
	Skip                       *int // nil is to detect the lines above a table
	NoHeader                   bool
	Jobs                       int // 0 is one for each core

	Calc   calc.Options // Run sets Quoter and Report
	Output output.Options
	// FollowInput makes the output format that of the table, whatever Output says.
	FollowInput bool

	// These take the places of stdin, stdout and stderr, where they are not nil.
	// With any of them, Run leaves signals and the terminal to its caller.
	Input             io.Reader
	Results, Messages io.Writer

	// Which of the three streams are terminals.
	StdinTerminal, StdoutTerminal, StderrTerminal bool
}

func (o *Options) source() Source {
	switch {
	case o.From != nil:
		return *o.From
	case o.Data != "":
		return Auto
	}
	return Fields
}

// isForReport reports whether the format is one that is for a document, and is written at the end.
func (o *Options) isForReport() bool {
	return o.Output.Format == output.Markdown || o.Output.Format == output.SVG
}

// laysOut reports whether the options have work for a table, though there may be no script.
func (o *Options) laysOut() bool { return o.isForReport() || o.Group != "" || o.X != "" || o.LogX }

// takeDataFile makes Data of an argument with the name of a table, if there is work for one.
func (o *Options) takeDataFile() error {
	if o.Each == nil && o.Where == nil && !o.Summary && !o.laysOut() {
		return nil
	}
	var scripts []string
	for _, argument := range o.Arguments {
		_, err := os.Stat(argument)
		switch {
		case open.FormatOfName(argument) == table.Auto, err != nil && strings.Contains(argument, "#"): // a script may end in a comment
			scripts = append(scripts, argument)
		case o.Data != "":
			return errors.New("one run reads one file of data, not both " + glyph.Quote(o.Data) + " and " + glyph.Quote(argument))
		default:
			o.Data = argument
		}
	}
	o.Arguments = scripts
	return nil
}

// overRows reports whether the input is data, not commands.
func (o *Options) overRows() bool {
	return o.Each != nil || o.Where != nil || o.Summary || o.Sweeps != nil || o.Data != "" || o.From != nil && o.laysOut()
}

// isTable reports whether the rows have named columns.
func (o *Options) isTable() bool { return o.source() != Fields || o.Sweeps != nil }

func (o *Options) onlyFinal() bool { return o.Last || o.End != nil }

func (o *Options) readsCommands() bool {
	asked := o.Stdin || o.Interactive || o.onlyFinal()
	return !o.overRows() && (asked || len(o.Arguments) == 0 || session.ReadsStdinAfterArguments(o.Calc.Dialect))
}

func (o *Options) prompts() bool {
	return o.Interactive || o.readsCommands() && o.StdinTerminal && !o.Stdin && !o.onlyFinal() && o.Output.Format != output.Plot && !o.isForReport()
}

// followInput fills in the output format.
func (o *Options) followInput() {
	// Rows that have no result have no x to write alone.
	if o.Output.Format == output.Plain && o.Each == nil && !o.Summary && (o.Sweeps == nil || o.Where != nil) {
		o.FollowInput = true
	}
	switch {
	case !o.FollowInput:
	case o.source() == Markdown:
		o.Output.Format = output.Markdown
	case o.source() == JSON:
		o.Output.Format = output.JSON
	case o.isTable():
		o.Output.Format = output.CSV
	}
}

// check objects to options that contradict each other.
func (o *Options) check() error {
	delimited := o.source() == CSV || o.source() == TSV || o.source() == Auto
	plots := o.Output.Format.IsPlot()
	for _, rule := range []struct {
		broken bool
		cause  string
	}{
		{o.From != nil && !o.overRows(), "--from needs --each, --where, --summary or --data"},
		{o.Sweeps != nil && (o.From != nil || o.Stdin || o.Data != ""), "--sweep takes the place of stdin, so it goes with none of --from, --data and --stdin"},
		{o.Interactive && (o.overRows() || o.onlyFinal()), "--interactive goes with none of --each, --where, --data, --sweep, --summary, --end and --last"},
		{o.Stdin && o.overRows(), "--stdin reads commands, so it does not go with --each, --where, --data or --summary, which read data"},
		{!delimited && o.Delimiter != 0, "--delimiter needs --from csv or tsv"},
		{!delimited && o.source() != Aligned && (o.Skip != nil || o.NoHeader), "--skip and --no-header need --from csv, tsv or aligned"},
		{o.SkipMissing && !o.overRows(), "--skip-missing is for the data that --each, --where or --summary reads"},
		{o.Group != "" && (!o.overRows() || !o.Summary && !plots), "--group needs rows, and --summary, --format plot or --format svg"},
		{(o.X != "" || o.LogX) && (!o.overRows() || !plots), "--x and --log-x need rows, and --format plot or svg"},
		{o.DecimalComma && o.DecimalPoint, "--decimal-comma and --decimal-point contradict each other"},
		{(o.DecimalComma || o.DecimalPoint) && (!o.overRows() || o.Sweeps != nil), "--decimal-comma and --decimal-point are for the data that --each reads"},
		{o.Skip != nil && *o.Skip < 0, "--skip cannot be negative"},
		{o.Units && o.Calc.Dialect == calc.RCA, "the rca dialect has no units, so it does not go with --units"},
		{o.Jobs < 0, "--jobs cannot be negative"},
		{plots && o.Summary, "a plot and --summary both replace the rows: choose one"},
		{plots && !o.overRows() && (!o.readsCommands() || o.Interactive || o.onlyFinal()), "a plot needs many results, as from --sweep or --each"},
		{o.Output.Format == output.SVG && o.onlyFinal(), "--format svg writes only a figure, so it goes with neither --end nor --last"},
		{o.Output.Format == output.Markdown && o.Interactive, "--format table waits for all its rows, so it does not go with --interactive"},
	} {
		if rule.broken {
			return errors.New(rule.cause)
		}
	}
	return nil
}
