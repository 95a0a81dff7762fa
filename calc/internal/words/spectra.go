package words

import (
	"cmp"

	"ec/calc/internal/exec"
	"ec/calc/internal/list"
	"ec/calc/internal/measure/spectrum"
	"ec/calc/internal/units"
)

var spectra = exec.Family{Title: "Spectra", Words: []exec.Word{
	{
		Names:       "spectrum",
		Summary:     "peak amplitude over frequency",
		StackEffect: "waveform → waveform",
		Function:    spectrumOf,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It runs from 0 Hz, which has the size of the mean, to half the sample rate. A flat-top window gives " +
			"a tone's height to 0.2% wherever it falls between bins, and spreads it over five bins each way. " +
			"Uneven steps are resampled.",
		Example: "(t = range(0s, 99ms, 1ms); argmax(spectrum(wave(t, sin(360 * 50 * t / 1s)))))",
		Output:  "50 Hz",
	},
	{
		Names:       "thd",
		Summary:     "total harmonic distortion",
		StackEffect: "waveform → percent",
		Function:    thd,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It is the root sum of squares of harmonics 2 to 10, over the largest tone. They are fitted by least " +
			"squares, so the record needs two cycles or more, but not whole ones. Harmonics above half the sample " +
			"rate count where they fold back.",
		Example: "(a = range(0, 2000, 7); thd(sin(a) + 0.02 * sin(3 * a)))",
		Output:  "2 %",
	},
	{
		Names:       "sinad",
		Summary:     "signal to noise and distortion",
		StackEffect: "waveform → decibels",
		Function:    sinad,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It is the power of the largest tone over that of all else but the offset. The tone is fitted as by " +
			"thd. An ideal converter of N bits has 6.02 N + 1.76 dB at full scale.",
		Example: "(a = range(0, 2000, 7); sinad(sin(a) + 0.01 * sin(3 * a)))",
		Output:  "40 dB",
	},
}}

// transformableOf returns the first operand, if there is the memory and the time to transform it.
func transformableOf(c *exec.Call) (signal, error) {
	const floatsPerPoint, stepsPerPoint = 8, 20
	s, err := waveformOf(c)
	if err != nil {
		return s, err
	}
	return s, cmp.Or(c.Memory.CheckFloats(floatsPerPoint*int64(len(s.X))), c.CountElements(len(s.X), stepsPerPoint))
}

func spectrumOf(c *exec.Call) (units.Quantity, error) {
	s, err := transformableOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	amplitudes, warning, err := spectrum.Amplitudes(s.Waveform)
	unitFrequency, frequencyErr := s.cyclesPerX()
	unitHeight, heightErr := s.yStep()
	if err := cmp.Or(err, frequencyErr, heightErr); err != nil {
		return units.Quantity{}, err
	}
	warnOfTones(c, warning)
	for i := range amplitudes.X {
		amplitudes.X[i] *= unitFrequency.Number.Float64()
		amplitudes.Y[i] *= unitHeight.Number.Float64()
	}
	frequencies, err := measuredList(c, amplitudes.X, nil, unitFrequency.Unit, nil)
	if err != nil {
		return frequencies, err
	}
	axis := &list.Axis{Values: list.Of(frequencies), Name: "frequency"}
	return measuredList(c, amplitudes.Y, nil, unitHeight.Unit, axis)
}

func thd(c *exec.Call) (units.Quantity, error) {
	s, err := transformableOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	share, warning, err := spectrum.THD(s.Waveform)
	if err != nil {
		return units.Quantity{}, err
	}
	warnOfTones(c, warning)
	return percent(c, share)
}

func sinad(c *exec.Call) (units.Quantity, error) {
	s, err := transformableOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	ratio, warning, err := spectrum.SINAD(s.Waveform)
	if err != nil {
		return units.Quantity{}, err
	}
	warnOfTones(c, warning)
	return measured(ratio, c.Unit("dB"))
}

func warnOfTones(c *exec.Call, warning spectrum.Warning) {
	if warning != "" {
		c.Warn(string(warning))
	}
}
