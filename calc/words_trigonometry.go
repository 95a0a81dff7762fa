package calc

import "ec/calc/internal/number"

var trigonometryWords = []word{
	{
		ec: "sin", rca: "sin", unary: (*number.Context).Sin, summary: "sine", effect: "x → sin(x)",
		help:    "x is in degrees, or in radians after rads, whatever units it shows.",
		example: example{"30 sin", "500m"},
	},
	{
		ec: "cos", rca: "cos", unary: (*number.Context).Cos, summary: "cosine", effect: "x → cos(x)",
		help:    "x is in degrees, or in radians after rads, whatever units it shows.",
		example: example{"180 cos", "-1"},
	},
	{
		ec: "tan", rca: "tan", unary: (*number.Context).Tan, summary: "tangent", effect: "x → tan(x)",
		help:    "x is in degrees, or in radians after rads. An odd multiple of 90 degrees has no tangent.",
		example: example{"45 tan", "1"},
	},
	{
		ec: "asin", rca: "asin", unary: (*number.Context).Asin, units: givesAngle, summary: "arc sine", effect: "x → asin(x)",
		help:    "Gives the angle from -90 to 90 degrees whose sine is x.",
		example: example{"0.5 asin", "30 degs"},
	},
	{
		ec: "acos", rca: "acos", unary: (*number.Context).Acos, units: givesAngle, summary: "arc cosine", effect: "x → acos(x)",
		help:    "Gives the angle from 0 to 180 degrees whose cosine is x.",
		example: example{"0.5 acos", "60 degs"},
	},
	{
		ec: "atan", rca: "atan", unary: (*number.Context).Atan, units: givesAngle, summary: "arc tangent", effect: "x → atan(x)",
		help:    "Gives the angle between -90 and 90 degrees whose tangent is x.",
		example: example{"1 atan", "45 degs"},
	},
	{
		ec: "rads", traits: sets, summary: "measure angles in radians", effect: "→",
		action:  func(m *Machine) error { m.context.Degrees = false; return nil },
		help:    "From here on, words that take or give an angle use radians.",
		example: example{"rads 1 asin", "1.5708 rads"},
	},
	{
		ec: "degs", traits: sets, summary: "measure angles in degrees", effect: "→",
		action:  func(m *Machine) error { m.context.Degrees = true; return nil },
		help:    "From here on, words that take or give an angle use degrees, as they do at the start.",
		example: example{"rads degs 1 asin", "90 degs"},
	},
}
