package rows

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"
	"slices"

	"ec/calc"
	"ec/filter/internal/group"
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
	seconds := w.readTime()
	hasMissing := false
	for i := range p.series {
		ref := &p.series[i]
		switch {
		case ref.isResult && w.isEmptyResult(ref.index):
		case ref.isResult && p.options.Summary:
			b.addPoint(i, w.record.Line, w.results[ref.index], seconds)
		case !ref.isResult && w.isFastRow:
			b.addPoint(i, w.record.Line, w.fastReader.Value(ref.index), p.timeFor(ref, seconds))
		default:
			isMissing := w.gatherPoint(i, p.timeFor(ref, seconds))
			hasMissing = hasMissing || isMissing
		}
	}
	if hasMissing {
		b.skippedRows++
	}
	if p.gathersRows {
		b.gathered[len(b.gathered)-1].pointsEnd = len(b.points)
	}
	if p.options.Summary || p.options.End != nil {
		w.warnIfTotal()
	}
	return nil
}

// readTime returns the current row's time for a summary, or NaN if it has none.
func (w *worker) readTime() float64 {
	if !w.plan.time.isSet() {
		return math.NaN()
	}
	time, ok := w.peekPosition(w.plan.time)
	switch {
	case !ok:
		return math.NaN()
	case time.IsTimestamp():
		t, _ := time.Timestamp()
		return float64(t.UnixMicro()) / 1e6
	}
	return time.Float64()
}

// timeFor returns the time of a point in a series. The times themselves need no weighting.
func (p *plan) timeFor(series *columnRef, time float64) float64 {
	if series.index == p.time.index {
		return math.NaN()
	}
	return time
}

// warnIfTotal warns if the current row is labelled as a total, because it counts like any other.
func (w *worker) warnIfTotal() {
	switch text := w.record.Text; {
	case w.packing != nil:
	case w.plan.table == nil && len(text) > 0 && text[len(text)-1] == 'l':
		w.warnOfTotalField()
	case w.plan.table != nil && (!w.isFastRow || totals.MayHaveLabel(text)):
		w.warnOfLabel()
	}
}

// warnOfTotalField warns of a line such as the last of wc.
func (w *worker) warnOfTotalField() {
	if bytes.HasSuffix(w.record.Text, []byte(" total")) {
		w.warn("total", "the line calls itself 'total', and is counted: remove it first, as with grep -v total")
	}
}

func (w *worker) warnOfLabel() {
	label := totals.Label(w.rowCells())
	if label == nil {
		return
	}
	advice := "only a last row that says no more than Total or Sum is left out"
	if o := w.plan.options; !o.Summary && o.Measure == nil {
		advice = "--end takes every row, but --summary and -m leave out a last Total"
	}
	w.warn("total", "the row calls itself "+glyph.Quote(label)+", and is counted: "+advice)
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
	if err := w.appendGroupKey(); err != nil {
		return err
	}
	row.groupEnd = len(b.groupKeys)
	b.gathered = append(b.gathered, row)
	return nil
}

// gatherPoint adds the current row's value in a series, or reports its error.
// It returns true if --skip-missing left the value out.
func (w *worker) gatherPoint(series int, seconds float64) (isMissing bool) {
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
	w.batch.addPoint(series, w.record.Line, value, seconds)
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
		p.collector.SetAxis(p.axis.name, o.LogX || p.isAxisLogarithmic())
	}
	if err != nil {
		return calc.NewValue(math.NaN(), ""), nil //nolint:nilerr // the plot reports such a point
	}
	return value, nil
}

// appendGroupKey appends the key of the current row's group to the batch. After an error it has added nothing.
func (w *worker) appendGroupKey() error {
	keys := w.batch.groupKeys
	for i, ref := range w.plan.groups {
		value, isQuoted, err := w.readGroupValue(ref)
		if err != nil {
			return err
		}
		if units := w.plan.groupUnits[i]; units != "" {
			value = slices.Concat(value, []byte(" "+units))
		}
		keys = group.AppendKey(keys, value, isQuoted)
	}
	w.batch.groupKeys = keys
	return nil
}

// readGroupValue returns the current row's text in a column of --group, and whether JSON must quote it.
func (w *worker) readGroupValue(ref columnRef) (text []byte, isQuoted bool, err error) {
	if !ref.isResult && w.packing != nil { // splitting the row would format all its numbers
		w.groupText = w.packing.Numbers[ref.index].AppendText(w.groupText[:0], w.record.Text)
		return w.groupText, false, nil
	}
	if !ref.isResult && w.plan.table != nil && !w.plan.isJoined(ref.index) {
		cell := table.CellAt(w.rowCells(), ref.index)
		if cell == nil {
			return nil, true, nil
		}
		return bytes.TrimFunc(cell.Text, glyph.IsBlank), cell.Quoted || glyph.At(cell.JSON, 0) == '"', nil
	}
	value, err := w.readValue(ref)
	if err != nil {
		return nil, false, err
	}
	if value.IsList() {
		const problem = " is a list, and --group needs one value from each row; reduce it, as with first"
		return nil, false, errors.New(glyph.Quote(ref.name) + problem)
	}
	w.groupText = value.AppendRaw(w.groupText[:0])
	if value.Units() != "" {
		w.groupText = append(w.groupText, " "+value.Units()...)
	}
	return w.groupText, value.IsText() && json.Valid(w.groupText), nil
}
