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
		Names: "abs mag", Unary: (*number.Context).Abs, Units: units.SameUnits, Summary: "magnitude", StackEffect: "x → |x|",
		Derivative: number.AbsDerivative,
		Help:       "Replaces a real or complex x by its distance from zero; lastx brings it back.",
		Example:    "3 j4 + mag", Output: "5",
	},
	{
		Names: "arg ph", Unary: (*number.Context).Arg, Units: units.Phase, Summary: "phase", StackEffect: "x → arg(x)",
		Derivative: number.ArgDerivative,
		Help:       "Replaces x by its angle in the complex plane, which is 180 degrees for a negative number.",
		Example:    "1 j + ph", Output: "45 degs",
	},
	{
		Names: "hypot len", Binary: (*number.Context).Hypot, Units: units.SameKind, Summary: "length of a vector", StackEffect: "y x → √(x²+y²)",
		Derivative: ofLength,
		Help:       "Gives the distance of the point (x, y) from the origin.",
		Example:    "3mm 4mm hypot", Output: "5 mm",
	},
	{
		Names: "atan2 angle", Binary: (*number.Context).Atan2, Units: units.AngleOfPair, Summary: "angle of a vector", StackEffect: "y x → atan2(y, x)",
		Derivative: ofDirection,
		Help:       "Gives the direction of the point (x, y), from -180 to 180 degrees.",
		Example:    "3 -3 atan2", Output: "135 degs",
	},
	{
		Names: "rtop", Action: toPolar, Units: units.AngleOfPair, Summary: "rectangular to polar", StackEffect: "y x → angle length",
		Help:    "Replaces the point (x, y) by its direction and, on top, its distance.",
		Example: "4V 3V rtop `$0 at $1`", Output: "5 V at 53.13 degs",
	},
	{
		Names: "ptor", Action: toRectangular, Units: units.TakesAngle, Summary: "polar to rectangular", StackEffect: "angle length → y x",
		Help:    "The inverse of rtop. Both coordinates have the units of the length.",
		Example: "30 2V ptor `$0, $1`", Output: "1.7321 V, 1 V",
	},
	{
		Names: "phasor ∠", Traits: exec.Shadowable, Units: units.TakesAngle, Summary: "complex number of a magnitude and an angle", StackEffect: "length angle → z",
		BinaryQuantity: func(m *exec.Machine, y, x units.Quantity) (units.Quantity, error) { return m.Units.Phasor(y, x) },
		Help:           "The sign stands between the two, in RPN too: 5∠30, 120V∠-120°. A bare angle is in degrees, or in radians after rads.",
		Example:        "10V∠90°", Output: "j10 V",
	},
	{
		Names: "polar", Action: showAs(true), Traits: exec.Shadowable | exec.SetsMode, Units: units.NoEffect, Summary: "show complex values as magnitude and angle", StackEffect: "→",
		Help:    "The angle is in degrees, or in radians after rads. Raw numbers, CSV and JSON keep the real and imaginary parts.",
		Example: "3 j4 + polar", Output: "5 ∠ 53.13°",
	},
	{
		Names: "rect", Action: showAs(false), Traits: exec.Shadowable | exec.SetsMode, Units: units.NoEffect, Summary: "show complex values as real and imaginary parts", StackEffect: "→",
		Help: "This is how the calculator starts.", Example: "polar rect 3 j4 +", Output: "3 + j4",
	},
}}

var (
	ofLength = number.Derivative{
		Y: func(f *formula, at point) value { return f.Mul(f.Div(at.Y, at.Result), at.Delta) },
		X: func(f *formula, at point) value { return f.Mul(f.Div(at.X, at.Result), at.Delta) },
	}
	ofDirection = number.Derivative{
		Y: func(f *formula, at point) value {
			return f.Angle(overSquare(f, f.Mul(at.X, at.Delta), hypot(f, at.Y, at.X)))
		},
		X: func(f *formula, at point) value {
			return f.Angle(overSquare(f, f.Mul(f.Neg(at.Y), at.Delta), hypot(f, at.Y, at.X)))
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
	if err := m.RequireOperands("rtop", 2); err != nil {
		return err
	}
	y, x := m.Stack.At(1), m.Stack.At(0)
	direction, err := m.Units.Apply(&units.AngleOfPair, "rtop", y, x, ofDirection.Propagating((*number.Context).Atan2))
	length, lengthErr := m.Units.Apply(&units.SameKind, "rtop", y, x, ofLength.Propagating((*number.Context).Hypot))
	return replacePair(m, direction, length, cmp.Or(err, lengthErr))
}

func toRectangular(m *exec.Machine) error {
	if err := m.RequireOperands("ptor", 2); err != nil {
		return err
	}
	project := func(circular string) (units.Quantity, error) {
		w := m.Names.Word(circular)
		part, err := m.Units.Apply(&units.TakesAngle, "ptor", units.Quantity{}, m.Stack.At(1), w.Derivative.Propagating(number.FromUnary(w.Unary)))
		if err != nil {
			return part, err
		}
		return m.Units.Apply(&units.Projection, "ptor", part, m.Stack.At(0), number.MulDerivative.Propagating((*number.Context).Mul))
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
