package solve

import (
	"math"

	"ec/calc/internal/number"
	"ec/internal/limit"
)

// maxSteps is where tanhSinh gives up. It leaves steps for the rest of the line, if the precision is out of reach.
const maxSteps = limit.Steps / 2

// A tanhSinhRule is the trapezoidal rule after the substitution x = tanh(π/2·sinh t) (Takahasi and Mori, 1974).
// It needs no table of nodes, so it works at any precision.
type tanhSinhRule struct {
	c          *number.Context
	f          number.Formula
	function   Function
	from, to   number.Number
	negligible number.Number // an error that does not affect the last digit
	total      number.Number // the weighted sum of all the samples so far
}

// tanhSinh returns an integral to the precision of c, and whether it reached that precision.
// absIntegral is roughly the integral of the function's magnitude.
func tanhSinh(c *number.Context, function Function, from, to number.Number, absIntegral float64) (number.Number, bool) {
	r := tanhSinhRule{c: c, f: c.Formula(), function: function, from: from, to: to}
	f := &r.f
	r.negligible = f.Check(c.TimesPowerOfTen(number.Float(absIntegral), -c.Digits()-1))
	var previous number.Number
	maxLevel := 7 + int(math.Log2(float64(c.Digits())/8))
	for level := 0; level <= maxLevel; level++ {
		step := math.Ldexp(1, -level)
		// Each level adds the points halfway between those of the earlier levels.
		first, stride := step, 2*step
		if level == 0 {
			first, stride = 0, 1
		}
		if ok := r.addLevel(first, stride); !ok {
			break
		}
		integral := f.Mul(r.total, number.Float(step))
		if level > 2 && f.Err() == nil && !isSmaller(c, r.negligible, f.Sub(integral, previous)) {
			if isSmaller(c, integral, r.negligible) {
				return number.Number{}, true
			}
			// A much smaller result has lost digits to cancellation.
			return integral, math.Abs(integral.Float64()) > absIntegral*1e-4
		}
		previous = integral
	}
	return previous, false
}

// addLevel adds the samples at ±t to the total, for t = first, first+stride and so on.
// It reports whether their terms became negligible before x reached a bound.
func (r *tanhSinhRule) addLevel(first, stride float64) (ok bool) {
	f := &r.f
	one, two := number.Int(1), number.Int(2)
	exp := func(x number.Number) number.Number { return f.Unary((*number.Context).Exp, x) }
	pi := r.c.Pi()
	width := f.Sub(r.to, r.from)
	expT, expStride := exp(number.Float(first)), exp(number.Float(stride))
	var done [2]bool
	var last [2]number.Number // the function's latest value on each side
	for t := first; !done[0] || !done[1]; t += stride {
		expMinusT := f.Div(one, expT)
		decay := exp(f.Div(f.Mul(pi, f.Sub(expMinusT, expT)), two)) // exp(-π·sinh t)
		distance := f.Div(f.Mul(width, decay), f.Add(one, decay))   // from x to its bound
		weight := f.Div(f.Mul(f.Mul(pi, distance), f.Add(expT, expMinusT)), f.Mul(two, f.Add(one, decay)))
		for side, bound := range [...]number.Number{r.from, r.to} {
			if done[side] || t == 0 && side == 1 {
				continue
			}
			x := f.Add(bound, f.Mul(distance, number.Int(int64(1-2*side))))
			if f.Sub(x, bound).IsZero() {
				tail := f.Mul(last[side], f.Mul(bound, r.c.Epsilon()))
				if isSmaller(r.c, r.negligible, tail) {
					return false
				}
				done[side] = true
				continue
			}
			last[side] = f.Check(r.function(x))
			term := f.Mul(weight, last[side])
			r.total = f.Add(r.total, term)
			done[side] = t >= 3 && !isSmaller(r.c, r.negligible, f.Mul(term, number.Int(1000)))
		}
		if f.Err() != nil || r.total.IsComplex() || r.c.Steps > maxSteps {
			return false
		}
		expT = f.Mul(expT, expStride)
	}
	return true
}
