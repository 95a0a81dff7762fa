package number

import (
	"ec/calc/internal/quad"
)

// These are the fast paths of the precisions that fit in two words: rca's, and those from 14 to 30 digits.
// Each declines what it does not know, and equals the way through math/big on the rest.

const shortSteps = 6

func (c *Context) hasShort() bool { return c.bits > 64 && c.bits <= quad.MaxBits }

func (c *Context) newShort(x quad.Float, nearest float64) Number {
	return Number{re: nearest, wide: &wide{short: x, digits: int16(c.digits), bits: uint8(c.bits)}}
}

// asShort returns n, or 0 if it is 0 or does not fit.
func (n Number) asShort() quad.Float {
	switch {
	case n.isBig():
		return n.wide.short
	case n.im != 0:
		return quad.Float{}
	}
	return quad.FromFloat64(n.re)
}

// fromShort is fromBig.
func (c *Context) fromShort(x quad.Float) (n Number, ok bool) {
	c.Steps += shortSteps
	switch e := x.Exp(); {
	case x.IsZero(), e < -1000, e > 1000:
		return n, false
	case e <= min(53, 3*c.digits) && x.IsInteger():
		return Number{re: x.Float64()}, true
	}
	return c.newShort(x, x.Float64()), true
}

// areWhole reports whether two numbers call for the arithmetic of exact integers.
func (c *Context) areWhole(a, b Number) bool { return a.wide == small && b.wide == small && !c.Inexact }

func (c *Context) shortSum(a, b Number, subtracts bool) (n Number, ok bool) {
	x, y, second := a.asShort(), b.asShort(), b.re
	if subtracts {
		y, second = y.Neg(), -second
	}
	switch {
	case !c.hasShort() || x.IsZero() || y.IsZero():
		return n, false
	case c.areWhole(a, b):
		return quick(a, b, a.re+second)
	}
	n, ok = c.fromShort(x.Add(y, c.bits))
	if !a.isExact() || !b.isExact() {
		n = c.markResidue(n, a)
	}
	return n, ok
}

func (c *Context) shortProduct(a, b Number) (n Number, ok bool) {
	switch x, y := a.asShort(), b.asShort(); {
	case !c.hasShort() || x.IsZero() || y.IsZero():
		return n, false
	case c.areWhole(a, b):
		return quick(a, b, a.re*b.re)
	default:
		return c.fromShort(x.Mul(y, c.bits))
	}
}

func (c *Context) shortQuotient(a, b Number) (n Number, ok bool) {
	switch x, y := a.asShort(), b.asShort(); {
	case !c.hasShort() || x.IsZero() || y.IsZero():
		return n, false
	case c.areWhole(a, b) && int64(a.re)%int64(b.re) == 0:
		return Int(int64(a.re) / int64(b.re)), true
	default:
		return c.fromShort(x.Div(y, c.bits))
	}
}

// shortDecimal is Parse for digits that fit in a word, the first of which is not 0.
func (c *Context) shortDecimal(digits []byte, exp int, exact bool) (n Number, ok bool) {
	if len(digits) > 19 {
		return n, false
	}
	var mantissa uint64
	for _, digit := range digits {
		mantissa = mantissa*10 + uint64(digit-'0')
	}
	return c.shortScaled(mantissa, exp, exact)
}

// shortScaled is Scaled for these precisions. Both operands are exact, so it rounds once.
func (c *Context) shortScaled(mantissa uint64, exp int, exact bool) (n Number, ok bool) {
	if !c.hasShort() || mantissa == 0 || max(exp, -exp) >= len(powersOfTen) {
		return n, false
	}
	x, power := quad.FromUint64(mantissa), quad.FromFloat64(powersOfTen[max(exp, -exp)])
	switch {
	case exp < 0:
		return c.fromShort(x.Div(power, c.bits))
	case exact && !c.Inexact:
		f := float64(mantissa) * powersOfTen[exp]
		return Number{re: f, wide: small}, f < smallLimit
	}
	return c.fromShort(x.Mul(power, c.bits))
}

// A Packed is a short high-precision number, or an integer of 64 bits, with no pointer in it, for a stack of millions.
type Packed struct {
	hi, lo  uint64
	rest    uint32
	digits  int16
	bits    uint8 // 0 for an integer
	residue bool
}

// Pack returns n so, if it can be.
func (n Number) Pack() (p Packed, ok bool) {
	switch {
	case n.isBig() && n.wide.integer != nil:
		return Packed{lo: uint64(n.wide.integer.Int64())}, n.wide.integer.IsInt64()
	case !n.isShort():
		return p, false
	}
	p.hi, p.lo, p.rest = n.wide.short.Words()
	p.digits, p.bits, p.residue = n.wide.digits, n.wide.bits, n.wide.residue
	return p, true
}

// Unpack returns the number that was packed, and whose Float64 was nearest.
func (p Packed) Unpack(nearest float64) Number {
	if p.bits == 0 {
		return Int(int64(p.lo))
	}
	return Number{re: nearest, wide: &wide{short: quad.FromWords(p.hi, p.lo, p.rest), digits: p.digits, bits: p.bits, residue: p.residue}}
}

// Identical reports whether n is other, or has been packed and unpacked from it.
func (n Number) Identical(other Number) bool {
	if n == other {
		return true
	}
	p, packs := n.Pack()
	q, otherPacks := other.Pack()
	return packs && otherPacks && p == q
}
