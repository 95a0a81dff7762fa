package pulse

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

const (
	// hysteresis is how far past halfway an edge must go, as a share of the swing: it runs from 25% to 75%.
	hysteresis = 0.25
	// returnShare is how near to a level a signal must come to have returned, however hard it rings.
	returnShare = 0.1
	// minHysteresis is the share of the range that covers the flicker of an 8-bit converter's last bit.
	minHysteresis = 0.02
)

// An edge is a passage across a band of values.
type edge struct {
	from, to  int // the last point on one side of the band, and the first on the other
	direction Direction
}

// A comparator has hysteresis: it switches only when its input has crossed the whole band from lower to upper.
type comparator struct {
	lower, upper float64
	// ringing is given the furthest value of a state. It returns how far the next edge must go beyond the band,
	// so as not to be the ringing of that overshoot. It may be nil.
	ringing func(d Direction, peak float64) float64
}

// edges returns the passages of y across the band.
func (c comparator) edges(y []float64) []edge {
	var edges []edge
	var state Direction // 0 until y has left the band
	var from int
	var peak float64
	for i, v := range y {
		side, bound := Rising, c.upper
		if v <= c.lower {
			side, bound = Falling, c.lower
		} else if v < c.upper {
			continue
		}
		if side == -state {
			if c.ringing != nil && side.past(bound, v) < c.ringing(state, peak) {
				continue
			}
			edges = append(edges, edge{from, i, side})
		}
		if side != state || side.past(peak, v) > 0 {
			peak = v
		}
		state, from = side, i
	}
	return edges
}

// setLevels sets the two levels, and finds the edges between them.
func (s *Signal) setLevels(low, high float64) {
	s.low, s.high = low, high
	c := comparator{lower: s.share(0.5 - hysteresis), upper: s.share(0.5 + hysteresis)}
	// Ringing decays, so it falls short of a level by less than it has overshot it.
	c.ringing = func(d Direction, peak float64) float64 {
		return min(d.past(s.level(d), peak), (1-returnShare)*s.swing()) - (0.5+hysteresis)*s.swing()
	}
	s.edges = c.edges(s.Y)
}

// state returns the first and last point of the state that follows edge k. State -1 comes before the first edge.
func (t *trace) state(edges []edge, k int) (first, last int) {
	first, last = 0, t.last()
	if k >= 0 {
		first = edges[k].to
	}
	if k+1 < len(edges) {
		last = edges[k+1].from
	}
	return first, last
}

// crossing returns the x at which an edge passes a level. If noise takes it across several times, that is its
// start plus all the time that it spends short of the level, which is neither early nor late on average.
func (t *trace) crossing(e edge, level float64) float64 {
	x := t.X[e.from]
	crossed, isPast := false, false
	var pastSince float64
	for i := e.from; i < e.to; i++ {
		if (e.direction.past(level, t.Y[i+1]) >= 0) == isPast {
			continue
		}
		at := t.CrossingAt(i, level)
		if math.IsNaN(at) { // between two subnormal values
			at = t.X[i]
		}
		switch {
		case !crossed:
			x = at
		case !isPast:
			x += at - pastSince
		}
		crossed, isPast, pastSince = true, !isPast, at
	}
	return x
}

// withCutEdges adds the edges that cross a level, but that the start or the end of the record cuts short.
func (t *trace) withCutEdges(edges []edge, level float64) []edge {
	// What lingers this many times longer than a whole edge is not the part of one.
	const maxDuration = 2

	if len(edges) == 0 {
		return nil
	}
	longest := map[Direction]float64{}
	for _, e := range edges[:min(len(edges), maxStates)] {
		longest[e.direction] = max(longest[e.direction], t.X[e.to]-t.X[e.from])
	}
	isCut := func(e edge) bool {
		whole, isKnown := longest[e.direction]
		if !isKnown {
			whole = longest[-e.direction]
		}
		crosses := e.direction.past(level, t.Y[e.from]) < -t.noise && e.direction.past(level, t.Y[e.to]) > t.noise
		return crosses && t.X[e.to]-t.X[e.from] <= maxDuration*whole
	}
	first, last := edges[0], edges[len(edges)-1]
	head := edge{0, 0, -first.direction}
	for head.direction.past(t.Y[first.from], t.Y[head.to]) < 0 {
		head.to++
	}
	tail := edge{t.last(), t.last(), -last.direction}
	for last.direction.past(t.Y[last.to], t.Y[tail.from]) < 0 {
		tail.from--
	}
	if isCut(head) {
		edges = slices.Concat([]edge{head}, edges)
	}
	if isCut(tail) {
		edges = append(slices.Clip(edges), tail)
	}
	return edges
}

// crossings returns the x at which each edge in direction d passes a level.
func (t *trace) crossings(edges []edge, d Direction, level float64) []float64 {
	var times []float64
	for _, e := range edges {
		if e.direction == d {
			times = append(times, t.crossing(e, level))
		}
	}
	return times
}

