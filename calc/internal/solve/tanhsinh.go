package solve

import (
	"math"

	"ec/calc/internal/number"
	"ec/internal/limit"
)

// mostSteps leaves the rest of the line some work, when the digits asked for prove out of reach.
const mostSteps = limit.Steps / 2

// A trapezoid is the rule of that name after the substitution x = tanh(π/2·sinh t) (Takahasi and Mori, 1974).
// It needs no table, so it serves at any precision.
type trapezoid struct {
	c        *number.Context
	f        number.Formula
	function Function
	from, to number.Number
	small    number.Number // an error that does not reach the last digit
	total    number.Number
}

// tanhSinh returns an integral to the digits of c, and whether it could. size is about that of the function's magnitude.
func tanhSinh(c *number.Context, function Function, from, to number.Number, size float64) (_ number.Number, converged bool) {
	r := trapezoid{c: c, f: c.Formula(), function: function, from: from, to: to}
	f := &r.f
	r.small = f.Check(c.Shift(number.Float(size), -c.Digits()-1))
	var previous number.Number
	for level := 0; level <= 7+int(math.Log2(float64(c.Digits())/8)); level++ {
		step := math.Ldexp(1, -level)
		// Each level adds the points between those that it has.
		first, stride := step, 2*step
		if level == 0 {
			first, stride = 0, 1
		}
		if complete := r.add(first, stride); !complete {
			break
		}
		estimate := f.Mul(r.total, number.Float(step))
		if level > 2 && f.Err() == nil && !isSmaller(c, r.small, f.Sub(estimate, previous)) {
			if isSmaller(c, estimate, r.small) {
				return number.Number{}, true
			}
			// What cancels must not have taken digits from the rest.
			return estimate, math.Abs(estimate.Float64()) > size*1e-4
		}
		previous = estimate
	}
	return previous, false
}

// add takes the points at ±t, from the first outwards, and reports whether their terms fell away before x reached a bound.
func (r *trapezoid) add(first, stride float64) (complete bool) {
	f, one := &r.f, number.Int(1)
	pi, span := r.c.Pi(), f.Sub(r.to, r.from)
	grown, growth := f.Unary((*number.Context).Exp, number.Float(first)), f.Unary((*number.Context).Exp, number.Float(stride))
	var done [2]bool
	var last [2]number.Number // of the function, towards each bound
	for t := first; !done[0] || !done[1]; t += stride {
		shrunk := f.Div(one, grown)
		fall := f.Unary((*number.Context).Exp, f.Div(f.Mul(pi, f.Sub(shrunk, grown)), number.Int(2)))
		distance := f.Div(f.Mul(span, fall), f.Add(one, fall))
		weight := f.Div(f.Mul(f.Mul(pi, distance), f.Add(grown, shrunk)), f.Mul(number.Int(2), f.Add(one, fall)))
		for side, bound := range [...]number.Number{r.from, r.to} {
			if done[side] || t == 0 && side == 1 {
				continue
			}
			x := f.Add(bound, f.Mul(distance, number.Int(int64(1-2*side))))
			if f.Sub(x, bound).IsZero() {
				if isSmaller(r.c, r.small, f.Mul(last[side], f.Mul(bound, r.c.Epsilon()))) {
					return false
				}
				done[side] = true
				continue
			}
			last[side] = f.Check(r.function(x))
			term := f.Mul(weight, last[side])
			r.total = f.Add(r.total, term)
			done[side] = t >= 3 && !isSmaller(r.c, r.small, f.Mul(term, number.Int(1000)))
		}
		if f.Err() != nil || r.total.IsComplex() || r.c.Steps > mostSteps {
			return false
		}
		grown = f.Mul(grown, growth)
	}
	return true
}
