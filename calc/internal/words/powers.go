package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Powers holds powers, roots and logarithms.
var Powers = exec.Family{Title: "Powers and logarithms", Words: []exec.Word{
	{
		Names:       "** pow ytox ^",
		Summary:     "raise y to the power x",
		StackEffect: "y x → y^x",
		Binary:      (*number.Context).Pow,
		Units:       units.Exponentiation,
		Derivative:  number.Derivative{Y: baseSlope, X: exponentSlope},
		Help:        "Integers stay exact. A fractional power of a negative number is complex.",
		Example:     "2 64 ** hex",
		Output:      "0x10000000000000000",
	},
	{
		Names:       "exp powe",
		Summary:     "e to the power x",
		StackEffect: "x → e^x",
		Unary:       (*number.Context).Exp,
		Units:       units.Dimensionless,
		Derivative:  number.Derivative{X: expSlope},
		Help:        "The natural exponential. x may be complex, and its imaginary part is always in radians.",
		Example:     "1 exp",
		Output:      "2.7183",
	},
	{
		Names:       "ln loge",
		Summary:     "natural logarithm",
		StackEffect: "x → ln(x)",
		Unary:       (*number.Context).Ln,
		Units:       units.Dimensionless,
		Derivative:  number.Derivative{X: lnSlope},
		Help:        "The logarithm to base e. A negative or complex x gives a complex result.",
		Example:     "-100 ln",
		Output:      "4.6052 + j3.1416",
	},
	{
		Names:       "pow10 10tox",
		Summary:     "10 to the power x",
		StackEffect: "x → 10^x",
		Unary:       pow10,
		Units:       units.Dimensionless,
		Derivative:  powerDerivative(10, 1),
		Help:        "The inverse of log.",
		Example:     "-3 pow10",
		Output:      "1m",
	},
	{
		Names:       "log log10 lg",
		Summary:     "base 10 logarithm",
		StackEffect: "x → log(x)",
		Unary:       (*number.Context).Log10,
		Units:       units.Dimensionless,
		Derivative:  logDerivative(10, 1),
		WithOptional: &exec.Word{
			Names:      "log",
			Binary:     (*number.Context).Log,
			Units:      units.Dimensionless,
			Derivative: number.Derivative{Y: logSlope, X: logBaseSlope},
		},
		Help:    "Counts decades. x must be positive. In infix, log(x, base) gives the logarithm to another base.",
		Example: "1M log",
		Output:  "6",
	},
	{
		Names:       "pow2 2tox",
		Summary:     "2 to the power x",
		StackEffect: "x → 2^x",
		Unary:       pow2,
		Units:       units.Dimensionless,
		Derivative:  powerDerivative(2, 1),
		Help:        "The inverse of log2.",
		Example:     "16 pow2",
		Output:      "65.536k",
	},
	{
		Names:       "log2 lb",
		Summary:     "base 2 logarithm",
		StackEffect: "x → log2(x)",
		Unary:       (*number.Context).Log2,
		Units:       units.Dimensionless,
		Derivative:  logDerivative(2, 1),
		Help:        "Counts bits or octaves. x must be positive.",
		Example:     "4096 log2",
		Output:      "12",
	},
	{
		Names:       "sqr",
		Summary:     "square",
		StackEffect: "x → x²",
		Unary:       sqr,
		Units:       units.Power(2, 1),
		Derivative:  number.Derivative{X: sqrSlope},
		Help:        "Multiplies x by itself.",
		Example:     "12 sqr",
		Output:      "144",
	},
	{
		Names:       "sqrt rt",
		Summary:     "square root",
		StackEffect: "x → √x",
		Unary:       (*number.Context).Sqrt,
		Units:       units.Power(1, 2),
		Derivative:  number.Derivative{X: sqrtSlope},
		Help:        "A negative or complex x gives a complex root.",
		Example:     "-4 sqrt",
		Output:      "j2",
	},
	{
		Names:       "cbrt",
		Summary:     "cube root",
		StackEffect: "x → ∛x",
		Unary:       (*number.Context).Cbrt,
		Units:       units.Power(1, 3),
		Derivative:  number.Derivative{X: cbrtSlope},
		Help:        "Gives the real root, which has the sign of x.",
		Example:     "-8 cbrt",
		Output:      "-2",
	},
}}

func pow10(c *number.Context, x value) (value, error) { return c.Pow(number.Int(10), x) }

func pow2(c *number.Context, x value) (value, error) { return c.Pow(number.Int(2), x) }

func sqr(c *number.Context, x value) (value, error) { return c.Mul(x, x) }

// baseSlope is the slope of y^x with respect to y.
func baseSlope(f *formula, at point) value {
	switch {
	case at.X.IsZero():
		return zero
	case at.Y.IsZero():
		return f.Mul(f.Mul(at.X, f.Binary((*number.Context).Pow, at.Y, f.Sub(at.X, one))), at.Delta)
	}
	return f.Mul(f.Mul(at.X, at.Result), f.Div(at.Delta, at.Y))
}

// exponentSlope is the slope of y^x with respect to x.
func exponentSlope(f *formula, at point) value {
	if at.Result.IsZero() {
		return zero
	}
	return f.Mul(f.Mul(at.Result, ln(f, at.Y)), at.Delta)
}

func expSlope(f *formula, at point) value { return f.Mul(at.Result, at.Delta) }

func lnSlope(f *formula, at point) value { return f.Div(at.Delta, at.X) }

// logSlope and logBaseSlope are the slopes of the logarithm of y to the base x.
func logSlope(f *formula, at point) value { return f.Div(f.Div(at.Delta, at.Y), ln(f, at.X)) }

func logBaseSlope(f *formula, at point) value { return f.Div(reciprocalSlope(f, at), ln(f, at.X)) }

func sqrSlope(f *formula, at point) value { return f.Mul(f.Add(at.X, at.X), at.Delta) }

func sqrtSlope(f *formula, at point) value { return f.Div(at.Delta, f.Add(at.Result, at.Result)) }

func cbrtSlope(f *formula, at point) value {
	return f.Div(at.Delta, f.Mul(number.Int(3), square(f, at.Result)))
}
