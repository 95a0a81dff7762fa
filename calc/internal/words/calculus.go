package words

import (
	"cmp"

	"ec/calc/internal/exec"
	"ec/calc/internal/measure"
	"ec/calc/internal/units"
	"ec/internal/phrase"
)

// This file holds the words that integrate and differentiate a waveform.

// wideWaveformOf returns the first operand, which may be complex, and must have an axis of some width.
func wideWaveformOf(c *exec.Call) (signal, error) {
	s, err := complexWaveformOf(c)
	if err != nil {
		return s, err
	}
	return s, s.requireWidth()
}

// integrandOf returns the first operand in the order of its list, and the area of one unit of y by one of x.
func integrandOf(c *exec.Call) (s signal, unitArea units.Quantity, err error) {
	s, err = wideWaveformOf(c)
	if err != nil {
		return s, unitArea, err
	}
	// A reversed signal has copies of its own, which may be turned back.
	s.X, s.Y, s.im = s.inListOrder(s.X), s.inListOrder(s.Y), s.inListOrder(s.im)
	s.isReversed = false
	width, err := s.xStep()
	if err == nil {
		unitArea, err = s.combine(&units.Product, units.Quantity{Number: one, Unit: s.yUnit}, width)
	}
	return s, unitArea, err
}

func integ(c *exec.Call) (units.Quantity, error) {
	s, unitArea, err := integrandOf(c)
	if err != nil {
		return unitArea, err
	}
	return s.scaledValue(measure.Waveform.Integral, unitArea)
}

func cuminteg(c *exec.Call) (units.Quantity, error) {
	s, unitArea, err := integrandOf(c)
	if err != nil {
		return unitArea, err
	}
	return s.scaledWaveform(measure.Waveform.RunningIntegral, unitArea)
}

func deriv(c *exec.Call) (units.Quantity, error) {
	s, err := wideWaveformOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	unitSlope, err := s.unitSlope()
	if err != nil {
		return unitSlope, err
	}
	if steps := s.VerticalSteps(); steps > 0 {
		c.Warn("the slope leaves out " + phrase.Count(steps, "change") + " between points with the same x; " +
			"if the times were rounded, write them with more digits")
	}
	return s.scaledWaveform(measure.Waveform.Derivative, unitSlope)
}

// unitSlope returns a rise of one unit of y over one unit of x.
func (s signal) unitSlope() (units.Quantity, error) {
	rise, riseErr := s.yStep()
	run, runErr := s.xStep()
	if err := cmp.Or(riseErr, runErr); err != nil {
		return rise, err
	}
	return s.combine(&units.Quotient, rise, run)
}

func timeavg(c *exec.Call) (units.Quantity, error) {
	s, err := wideWaveformOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	return s.scaledValue(measure.Waveform.Mean, units.Quantity{Number: one, Unit: s.yUnit})
}

func timerms(c *exec.Call) (units.Quantity, error) {
	s, err := requireReal(wideWaveformOf(c))
	if err != nil {
		return units.Quantity{}, err
	}
	return measured(s.RMS(), s.yUnit)
}

// scaledValue applies a linear measurement to each part of s, and multiplies the result by a scale.
func (s signal) scaledValue(linear func(measure.Waveform) float64, scale units.Quantity) (units.Quantity, error) {
	factor := scale.Number.Float64()
	im := 0.0
	if s.im != nil {
		im = linear(s.imaginary())
	}
	return measuredComplex(complex(linear(s.Waveform)*factor, im*factor), scale.Unit)
}

// scaledWaveform is scaledValue for a measurement that has a value at each point.
func (s signal) scaledWaveform(linear func(measure.Waveform) []float64, scale units.Quantity) (units.Quantity, error) {
	apply := func(w measure.Waveform) []float64 {
		values := linear(w)
		for i := range values {
			values[i] *= scale.Number.Float64()
		}
		return s.inListOrder(values)
	}
	var im []float64
	if s.im != nil {
		im = apply(s.imaginary())
	}
	return measuredList(s.call, apply(s.Waveform), im, scale.Unit, s.source.Axis)
}
