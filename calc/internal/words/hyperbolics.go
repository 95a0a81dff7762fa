package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var hyperbolics = exec.Family{Title: "Hyperbolic functions", Words: []exec.Word{
	{
		Names: "sinh", Unary: (*number.Context).Sinh, Units: units.Pure, Summary: "hyperbolic sine", Effect: "x → sinh(x)",
		Slopes: ofX(func(f *formula, at point) value { return f.Mul(hypot(f, one, at.Result), at.D) }),
		Help:   "Half of e^x - e^-x.", Example: "1 sinh", Shows: "1.1752",
	},
	{
		Names: "cosh", Unary: (*number.Context).Cosh, Units: units.Pure, Summary: "hyperbolic cosine", Effect: "x → cosh(x)",
		Slopes: ofX(func(f *formula, at point) value { return f.Mul(f.Unary((*number.Context).Sinh, at.X), at.D) }),
		Help:   "Half of e^x + e^-x.", Example: "1 cosh", Shows: "1.5431",
	},
	{
		Names: "tanh", Unary: (*number.Context).Tanh, Units: units.Pure, Summary: "hyperbolic tangent", Effect: "x → tanh(x)",
		Slopes: ofX(flattening),
		Help:   "The ratio of sinh to cosh.", Example: "1 tanh", Shows: "761.59m",
	},
	{
		Names: "asinh", Unary: (*number.Context).Asinh, Units: units.Pure, Summary: "inverse hyperbolic sine", Effect: "x → asinh(x)",
		Slopes: ofX(func(f *formula, at point) value { return f.Div(at.D, hypot(f, one, at.X)) }),
		Help:   "Takes any real x.", Example: "1 asinh", Shows: "881.37m",
	},
	{
		Names: "acosh", Unary: (*number.Context).Acosh, Units: units.Pure, Summary: "inverse hyperbolic cosine", Effect: "x → acosh(x)",
		Slopes: ofX(func(f *formula, at point) value { return f.Div(at.D, leg(f, at.X, one)) }),
		Help:   "x must be at least 1.", Example: "2 acosh", Shows: "1.317",
	},
	{
		Names: "atanh", Unary: (*number.Context).Atanh, Units: units.Pure, Summary: "inverse hyperbolic tangent", Effect: "x → atanh(x)",
		Slopes: ofX(func(f *formula, at point) value { return overSquare(f, at.D, leg(f, one, at.X)) }),
		Help:   "x must lie between -1 and 1.", Example: "0.5 atanh", Shows: "549.31m",
	},
}}

// flattening is the slope of tanh: 4u/(1+u)² for u = e^(-2|x|), which stays in range and does not cancel.
func flattening(f *formula, at point) value {
	u := f.Unary((*number.Context).Exp, f.Mul(number.Int(-2), f.Unary((*number.Context).Abs, at.X)))
	return overSquare(f, f.Mul(f.Mul(number.Int(4), u), at.D), f.Add(one, u))
}
