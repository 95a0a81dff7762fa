package words

import (
	"cmp"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Vectors holds the words for complex numbers and for pairs of coordinates.
var Vectors = exec.Family{Title: "Complex numbers and vectors", Words: []exec.Word{
	{
		Names: "abs mag", Unary: (*number.Context).Abs, Units: units.Keeps, Summary: "magnitude", Effect: "x → |x|",
		Slopes:  number.OfMagnitude,
		Help:    "Replaces a real or complex x by its distance from zero; lastx brings it back.",
		Example: "3 j4 + mag", Shows: "5",
	},
	{
		Names: "arg ph", Unary: (*number.Context).Arg, Units: units.Phase, Summary: "phase", Effect: "x → arg(x)",
		Slopes:  number.OfPhase,
		Help:    "Replaces x by its angle in the complex plane, which is 180 degrees for a negative number.",
		Example: "1 j + ph", Shows: "45 degs",
	},
	{
		Names: "hypot len", Binary: (*number.Context).Hypot, Units: units.Alike, Summary: "length of a vector", Effect: "y x → √(x²+y²)",
		Slopes:  ofLength,
		Help:    "Gives the distance of the point (x, y) from the origin.",
		Example: "3mm 4mm hypot", Shows: "5 mm",
	},
	{
		Names: "atan2 angle", Binary: (*number.Context).Atan2, Units: units.Direction, Summary: "angle of a vector", Effect: "y x → atan2(y, x)",
		Slopes:  ofDirection,
		Help:    "Gives the direction of the point (x, y), from -180 to 180 degrees.",
		Example: "3 -3 atan2", Shows: "135 degs",
	},
	{
		Names: "rtop", Action: toPolar, Units: units.Direction, Summary: "rectangular to polar", Effect: "y x → angle length",
		Help:    "Replaces the point (x, y) by its direction and, on top, its distance.",
		Example: "4V 3V rtop `$0 at $1`", Shows: "5 V at 53.13 degs",
	},
	{
		Names: "ptor", Action: toRectangular, Units: units.TakesAngle, Summary: "polar to rectangular", Effect: "angle length → y x",
		Help:    "The inverse of rtop. Both coordinates have the units of the length.",
		Example: "30 2V ptor `$0, $1`", Shows: "1.7321 V, 1 V",
	},
	{
		Names: "phasor ∠", Traits: exec.Yields, Units: units.TakesAngle, Summary: "complex number of a magnitude and an angle", Effect: "length angle → z",
		Combine: func(m *exec.Machine, y, x units.Quantity) (units.Quantity, error) { return m.Units.Phasor(y, x) },
		Help:    "The sign stands between the two, in RPN too: 5∠30, 120V∠-120°. A bare angle is in degrees, or in radians after rads.",
		Example: "10V∠90°", Shows: "j10 V",
	},
	{
		Names: "polar", Action: showAs(true), Traits: exec.Yields | exec.Sets, Units: units.Untouched, Summary: "show complex values as magnitude and angle", Effect: "→",
		Help:    "The angle is in degrees, or in radians after rads. Raw numbers, CSV and JSON keep the real and imaginary parts.",
		Example: "3 j4 + polar", Shows: "5 ∠ 53.13°",
	},
	{
		Names: "rect", Action: showAs(false), Traits: exec.Yields | exec.Sets, Units: units.Untouched, Summary: "show complex values as real and imaginary parts", Effect: "→",
		Help: "This is how the calculator starts.", Example: "polar rect 3 j4 +", Shows: "3 + j4",
	},
}}

var (
	ofLength = number.Derivative{
		Y: func(f *formula, at point) value { return f.Mul(f.Div(at.Y, at.Result), at.D) },
		X: func(f *formula, at point) value { return f.Mul(f.Div(at.X, at.Result), at.D) },
	}
	ofDirection = number.Derivative{
		Y: func(f *formula, at point) value {
			return f.Angle(overSquare(f, f.Mul(at.X, at.D), hypot(f, at.Y, at.X)))
		},
		X: func(f *formula, at point) value {
			return f.Angle(overSquare(f, f.Mul(f.Neg(at.Y), at.D), hypot(f, at.Y, at.X)))
		},
	}
)

func showAs(polar bool) func(*exec.Machine) error {
	return func(m *exec.Machine) error {
		m.Style.Polar = polar
		return nil
	}
}

func toPolar(m *exec.Machine) error {
	if err := m.Need("rtop", 2); err != nil {
		return err
	}
	y, x := m.Stack.At(1), m.Stack.At(0)
	direction, err := m.Units.Apply(&units.Direction, "rtop", y, x, ofDirection.Carrying((*number.Context).Atan2))
	length, lengthErr := m.Units.Apply(&units.Alike, "rtop", y, x, ofLength.Carrying((*number.Context).Hypot))
	return replacePair(m, direction, length, cmp.Or(err, lengthErr))
}

func toRectangular(m *exec.Machine) error {
	if err := m.Need("ptor", 2); err != nil {
		return err
	}
	project := func(circular string) (units.Quantity, error) {
		w := m.Names.Word(circular)
		part, err := m.Units.Apply(&units.TakesAngle, "ptor", units.Quantity{}, m.Stack.At(1), w.Slopes.Carrying(number.OfX(w.Unary)))
		if err != nil {
			return part, err
		}
		return m.Units.Apply(&units.Projects, "ptor", part, m.Stack.At(0), number.OfProduct.Carrying((*number.Context).Mul))
	}
	y, yErr := project("sin")
	x, xErr := project("cos")
	return replacePair(m, y, x, cmp.Or(yErr, xErr))
}

func replacePair(m *exec.Machine, y, x units.Quantity, err error) error {
	if err == nil {
		pair := m.Stack.Top(2)
		m.LastX, pair[0], pair[1] = pair[1], y, x
	}
	return err
}
