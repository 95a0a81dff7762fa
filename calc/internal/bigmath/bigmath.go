// Package bigmath computes elementary functions of big.Float values, such as [Exp], [Ln] and [SinCos].
//
// A function takes finite arguments inside its domain, and the number of bits
// to work with. All but the last few of those bits are right, so callers ask
// for guard bits and round. Arguments are never changed.
package bigmath

import "math/big"

func newFloat(prec uint) *big.Float { return new(big.Float).SetPrec(prec) }

func fromInt(n int64) *big.Float { return new(big.Float).SetInt64(n) }

// exponent returns the e with 2^(e-1) <= |x| < 2^e, or 0 for zero.
func exponent(x *big.Float) int { return x.MantExp(nil) }

// shift multiplies x by 2^n in place.
func shift(x *big.Float, n int) *big.Float { return x.SetMantExp(x, n) }

// isNegligible reports whether term is below the last bit of sum.
func isNegligible(term, sum *big.Float) bool {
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
	z := newFloat(period.Prec()).Quo(x, period)
	k, _ := z.Add(z, withSignOf(big.NewFloat(0.5), x)).Int(nil)
	z.Mul(z.SetInt(k), period)
	return k, z.Sub(x, z)
}

// A seriesKind picks between a circular function and its hyperbolic counterpart, whose
// series differ only in their signs.
type seriesKind bool

const (
	circular   seriesKind = true
	hyperbolic seriesKind = false
)

// arcSeries sums x ∓ x³/3 + x⁵/5 ∓ …, which is atan or atanh of a small x.
func arcSeries(x *big.Float, kind seriesKind, prec uint) *big.Float {
	square := newFloat(prec).Mul(x, x)
	if kind == circular {
		square.Neg(square)
	}
	sum, power, term := newFloat(prec).Set(x), newFloat(prec).Set(x), newFloat(prec)
	for n := int64(3); ; n += 2 {
		power.Mul(power, square)
		term.Quo(power, fromInt(n))
		if isNegligible(term, sum) {
			return sum
		}
		sum.Add(sum, term)
	}
}

// arcOfReciprocal is arcSeries of 1/n. It works in fixed point, so it divides only by small integers.
func arcOfReciprocal(n int64, kind seriesKind, prec uint) *big.Float {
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
	return shift(newFloat(prec).SetInt(&sum), -int(bits))
}
