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
		Help:    "Replaces a real or complex x by its distance from zero; lastx brings it back.",
		Example: "3 j4 + mag", Shows: "5",
	},
	{
		Names: "arg ph", Unary: (*number.Context).Arg, Units: units.GivesAngle, Summary: "phase", Effect: "x → arg(x)",
		Help:    "Replaces x by its angle in the complex plane, which is 180 degrees for a negative number.",
		Example: "1 j + ph", Shows: "45 degs",
	},
	{
		Names: "hypot len", Binary: (*number.Context).Hypot, Units: units.Keeps, Summary: "length of a vector", Effect: "y x → √(x²+y²)",
		Help:    "Gives the distance of the point (x, y) from the origin.",
		Example: "3mm 4mm hypot", Shows: "5 mm",
	},
	{
		Names: "atan2 angle", Binary: (*number.Context).Atan2, Units: units.GivesAngle, Summary: "angle of a vector", Effect: "y x → atan2(y, x)",
		Help:    "Gives the direction of the point (x, y), from -180 to 180 degrees.",
		Example: "3 -3 atan2", Shows: "135 degs",
	},
	{
		Names: "rtop", Action: toPolar, Summary: "rectangular to polar", Effect: "y x → angle length",
		Help:    "Replaces the point (x, y) by its direction and, on top, its distance.",
		Example: "4V 3V rtop `$0 at $1`", Shows: "5 V at 53.13 degs",
	},
	{
		Names: "ptor", Action: toRectangular, Summary: "polar to rectangular", Effect: "angle length → y x",
		Help:    "The inverse of rtop. Both coordinates have the units of the length.",
		Example: "30 2V ptor `$0, $1`", Shows: "1.7321 V, 1 V",
	},
}}

func toPolar(m *exec.Machine) error {
	if err := m.Need("rtop", 2); err != nil {
		return err
	}
	y := m.Stack.At(1)
	x, err := m.Units.Align(m.Stack.At(0), y.Unit, units.Amounts)
	if err != nil {
		return err
	}
	direction, err := m.Context.Atan2(y.Number, x.Number)
	length, lengthErr := m.Context.Hypot(y.Number, x.Number)
	return replacePair(m,
		units.Quantity{Number: direction, Unit: m.Units.Result(&units.GivesAngle, nil, nil)},
		units.Quantity{Number: length, Unit: m.Units.Result(&units.Keeps, y.Unit, x.Unit)}, cmp.Or(err, lengthErr))
}

func toRectangular(m *exec.Machine) error {
	if err := m.Need("ptor", 2); err != nil {
		return err
	}
	length := m.Stack.At(0)
	sin, cos, err := m.Context.SinCos(m.Stack.At(1).Number)
	y, yErr := m.Context.Mul(length.Number, sin)
	x, xErr := m.Context.Mul(length.Number, cos)
	return replacePair(m, units.Quantity{Number: y, Unit: length.Unit}, units.Quantity{Number: x, Unit: length.Unit}, cmp.Or(err, yErr, xErr))
}

func replacePair(m *exec.Machine, y, x units.Quantity, err error) error {
	if err == nil {
		pair := m.Stack.Top(2)
		m.LastX, pair[0], pair[1] = pair[1], y, x
	}
	return err
}
