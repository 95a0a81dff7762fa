package words

import (
	"errors"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Reference is the variable that holds the load for dBm.
const Reference = "Rref"

var decibels = exec.Family{Title: "Decibels", Words: []exec.Word{
	{
		Names: "db db20 v2db i2db", Summary: "voltage or current ratio to decibels", Effect: "x → 20·log(x)",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return toDecibels(c, x, 20) },
		Help:    "x must be positive; take mag of a complex gain first.",
		Example: "100 db", Shows: "40",
	},
	{
		Names: "adb db2v db2i", Summary: "decibels to a voltage or current ratio", Effect: "x → 10^(x/20)",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return fromDecibels(c, x, 20) },
		Help:    "The inverse of db.",
		Example: "-40 adb", Shows: "10m",
	},
	{
		Names: "db10 p2db", Summary: "power ratio to decibels", Effect: "x → 10·log(x)",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return toDecibels(c, x, 10) },
		Help:    "x must be positive.",
		Example: "100 db10", Shows: "20",
	},
	{
		Names: "adb10 db2p", Summary: "decibels to a power ratio", Effect: "x → 10^(x/10)",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return fromDecibels(c, x, 10) },
		Help:    "The inverse of db10.",
		Example: "30 adb10", Shows: "1k",
	},
	{
		Names: "vdbm v2dbm", Convert: peakVoltage.toDBm, Reads: Reference, Summary: "peak voltage to dBm", Effect: "x → 30+10·log(x²/(2·Rref))",
		Help:    "Gives the power that a sine wave of peak voltage x puts into the resistance Rref, a variable that starts at 50 Ω.",
		Example: "1V vdbm", Shows: "10",
	},
	{
		Names: "dbmv dbm2v", Convert: peakVoltage.fromDBm, Reads: Reference, Summary: "dBm to peak voltage", Effect: "x → √(2·Rref·10^((x-30)/10))",
		Help:    "The inverse of vdbm.",
		Example: "-10 dbmv", Shows: "100 mV",
	},
	{
		Names: "idbm i2dbm", Convert: peakCurrent.toDBm, Reads: Reference, Summary: "peak current to dBm", Effect: "x → 30+10·log(x²·Rref/2)",
		Help:    "Gives the power that a sine wave of peak current x puts into the resistance Rref.",
		Example: "2mA idbm", Shows: "-10",
	},
	{
		Names: "dbmi dbm2i", Convert: peakCurrent.fromDBm, Reads: Reference, Summary: "dBm to peak current", Effect: "x → √(2·10^((x-30)/10)/Rref)",
		Help:    "The inverse of idbm.",
		Example: "10 dbmi", Shows: "20 mA",
	},
}}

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
func (p peak) squareAtMilliwatt(m *exec.Machine) (number.Number, error) {
	s, f := m.Names.Symbol(Reference), m.Context.Formula()
	load := s.Value.Number
	switch {
	case !s.IsVariable() || load.IsComplex() || load.IsNegative() || load.IsZero():
		return zero, errors.New("the load " + Reference + " must be a positive resistance")
	case p == peakVoltage:
		return f.Result(f.Div(load, number.Int(500)))
	}
	return f.Result(f.Div(one, f.Mul(load, number.Int(500))))
}

func (p peak) toDBm(m *exec.Machine, x units.Quantity) (units.Quantity, error) {
	c, f := &m.Context, m.Context.Formula()
	if x.Number.IsComplex() {
		return x, number.ErrComplex
	}
	n, err := f.Result(f.Sub(f.Of(toDecibels(c, f.Of(c.Abs(x.Number)), 20)), f.Of(toDecibels(c, f.Of(p.squareAtMilliwatt(m)), 10))))
	return units.Bare(n), err
}

func (p peak) fromDBm(m *exec.Machine, x units.Quantity) (units.Quantity, error) {
	c, f := &m.Context, m.Context.Formula()
	n, err := f.Result(f.Of(c.Sqrt(f.Mul(f.Of(p.squareAtMilliwatt(m)), f.Of(fromDecibels(c, x.Number, 10))))))
	return units.Quantity{Number: n, Unit: m.Unit(string(p))}, err
}
