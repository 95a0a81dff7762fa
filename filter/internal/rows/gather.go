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

// gather adds a row that is kept to the batch's points. A column that is gathered as it stands fails alone.
func (w *worker) gather() error {
	p, b := w.plan, w.batch
	if p.hasSamples {
		if err := w.addSample(); err != nil {
			return err
		}
	}
	missing := false
	for i := range p.series {
		switch f := &p.series[i]; {
		case f.isResult && p.options.Summary:
			b.addPoint(i, w.record.Line, w.results[f.index])
		case !f.isResult && w.isPlain:
			b.addPoint(i, w.record.Line, w.plain.Value(f.index))
		default:
			missing = !w.addPoint(i) || missing
		}
	}
	if missing {
		b.skipped++
	}
	if p.hasSamples {
		b.samples[len(b.samples)-1].pointsEnd = len(b.points)
	}
	if !p.options.Summary || w.isPlain && !totals.MayHaveLabel(w.record.Text) {
		return nil
	}
	if label := totals.Label(w.rowCells()); label != nil {
		b.warn(w.place(), "total", "the row calls itself "+glyph.Quote(label)+", and is counted: only a last row that says no more than Total or Sum is left out")
	}
	return nil
}

func (w *worker) addSample() (err error) {
	p, b := w.plan, w.batch
	s := keptRow{line: w.record.Line, x: w.x}
	if p.axis.name != "" {
		s.abscissa, err = w.abscissa()
	}
	if p.group.name != "" && err == nil {
		s.quoted, err = w.appendGroup()
	}
	if err == nil {
		s.groupEnd = len(b.groups)
		b.samples = append(b.samples, s)
	}
	return err
}

// addPoint adds the row's value in a series, and reports whether it has one, good or bad.
func (w *worker) addPoint(series int) (present bool) {
	value, err := w.valueOf(w.plan.series[series])
	switch {
	case errors.Is(err, errMissing):
		return false
	case err != nil:
		w.failRow(err)
		return true
	case !w.plan.options.Summary: // the script may have chosen rss
		value = w.machine.Combine(value)
	}
	w.batch.addPoint(series, w.record.Line, value)
	return true
}

func (w *worker) valueOf(f figure) (calc.Value, error) {
	switch {
	case f.isResult:
		return w.results[f.index], nil
	case f == lineNumber:
		return calc.NewValue(float64(w.record.Line), ""), nil
	case w.plan.table != nil:
		return w.readCell(f.index)
	case f.index >= len(w.operands):
		return calc.Value{}, w.lacksField(f.name)
	}
	return w.operands[f.index], nil
}

// abscissa returns the row's place on a plot's x axis. Unless --x names that, the first good row may find it no number.
func (w *worker) abscissa() (calc.Value, error) {
	p, o := w.plan, w.plan.options
	value, err := w.valueOf(p.axis)
	if o.X != "" && err != nil || errors.Is(err, errMissing) {
		return value, err
	}
	if !p.axisChosen {
		if err != nil {
			p.axis = lineNumber
			value, err = w.valueOf(p.axis)
		}
		swept := !p.axis.isResult && p.axis.index >= 0 && p.axis.index < len(o.Sweeps)
		p.axisChosen = true
		p.collection.SetAxis(p.axis.name, o.LogX || swept && o.Sweeps[p.axis.index].Logarithmic)
	}
	if err != nil {
		return calc.NewValue(math.NaN(), ""), nil //nolint:nilerr // the plot reports such a point
	}
	return value, nil
}

// appendGroup adds the row's value in the column of the groups to the batch's, and reports whether JSON must quote it.
func (w *worker) appendGroup() (quoted bool, err error) {
	f, b := w.plan.group, w.batch
	if !f.isResult && w.plan.table != nil {
		cell := table.CellAt(w.rowCells(), f.index)
		if cell == nil {
			return true, nil
		}
		b.groups = append(b.groups, bytes.TrimFunc(cell.Text, glyph.IsBlank)...)
		return cell.Quoted || glyph.At(cell.JSON, 0) == '"', nil
	}
	value, err := w.valueOf(f)
	if err != nil {
		return false, err
	}
	b.groups = value.AppendRaw(b.groups)
	if value.Units() != "" {
		b.groups = append(b.groups, " "+value.Units()...)
	}
	return false, nil
}
