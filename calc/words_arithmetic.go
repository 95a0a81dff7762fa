package calc

import (
	"math"

	"ec/calc/internal/number"
)

var (
	zero     = number.Int(0)
	one      = number.Int(1)
	minusOne = number.Int(-1)
)

var arithmeticWords = []word{
	{
		ec: "+", rca: "+", binary: (*number.Context).Add, units: keepsUnits, summary: "add", effect: "y x → y+x",
		help:    "Units that agree are kept. If x is in another unit of the same kind, such as inches to y's feet, it is converted first.",
		example: example{"100mV 25mV +", "125 mV"},
	},
	{
		ec: "-", rca: "-", binary: (*number.Context).Sub, units: keepsUnits, summary: "subtract", effect: "y x → y-x",
		help:    "Takes x from y. Units are treated as by +.",
		example: example{"2.5V 250mV -", "2.25 V"},
	},
	{
		ec: "*", rca: "* x", binary: (*number.Context).Mul, summary: "multiply", effect: "y x → y·x",
		help:    "The product has no units; give it some in quotes.",
		example: example{"22k 1pF *", "22n"},
	},
	{
		ec: "/", rca: "/", binary: (*number.Context).Div, summary: "divide", effect: "y x → y/x",
		help:    "Divides y by x. Integers that divide evenly stay exact.",
		example: example{"1 2 /", "500m"},
	},
	{
		ec: "//", binary: (*number.Context).FloorDiv, summary: "divide and round down", effect: "y x → ⌊y/x⌋",
		help:    "Gives the largest integer that is not above the quotient.",
		example: example{"-7 2 //", "-4"},
	},
	{
		ec: "%", binary: (*number.Context).Mod, summary: "modulus", effect: "y x → y mod x",
		help:    "Gives what // leaves over, which has the sign of x.",
		example: example{"-7 3 %", "2"},
	},
	{
		rca: "%", binary: (*number.Context).Remainder, summary: "remainder", effect: "y x → y rem x",
		help:    "Gives what is left after dividing and dropping the fraction, which has the sign of y.",
		example: example{"-7 3 %", "-1"},
	},
	{
		ec: "chs", rca: "chs negate", unary: (*number.Context).Neg, units: keepsUnits, summary: "change sign", effect: "x → -x",
		help:    "Negates x and keeps its units.",
		example: example{"330pF chs", "-330 pF"},
	},
	{
		ec: "recip", rca: "recip", unary: (*number.Context).Recip, summary: "reciprocal", effect: "x → 1/x",
		help:    "Divides one by x.",
		example: example{"4 recip", "250m"},
	},
	{
		ec: "ceil", unary: (*number.Context).Ceil, units: keepsUnits, summary: "round up", effect: "x → ⌈x⌉",
		help:    "Gives the smallest integer that is not below x.",
		example: example{"-1.5 ceil", "-1"},
	},
	{
		ec: "floor", unary: (*number.Context).Floor, units: keepsUnits, summary: "round down", effect: "x → ⌊x⌋",
		help:    "Gives the largest integer that is not above x.",
		example: example{"-1.5 floor", "-2"},
	},
	{
		ec: "round", unary: (*number.Context).Round, units: keepsUnits, traits: yields, summary: "round to the nearest integer", effect: "x → round(x)",
		help:    "A half goes away from zero.",
		example: example{"2.5 round", "3"},
	},
	{
		ec: "int", rca: "int", unary: (*number.Context).Trunc, units: keepsUnits, traits: yields, summary: "whole part", effect: "x → int(x)",
		help:    "Drops the fraction, so it rounds towards zero.",
		example: example{"-6.25 int", "-6"},
	},
	{
		ec: "frac", rca: "frac", unary: (*number.Context).Frac, units: keepsUnits, traits: yields, summary: "fractional part", effect: "x → x-int(x)",
		help:    "Gives what int drops, which has the sign of x.",
		example: example{"-6.25 frac", "-250m"},
	},
	{
		ec: "!", unary: (*number.Context).Factorial, summary: "factorial", effect: "x → x!",
		help:    "Rounds x to an integer and multiplies all the integers from 1 up to it, exactly.",
		example: example{"20! fix0", "2,432,902,008,176,640,000"},
	},
	{
		ec: "%chg", binary: percentChange, units: compares, summary: "percent change", effect: "y x → 100(x-y)/y",
		help:    "Says by how many percent x differs from y.",
		example: example{"10 10.5 %chg", "5"},
	},
	{
		ec: "||", binary: parallel, units: keepsUnits, summary: "parallel combination", effect: "y x → 1/(1/y+1/x)",
		help:    "Combines resistances or inductances in parallel, or capacitances in series. A zero shorts the other out.",
		example: example{"10kΩ 15kΩ ||", "6 kΩ"},
	},
}

func percentChange(c *number.Context, y, x number.Number) (number.Number, error) {
	f := c.Formula()
	return f.Result(f.Div(f.Mul(number.Int(100), f.Sub(x, y)), y))
}

func parallel(c *number.Context, y, x number.Number) (number.Number, error) {
	if y.IsZero() || x.IsZero() {
		return zero, nil
	}
	f := c.Formula()
	sum := f.Add(y, x)
	// The product first is exact for round values, but may leave the range.
	if product, err := c.Mul(y, x); err == nil && (!c.IsFloat64() || product.IsComplex() || math.Abs(product.Float64()) > 1e-290) {
		return f.Result(f.Div(product, sum))
	}
	c.Notice = ""
	return f.Result(f.Mul(f.Div(y, sum), x))
}
