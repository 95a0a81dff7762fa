package rows

import (
	"math"

	"ec/calc"
	"ec/output"
)

// An axis is what a plot's x axis shows. The first good row chooses it.
type axis struct {
	chosen bool
	column int // or -1 for the row's number
}

// abscissa returns the row's place on a plot's x axis: the innermost sweep, the
// first column or field, or if that is no number the line.
func (w *worker) abscissa() calc.Value {
	p, line := w.plan, calc.NewValue(float64(w.record.Line), "")
	switch {
	case p.layout.Format != output.Plot:
		return line
	case p.table == nil:
		p.chooseAxis(0, "@1")
		return w.operands[0]
	}
	column := max(len(p.options.Sweeps)-1, 0)
	value, err := w.readCell(column)
	if err != nil {
		p.chooseAxis(-1, "line")
	} else {
		p.chooseAxis(column, p.table.Headings[column].Name)
	}
	switch {
	case p.axis.column < 0:
		return line
	case err != nil:
		return calc.NewValue(math.NaN(), "")
	}
	return value
}

func (p *plan) chooseAxis(column int, name string) {
	if !p.axis.chosen {
		p.axis = axis{true, column}
		p.collection.SetAxis(name, p.options.Sweeps != nil && p.options.Sweeps[column].Logarithmic)
	}
}
