package floatmath

import "math"

// ln returns the logarithm of a finite positive x to about 64 bits, from the
// series 2(s + s³/3 + s⁵/5 + …) with s = (m-1)/(m+1).
func ln(x float64) doubleDouble {
	m, e := math.Frexp(x)
	if m < math.Sqrt2/2 {
		m, e = 2*m, e-1
	}
	divisor := twoSum(m, 1)
	s := doubleDouble{hi: (m - 1) / divisor.hi}
	s.lo = (math.FMA(-s.hi, divisor.hi, m-1) - s.hi*divisor.lo) / divisor.hi
	square := s.times(s)
	tail := 0.0
	for n := 27.0; n >= 5; n -= 2 {
		tail = (tail + 1/n) * square.hi
	}
	half := s.plus(s.times(square).times(third.plus(doubleDouble{hi: tail})))
	return doubleDouble{2 * half.hi, 2 * half.lo}.plus(ln2.times(doubleDouble{hi: float64(e)}))
}

// exp returns e^x · 2^scale.
func exp(x doubleDouble, scale int) float64 {
	if math.Abs(x.hi) > 1000 {
		return math.Exp(x.hi)
	}
	k := math.RoundToEven(x.hi * math.Log2E)
	r := x.plus(ln2.times(doubleDouble{hi: -k}))
	tail := 0.0
	for n := 16.0; n >= 3; n-- {
		tail = (tail + 1) * (r.hi / n)
	}
	sum := r.times(r).times(twoSum(0.5, tail/2)).plus(r).plus(doubleDouble{hi: 1})
	return math.Ldexp(sum.hi, int(k)+scale)
}

// Exp returns e^x.
func Exp(x float64) float64 { return exp(doubleDouble{hi: x}, 0) }

func logarithm(x float64, factor doubleDouble) float64 {
	if x > 0 && x <= math.MaxFloat64 {
		return ln(x).times(factor).hi
	}
	return math.Log(x)
}

// Ln returns the natural logarithm of x.
func Ln(x float64) float64 { return logarithm(x, doubleDouble{hi: 1}) }

// Log2 returns the base 2 logarithm of x.
func Log2(x float64) float64 { return logarithm(x, log2E) }

// Log10 returns the base 10 logarithm of x.
func Log10(x float64) float64 { return logarithm(x, log10E) }

// LnHypot returns ln √(x²+y²). It stays accurate next to the unit circle, and where the root would overflow.
func LnHypot(x, y float64) float64 {
	large, small := max(math.Abs(x), math.Abs(y)), min(math.Abs(x), math.Abs(y))
	if large > 0.5 && large < 2 {
		squareMinusOne := twoProduct(large, large).plus(doubleDouble{hi: -1}).plus(twoProduct(small, small))
		return math.Log1p(squareMinusOne.hi) / 2
	}
	ratio := small / large
	return Ln(large) + math.Log1p(ratio*ratio)/2
}

// Pow returns x^y for finite x > 0 and finite y.
func Pow(x, y float64) float64 {
	switch y {
	case 2:
		return x * x
	case 0.5:
		return math.Sqrt(x)
	}
	lnX := ln(x)
	if rough := lnX.hi * y; math.Abs(rough) > 1000 {
		return math.Exp(rough)
	}
	return exp(lnX.times(doubleDouble{hi: y}), 0)
}

// Sinh returns the hyperbolic sine of x. Unlike math.Sinh, it does not overflow before its result does.
func Sinh(x float64) float64 {
	if math.Abs(x) < 700 {
		return math.Sinh(x)
	}
	return math.Copysign(Cosh(x), x)
}

// Cosh returns the hyperbolic cosine of x.
func Cosh(x float64) float64 {
	if math.Abs(x) < 700 {
		return math.Cosh(x)
	}
	return exp(doubleDouble{hi: math.Abs(x)}, -1)
}
