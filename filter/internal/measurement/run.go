package measurement

import (
	"errors"
	"fmt"
	"strings"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/summary"
	"ec/filter/internal/table/times"
	"ec/internal/glyph"
	"ec/internal/phrase"
)

// ErrNoRows is the error of a file that leaves nothing to measure.
var ErrNoRows = errors.New("there are no rows to measure")

// Measure runs the script for each group, and writes the results. A group that fails is reported, and the others go on.
func (in *Input) Measure() error {
	fileColumns := 0
	if in.layout.File != "" {
		fileColumns = 1
	}
	if len(in.layout.GroupColumns) == fileColumns {
		_, _ = in.Group(nil) // no row may have been kept, which is still a count of 0
	}
	switch {
	case in.strayRows > 0:
		return failedRowsError(in.strayRows)
	case len(in.groups) == 0:
		return ErrNoRows
	}
	for i, g := range in.groups {
		if err := in.measureGroup(g, i == len(in.groups)-1); err != nil {
			return err
		}
	}
	return nil
}

func failedRowsError(count int) error {
	return errors.New("nothing is measured, because " + phrase.Count(count, "row") + " failed")
}

// measureGroup measures one group, and writes its results or its failure. An error ends the run.
func (in *Input) measureGroup(g *Group, isLast bool) error {
	r := in.measurer
	if err := r.console.FlushAndCheck(); err != nil {
		return err
	}
	in.label = in.layout.GroupColumns.Describe(g.values)
	// Each group starts from a copy of the same state. The last needs none, and so has all the lists in one count.
	m, script := in.machine, in.script
	if !isLast {
		m, script = in.script.Fork(in.report)
	}
	found, err := in.run(m, script, g)
	if r.options.Exports != nil || r.options.Test {
		return in.conclude(m, found, err)
	}
	in.writePrints(err != nil || !r.writer.writesAxis(found))
	if err == nil {
		err = r.writer.write(g.values, found)
	}
	switch {
	case err == nil && found.losesX && !r.writer.writesOnlyX():
		const advice = "the last value is not written, because the script assigns others: give it a name too"
		r.messages.warn(in.label, calc.Message{Text: advice})
	case errors.Is(err, console.ErrDone), errors.Is(err, summary.ErrTooManyCurves), arrange.EndsRun(err):
		return err
	case err != nil:
		r.writer.writeFailure(g.values)
		r.messages.fail(in.label, err)
	}
	return r.stopIfStrict(err)
}

// stopIfStrict returns the error that ends a strict run, after a group's error or a failed check.
func (r *Measurer) stopIfStrict(err error) error {
	if r.options.Strict && (err != nil || r.messages.hasFailedCheck()) {
		return console.ErrStopped
	}
	return nil
}

// conclude gives --export or --test the results of a group, or reports the error of its run.
func (in *Input) conclude(m *calc.Machine, found *results, err error) error {
	r := in.measurer
	switch {
	case r.options.Exports != nil:
		r.options.Exports.Collect(m)
	case err != nil, in.script.EndsInCheck(): // the check has given the answer
	case found.outcome.Empty:
		err = errNoResult
	case !found.x.IsTrue():
		r.console.IsFalse = true
	}
	if errors.Is(err, console.ErrDone) {
		return err
	}
	if err != nil {
		r.messages.fail(in.label, err)
	}
	return r.stopIfStrict(err)
}

// run runs the script on a group's columns.
func (in *Input) run(m *calc.Machine, script *calc.Script, g *Group) (*results, error) {
	if g.failedRows > 0 {
		return nil, failedRowsError(g.failedRows)
	}
	operands, err := in.setColumns(m, g)
	if err != nil {
		return nil, err
	}
	// All the results so far are written, so an interrupt can end the process at once, as it does during a read.
	c := in.measurer.console
	c.WaitingForInput.Store(true)
	x, outcome, err := script.Run(operands)
	c.WaitingForInput.Store(false)
	if err == nil && !outcome.Quit {
		if x, err = resolveCells(m, in.assigned, x); err != nil {
			return nil, err
		}
	}
	switch {
	case outcome.Quit:
		return nil, console.ErrDone
	case err != nil && g.rows == 0:
		return nil, ErrNoRows
	case err != nil:
		return nil, in.measurer.options.Script.Locate(err)
	}
	found := collectResults(m, in.assigned, x, outcome)
	if in.measurer.writer.writesAxis(found) {
		return found, in.checkShownAxis(g)
	}
	return found, nil
}

