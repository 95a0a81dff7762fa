package number

import (
	"math"
	"math/big"
)

// whole returns an integral float64 as an exact integer where it is known to be one.
func (c *Context) whole(f float64) (Number, error) {
	if math.Abs(f) < smallLimit && !c.Inexact {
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
		return c.whole(round(x.re))
	}
	x = c.Snap(x)
	if x.IsInteger() && x.span() > int64(c.bits) {
		return x, nil
	}
	// Split off an even number, and let round decide on a float64 that lies
	// on the same side of every integer and half as the rest.
	even := new(big.Int).Quo(x.bigInt(), big.NewInt(2))
	even.Lsh(even, 1)
	rest := c.newFloat().Sub(x.bigFloat(), new(big.Float).SetInt(even))
	halves, accuracy := rest.SetMantExp(rest, 1).Int64()
	step := round(float64(halves)/2 - float64(accuracy)/4)
	c.Steps += 100
	return c.fromInteger(even.Add(even, big.NewInt(int64(step))))
}

// mostForgiven bounds the numbers that are taken for the integer beside them. Above it, rounding error nears a real fraction.
const mostForgiven = 1e12

// nearWhole returns the integer that x equals as Compare has it, or else x. 1.2/0.1 is then 12, and not 11.999….
func (c *Context) nearWhole(x Number) Number {
	nearest := math.Round(x.re)
	if !(math.Abs(nearest) <= mostForgiven) || nearest == 0 || x.IsInteger() || math.Abs(x.re-nearest) > 1e-3 {
		return x
	}
	if whole := Float(nearest); c.ApproxEqual(x, whole) {
		return whole
	}
	return x
}

// Floor rounds x towards negative infinity.
func (c *Context) Floor(x Number) (Number, error) { return c.roundWith(c.nearWhole(x), math.Floor) }

// Ceil rounds x towards positive infinity.
func (c *Context) Ceil(x Number) (Number, error) { return c.roundWith(c.nearWhole(x), math.Ceil) }

// Trunc rounds x towards zero.
func (c *Context) Trunc(x Number) (Number, error) { return c.roundWith(c.nearWhole(x), math.Trunc) }

// Round rounds x to the nearest integer, halves away from zero.
func (c *Context) Round(x Number) (Number, error) { return c.roundWith(x, math.Round) }

// Frac returns what Trunc drops.
func (c *Context) Frac(x Number) (Number, error) {
	f := c.Formula()
	x = c.nearWhole(x)
	return f.Result(f.Sub(x, f.Check(c.roundWith(x, math.Trunc))))
}

// Remainder returns what is left of a after dividing by b, with the sign of a, as C's fmod does.
// Nothing is left if the quotient is an integer but for the rounding of a fraction in a or b.
func (c *Context) Remainder(a, b Number) (Number, error) {
	rest, err := c.exactRemainder(a, b)
	if err != nil || rest.IsZero() || a.IsInteger() && b.IsInteger() {
		return rest, err
	}
	notice := c.Warning // an underflow of the quotient is none of the result's
	quotient, err := c.Div(a, b)
	c.Warning = notice
	if whole := c.nearWhole(quotient); err == nil && whole.IsInteger() && !whole.IsZero() && math.Abs(whole.re) <= mostForgiven {
		return Number{}, nil
	}
	return rest, nil
}

func (c *Context) exactRemainder(a, b Number) (Number, error) {
	route := c.route(a, b)
	switch {
	case route == viaComplex:
		return Number{}, ErrComplex
	case b.IsZero() && route == viaInteger:
		return c.fail(math.Copysign(math.NaN(), -1), ErrDivisionByZero) // rca's integer modes show -nan
	case b.IsZero():
		return c.fail(math.NaN(), ErrDivisionByZero)
	case a.IsZero() && !b.IsNaN(), a.IsFinite() && math.IsInf(b.clamped(), 0):
		return a, nil
	case route == viaFloat:
		c.Steps += 2 + a.span() + b.span()
		return c.fromFloat(math.Mod(a.clamped(), b.clamped()))
	case route == viaInteger && !a.isBig() && !b.isBig():
		return Int(int64(a.re) % int64(b.re)), nil
	case route == viaInteger:
		return shrink(new(big.Int).Rem(a.bigInt(), b.bigInt())), nil
	}
	x, y := a.bigFloat(), b.bigFloat()
	lowest := min(x.MantExp(nil)-int(x.MinPrec()), y.MantExp(nil)-int(y.MinPrec()))
	dividend, _ := new(big.Float).SetMantExp(x, -lowest).Int(nil)
	divisor, _ := new(big.Float).SetMantExp(y, -lowest).Int(nil)
	rest := new(big.Float).SetInt(dividend.Rem(dividend, divisor))
	return c.fromBig(rest.SetMantExp(rest, lowest))
}

// Mod returns what is left of a after floor division by b; it has the sign of b.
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
