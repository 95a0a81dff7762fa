package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Trigonometry holds the circular functions and the angle modes.
var Trigonometry = exec.Family{Title: "Trigonometry", Words: []exec.Word{
	{
		Names: "sin", Unary: (*number.Context).Sin, Units: units.TakesAngle, Summary: "sine", Effect: "x → sin(x)",
		Slopes:  ofX(func(f *formula, at point) value { return f.Mul(f.Unary((*number.Context).Cos, at.X), f.Radians(at.D)) }),
		Help:    "An angle with units is taken in those. A bare x is in degrees, or in radians after rads.",
		Example: "30 sin", Shows: "500m",
	},
	{
		Names: "cos", Unary: (*number.Context).Cos, Units: units.TakesAngle, Summary: "cosine", Effect: "x → cos(x)",
		Slopes: ofX(func(f *formula, at point) value {
			return f.Neg(f.Mul(f.Unary((*number.Context).Sin, at.X), f.Radians(at.D)))
		}),
		Help:    "An angle with units is taken in those. A bare x is in degrees, or in radians after rads.",
		Example: "180 cos", Shows: "-1",
	},
	{
		Names: "tan", Unary: (*number.Context).Tan, Units: units.TakesAngle, Summary: "tangent", Effect: "x → tan(x)",
		Slopes:  ofX(func(f *formula, at point) value { return f.Mul(f.Add(one, square(f, at.Result)), f.Radians(at.D)) }),
		Help:    "x is taken as by sin. An odd multiple of 90 degrees has no tangent.",
		Example: "45 tan", Shows: "1",
	},
	{
		Names: "asin", Unary: (*number.Context).Asin, Units: units.GivesAngle, Summary: "arc sine", Effect: "x → asin(x)",
		Slopes:  ofX(func(f *formula, at point) value { return f.Angle(f.Div(at.D, leg(f, one, at.X))) }),
		Help:    "Gives the angle from -90 to 90 degrees whose sine is x.",
		Example: "0.5 asin", Shows: "30 degs",
	},
	{
		Names: "acos", Unary: (*number.Context).Acos, Units: units.GivesAngle, Summary: "arc cosine", Effect: "x → acos(x)",
		Slopes:  ofX(func(f *formula, at point) value { return f.Neg(f.Angle(f.Div(at.D, leg(f, one, at.X)))) }),
		Help:    "Gives the angle from 0 to 180 degrees whose cosine is x.",
		Example: "0.5 acos", Shows: "60 degs",
	},
	{
		Names: "atan", Unary: (*number.Context).Atan, Units: units.GivesAngle, Summary: "arc tangent", Effect: "x → atan(x)",
		Slopes:  ofX(func(f *formula, at point) value { return f.Angle(overSquare(f, at.D, hypot(f, one, at.X))) }),
		Help:    "Gives the angle between -90 and 90 degrees whose tangent is x.",
		Example: "1 atan", Shows: "45 degs",
	},
	{
		Names: "rads", Traits: exec.Sets, Units: units.Untouched, Summary: "measure angles in radians", Effect: "→",
		Action:  func(m *exec.Machine) error { m.Context.Degrees = false; return nil },
		Help:    "From here on, words that take or give an angle use radians.",
		Example: "rads 1 asin", Shows: "1.5708 rads",
	},
	{
		Names: "degs", Traits: exec.Sets, Units: units.Untouched, Summary: "measure angles in degrees", Effect: "→",
		Action:  func(m *exec.Machine) error { m.Context.Degrees = true; return nil },
		Help:    "From here on, words that take or give an angle use degrees, as they do at the start.",
		Example: "rads degs 1 asin", Shows: "90 degs",
	},
}}
