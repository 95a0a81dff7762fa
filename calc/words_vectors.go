package calc

import (
	"cmp"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var vectorWords = []word{
	{
		ec: "abs mag", rca: "abs", unary: (*number.Context).Abs, units: keepsUnits, summary: "magnitude", effect: "x → |x|",
		help:    "Replaces a real or complex x by its distance from zero; lastx brings it back.",
		example: example{"3 j4 + mag", "5"},
	},
	{
		ec: "arg ph", unary: (*number.Context).Arg, units: givesAngle, summary: "phase", effect: "x → arg(x)",
		help:    "Replaces x by its angle in the complex plane, which is 180 degrees for a negative number.",
		example: example{"1 j + ph", "45 degs"},
	},
	{
		ec: "hypot len", binary: (*number.Context).Hypot, units: keepsUnits, summary: "length of a vector", effect: "y x → √(x²+y²)",
		help:    "Gives the distance of the point (x, y) from the origin.",
		example: example{"3mm 4mm hypot", "5 mm"},
	},
	{
		ec: "atan2 angle", rca: "atan2", binary: (*number.Context).Atan2, units: givesAngle, summary: "angle of a vector", effect: "y x → atan2(y, x)",
		help:    "Gives the direction of the point (x, y), from -180 to 180 degrees.",
		example: example{"3 -3 atan2", "135 degs"},
	},
	{
		ec: "rtop", action: toPolar, summary: "rectangular to polar", effect: "y x → angle length",
		help:    "Replaces the point (x, y) by its direction and, on top, its distance.",
		example: example{"4V 3V rtop `$0 at $1`", "5 V at 53.13 degs"},
	},
	{
		ec: "ptor", action: toRectangular, summary: "polar to rectangular", effect: "angle length → y x",
		help:    "The inverse of rtop. Both coordinates have the units of the length.",
		example: example{"30 2V ptor `$0, $1`", "1.7321 V, 1 V"},
	},
}

func toPolar(m *Machine) error {
	if err := m.need("rtop", 2); err != nil {
		return err
	}
	y := m.stack.At(1)
	x, err := m.align(m.stack.At(0), y.Unit, amounts)
	if err != nil {
		return err
	}
	direction, err := m.context.Atan2(y.Number, x.Number)
	length, lengthErr := m.context.Hypot(y.Number, x.Number)
	return m.replacePair(
		units.Quantity{Number: direction, Unit: m.resultUnit(&givesAngle, nil, nil)},
		units.Quantity{Number: length, Unit: m.resultUnit(&keepsUnits, y.Unit, x.Unit)}, cmp.Or(err, lengthErr))
}

func toRectangular(m *Machine) error {
	if err := m.need("ptor", 2); err != nil {
		return err
	}
	length := m.stack.At(0)
	sin, cos, err := m.context.SinCos(m.stack.At(1).Number)
	y, yErr := m.context.Mul(length.Number, sin)
	x, xErr := m.context.Mul(length.Number, cos)
	return m.replacePair(units.Quantity{Number: y, Unit: length.Unit}, units.Quantity{Number: x, Unit: length.Unit}, cmp.Or(err, yErr, xErr))
}

func (m *Machine) replacePair(y, x units.Quantity, err error) error {
	if err == nil {
		m.lastX = m.stack.At(0)
		m.stack.Set(1, y)
		m.stack.Set(0, x)
	}
	return err
}
