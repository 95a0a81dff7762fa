package response

import (
	"math"
	"math/cmplx"
)

// maxPhaseStep is the largest step of the phase that is trusted. Nearer to 180°, it may have gone the other way.
const maxPhaseStep = 120 * degree

// UnityGainFrequency returns the frequency at which the magnitude is 1. Of several, it is the one with the smallest
// phase margin of either sign, or the highest if the phase is not known.
func (r Response) UnityGainFrequency() (Result, error) {
	k, result, err := r.crossover()
	if err != nil {
		return result, err
	}
	x := r.gain.locate(k)
	result.Value = x.value
	return r.judge(result, x.value, x.doubt > maxDoubt*math.Abs(x.value) || r.isNearResonance(k.middle()))
}

// PhaseMargin returns the phase at the unity-gain frequency plus 180°, in degrees from -180 to 180.
func (r Response) PhaseMargin() (Result, error) {
	if !r.hasPhase() {
		return Result{}, Problem{Kind: NoPhase}
	}
	k, result, err := r.crossover()
	if err != nil {
		return result, err
	}
	x := r.gain.locate(k).value
	phase := r.phase.read(r.gain, k)
	result.Value = margin(phase.value) / degree
	switch {
	case r.isInverted():
		result.warn(Inverted, x)
	case result.Value > 0 && r.lagsWholeTurn(k.middle(), phase.value):
		result.warn(WholeTurn, x)
	}
	return r.judge(result, x, r.isCoarse(k, phase))
}

// GainMargin returns the decibels by which the magnitude is below 1 where the phase is -180°, modulo a turn.
// Of several such margins, it is the smallest of either sign.
func (r Response) GainMargin() (Result, error) {
	if !r.hasPhase() {
		return Result{}, Problem{Kind: NoPhase}
	}
	if err := r.check(); err != nil {
		return Result{}, err
	}
	var result Result
	if r.isInverted() {
		result.warn(Inverted, r.gain.x[0])
	}
	crossings := r.phase.halfTurnCrossings()
	if len(crossings) == 0 {
		return result, Problem{Kind: NoPhaseCrossing}
	}
	k := nearest(crossings, func(k crossing) float64 { return r.gain.readRoughly(r.phase, k) })
	x := r.phase.locate(k).value
	if len(crossings) > 1 {
		result.Warnings = append(result.Warnings, Problem{Kind: PhaseCrossings, At: x, Count: len(crossings)})
	}
	gain := r.gain.read(r.phase, k)
	result.Value = (0 - gain.value) / decibel
	return r.judge(result, x, r.isCoarse(k, gain))
}

func (r Response) hasPhase() bool { return r.phase.y != nil }

// margin returns a phase plus half a turn, brought within half a turn of 0.
func margin(phase float64) float64 { return math.Remainder(phase+math.Pi, turn) }

// crossover returns the crossing of unity gain that is nearest to instability, and the warnings about that choice.
func (r Response) crossover() (crossing, Result, error) {
	var result Result
	if err := r.check(); err != nil {
		return crossing{}, result, err
	}
	gain := r.gain
	last := len(gain.y) - 1
	crossings := gain.crossings(0)
	if i, ok := r.skippedResonance(crossings); ok {
		result.warn(SkippedResonance, gain.x[i])
	}
	if len(crossings) == 0 {
		if gain.y[0] > 0 && gain.y[last] > 0 {
			return crossing{}, result, Problem{Kind: StaysAboveUnity}
		}
		return crossing{}, result, Problem{Kind: StaysBelowUnity}
	}
	k := crossings[len(crossings)-1]
	if r.hasPhase() {
		k = nearest(crossings, func(k crossing) float64 { return margin(r.phase.readRoughly(gain, k)) })
	}
	if len(crossings) > 1 {
		several := Problem{Kind: GainCrossings, At: gain.locate(k).value, Count: len(crossings)}
		result.Warnings = append(result.Warnings, several)
	}
	if gain.y[last] > 0 {
		result.warn(EndsAboveUnity, gain.x[last])
	}
	return k, result, nil
}

