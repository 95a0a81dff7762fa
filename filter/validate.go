package filter

import (
	"errors"

	"ec/calc"
	"ec/filter/internal/session"
	"ec/output"
)

// validate returns an error for the first options that contradict each other.
func (o *Options) validate() error {
	readsRows, showsOnlyFinal := o.readsRows(), o.showsOnlyFinal()
	mayBeDelimited := o.source() == CSV || o.source() == TSV || o.source() == Auto
	plots := o.Output.Format.IsPlot()
	plotsFinal := plots && !readsRows && (!o.readsCommands() || showsOnlyFinal) // the session requires a list
	switch {
	case o.From != nil && !readsRows:
		return errors.New("--from needs --each, --where, --summary or --data")
	case o.Sweeps != nil && (o.From != nil || o.Stdin || o.Data != ""):
		return errors.New("--sweep takes the place of stdin, so it goes with none of --from, --data and --stdin")
	case o.Interactive && (readsRows || showsOnlyFinal):
		return errors.New("--interactive goes with none of " +
			"--each, --where, --data, --sweep, --summary, --end and --last")
	case o.Stdin && readsRows:
		return errors.New("--stdin reads commands, " +
			"so it does not go with --each, --where, --data or --summary, which read data")
	case !mayBeDelimited && o.Delimiter != 0:
		return errors.New("--delimiter needs --from csv or tsv")
	case !mayBeDelimited && o.source() != Aligned && (o.Skip != nil || o.NoHeader):
		return errors.New("--skip and --no-header need --from csv, tsv or aligned")
	case o.SkipMissing && !readsRows:
		return errors.New("--skip-missing is for the data that --each, --where or --summary reads")
	case o.Group != "" && (!readsRows || !o.Summary && !plots):
		return errors.New("--group needs rows, and --summary, --format plot or --format svg")
	case (o.X != "" || o.LogX && !plotsFinal) && (!readsRows || !plots):
		return errors.New("--x and --log-x need rows, and --format plot or svg")
	case o.DecimalComma && o.DecimalPoint:
		return errors.New("--decimal-comma and --decimal-point contradict each other")
	case (o.DecimalComma || o.DecimalPoint) && (!readsRows || o.Sweeps != nil):
		return errors.New("--decimal-comma and --decimal-point are for the data that --each reads")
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
