package number

import (
	"math"
	"math/big"
)

// RoundToDecimals rounds x to a count of decimal places, halves away from zero. A negative count rounds to tens,
// hundreds and so on. It rounds the digits that AllDigits gives, so 2.675 is a half, though its float64 is less.
func (c *Context) RoundToDecimals(x Number, places int) (Number, error) {
	if x.IsComplex() {
		return Number{}, ErrComplex
	}
	x = c.Snap(x)
	c.CountDisplaySteps(x)
	d := x.AllDigits(nil)
	rounded := x
	if kept := d.Point + places; kept < len(d.Digits) {
		whole, _ := new(big.Int).SetString("0"+string(d.Digits[:max(kept, 0)]), 10)
		if d.digit(kept) >= '5' {
			whole.Add(whole, big.NewInt(1))
		}
		var err error
		if rounded, err = c.Parse(whole.Append(nil, 10), -places, x.isExact()); err != nil {
			return Number{}, ErrOverflow
		}
		if x.IsNegative() {
			rounded = c.Negated(rounded)
		}
	}
	if places <= 0 {
		return c.Round(rounded) // makes it an exact integer
	}
	return rounded, nil
}

// LacksLowDigits reports whether x is inexact, and so large that its precision does not reach to the units' digit.
func (c *Context) LacksLowDigits(x Number) bool {
	x = x.Nominal()
	switch {
	case x.isExact():
		return false
	case x.isBig():
		return math.Abs(x.re) > 1 && x.absExponent() > int64(c.precision())
	}
	return max(math.Abs(x.re), math.Abs(x.im)) > smallIntLimit
}
