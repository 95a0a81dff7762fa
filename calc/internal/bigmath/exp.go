package bigmath

import (
	"math"
	"math/big"
)

// expLimit is the binary exponent from which Exp gives infinity or zero
// without computing. e^(2^20) is far outside any range that callers keep.
const expLimit = 20

// Exp returns e^x.
func Exp(x *big.Float, prec uint) *big.Float {
	if exponent(x) > expLimit {
		return newFloat(prec).SetFloat64(math.Exp(math.Inf(x.Sign())))
	}
	k, rest := reduce(x, ln2(prec+2*expLimit))
	z := expm1(rest, prec)
	return shift(z.Add(z, fromInt(1)), int(k.Int64()))
}

// expm1 returns e^x - 1 for |x| <= 1. It halves x until the Taylor series is
// short, then doubles back with e^2x - 1 = (e^x - 1)(e^x + 1).
func expm1(x *big.Float, prec uint) *big.Float {
	halvings := int(math.Sqrt(float64(prec)))
	small := shift(newFloat(prec).Set(x), -halvings)
	sum, term := newFloat(prec).Set(small), newFloat(prec).Set(small)
	for n := int64(2); ; n++ {
		term.Quo(term.Mul(term, small), fromInt(n))
		if isNegligible(term, sum) {
			break
		}
		sum.Add(sum, term)
	}
	for range halvings {
		sum.Mul(sum, term.Add(sum, fromInt(2)))
	}
	return sum
}

func ln2(prec uint) *big.Float { return shift(arcOfReciprocal(3, hyperbolic, prec), 1) }

// Ln returns the natural logarithm of a positive x.
func Ln(x *big.Float, prec uint) *big.Float {
	mantissa := new(big.Float)
	e := x.MantExp(mantissa)
	if mantissa.Cmp(big.NewFloat(math.Sqrt2/2)) < 0 {
		shift(mantissa, 1)
		e--
	}
	z := ln1p(newFloat(prec).Sub(mantissa, fromInt(1)), prec)
	return z.Add(z, newFloat(prec).Mul(ln2(prec), fromInt(int64(e))))
}

// ln1p returns ln(1+x), and is accurate for a small x too.
func ln1p(x *big.Float, prec uint) *big.Float {
	z := newFloat(prec)
	if exponent(x) > -1 && x.Sign() != 0 {
		return Ln(z.Add(x, fromInt(1)), prec)
	}
	return shift(arcSeries(z.Quo(x, z.Add(x, fromInt(2))), hyperbolic, prec), 1)
}

// Log returns the logarithm of a positive x to the given base.
func Log(x *big.Float, base int64, prec uint) *big.Float {
	z := Ln(x, prec)
	return z.Quo(z, Ln(fromInt(base), prec))
}

// Pow returns x^y for a positive x.
func Pow(x, y *big.Float, prec uint) *big.Float {
	z := Ln(x, prec+expLimit)
	return Exp(z.Mul(z, y), prec)
}

// Cbrt returns the real cube root of x.
func Cbrt(x *big.Float, prec uint) *big.Float {
	if x.Sign() == 0 {
		return newFloat(prec).Set(x)
	}
	third := newFloat(prec+expLimit).Quo(fromInt(1), fromInt(3))
	return withSignOf(Pow(new(big.Float).Abs(x), third, prec), x)
}