// halfwayEdges returns all the edges that cross the level halfway, whole or not.
func (s *Signal) halfwayEdges() []edge {
	if s.lone {
		return s.edges
	}
	return s.withCutEdges(s.edges, s.share(0.5))
}

// Edges returns the x at which each edge in direction d is halfway between the levels.
func (s *Signal) Edges(d Direction) ([]float64, []Warning, error) {
	times := s.crossings(s.halfwayEdges(), d, s.share(0.5))
	if len(times) == 0 {
		return nil, nil, errNoEdge(d)
	}
	warnings := s.warn(s.warnOfChangeList()...)
	if s.hasRunt() {
		warnings = append(warnings, warnRunt)
	}
	return times, warnings, nil
}

const warnRunt Warning = "a runt pulse passes halfway but turns back, and is not counted; " +
	"to count it, give the level as a second operand"

// hasRunt reports whether a state goes past halfway and back, by more than its noise or its ringing explains.
func (s *Signal) hasRunt() bool {
	for k := -1; k < len(s.edges) && !s.lone; k++ {
		d := s.stateDirection(k)
		overshoot := d.past(s.level(d), s.furthest(d))
		minDepth := max(s.swing()/2+s.noiseMargin(), overshoot)
		first, last := s.state(s.edges, k)
		hasArrived, hasLeft := false, false
		for _, y := range s.Y[first : last+1] {
			depth := d.past(y, s.level(d))
			if depth <= (0.5-hysteresis)*s.swing() {
				if hasLeft {
					return true
				}
				hasArrived = true
			}
			hasLeft = hasLeft || hasArrived && depth > minDepth
		}
	}
	return false
}

// stateDirection returns the direction of the level of state k.
func (s *Signal) stateDirection(k int) Direction {
	if k < 0 {
		return -s.edges[0].direction
	}
	return s.edges[k].direction
}

// noiseMargin returns how far a signal must go past a level for that not to be noise.
func (t *trace) noiseMargin() float64 {
	return max(noisePeak*t.noise, minHysteresis*t.height())
}

// EdgesAtShare is EdgesAt for the level that lies a share of the way from the low level to the high one.
func (s *Signal) EdgesAtShare(d Direction, share float64) ([]float64, []Warning, error) {
	times, warnings, err := s.EdgesAt(d, s.share(share))
	return times, s.warnOfHeights(warnings...), err
}

// EdgesAt returns each x at which the signal passes a level in direction d, by more than its noise.
func (s *Signal) EdgesAt(d Direction, level float64) ([]float64, []Warning, error) {
	if level <= s.least || level >= s.greatest {
		return nil, nil, errNeverCrosses
	}
	c := comparator{lower: level - s.noiseMargin(), upper: level + s.noiseMargin()}
	// The signal must be able to leave the band, though the level is near to where it rests or turns.
	lowest, highest := s.least, s.greatest
	if s.low < level && level < s.high {
		lowest, highest = s.low, s.high
	}
	c.lower = max(c.lower, min(level-(level-lowest)/2, level-noisePeak*s.noise/2))
	c.upper = min(c.upper, max(level+(highest-level)/2, level+noisePeak*s.noise/2))
	times := s.crossings(s.withCutEdges(c.edges(s.Y), level), d, level)
	if len(times) == 0 {
		return nil, nil, fmt.Errorf("%w that crosses this level by more than the noise", errNoEdge(d))
	}
	warnings := s.warnOfChangeList()
	for _, side := range []Direction{Rising, Falling} {
		isNear := max(level-s.level(side), s.level(side)-level) < noisePeak*s.noise/2
		if isNear && !slices.Contains(s.restless, side) {
			warnings = append(warnings, warnLevelInNoise)
		}
	}
	return times, warnings, nil
}

const warnLevelInNoise Warning = "the waveform rests within its noise of this level, so noise may count as edges"

var errNeverCrosses = errors.New("the waveform never crosses this level")

func errNoEdge(d Direction) error {
	if d == Rising {
		return errors.New("the waveform has no rising edge")
	}
	return errors.New("the waveform has no falling edge")
}

const warnChangeList Warning = "this looks like a list of changes, but its points are joined by slopes; " +
	"to join them by steps, use hold(w)"

// warnOfChangeList warns of a logic analyser's export, which has a point only where something changes.
// It has two values, and edges that are slow, of unequal lengths, and with no rest between some of them.
func (s *Signal) warnOfChangeList() []Warning {
	// Even steps differ by less, though their times were rounded.
	const minRatio = 1.1

	if slices.ContainsFunc(s.Y, func(y float64) bool { return y != s.least && y != s.greatest }) {
		return nil
	}
	shortest, longest := s.duration(), 0.0
	hasLonePoint := false
	for k, e := range s.edges {
		shortest = min(shortest, s.X[e.to]-s.X[e.from])
		longest = max(longest, s.X[e.to]-s.X[e.from])
		hasLonePoint = hasLonePoint || k > 0 && s.edges[k-1].to == e.from
	}
	if hasLonePoint && longest > minRatio*shortest {
		return []Warning{warnChangeList}
	}
	return nil
}
