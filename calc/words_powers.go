package calc

import "ec/calc/internal/number"

var powerWords = []word{
	{
		ec: "** pow ytox ^", rca: "^ **", binary: (*number.Context).Pow, summary: "raise y to the power x", effect: "y x → y^x",
		help:    "Integers stay exact. A fractional power of a negative number is complex.",
		example: example{"2 64 ** hex", "0x10000000000000000"},
	},
	{
		ec: "exp powe", rca: "exp", unary: (*number.Context).Exp, summary: "e to the power x", effect: "x → e^x",
		help:    "The natural exponential. x may be complex, and its imaginary part is always in radians.",
		example: example{"1 exp", "2.7183"},
	},
	{
		ec: "ln loge", rca: "ln", unary: (*number.Context).Ln, summary: "natural logarithm", effect: "x → ln(x)",
		help:    "The logarithm to base e. A negative or complex x gives a complex result.",
		example: example{"-100 ln", "4.6052 + j3.1416"},
	},
	{
		ec: "pow10 10tox", summary: "10 to the power x", effect: "x → 10^x",
		unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.Pow(number.Int(10), x) },
		help:    "The inverse of log.",
		example: example{"-3 pow10", "1m"},
	},
	{
		ec: "log log10 lg", rca: "log10", unary: (*number.Context).Log10, summary: "base 10 logarithm", effect: "x → log(x)",
		help:    "Counts decades. x must be positive.",
		example: example{"1M log", "6"},
	},
	{
		ec: "pow2 2tox", summary: "2 to the power x", effect: "x → 2^x",
		unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.Pow(number.Int(2), x) },
		help:    "The inverse of log2.",
		example: example{"16 pow2", "65.536k"},
	},
	{
		ec: "log2 lb", rca: "log2", unary: (*number.Context).Log2, summary: "base 2 logarithm", effect: "x → log2(x)",
		help:    "Counts bits or octaves. x must be positive.",
		example: example{"4096 log2", "12"},
	},
	{
		ec: "sqr", summary: "square", effect: "x → x²",
		unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.Mul(x, x) },
		help:    "Multiplies x by itself.",
		example: example{"12 sqr", "144"},
	},
	{
		ec: "sqrt rt", rca: "sqrt", unary: (*number.Context).Sqrt, summary: "square root", effect: "x → √x",
		help:    "A negative or complex x gives a complex root.",
		example: example{"-4 sqrt", "j2"},
	},
	{
		ec: "cbrt", unary: (*number.Context).Cbrt, summary: "cube root", effect: "x → ∛x",
		help:    "Gives the real root, which has the sign of x.",
		example: example{"-8 cbrt", "-2"},
	},
}
