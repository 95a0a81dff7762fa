package number

import (
	"math"
	"math/big"
)

// fromWholeFloat returns a whole float64 as an exact integer, if it is small enough to have lost no digits.
func (c *Context) fromWholeFloat(f float64) (Number, error) {
	if math.Abs(f) < smallIntLimit && !c.Inexact {
		return Int(int64(f)), nil
	}
	return c.fromFloat(f)
}

// roundWith rounds x to an integer as round does for a float64.
func (c *Context) roundWith(x Number, round func(float64) float64) (Number, error) {
	switch {
	case x.IsComplex():
		return Number{}, ErrComplex
	case x.isExact():
		return x, nil
	case !x.isBig():
		return c.fromWholeFloat(round(x.re))
	}
	x = c.Snap(x)
	if x.IsInteger() && x.absExponent() > int64(c.bits) {
		return x, nil
	}
	// Split x into an even integer and a rest. Then round a float64 in place of the rest:
	// one that lies on the same side of every integer and every half.
	even := new(big.Int).Quo(x.bigInt(), big.NewInt(2))
	even.Lsh(even, 1)
	rest := c.newFloat().Sub(x.bigFloat(), new(big.Float).SetInt(even))
	halves, accuracy := rest.SetMantExp(rest, 1).Int64()
	step := round(float64(halves)/2 - float64(accuracy)/4)
	c.Steps += 100
	return c.fromInteger(even.Add(even, big.NewInt(int64(step))))
}

// maxNearInteger is the largest integer that snapNearInteger snaps to.
// Above it, rounding error is nearly as large as a fraction that the user intended.
const maxNearInteger = 1e12

// snapNearInteger returns the integer that Compare finds equal to x, or x if there is none.
// So 1.2/0.1 counts as 12, and not 11.999….
func (c *Context) snapNearInteger(x Number) Number {
	nearest := math.Round(x.re)
	if !(math.Abs(nearest) <= maxNearInteger) || nearest == 0 || x.IsInteger() || math.Abs(x.re-nearest) > 1e-3 {
		return x
	}
	if whole := Float(nearest); c.ApproxEqual(x, whole) {
		return whole
	}
	return x
}

// Floor rounds x towards negative infinity.
func (c *Context) Floor(x Number) (Number, error) {
	return c.roundWith(c.snapNearInteger(x), math.Floor)
}

// Ceil rounds x towards positive infinity.
func (c *Context) Ceil(x Number) (Number, error) { return c.roundWith(c.snapNearInteger(x), math.Ceil) }

// Trunc rounds x towards zero.
func (c *Context) Trunc(x Number) (Number, error) {
	return c.roundWith(c.snapNearInteger(x), math.Trunc)
}

// Round rounds x to the nearest integer, halves away from zero.
func (c *Context) Round(x Number) (Number, error) { return c.roundWith(x, math.Round) }

// Frac returns what Trunc drops.
func (c *Context) Frac(x Number) (Number, error) {
	f := c.Formula()
	x = c.snapNearInteger(x)
	return f.Result(f.Sub(x, f.Check(c.roundWith(x, math.Trunc))))
}

// Remainder returns the remainder of a divided by b, with the sign of a, as C's fmod does.
// It is 0 if a or b has a fraction, and the quotient is within rounding error of an integer.
func (c *Context) Remainder(a, b Number) (Number, error) {
	rest, err := c.exactRemainder(a, b)
	if err != nil || rest.IsZero() || a.IsInteger() && b.IsInteger() {
		return rest, err
	}
	warning := c.Warning // the quotient may underflow, which does not affect the remainder
	quotient, err := c.Div(a, b)
	c.Warning = warning
	quotient = c.snapNearInteger(quotient)
	if err == nil && quotient.IsInteger() && !quotient.IsZero() && math.Abs(quotient.re) <= maxNearInteger {
		return Number{}, nil
	}
	return rest, nil
}

// exactRemainder is Remainder with no allowance for rounding error.
func (c *Context) exactRemainder(a, b Number) (Number, error) {
	kind := c.chooseArithmetic(a, b)
	switch {
	case kind == inComplex128:
		return Number{}, ErrComplex
	case b.IsZero() && kind == inBigInt:
		return c.specialOrError(math.Copysign(math.NaN(), -1), ErrDivisionByZero) // rca's integer modes show -nan
	case b.IsZero():
		return c.specialOrError(math.NaN(), ErrDivisionByZero)
	case a.IsZero() && !b.IsNaN(), a.IsFinite() && math.IsInf(b.clampedFloat(), 0):
		return a, nil
	case kind == inFloat64:
		c.Steps += 2 + a.absExponent() + b.absExponent()
		return c.fromFloat(math.Mod(a.clampedFloat(), b.clampedFloat()))
	case kind == inBigInt && !a.isBig() && !b.isBig():
		return Int(int64(a.re) % int64(b.re)), nil
	case kind == inBigInt:
		return BigInt(new(big.Int).Rem(a.bigInt(), b.bigInt())), nil
	}
	x, y := a.bigFloat(), b.bigFloat()
	lowest := min(lowestBit(x), lowestBit(y))
	dividend, divisor := integerOver(x, lowest), integerOver(y, lowest)
	rest := new(big.Float).SetInt(dividend.Rem(dividend, divisor))
	return c.fromBig(rest.SetMantExp(rest, lowest))
}

// Mod returns the remainder of the floor division of a by b. It has the sign of b.
func (c *Context) Mod(a, b Number) (Number, error) {
	r, err := c.Remainder(a, b)
	if err != nil || r.IsZero() || r.IsNegative() == b.IsNegative() {
		return r, err
	}
	return c.Add(r, b)
}

// FloorDiv returns the largest integer that is not above a/b.
func (c *Context) FloorDiv(a, b Number) (Number, error) {
	f := c.Formula()
	r := f.Check(c.Remainder(a, b))
	q := f.Check(c.Round(f.Div(f.Sub(a, r), b)))
	if !r.IsZero() && r.IsNegative() != b.IsNegative() {
		q = f.Sub(q, Int(1))
	}
	return f.Result(q)
}
