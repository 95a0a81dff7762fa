// Package spectrum measures the tones in a waveform. [Amplitudes] gives them all, by FFT. [THD] and [SINAD] fit the
// largest tone and its harmonics by least squares.
package spectrum

import (
	"math"
	"slices"

	"ec/calc/internal/measure"
)

// A Warning says why a result may be off. It is empty if there is no reason.
type Warning string

const (
	fewCycles Warning = "the highest peak has so few cycles in the record that its height may be wrong; " +
		"take a longer record, or remove a drift with w - fit(w)"
	nearHalfRate Warning = "the highest peak is so near half the sample rate that its height may be wrong"
	coarseSteps  Warning = "the steps are uneven, and too long to follow the highest peak, so it may read low"
)

const (
	// minSpectrumPoints gives the window more points than it has terms.
	minSpectrumPoints = 8
	// heightTolerance is the error of a tone's height that goes without a warning.
	heightTolerance = 0.002
	// A tone nearer than this many bins to 0 Hz or to half the sample rate overlaps the offset or its mirror image.
	edgeBins = 2.9
)

// Amplitudes returns the peak amplitude of w over frequency, from 0 to half the sample rate. At 0 it has the size of
// the mean. No amplitude is below the rounding error of w's largest value, so that each has a level in decibels.
func Amplitudes(w measure.Waveform) (measure.Waveform, Warning, error) {
	if len(w.X) < minSpectrumPoints {
		return measure.Waveform{}, "", tooFewPoints(len(w.X), minSpectrumPoints)
	}
	r, err := newRecord(w)
	if err != nil {
		return measure.Waveform{}, "", err
	}
	b := r.spectrum(flatTop)
	floor := epsilon * (math.Abs(r.scale.Centre) + r.scale.HalfWidth)
	result := measure.Waveform{X: make([]float64, len(b.heights)), Y: make([]float64, len(b.heights))}
	for k, height := range b.heights {
		result.X[k] = float64(k) * b.width / r.duration
		result.Y[k] = max(height*r.scale.HalfWidth, floor)
	}
	result.Y[0] = max(math.Abs(r.scale.Centre+b.heights[0]*r.scale.HalfWidth), floor)
	return result, r.peakWarning(b), nil
}

// peakWarning says why the highest peak may have the wrong height.
func (r record) peakWarning(b bins) Warning {
	peak := b.peak()
	switch {
	case r.isConstant():
		return ""
	case peak < edgeBins || b.overlapsHarmonic(peak):
		return fewCycles
	case r.isEven() && peak > b.top()-edgeBins:
		return nearHalfRate
	case !r.isEven() && resamplingLoss(r.Waveform, peak) > heightTolerance && !hasSharpEdges(r.Waveform, 1/peak):
		return coarseSteps
	}
	return ""
}

// overlapsHarmonic reports whether a peak lies on the skirt of its own second harmonic.
func (b bins) overlapsHarmonic(peak float64) bool {
	// From this many bins on, a skirt is down to 0.3%. Beyond its harmonic, the peak's own is under half of maxShare.
	const skirt, beyond, maxShare = 4.5, 2, 0.05
	return peak < skirt && b.around(2*peak+beyond, 0)[0] > maxShare*slices.Max(b.heights[1:])
}
