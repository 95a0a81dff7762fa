package number

import (
	"errors"
	"math"
)

var errOneValue = errors.New("a standard deviation needs at least two values")

// A compensatedSum keeps the rounding error of each addition as a correction (Knuth's two-sum).
type compensatedSum struct{ sum, correction Number }

func (s *compensatedSum) add(f *Formula, x Number) {
	sum := f.Add(s.sum, x)
	if sum.IsFinite() && !sum.isExact() {
		part := f.Sub(sum, s.sum)
		s.correction = f.Add(s.correction, f.Add(f.Sub(s.sum, f.Sub(sum, part)), f.Sub(x, part)))
	}
	s.sum = sum
}

// addFloat is add in float64. The sum must stay in range, and it becomes inexact.
func (s *compensatedSum) addFloat(x float64) {
	before := s.sum.re
	s.sum.re += x
	part := s.sum.re - before
	s.correction.re += (before - (s.sum.re - part)) + (x - part)
	if s.sum.extra != nil {
		s.sum.extra, s.correction.extra = nil, nil
	}
}

func (s *compensatedSum) value(f *Formula) Number { return f.Add(s.sum, s.correction) }

// A Summary gathers statistics in one pass and constant memory. The zero
// Summary is empty; its statistics need at least one value.
type Summary struct {
	// SumOnly skips the work of every statistic but Sum and Mean, and allows complex values.
	SumOnly bool

	count    int64
	min, max Number
	sum      compensatedSum
	// Deviations are taken from the first value, so that a large offset does not cause
	// cancellation. They are in units of scale, so that their squares stay in range.
	first, scale        Number
	deviations, squares compensatedSum

	canAddFast bool               // the fields above are simple numbers of modest size, and scale is 1 or unused
	tolerances *summaryTolerances // nil until a value has a tolerance
}

// Add adds x to the summary. If x has a tolerance, it propagates to the statistics.
func (s *Summary) Add(c *Context, x Number) error {
	if x.HasTolerance() || s.tolerances != nil {
		s.canAddFast = false
		return s.addWithTolerance(c, x)
	}
	err := s.add(c, x)
	s.canAddFast = err == nil && (s.scale == Int(1) || s.scale.IsZero()) && s.fitsFloat64(c)
	return err
}

// fitsFloat64 reports whether the summary's numbers are all computed in float64, and are far from overflow.
func (s *Summary) fitsFloat64(c *Context) bool {
	for _, n := range []Number{s.first, s.min, s.max, s.sum.sum, s.sum.correction, s.squares.sum, s.deviations.sum} {
		if !c.usesFloat64(n) || math.Abs(n.re) > 1e100 {
			return false
		}
	}
	return true
}

func (s *Summary) add(c *Context, x Number) error {
	if x.IsComplex() && !s.SumOnly {
		return ErrComplex
	}
	if s.count == 0 {
		zero := compensatedSum{Int(0), Int(0)}
		s.min, s.max, s.first = x, x, x
		s.sum, s.deviations, s.squares = zero, zero, zero
	}
	s.count++
	f := c.Formula()
	s.sum.add(&f, x)
	if s.SumOnly {
		return f.err
	}
	if c.compareExactly(x, s.min) == Less {
		s.min = x
	}
	if c.compareExactly(x, s.max) == Greater {
		s.max = x
	}
	if d := f.Sub(x, s.first); !d.IsZero() {
		if s.scale.IsZero() {
			s.scale = scaleFor(d)
		}
		if c.usesFloat64(d) { // as exact integers, the squares of a long column would outgrow a float64
			d = Float(d.re)
		}
		d = f.Div(d, s.scale)
		s.deviations.add(&f, d)
		s.squares.add(&f, f.Mul(d, d))
	}
	return f.err
}

// AddFast is a fast path of Add, for a float64 or a small integer among values of modest size.
// It reports whether it added x.
func (s *Summary) AddFast(c *Context, x Number) bool {
	if !s.canAddFast || !c.usesFloat64(x) {
		return false
	}
	d := x.re - s.first.re
	if !(math.Abs(d) < 1e15) || math.Abs(d) < 1e-100 && d != 0 {
		return false
	}
	if d != 0 && s.scale.re == 0 && !s.SumOnly { // the first value that differs sets the scale
		return false
	}
	sum := s.sum.sum.re + x.re
	isExact := x.extra != nil && s.sum.sum.extra != nil
	if isExact && math.Abs(sum) >= smallIntLimit {
		return false
	}
	s.count++
	if isExact {
		s.sum.sum.re = sum
	} else {
		s.sum.addFloat(x.re)
	}
	if s.SumOnly {
		return true
	}
	if x.re < s.min.re {
		s.min = x
	}
	if x.re > s.max.re {
		s.max = x
	}
	s.deviations.addFloat(d)
	s.squares.addFloat(float64(d * d))
	return true
}

// scaleFor returns a power of two near d if d is very large or very small, and otherwise 1.
func scaleFor(d Number) Number {
	if d.isBig() || d.absExponent() < 100 {
		return Int(1)
	}
	_, e := math.Frexp(d.re)
	return Float(math.Ldexp(0.5, e))
}

// Min returns the least value.
func (s *Summary) Min(c *Context) (Number, error) {
	if s.tolerances != nil {
		return s.tolerances.min.value(c), nil
	}
	return s.min, nil
}

// Max returns the greatest value.
func (s *Summary) Max(c *Context) (Number, error) {
	if s.tolerances != nil {
		return s.tolerances.max.value(c), nil
	}
	return s.max, nil
}

// Sum returns the total.
func (s *Summary) Sum(c *Context) (Number, error) {
	f := c.Formula()
	return f.Result(s.withTolerance(&f, s.sum.value(&f), Int(1), Number{}, Int(1)))
}

// Mean returns the average.
func (s *Summary) Mean(c *Context) (Number, error) {
	f := c.Formula()
	return f.Result(s.withTolerance(&f, s.mean(&f), Int(1), Number{}, Int(s.count)))
}

func (s *Summary) mean(f *Formula) Number { return f.Div(s.sum.value(f), Int(s.count)) }

// deviation returns √(Σ (x - mean)² / divisor).
func (s *Summary) deviation(f *Formula, divisor int64) Number {
	d := s.deviations.value(f)
	squares := f.Sub(s.squares.value(f), f.Div(f.Mul(d, d), Int(s.count)))
	if squares.IsNegative() && !squares.IsNaN() {
		squares = Int(0)
	}
	return f.Mul(s.scale, f.Unary((*Context).Sqrt, f.Div(squares, Int(divisor))))
}

// StdDev returns the sample standard deviation.
func (s *Summary) StdDev(c *Context) (Number, error) {
	if s.count < 2 {
		return Number{}, errOneValue
	}
	f := c.Formula()
	n := s.deviation(&f, s.count-1)
	if s.tolerances != nil {
		offset := f.Div(f.Mul(s.scale, s.deviations.value(&f)), Int(s.count)) // the mean minus the first value
		n = s.withTolerance(&f, n, f.Neg(offset), Int(1), f.Mul(n, Int(s.count-1)))
		s.warnIfDeviationIsNonlinear(&f, n)
	}
	return f.Result(n)
}

// RMS returns the root of the mean square.
func (s *Summary) RMS(c *Context) (Number, error) {
	f := c.Formula()
	n := f.Check(c.Hypot(s.mean(&f), s.deviation(&f, s.count)))
	if s.tolerances != nil {
		n = s.withTolerance(&f, n, s.first, Int(1), f.Mul(n, Int(s.count)))
	}
	return f.Result(n)
}
