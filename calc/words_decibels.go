package calc

import (
	"errors"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// referenceName is the variable that holds the load for dBm.
const referenceName = "Rref"

var decibelWords = []word{
	{
		ec: "db db20 v2db i2db", summary: "voltage or current ratio to decibels", effect: "x → 20·log(x)",
		unary:   func(c *number.Context, x number.Number) (number.Number, error) { return toDecibels(c, x, 20) },
		help:    "x must be positive; take mag of a complex gain first.",
		example: example{"100 db", "40"},
	},
	{
		ec: "adb db2v db2i", summary: "decibels to a voltage or current ratio", effect: "x → 10^(x/20)",
		unary:   func(c *number.Context, x number.Number) (number.Number, error) { return fromDecibels(c, x, 20) },
		help:    "The inverse of db.",
		example: example{"-40 adb", "10m"},
	},
	{
		ec: "db10 p2db", summary: "power ratio to decibels", effect: "x → 10·log(x)",
		unary:   func(c *number.Context, x number.Number) (number.Number, error) { return toDecibels(c, x, 10) },
		help:    "x must be positive.",
		example: example{"100 db10", "20"},
	},
	{
		ec: "adb10 db2p", summary: "decibels to a power ratio", effect: "x → 10^(x/10)",
		unary:   func(c *number.Context, x number.Number) (number.Number, error) { return fromDecibels(c, x, 10) },
		help:    "The inverse of db10.",
		example: example{"30 adb10", "1k"},
	},
	{
		ec: "vdbm v2dbm", convert: peakVoltage.toDBm, traits: usesReference, summary: "peak voltage to dBm", effect: "x → 30+10·log(x²/(2·Rref))",
		help:    "Gives the power that a sine wave of peak voltage x puts into the resistance Rref, a variable that starts at 50 Ω.",
		example: example{"1V vdbm", "10"},
	},
	{
		ec: "dbmv dbm2v", convert: peakVoltage.fromDBm, traits: usesReference, summary: "dBm to peak voltage", effect: "x → √(2·Rref·10^((x-30)/10))",
		help:    "The inverse of vdbm.",
		example: example{"-10 dbmv", "100 mV"},
	},
	{
		ec: "idbm i2dbm", convert: peakCurrent.toDBm, traits: usesReference, summary: "peak current to dBm", effect: "x → 30+10·log(x²·Rref/2)",
		help:    "Gives the power that a sine wave of peak current x puts into the resistance Rref.",
		example: example{"2mA idbm", "-10"},
	},
	{
		ec: "dbmi dbm2i", convert: peakCurrent.fromDBm, traits: usesReference, summary: "dBm to peak current", effect: "x → √(2·10^((x-30)/10)/Rref)",
		help:    "The inverse of idbm.",
		example: example{"10 dbmi", "20 mA"},
	},
}

func toDecibels(c *number.Context, x number.Number, perDecade int64) (number.Number, error) {
	f := c.Formula()
	return f.Result(f.Mul(number.Int(perDecade), f.Of(c.Log10(x))))
}

func fromDecibels(c *number.Context, x number.Number, perDecade int64) (number.Number, error) {
	f := c.Formula()
	ten, per := number.Int(10), number.Int(perDecade)
	// Whole decades come out exactly; the power would magnify the rounding of one large quotient.
	rest := f.Of(c.Remainder(x, per))
	return f.Result(f.Mul(f.Of(c.Pow(ten, f.Div(f.Sub(x, rest), per))), f.Of(c.Pow(ten, f.Div(rest, per)))))
}

// A peak is the amplitude of a sine wave, named by its unit.
type peak string

const (
	peakVoltage peak = "V"
	peakCurrent peak = "A"
)

// squareAtMilliwatt returns the square of the peak that puts 1 mW into Rref.
func (p peak) squareAtMilliwatt(m *Machine) (number.Number, error) {
	s, f := m.symbols[referenceName], m.context.Formula()
	load := s.value.Number
	switch {
	case !s.variable || load.IsComplex() || load.IsNegative() || load.IsZero():
		return zero, errors.New("the load " + referenceName + " must be a positive resistance")
	case p == peakVoltage:
		return f.Result(f.Div(load, number.Int(500)))
	}
	return f.Result(f.Div(one, f.Mul(load, number.Int(500))))
}

func (p peak) toDBm(m *Machine, x units.Quantity) (units.Quantity, error) {
	c, f := &m.context, m.context.Formula()
	if x.Number.IsComplex() {
		return x, number.ErrComplex
	}
	n, err := f.Result(f.Sub(f.Of(toDecibels(c, f.Of(c.Abs(x.Number)), 20)), f.Of(toDecibels(c, f.Of(p.squareAtMilliwatt(m)), 10))))
	return bare(n), err
}

func (p peak) fromDBm(m *Machine, x units.Quantity) (units.Quantity, error) {
	c, f := &m.context, m.context.Formula()
	n, err := f.Result(f.Of(c.Sqrt(f.Mul(f.Of(p.squareAtMilliwatt(m)), f.Of(fromDecibels(c, x.Number, 10))))))
	return units.Quantity{Number: n, Unit: m.unit(string(p))}, err
}
