package units

import (
	"errors"
	"fmt"

	"ec/calc/internal/number"
	"ec/internal/glyph"
)

// A System is one calculator's view of units. It remembers the units and
// conversions that it has met, so that meeting them again allocates nothing.
type System struct {
	CGS bool // constants are in cgs units

	context     *number.Context
	price       func() (number.Number, error)
	units       map[string]*Unit
	conversions map[[2]*Unit]*Conversion
}

// MostCached bounds a cache, against input that never repeats itself.
const MostCached = 4096

// NewSystem returns a System that computes in c. It asks price for the dollars that a bitcoin is worth.
func NewSystem(c *number.Context, price func() (number.Number, error)) *System {
	return &System{context: c, price: price, units: map[string]*Unit{}, conversions: map[[2]*Unit]*Conversion{}}
}

// Named returns the unit with the given name; the empty name gives nil.
func (s *System) Named(name []byte) *Unit {
	u := s.units[string(name)]
	if u == nil && len(name) > 0 {
		if len(s.units) > MostCached {
			clear(s.units)
		}
		u = New(string(name))
		s.units[string(name)] = u
	}
	return u
}

// conversion returns the way from one unit to another, or nil.
func (s *System) conversion(from, to *Unit) *Conversion {
	s.context.Steps += 10
	key := [2]*Unit{from, to}
	found, ok := s.conversions[key]
	if !ok {
		if len(s.conversions) > MostCached {
			clear(s.conversions)
		}
		s.context.Steps += 3000
		found = Find(from, to)
		s.conversions[key] = found
	}
	return found
}

// Align converts q to the given unit where the relation asks for that and it needs no quote.
func (s *System) Align(q Quantity, to *Unit, r Relation) (_ Quantity, err error) {
	if r == Unrelated || q.Unit == nil || to == nil || Same(q.Unit, to) {
		return q, nil
	}
	c := s.conversion(q.Unit, to)
	if c == nil || c.Price != 0 || c.Absolute && (r != Readings || q.Unit.scale != unscaled || to.scale != unscaled) {
		return q, nil
	}
	q.Unit = to
	q.Number, err = c.Apply(s.context, q.Number, number.Number{})
	return q, err
}

// Convert gives q in the unit asked for. A bare number simply takes it.
func (s *System) Convert(q Quantity, to *Unit) (_ Quantity, err error) {
	if q.Unit == nil || Same(q.Unit, to) {
		return Quantity{q.Number, to}, nil
	}
	c := s.conversion(q.Unit, to)
	if c == nil || c.Absolute && q.Unit.scale == electrical {
		return q, errors.New("cannot convert " + glyph.Quote(q.Unit.Name) + " to " + glyph.Quote(to.Name))
	}
	var price number.Number
	if c.Price != 0 {
		price, err = s.price()
		if err != nil {
			return q, fmt.Errorf("no bitcoin quote: %w", err)
		}
	}
	q.Unit = c.To
	q.Number, err = c.Apply(s.context, q.Number, price)
	return q, err
}
