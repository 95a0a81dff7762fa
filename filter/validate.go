package filter

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"ec/calc"
	"ec/filter/internal/session"
	"ec/internal/glyph"
	"ec/output"
)

// validate returns an error for the first options that contradict each other.
func (o *Options) validate() error {
	return cmp.Or(
		o.validateTrials(),
		o.validateDialect(), o.validateExport(), o.validateTest(), o.validateMeasure(),
		o.validateTableOptions(), o.validateInputAndOutput(),
	)
}

// validateDialect refuses the options that the rca dialect does not have.
func (o *Options) validateDialect() error {
	switch files := o.files(); {
	case o.Calc.Dialect != calc.RCA:
	case o.Measure != nil || o.Calc.MemoryLimit != 0:
		return errors.New("the rca dialect has no lists, so it goes with neither --measure nor --memory-limit")
	case len(files) > 1:
		const message = "the rca dialect reads one file of data, not both %s and %s"
		return fmt.Errorf(message, glyph.Quote(files[0]), glyph.Quote(files[1]))
	case len(o.groups()) > 1:
		return errors.New("the rca dialect takes one --group")
	case o.hidesResults() || o.FatalWarnings || o.Base != 0:
		return errors.New("the rca dialect has none of --export, --test, --fatal-warnings and --base")
	case o.tableOption() != "":
		return errors.New("the rca dialect has no " + o.tableOption())
	}
	return nil
}

// hasFormat reports whether the user chose a format other than the plain one.
func (o *Options) hasFormat() bool { return !o.FollowInput && o.Output.Format != output.Plain }

// validateExport refuses the options that contradict --export.
func (o *Options) validateExport() error {
	switch {
	case o.Export == 0:
	case o.Test:
		return errors.New("--test prints nothing, so it does not go with --export")
	case o.hasFormat():
		return errors.New("--export and --format both say how to write the output: choose one")
	case o.Summary:
		return errors.New("--export writes variables, and --summary sets none: use -m, as in -m 'top = max(v)'")
	case o.Interactive:
		return errors.New("--export writes only at the end, so it does not go with --interactive")
	case o.Measure != nil && (o.hasGroups() || len(o.files()) > 1):
		return errors.New("--export writes one value for each variable, so --measure takes one file and no --group")
	case o.readsRows() && o.Measure == nil && !o.showsOnlyFinal():
		return errors.New("--export writes variables, not rows: assign them with --measure, or with --end after --each")
	}
	return nil
}

// validateTest refuses the options that contradict --test.
func (o *Options) validateTest() error {
	switch {
	case !o.Test:
	case o.hasFormat() || o.Summary || o.Interactive:
		return errors.New("--test prints nothing, so it goes with none of --format, --summary and --interactive")
	case o.readsRows() && !o.computesOnRows() && !o.runsTrials():
		return errors.New("--test needs a condition on the rows: give --where, --measure or --each")
	}
	return nil
}

// validateMeasure refuses the options that contradict --measure.
func (o *Options) validateMeasure() error {
	switch {
	case o.Measure == nil:
	case o.Summary:
		return errors.New("--measure and --summary both replace the rows: choose one")
	case o.showsOnlyFinal():
		return errors.New("--measure writes its own results, so it goes with neither --end nor --last")
	case o.Interactive || o.Stdin && !o.runsTrials():
		return errors.New("--measure reads data, not commands, so it goes with neither --interactive nor --stdin")
	case o.LogX && !o.Output.Format.IsPlot():
		return errors.New("--log-x needs --format plot or svg")
	}
	return nil
}

// validateTableOptions refuses --columns, --sort, --reverse, --table and --date-order where they would do nothing.
func (o *Options) validateTableOptions() error {
	orders := o.Sort != "" || o.Reverse
	switch {
	case o.tableOption() == "":
	case !slices.Contains([]string{"", "dmy", "mdy", "ymd"}, o.DateOrder):
		return errors.New("--date-order takes one of dmy, mdy, ymd, not " + glyph.Quote(o.DateOrder))
	case !o.readsRows():
		return errors.New(o.tableOption() + " needs rows: give --data FILE, or -d - to read them from stdin")
	case o.generatesRows() && (o.Table != "" || o.DateOrder != ""):
		return errors.New("--table and --date-order are for a file of data, and --sweep reads none")
	case o.hidesResults() && (orders || len(o.Columns) > 0):
		return errors.New("--test and --export write no rows, so they do not go with " + o.tableOption())
	case orders && o.Output.Format.IsPlot():
		return errors.New("a plot has no rows to order: sort them first, as in ec data.csv --sort x | ec -d - -f svg")
	}
	return nil
}