// checkShownAxis reports what is wrong with an optional axis, once it is known that the output shows it.
func (in *Input) checkShownAxis(g *Group) error {
	switch {
	case in.axisErr != nil && g.axisGap > 0:
		warning := in.axisErr.Error() + "; the rows are numbered instead"
		in.measurer.console.Warn("", warning, warning)
	case g.axisGap > 0:
		const message = "the axis %s has no usable value on line %d: choose another with --x, " +
			"or give it to --x with --skip-missing"
		return fmt.Errorf(message, glyph.Quote(in.layout.Columns[in.layout.Axis].Name), g.axisGap)
	case in.axisWarning != "":
		in.measurer.console.Warn("", in.axisWarning, in.axisWarning)
	}
	return nil
}

// setColumns makes a waveform of each of a group's columns, and sets its variables. It returns the script's operands.
func (in *Input) setColumns(m *calc.Machine, g *Group) (operands []calc.Value, err error) {
	lists := make([]calc.Value, len(g.columns))
	for i, column := range g.columns {
		if column != nil {
			lists[i] = column.List()
		}
	}
	g.columns = nil
	axis := in.axisOf(g, lists)
	for i, column := range in.layout.Columns {
		if !lists[i].IsList() {
			continue
		}
		waveform, err := overAxis(m, axis, lists[i])
		if err != nil {
			return nil, err
		}
		for _, name := range column.Variables {
			m.Variable(name).Set(waveform)
		}
		if column.IsOperand {
			operands = append(operands, waveform)
		}
	}
	return operands, nil
}

// axisOf returns the axis among a group's lists, or nil if it has none.
func (in *Input) axisOf(g *Group, lists []calc.Value) *calc.Axis {
	if in.layout.Axis == NoAxis || g.axisGap > 0 {
		return nil
	}
	axis := &calc.Axis{Name: in.layout.Columns[in.layout.Axis].Name, Values: lists[in.layout.Axis]}
	if in.layout.IsAxisClock && axis.Values.IsList() {
		var days times.Days
		seconds := make([]float64, axis.Values.Len())
		for i := range seconds {
			seconds[i] = days.Unwrap(axis.Values.At(i).Float64())
		}
		axis.Values = calc.NewList(seconds, "s")
	}
	return axis
}

// overAxis returns a list as a waveform, or as it is if axis is nil.
func overAxis(m *calc.Machine, axis *calc.Axis, list calc.Value) (calc.Value, error) {
	if axis == nil {
		return list, nil
	}
	waveform, err := m.NewWaveform(*axis, list)
	if err != nil {
		return waveform, fmt.Errorf("column %s: %w; choose another with --x", glyph.Quote(axis.Name), err)
	}
	return waveform, nil
}

// maxHeldPrints limits the bytes of printed text that wait for the end of the script.
const maxHeldPrints = 1 << 20

// report receives the script's messages.
func (in *Input) report(m calc.Message) {
	r := in.measurer
	isRunning := r.console.WaitingForInput.Swap(false)
	defer r.console.WaitingForInput.Store(isRunning)
	switch {
	case m.Kind == calc.Failure:
		r.messages.failCheck(in.label, m)
	case m.Kind == calc.Warning:
		r.messages.warn(in.label, m)
	case m.Kind == calc.Trace:
		r.console.Report(prefix(in.label) + r.options.Script.Name + ": " + m.Text)
	case r.options.Exports != nil:
		r.console.ReportPrint(m.Text)
	case r.options.Test:
	default:
		in.prints = append(in.prints, m.Text)
		in.printBytes += len(m.Text) + 1
		if in.printBytes > maxHeldPrints {
			in.writePrints(true)
		}
	}
}

// writePrints writes what the script has printed. It goes to stderr if it would corrupt a table or a figure.
func (in *Input) writePrints(amongLines bool) {
	r := in.measurer
	for _, text := range in.prints {
		if amongLines && r.writer.mayWriteLines() {
			r.writer.writePrint(text)
			continue
		}
		for line := range strings.SplitSeq(text, "\n") {
			r.console.Report(prefix(in.label) + line)
		}
	}
	r.console.Flush()
	in.prints = in.prints[:0]
	in.printBytes = 0
}
