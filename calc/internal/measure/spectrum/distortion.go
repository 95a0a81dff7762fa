package spectrum

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"ec/calc/internal/measure"
)

const (
	lastHarmonic = 10
	// minTonePoints leaves ten more points than the fit has unknowns.
	minTonePoints = 32
	// Under two cycles, the harmonics can make up for a wrong frequency. A record of two may lack its last sample.
	minCycles = 1.9
	// Most distortion is in the harmonics up to the third, and often some is in those up to the fifth.
	lastVitalHarmonic, lastStrongHarmonic = 3, 5
	// prominence is how many times the noise around it a peak must be. Noise reaches that in one bin of 10^10.
	prominence = 5
	// With fewer bins than this, the fitted harmonics leave too few that show the noise.
	minNoiseBins = 128
)

var (
	errConstant = errors.New("the values are constant, so there is no tone")
	errNoTone   = errors.New("no steady tone stands out of the noise; look at spectrum(w)")
	errTooSlow  = errors.New("the largest tone has fewer than 2 cycles in the record; " +
		"take a longer one, or remove a drift with w - fit(w)")
	errGap     = errors.New("the record has a long gap; take one side of it with between(w, a, b)")
	errTooFast = errors.New("the largest tone is too near half the sample rate to be measured")
)

const (
	unsteadyTone Warning = "the tone's height or frequency changes, or another tone is close to it; " +
		"take a steady part with between(w, a, b)"
	buriedHarmonics Warning = "the harmonics are no higher than the noise, so the true distortion may be lower"
)

// THD returns the root sum of squares of harmonics 2 to 10, as a share of the largest tone.
func THD(w measure.Waveform) (float64, Warning, error) {
	// Below this share, what hides the harmonics is the rounding of printed numbers, and the answer reads as none.
	const negligible = 1e-5
	t, err := findTone(w)
	if err != nil {
		return 0, "", err
	}
	if t.hidden != 0 && t.hidden <= lastVitalHarmonic {
		return 0, "", errors.New(string(t.foldingWarning()))
	}
	thd := math.Sqrt(t.distortion() / t.power(1))
	warning := t.warning(lastStrongHarmonic)
	if warning == "" && thd > negligible && t.distortion() < 2*t.noiseGain*t.binNoise {
		warning = buriedHarmonics
	}
	return thd, warning, nil
}

// SINAD returns the power of the largest tone over that of all else but the offset, in decibels.
func SINAD(w measure.Waveform) (float64, Warning, error) {
	t, err := findTone(w)
	if err != nil {
		return 0, "", err
	}
	rest := max(t.noiseAndDistortion, epsilon*epsilon)
	return 10 * math.Log10(t.power(1)/rest), t.warning(lastVitalHarmonic), nil
}

// A tone is the largest one of a record, with what its fit leaves.
type tone struct {
	series
	noiseAndDistortion float64 // the mean square of all but the offset and the tone
	noise              float64 // the same without the harmonics
	residual           bins    // the spectrum of that noise
	binNoise           float64 // the power of the noise in one of its bins, without any other tones
}

func findTone(w measure.Waveform) (tone, error) {
	if len(w.X) < minSpectrumPoints {
		return tone{}, tooFewPoints(len(w.X), minTonePoints)
	}
	r, err := newRecord(w)
	if err != nil {
		return tone{}, err
	}
	if r.isConstant() {
		return tone{}, errConstant
	}
	peak := r.spectrum(flatTop).peak()
	if !r.isEven() && hasSharpEdges(r.Waveform, 1/peak) {
		// The few points of a flat part say too little of it. These many give the tenth harmonic to 0.5%.
		// A short record can afford more.
		const pointsPerCycle, minPoints, maxCycles = 256, 8192, 20000
		if peak > maxCycles {
			return tone{}, fmt.Errorf("there are over %d pulses; take fewer with between(w, a, b)", maxCycles)
		}
		r.Waveform = subdivide(r.Waveform, 1/max(pointsPerCycle*peak, minPoints))
	}
	if len(r.X) < minTonePoints {
		return tone{}, tooFewPoints(len(w.X), minTonePoints)
	}
	t, err := r.fitTone(peak)
	if err != nil && r.hasGap() {
		return tone{}, errGap
	}
	return t, err
}

