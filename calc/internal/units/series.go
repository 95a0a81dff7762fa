package units

import (
	"cmp"
	"errors"

	"ec/calc/internal/number"
	"ec/internal/glyph"
)

// A Series gathers statistics of quantities, in the units of the first that has any.
type Series struct {
	Numbers number.Summary
	// Lenient treats units as + does: those that disagree are dropped, not refused.
	Lenient bool

	unit    *Unit
	inDoubt bool
}

// Add counts q in. After an error the series is as it was.
func (s *Series) Add(system *System, q Quantity) error {
	unit := cmp.Or(s.unit, q.Unit)
	q, err := system.Align(q, unit, Readings)
	if err != nil {
		return err
	}
	fits := q.Unit != nil && Same(q.Unit, unit)
	if !fits && q.Unit != nil && !s.Lenient {
		return errors.New("its units " + glyph.Quote(q.Unit.Name) + " are not those of the others, " + glyph.Quote(unit.Name))
	}
	next := s.Numbers
	if err := next.Add(system.context, q.Number); err != nil {
		return err
	}
	// Tables write a reading of nothing as a bare 0, which casts no doubt on the units.
	s.inDoubt = s.inDoubt || !fits && (s.Lenient || !q.Number.IsZero())
	s.Numbers, s.unit = next, unit
	return nil
}

// Quantity gives a statistic of the series its units, unless those are in doubt.
func (s *Series) Quantity(n number.Number) Quantity {
	if s.inDoubt {
		return Bare(n)
	}
	return Quantity{n, s.unit}
}
