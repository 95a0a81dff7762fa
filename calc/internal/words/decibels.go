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
		Names: "db db20 v2db i2db", Units: units.Maps(":dB V:dBV"), Summary: "voltage or current ratio to decibels", Effect: "x → 20·log(x)",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.ToDecibels(x, 20) },
		Slopes:  ofLogarithm(10, 20),
		Help:    "x must be positive; take mag of a complex gain first.",
		Example: "100 db", Shows: "40",
	},
	{
		Names: "adb db2v db2i", Units: units.Maps("dB: dBV:V"), Summary: "decibels to a voltage or current ratio", Effect: "x → 10^(x/20)",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.FromDecibels(x, 20) },
		Slopes:  ofPower(10, 20),
		Help:    "The inverse of db. x may be complex.",
		Example: "-40 adb", Shows: "10m",
	},
	{
		Names: "db10 p2db", Units: units.Maps(":dB W:dBW"), Summary: "power ratio to decibels", Effect: "x → 10·log(x)",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.ToDecibels(x, 10) },
		Slopes:  ofLogarithm(10, 10),
		Help:    "x must be positive.",
		Example: "100 db10", Shows: "20",
	},
	{
		Names: "adb10 db2p", Units: units.Maps("dB: dBW:W"), Summary: "decibels to a power ratio", Effect: "x → 10^(x/10)",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return c.FromDecibels(x, 10) },
		Slopes:  ofPower(10, 10),
		Help:    "The inverse of db10. x may be complex.",
		Example: "30 adb10", Shows: "1k",
	},
	{
		Names: "vdbm v2dbm", Convert: peakVoltage.toDBm, Reads: Reference, Units: units.Maps("V:dBm"), Summary: "peak voltage to dBm", Effect: "x → 30+10·log(x²/(2·Rref))",
		Help:    "Gives the power that a sine wave of peak voltage x puts into the resistance Rref, a variable that starts at 50 Ω.",
		Example: "1V vdbm", Shows: "10",
	},
	{
		Names: "dbmv dbm2v", Convert: peakVoltage.fromDBm, Reads: Reference, Units: units.Maps("dBm:V").Shown(), Summary: "dBm to peak voltage", Effect: "x → √(2·Rref·10^((x-30)/10))",
		Help:    "The inverse of vdbm.",
		Example: "-10 dbmv", Shows: "100 mV",
	},
	{
		Names: "idbm i2dbm", Convert: peakCurrent.toDBm, Reads: Reference, Units: units.Maps("A:dBm"), Summary: "peak current to dBm", Effect: "x → 30+10·log(x²·Rref/2)",
		Help:    "Gives the power that a sine wave of peak current x puts into the resistance Rref.",
		Example: "2mA idbm", Shows: "-10",
	},
	{
		Names: "dbmi dbm2i", Convert: peakCurrent.fromDBm, Reads: Reference, Units: units.Maps("dBm:A").Shown(), Summary: "dBm to peak current", Effect: "x → √(2·10^((x-30)/10)/Rref)",
		Help:    "The inverse of idbm.",
		Example: "10 dbmi", Shows: "20 mA",
	},
}}

// A peak is the amplitude of a sine wave, named by its unit.
type peak string

const (
	peakVoltage peak = "V"
	peakCurrent peak = "A"
)

// load returns Rref in ohms.
func load(m *exec.Machine) (value, error) {
	s := m.Names.Symbol(Reference)
	ohms := s.Value.Number
	if s.Value.Unit.Shown() != nil || m.Units.Mode == units.Strict {
		if aligned, err := m.Units.Align(s.Value, m.Unit("Ω")); err == nil {
			ohms = aligned.Number
		}
	}
	if !s.IsVariable() || ohms.IsComplex() || ohms.IsNegative() || ohms.Nominal().IsZero() {
		return zero, errors.New("the load " + Reference + " must be a positive resistance")
	}
	return ohms, nil
}

// squareAtMilliwatt returns the square of the peak that puts 1 mW into a load.
func (p peak) squareAtMilliwatt(f *formula, ohms value) value {
	if p == peakVoltage {
		return f.Div(ohms, number.Int(500))
	}
	return f.Div(one, f.Mul(ohms, number.Int(500)))
}

// byLoad returns the share by which that square changes with the load, which is the Y of a point.
func (p peak) byLoad(f *formula, at point) value {
	if p == peakVoltage {
		return f.Div(at.D, at.Y)
	}
	return f.Neg(f.Div(at.D, at.Y))
}

// intoLoad applies a function of the load and x.
func intoLoad(m *exec.Machine, rule *units.Rule, x units.Quantity, function number.Function, slopes *number.Derivative) (units.Quantity, error) {
	return m.Units.Apply(rule, "dBm", units.Quantity{}, x, func(c *number.Context, _, x value) (value, error) {
		ohms, err := load(m)
		if err != nil {
			return x, err
		}
		return c.Carry(function, slopes, ohms, x)
	})
}

func (p peak) toDBm(m *exec.Machine, rule *units.Rule, x units.Quantity) (units.Quantity, error) {
	slopes := ofLogarithm(10, 20)
	slopes.Y = func(f *formula, at point) value {
		return f.Div(f.Mul(number.Int(-10), p.byLoad(f, at)), ln(f, number.Int(10)))
	}
	return intoLoad(m, rule, x, func(c *number.Context, ohms, x value) (value, error) {
		if x.IsComplex() {
			return x, number.ErrComplex
		}
		f := c.Formula()
		return f.Result(f.Sub(f.Of(c.ToDecibels(f.Of(c.Abs(x)), 20)), f.Of(c.ToDecibels(p.squareAtMilliwatt(&f, ohms), 10))))
	}, &slopes)
}

func (p peak) fromDBm(m *exec.Machine, rule *units.Rule, x units.Quantity) (units.Quantity, error) {
	slopes := ofPower(10, 20)
	slopes.Y = func(f *formula, at point) value { return f.Div(f.Mul(at.Result, p.byLoad(f, at)), number.Int(2)) }
	return intoLoad(m, rule, x, func(c *number.Context, ohms, x value) (value, error) {
		f := c.Formula()
		return f.Result(f.Of(c.Sqrt(f.Mul(p.squareAtMilliwatt(&f, ohms), f.Of(c.FromDecibels(x, 10))))))
	}, &slopes)
}
