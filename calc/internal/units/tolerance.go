package units

import (
	"errors"

	"ec/calc/internal/number"
)

// hundredths is the unit of a percentage of infix in the default mode: a pure number, which as a tolerance is relative.
var hundredths = Unit{id: nextID(), measure: pureNumber.measure}

var errShareOrWidth = errors.New(`a computed pure number may be a share of the value or an amount: convert it with >% for a share, or label it "" for an amount`)

// carry is apply for a number with a tolerance.
func (s *System) carry(v *conversion, x number.Number) (number.Number, error) {
	scale := s.prepared(conversion{size: v.size, price: v.price})
	slope := func(f *number.Formula, at number.Point) number.Number {
		// A decibel is this share of an amount.
		share := func(d decibels) number.Number {
			return f.Div(f.Unary((*number.Context).Ln, number.Int(10)), number.Int(d.perDecade))
		}
		switch from, to := v.from.perDecade != 0, v.to.perDecade != 0; {
		case from && to:
			return f.Div(f.Mul(at.Delta, share(v.from)), share(v.to))
		case from:
			return f.Mul(f.Mul(at.Delta, share(v.from)), at.Result)
		case to:
			return f.Div(f.Div(at.Delta, at.X), share(v.to))
		}
		return f.Check(s.apply(scale, at.Delta))
	}
	convert := func(_ *number.Context, _, x number.Number) (number.Number, error) { return s.apply(v, x) }
	return s.context.Propagate(convert, &number.Derivative{X: slope, Linear: v.from == v.to}, number.Number{}, x)
}

// PlusMinus gives y one more source of tolerance. The width x is a percentage of y, a difference of y's kind, or a bare number in y's units.
func (s *System) PlusMinus(y, x Quantity, source *number.Source) (Quantity, error) {
	if s.isOwnKind(x.Unit, y.Unit) {
		x = s.meant(x)
	} else if s.isOwnKind(y.Unit, x.Unit) {
		y = s.meant(y)
	}
	x = s.ToStrict(x)
	relative, err := isRelative(y.Unit.tracked(), x.Unit)
	if err != nil {
		return y, err
	}
	if s.Mode == Strict || y.Unit.isApart() || len(y.Unit.ratio()) > 0 && !relative && !x.Unit.isBare() {
		y = s.ToStrict(y)
	}
	var way conversion
	switch to := y.Unit.tracked(); {
	case relative:
		way.size = x.Unit.meaning().size
	case x.Unit.isBare():
	case to.isBare() && s.Mode != Strict && y.Unit != nil && y.Unit.derived:
		y.Unit = x.Unit // its own units were lost on the way
	default:
		way, err = s.wayOfWidth(x.Unit, to)
	}
	if err != nil {
		return y, err
	}
	f := s.context.Formula()
	y.Number, err = f.Result(f.Check(s.context.PlusMinus(y.Number, f.Check(s.apply(s.prepared(way), x.Number)), relative, source)))
	return y, err
}

// prepared returns a conversion that only scales, from a cache, since making its factor is most of the work on a cell such as 10k±1%.
func (s *System) prepared(v conversion) *conversion {
	for _, known := range s.widths {
		if known.equals(&v) {
			return known
		}
	}
	s.widths = append(s.widths[:min(len(s.widths), 15)], &v)
	return &v
}

// isRelative reports whether a tolerance in x is a share of a value in y. Of a percentage, another is an amount.
func isRelative(y, x *Unit) (bool, error) {
	a, b := y.meaning(), x.meaning()
	switch isPure := b.isNumber() && !x.isBare(); {
	case b.isRatio(), x == &hundredths:
		return !a.isRatio() && y != &hundredths, nil
	case isPure && y.isBare():
		return false, errShareOrWidth
	default:
		return isPure && len(a.dimension) > 0, nil
	}
}

// wayOfWidth returns the conversion of a difference, which minds no zero.
func (s *System) wayOfWidth(from, to *Unit) (conversion, error) {
	a, b := meanings(from.meaning(), to.meaning(), false)
	switch {
	case b.role == level && SameName(from, to):
		return conversion{}, nil
	case b.role == level:
		b = s.named("dB").meaning()
	case a.isAngle() && to.isBare():
		return conversion{}, unlike(to, from)
	}
	if a.role == level || !a.dimension.equals(b.dimension) {
		return conversion{}, unlike(to, from)
	}
	turns, refusal := relateAngles(a, b, toCompare)
	if refusal != nil {
		return conversion{}, refusal
	}
	return conversion{size: a.size.over(b.size).times(turn, turns)}, nil
}

// Tolerance returns that of q as a plain value, in the units of a difference of two such.
func (s *System) Tolerance(q Quantity) (Quantity, error) {
	return s.Apply(&Difference, "tol", q, q, func(c *number.Context, _, x number.Number) (number.Number, error) { return c.Tolerance(x) })
}

// Nominal returns q without its tolerance.
func (s *System) Nominal(q Quantity) (Quantity, error) {
	if !q.Unit.isApart() {
		return Quantity{q.Number.Nominal(), q.Unit}, nil
	}
	return s.Apply(&SameUnits, "nominal", Quantity{}, q, func(_ *number.Context, _, x number.Number) (number.Number, error) { return x.Nominal(), nil })
}

// IsLevel reports whether u is in decibels above some amount, so that a tolerance of it is in dB.
func (u *Unit) IsLevel() bool { return u.meaning().role == level }

// IsRatio reports whether u names a pure number, as % and ppm do.
func (u *Unit) IsRatio() bool { return u.meaning().isRatio() }

// IsAngle reports whether u is one.
func (u *Unit) IsAngle() bool { return u.meaning().isAngle() }