// readsStdinTwice reports whether - is among the files more than once.
func (o *Options) readsStdinTwice() bool {
	files := o.files()
	first := slices.Index(files, "-")
	return first >= 0 && slices.Contains(files[first+1:], "-")
}

func (o *Options) validateInputAndOutput() error {
	measures := o.Measure != nil
	readsRows, showsOnlyFinal := o.readsRows(), o.showsOnlyFinal()
	mayBeDelimited := o.source() == CSV || o.source() == TSV || o.source() == Auto
	plots := o.Output.Format.IsPlot()
	plotsFinal := plots && !readsRows && (!o.readsCommands() || showsOnlyFinal) // the session requires a list
	switch {
	case o.From != nil && !readsRows:
		return errors.New("--from needs --each, --where, --measure, --summary or --data")
	case o.Sweeps != nil && (o.From != nil || o.Stdin || o.hasFiles()):
		return errors.New("--sweep takes the place of stdin, so it goes with none of --from, --data and --stdin")
	case o.readsStdinTwice():
		return errors.New("stdin can be read only once, and --data names it twice")
	case o.Interactive && (readsRows || showsOnlyFinal):
		return errors.New("--interactive goes with none of " +
			"--each, --where, --data, --sweep, --summary, --end and --last")
	case o.Stdin && readsRows && !o.runsTrials():
		return errors.New("--stdin reads commands, " +
			"so it does not go with --each, --where, --data or --summary, which read data")
	case !mayBeDelimited && o.Delimiter != 0:
		return errors.New("--delimiter needs --from csv or tsv")
	case !mayBeDelimited && o.source() != Aligned && (o.Skip != nil || o.NoHeader):
		return errors.New("--skip and --no-header need --from csv, tsv or aligned")
	case o.SkipMissing && !readsRows:
		return errors.New("--skip-missing is for the data that --each, --where, --measure or --summary reads")
	case o.hasGroups() && (!readsRows || !o.Summary && !plots && !measures):
		return errors.New("--group needs rows, and --measure, --summary, --format plot or --format svg")
	case (o.X != "" && !measures || o.LogX && !plotsFinal) && (!readsRows || !plots):
		return errors.New("--x and --log-x need rows, and --format plot or svg; --x also goes with --measure")
	case o.DecimalComma && o.DecimalPoint:
		return errors.New("--decimal-comma and --decimal-point contradict each other")
	case (o.DecimalComma || o.DecimalPoint) && (!readsRows || o.generatesRows()):
		return errors.New("--decimal-comma and --decimal-point are for the data that --each reads")
	case o.Base != 0 && (o.Base < 2 || o.Base > 36):
		return errors.New("--base takes a number from 2 to 36")
	case o.Base != 0 && (!readsRows || o.generatesRows()):
		return errors.New("--base is for rows of data, as with -e @1; in a script, write 0x1f or 0b101")
	case o.Skip != nil && *o.Skip < 0:
		return errors.New("--skip cannot be negative")
	case o.Units && o.Calc.Dialect == calc.RCA:
		return errors.New("the rca dialect has no units, so it does not go with --units")
	case o.Jobs < 0:
		return errors.New("--jobs cannot be negative")
	case plots && o.Summary:
		return errors.New("a plot and --summary both replace the rows: choose one")
	case plots && !readsRows && (o.Interactive || plotsFinal && o.Calc.Dialect == calc.RCA):
		return session.ErrNothingToPlot
	case o.Output.Format == output.SVG && showsOnlyFinal && readsRows:
		return errors.New("--format svg writes only a figure, so it goes with neither --end nor --last")
	case o.Output.Format == output.Markdown && o.Interactive:
		return errors.New("--format table waits for all its rows, so it does not go with --interactive")
	}
	return nil
}
