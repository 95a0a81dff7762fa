package number

import (
	"ec/calc/internal/quad"
)

// This file has the fast paths for the precisions that package quad handles: rca's, and 14 to 30 digits.
// Each either declines or gives the same result as math/big.

// quadSteps is the cost of one operation.
const quadSteps = 6

func (c *Context) usesQuad() bool { return c.bits > 64 && c.bits <= quad.MaxBits }

func (c *Context) newQuad(x quad.Float, nearest float64) Number {
	value := &extra{kind: kindQuad, quad: x, digits: int16(c.digits), quadBits: uint8(c.bits)}
	return Number{re: nearest, extra: value}
}

// asQuad returns n as a quad.Float, or 0 if n does not fit in one.
func (n Number) asQuad() quad.Float {
	switch {
	case n.isBig():
		return n.extra.quad
	case n.im != 0:
		return quad.Float{}
	}
	return quad.FromFloat64(n.re)
}

// fromQuad is the fast path of fromBig. It declines 0, and values near the ends of the float64 range or beyond.
func (c *Context) fromQuad(x quad.Float) (n Number, ok bool) {
	c.Steps += quadSteps
	switch e := x.Exp(); {
	case x.IsZero(), e < -1000, e > 1000:
		return n, false
	case e <= c.maxShortIntegerBits() && x.IsInteger():
		return Number{re: x.Float64()}, true
	}
	return c.newQuad(x, x.Float64()), true
}

// areSmallIntegers reports whether a and b are small integers, and the context keeps integers exact.
func (c *Context) areSmallIntegers(a, b Number) bool {
	return a.extra == smallInt && b.extra == smallInt && !c.Inexact
}

func (c *Context) quadSum(a, b Number, subtract bool) (n Number, ok bool) {
	x, y := a.asQuad(), b.asQuad()
	addend := b.re
	if subtract {
		y, addend = y.Neg(), -addend
	}
	switch {
	case !c.usesQuad() || x.IsZero() || y.IsZero():
		return n, false
	case c.areSmallIntegers(a, b):
		return float64Result(a, b, a.re+addend)
	}
	n, ok = c.fromQuad(x.Add(y, c.bits))
	if !a.isExact() || !b.isExact() {
		n = c.markResidue(n, a)
	}
	return n, ok
}

func (c *Context) quadProduct(a, b Number) (n Number, ok bool) {
	switch x, y := a.asQuad(), b.asQuad(); {
	case !c.usesQuad() || x.IsZero() || y.IsZero():
		return n, false
	case c.areSmallIntegers(a, b):
		return float64Result(a, b, a.re*b.re)
	default:
		return c.fromQuad(x.Mul(y, c.bits))
	}
}

func (c *Context) quadQuotient(a, b Number) (n Number, ok bool) {
	switch x, y := a.asQuad(), b.asQuad(); {
	case !c.usesQuad() || x.IsZero() || y.IsZero():
		return n, false
	case c.areSmallIntegers(a, b) && int64(a.re)%int64(b.re) == 0:
		return Int(int64(a.re) / int64(b.re)), true
	default:
		return c.fromQuad(x.Div(y, c.bits))
	}
}

// quadParse is a fast path of Parse, for digits that fit in a uint64. The first digit must not be 0.
func (c *Context) quadParse(digits []byte, exp int, exact bool) (n Number, ok bool) {
	if len(digits) > 19 {
		return n, false
	}
	var mantissa uint64
	for _, digit := range digits {
		mantissa = mantissa*10 + uint64(digit-'0')
	}
	return c.quadScaled(mantissa, exp, exact)
}

// quadScaled is FromDecimalFast for these precisions. Both operands are exact, so it rounds once.
func (c *Context) quadScaled(mantissa uint64, exp int, exact bool) (n Number, ok bool) {
	if !c.usesQuad() || mantissa == 0 || max(exp, -exp) >= len(powersOfTen) {
		return n, false
	}
	x, power := quad.FromUint64(mantissa), quad.FromFloat64(powersOfTen[max(exp, -exp)])
	switch {
	case exp < 0:
		return c.fromQuad(x.Div(power, c.bits))
	case exact && !c.Inexact:
		f := float64(mantissa) * powersOfTen[exp]
		return Number{re: f, extra: smallInt}, f < smallIntLimit
	}
	return c.fromQuad(x.Mul(power, c.bits))
}
