package calc

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// HasTolerance reports whether v has a tolerance. A tolerance of 0, like that of 0 × 5±1, counts.
// For a list it is false: ask its elements.
func (v Value) HasTolerance() bool { return v.quantity.Number.HasTolerance() }

// Nominal returns v without its tolerance.
func (v Value) Nominal() Value {
	return Value{units.Quantity{Number: v.quantity.Number.Nominal(), Unit: v.quantity.Unit.Detached()}}
}

// Tolerance returns the worst-case tolerance of v in the units of v, or 0 if v has none.
//
// Each tolerance in the input, such as the ±5% of 4k7±5%, is a source. Its effect is the first-order change that it
// makes to v, and the worst case is the sum of the effects. After the word rss, a machine shows their root sum of
// squares instead. To get the tolerance that a machine shows, call [Machine.Combine] first.
func (v Value) Tolerance() Value {
	c := number.ContextOf(v.quantity.Number)
	tolerance, _ := c.Tolerance(v.quantity.Number) // it was in range when v was made
	return Value{units.Quantity{Number: tolerance, Unit: v.quantity.Unit.Detached()}}
}

// Combine returns v with its sources of tolerance merged into one new source. The effect of that source is the
// tolerance that m shows: the sum of the effects, or after the word rss their root sum of squares.
// For a list it does that to each element.
func (m *Machine) Combine(v Value) Value {
	if l := v.list(); l != nil {
		return Value{l.MapTolerances(func(q units.Quantity) units.Quantity { return m.Combine(Value{q}).quantity })}
	}
	if len(v.quantity.Number.Effects()) < 2 {
		return v
	}
	tolerance, _ := m.core.Context.Tolerance(v.quantity.Number) // it was in range when v was made
	combined := number.Effect{Source: &number.Source{Text: "all sources"}, Change: tolerance}
	n := v.quantity.Number.WithEffects([]number.Effect{combined})
	return Value{units.Quantity{Number: n, Unit: v.quantity.Unit.Detached()}}
}

// A Share is the contribution of one source to a tolerance.
type Share struct {
	Name   string  // the variable that holds the source, or else the source as it was written
	Effect Value   // how much the source changes the value
	Share  float64 // the fraction of the sum of the effects, or after the word rss of the sum of their squares
}

// Budget returns the share of each source in the tolerance of v, the largest first. The word budget prints the same.
func (m *Machine) Budget(v Value) ([]Share, error) {
	m.core.Context.Steps = 0
	found, err := m.core.Budget(v.quantity)
	var shares []Share
	for _, s := range found {
		shares = append(shares, Share{s.Name, Value{s.Effect}, s.Share})
	}
	return shares, err
}

// Tolerant returns v with a tolerance of 0 if it has none, and otherwise v itself.
// The rca dialect has no tolerances, so there it always returns v.
func (m *Machine) Tolerant(v Value) Value {
	if !v.HasTolerance() && !v.IsList() && v.unit().IsQuantity() && m.core.Units.Mode != units.Off {
		v.quantity.Number = v.quantity.Number.WithEffects(nil)
	}
	return v
}
