package filter

import (
	"errors"
	"io"

	"ec/calc"
	"ec/filter/internal/rows"
	"ec/filter/internal/session"
	"ec/output"
)

// A Source is a kind of data that a script runs over.
type Source int

// The sources.
const (
	Fields = Source(rows.Fields) // quantities between blanks
	CSV    = Source(rows.CSV)
	TSV    = Source(rows.TSV)
	JSON   = Source(rows.JSON)
)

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
	Each, End                *string // nil if not given
	// EachAfterEquals says that Each was written as -e=…, where the = may also start an assignment.
	EachAfterEquals bool

	From                       *Source // nil is Fields
	Sweeps                     []string
	Summary                    bool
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
	if o.From == nil {
		return Fields
	}
	return *o.From
}

// overRows reports whether the input is data, not commands.
func (o *Options) overRows() bool { return o.Each != nil || o.Summary || o.Sweeps != nil }

// isTable reports whether the rows have named columns.
func (o *Options) isTable() bool { return o.source() != Fields || o.Sweeps != nil }

func (o *Options) onlyFinal() bool { return o.Last || o.End != nil }

func (o *Options) readsCommands() bool {
	asked := o.Stdin || o.Interactive || o.onlyFinal()
	return !o.overRows() && (asked || len(o.Arguments) == 0 || session.OneStream(o.Calc.Dialect))
}

func (o *Options) prompts() bool {
	return o.Interactive || o.readsCommands() && o.StdinTerminal && !o.Stdin && !o.onlyFinal() && o.Output.Format != output.Plot
}

// followInput fills in the output format.
func (o *Options) followInput() {
	switch {
	case !o.FollowInput:
	case o.source() == JSON:
		o.Output.Format = output.JSON
	case o.isTable():
		o.Output.Format = output.CSV
	}
}

// check objects to options that contradict each other.
func (o *Options) check() error {
	delimited := o.source() == CSV || o.source() == TSV
	for _, rule := range []struct {
		broken bool
		cause  string
	}{
		{o.From != nil && !o.overRows(), "--from needs --each or --summary"},
		{o.Sweeps != nil && (o.From != nil || o.Stdin), "--sweep takes the place of stdin, so it goes with neither --from nor --stdin"},
		{o.Interactive && (o.overRows() || o.onlyFinal()), "--interactive goes with none of --each, --sweep, --summary, --end and --last"},
		{o.Stdin && o.overRows(), "--stdin reads commands, so it does not go with --each or --summary, which read data"},
		{!delimited && (o.Delimiter != 0 || o.Skip != nil || o.NoHeader), "--delimiter, --skip and --no-header need --from csv or tsv"},
		{o.DecimalComma && o.DecimalPoint, "--decimal-comma and --decimal-point contradict each other"},
		{(o.DecimalComma || o.DecimalPoint) && (!o.overRows() || o.Sweeps != nil), "--decimal-comma and --decimal-point are for the data that --each reads"},
		{o.Skip != nil && *o.Skip < 0, "--skip cannot be negative"},
		{o.Units && o.Calc.Dialect == calc.RCA, "the rca dialect has no units, so it does not go with --units"},
		{o.Jobs < 0, "--jobs cannot be negative"},
		{o.Output.Format == output.Plot && o.Summary, "--format plot and --summary both replace the rows: choose one"},
		{o.Output.Format == output.Plot && !o.overRows() && (!o.readsCommands() || o.Interactive || o.onlyFinal()), "--format plot needs many results, as from --sweep or --each"},
	} {
		if rule.broken {
			return errors.New(rule.cause)
		}
	}
	return nil
}