// nearest returns the crossing whose margin is nearest to 0.
func nearest(crossings []crossing, margin func(crossing) float64) crossing {
	best, least := crossings[0], math.Inf(1)
	for _, k := range crossings {
		if size := math.Abs(margin(k)); size <= least {
			best, least = k, size
		}
	}
	return best
}

// isCoarse reports whether the points around a crossing are too far apart for the margin that was read there.
func (r Response) isCoarse(k crossing, reading estimate) bool {
	return reading.doubt > maxDoubt || r.losesPhase(k.middle()) || r.isNearResonance(k.middle())
}

// losesPhase reports whether the phase cannot be followed along segment i.
func (r Response) losesPhase(i int) bool {
	return r.phase.isBlind(i) || math.Abs(r.phase.y[i+1]-r.phase.y[i]) > maxPhaseStep
}

// spansResonance reports whether segment i is about as wide as a resonance in it, or wider. The phase then takes a
// large step, as with a delay, but the gain bends as well.
func (r Response) spansResonance(i int) bool {
	// Four real poles at five points a decade stay within these.
	const minStep, minBend = 60 * degree, 4 * decibel
	gain, phase := r.gain.y, r.phase.y
	if !r.hasPhase() || i < 1 || i+2 >= len(gain) || math.Abs(phase[i+1]-phase[i]) < minStep {
		return false
	}
	return (gain[i]-gain[i-1])-(gain[i+2]-gain[i+1]) > minBend
}

// isNearResonance reports whether a fit along segment i has a resonance between two of its points.
func (r Response) isNearResonance(i int) bool {
	return r.spansResonance(i-1) || r.spansResonance(i) || r.spansResonance(i+1)
}

// skippedResonance returns a segment that may hide a peak above unity gain, which the crossings do not show.
func (r Response) skippedResonance(crossings []crossing) (segment int, ok bool) {
	gain, phase := r.gain.y, r.phase.y
	for i := range len(gain) - 1 {
		for len(crossings) > 0 && crossings[0].last < i {
			crossings = crossings[1:]
		}
		isCrossed := len(crossings) > 0 && crossings[0].first <= i
		if isCrossed || min(gain[i], gain[i+1]) > 0 || !r.spansResonance(i) {
			continue
		}
		// Near a resonance, 1/L moves along a straight line. The peak is where that line is nearest to 0.
		a := complex(math.Exp(-gain[i]), 0)
		b := cmplx.Rect(math.Exp(-gain[i+1]), phase[i+1]-phase[i])
		distance := math.Abs(real(a)*imag(b)) / cmplx.Abs(b-a)
		if distance < 1 && r.gain.noise(i) < maxNoise {
			return i, true
		}
	}
	return 0, false
}

// startingPhase returns the first point that has a phase, and the phase that the slope of the gain there implies:
// 90° for each 20 dB a decade, by Bode's relation.
func (r Response) startingPhase() (i int, implied float64, ok bool) {
	i, ok = r.start()
	if !ok {
		return 0, 0, false
	}
	x := r.gain.x
	to := min(2*x[i], x[len(x)-1])
	slope := (r.gain.at(to) - r.gain.y[i]) / logRatio(to, x[i])
	return i, slope * math.Pi / 2, true
}

// isInverted reports whether the phase starts about half a turn from what the gain implies. So a flat gain that
// starts near 180° is inverted, and so is an integrator near 90°, but two integrators near -180° are not.
func (r Response) isInverted() bool {
	// The relation is only rough near a corner, or with delay.
	const tolerance = 60 * degree
	i, implied, ok := r.startingPhase()
	return ok && math.Abs(margin(r.phase.y[i]-implied)) < tolerance
}

// lagsWholeTurn reports whether a phase in a segment is certainly below -360°, so that its margin has wrapped.
func (r Response) lagsWholeTurn(segment int, phase float64) bool {
	start, implied, ok := r.startingPhase()
	if !ok {
		return false
	}
	for i := start; i <= segment; i++ {
		if r.losesPhase(i) {
			return false
		}
	}
	return phase+turn*math.Round((implied-r.phase.y[start])/turn) < -turn
}
