package calc

import "ec/calc/internal/number"

var hyperbolicWords = []word{
	{
		ec: "sinh", unary: (*number.Context).Sinh, summary: "hyperbolic sine", effect: "x → sinh(x)",
		help: "Half of e^x - e^-x.", example: example{"1 sinh", "1.1752"},
	},
	{
		ec: "cosh", unary: (*number.Context).Cosh, summary: "hyperbolic cosine", effect: "x → cosh(x)",
		help: "Half of e^x + e^-x.", example: example{"1 cosh", "1.5431"},
	},
	{
		ec: "tanh", unary: (*number.Context).Tanh, summary: "hyperbolic tangent", effect: "x → tanh(x)",
		help: "The ratio of sinh to cosh.", example: example{"1 tanh", "761.59m"},
	},
	{
		ec: "asinh", unary: (*number.Context).Asinh, summary: "inverse hyperbolic sine", effect: "x → asinh(x)",
		help: "Takes any real x.", example: example{"1 asinh", "881.37m"},
	},
	{
		ec: "acosh", unary: (*number.Context).Acosh, summary: "inverse hyperbolic cosine", effect: "x → acosh(x)",
		help: "x must be at least 1.", example: example{"2 acosh", "1.317"},
	},
	{
		ec: "atanh", unary: (*number.Context).Atanh, summary: "inverse hyperbolic tangent", effect: "x → atanh(x)",
		help: "x must lie between -1 and 1.", example: example{"0.5 atanh", "549.31m"},
	},
}
