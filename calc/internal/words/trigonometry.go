package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Trigonometry holds the circular functions and the angle modes.
var Trigonometry = exec.Family{Title: "Trigonometry", Words: []exec.Word{
	{
		Names:       "sin",
		Summary:     "sine",
		StackEffect: "x → sin(x)",
		Unary:       (*number.Context).Sin,
		Units:       units.TakesAngle,
		Derivative:  number.Derivative{X: sinSlope},
		Help:        "An angle with units is taken in those. A bare x is in degrees, or in radians after rads.",
		Example:     "30 sin",
		Output:      "500m",
	},
	{
		Names:       "cos",
		Summary:     "cosine",
		StackEffect: "x → cos(x)",
		Unary:       (*number.Context).Cos,
		Units:       units.TakesAngle,
		Derivative:  number.Derivative{X: cosSlope},
		Help:        "An angle with units is taken in those. A bare x is in degrees, or in radians after rads.",
		Example:     "180 cos",
		Output:      "-1",
	},
	{
		Names:       "tan",
		Summary:     "tangent",
		StackEffect: "x → tan(x)",
		Unary:       (*number.Context).Tan,
		Units:       units.TakesAngle,
		Derivative:  number.Derivative{X: tanSlope},
		Help:        "x is taken as by sin. An odd multiple of 90 degrees has no tangent.",
		Example:     "45 tan",
		Output:      "1",
	},
	{
		Names:       "asin",
		Summary:     "arc sine",
		StackEffect: "x → asin(x)",
		Unary:       (*number.Context).Asin,
		Units:       units.GivesAngle,
		Derivative:  number.Derivative{X: asinSlope},
		Help:        "Gives the angle from -90 to 90 degrees whose sine is x.",
		Example:     "0.5 asin",
		Output:      "30 degs",
	},
	{
		Names:       "acos",
		Summary:     "arc cosine",
		StackEffect: "x → acos(x)",
		Unary:       (*number.Context).Acos,
		Units:       units.GivesAngle,
		Derivative:  number.Derivative{X: acosSlope},
		Help:        "Gives the angle from 0 to 180 degrees whose cosine is x.",
		Example:     "0.5 acos",
		Output:      "60 degs",
	},
	{
		Names:       "atan",
		Summary:     "arc tangent",
		StackEffect: "x → atan(x)",
		Unary:       (*number.Context).Atan,
		Units:       units.GivesAngle,
		Derivative:  number.Derivative{X: atanSlope},
		Help:        "Gives the angle between -90 and 90 degrees whose tangent is x.",
		Example:     "1 atan",
		Output:      "45 degs",
	},
	{
		Names:       "rads",
		Summary:     "measure angles in radians",
		StackEffect: "→",
		Action:      useRadians,
		Units:       units.NoEffect,
		Traits:      exec.SetsMode,
		Help:        "From here on, words that take or give an angle use radians.",
		Example:     "rads 1 asin",
		Output:      "1.5708 rads",
	},
	{
		Names:       "degs",
		Summary:     "measure angles in degrees",
		StackEffect: "→",
		Action:      useDegrees,
		Units:       units.NoEffect,
		Traits:      exec.SetsMode,
		Help:        "From here on, words that take or give an angle use degrees, as they do at the start.",
		Example:     "rads degs 1 asin",
		Output:      "90 degs",
	},
}}

func sinSlope(f *formula, at point) value {
	return f.Mul(f.Unary((*number.Context).Cos, at.X), f.Radians(at.Delta))
}

func cosSlope(f *formula, at point) value {
	return f.Neg(f.Mul(f.Unary((*number.Context).Sin, at.X), f.Radians(at.Delta)))
}

func tanSlope(f *formula, at point) value {
	return f.Mul(f.Add(one, square(f, at.Result)), f.Radians(at.Delta))
}

func asinSlope(f *formula, at point) value {
	return f.Angle(f.Div(at.Delta, sqrtDiffOfSquares(f, one, at.X)))
}

func acosSlope(f *formula, at point) value { return f.Neg(asinSlope(f, at)) }

func atanSlope(f *formula, at point) value {
	return f.Angle(divideBySquare(f, at.Delta, hypot(f, one, at.X)))
}

func useRadians(m *exec.Machine) error {
	m.Context.Degrees = false
	return nil
}

func useDegrees(m *exec.Machine) error {
	m.Context.Degrees = true
	return nil
}