// fitTone fits the tone near a peak, and checks that it is one.
func (r record) fitTone(peak float64) (tone, error) {
	alone, s := r.fitSeries(peak)
	if s.frequency < minCycles {
		return tone{}, errTooSlow
	}
	if s.hidden == 1 || r.isEven() && s.frequency > float64(len(r.X))/2-1 {
		return tone{}, errTooFast
	}
	t := r.subtract(s, alone)
	if !t.standsOut() {
		return tone{}, errNoTone
	}
	return t, nil
}

// subtract takes a series out of the record's values, and measures what is left. alone is the fit of the
// tone without harmonics, which holds less noise where they crowd around it.
func (r record) subtract(s, alone series) tone {
	t := tone{series: s}
	scratch := make([]float64, len(s.terms))
	time := 0.0
	for i := range r.X {
		weight := r.weight(i, s.frequency)
		time += weight
		rest := r.Y[i] - alone.at(r.X[i], scratch)
		t.noiseAndDistortion += weight * rest * rest
		r.Y[i] -= s.at(r.X[i], scratch)
		t.noise += weight * r.Y[i] * r.Y[i]
	}
	// The fit has taken up the noise of as many points as it has unknowns.
	t.noise /= time * (1 - float64(len(s.terms)+1)/float64(len(r.X)))
	t.noiseAndDistortion /= time
	// Harmonics that are well above the noise in their bins count with their steady power, wherever the record ends.
	const margin = 100
	if s.distortion() > margin*t.noise*s.noiseGain/float64(len(r.X)) {
		t.noiseAndDistortion = s.distortion() + t.noise
	}
	t.residual = r.spectrum(hann)
	t.binNoise = t.noise * hannBandwidth / t.residual.top()
	if len(t.residual.heights) >= minNoiseBins {
		level := noiseLevel(t.residual.heights[1:])
		t.binNoise = level * level / 2
	}
	return t
}

// standsOut reports whether the tone is more than the highest peak of noise. It must be nearly all of the record, or
// else rise above the bins around it, since noise is seldom white.
func (t tone) standsOut() bool {
	const (
		dominance = 10 // times the power of the noise; a sawtooth has 16
		// The noise around a tone is judged from as many bins on each side as the tone has cycles, within these.
		minBins, maxBins = 8, 100
	)
	for harmonic := 2; harmonic <= lastHarmonic; harmonic++ {
		if t.power(harmonic) > 2*t.power(1) {
			return false // the search was misled, for this is not the largest tone
		}
	}
	if t.power(1)+t.distortion() > dominance*t.noise && t.power(1) > t.noise {
		return true
	}
	if t.frequency < minBins || len(t.residual.heights) < minNoiseBins {
		return false
	}
	nearby := t.residual.around(t.frequency, min(t.frequency, maxBins))
	return t.amplitude(1) > prominence*noiseLevel(nearby)
}

// warning says why a measurement that needs the harmonics up to some order may be off.
func (t tone) warning(lastNeeded int) Warning {
	// A phase that wanders enough to leave this share of the tone beside it takes about 2% off the fifth harmonic.
	const maxSideband = 0.03
	sideband := slices.Max(t.residual.around(t.frequency, hannReach))
	switch {
	case t.hidden != 0 && t.hidden <= lastNeeded:
		return t.foldingWarning()
	case sideband > max(maxSideband*t.amplitude(1), prominence*math.Sqrt(2*t.binNoise)):
		return unsteadyTone
	}
	return ""
}

func (t tone) foldingWarning() Warning {
	return Warning(fmt.Sprintf("at this sample rate, harmonic %d folds onto the offset, the tone, another harmonic "+
		"or its own image; sample faster, or move the tone", t.hidden))
}
