package number

import (
	"cmp"
	"math"
	"math/big"
)

// slack returns the relative rounding error that is forgiven, as a power of two.
func (c *Context) slack() int {
	if c.bits == 0 {
		return -51
	}
	return 5 - int(c.bits)
}

// isNoise reports whether x is no more than rounding error in a number the size of scale.
func (c *Context) isNoise(x, scale *big.Float) bool {
	bound := new(big.Float).SetMantExp(scale, c.slack())
	return new(big.Float).Abs(x).Cmp(bound.Abs(bound)) <= 0
}

// markResidue flags a new high-precision result that is only the rounding
// error of its operand, such as the sine of π. Snap shows it as zero, while a
// number that is merely small, such as 1e-40, keeps its value.
func (c *Context) markResidue(result, operand Number) Number {
	if !result.isBig() || result.isExact() {
		return result
	}
	if math.Abs(result.re) > 1e-15*math.Abs(operand.re) { // as most are
		return result
	}
	if x := operand.bigFloat(); (!x.IsInt() || !result.IsInteger()) && c.isNoise(result.bigFloat(), x) {
		result.wide.residue = true
	}
	return result
}

// Snap moves a high-precision number that is within rounding error of an integer onto it.
func (c *Context) Snap(x Number) Number {
	if c.NoSnap || !x.isBig() || x.IsInteger() {
		return x
	}
	if x.isResidue() {
		return Number{}
	}
	if math.Abs(x.re-math.Round(x.re)) > 1e-14*math.Abs(x.re) {
		return x
	}
	c.Steps += 100
	f := x.bigFloat()
	near := new(big.Float).SetPrec(f.Prec()+2).Add(f, big.NewFloat(math.Copysign(0.5, x.re)))
	whole, _ := near.Int(nil)
	near.SetInt(whole)
	if !c.isNoise(c.newFloat().Sub(f, near), f) {
		return x
	}
	n, _ := c.fromBig(near)
	return n
}

// An Order is the outcome of a comparison. Orders combine with |.
type Order uint8

// The outcomes of Compare. NaN is in no order with anything.
const (
	Less Order = 1 << iota
	Equal
	Greater
)

func orderOf(sign int) Order { return Less << (sign + 1) }

// order compares two reals exactly.
func (c *Context) order(a, b Number) Order {
	switch {
	case a.IsNaN() || b.IsNaN():
		return 0
	case !a.IsFinite() || !b.IsFinite() || !a.isBig() && !b.isBig():
		return orderOf(cmp.Compare(a.clamped(), b.clamped()))
	case a.re != b.re: // rounding keeps the order
		return orderOf(cmp.Compare(a.re, b.re))
	}
	c.chargeArithmetic(a, b)
	return orderOf(a.bigFloat().Cmp(b.bigFloat()))
}

// Compare orders two reals. Inexact numbers that differ only by rounding error
// are equal, so 0.1 + 0.2 equals 0.3.
func (c *Context) Compare(a, b Number) (Order, error) {
	if a.IsComplex() || b.IsComplex() {
		return 0, ErrComplex
	}
	c.Steps += 3
	a, b = c.Snap(a), c.Snap(b)
	order := c.order(a, b)
	if order != Equal && !c.NoSnap && a.IsFinite() && b.IsFinite() && c.differByNoise(a, b) {
		return Equal, nil
	}
	return order, nil
}

func (c *Context) differByNoise(a, b Number) bool {
	if a.isExact() && b.isExact() || a.IsInteger() && b.IsInteger() && a.span() <= int64(c.precision()) {
		return false
	}
	if c.plain(a) && c.plain(b) {
		return math.Abs(a.re-b.re) <= math.Ldexp(math.Abs(a.re), c.slack())
	}
	return c.isNoise(c.newFloat().Sub(a.bigFloat(), b.bigFloat()), a.bigFloat())
}

// ApproxEqual reports whether a and b, which may be complex, are equal as Compare has it.
func (c *Context) ApproxEqual(a, b Number) bool {
	re, _ := c.Compare(a.Real(), b.Real())
	im, _ := c.Compare(a.Imag(), b.Imag())
	return re == Equal && im == Equal
}

// IsTrue reports whether x counts as true in a condition: it is neither zero nor NaN.
func (c *Context) IsTrue(x Number) bool { return !x.IsNaN() && !c.Snap(x).IsZero() }
