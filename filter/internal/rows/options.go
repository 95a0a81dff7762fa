package rows

import (
	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/export"
	"ec/filter/internal/measurement"
	"ec/filter/internal/script"
	"ec/filter/internal/sweep"
	"ec/filter/internal/table"
	"ec/output"
)

// Options say where the rows come from, what runs on them, and what is written.
type Options struct {
	Script, Where *script.Script // of --each and --where; nil if not given
	Measure       *script.Script
	Inputs        []string // the variables that arguments have set for the scripts
	Dialect       calc.Dialect
	AfterEquals   bool // Script is RPN and was given as -e=…, so the = may belong to it

	Paths       []string           // of the files, in order; there is at least one, which is empty or - for stdin
	Table       table.Options      // Run adds the scripts' names, and what else detection needs
	Sweeps      []*sweep.Sweep     // if there are any, they generate the rows
	Trials      *calc.TrialOptions // if it is not nil, Script runs that often for each point of the sweeps
	SkipMissing bool               // a missing reading is not a failure
	Verbose     bool               // report the detected format and columns

	Output      output.Options
	Arrange     arrange.Options
	FollowInput bool     // write in the input's format
	Summary     bool     // write statistics in place of the rows
	Groups      []string // the columns that --group names
	X           string   // the column that --x names
	LogX        bool
	Strict      bool // stop at the first row that fails
	Jobs        int  // the number of workers; 0 means one for each core

	End        *script.Script // the script of --end
	OnlyFinal  bool           // keep each row's x for --end or --last
	StackLimit int            // applies if End uses the whole stack

	Test    bool
	Exports *export.List // nil without --export
}

// writesRows reports whether the output is the rows, and not a summary, a plot or a measurement of them.
func (o *Options) writesRows() bool {
	return !o.Summary && !o.Output.Format.IsPlot() && o.Measure == nil
}

// isRCA reports whether the scripts are in the rca dialect, which keeps to the original program.
func (o *Options) isRCA() bool { return o.Dialect == calc.RCA }

func (o *Options) hasSeveralFiles() bool { return len(o.Paths) > 1 }

func (o *Options) measurementOptions() measurement.Options {
	return measurement.Options{
		Script:    o.Measure,
		Output:    o.Output,
		Arrange:   o.Arrange,
		HasFormat: !o.FollowInput,
		LogX:      o.LogX,
		Strict:    o.Strict,
		Test:      o.Test,
		Exports:   o.Exports,
	}
}
