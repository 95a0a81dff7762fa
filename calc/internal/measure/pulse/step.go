package pulse

import (
	"math"
	"slices"
)

const (
	// DefaultBand is the share of a step within which it counts as settled.
	DefaultBand = 0.02
	// tailShare is the part of the record, at its end, that shows where a step ends.
	tailShare = 0.1
)

const warnUnsettled Warning = "the step does not settle: it still moves in the last tenth of the record, " +
	"so its final level is uncertain"

// findLoneStep reports whether the signal is one step, and if so sets its levels and its edge. A lone step ends
// away from where it starts, and may ring, but never returns.
func (s *Signal) findLoneStep() bool {
	// Ringing of 100% makes the range twice the step. What is far smaller than the range is the offset of a pulse.
	const minShareOfRange = 1.0 / 3
	// The first point gives a rough edge, which shows the lead-in, which gives the level and a better edge.
	const rounds = 2

	minStep := minShareOfRange * s.height()
	if len(s.Y) >= minNoisyPoints/2 {
		minStep = max(minStep, (noisePeak+1)*max(s.roughness, s.noise))
	}
	start := s.smooth(0)
	end := s.finalLevel()
	d := Direction(math.Copysign(1, end-start))
	step := Signal{trace: s.trace, lone: true}
	for round := 0; ; round++ {
		if d.past(start, end) < minStep {
			return false
		}
		step.setLevels(min(start, end), max(start, end))
		arrival := slices.IndexFunc(step.edges, func(e edge) bool { return e.direction == d })
		if arrival < 0 {
			return false
		}
		step.edges = step.edges[arrival : arrival+1]
		if round == rounds {
			break
		}
		start = step.leadIn()
	}
	if step.returns() || s.keepsSwinging(d) {
		return false
	}
	*s = step
	if s.stillMoves(DefaultBand * s.swing()) {
		s.warnings = append(s.warnings, warnUnsettled)
	}
	return true
}

func (t *trace) tail() span { return t.record().part(1-tailShare, 1) }

// finalLevel returns where the record ends: the median of its last tenth, or its last value if it is still on its
// way there.
func (t *trace) finalLevel() float64 {
	// Noise puts this many parts in order once in 720 times.
	const parts = 6

	var medians []float64
	for k := 0.0; k < parts; k++ {
		medians = append(medians, median(t.samples(t.tail().part(k/parts, (k+1)/parts))))
	}
	last := t.smooth(t.last())
	if last < t.Y[0] {
		slices.Reverse(medians)
	}
	if slices.IsSorted(medians) && medians[parts-1]-medians[0] > t.noise {
		return last
	}
	return median(t.samples(t.tail()))
}

// leadIn returns where a lone step rests before its edge, or its first value if it does not rest.
func (s *Signal) leadIn() float64 {
	e := s.edges[0]
	start := s.level(-e.direction)
	foot := e.from
	for foot > 0 && e.direction.past(start, s.Y[foot]) > returnShare*s.swing() {
		foot--
	}
	// An edge takes no longer from its start to 10% than from there to halfway.
	lead := span{s.Start(), s.X[foot] - (s.crossing(e, s.share(0.5)) - s.X[min(foot+1, e.from)])}
	if e.from == foot {
		lead.to = s.X[foot]
	}
	if lead.to <= lead.from {
		return s.smooth(0)
	}
	r := s.restIn(lead)
	if s.isFlat(r) || s.hovers(0, s.indexAt(lead.to), r) {
		return r.level
	}
	return s.smooth(0)
}

// returns reports whether the signal is at its final level before its one edge, or back at its start after it.
func (s *Signal) returns() bool {
	e := s.edges[0]
	d := e.direction
	margin := float64(d) * returnShare * s.swing()
	return s.reaches(0, e.from, d, s.level(d)-margin) || s.reaches(e.to, s.last(), -d, s.level(-d)+margin)
}

// keepsSwinging reports whether the signal swings over most of its range to the end, and goes as far in direction d
// in its last cycle as ever. Ringing would have decayed.
func (s *Signal) keepsSwinging(d Direction) bool {
	const minEdges, maxDecay = 4, 0.03
	n := len(s.edges)
	if n < minEdges {
		return false
	}
	lastCycle := s.edges[n-3].from
	peak := s.peak(lastCycle, s.last(), d)
	isRecent := s.End()-s.X[s.edges[n-1].to] < s.X[s.edges[n-1].to]-s.X[lastCycle]
	return isRecent && d.past(peak, s.level(d)) < maxDecay*s.swing()+noisePeak*s.noise
}

// stillMoves reports whether the last tenth of the record moves by more than a band, and more than noise explains.
func (s *Signal) stillMoves(band float64) bool {
	// Two parts show a drift through the most noise, and many parts show ringing.
	const fewParts, manyParts = 2, 16

	stretch := s.tail()
	if s.noiseOfMovement(stretch, fewParts) > tailShare*s.swing()/2 {
		// Even a ramp could hide in this noise, so look further back.
		stretch = s.record().part(2.0/3, 1)
	}
	return s.movement(stretch, fewParts) > max(band, s.noiseOfMovement(stretch, fewParts)) ||
		s.movement(s.tail(), manyParts) > max(band, s.noiseOfMovement(s.tail(), manyParts))
}

// movement returns the range of a stretch, judged by the means of its equal parts.
func (t *trace) movement(stretch span, parts float64) float64 {
	means := t.means(stretch, parts)
	// The centres of the outer parts are one part nearer to each other than the ends are.
	return (slices.Max(means) - slices.Min(means)) * parts / (parts - 1)
}

// noiseOfMovement returns the most that noise alone makes of movement. The range of more parts is wider.
func (t *trace) noiseOfMovement(stretch span, parts float64) float64 {
	deviations := noisePeak + 1 + math.Log2(parts)/2
	return deviations * t.noiseOfMean(t.pointsInPart(stretch, parts)) * parts / (parts - 1)
}

func (t *trace) pointsInPart(stretch span, parts float64) int {
	return min(1+(t.indexAt(stretch.to)-t.indexAt(stretch.from))/int(parts), maxSamples)
}

// means returns the mean of each equal part of a stretch.
func (t *trace) means(stretch span, parts float64) []float64 {
	var means []float64
	for k := 0.0; k < parts; k++ {
		means = append(means, t.mean(stretch.part(k/parts, (k+1)/parts), t.pointsInPart(stretch, parts)))
	}
	return means
}

// mean returns the mean of the values at count even places in a span.
func (t *trace) mean(s span, count int) float64 {
	mean := 0.0
	for k := range count {
		mean += t.At(s.place(k, count)) / float64(count)
	}
	return mean
}
