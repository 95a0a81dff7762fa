// Package number is where the kinds of number meet: float64, complex, exact
// integer and high precision. Operations are methods of a [Context], which
// picks the arithmetic, so no caller switches on kinds.
package number

import (
	"math"
	"math/big"

	"ec/calc/internal/quad"
)

// A Number is an immutable value. The zero Number is a float64 zero.
type Number struct {
	re, im float64 // for a wide number, re is the nearest float64
	wide   *wide   // nil for a float64 or a complex number
}

// wide holds what does not fit in a float64: an integer, a float, or a tolerance.
type wide struct {
	integer *big.Int
	spread  *spread

	// A float is finite and not zero. It is short where that can hold its precision, and else long.
	long    *big.Float
	short   quad.Float
	digits  int16 // how many decimal digits of it are significant
	bits    uint8 // of a short one
	residue bool  // it is only the rounding error left by a cancellation
}

// small marks a Number whose re is an exact integer below smallLimit, so that
// the common integers need no allocation.
var small = new(wide)

const smallLimit = 1 << 53

// MaxIntegerBits is the size of the largest exact integer.
const MaxIntegerBits = 65536

// Float returns f as an inexact number.
func Float(f float64) Number { return Number{re: f} }

// Imaginary returns j times f.
func Imaginary(f float64) Number { return Number{im: f} }

// Complex returns z as an inexact number.
func Complex(z complex128) Number { return Number{re: real(z) + 0, im: imag(z) + 0} }

// Int returns i as an exact integer.
func Int(i int64) Number {
	if -smallLimit < i && i < smallLimit {
		return Number{re: float64(i), wide: small}
	}
	return Number{re: float64(i), wide: &wide{integer: big.NewInt(i)}}
}

// Bool returns 1 for true and 0 for false.
func Bool(b bool) Number {
	if b {
		return Int(1)
	}
	return Int(0)
}

// shrink returns i in the cheapest form that holds it.
func shrink(i *big.Int) Number {
	if i.IsInt64() {
		return Int(i.Int64())
	}
	f, _ := i.Float64()
	return Number{re: f, wide: &wide{integer: i}}
}

// Float64 returns the float64 nearest to the real part.
func (n Number) Float64() float64 { return n.re }

// Complex128 returns the complex128 nearest to n.
func (n Number) Complex128() complex128 { return complex(n.re, n.im) }

// IsSimple reports whether n is a float64 or a small integer, which Float64 gives exactly.
func (n Number) IsSimple() bool { return n.im == 0 && !n.isBig() }

// SameKind reports whether other is of the same kind as a simple n.
func (n Number) SameKind(other Number) bool { return n.wide == other.wide && other.im == 0 }

// WithFloat returns the number of a simple n's kind that has the value f.
func (n Number) WithFloat(f float64) Number { return Number{re: f, wide: n.wide} }

// Real returns the real part.
func (n Number) Real() Number { return Number{re: n.re, wide: n.wide} }

// Imag returns the imaginary part.
func (n Number) Imag() Number { return Number{re: n.im} }

// IsComplex reports whether n has an imaginary part.
func (n Number) IsComplex() bool { return n.im != 0 }

// IsZero reports whether n is zero.
func (n Number) IsZero() bool { return n.re == 0 && n.im == 0 && !n.isBig() }

// IsNegative reports whether the sign bit of the real part is set.
func (n Number) IsNegative() bool { return math.Signbit(n.re) }

// IsFinite reports whether n is neither an infinity nor NaN.
func (n Number) IsFinite() bool { return n.wide != nil || finite(n.re) }

// IsNaN reports whether n is not a number.
func (n Number) IsNaN() bool { return math.IsNaN(n.re) }

// IsInteger reports whether n has a whole value, whatever its kind.
func (n Number) IsInteger() bool {
	switch {
	case n.isShort():
		return n.wide.short.IsInteger()
	case n.isBig():
		return n.wide.long == nil || n.wide.long.IsInt()
	}
	return n.im == 0 && finite(n.re) && n.re == math.Trunc(n.re)
}

func finite(f float64) bool { return f-f == 0 }

func (n Number) isBig() bool { return n.wide != nil && n.wide != small }

func (n Number) isExact() bool { return n.wide != nil && n.wide.long == nil && n.wide.short.IsZero() }

func (n Number) isShort() bool { return n.wide != nil && !n.wide.short.IsZero() }

func (n Number) isResidue() bool { return n.wide != nil && n.wide.residue }

// clamped returns a float64 that has the sign of n and is zero or infinite only if n is.
func (n Number) clamped() float64 {
	if n.isBig() {
		return math.Copysign(min(max(math.Abs(n.re), math.SmallestNonzeroFloat64), math.MaxFloat64), n.re)
	}
	return n.re
}

// bigFloat returns the exact value of a finite real. The caller must not change it.
func (n Number) bigFloat() *big.Float {
	switch {
	case !n.isBig():
		return big.NewFloat(n.re)
	case n.isExact():
		return new(big.Float).SetInt(n.wide.integer)
	case n.isShort():
		return n.wide.short.Big(uint(n.wide.bits))
	}
	return n.wide.long
}

// bigInt returns the whole part of a finite real. The caller must not change it.
func (n Number) bigInt() *big.Int {
	if n.isBig() && n.isExact() {
		return n.wide.integer
	}
	if !n.isBig() && math.Abs(n.re) < smallLimit {
		return big.NewInt(int64(n.re))
	}
	i, _ := n.bigFloat().Int(nil)
	return i
}

// span returns how many bits lie between a finite n's leading bit and the binary point.
func (n Number) span() int64 {
	var e int
	switch {
	case !n.isBig():
		_, e = math.Frexp(n.re)
	case n.isExact():
		e = n.wide.integer.BitLen()
	case n.isShort():
		e = n.wide.short.Exp()
	default:
		e = n.wide.long.MantExp(nil)
	}
	return int64(max(e, -e))
}
