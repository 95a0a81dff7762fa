package units

import (
	"errors"

	"ec/calc/internal/number"
)

// Bounds returns the two bounds of solve or integrate in one unit, that of the first bound that has one.
// A bare bound takes the unit of the other; in strict mode only a bare 0 does.
func (s *System) Bounds(low, high Quantity) (_, _ Quantity, err error) {
	switch {
	case low.Number.IsComplex() || high.Number.IsComplex():
		return low, high, number.ErrComplex
	case s.prefixFits(low.Unit, high.Unit):
		low = s.prefixAsUnit(low)
	case s.prefixFits(high.Unit, low.Unit):
		high = s.prefixAsUnit(high)
	}
	neitherIsBare := !BothBare(low.Unit, nil) && !BothBare(nil, high.Unit)
	if s.Mode == Strict || neitherIsBare || low.Unit.isUnconverted() || high.Unit.isUnconverted() {
		low, high = s.ToStrict(low), s.ToStrict(high)
	}
	takesAnyUnit := func(q Quantity) bool { return q.Unit.isBare() && (q.Number.IsZero() || s.Mode != Strict) }
	switch {
	case low.Unit.isBare() && high.Unit.isBare():
		low.Unit = Computed
	case takesAnyUnit(low):
		low.Unit = high.Unit
	case !takesAnyUnit(high):
		high, err = s.Align(high, low.Unit)
	}
	unit := low.Unit.Detached()
	return Quantity{low.Number, unit}, Quantity{high.Number, unit}, err
}

// An Integrand converts the values of a body to one unit: the unit that strict mode has for the first value.
type Integrand struct {
	unit              *Unit
	differsFromStrict bool // for some value, labels mode shows another number than strict mode
}

// Number returns the strict value of q, a value of the body, in the integrand's unit.
func (i *Integrand) Number(s *System, q Quantity) (number.Number, error) {
	strict := s.ToStrict(q)
	i.differsFromStrict = i.differsFromStrict || q.Unit.differsFromStrict()
	switch {
	case i.unit == nil:
		i.unit = strict.Unit
	case strict.Unit != i.unit && !strict.Unit.isBare():
		aligned, err := s.Align(strict, i.unit)
		return aligned.Number, err
	}
	return strict.Number, nil
}

// Integral gives its unit to the area under the integrand, where x has the unit of the bounds.
// Labels mode treats it as a product and shows no unit, unless that would show a misleading number.
func (i *Integrand) Integral(s *System, area number.Number, x Quantity) (Quantity, error) {
	// The width is a step of 1 in x, in the unit of a difference.
	width, err := s.Derive(&Difference, x.Unit, x.Unit)
	if err != nil {
		return x, err
	}
	height := Quantity{area, i.unit}
	multiply := number.MulDerivative.Propagating((*number.Context).Mul)
	strict, err := s.applyStrict(&Product, height, width, multiply)
	_, isUnitErr := errors.AsType[*Error](err)
	modesDisagree := !isUnitErr && (i.differsFromStrict || err != nil || !nearlyEqual(strict.Number, area))
	if s.Mode == Strict || modesDisagree {
		return strict, err
	}
	return s.Apply(&Product, "integrate", height, Quantity{one, width.Unit}, multiply)
}
