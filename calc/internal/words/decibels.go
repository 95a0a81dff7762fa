package words

import (
	"errors"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// LoadVariable names the variable that holds the load resistance for conversions to and from dBm.
const LoadVariable = "Rref"

var decibels = exec.Family{Title: "Decibels", Words: []exec.Word{
	{
		Names:       "db db20 v2db i2db",
		Summary:     "voltage or current ratio to decibels",
		StackEffect: "x → 20·log(x)",
		Unary:       amplitudeToDecibels,
		Units:       units.Mapping(":dB V:dBV"),
		Derivative:  number.Derivative{X: decibelSlope},
		Help:        "x must be positive or complex. A complex x gives the decibels of its magnitude.",
		Example:     "100 db",
		Output:      "40",
	},
	{
		Names:       "adb db2v db2i",
		Summary:     "decibels to a voltage or current ratio",
		StackEffect: "x → 10^(x/20)",
		Unary:       decibelsToAmplitude,
		Units:       units.Mapping("dB: dBV:V"),
		Derivative:  powerDerivative(10, 20),
		Help:        "The inverse of db. x may be complex.",
		Example:     "-40 adb",
		Output:      "10m",
	},
	{
		Names:       "db10 p2db",
		Summary:     "power ratio to decibels",
		StackEffect: "x → 10·log(x)",
		Unary:       powerToDecibels,
		Units:       units.Mapping(":dB W:dBW"),
		Derivative:  logDerivative(10, 10),
		Help:        "x must be positive.",
		Example:     "100 db10",
		Output:      "20",
	},
	{
		Names:       "adb10 db2p",
		Summary:     "decibels to a power ratio",
		StackEffect: "x → 10^(x/10)",
		Unary:       decibelsToPower,
		Units:       units.Mapping("dB: dBW:W"),
		Derivative:  powerDerivative(10, 10),
		Help:        "The inverse of db10. x may be complex.",
		Example:     "30 adb10",
		Output:      "1k",
	},
	{
		Names:         "vdbm v2dbm",
		Summary:       "peak voltage to dBm",
		StackEffect:   "x → 30+10·log(x²/(2·Rref))",
		UnaryQuantity: peakVoltage.toDBm,
		ReadsVariable: LoadVariable,
		Units:         units.Mapping("V:dBm"),
		Help: "Gives the power that a sine wave of peak voltage x puts into the resistance Rref, " +
			"a variable that starts at 50 Ω.",
		Example: "1V vdbm",
		Output:  "10",
	},
	{
		Names:         "dbmv dbm2v",
		Summary:       "dBm to peak voltage",
		StackEffect:   "x → √(2·Rref·10^((x-30)/10))",
		UnaryQuantity: peakVoltage.fromDBm,
		ReadsVariable: LoadVariable,
		Units:         units.Mapping("dBm:V").Shown(),
		Help:          "The inverse of vdbm.",
		Example:       "-10 dbmv",
		Output:        "100 mV",
	},
	{
		Names:         "idbm i2dbm",
		Summary:       "peak current to dBm",
		StackEffect:   "x → 30+10·log(x²·Rref/2)",
		UnaryQuantity: peakCurrent.toDBm,
		ReadsVariable: LoadVariable,
		Units:         units.Mapping("A:dBm"),
		Help:          "Gives the power that a sine wave of peak current x puts into the resistance Rref.",
		Example:       "2mA idbm",
		Output:        "-10",
	},
	{
		Names:         "dbmi dbm2i",
		Summary:       "dBm to peak current",
		StackEffect:   "x → √(2·10^((x-30)/10)/Rref)",
		UnaryQuantity: peakCurrent.fromDBm,
		ReadsVariable: LoadVariable,
		Units:         units.Mapping("dBm:A").Shown(),
		Help:          "The inverse of idbm.",
		Example:       "10 dbmi",
		Output:        "20 mA",
	},
}}

func amplitudeToDecibels(c *number.Context, x value) (value, error) {
	f := c.Formula()
	if x.IsComplex() {
		x = f.Check(c.Abs(x))
	}
	return f.Result(f.Check(c.ToDecibels(x, 20)))
}

// decibelSlope takes the real part, since a change of phase leaves the magnitude as it is.
func decibelSlope(f *formula, at point) value { return logDerivative(10, 20).X(f, at).Real() }

func decibelsToAmplitude(c *number.Context, x value) (value, error) { return c.FromDecibels(x, 20) }

func powerToDecibels(c *number.Context, x value) (value, error) { return c.ToDecibels(x, 10) }

func decibelsToPower(c *number.Context, x value) (value, error) { return c.FromDecibels(x, 10) }

// A peakKind says whether the amplitude of a sine wave is a voltage or a current.
type peakKind string

const (
	peakVoltage peakKind = "V"
	peakCurrent peakKind = "A"
)

// toDBm returns the power that a sine wave of amplitude x puts into the load.
func (p peakKind) toDBm(m *exec.Machine, rule *units.Rule, x units.Quantity) (units.Quantity, error) {
	derivative := logDerivative(10, 20)
	derivative.Y = func(f *formula, at point) value {
		return f.Div(f.Mul(number.Int(-10), p.relativeLoadEffect(f, at)), ln(f, number.Int(10)))
	}
	convert := func(c *number.Context, ohms, x value) (value, error) {
		if x.IsComplex() {
			return x, number.ErrComplex
		}
		f := c.Formula()
		level := f.Check(c.ToDecibels(f.Check(c.Abs(x)), 20))
		reference := f.Check(c.ToDecibels(p.squareAtMilliwatt(&f, ohms), 10))
		return f.Result(f.Sub(level, reference))
	}
	return applyWithLoad(m, rule, x, convert, &derivative)
}

// fromDBm is the inverse of toDBm.
func (p peakKind) fromDBm(m *exec.Machine, rule *units.Rule, x units.Quantity) (units.Quantity, error) {
	derivative := powerDerivative(10, 20)
	derivative.Y = func(f *formula, at point) value {
		return f.Div(f.Mul(at.Result, p.relativeLoadEffect(f, at)), number.Int(2))
	}
	convert := func(c *number.Context, ohms, x value) (value, error) {
		f := c.Formula()
		peakSquared := f.Mul(p.squareAtMilliwatt(&f, ohms), f.Check(c.FromDecibels(x, 10)))
		return f.Result(f.Check(c.Sqrt(peakSquared)))
	}
	return applyWithLoad(m, rule, x, convert, &derivative)
}

// squareAtMilliwatt returns the square of the amplitude that puts 1 mW into a load.
func (p peakKind) squareAtMilliwatt(f *formula, ohms value) value {
	if p == peakVoltage {
		return f.Div(ohms, number.Int(500))
	}
	return f.Div(one, f.Mul(ohms, number.Int(500)))
}

// relativeLoadEffect returns the relative change of squareAtMilliwatt when the load at.Y changes by at.Delta.
func (p peakKind) relativeLoadEffect(f *formula, at point) value {
	if p == peakVoltage {
		return f.Div(at.Delta, at.Y)
	}
	return f.Neg(f.Div(at.Delta, at.Y))
}

// applyWithLoad applies a function whose y is the load resistance. It propagates the tolerances of the load and of x.
func applyWithLoad(
	m *exec.Machine, rule *units.Rule, x units.Quantity, function number.Function, derivative *number.Derivative,
) (units.Quantity, error) {
	return m.Units.Apply(rule, "dBm", units.Quantity{}, x, func(c *number.Context, _, x value) (value, error) {
		ohms, err := loadResistance(m)
		if err != nil {
			return x, err
		}
		return c.Propagate(function, derivative, ohms, x)
	})
}

// loadResistance returns the value of LoadVariable in ohms.
func loadResistance(m *exec.Machine) (value, error) {
	load := m.Names.Symbol(LoadVariable)
	ohms := load.Value.Number
	if err := exec.RequireSingle(LoadVariable, load.Value); err != nil {
		return zero, err
	}
	if load.Value.Unit.Shown() != nil || m.Units.Mode == units.Strict {
		if aligned, err := m.Units.Align(load.Value, m.Unit("Ω")); err == nil {
			ohms = aligned.Number
		}
	}
	if !load.IsVariable() || ohms.IsComplex() || ohms.IsNegative() || ohms.Nominal().IsZero() {
		return zero, errors.New("the load " + LoadVariable + " must be a positive resistance")
	}
	return ohms, nil
}
