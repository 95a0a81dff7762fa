package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var hyperbolics = exec.Family{Title: "Hyperbolic functions", Words: []exec.Word{
	{
		Names:       "sinh",
		Summary:     "hyperbolic sine",
		StackEffect: "x → sinh(x)",
		Unary:       (*number.Context).Sinh,
		Units:       units.Dimensionless,
		Derivative:  number.Derivative{X: sinhSlope},
		Help:        "Half of e^x - e^-x.",
		Example:     "1 sinh",
		Output:      "1.1752",
	},
	{
		Names:       "cosh",
		Summary:     "hyperbolic cosine",
		StackEffect: "x → cosh(x)",
		Unary:       (*number.Context).Cosh,
		Units:       units.Dimensionless,
		Derivative:  number.Derivative{X: coshSlope},
		Help:        "Half of e^x + e^-x.",
		Example:     "1 cosh",
		Output:      "1.5431",
	},
	{
		Names:       "tanh",
		Summary:     "hyperbolic tangent",
		StackEffect: "x → tanh(x)",
		Unary:       (*number.Context).Tanh,
		Units:       units.Dimensionless,
		Derivative:  number.Derivative{X: tanhSlope},
		Help:        "The ratio of sinh to cosh.",
		Example:     "1 tanh",
		Output:      "761.59m",
	},
	{
		Names:       "asinh",
		Summary:     "inverse hyperbolic sine",
		StackEffect: "x → asinh(x)",
		Unary:       (*number.Context).Asinh,
		Units:       units.Dimensionless,
		Derivative:  number.Derivative{X: asinhSlope},
		Help:        "Takes any real x.",
		Example:     "1 asinh",
		Output:      "881.37m",
	},
	{
		Names:       "acosh",
		Summary:     "inverse hyperbolic cosine",
		StackEffect: "x → acosh(x)",
		Unary:       (*number.Context).Acosh,
		Units:       units.Dimensionless,
		Derivative:  number.Derivative{X: acoshSlope},
		Help:        "x must be at least 1.",
		Example:     "2 acosh",
		Output:      "1.317",
	},
	{
		Names:       "atanh",
		Summary:     "inverse hyperbolic tangent",
		StackEffect: "x → atanh(x)",
		Unary:       (*number.Context).Atanh,
		Units:       units.Dimensionless,
		Derivative:  number.Derivative{X: atanhSlope},
		Help:        "x must lie between -1 and 1.",
		Example:     "0.5 atanh",
		Output:      "549.31m",
	},
}}

func sinhSlope(f *formula, at point) value {
	return f.Mul(hypot(f, one, at.Result), at.Delta)
}

func coshSlope(f *formula, at point) value {
	return f.Mul(f.Unary((*number.Context).Sinh, at.X), at.Delta)
}

// tanhSlope uses 4u/(1+u)² with u = e^(-2|x|). That form stays in range and has no cancellation.
func tanhSlope(f *formula, at point) value {
	u := f.Unary((*number.Context).Exp, f.Mul(number.Int(-2), f.Unary((*number.Context).Abs, at.X)))
	return divideBySquare(f, f.Mul(f.Mul(number.Int(4), u), at.Delta), f.Add(one, u))
}

func asinhSlope(f *formula, at point) value {
	return f.Div(at.Delta, hypot(f, one, at.X))
}

func acoshSlope(f *formula, at point) value {
	return f.Div(at.Delta, sqrtDiffOfSquares(f, at.X, one))
}

func atanhSlope(f *formula, at point) value {
	return divideBySquare(f, at.Delta, sqrtDiffOfSquares(f, one, at.X))
}
