// Package number computes with the calculator's kinds of number: float64, complex, exact integer and high
// precision. Any of them may have a tolerance.
//
// Start with [Number] and [Context]. Operations are methods of a Context, which picks the arithmetic, so no
// caller switches on kinds. [Formula] chains operations, and [Context.Propagate] applies one to tolerances.
package number

import (
	"math"
	"math/big"

	"ec/calc/internal/quad"
	"ec/internal/floatmath"
)

// A Number is an immutable value. The zero Number is a float64 zero.
type Number struct {
	re, im float64 // if extra holds the value, re is the nearest float64
	extra  *extra  // nil for a float64 or a complex number with no tolerance
}

// A kind says which field of an extra holds its value.
type kind uint8

const (
	kindInteger kind = iota
	kindFloat
	kindQuad
	kindTolerance
	kindList
)

// extra holds what does not fit in a float64: a large integer, a high-precision float, a tolerance or a list.
// They share one pointer so that a Number stays small.
type extra struct {
	kind      kind
	integer   *big.Int
	tolerance *tolerance
	list      List

	// A high-precision float is finite and not zero. It is in quad if its precision fits there, and else in float.
	float     *big.Float
	quad      quad.Float
	digits    int16 // how many of its decimal digits are significant
	quadBits  uint8 // the precision of quad
	isResidue bool  // it is only the rounding error left by a cancellation
}

// smallInt marks a Number whose re is an exact integer below smallIntLimit, so that
// the common integers need no allocation.
var smallInt = &extra{kind: kindInteger}

const smallIntLimit = 1 << 53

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
	if -smallIntLimit < i && i < smallIntLimit {
		return Number{re: float64(i), extra: smallInt}
	}
	return Number{re: float64(i), extra: &extra{kind: kindInteger, integer: big.NewInt(i)}}
}

// Bool returns 1 for true and 0 for false.
func Bool(b bool) Number {
	if b {
		return Int(1)
	}
	return Int(0)
}

// BigInt returns i as an exact integer, in the cheapest form that holds it. It may keep i.
func BigInt(i *big.Int) Number {
	if i.IsInt64() {
		return Int(i.Int64())
	}
	f := math.Inf(i.Sign())
	if i.BitLen() <= 1024 { // Float64 would copy a longer integer twice, only to overflow
		f, _ = i.Float64()
	}
	return Number{re: f, extra: &extra{kind: kindInteger, integer: i}}
}

// Float64 returns the float64 nearest to the real part.
func (n Number) Float64() float64 { return n.re }

// Complex128 returns the complex128 nearest to n.
func (n Number) Complex128() complex128 { return complex(n.re, n.im) }

// IsSimple reports whether n is a float64 or a small integer. Float64 returns such a number exactly.
func (n Number) IsSimple() bool { return n.im == 0 && !n.isBig() }

// SameKind reports whether n and other are both float64 values or both small integers. n must be simple.
func (n Number) SameKind(other Number) bool { return n.extra == other.extra && other.im == 0 }

// WithFloat returns a number with the kind of n and the value f. n must be simple.
func (n Number) WithFloat(f float64) Number { return Number{re: f, extra: n.extra} }

// Real returns the real part.
func (n Number) Real() Number { return Number{re: n.re, extra: n.extra} }

// Imag returns the imaginary part.
func (n Number) Imag() Number { return Number{re: n.im} }

// Conjugate returns n with its imaginary part negated.
func (n Number) Conjugate() Number {
	n.im = 0 - n.im
	return n
}

// IsComplex reports whether n has an imaginary part.
func (n Number) IsComplex() bool { return n.im != 0 }

// IsZero reports whether n is zero.
func (n Number) IsZero() bool { return n.re == 0 && n.im == 0 && !n.isBig() }

// IsNegative reports whether the sign bit of the real part is set.
func (n Number) IsNegative() bool { return math.Signbit(n.re) }

// IsFinite reports whether n is neither an infinity nor NaN.
func (n Number) IsFinite() bool { return n.extra != nil || floatmath.IsFinite(n.re) }

// IsNaN reports whether n is not a number.
func (n Number) IsNaN() bool { return math.IsNaN(n.re) }

// IsInteger reports whether n has a whole value, whatever its kind.
func (n Number) IsInteger() bool {
	switch {
	case n.isQuad():
		return n.extra.quad.IsInteger()
	case n.is(kindFloat):
		return n.extra.float.IsInt()
	case n.isBig():
		return n.isExact()
	}
	return n.im == 0 && floatmath.IsFinite(n.re) && n.re == math.Trunc(n.re)
}

// isBig reports whether n is a large integer or a high-precision float.
func (n Number) isBig() bool { return n.extra != nil && n.extra != smallInt }

// isExact reports whether n is an exact integer of any size.
func (n Number) isExact() bool { return n.is(kindInteger) }

func (n Number) isQuad() bool { return n.is(kindQuad) }

func (n Number) is(k kind) bool { return n.extra != nil && n.extra.kind == k }

func (n Number) isResidue() bool { return n.extra != nil && n.extra.isResidue }

// magnitude returns the absolute value of the complex128 nearest to n.
func (n Number) magnitude() float64 { return math.Hypot(n.re, n.im) }

// clampedFloat returns the real part as a float64. Unlike Float64, it never overflows or underflows:
// the result is zero or infinite only if n is.
func (n Number) clampedFloat() float64 {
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
		return new(big.Float).SetInt(n.extra.integer)
	case n.isQuad():
		return n.extra.quad.Big(uint(n.extra.quadBits))
	}
	return n.extra.float
}

// bigInt returns the whole part of a finite real. The caller must not change it.
func (n Number) bigInt() *big.Int {
	if n.isBig() && n.isExact() {
		return n.extra.integer
	}
	if !n.isBig() && math.Abs(n.re) < smallIntLimit {
		return big.NewInt(int64(n.re))
	}
	i, _ := n.bigFloat().Int(nil)
	return i
}

// absExponent returns the magnitude of a finite n's binary exponent.
func (n Number) absExponent() int64 {
	var e int
	switch {
	case !n.isBig():
		_, e = math.Frexp(n.re)
	case n.isExact():
		e = n.extra.integer.BitLen()
	case n.isQuad():
		e = n.extra.quad.Exp()
	default:
		e = n.extra.float.MantExp(nil)
	}
	return int64(max(e, -e))
}
