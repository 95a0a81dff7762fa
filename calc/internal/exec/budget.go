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
	Share  float64 // of the sum, or in the mode RSS of the sum of the squares
}

// Budget returns the shares in the tolerance of q, the largest first.
func (m *Machine) Budget(q units.Quantity) ([]Contribution, error) {
	total, err := m.Units.Tolerance(q)
	if err != nil {
		return nil, err
	}
	total.Unit = total.Unit.Detached()
	f := m.Context.Formula()
	whole := f.Check(m.Context.Tolerance(q.Number))
	var shares []Contribution
	for _, e := range q.Number.Effects() {
		part := f.Div(f.Unary((*number.Context).Abs, e.Change), whole)
		share := Contribution{cmp.Or(m.Names.holder(e.Source), e.Source.Text), total, part.Float64()}
		share.Effect.Number = f.Mul(total.Number, part)
		if m.Context.RSS {
			share.Share *= share.Share
		}
		shares = append(shares, share)
		f.Check(whole, m.CountSteps(10))
	}
	slices.SortStableFunc(shares, func(a, b Contribution) int { return cmp.Compare(float32(b.Share), float32(a.Share)) }) // equal ones keep their order
	return shares, f.Err()
}

// holder returns the name of the variable that was given a source, or else of one that rests on that alone; or nothing.
func (n *Names) holder(source *number.Source) (name string) {
	n.context.Steps += int64(len(n.symbols))
	for _, s := range n.symbols {
		switch effects := s.Value.Number.Effects(); {
		case !s.variable:
		case s.Value.Number.IsOriginOf(source):
			return s.Name
		case name == "" && len(effects) == 1 && effects[0].Source == source:
			name = s.Name
		}
	}
	return name
}
