package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var hyperbolics = exec.Family{Title: "Hyperbolic functions", Words: []exec.Word{
	{
		Names: "sinh", Unary: (*number.Context).Sinh, Units: units.Pure, Summary: "hyperbolic sine", Effect: "x → sinh(x)",
		Help: "Half of e^x - e^-x.", Example: "1 sinh", Shows: "1.1752",
	},
	{
		Names: "cosh", Unary: (*number.Context).Cosh, Units: units.Pure, Summary: "hyperbolic cosine", Effect: "x → cosh(x)",
		Help: "Half of e^x + e^-x.", Example: "1 cosh", Shows: "1.5431",
	},
	{
		Names: "tanh", Unary: (*number.Context).Tanh, Units: units.Pure, Summary: "hyperbolic tangent", Effect: "x → tanh(x)",
		Help: "The ratio of sinh to cosh.", Example: "1 tanh", Shows: "761.59m",
	},
	{
		Names: "asinh", Unary: (*number.Context).Asinh, Units: units.Pure, Summary: "inverse hyperbolic sine", Effect: "x → asinh(x)",
		Help: "Takes any real x.", Example: "1 asinh", Shows: "881.37m",
	},
	{
		Names: "acosh", Unary: (*number.Context).Acosh, Units: units.Pure, Summary: "inverse hyperbolic cosine", Effect: "x → acosh(x)",
		Help: "x must be at least 1.", Example: "2 acosh", Shows: "1.317",
	},
	{
		Names: "atanh", Unary: (*number.Context).Atanh, Units: units.Pure, Summary: "inverse hyperbolic tangent", Effect: "x → atanh(x)",
		Help: "x must lie between -1 and 1.", Example: "0.5 atanh", Shows: "549.31m",
	},
}}
