package number

import (
	"cmp"
	"math"
	"math/big"
)

// roundingErrorExponent returns the e for which a relative difference of up to 2^e counts as rounding error.
func (c *Context) roundingErrorExponent() int {
	if c.bits == 0 {
		return -51
	}
	return 5 - int(c.bits)
}

// isRoundingError reports whether x is no more than rounding error in a number the size of scale.
func (c *Context) isRoundingError(x, scale *big.Float) bool {
	bound := new(big.Float).SetMantExp(scale, c.roundingErrorExponent())
	return new(big.Float).Abs(x).Cmp(bound.Abs(bound)) <= 0
}

// markResidue flags a new high-precision result that is only the rounding
// error of its operand, such as the sine of π. Snap shows it as zero, while a
// number that is merely small, such as 1e-40, keeps its value.
func (c *Context) markResidue(result, operand Number) Number {
	if !result.isBig() || result.isExact() {
		return result
	}
	if math.Abs(result.re) > 1e-15*math.Abs(operand.re) { // the common case, which needs no big.Float
		return result
	}
	scale := operand.bigFloat()
	areIntegers := scale.IsInt() && result.IsInteger()
	if !areIntegers && c.isRoundingError(result.bigFloat(), scale) {
		result.extra.isResidue = true
	}
	return result
}

// Snap rounds a high-precision number to an integer if it is within rounding error of one.
func (c *Context) Snap(x Number) Number {
	if c.NoSnap || !x.isBig() || x.HasTolerance() || x.IsInteger() {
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
	if !c.isRoundingError(c.newFloat().Sub(f, near), f) {
		return x
	}
	n, _ := c.fromBig(near)
	return n
}

// An Order is the outcome of a comparison. Orders combine with |.
type Order uint8

// The outcomes of Compare. A comparison with NaN gives none of them.
const (
	Less Order = 1 << iota
	Equal
	Greater
)

func orderOf(sign int) Order { return Less << (sign + 1) }

// compareExactly compares two reals exactly.
func (c *Context) compareExactly(a, b Number) Order {
	switch {
	case a.IsNaN() || b.IsNaN():
		return 0
	case !a.IsFinite() || !b.IsFinite() || !a.isBig() && !b.isBig():
		return orderOf(cmp.Compare(a.clampedFloat(), b.clampedFloat()))
	case a.re != b.re: // rounding keeps the order
		return orderOf(cmp.Compare(a.re, b.re))
	}
	c.countArithmeticSteps(a, b)
	return orderOf(a.bigFloat().Cmp(b.bigFloat()))
}

// Equals reports whether two reals have exactly the same value.
func (c *Context) Equals(a, b Number) bool { return c.compareExactly(a, b) == Equal }

// Compare orders two reals. Inexact numbers that differ only by rounding error
// are equal, so 0.1 + 0.2 equals 0.3.
func (c *Context) Compare(a, b Number) (Order, error) {
	if a.IsComplex() || b.IsComplex() {
		return 0, ErrComplex
	}
	c.Steps += 3
	a, b = c.Snap(a), c.Snap(b)
	order := c.compareExactly(a, b)
	if order != Equal && !c.NoSnap && a.IsFinite() && b.IsFinite() && c.differByRoundingError(a, b) {
		return Equal, nil
	}
	return order, nil
}

func (c *Context) differByRoundingError(a, b Number) bool {
	if a.isExact() && b.isExact() || a.IsInteger() && b.IsInteger() && a.absExponent() <= int64(c.precision()) {
		return false
	}
	if c.usesFloat64(a) && c.usesFloat64(b) {
		return math.Abs(a.re-b.re) <= math.Ldexp(math.Abs(a.re), c.roundingErrorExponent())
	}
	return c.isRoundingError(c.newFloat().Sub(a.bigFloat(), b.bigFloat()), a.bigFloat())
}

// ApproxEqual reports whether Compare finds a and b equal in both their real and imaginary parts.
func (c *Context) ApproxEqual(a, b Number) bool {
	re, _ := c.Compare(a.Real(), b.Real())
	im, _ := c.Compare(a.Imag(), b.Imag())
	return re == Equal && im == Equal
}

// IsTrue reports whether x counts as true in a condition: it is neither zero nor NaN.
func (c *Context) IsTrue(x Number) bool { return !x.IsNaN() && !c.Snap(x).IsZero() }
