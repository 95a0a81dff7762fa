package pulse

import (
	"errors"
	"fmt"
	"math"
)

var (
	errBand      = errors.New("the band must be above 0 and less than the step, as in settling(w, 5%)")
	errUnsettled = errors.New("the waveform does not settle: it still moves by more than the band " +
		"in the last tenth of the record; record for longer, or widen the band")
	errAlwaysSettled = errors.New("the waveform never leaves the band")
)

const (
	warnManySteps Warning = "the waveform has several edges, and this is where it settles after the last; " +
		"to choose one, use between(w, a, b)"
	warnLateSpike Warning = "a spike of one point leaves the band later, and is taken for noise"
	warnGrazes    Warning = "a peak of the ringing is within the noise of the band's edge, so the result may be off " +
		"by half a cycle of the ringing; try another band, as in settling(w, 5%)"
)

// Settling returns the x after which the signal stays within a share of the swing of its final level.
func (s *Signal) Settling(share float64) (float64, []Warning, error) {
	if share >= 1 {
		return 0, nil, errBand
	}
	x, warnings, err := s.SettlingWithin(share * s.swing())
	if !s.lone && len(s.edges) == 2 {
		warnings = append(warnings, warnManySteps)
	}
	return x, warnings, err
}

// SettlingWithin returns the x after which the signal, without its noise, stays within a band of its final level.
func (s *Signal) SettlingWithin(band float64) (float64, []Warning, error) {
	// Noise that fits this many times into the band leaves it at one point in 80.
	const minBandInNoise = 2.5

	if !(band > 0) {
		return 0, nil, errBand
	}
	if s.stillMoves(band) {
		return 0, nil, errUnsettled
	}
	if band < minBandInNoise*s.noise {
		enough := math.Ceil(100 * noisePeak * s.noise / s.swing())
		return 0, nil, fmt.Errorf("the noise is wider than the band, so the waveform never settles; "+
			"widen the band, as in settling(w, %g%%)", enough)
	}
	final := s.finalLevel()
	if s.lone {
		final = s.level(s.edges[0].direction)
	}
	i := s.lastOutside(final, band)
	if i < 0 {
		return 0, nil, errAlwaysSettled
	}
	if i == s.last() {
		return 0, nil, errUnsettled
	}
	x := s.smoothCrossing(i, final+math.Copysign(band, s.smooth(i)-final))
	if x > s.tail().from {
		return 0, nil, errUnsettled
	}
	var warnings []Warning
	if !s.lone {
		warnings = s.warn()
	}
	if len(s.edges) > 2 {
		warnings = append(warnings, warnManySteps)
	}
	if s.grazes(final, band) {
		warnings = append(warnings, warnGrazes)
	}
	for _, spike := range s.spikes {
		if spike.index > i && math.Abs(spike.y-final) > max(band+noisePeak*s.noise, 2*noisePeak*s.noise) {
			return x, append(warnings, warnLateSpike), nil
		}
	}
	return x, warnings, nil
}

// grazes reports whether noise decides which peak of the ringing is the last to leave the band.
func (t *trace) grazes(level, band float64) bool {
	// Smoothing leaves about this share of the noise on a peak.
	const shareOfNoise = 0.25

	doubt := shareOfNoise * t.noise
	early, late := t.lastOutside(level, band+doubt), t.lastOutside(level, band-doubt)
	return early >= 0 && late > early && (t.Y[early] > level) != (t.Y[late] > level)
}

// lastOutside returns the last point that is further than band from a level without its noise, or else -1.
func (t *trace) lastOutside(level, band float64) int {
	isOutside := func(y float64) bool { return math.Abs(y-level) > band }
	// Smoothing is slow, so the search goes by the points as they are, and then forwards from the one that it finds.
	i := t.last()
	for i >= 0 && (!isOutside(t.Y[i]) || !isOutside(t.smooth(i))) {
		i--
	}
	for i >= 0 && i < t.last() && isOutside(t.smooth(i+1)) {
		i++
	}
	return i
}
