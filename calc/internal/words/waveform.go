package words

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"ec/calc/internal/exec"
	"ec/calc/internal/list"
	"ec/calc/internal/measure"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/floatmath"
)

// This file joins the measuring words to package measure. It turns their operands into float64 values in the units
// of a list, and gives their results units.

// A signal is a list that is being measured, as float64 values in the units that strict mode has for it.
type signal struct {
	measure.Waveform           // Y holds the real parts
	im               []float64 // nil if the list is real

	call         *exec.Call
	source       *list.List
	xUnit, yUnit *units.Unit
	isReversed   bool // the list's axis falls, and X and Y are in the opposite order
}

const float64Warning = "measurements are computed to 16 digits, whatever the precision"

// floatsOf returns the first operand, a list, as strict mode has it, and its values. im is nil if they are real.
func floatsOf(c *exec.Call) (l *list.List, re, im []float64, err error) {
	l, err = c.StrictList(c.List(0))
	switch {
	case err != nil:
		return nil, nil, nil, err
	case l.Len() == 0:
		return nil, nil, nil, exec.ErrEmptyList
	case l.HasTolerance():
		return nil, nil, nil, number.ErrNoDerivative
	}
	if c.Context.Digits() > 16 {
		c.Context.Warning = float64Warning
	}
	re, im = l.Floats()
	if !l.IsCompact() && slices.ContainsFunc(re, isInfinite) {
		return nil, nil, nil, number.ErrOverflow
	}
	return l, re, im, c.CountElements(l.Len(), 2)
}

func isInfinite(f float64) bool { return math.IsInf(f, 0) }

// realsOf is floatsOf for a list that must be real.
func realsOf(c *exec.Call) (*list.List, []float64, error) {
	l, re, im, err := floatsOf(c)
	if im != nil {
		return nil, nil, errComplexList
	}
	return l, re, err
}

var errComplexList = errors.New("the list must be real: take its mag, ph, re or im first")

// complexSamplesOf returns the points of the first operand, in the list's own order, so X may run any way.
func complexSamplesOf(c *exec.Call) (signal, error) {
	l, re, im, err := floatsOf(c)
	if err != nil {
		return signal{}, err
	}
	s := signal{Waveform: measure.Waveform{Y: re}, im: im, call: c, source: l, yUnit: l.Unit()}
	if l.Axis != nil {
		s.X, _ = l.Axis.Values.Floats()
		s.xUnit = l.Axis.Values.Unit()
		return s, nil
	}
	if err := c.Memory.ReserveFloats(int64(l.Len())); err != nil {
		return signal{}, err
	}
	s.X = make([]float64, l.Len())
	for i := range s.X {
		s.X[i] = float64(i + 1)
	}
	return s, nil
}

// samplesOf is complexSamplesOf for a list that must be real.
func samplesOf(c *exec.Call) (signal, error) { return requireReal(complexSamplesOf(c)) }

// complexWaveformOf returns the first operand with an X that never falls. It reverses a falling axis.
func complexWaveformOf(c *exec.Call) (signal, error) {
	s, err := complexSamplesOf(c)
	if err != nil {
		return s, err
	}
	falls, turn, err := measure.Falls(s.X)
	if err != nil {
		return s, fmt.Errorf("%w at element %d, to %s: measure each run on its own with --group, "+
			"or choose another axis with --x", err, turn+1, s.formatX(s.X[turn]))
	}
	if falls {
		if err := c.Memory.ReserveFloats(int64(2*len(s.X) + len(s.im))); err != nil {
			return s, err
		}
		s.X, s.Y, s.im = measure.Reversed(s.X), measure.Reversed(s.Y), measure.Reversed(s.im)
		s.isReversed = true
	}
	if axis := s.source.Axis; axis.IsOwn() && (s.xUnit.Shown() == nil || s.xUnit.IsFrequency()) {
		s.LogX = axis.IsLogarithmic || measure.IsGeometric(s.X)
	}
	return s, nil
}

// waveformOf is complexWaveformOf for a list that must be real.
func waveformOf(c *exec.Call) (signal, error) { return requireReal(complexWaveformOf(c)) }

func requireReal(s signal, err error) (signal, error) {
	if err == nil && s.im != nil {
		err = errComplexList
	}
	return s, err
}

// requireWidth returns an error unless the axis has two different values.
func (s signal) requireWidth() error {
	if s.Start() == s.End() {
		return errors.New("it needs at least two points with different x")
	}
	return nil
}

// imaginary returns the waveform of the imaginary parts of a complex signal.
func (s signal) imaginary() measure.Waveform { return measure.Waveform{X: s.X, Y: s.im, LogX: s.LogX} }

// inListOrder puts values that follow X into the order of the list. It may change the slice.
func (s signal) inListOrder(values []float64) []float64 {
	if s.isReversed {
		slices.Reverse(values)
	}
	return values
}

// xOf converts an operand to a place on the axis.
func (s signal) xOf(q units.Quantity) (float64, error) {
	return plainFloat(s.call.Units.NumberIn(q, s.xUnit))
}

// yOf converts an operand to a level of the signal.
func (s signal) yOf(q units.Quantity) (float64, error) {
	return plainFloat(s.call.Units.NumberIn(q, s.yUnit))
}

