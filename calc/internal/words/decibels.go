package words

import (
	"errors"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// LoadVariable is the variable that holds the load for dBm.
const LoadVariable = "Rref"

var decibels = exec.Family{Title: "Decibels", Words: []exec.Word{
	{
		Names: "db db20 v2db i2db", Units: units.Mapping(":dB V:dBV"), Summary: "voltage or current ratio to decibels", StackEffect: "x → 20·log(x)",
		Unary:      func(c *number.Context, x number.Number) (number.Number, error) { return c.ToDecibels(x, 20) },
		Derivative: ofLogarithm(10, 20),
		Help:       "x must be positive; take mag of a complex gain first.",
		Example:    "100 db", Output: "40",
	},
	{
		Names: "adb db2v db2i", Units: units.Mapping("dB: dBV:V"), Summary: "decibels to a voltage or current ratio", StackEffect: "x → 10^(x/20)",
		Unary:      func(c *number.Context, x number.Number) (number.Number, error) { return c.FromDecibels(x, 20) },
		Derivative: ofPower(10, 20),
		Help:       "The inverse of db. x may be complex.",
		Example:    "-40 adb", Output: "10m",
	},
	{
		Names: "db10 p2db", Units: units.Mapping(":dB W:dBW"), Summary: "power ratio to decibels", StackEffect: "x → 10·log(x)",
		Unary:      func(c *number.Context, x number.Number) (number.Number, error) { return c.ToDecibels(x, 10) },
		Derivative: ofLogarithm(10, 10),
		Help:       "x must be positive.",
		Example:    "100 db10", Output: "20",
	},
	{
		Names: "adb10 db2p", Units: units.Mapping("dB: dBW:W"), Summary: "decibels to a power ratio", StackEffect: "x → 10^(x/10)",
		Unary:      func(c *number.Context, x number.Number) (number.Number, error) { return c.FromDecibels(x, 10) },
		Derivative: ofPower(10, 10),
		Help:       "The inverse of db10. x may be complex.",
		Example:    "30 adb10", Output: "1k",
	},
	{
		Names: "vdbm v2dbm", UnaryQuantity: peakVoltage.toDBm, ReadsVariable: LoadVariable, Units: units.Mapping("V:dBm"), Summary: "peak voltage to dBm", StackEffect: "x → 30+10·log(x²/(2·Rref))",
		Help:    "Gives the power that a sine wave of peak voltage x puts into the resistance Rref, a variable that starts at 50 Ω.",
		Example: "1V vdbm", Output: "10",
	},
	{
		Names: "dbmv dbm2v", UnaryQuantity: peakVoltage.fromDBm, ReadsVariable: LoadVariable, Units: units.Mapping("dBm:V").Shown(), Summary: "dBm to peak voltage", StackEffect: "x → √(2·Rref·10^((x-30)/10))",
		Help:    "The inverse of vdbm.",
		Example: "-10 dbmv", Output: "100 mV",
	},
	{
		Names: "idbm i2dbm", UnaryQuantity: peakCurrent.toDBm, ReadsVariable: LoadVariable, Units: units.Mapping("A:dBm"), Summary: "peak current to dBm", StackEffect: "x → 30+10·log(x²·Rref/2)",
		Help:    "Gives the power that a sine wave of peak current x puts into the resistance Rref.",
		Example: "2mA idbm", Output: "-10",
	},
	{
		Names: "dbmi dbm2i", UnaryQuantity: peakCurrent.fromDBm, ReadsVariable: LoadVariable, Units: units.Mapping("dBm:A").Shown(), Summary: "dBm to peak current", StackEffect: "x → √(2·10^((x-30)/10)/Rref)",
		Help:    "The inverse of idbm.",
		Example: "10 dbmi", Output: "20 mA",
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
	s := m.Names.Symbol(LoadVariable)
	ohms := s.Value.Number
	if s.Value.Unit.Shown() != nil || m.Units.Mode == units.Strict {
		if aligned, err := m.Units.Align(s.Value, m.Unit("Ω")); err == nil {
			ohms = aligned.Number
		}
	}
	if !s.IsVariable() || ohms.IsComplex() || ohms.IsNegative() || ohms.Nominal().IsZero() {
		return zero, errors.New("the load " + LoadVariable + " must be a positive resistance")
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
		return f.Div(at.Delta, at.Y)
	}
	return f.Neg(f.Div(at.Delta, at.Y))
}

// intoLoad applies a function of the load and x.
func intoLoad(m *exec.Machine, rule *units.Rule, x units.Quantity, function number.Function, slopes *number.Derivative) (units.Quantity, error) {
	return m.Units.Apply(rule, "dBm", units.Quantity{}, x, func(c *number.Context, _, x value) (value, error) {
		ohms, err := load(m)
		if err != nil {
			return x, err
		}
		return c.Propagate(function, slopes, ohms, x)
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
		return f.Result(f.Sub(f.Check(c.ToDecibels(f.Check(c.Abs(x)), 20)), f.Check(c.ToDecibels(p.squareAtMilliwatt(&f, ohms), 10))))
	}, &slopes)
}

func (p peak) fromDBm(m *exec.Machine, rule *units.Rule, x units.Quantity) (units.Quantity, error) {
	slopes := ofPower(10, 20)
	slopes.Y = func(f *formula, at point) value { return f.Div(f.Mul(at.Result, p.byLoad(f, at)), number.Int(2)) }
	return intoLoad(m, rule, x, func(c *number.Context, ohms, x value) (value, error) {
		f := c.Formula()
		return f.Result(f.Check(c.Sqrt(f.Mul(p.squareAtMilliwatt(&f, ohms), f.Check(c.FromDecibels(x, 10))))))
	}, &slopes)
}
