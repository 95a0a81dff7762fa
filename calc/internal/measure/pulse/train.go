package pulse

import (
	"math"
	"slices"
)

// maxStates is how many states of each level are examined. They are spread over the record.
const maxStates = 64

// minCycles is how many cycles must be alike for slow noise to be an unlikely cause.
const minCycles = 3

const warnNoLevels Warning = "the waveform neither rests at two levels nor repeats, and may be only noise"

// A levelEstimate is what the states on one side say about their level.
type levelEstimate struct {
	level float64
	rests bool
	// unsettled is set if the states end too early in their ringing to show its centre.
	unsettled bool
	// scatter is the typical distance from the level: of the samples, the centres of ringing, or the peaks.
	scatter float64
}

// findTrain finds the levels of a pulse, or of a train of pulses. The edges give the levels, and the levels give
// better edges.
func (s *Signal) findTrain() error {
	// Overshoot can hide edges from the first round, and a poor guess can make a slope seem to rest until the third.
	const rounds = 3

	s.guessLevels()
	var low, high levelEstimate
	for range rounds {
		if len(s.edges) == 0 {
			return errNoise
		}
		low, high = s.estimateLevel(Falling), s.estimateLevel(Rising)
		if high.level-low.level < hysteresis*s.swing() {
			// It rests in one place, and leaves that in both directions.
			low, high = s.extreme(Falling), s.extreme(Rising)
		}
		if high.level <= low.level {
			return errNoise
		}
		s.setLevels(low.level, high.level)
	}
	if len(s.edges) == 0 {
		return errNoise
	}
	s.unsettled = low.unsettled || high.unsettled
	if !low.rests {
		s.restless = append(s.restless, Falling)
	}
	if !high.rests {
		s.restless = append(s.restless, Rising)
	}
	// Noise has no run of so many cycles that are alike, and a signal that has is sampled coarsely if it is rough.
	const minCyclesOfRough = 6
	if !s.repeats(minCyclesOfRough) && s.isNoise() {
		return errNoise
	}
	if !s.repeats(minCycles) && !s.areSteady(low, high) {
		s.warnings = append(s.warnings, warnNoLevels)
	}
	return nil
}

// guessLevels takes the medians above and below the mean, which a glitch does not move. If those are close, as with
// narrow pulses on a noisy base, the levels stay at the extremes.
func (s *Signal) guessLevels() {
	values := s.samples(s.record())
	slices.Sort(values)
	split, _ := slices.BinarySearch(values, s.mean(s.record(), len(values)))
	if split == 0 || split == len(values) {
		return
	}
	below, above := values[:split], values[split:]
	low, high := middle(below), middle(above)
	// A tall glitch dwarfs the levels, but leaves them distinct.
	areDistinct := deviation(below, low)+deviation(above, high) < returnShare*(high-low)
	minSwing := hysteresis * s.height()
	if areDistinct {
		minSwing = returnShare * s.height()
	}
	if high-low > max(minSwing, noisePeak*s.noise) {
		s.setLevels(low, high)
	}
}

// areSteady reports whether the signal rests at a steady level, or has steady peaks on both sides. One side's peaks
// show little, as a single peak has no scatter.
func (s *Signal) areSteady(low, high levelEstimate) bool {
	if low.rests || high.rests {
		return low.rests && s.isSteady(low) || high.rests && s.isSteady(high)
	}
	return s.isSteady(low) && s.isSteady(high)
}

// isSteady reports whether a level is better defined than those that slow noise seems to have.
func (s *Signal) isSteady(e levelEstimate) bool {
	// Noise scatters by more than this share of its apparent swing. A random walk may rest by chance, but less well.
	const maxScatter, maxScatterOfWalk = 0.06, 0.02
	if s.wanders {
		return e.rests && e.scatter < maxScatterOfWalk*s.swing()+s.noise/2
	}
	return e.scatter < maxScatter*s.swing()
}

// isNoise reports whether the swing is lost in the noise. A stream of bits can change as fast as noise does, but
// its points are all at its levels.
func (s *Signal) isNoise() bool {
	// The peaks of Gaussian noise are at most this many standard deviations apart.
	const minSwing = 2*noisePeak - 1
	// Noise has more than this share of its points away from both levels.
	const minShareAstray = 0.15

	if len(s.Y) < minNoisyPoints/2 || s.swing() > minSwing*max(s.roughness, s.noise) {
		return false
	}
	astray := 0
	for _, y := range s.Y {
		if min(math.Abs(y-s.low), math.Abs(y-s.high)) > hysteresis*s.swing() {
			astray++
		}
	}
	return float64(astray) > minShareAstray*float64(len(s.Y))
}

// states returns the numbers of up to maxStates states on side d.
func (s *Signal) states(d Direction) []int {
	first := -1
	if s.stateDirection(first) != d {
		first++
	}
	var states []int
	for k := first; k < len(s.edges); k += 2 * (1 + len(s.edges)/(2*maxStates)) {
		states = append(states, k)
	}
	return states
}

// wholeStates is like states, but leaves out those that the record cuts short, unless there are no others.
func (s *Signal) wholeStates(d Direction) (states []int, areWhole bool) {
	whole := slices.DeleteFunc(s.states(d), func(k int) bool { return k < 0 || k == len(s.edges)-1 })
	if len(whole) == 0 {
		return s.states(d), false
	}
	return whole, true
}