// ySpanOf converts an operand to a difference of two levels.
func (s signal) ySpanOf(q units.Quantity) (float64, error) {
	return plainFloat(s.call.Units.DifferenceIn(q, s.yUnit))
}

// pureOf converts an operand such as 10% or 0.1 to a pure number.
func pureOf(c *exec.Call, q units.Quantity) (float64, error) {
	return plainFloat(c.Units.NumberIn(q, nil))
}

// wholeOf converts an operand to an integer from low to high. what names it in an error, as in "the degree".
func wholeOf(c *exec.Call, q units.Quantity, what string, low, high int) (int, error) {
	f, err := pureOf(c, q)
	if err != nil {
		return 0, err
	}
	nearest := math.Round(f)
	switch {
	case !c.Context.ApproxEqual(number.Float(f), number.Float(nearest)):
		return 0, fmt.Errorf("%s must be a whole number, not %g", what, f)
	case nearest < float64(low):
		return 0, fmt.Errorf("%s must be at least %d", what, low)
	case nearest > float64(high):
		return 0, fmt.Errorf("%s must be at most %d", what, high)
	}
	return int(nearest), nil
}

// plainFloat returns a real number with no tolerance as a float64. It passes an error on.
func plainFloat(n number.Number, err error) (float64, error) {
	switch {
	case err != nil:
		return 0, err
	case n.IsComplex():
		return 0, number.ErrComplex
	case len(n.Effects()) > 0:
		return 0, number.ErrNoDerivative
	case isInfinite(n.Float64()):
		return 0, number.ErrOverflow
	}
	return n.Float64(), nil
}

// measured returns a result with its unit, or an error if it is not finite.
func measured(f float64, unit *units.Unit) (units.Quantity, error) {
	return measuredComplex(complex(f, 0), unit)
}

func measuredComplex(z complex128, unit *units.Unit) (units.Quantity, error) {
	if !floatmath.IsFinite(real(z)) || !floatmath.IsFinite(imag(z)) {
		return units.Quantity{}, number.ErrOverflow
	}
	if unit == nil {
		unit = units.Computed
	}
	return units.Quantity{Number: number.Complex(z), Unit: unit}, nil
}

// measuredList is measured for the values of a list, over an axis that may be nil. It keeps the slices; im may be nil.
func measuredList(c *exec.Call, re, im []float64, unit *units.Unit, axis *list.Axis) (units.Quantity, error) {
	for _, part := range [...][]float64{re, im} {
		for i := range part {
			if !floatmath.IsFinite(part[i]) {
				return units.Quantity{}, number.ErrOverflow
			}
			part[i] += 0 // clears a negative zero
		}
	}
	if err := c.Memory.ReserveFloats(int64(len(re) + len(im))); err != nil {
		return units.Quantity{}, err
	}
	return list.FromFloats(re, im, unit).WithAxis(axis).Quantity(), nil
}

// percent returns a share as a percentage.
func percent(c *exec.Call, share float64) (units.Quantity, error) {
	return measured(100*share, c.Unit("%"))
}

// x returns a place on the axis.
func (s signal) x(f float64) (units.Quantity, error) { return measured(f, s.xUnit) }

// xSpan returns a distance along the axis, such as a rise time.
func (s signal) xSpan(f float64) (units.Quantity, error) {
	step, err := s.xStep()
	if err != nil {
		return step, err
	}
	return measured(f*step.Number.Float64(), step.Unit)
}

// xStep and yStep return a difference of 1 on the axis and in the signal. For °C its unit is Δ°C.
func (s signal) xStep() (units.Quantity, error) {
	return s.call.Units.Derive(&units.Difference, s.xUnit, s.xUnit)
}

func (s signal) yStep() (units.Quantity, error) {
	return s.call.Units.Derive(&units.Difference, s.yUnit, s.yUnit)
}

// combine returns the product or the quotient of two scales, such as those from xStep, as strict mode has it.
func (s signal) combine(rule *units.Rule, y, x units.Quantity) (units.Quantity, error) {
	result, err := s.call.Units.Derive(rule, y.Unit, x.Unit)
	factor := x.Number.Float64()
	if rule == &units.Quotient {
		factor = 1 / factor
	}
	result.Number = number.Float(result.Number.Float64() * y.Number.Float64() * factor)
	return result, err
}

// cyclesPerX returns one cycle for each unit of the axis. On an axis of time that is in hertz.
func (s signal) cyclesPerX() (units.Quantity, error) {
	if s.xUnit.IsTime() {
		step, _ := s.xStep() // any time has one
		seconds, err := plainFloat(s.call.Units.NumberIn(step, s.call.Unit("s")))
		return units.Quantity{Number: number.Float(1 / seconds), Unit: s.call.Unit("Hz")}, err
	}
	step, err := s.xStep()
	if err != nil {
		return step, err
	}
	return s.combine(&units.Quotient, units.Bare(one), step)
}

// formatX and formatY show a place on the axis and a level, for a message.
func (s signal) formatX(f float64) string { return formatFloat(s.call, f, s.xUnit) }

func (s signal) formatY(f float64) string { return formatFloat(s.call, f, s.yUnit) }

func formatFloat(c *exec.Call, f float64, unit *units.Unit) string {
	return c.FormatStrict(units.Quantity{Number: number.Float(f), Unit: unit})
}
