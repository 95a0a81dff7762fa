package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Trigonometry holds the circular functions and the angle modes.
var Trigonometry = exec.Family{Title: "Trigonometry", Words: []exec.Word{
	{
		Names: "sin", Unary: (*number.Context).Sin, Units: units.TakesAngle, Summary: "sine", StackEffect: "x → sin(x)",
		Derivative: ofX(func(f *formula, at point) value {
			return f.Mul(f.Unary((*number.Context).Cos, at.X), f.Radians(at.Delta))
		}),
		Help:    "An angle with units is taken in those. A bare x is in degrees, or in radians after rads.",
		Example: "30 sin", Output: "500m",
	},
	{
		Names: "cos", Unary: (*number.Context).Cos, Units: units.TakesAngle, Summary: "cosine", StackEffect: "x → cos(x)",
		Derivative: ofX(func(f *formula, at point) value {
			return f.Neg(f.Mul(f.Unary((*number.Context).Sin, at.X), f.Radians(at.Delta)))
		}),
		Help:    "An angle with units is taken in those. A bare x is in degrees, or in radians after rads.",
		Example: "180 cos", Output: "-1",
	},
	{
		Names: "tan", Unary: (*number.Context).Tan, Units: units.TakesAngle, Summary: "tangent", StackEffect: "x → tan(x)",
		Derivative: ofX(func(f *formula, at point) value { return f.Mul(f.Add(one, square(f, at.Result)), f.Radians(at.Delta)) }),
		Help:       "x is taken as by sin. An odd multiple of 90 degrees has no tangent.",
		Example:    "45 tan", Output: "1",
	},
	{
		Names: "asin", Unary: (*number.Context).Asin, Units: units.GivesAngle, Summary: "arc sine", StackEffect: "x → asin(x)",
		Derivative: ofX(func(f *formula, at point) value { return f.Angle(f.Div(at.Delta, leg(f, one, at.X))) }),
		Help:       "Gives the angle from -90 to 90 degrees whose sine is x.",
		Example:    "0.5 asin", Output: "30 degs",
	},
	{
		Names: "acos", Unary: (*number.Context).Acos, Units: units.GivesAngle, Summary: "arc cosine", StackEffect: "x → acos(x)",
		Derivative: ofX(func(f *formula, at point) value { return f.Neg(f.Angle(f.Div(at.Delta, leg(f, one, at.X)))) }),
		Help:       "Gives the angle from 0 to 180 degrees whose cosine is x.",
		Example:    "0.5 acos", Output: "60 degs",
	},
	{
		Names: "atan", Unary: (*number.Context).Atan, Units: units.GivesAngle, Summary: "arc tangent", StackEffect: "x → atan(x)",
		Derivative: ofX(func(f *formula, at point) value { return f.Angle(overSquare(f, at.Delta, hypot(f, one, at.X))) }),
		Help:       "Gives the angle between -90 and 90 degrees whose tangent is x.",
		Example:    "1 atan", Output: "45 degs",
	},
	{
		Names: "rads", Traits: exec.SetsMode, Units: units.NoEffect, Summary: "measure angles in radians", StackEffect: "→",
		Action:  func(m *exec.Machine) error { m.Context.Degrees = false; return nil },
		Help:    "From here on, words that take or give an angle use radians.",
		Example: "rads 1 asin", Output: "1.5708 rads",
	},
	{
		Names: "degs", Traits: exec.SetsMode, Units: units.NoEffect, Summary: "measure angles in degrees", StackEffect: "→",
		Action:  func(m *exec.Machine) error { m.Context.Degrees = true; return nil },
		Help:    "From here on, words that take or give an angle use degrees, as they do at the start.",
		Example: "rads degs 1 asin", Output: "90 degs",
	},
}}
