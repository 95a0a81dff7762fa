package measurement

import (
	"errors"
	"fmt"
	"slices"

	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/group"
	"ec/filter/internal/summary"
	"ec/internal/glyph"
	"ec/output"
)

// A writer writes the results of each group, in the form that they and the options call for.
type writer struct {
	console   *console.Console
	options   *Options
	names     []string // of the results; empty if x is the result
	isGrouped bool
	logAxis   string // the name of an axis that is logarithmic by nature, if there is one

	table  tableWriter
	others *arrange.Table // arranges the forms that are no table; nil until one is written
	plot   *summary.Plot  // nil until it has a curve
	curves int
}

// A form is a way to write the results of a group.
type form int

const (
	asX      form = iota // as the x of any script
	asLines              // name = value
	asRow                // one row of a table
	asRows               // a row for each element of the lists
	asCurves             // a plot
)

func newWriter(c *console.Console, o *Options, layout Layout, names []string) *writer {
	w := &writer{console: c, options: o, names: names, isGrouped: len(layout.GroupColumns) > 0}
	w.table = newTableWriter(c, o, layout)
	if layout.IsAxisLogarithmic {
		w.logAxis = layout.Columns[layout.Axis].Name
	}
	return w
}

// writesOnlyX reports whether the user chose the plain format, and no columns.
func (w *writer) writesOnlyX() bool {
	return w.options.HasFormat && w.options.Output.Format == output.Plain && !w.options.Arrange.Selects()
}

// mayWriteLines reports whether the output can be plain lines, as opposed to a table or a figure.
func (w *writer) mayWriteLines() bool { return w.writesOnlyX() || !w.options.HasFormat && !w.isGrouped }

func (w *writer) formOf(r *results) form {
	switch {
	case w.options.Output.Format.IsPlot():
		return asCurves
	case w.writesOnlyX():
		return asX
	case r.last.IsList():
		return asRows
	case w.isGrouped:
		return asRow
	case len(w.names) == 0:
		return asX
	case w.options.HasFormat:
		return asRow
	}
	return asLines
}

// writesAxis reports whether the output shows the axis of the results.
func (w *writer) writesAxis(r *results) bool {
	return r.last.IsList() && !w.writesOnlyX() && !w.options.Test && w.options.Exports == nil
}

var errNoResult = errors.New(Option + " leaves no result: the stack is empty")

// write writes the results of a group. If it fails, it has written none.
func (w *writer) write(values group.Values, r *results) error {
	form := w.formOf(r)
	switch {
	case form == asX && !r.outcome.ShowsX && w.mayWriteLines(): // the script has printed its own answer
	case r.outcome.Empty && (form == asX || len(w.names) == 0):
		return errNoResult
	case form == asRow:
		return w.table.write(r.machine, values, r.cells)
	case form == asRows:
		return w.table.writeLists(r.machine, values, r.shown)
	default:
		return w.writeOther(form, values, r)
	}
	return nil
}

// writeOther writes a form that is no table. --columns and --sort name the columns that a table would have.
func (w *writer) writeOther(form form, values group.Values, r *results) (err error) {
	layout := output.Table{Headings: w.table.layout.Headings}
	if form == asCurves && r.last.IsList() {
		layout.Headings = append(slices.Clone(layout.Headings), summary.AxisOf(r.last).Name)
	}
	row := arrange.Row{Cells: values}
	for _, result := range r.cells {
		layout.Results = append(layout.Results, output.Column{Name: result.name, Replaces: -1})
		row.Results, row.IsEmpty = append(row.Results, result.value), append(row.IsEmpty, result.isEmpty)
	}
	if w.others == nil {
		if w.others, err = arrange.NewTable(w.console, &layout, &w.options.Arrange); err != nil {
			return err
		}
	}
	if w.options.Arrange.Selects() {
		r.keepShown(w.others.Names())
	}
	switch form {
	case asLines:
		w.writeLines(r)
		return nil
	case asCurves:
		return w.addCurves(values, r)
	default:
		encoder := output.NewEncoder(w.options.Output, r.machine)
		return w.others.WriteAs(&row, func(dst []byte) []byte {
			return encoder.AppendResult(encoder.AppendHeader(dst), 0, []byte(w.options.Script.Argument), r.x)
		})
	}
}

func (w *writer) writeLines(r *results) {
	encoder := output.NewEncoder(w.options.Output, r.machine)
	c := w.console
	for _, result := range r.shown {
		c.Out = encoder.AppendResult(append(c.Out, result.name+" = "...), 0, nil, result.value)
	}
}

func (w *writer) writePrint(text string) {
	w.console.Out = append(append(w.console.Out, text...), '\n')
}

func (w *writer) addCurves(values group.Values, r *results) error {
	if !r.last.IsList() {
		return errors.New("a plot needs a list, and the last result of " + Option + " is a single value")
	}
	if w.plot == nil {
		axis := summary.AxisOf(r.last)
		w.plot = summary.NewPlot(w.options.Output.Format, w.table.groupColumns.String())
		w.plot.SetAxis(axis.Name, w.options.LogX || axis.Name == w.logAxis)
	}
	w.curves += len(r.shown)
	if w.curves > summary.MaxCurves {
		return summary.ErrTooManyCurves
	}
	for _, result := range r.shown {
		if err := w.plot.AddList(r.machine, result.name, values.String(), result.value); err != nil {
			return fmt.Errorf("%s cannot be drawn: %w", glyph.Quote(result.name), err)
		}
	}
	return nil
}

// writeFailure writes the row of a group that has no results, if the output is a table of groups.
func (w *writer) writeFailure(values group.Values) {
	if w.isGrouped && !w.writesOnlyX() && !w.options.Output.Format.IsPlot() {
		w.table.writeEmpty(values)
	}
}

func (w *writer) finish() {
	if w.plot != nil {
		w.plot.Draw(w.console)
	}
	if w.others != nil {
		w.others.Finish()
	}
	if err := w.table.finish(w.names); err != nil {
		w.console.Failed = true
		w.console.Report(err.Error())
	}
}
