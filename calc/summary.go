package calc

import (
	"errors"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

// A Summary gathers the statistics of a series of values in one pass and constant memory.
type Summary struct {
	m      *Machine
	series units.Accumulator
	count  int
	lost   error
}

// NewSummary returns an empty Summary that computes with m's precision.
func (m *Machine) NewSummary() *Summary { return &Summary{m: m} }

// Add counts v in, in the units of the first value that has any. Units that do not convert to those are an error.
func (s *Summary) Add(v Value) error {
	if s.lost != nil {
		v.quantity, _ = s.m.core.Units.Nominal(v.quantity)
	}
	err := s.series.Add(s.m.core.Units, v.quantity)
	switch {
	case err == nil:
		s.count++
	case errors.Is(err, limit.ErrSources):
		s.lost = err
		s.series.Numbers.DropTolerances()
		return s.Add(v)
	}
	return err
}

// Lost returns why the statistics are those of the nominal values, though these had tolerances: they rest on too many sources. It is nil otherwise.
func (s *Summary) Lost() error { return s.lost }

// Count returns how many values there are.
func (s *Summary) Count() int { return s.count }

// A Statistic is one figure of a Summary.
type Statistic struct {
	Name    string
	Value   Value
	Defined bool // false for no values, and for the deviation of one
}

// Statistics returns the min, max, mean, stddev, rms and sum. They have units unless a value other than 0 had none.
func (s *Summary) Statistics() []Statistic {
	all := []Statistic{{Name: "min"}, {Name: "max"}, {Name: "mean"}, {Name: "stddev"}, {Name: "rms"}, {Name: "sum"}}
	v := &s.series.Numbers
	for i, figure := range []func(*number.Context) (number.Number, error){v.Min, v.Max, v.Mean, v.StdDev, v.RMS, v.Sum} {
		n, err := figure(&s.m.core.Context)
		rule := &units.Location
		if all[i].Name == "stddev" {
			rule = &units.Spread
		}
		all[i].Value, all[i].Defined = Value{s.series.Quantity(s.m.core.Units, rule, n)}, err == nil && s.count > 0
	}
	return all
}
