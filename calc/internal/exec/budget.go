package exec

import (
	"cmp"
	"slices"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Contribution is what one source adds to a tolerance.
type Contribution struct {
	Name   string
	Effect units.Quantity
	Share  float64 // its fraction of the sum of the effects, or in RSS mode of the sum of their squares
}

// Budget returns the contributions to the tolerance of q, the largest first.
func (m *Machine) Budget(q units.Quantity) ([]Contribution, error) {
	if err := RequireSingle("budget", q); err != nil {
		return nil, err
	}
	if err := units.RequireQuantity(q.Unit); err != nil {
		return nil, wrapWordError("budget", err)
	}
	shownTotal, err := m.Units.Tolerance(q)
	if err != nil {
		return nil, err
	}
	unit := shownTotal.Unit.Detached()
	f := m.Context.Formula()
	total := f.Check(m.Context.Tolerance(q.Number))
	var budget []Contribution
	for _, effect := range q.Number.Effects() {
		fraction := f.Div(f.Unary((*number.Context).Abs, effect.Change), total)
		share := fraction.Float64()
		if m.Context.RSS {
			share *= share
		}
		budget = append(budget, Contribution{
			Name:   cmp.Or(m.Names.variableOf(effect.Source), effect.Source.Text),
			Effect: units.Quantity{Number: f.Mul(shownTotal.Number, fraction), Unit: unit},
			Share:  share,
		})
		f.Check(total, m.CountSteps(10))
	}
	// Comparing as float32 keeps the order of shares that differ only by rounding.
	slices.SortStableFunc(budget, func(a, b Contribution) int {
		return cmp.Compare(float32(b.Share), float32(a.Share))
	})
	return budget, f.Err()
}

// variableOf returns the name of the variable that holds the number that a source was given to.
// Failing that, it returns the first variable that depends on that source alone, or "".
func (n *Names) variableOf(source *number.Source) (name string) {
	n.context.Steps += int64(len(n.symbols))
	for _, s := range n.symbols {
		switch effects := s.Value.Number.Effects(); {
		case !s.isVariable:
		case s.Value.Number.IsOriginOf(source):
			return s.Name
		case name == "" && len(effects) == 1 && effects[0].Source == source:
			name = s.Name
		}
	}
	return name
}
