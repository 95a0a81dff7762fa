package number

import (
	"errors"
	"math"
	"slices"
)

var errOneValue = errors.New("a standard deviation needs at least two values")

// A total is a sum that keeps the rounding error of each addition (Knuth's two-sum).
type total struct{ sum, lost Number }

func (t *total) add(f *Formula, x Number) {
	sum := f.Add(t.sum, x)
	if sum.IsFinite() && !sum.isExact() {
		part := f.Sub(sum, t.sum)
		t.lost = f.Add(t.lost, f.Add(f.Sub(t.sum, f.Sub(sum, part)), f.Sub(x, part)))
	}
	t.sum = sum
}

// addFloat is add for a total that is within range, and becomes inexact.
func (t *total) addFloat(x float64) {
	before := t.sum.re
	t.sum.re += x
	part := t.sum.re - before
	t.lost.re += (before - (t.sum.re - part)) + (x - part)
	if t.sum.wide != nil {
		t.sum.wide, t.lost.wide = nil, nil
	}
}

func (t *total) value(f *Formula) Number { return f.Add(t.sum, t.lost) }

// A Summary gathers statistics in one pass and constant memory. The zero
// Summary is empty; its statistics need at least one value.
type Summary struct {
	// SumOnly saves the work of all but Sum and Mean, and allows complex values.
	SumOnly bool

	count    int64
	min, max Number
	sum      total
	// Deviations are taken from the first value, so that a large offset does
	// not cancel, and in units of scale, so that their squares stay in range.
	first, scale        Number
	deviations, squares total

	plain   bool       // all of that is in float64, with a scale of 1
	varying *variation // nil until a value has a tolerance
}

// Add counts x in. It may have a tolerance, which the statistics then carry.
func (s *Summary) Add(c *Context, x Number) error {
	if x.HasTolerance() || s.varying != nil {
		s.plain = false
		return s.addVarying(c, x)
	}
	err := s.add(c, x)
	s.plain = err == nil && s.scale == Int(1) && !s.SumOnly && !slices.ContainsFunc([]Number{s.first, s.min, s.max, s.sum.sum, s.sum.lost, s.squares.sum, s.deviations.sum}, func(n Number) bool {
		return !c.plain(n) || math.Abs(n.re) > 1e100
	})
	return err
}

func (s *Summary) add(c *Context, x Number) error {
	if x.IsComplex() && !s.SumOnly {
		return ErrComplex
	}
	if s.count == 0 {
		zero := total{Int(0), Int(0)}
		s.min, s.max, s.first, s.sum, s.deviations, s.squares = x, x, x, zero, zero, zero
	}
	s.count++
	f := c.Formula()
	s.sum.add(&f, x)
	if s.SumOnly {
		return f.err
	}
	if c.order(x, s.min) == Less {
		s.min = x
	}
	if c.order(x, s.max) == Greater {
		s.max = x
	}
	if d := f.Sub(x, s.first); !d.IsZero() {
		if s.scale.IsZero() {
			s.scale = scaleFor(d)
		}
		if c.plain(d) { // or the squares of a long column of integers would outgrow a float64
			d = Float(d.re)
		}
		d = f.Div(d, s.scale)
		s.deviations.add(&f, d)
		s.squares.add(&f, f.Mul(d, d))
	}
	return f.err
}

// AddFast is a fast path of Add, for a float64 or a small integer among others of a modest size. It reports whether it took x.
func (s *Summary) AddFast(c *Context, x Number) bool {
	d, sum := x.re-s.first.re, s.sum.sum.re+x.re
	exact := x.wide != nil && s.sum.sum.wide != nil
	if !s.plain || !c.plain(x) || !(math.Abs(d) < 1e15) || math.Abs(d) < 1e-100 && d != 0 || exact && math.Abs(sum) >= smallLimit {
		return false
	}
	s.count++
	if exact {
		s.sum.sum.re = sum
	} else {
		s.sum.addFloat(x.re)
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

// scaleFor returns a power of two near an extreme d, and 1 for any other.
func scaleFor(d Number) Number {
	if d.isBig() || d.span() < 100 {
		return Int(1)
	}
	_, e := math.Frexp(d.re)
	return Float(math.Ldexp(0.5, e))
}

// Min returns the least value.
func (s *Summary) Min(c *Context) (Number, error) {
	if s.varying != nil {
		return s.varying.least.value(c), nil
	}
	return s.min, nil
}

// Max returns the greatest value.
func (s *Summary) Max(c *Context) (Number, error) {
	if s.varying != nil {
		return s.varying.greatest.value(c), nil
	}
	return s.max, nil
}

// Sum returns the total.
func (s *Summary) Sum(c *Context) (Number, error) {
	f := c.Formula()
	return f.Result(s.moving(&f, s.sum.value(&f), Int(1), Number{}, Int(1)))
}

// Mean returns the average.
func (s *Summary) Mean(c *Context) (Number, error) {
	f := c.Formula()
	return f.Result(s.moving(&f, s.mean(&f), Int(1), Number{}, Int(s.count)))
}

func (s *Summary) mean(f *Formula) Number { return f.Div(s.sum.value(f), Int(s.count)) }

// spread returns the root of the squared distances from the mean over divisor.
func (s *Summary) spread(f *Formula, divisor int64) Number {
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
	n := s.spread(&f, s.count-1)
	if s.varying != nil {
		offset := f.Div(f.Mul(s.scale, s.deviations.value(&f)), Int(s.count)) // of the mean from the first
		n = s.moving(&f, n, f.Neg(offset), Int(1), f.Mul(n, Int(s.count-1)))
		s.checkDeviation(&f, n)
	}
	return f.Result(n)
}

// RMS returns the root of the mean square.
func (s *Summary) RMS(c *Context) (Number, error) {
	f := c.Formula()
	n := f.Check(c.Hypot(s.mean(&f), s.spread(&f, s.count)))
	if s.varying != nil {
		n = s.moving(&f, n, s.first, Int(1), f.Mul(n, Int(s.count)))
	}
	return f.Result(n)
}
