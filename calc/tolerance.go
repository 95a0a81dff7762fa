package calc

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// HasTolerance reports whether v has one. That of 0 × 5±1 is 0, and counts.
func (v Value) HasTolerance() bool { return v.quantity.Number.HasTolerance() }

// Nominal returns v without its tolerance.
func (v Value) Nominal() Value {
	return Value{units.Quantity{Number: v.quantity.Number.Nominal(), Unit: v.quantity.Unit.Detached()}}
}

// Tolerance returns the worst case of v's, in v's units: the sum of the effects of its sources, or 0.
// For what a machine shows, which may be their root sum of squares, call [Machine.Combine] first.
func (v Value) Tolerance() Value {
	c := number.ContextOf(v.quantity.Number)
	tolerance, _ := c.Tolerance(v.quantity.Number) // it was in range when v was made
	return Value{units.Quantity{Number: tolerance, Unit: v.quantity.Unit.Detached()}}
}

// Combine returns v with one new source in the place of its own, whose effect is the tolerance that m shows:
// their sum, or after the word rss their root sum of squares.
func (m *Machine) Combine(v Value) Value {
	if len(v.quantity.Number.Effects()) < 2 {
		return v
	}
	tolerance, _ := m.core.Context.Tolerance(v.quantity.Number) // as in Tolerance
	n := v.quantity.Number.WithEffects([]number.Effect{{Source: &number.Source{Text: "all sources"}, Change: tolerance}})
	return Value{units.Quantity{Number: n, Unit: v.quantity.Unit.Detached()}}
}

// A Share is what one source adds to a tolerance.
type Share struct {
	Name   string // of the variable that holds the source, or else the source as it was written
	Effect Value
	Share  float64 // from 0 to 1: of the sum, or after the word rss of the sum of the squares
}

// Budget returns what the word budget prints of v: the share of each source, the largest first.
func (m *Machine) Budget(v Value) ([]Share, error) {
	m.core.Context.Steps = 0
	found, err := m.core.Budget(v.quantity)
	var shares []Share
	for _, s := range found {
		shares = append(shares, Share{s.Name, Value{s.Effect}, s.Share})
	}
	return shares, err
}

// Tolerant returns v with a tolerance, which is 0 if it had none. The rca dialect has no tolerances, and returns v.
func (m *Machine) Tolerant(v Value) Value {
	if !v.HasTolerance() && m.core.Units.Mode != units.Off {
		v.quantity.Number = v.quantity.Number.WithEffects(nil)
	}
	return v
}
