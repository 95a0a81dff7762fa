package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var hyperbolics = exec.Family{Title: "Hyperbolic functions", Words: []exec.Word{
	{
		Names: "sinh", Unary: (*number.Context).Sinh, Units: units.Dimensionless, Summary: "hyperbolic sine", StackEffect: "x → sinh(x)",
		Derivative: ofX(func(f *formula, at point) value { return f.Mul(hypot(f, one, at.Result), at.Delta) }),
		Help:       "Half of e^x - e^-x.", Example: "1 sinh", Output: "1.1752",
	},
	{
		Names: "cosh", Unary: (*number.Context).Cosh, Units: units.Dimensionless, Summary: "hyperbolic cosine", StackEffect: "x → cosh(x)",
		Derivative: ofX(func(f *formula, at point) value { return f.Mul(f.Unary((*number.Context).Sinh, at.X), at.Delta) }),
		Help:       "Half of e^x + e^-x.", Example: "1 cosh", Output: "1.5431",
	},
	{
		Names: "tanh", Unary: (*number.Context).Tanh, Units: units.Dimensionless, Summary: "hyperbolic tangent", StackEffect: "x → tanh(x)",
		Derivative: ofX(flattening),
		Help:       "The ratio of sinh to cosh.", Example: "1 tanh", Output: "761.59m",
	},
	{
		Names: "asinh", Unary: (*number.Context).Asinh, Units: units.Dimensionless, Summary: "inverse hyperbolic sine", StackEffect: "x → asinh(x)",
		Derivative: ofX(func(f *formula, at point) value { return f.Div(at.Delta, hypot(f, one, at.X)) }),
		Help:       "Takes any real x.", Example: "1 asinh", Output: "881.37m",
	},
	{
		Names: "acosh", Unary: (*number.Context).Acosh, Units: units.Dimensionless, Summary: "inverse hyperbolic cosine", StackEffect: "x → acosh(x)",
		Derivative: ofX(func(f *formula, at point) value { return f.Div(at.Delta, leg(f, at.X, one)) }),
		Help:       "x must be at least 1.", Example: "2 acosh", Output: "1.317",
	},
	{
		Names: "atanh", Unary: (*number.Context).Atanh, Units: units.Dimensionless, Summary: "inverse hyperbolic tangent", StackEffect: "x → atanh(x)",
		Derivative: ofX(func(f *formula, at point) value { return overSquare(f, at.Delta, leg(f, one, at.X)) }),
		Help:       "x must lie between -1 and 1.", Example: "0.5 atanh", Output: "549.31m",
	},
}}

// flattening is the slope of tanh: 4u/(1+u)² for u = e^(-2|x|), which stays in range and does not cancel.
func flattening(f *formula, at point) value {
	u := f.Unary((*number.Context).Exp, f.Mul(number.Int(-2), f.Unary((*number.Context).Abs, at.X)))
	return overSquare(f, f.Mul(f.Mul(number.Int(4), u), at.Delta), f.Add(one, u))
}
