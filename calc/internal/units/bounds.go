package units

import (
	"errors"

	"ec/calc/internal/number"
)

// Bounds returns those of an unknown in one unit: that of the first which has any. By default a bare number simply takes it.
func (s *System) Bounds(low, high Quantity) (_, _ Quantity, err error) {
	switch {
	case low.Number.IsComplex() || high.Number.IsComplex():
		return low, high, number.ErrComplex
	case s.isOwnKind(low.Unit, high.Unit):
		low = s.meant(low)
	case s.isOwnKind(high.Unit, low.Unit):
		high = s.meant(high)
	}
	if s.Mode == Strict || !BothBare(low.Unit, nil) && !BothBare(nil, high.Unit) || low.Unit.IsAmbiguous() || high.Unit.IsAmbiguous() {
		low, high = s.ToStrict(low), s.ToStrict(high)
	}
	takesAny := func(q Quantity) bool { return q.Unit.isBare() && (q.Number.IsZero() || s.Mode != Strict) }
	switch {
	case low.Unit.isBare() && high.Unit.isBare():
		low.Unit, high.Unit = Computed, Computed
	case takesAny(low):
		low.Unit = high.Unit
	case takesAny(high):
		high.Unit = low.Unit
	default:
		high, err = s.Align(high, low.Unit)
	}
	low.Unit, high.Unit = low.Unit.Detached(), low.Unit.Detached()
	return low, high, err
}

// An Integrand puts the values of a body in the unit of the first, as -u has them.
type Integrand struct {
	unit *Unit
	// doubtful says that the default mode shows another number for some value.
	doubtful bool
}

// Number returns that of a value of the body.
func (i *Integrand) Number(s *System, q Quantity) (number.Number, error) {
	truth := s.ToStrict(q)
	i.doubtful = i.doubtful || q.Unit.isApart() || len(q.Unit.ratio()) > 0
	switch {
	case i.unit == nil:
		i.unit = truth.Unit
	case truth.Unit != i.unit && !truth.Unit.isBare():
		aligned, err := s.Align(truth, i.unit)
		return aligned.Number, err
	}
	return truth.Number, nil
}

// Integral gives its units to the area under the integrand, over a range of x.
// By default they show only if the number is not the one that a product would show.
func (i *Integrand) Integral(s *System, area number.Number, x Quantity) (Quantity, error) {
	first := func(_ *number.Context, y, _ number.Number) (number.Number, error) { return y, nil }
	width, err := s.strictly(&Difference, Quantity{unity, x.Unit}, Quantity{unity, x.Unit}, first)
	if err != nil {
		return x, err
	}
	height, times := Quantity{area, i.unit}, number.MulDerivative.Propagating((*number.Context).Mul)
	result, err := s.strictly(&Product, height, width, times)
	_, refused := errors.AsType[*Error](err)
	if s.Mode == Strict || !refused && (i.doubtful || err != nil || !agree(result.Number, area)) {
		return result, err
	}
	return s.Apply(&Product, "integrate", height, Quantity{unity, width.Unit}, times)
}
