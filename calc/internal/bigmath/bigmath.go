// Package bigmath computes elementary functions of big.Float values.
//
// A function takes finite arguments inside its domain and the number of bits
// to work with. All but the last few of those bits are right, so callers ask
// for guard bits and round. Arguments are never changed.
package bigmath

import "math/big"

func float(prec uint) *big.Float { return new(big.Float).SetPrec(prec) }

func integer(n int64) *big.Float { return new(big.Float).SetInt64(n) }

// exponent returns the e with 2^(e-1) <= |x| < 2^e, or 0 for zero.
func exponent(x *big.Float) int { return x.MantExp(nil) }

// shift multiplies x by 2^n in place.
func shift(x *big.Float, n int) *big.Float { return x.SetMantExp(x, n) }

// negligible reports whether term is below the last bit of sum.
func negligible(term, sum *big.Float) bool {
	return term.Sign() == 0 || exponent(sum)-exponent(term) > int(sum.Prec())
}

// withSignOf negates the magnitude z in place if x is negative.
func withSignOf(z, x *big.Float) *big.Float {
	if x.Signbit() {
		z.Neg(z)
	}
	return z
}

// reduce returns the integer k nearest to x/period, and x - k·period.
func reduce(x, period *big.Float) (*big.Int, *big.Float) {
	z := float(period.Prec()).Quo(x, period)
	k, _ := z.Add(z, withSignOf(big.NewFloat(0.5), x)).Int(nil)
	z.Mul(z.SetInt(k), period)
	return k, z.Sub(x, z)
}

// A curve picks between a circular function and its hyperbolic twin, whose
// series differ only in their signs.
type curve bool

const (
	circular   curve = true
	hyperbolic curve = false
)

// arcSeries sums x ∓ x³/3 + x⁵/5 ∓ …, which is atan or atanh of a small x.
func arcSeries(x *big.Float, kind curve, prec uint) *big.Float {
	square := float(prec).Mul(x, x)
	if kind == circular {
		square.Neg(square)
	}
	sum, power, term := float(prec).Set(x), float(prec).Set(x), float(prec)
	for n := int64(3); ; n += 2 {
		if negligible(term.Quo(power.Mul(power, square), integer(n)), sum) {
			return sum
		}
		sum.Add(sum, term)
	}
}

// arcOfReciprocal is arcSeries of 1/n in fixed point, which needs only short divisions.
func arcOfReciprocal(n int64, kind curve, prec uint) *big.Float {
	bits := prec + 32
	square := big.NewInt(n * n)
	if kind == circular {
		square.Neg(square)
	}
	power := new(big.Int).Lsh(big.NewInt(1), bits)
	power.Quo(power, big.NewInt(n))
	var sum, term, divisor big.Int
	for k := int64(1); power.Sign() != 0; k += 2 {
		sum.Add(&sum, term.Quo(power, divisor.SetInt64(k)))
		power.Quo(power, square)
	}
	return shift(float(prec).SetInt(&sum), -int(bits))
}
