package calc

import (
	"errors"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

var errListInSummary = errors.New("a list cannot be summarised; reduce it to one value, as with avg")

// A Summary computes the statistics of a series of values in one pass and constant memory.
type Summary struct {
	m      *Machine
	series units.Accumulator
	count  int
	lost   error // why the tolerances were dropped, if they were
}

// NewSummary returns an empty Summary that computes with m's precision.
func (m *Machine) NewSummary() *Summary { return &Summary{m: m} }

// Add adds v to the series. It converts v to the units of the first value that had any,
// and returns an error if that is not possible, or if v is a list.
func (s *Summary) Add(v Value) error {
	if v.IsList() {
		return errListInSummary
	}
	if err := units.RequireQuantity(v.unit()); err != nil {
		return errors.New("text and timestamps cannot be summarised")
	}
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

// Lost returns an error if the summary has dropped the tolerances of its values, because they had too many sources.
// The statistics are then those of the nominal values. Otherwise Lost returns nil.
func (s *Summary) Lost() error { return s.lost }

// Count returns how many values have been added.
func (s *Summary) Count() int { return s.count }

// A Statistic is one result of a [Summary], such as the mean.
type Statistic struct {
	Name    string
	Value   Value
	Defined bool // false if there are no values, and for the stddev of a single value
}

// Statistics returns the min, max, mean, stddev, rms and sum, in that order.
// They have the units of the series, unless a value other than 0 had none.
func (s *Summary) Statistics() []Statistic {
	numbers := &s.series.Numbers
	return []Statistic{
		s.statistic("min", numbers.Min, &units.Location),
		s.statistic("max", numbers.Max, &units.Location),
		s.statistic("mean", numbers.Mean, &units.Location),
		s.statistic("stddev", numbers.StdDev, &units.Spread),
		s.statistic("rms", numbers.RMS, &units.Location),
		s.statistic("sum", numbers.Sum, &units.Location),
	}
}

func (s *Summary) statistic(
	name string, compute func(*number.Context) (number.Number, error), rule *units.Rule,
) Statistic {
	if s.count == 0 {
		return Statistic{Name: name}
	}
	n, err := compute(&s.m.core.Context)
	q := s.series.Quantity(s.m.core.Units, rule, n)
	return Statistic{Name: name, Value: Value{q}, Defined: err == nil}
}
