package solve

import (
	"errors"

	"ec/calc/internal/number"
)

// ErrSameSign is the error of bounds that do not bracket a root.
var ErrSameSign = errors.New("the body has the same sign at both bounds")

// A point is a function's value y at x.
type point struct{ x, y number.Number }

// brent is the state of Brent's method
// (R. P. Brent, Algorithms for Minimization without Derivatives, 1973, chapter 4).
type brent struct {
	c        *number.Context
	function Function

	best, other        point // the root lies between them
	previous           point // the best before this one
	step, previousStep number.Number
}

// brentRoot narrows a change of sign down to two adjacent numbers, and returns the one that is nearer the root.
func brentRoot(c *number.Context, function Function, low, high number.Number) (number.Number, error) {
	b := brent{c: c, function: function}
	f := c.Formula()
	first, err := b.evaluate(f.Mul(low, number.Float(1))) // the product is inexact, even if low is an integer
	if err != nil || first.y.IsZero() {
		return low, err
	}
	last, err := b.evaluate(f.Mul(high, number.Float(1)))
	switch {
	case err != nil || last.y.IsZero():
		return high, err
	case first.y.IsNegative() == last.y.IsNegative():
		return low, ErrSameSign
	case low.IsNegative() != high.IsNegative() && b.isRoot(number.Int(0)):
		// 0 is tried directly, since the search has a relative accuracy and would not reach it.
		return number.Int(0), nil
	}
	b.best, b.other, b.previous = last, first, first
	b.step = b.bisectionStep()
	b.previousStep = b.step
	if err := b.iterate(); err != nil {
		return low, err
	}
	return b.best.x, b.checkIsRoot(first, last)
}

func (b *brent) evaluate(x number.Number) (point, error) {
	y, err := b.function(x)
	return point{x, y}, err
}

func (b *brent) isRoot(x number.Number) bool {
	p, err := b.evaluate(x)
	return err == nil && p.y.IsZero()
}

// bisectionStep returns the step from the best point to the middle of the bracket.
func (b *brent) bisectionStep() number.Number {
	f := b.c.Formula()
	return f.Sub(f.Div(b.other.x, number.Int(2)), f.Div(b.best.x, number.Int(2)))
}

// iterate narrows the bracket until the function is 0, or no number lies between its ends.
func (b *brent) iterate() error {
	f := b.c.Formula()
	epsilon := b.c.Epsilon()
	for {
		if isSmaller(b.c, b.other.y, b.best.y) {
			b.previous, b.best, b.other = b.best, b.other, b.best
		}
		half := b.bisectionStep()
		minStep := f.Mul(b.best.x, epsilon)
		middle := f.Add(b.best.x, half)
		if b.best.y.IsZero() || f.Sub(middle, b.best.x).IsZero() || f.Sub(middle, b.other.x).IsZero() {
			return nil
		}
		b.chooseStep(half, minStep)
		step := b.step
		if !isSmaller(b.c, minStep, step) && isSmaller(b.c, minStep, half) {
			step = minStep
			if step.IsNegative() != half.IsNegative() {
				step = f.Neg(step)
			}
		}
		next, err := b.evaluate(f.Add(b.best.x, step))
		if err != nil {
			return err
		}
		b.previous, b.best = b.best, next
		if next.y.IsNegative() == b.other.y.IsNegative() {
			b.other = b.previous
			b.step, b.previousStep = step, step
		}
	}
}

// chooseStep sets the next step by interpolation if that is safe, and otherwise by bisection.
func (b *brent) chooseStep(half, minStep number.Number) {
	f := b.c.Formula()
	step := b.interpolationStep(&f)
	if f.Err() == nil && b.isProgressing(half, minStep) && b.isSafeStep(&f, step, half) {
		b.step, b.previousStep = step, b.step
	} else {
		b.step, b.previousStep = half, half
	}
}

// isProgressing reports whether the steps are still above the minimum, and the last one improved the best point.
func (b *brent) isProgressing(half, minStep number.Number) bool {
	return isSmaller(b.c, minStep, half) &&
		isSmaller(b.c, minStep, b.previousStep) &&
		isSmaller(b.c, b.best.y, b.previous.y)
}

// isSafeStep reports whether a step stays within three quarters of the bracket,
// and is less than half the step before last.
func (b *brent) isSafeStep(f *number.Formula, step, half number.Number) bool {
	return !step.IsZero() &&
		step.IsNegative() == half.IsNegative() &&
		isSmaller(b.c, f.Div(step, number.Float(1.5)), half) &&
		isSmaller(b.c, step, f.Div(b.previousStep, number.Int(2)))
}

// interpolationStep returns the step to the root by inverse quadratic interpolation through the three points.
// If two of them are the same, it uses the secant.
func (b *brent) interpolationStep(f *number.Formula) number.Number {
	// weight is a factor of the Lagrange polynomial of p, at y = 0.
	weight := func(p, q point) number.Number { return f.Div(q.y, f.Sub(q.y, p.y)) }
	secant := func(p point) number.Number { return f.Mul(f.Sub(p.x, b.best.x), weight(p, b.best)) }
	if b.previous == b.other {
		return secant(b.other)
	}
	previousTerm := f.Mul(secant(b.previous), weight(b.previous, b.other))
	otherTerm := f.Mul(secant(b.other), weight(b.other, b.previous))
	return f.Add(previousTerm, otherTerm)
}

// checkIsRoot returns an error if the change of sign is a pole or a jump. It evaluates the function at a relative
// distance of a millionth. There the function is much larger than at a root, and much smaller than at a pole.
func (b *brent) checkIsRoot(first, last point) error {
	if b.best.y.IsZero() {
		return nil
	}
	f := b.c.Formula()
	near := b.other.y
	offset := f.Mul(b.best.x, number.Float(1e-6))
	fourTimesNear := f.Mul(near, number.Int(4))
	isPole := false
	isNarrow := true // both bounds are within the offset
	for _, bound := range [...]point{first, last} {
		far := bound
		toBound := f.Sub(bound.x, b.best.x)
		if isSmaller(b.c, offset, toBound) {
			if offset.IsNegative() != toBound.IsNegative() {
				offset = f.Neg(offset)
			}
			var err error
			far, err = b.evaluate(f.Add(b.best.x, offset))
			if err != nil {
				return err
			}
			isNarrow = false
		}
		if f.Err() == nil && isSmaller(b.c, fourTimesNear, far.y) {
			return nil
		}
		isPole = isPole || !far.y.IsZero() && isSmaller(b.c, far.y, f.Div(near, number.Int(1000)))
	}
	isRoundingErrorOf := func(p point) bool { return isSmaller(b.c, near, f.Mul(p.y, number.Float(1e-10))) }
	switch {
	case isPole:
		return &PointError{b.best.x, "no root: the body changes its sign at a pole, at ", ""}
	case isRoundingErrorOf(first), isRoundingErrorOf(last):
		return nil
	case isNarrow && isSmaller(b.c, near, first.y) && isSmaller(b.c, near, last.y):
		return nil
	}
	return &PointError{b.best.x, "no root: the body jumps over zero at ", ""}
}
