package solve

import (
	"errors"

	"ec/calc/internal/number"
)

// ErrSameSign is the error of bounds that do not bracket a root.
var ErrSameSign = errors.New("the body has the same sign at both bounds")

// A point is a function's value y at x.
type point struct{ x, y number.Number }

// A search is the state of Brent's method (R. P. Brent, Algorithms for Minimization without Derivatives, 1973, chapter 4).
type search struct {
	c        *number.Context
	function Function

	best, other point // the root lies between them
	previous    point // the best before this one
	step, older number.Number
}

// bracketed returns the nearer of the two neighbouring numbers between which a function's sign changes.
func bracketed(c *number.Context, function Function, low, high number.Number) (number.Number, error) {
	s := search{c: c, function: function}
	f := c.Formula()
	first, err := s.at(f.Mul(low, number.Float(1))) // no exact integer
	if err != nil || first.y.IsZero() {
		return low, err
	}
	last, err := s.at(f.Mul(high, number.Float(1)))
	switch {
	case err != nil || last.y.IsZero():
		return high, err
	case first.y.IsNegative() == last.y.IsNegative():
		return low, ErrSameSign
	case low.IsNegative() != high.IsNegative() && s.isRoot(number.Int(0)): // which no relative accuracy would reach
		return number.Int(0), nil
	}
	s.best, s.other, s.previous = last, first, first
	s.step = s.half()
	s.older = s.step
	if err := s.narrow(); err != nil {
		return low, err
	}
	return s.best.x, s.verify(first, last)
}

func (s *search) at(x number.Number) (point, error) {
	y, err := s.function(x)
	return point{x, y}, err
}

func (s *search) isRoot(x number.Number) bool {
	p, err := s.at(x)
	return err == nil && p.y.IsZero()
}

// isSmaller reports whether |a| < |b|, with no rounding forgiven.
func isSmaller(c *number.Context, a, b number.Number) bool {
	f := c.Formula()
	return f.Sub(f.Unary((*number.Context).Abs, a), f.Unary((*number.Context).Abs, b)).IsNegative()
}

// half returns the step from the best point to the middle of the bracket.
func (s *search) half() number.Number {
	f := s.c.Formula()
	return f.Sub(f.Div(s.other.x, number.Int(2)), f.Div(s.best.x, number.Int(2)))
}

func (s *search) narrow() error {
	f, epsilon := s.c.Formula(), s.c.Epsilon()
	for {
		if isSmaller(s.c, s.other.y, s.best.y) {
			s.previous, s.best, s.other = s.best, s.other, s.best
		}
		half, least := s.half(), f.Mul(s.best.x, epsilon)
		middle := f.Add(s.best.x, half)
		if s.best.y.IsZero() || f.Sub(middle, s.best.x).IsZero() || f.Sub(middle, s.other.x).IsZero() {
			return nil
		}
		s.chooseStep(half, least)
		step := s.step
		if !isSmaller(s.c, least, step) && isSmaller(s.c, least, half) {
			step = least
			if step.IsNegative() != half.IsNegative() {
				step = f.Neg(step)
			}
		}
		next, err := s.at(f.Add(s.best.x, step))
		if err != nil {
			return err
		}
		s.previous, s.best = s.best, next
		if next.y.IsNegative() == s.other.y.IsNegative() {
			s.other = s.previous
			s.step, s.older = step, step
		}
	}
}

// chooseStep interpolates where that stays well inside the bracket and gains fast enough, and otherwise halves.
func (s *search) chooseStep(half, least number.Number) {
	f := s.c.Formula()
	step := s.interpolation(&f)
	useful := f.Err() == nil && isSmaller(s.c, least, half) && isSmaller(s.c, least, s.older) && isSmaller(s.c, s.best.y, s.previous.y) &&
		!step.IsZero() && step.IsNegative() == half.IsNegative() && isSmaller(s.c, f.Div(step, number.Float(1.5)), half) &&
		isSmaller(s.c, step, f.Div(s.older, number.Int(2)))
	if useful {
		s.step, s.older = step, s.step
	} else {
		s.step, s.older = half, half
	}
}

// interpolation returns the step to where x, as a parabola in y through the three points or a line through two, has y = 0.
func (s *search) interpolation(f *number.Formula) number.Number {
	share := func(of, by point) number.Number { return f.Div(by.y, f.Sub(by.y, of.y)) }
	toward := func(p point) number.Number { return f.Mul(f.Sub(p.x, s.best.x), share(p, s.best)) }
	if s.previous == s.other {
		return toward(s.other)
	}
	return f.Add(f.Mul(toward(s.previous), share(s.previous, s.other)), f.Mul(toward(s.other), share(s.other, s.previous)))
}

// verify tells a root from a pole or a jump. A millionth away, the function is much larger if it is a root, and much smaller if it is a pole.
func (s *search) verify(first, last point) error {
	if s.best.y.IsZero() {
		return nil
	}
	f, near := s.c.Formula(), s.other.y
	reach, fourfold := f.Mul(s.best.x, number.Float(1e-6)), f.Mul(near, number.Int(4))
	falls, cramped := false, true
	for _, bound := range [...]point{first, last} {
		far, way := bound, f.Sub(bound.x, s.best.x)
		if isSmaller(s.c, reach, way) {
			if reach.IsNegative() != way.IsNegative() {
				reach = f.Neg(reach)
			}
			var err error
			far, err = s.at(f.Add(s.best.x, reach))
			if err != nil {
				return err
			}
			cramped = false
		}
		if f.Err() == nil && isSmaller(s.c, fourfold, far.y) {
			return nil
		}
		falls = falls || !far.y.IsZero() && isSmaller(s.c, far.y, f.Div(near, number.Int(1000)))
	}
	isRounding := func(of point) bool { return isSmaller(s.c, near, f.Mul(of.y, number.Float(1e-10))) }
	switch {
	case falls:
		return &PointError{s.best.x, "no root: the body changes its sign at a pole, at ", ""}
	case isRounding(first), isRounding(last), cramped && isSmaller(s.c, near, first.y) && isSmaller(s.c, near, last.y):
		return nil
	}
	return &PointError{s.best.x, "no root: the body jumps over zero at ", ""}
}
