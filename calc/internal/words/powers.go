package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Powers holds powers, roots and logarithms.
var Powers = exec.Family{Title: "Powers and logarithms", Words: []exec.Word{
	{
		Names: "** pow ytox ^", Binary: (*number.Context).Pow, Units: units.Raises, Summary: "raise y to the power x", Effect: "y x → y^x",
		Slopes:  number.Derivative{Y: byBase, X: byExponent},
		Help:    "Integers stay exact. A fractional power of a negative number is complex.",
		Example: "2 64 ** hex", Shows: "0x10000000000000000",
	},
	{
		Names: "exp powe", Unary: (*number.Context).Exp, Units: units.Pure, Summary: "e to the power x", Effect: "x → e^x",
		Slopes:  ofX(func(f *formula, at point) value { return f.Mul(at.Result, at.D) }),
		Help:    "The natural exponential. x may be complex, and its imaginary part is always in radians.",
		Example: "1 exp", Shows: "2.7183",
	},
	{
		Names: "ln loge", Unary: (*number.Context).Ln, Units: units.Pure, Summary: "natural logarithm", Effect: "x → ln(x)",
		Slopes:  ofX(func(f *formula, at point) value { return f.Div(at.D, at.X) }),
		Help:    "The logarithm to base e. A negative or complex x gives a complex result.",
		Example: "-100 ln", Shows: "4.6052 + j3.1416",
	},
	{
		Names: "pow10 10tox", Units: units.Pure, Summary: "10 to the power x", Effect: "x → 10^x",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.Pow(number.Int(10), x) },
		Slopes:  ofPower(10, 1),
		Help:    "The inverse of log.",
		Example: "-3 pow10", Shows: "1m",
	},
	{
		Names: "log log10 lg", Unary: (*number.Context).Log10, Units: units.Pure, Summary: "base 10 logarithm", Effect: "x → log(x)",
		Slopes:  ofLogarithm(10, 1),
		Help:    "Counts decades. x must be positive.",
		Example: "1M log", Shows: "6",
	},
	{
		Names: "pow2 2tox", Units: units.Pure, Summary: "2 to the power x", Effect: "x → 2^x",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.Pow(number.Int(2), x) },
		Slopes:  ofPower(2, 1),
		Help:    "The inverse of log2.",
		Example: "16 pow2", Shows: "65.536k",
	},
	{
		Names: "log2 lb", Unary: (*number.Context).Log2, Units: units.Pure, Summary: "base 2 logarithm", Effect: "x → log2(x)",
		Slopes:  ofLogarithm(2, 1),
		Help:    "Counts bits or octaves. x must be positive.",
		Example: "4096 log2", Shows: "12",
	},
	{
		Names: "sqr", Units: units.Power(2, 1), Summary: "square", Effect: "x → x²",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.Mul(x, x) },
		Slopes:  ofX(func(f *formula, at point) value { return f.Mul(f.Add(at.X, at.X), at.D) }),
		Help:    "Multiplies x by itself.",
		Example: "12 sqr", Shows: "144",
	},
	{
		Names: "sqrt rt", Unary: (*number.Context).Sqrt, Units: units.Power(1, 2), Summary: "square root", Effect: "x → √x",
		Slopes:  ofX(func(f *formula, at point) value { return f.Div(at.D, f.Add(at.Result, at.Result)) }),
		Help:    "A negative or complex x gives a complex root.",
		Example: "-4 sqrt", Shows: "j2",
	},
	{
		Names: "cbrt", Unary: (*number.Context).Cbrt, Units: units.Power(1, 3), Summary: "cube root", Effect: "x → ∛x",
		Slopes:  ofX(func(f *formula, at point) value { return f.Div(at.D, f.Mul(number.Int(3), square(f, at.Result))) }),
		Help:    "Gives the real root, which has the sign of x.",
		Example: "-8 cbrt", Shows: "-2",
	},
}}

func byBase(f *formula, at point) value {
	switch {
	case at.X.IsZero():
		return zero
	case at.Y.IsZero():
		return f.Mul(f.Mul(at.X, f.Binary((*number.Context).Pow, at.Y, f.Sub(at.X, one))), at.D)
	}
	return f.Mul(f.Mul(at.X, at.Result), f.Div(at.D, at.Y))
}

func byExponent(f *formula, at point) value {
	if at.Result.IsZero() {
		return zero
	}
	return f.Mul(f.Mul(at.Result, ln(f, at.Y)), at.D)
}
