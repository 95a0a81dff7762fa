package units

import (
	"errors"

	"ec/calc/internal/number"
	"ec/calc/internal/units/algebra"
)

// PlusMinus adds a source of tolerance to y. The width x is a percentage of y, a difference of y's kind,
// or a bare number in y's unit.
func (s *System) PlusMinus(y, x Quantity, source *number.Source) (Quantity, error) {
	if s.prefixFits(x.Unit, y.Unit) {
		x = s.prefixAsUnit(x)
	} else if s.prefixFits(y.Unit, x.Unit) {
		y = s.prefixAsUnit(y)
	}
	x = s.ToStrict(x)
	relative, err := isRelative(y.Unit.tracked(), x.Unit)
	if err != nil {
		return y, err
	}
	// A width with a unit is converted to y's tracked unit, so y's number must be in that unit too.
	widthHasUnit := !relative && !x.Unit.isBare()
	if s.Mode == Strict || y.Unit.hasStrictValue() || widthHasUnit && y.Unit.differsFromStrict() {
		y = s.ToStrict(y)
	}
	var convertWidth conversion
	switch to := y.Unit.tracked(); {
	case relative:
		convertWidth.size = x.Unit.measure().size
	case x.Unit.isBare():
	case to.isBare() && s.Mode != Strict && y.Unit != nil && y.Unit.isComputed:
		y.Unit = x.Unit // y lost its own unit in some earlier word
	default:
		convertWidth, err = s.findWidthConversion(x.Unit, to)
	}
	if err != nil {
		return y, err
	}
	f := s.context.Formula()
	width := f.Check(s.convertNumber(s.cachedConversion(convertWidth), x.Number))
	y.Number, err = f.Result(f.Check(s.context.PlusMinus(y.Number, width, relative, source)))
	return y, err
}

var errShareOrAmount = errors.New(`a computed pure number may be a share of the value or an amount: ` +
	`convert it with >% for a share, or label it "" for an amount`)

// isRelative reports whether a width in x is a share of a value in y.
// It is not if y is a percentage too: 50% ± 2% runs from 48% to 52%.
func isRelative(y, x *Unit) (bool, error) {
	isPure := x.measure().isNumber() && !x.isBare()
	switch {
	case x.IsRatio(), x == &infixPercent:
		return !y.IsRatio() && y != &infixPercent, nil
	case isPure && y.isBare():
		return false, errShareOrAmount
	}
	return isPure && y.measure().hasDimension(), nil
}

// findWidthConversion returns the conversion of a tolerance's width to the unit of its value.
// A width is a difference, so the zero of a reading plays no part, and the width of a level is in dB.
func (s *System) findWidthConversion(from, to *Unit) (conversion, error) {
	a, b := measuresOf(from, to, toCompare)
	switch {
	case b.role == roleLevel && SameName(from, to):
		return conversion{}, nil
	case b.role == roleLevel:
		b = s.unit("dB").measure()
	case a.isAngle() && to.isBare():
		return conversion{}, differentKinds(to, from)
	}
	if a.role == roleLevel || !a.dimension.Equals(b.dimension) {
		return conversion{}, differentKinds(to, from)
	}
	turns, err := turnsBetween(a, b, toCompare)
	if err != nil {
		return conversion{}, err
	}
	return conversion{size: a.size.Over(b.size).TimesPower(algebra.TwoPi, turns)}, nil
}

// Tolerance returns the tolerance of q as a value of its own, in the unit of a difference.
func (s *System) Tolerance(q Quantity) (Quantity, error) {
	tolerance := func(c *number.Context, _, x number.Number) (number.Number, error) { return c.Tolerance(x) }
	return s.Apply(&Difference, "tol", q, q, tolerance)
}

// Nominal returns q without its tolerance.
func (s *System) Nominal(q Quantity) (Quantity, error) {
	if !q.Unit.hasStrictValue() {
		return Quantity{q.Number.Nominal(), q.Unit}, nil
	}
	nominal := func(_ *number.Context, _, x number.Number) (number.Number, error) { return x.Nominal(), nil }
	return s.Apply(&SameUnits, "nominal", Quantity{}, q, nominal)
}
