package rows

import (
	"bytes"
	"errors"
	"math"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/internal/glyph"
)

// gather adds a row that is kept to the batch's samples. A column that is gathered as it stands fails alone.
func (w *worker) gather() (err error) {
	p, b := w.plan, w.batch
	s := sample{line: w.record.Line, x: w.x}
	if p.axis.name != "" {
		s.abscissa, err = w.abscissa()
	}
	if p.group.name != "" && err == nil {
		s.quoted, err = w.appendGroup()
	}
	if err != nil {
		return err
	}
	missing := false
	for i, f := range p.series {
		value, err := w.valueOf(f)
		switch {
		case err == nil && value.HasTolerance() && !p.options.Summary: // the script may have chosen rss
			b.points = append(b.points, point{i, w.machine.Combine(value)})
		case err == nil:
			b.points = append(b.points, point{i, value})
		case errors.Is(err, errMissing):
			missing = true
		default:
			w.failRow(err)
		}
	}
	if missing {
		b.skipped++
	}
	s.groupEnd, s.pointsEnd = len(b.groups), len(b.points)
	b.samples = append(b.samples, s)
	if label := table.SeemsTotal(w.cells); label != nil && p.options.Summary {
		b.warn(w.place(), "total", "the row calls itself "+glyph.Quote(label)+", and is counted: only a last row that says no more than Total or Sum is left out")
	}
	return nil
}

func (w *worker) valueOf(f figure) (calc.Value, error) {
	switch {
	case f.isResult:
		return w.results[f.index], nil
	case f == lineNumber:
		return calc.NewValue(float64(w.record.Line), ""), nil
	case w.plan.table == nil:
		return w.field(f.name, f.index)
	}
	return w.readCell(f.index)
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
		cell := table.CellAt(w.cells, f.index)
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
