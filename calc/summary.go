package calc

import (
	"errors"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Summary gathers the statistics of a series of values in one pass and constant memory.
type Summary struct {
	m        *Machine
	values   number.Summary
	unit     *units.Unit
	count    int
	mixed    bool
	anyUnits bool // units that disagree are dropped, as by +
}

// NewSummary returns an empty Summary that computes with m's precision.
func (m *Machine) NewSummary() *Summary { return &Summary{m: m} }

// Add counts v in, in the units of the first value. Units that do not convert to those are an error.
func (s *Summary) Add(v Value) (err error) {
	q := v.quantity
	if s.count == 0 {
		s.unit = q.Unit
	} else if q.Unit != s.unit {
		if q, err = s.m.align(q, s.unit, readings); err != nil {
			return err
		}
	}
	if !s.anyUnits && q.Unit != nil && s.unit != nil && !units.Same(q.Unit, s.unit) {
		return errors.New("its units " + quote(q.Unit.Name) + " are not those of the others, " + quote(s.unit.Name))
	}
	next := s.values
	if err := next.Add(&s.m.context, q.Number); err != nil {
		return err
	}
	s.values, s.mixed = next, s.mixed || !units.Same(q.Unit, s.unit)
	s.count++
	return nil
}

// Count returns how many values there are.
func (s *Summary) Count() int { return s.count }

// A Statistic is one figure of a Summary.
type Statistic struct {
	Name    string
	Value   Value
	Defined bool // false for no values, and for the deviation of one
}

// Statistics returns the min, max, mean, stddev, rms and sum. They have units if all values had the same.
func (s *Summary) Statistics() []Statistic {
	all := []Statistic{{Name: "min"}, {Name: "max"}, {Name: "mean"}, {Name: "stddev"}, {Name: "rms"}, {Name: "sum"}}
	v := &s.values
	for i, figure := range []func(*number.Context) (number.Number, error){v.Min, v.Max, v.Mean, v.StdDev, v.RMS, v.Sum} {
		n, err := figure(&s.m.context)
		all[i].Value, all[i].Defined = Value{s.quantity(n)}, err == nil && s.count > 0
	}
	return all
}

func (s *Summary) quantity(n number.Number) units.Quantity {
	if s.mixed {
		return bare(n)
	}
	return units.Quantity{Number: n, Unit: s.unit}
}