// stateSpan returns the stretch of state k, from halfway up one edge to halfway down the next.
func (s *Signal) stateSpan(k int) span {
	stretch := s.record()
	if k >= 0 {
		stretch.from = s.crossing(s.edges[k], s.share(0.5))
	}
	if k+1 < len(s.edges) {
		stretch.to = s.crossing(s.edges[k+1], s.share(0.5))
	}
	return stretch
}

// halfEdge returns how long edge k takes from 25% to 75%. A straight one takes as long from halfway to a level.
func (s *Signal) halfEdge(k int) float64 {
	// An RC edge takes 2.7 times as long as its steeper half. One that takes longer includes a trough of ringing.
	const maxSteeperHalves = 3

	lower, _, hasLower := s.transition(s.edges, k, s.share(0.5-hysteresis), s.share(0.5))
	upper, _, hasUpper := s.transition(s.edges, k, s.share(0.5), s.share(0.5+hysteresis))
	if !hasLower || !hasUpper {
		return s.X[s.edges[k].to] - s.X[s.edges[k].from]
	}
	return min(lower+upper, maxSteeperHalves*min(lower, upper))
}

// top returns state k without its edges, which are taken to be straight. That of a triangle has no length.
func (s *Signal) top(k int) span {
	first, last := s.state(s.edges, k)
	top := s.stateSpan(k)
	if k >= 0 {
		top.from = min(top.from+s.halfEdge(k), s.X[last])
	}
	if k+1 < len(s.edges) {
		top.to = max(top.to-s.halfEdge(k+1), s.X[first], top.from)
	}
	return top
}

// estimateLevel returns where the states on side d rest. Their tops may be flat, ring about a level, or droop.
// A top that does none of these is a peak.
func (s *Signal) estimateLevel(d Direction) levelEstimate {
	var spans, tops, lateTops []span
	for _, k := range s.states(d) {
		spans = append(spans, s.stateSpan(k))
	}
	whole := s.restIn(spans...)
	if !s.isFlat(whole) && !s.ringsOrDroops(d, whole) {
		return s.extreme(d)
	}
	for _, k := range s.states(d) {
		top := s.top(k)
		tops = append(tops, top)
		lateTops = append(lateTops, top.part(2.0/3, 1))
	}
	r, late := s.restIn(tops...), s.restIn(lateTops...)
	unsettled := false
	if !s.isFlat(r) {
		if estimate, rings := s.ringingLevel(d); rings {
			return estimate
		}
		endsAtLevel := s.isFlat(late) && math.Abs(late.level-r.level) < DefaultBand*s.swing()
		unsettled = !endsAtLevel && s.areCurved(tops)
	}
	// A top that still creeps on within its noise rests only towards its end.
	if s.isFlat(whole) && d.past(r.level, late.level) > r.spread/4 {
		r = late
	}
	return levelEstimate{level: r.level, rests: true, unsettled: unsettled, scatter: r.spread}
}

// ringsOrDroops reports whether most states on side d hover about a rest, or linger after their peak.
func (s *Signal) ringsOrDroops(d Direction, r rest) bool {
	states, _ := s.wholeStates(d)
	count := 0
	for _, k := range states {
		first, last := s.state(s.edges, k)
		if s.hovers(first, last, r) || s.lingers(k) {
			count++
		}
	}
	return 2*count > len(states)
}

// lingers reports whether state k lasts too long after its peak for that to be the start of the next edge.
func (s *Signal) lingers(k int) bool {
	// From its peak to halfway, a triangle takes one half edge, a sine 1.5, and a rectified sine 1.75.
	const minHalfEdges = 2

	d := s.stateDirection(k)
	first, last := s.state(s.edges, k)
	peak := s.Y[s.rawPeak(first, last, d)]
	// Noise can put the furthest point early on a round top, so the peak lasts while the signal is near it.
	peakEnd := last
	for d.past(s.Y[peakEnd], peak) > s.noise {
		peakEnd--
	}
	return s.stateSpan(k).to-s.X[peakEnd] > minHalfEdges*s.halfEdge(min(k+1, len(s.edges)-1))
}

// extreme returns the level of states that do not rest: their usual peak.
func (s *Signal) extreme(d Direction) levelEstimate {
	// Peaks that differ by less than this share of the swing differ in where the samples happened to fall.
	const samplingLoss = 0.05
	// Fits this much shorter than a state take about 1% off the tip of a triangle.
	const reachesPerState = 4

	states, areWhole := s.wholeStates(d)
	var peaks []float64
	for _, k := range states {
		first, last := s.state(s.edges, k)
		y := s.within((last-first)/reachesPerState).peak(first, last, d)
		peaks = append(peaks, y)
	}
	usual := median(peaks)
	estimate := levelEstimate{level: usual, scatter: deviation(peaks, usual)}
	for _, y := range peaks {
		isBetter := !areWhole || s.noise == 0 && d.past(usual, y) < samplingLoss*s.swing()
		if isBetter && d.past(estimate.level, y) > 0 {
			estimate.level = y
		}
	}
	return estimate
}
