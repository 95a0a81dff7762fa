package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Powers holds powers, roots and logarithms.
var Powers = exec.Family{Title: "Powers and logarithms", Words: []exec.Word{
	{
		Names: "** pow ytox ^", Binary: (*number.Context).Pow, Units: units.Exponentiation, Summary: "raise y to the power x", StackEffect: "y x → y^x",
		Derivative: number.Derivative{Y: byBase, X: byExponent},
		Help:       "Integers stay exact. A fractional power of a negative number is complex.",
		Example:    "2 64 ** hex", Output: "0x10000000000000000",
	},
	{
		Names: "exp powe", Unary: (*number.Context).Exp, Units: units.Dimensionless, Summary: "e to the power x", StackEffect: "x → e^x",
		Derivative: ofX(func(f *formula, at point) value { return f.Mul(at.Result, at.Delta) }),
		Help:       "The natural exponential. x may be complex, and its imaginary part is always in radians.",
		Example:    "1 exp", Output: "2.7183",
	},
	{
		Names: "ln loge", Unary: (*number.Context).Ln, Units: units.Dimensionless, Summary: "natural logarithm", StackEffect: "x → ln(x)",
		Derivative: ofX(func(f *formula, at point) value { return f.Div(at.Delta, at.X) }),
		Help:       "The logarithm to base e. A negative or complex x gives a complex result.",
		Example:    "-100 ln", Output: "4.6052 + j3.1416",
	},
	{
		Names: "pow10 10tox", Units: units.Dimensionless, Summary: "10 to the power x", StackEffect: "x → 10^x",
		Unary:      func(c *number.Context, x number.Number) (number.Number, error) { return c.Pow(number.Int(10), x) },
		Derivative: ofPower(10, 1),
		Help:       "The inverse of log.",
		Example:    "-3 pow10", Output: "1m",
	},
	{
		Names: "log log10 lg", Unary: (*number.Context).Log10, Units: units.Dimensionless, Summary: "base 10 logarithm", StackEffect: "x → log(x)",
		Derivative: ofLogarithm(10, 1),
		Help:       "Counts decades. x must be positive.",
		Example:    "1M log", Output: "6",
	},
	{
		Names: "pow2 2tox", Units: units.Dimensionless, Summary: "2 to the power x", StackEffect: "x → 2^x",
		Unary:      func(c *number.Context, x number.Number) (number.Number, error) { return c.Pow(number.Int(2), x) },
		Derivative: ofPower(2, 1),
		Help:       "The inverse of log2.",
		Example:    "16 pow2", Output: "65.536k",
	},
	{
		Names: "log2 lb", Unary: (*number.Context).Log2, Units: units.Dimensionless, Summary: "base 2 logarithm", StackEffect: "x → log2(x)",
		Derivative: ofLogarithm(2, 1),
		Help:       "Counts bits or octaves. x must be positive.",
		Example:    "4096 log2", Output: "12",
	},
	{
		Names: "sqr", Units: units.Power(2, 1), Summary: "square", StackEffect: "x → x²",
		Unary:      func(c *number.Context, x number.Number) (number.Number, error) { return c.Mul(x, x) },
		Derivative: ofX(func(f *formula, at point) value { return f.Mul(f.Add(at.X, at.X), at.Delta) }),
		Help:       "Multiplies x by itself.",
		Example:    "12 sqr", Output: "144",
	},
	{
		Names: "sqrt rt", Unary: (*number.Context).Sqrt, Units: units.Power(1, 2), Summary: "square root", StackEffect: "x → √x",
		Derivative: ofX(func(f *formula, at point) value { return f.Div(at.Delta, f.Add(at.Result, at.Result)) }),
		Help:       "A negative or complex x gives a complex root.",
		Example:    "-4 sqrt", Output: "j2",
	},
	{
		Names: "cbrt", Unary: (*number.Context).Cbrt, Units: units.Power(1, 3), Summary: "cube root", StackEffect: "x → ∛x",
		Derivative: ofX(func(f *formula, at point) value { return f.Div(at.Delta, f.Mul(number.Int(3), square(f, at.Result))) }),
		Help:       "Gives the real root, which has the sign of x.",
		Example:    "-8 cbrt", Output: "-2",
	},
}}

func byBase(f *formula, at point) value {
	switch {
	case at.X.IsZero():
		return zero
	case at.Y.IsZero():
		return f.Mul(f.Mul(at.X, f.Binary((*number.Context).Pow, at.Y, f.Sub(at.X, one))), at.Delta)
	}
	return f.Mul(f.Mul(at.X, at.Result), f.Div(at.Delta, at.Y))
}

func byExponent(f *formula, at point) value {
	if at.Result.IsZero() {
		return zero
	}
	return f.Mul(f.Mul(at.Result, ln(f, at.Y)), at.Delta)
}
