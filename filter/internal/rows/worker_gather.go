package rows

import (
	"bytes"
	"errors"
	"math"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/totals"
	"ec/internal/glyph"
)

// gather adds the current row's values to the batch, for the collector.
// A bad cell in one series is reported and left out, and the row's other series still get their points.
func (w *worker) gather() error {
	p, b := w.plan, w.batch
	if p.gathersRows {
		if err := w.gatherRow(); err != nil {
			return err
		}
	}
	hasMissing := false
	for i := range p.series {
		ref := &p.series[i]
		switch {
		case ref.isResult && p.options.Summary:
			b.addPoint(i, w.record.Line, w.results[ref.index])
		case !ref.isResult && w.isFastRow:
			b.addPoint(i, w.record.Line, w.fastReader.Value(ref.index))
		default:
			isMissing := w.gatherPoint(i)
			hasMissing = hasMissing || isMissing
		}
	}
	if hasMissing {
		b.skippedRows++
	}
	if p.gathersRows {
		b.gathered[len(b.gathered)-1].pointsEnd = len(b.points)
	}
	if p.options.Summary && (!w.isFastRow || totals.MayHaveLabel(w.record.Text)) {
		w.warnIfTotal()
	}
	return nil
}

// warnIfTotal warns if the current row is labelled as a total, because the summary counts it like any other.
func (w *worker) warnIfTotal() {
	if label := totals.Label(w.rowCells()); label != nil {
		const rule = "only a last row that says no more than Total or Sum is left out"
		w.batch.addWarning(w.place(), "total", "the row calls itself "+glyph.Quote(label)+", and is counted: "+rule)
	}
}

// gatherRow adds a gatheredRow for the current row. The caller sets its pointsEnd.
func (w *worker) gatherRow() (err error) {
	p, b := w.plan, w.batch
	row := gatheredRow{line: w.record.Line, x: w.x}
	if p.axis.isSet() {
		row.axisValue, err = w.readAxisValue()
		if err != nil {
			return err
		}
	}
	if p.group.isSet() {
		row.isGroupQuoted, err = w.gatherGroup()
		if err != nil {
			return err
		}
	}
	row.groupEnd = len(b.groupText)
	b.gathered = append(b.gathered, row)
	return nil
}

// gatherPoint adds the current row's value in a series, or reports its error.
// It returns true if --skip-missing left the value out.
func (w *worker) gatherPoint(series int) (isMissing bool) {
	value, err := w.readValue(w.plan.series[series])
	switch {
	case errors.Is(err, errMissing):
		return true
	case err != nil:
		w.failRow(err)
		return false
	case !w.plan.options.Summary:
		value = w.machine.Combine(value) // on the worker's machine, where the script may have chosen rss
	}
	w.batch.addPoint(series, w.record.Line, value)
	return false
}

// readAxisValue returns the current row's position on a plot's x axis.
// If the first good row has no number in the default axis, the line number becomes the axis.
func (w *worker) readAxisValue() (calc.Value, error) {
	p, o := w.plan, w.plan.options
	value, err := w.readValue(p.axis)
	if o.X != "" && err != nil || errors.Is(err, errMissing) {
		return value, err
	}
	if !p.isAxisFinal {
		if err != nil {
			p.axis = lineNumber
			value, err = w.readValue(p.axis)
		}
		p.isAxisFinal = true
		isSwept := !p.axis.isResult && p.axis.index >= 0 && p.axis.index < len(o.Sweeps)
		p.collector.SetAxis(p.axis.name, o.LogX || isSwept && o.Sweeps[p.axis.index].Logarithmic)
	}
	if err != nil {
		return calc.NewValue(math.NaN(), ""), nil //nolint:nilerr // the plot reports such a point
	}
	return value, nil
}

// gatherGroup appends the current row's --group value to the batch, and reports whether JSON must quote it.
func (w *worker) gatherGroup() (isQuoted bool, err error) {
	b := w.batch
	ref := w.plan.group
	if !ref.isResult && w.plan.table != nil {
		cell := table.CellAt(w.rowCells(), ref.index)
		if cell == nil {
			return true, nil
		}
		b.groupText = append(b.groupText, bytes.TrimFunc(cell.Text, glyph.IsBlank)...)
		return cell.Quoted || glyph.At(cell.JSON, 0) == '"', nil
	}
	value, err := w.readValue(ref)
	if err != nil {
		return false, err
	}
	b.groupText = value.AppendRaw(b.groupText)
	if value.Units() != "" {
		b.groupText = append(b.groupText, " "+value.Units()...)
	}
	return false, nil
}
