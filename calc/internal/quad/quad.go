// Package quad is binary floating point with a mantissa of two 64-bit words. [Float] has the four basic operations.
// They round as those of math/big do, to nearest with ties to even, but they allocate nothing.
package quad

import (
	"math"
	"math/big"
	"math/bits"
)

// MaxBits is the largest precision. The spare bits hold a carry, and the guard and sticky bits for rounding.
const MaxBits = 120

// A Float is ±0.mantissa × 2^exp, with the top bit of the mantissa set.
// The zero Float is 0. It can be a result, but must not be an operand.
type Float struct {
	hi, lo   uint64
	exp      int32
	negative bool
}

// IsZero reports whether x is 0.
func (x Float) IsZero() bool { return x.hi == 0 }

// Exp returns the e with 2^(e-1) <= |x| < 2^e.
func (x Float) Exp() int { return int(x.exp) }

// Neg returns -x.
func (x Float) Neg() Float {
	x.negative = !x.negative
	return x
}

// IsInteger reports whether x is whole.
func (x Float) IsInteger() bool {
	zeros := bits.TrailingZeros64(x.lo)
	if x.lo == 0 {
		zeros += bits.TrailingZeros64(x.hi)
	}
	return int(x.exp) >= 128-zeros
}

// Words encodes x as three integers.
func (x Float) Words() (hi, lo uint64, expAndSign uint32) {
	expAndSign = uint32(x.exp) << 1
	if x.negative {
		expAndSign++
	}
	return x.hi, x.lo, expAndSign
}

// FromWords is the inverse of Words.
func FromWords(hi, lo uint64, expAndSign uint32) Float {
	return Float{hi, lo, int32(expAndSign) >> 1, expAndSign&1 == 1}
}

// FromUint64 converts n, which must not be 0.
func FromUint64(n uint64) Float {
	zeros := bits.LeadingZeros64(n)
	return Float{hi: n << zeros, exp: int32(64 - zeros)}
}

// FromFloat64 converts f. It returns 0 if f is 0, subnormal or not finite.
func FromFloat64(f float64) Float {
	raw := math.Float64bits(f)
	exp := int32(raw >> 52 & 0x7ff)
	if exp == 0 || exp == 0x7ff {
		return Float{}
	}
	return Float{hi: raw<<11 | 1<<63, exp: exp - 1022, negative: f < 0}
}

// Float64 returns the float64 nearest to x. The exponent of x must be within ±1000.
func (x Float) Float64() float64 {
	// A carry out of the mantissa goes into the exponent, as it should.
	raw := uint64(x.exp+1021)<<52 + x.hi>>11
	rest := x.hi & 0x7ff
	if rest > 0x400 || rest == 0x400 && (x.lo != 0 || raw&1 == 1) {
		raw++
	}
	if x.negative {
		raw |= 1 << 63
	}
	return math.Float64frombits(raw)
}

// FromBig converts f, which must be finite and not 0, and have at most MaxBits bits.
func FromBig(f *big.Float) Float {
	exp := f.MantExp(nil)
	var scaled big.Float
	whole, _ := scaled.SetMantExp(f, 128-exp).Int(nil)
	lo := whole.Abs(whole).Uint64()
	return Float{whole.Rsh(whole, 64).Uint64(), lo, int32(exp), f.Signbit()}
}

// Big converts x to a big.Float of the given precision, which must be enough to hold it.
func (x Float) Big(precision uint) *big.Float {
	whole := new(big.Int).SetUint64(x.hi)
	whole.Or(whole.Lsh(whole, 64), new(big.Int).SetUint64(x.lo))
	if x.negative {
		whole.Neg(whole)
	}
	f := new(big.Float).SetPrec(precision).SetInt(whole)
	return f.SetMantExp(f, int(x.exp)-128)
}
