package words

import (
	"math"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Arithmetic holds the four operations and their kin.
var Arithmetic = exec.Family{Title: "Arithmetic", Words: []exec.Word{
	{
		Names: "+", Binary: (*number.Context).Add, Operator: '+', Units: units.Sum, Summary: "add", StackEffect: "y x → y+x",
		Derivative: number.Derivative{Y: number.Unchanged, X: number.Unchanged, Linear: true},
		Help:       "Units that agree are kept. If x is in another unit of the same kind, such as inches to y's feet, it is converted first.",
		Example:    "100mV 25mV +", Output: "125 mV",
	},
	{
		Names: "-", Binary: (*number.Context).Sub, Operator: '-', Units: units.Difference, Summary: "subtract", StackEffect: "y x → y-x",
		Derivative: number.Derivative{Y: number.Unchanged, X: opposite, Linear: true},
		Help:       "Takes x from y. Units are treated as by +.",
		Example:    "2.5V 250mV -", Output: "2.25 V",
	},
	{
		Names: "*", Binary: (*number.Context).Mul, Operator: '*', Units: units.Product, Summary: "multiply", StackEffect: "y x → y·x",
		Derivative: number.MulDerivative,
		Help:       "The product shows no units until it is converted or labelled, unless -u or the word units is in force.",
		Example:    "22k 1pF *", Output: "22n",
	},
	{
		Names: "/", Binary: (*number.Context).Div, Operator: '/', Units: units.Quotient, Summary: "divide", StackEffect: "y x → y/x",
		Derivative: number.Derivative{
			Y: func(f *formula, at point) value { return f.Div(at.Delta, at.X) },
			X: reciprocal,
		},
		Help:    "Divides y by x. Integers that divide evenly stay exact.",
		Example: "1 2 /", Output: "500m",
	},
	{
		Names: "//", Binary: (*number.Context).FloorDiv, Units: units.WholeQuotient, Summary: "divide and round down", StackEffect: "y x → ⌊y/x⌋",
		Help:    "Gives the largest integer that is not above the quotient.",
		Example: "-7 2 //", Output: "-4",
	},
	{
		Names: "%", Binary: (*number.Context).Mod, Units: units.Remainder, Summary: "modulus", StackEffect: "y x → y mod x",
		Derivative: number.Derivative{Y: number.Unchanged, X: func(f *formula, at point) value { return f.Mul(f.Div(f.Sub(at.Result, at.Y), at.X), at.Delta) }},
		Help:       "Gives what // leaves over, which has the sign of x.",
		Example:    "-7 3 %", Output: "2",
	},
	{
		Names: "chs", Unary: (*number.Context).Neg, Units: units.SameUnits, Summary: "change sign", StackEffect: "x → -x",
		Derivative: number.Derivative{X: opposite, Linear: true},
		Help:       "Negates x and keeps its units.",
		Example:    "330pF chs", Output: "-330 pF",
	},
	{
		Names: "recip", Unary: (*number.Context).Recip, Units: units.Power(-1, 1), Summary: "reciprocal", StackEffect: "x → 1/x",
		Derivative: ofX(reciprocal),
		Help:       "Divides one by x.",
		Example:    "4 recip", Output: "250m",
	},
	{
		Names: "ceil", Unary: (*number.Context).Ceil, Units: units.Rounding, Summary: "round up", StackEffect: "x → ⌈x⌉",
		Help:    "Gives the smallest integer that is not below x.",
		Example: "-1.5 ceil", Output: "-1",
	},
	{
		Names: "floor", Unary: (*number.Context).Floor, Units: units.Rounding, Summary: "round down", StackEffect: "x → ⌊x⌋",
		Help:    "Gives the largest integer that is not above x. Like ceil, int, frac, // and %, it forgives rounding error beside an integer, as == does.",
		Example: "-1.5 floor", Output: "-2",
	},
	{
		Names: "round", Unary: (*number.Context).Round, Traits: exec.Shadowable, Units: units.Rounding, Summary: "round to the nearest integer", StackEffect: "x → round(x)",
		Help:    "A half goes away from zero.",
		Example: "2.5 round", Output: "3",
	},
	{
		Names: "int", Unary: (*number.Context).Trunc, Traits: exec.Shadowable, Units: units.Rounding, Summary: "whole part", StackEffect: "x → int(x)",
		Help:    "Drops the fraction, so it rounds towards zero.",
		Example: "-6.25 int", Output: "-6",
	},
	{
		Names: "frac", Unary: (*number.Context).Frac, Traits: exec.Shadowable, Units: units.Rounding, Summary: "fractional part", StackEffect: "x → x-int(x)",
		Derivative: ofX(number.Unchanged),
		Help:       "Gives what int drops, which has the sign of x.",
		Example:    "-6.25 frac", Output: "-250m",
	},
	{
		Names: "!", Unary: (*number.Context).Factorial, Units: units.Dimensionless, Summary: "factorial", StackEffect: "x → x!",
		Help:    "Multiplies all the integers from 1 up to x, exactly. Any other x is first rounded, with a warning.",
		Example: "20! fix0", Output: "2,432,902,008,176,640,000",
	},
	{
		Names: "%chg", Binary: percentChange, Units: units.PercentChange, Summary: "percent change", StackEffect: "y x → 100(x-y)/y",
		Derivative: number.Derivative{
			Y: func(f *formula, at point) value {
				return f.Neg(f.Mul(f.Add(at.Result, hundred), f.Div(at.Delta, at.Y)))
			},
			X: func(f *formula, at point) value { return f.Mul(hundred, f.Div(at.Delta, at.Y)) },
		},
		Help:    "Says by how many percent x differs from y.",
		Example: "10 10.5 %chg", Output: "5",
	},
	{
		Names: "||", Binary: parallel, Units: units.SameKind, Summary: "parallel combination", StackEffect: "y x → 1/(1/y+1/x)",
		Derivative: number.Derivative{
			Y: func(f *formula, at point) value { return f.Mul(square(f, f.Div(at.X, f.Add(at.Y, at.X))), at.Delta) },
			X: func(f *formula, at point) value { return f.Mul(square(f, f.Div(at.Y, f.Add(at.Y, at.X))), at.Delta) },
		},
		Help:    "Combines resistances or inductances in parallel, or capacitances in series. A zero shorts the other out.",
		Example: "10kΩ 15kΩ ||", Output: "6 kΩ",
	},
}}

func percentChange(c *number.Context, y, x number.Number) (number.Number, error) {
	f := c.Formula()
	return f.Result(f.Div(f.Mul(hundred, f.Sub(x, y)), y))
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
	c.Warning = ""
	return f.Result(f.Mul(f.Div(y, sum), x))
}
