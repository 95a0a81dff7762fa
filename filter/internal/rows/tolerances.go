package rows

import (
	"slices"
	"strconv"

	"ec/calc"
	"ec/internal/glyph"
	"ec/output"
)

// addTolerances gives the layout a column after each of the first good row's results that has a tolerance.
func (w *worker) addTolerances() {
	p := w.plan
	if p.header.written || !slices.ContainsFunc(w.results, calc.Value.HasTolerance) {
		return
	}
	p.layout.Results = nil
	for i, result := range p.results {
		p.layout.Results = append(p.layout.Results, result)
		p.split = append(p.split, w.results[i].HasTolerance())
		if p.split[i] {
			p.layout.Results = append(p.layout.Results, output.Column{Name: p.freeName(result.Name + output.ToleranceSuffix), Units: result.Units, Replaces: -1})
		}
	}
}

// freeName returns a name for a new column, with a number after it if it is taken. An earlier ec in the pipeline may have left one.
func (p *plan) freeName(stem string) string {
	name := stem
	for n := 2; p.table != nil && p.hasColumn(name) || slices.Contains(p.assigned, name); n++ {
		name = stem + strconv.Itoa(n)
	}
	return name
}

// writtenResults returns the row's results as the layout has them. A tolerance that has no column stays in its cell.
func (w *worker) writtenResults() []calc.Value {
	p := w.plan
	if p.split == nil && !slices.ContainsFunc(w.results, calc.Value.HasTolerance) || p.showsText() {
		return w.results
	}
	w.written = w.written[:0]
	for i, result := range w.results {
		result = w.machine.Combine(result)
		switch {
		case p.split != nil && p.split[i]:
			w.written = append(w.written, result.Nominal(), result.Tolerance())
		case result.Tolerance().IsZero():
			w.written = append(w.written, result.Nominal())
		default:
			name := glyph.Quote(p.results[i].Name)
			w.batch.warn(w.place(), "tolerance "+name, name+" had no tolerance in the first row, so it has no column for one: it is written after a ±")
			w.written = append(w.written, result)
		}
	}
	return w.written
}
