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
		Names: "arg ph", Unary: (*number.Context).Arg, Units: units.Phase, Summary: "phase", Effect: "x → arg(x)",
		Help:    "Replaces x by its angle in the complex plane, which is 180 degrees for a negative number.",
		Example: "1 j + ph", Shows: "45 degs",
	},
	{
		Names: "hypot len", Binary: (*number.Context).Hypot, Units: units.Alike, Summary: "length of a vector", Effect: "y x → √(x²+y²)",
		Help:    "Gives the distance of the point (x, y) from the origin.",
		Example: "3mm 4mm hypot", Shows: "5 mm",
	},
	{
		Names: "atan2 angle", Binary: (*number.Context).Atan2, Units: units.Direction, Summary: "angle of a vector", Effect: "y x → atan2(y, x)",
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
}}

func toPolar(m *exec.Machine) error {
	if err := m.Need("rtop", 2); err != nil {
		return err
	}
	y, x := m.Stack.At(1), m.Stack.At(0)
	direction, err := m.Units.Apply(&units.Direction, "rtop", y, x, (*number.Context).Atan2)
	length, lengthErr := m.Units.Apply(&units.Alike, "rtop", y, x, (*number.Context).Hypot)
	return replacePair(m, direction, length, cmp.Or(err, lengthErr))
}

func toRectangular(m *exec.Machine) error {
	if err := m.Need("ptor", 2); err != nil {
		return err
	}
	project := func(circular func(*number.Context, number.Number) (number.Number, error)) (units.Quantity, error) {
		part, err := m.Units.Apply(&units.TakesAngle, "ptor", units.Quantity{}, m.Stack.At(1), func(c *number.Context, _, x number.Number) (number.Number, error) {
			return circular(c, x)
		})
		if err != nil {
			return part, err
		}
		return m.Units.Apply(&units.Projects, "ptor", part, m.Stack.At(0), (*number.Context).Mul)
	}
	y, yErr := project((*number.Context).Sin)
	x, xErr := project((*number.Context).Cos)
	return replacePair(m, y, x, cmp.Or(yErr, xErr))
}

func replacePair(m *exec.Machine, y, x units.Quantity, err error) error {
	if err == nil {
		pair := m.Stack.Top(2)
		m.LastX, pair[0], pair[1] = pair[1], y, x
	}
	return err
}
