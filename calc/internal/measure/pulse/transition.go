package pulse

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// The shares of the swing between which a transition is timed by default.
const (
	DefaultLowShare  = 0.1
	DefaultHighShare = 0.9
)

var (
	errShares = errors.New("the two shares must be from 0% to 100%, as in risetime(w, 20%, 80%)")
	errSame   = errors.New("the two levels must differ")
	errNoRest = errors.New("the waveform does not rest after its first edge, so it has no step to overshoot; " +
		"for the height of a pulse, use max or min")
)

// TransitionTime returns how long the first whole edge in direction d takes between two shares of the swing.
func (s *Signal) TransitionTime(d Direction, a, b float64) (float64, []Warning, error) {
	a, b = min(a, b), max(a, b)
	if !(a >= 0 && b <= 1) {
		return 0, nil, errShares
	}
	between := fmt.Sprintf("%.4g%% and %.4g%%", 100*a, 100*b)
	duration, warnings, err := s.firstTransition(s.edges, d, s.share(a), min(s.share(b), s.high), between)
	return duration, s.warnOfHeights(warnings...), err
}

// TransitionTimeAt returns how long the first whole edge in direction d takes between two values.
func (s *Signal) TransitionTimeAt(d Direction, a, b float64) (float64, []Warning, error) {
	lower, upper := min(a, b), max(a, b)
	edges := comparator{lower: lower, upper: upper}.edges(s.Y)
	if upper-lower < 2*noisePeak*s.noise {
		edges = s.edges // noise alone would cross so narrow a band
	}
	return s.firstTransition(edges, d, lower, upper, "the two levels")
}

// firstTransition times the first of the edges in direction d that goes all the way between lower and upper.
func (t *trace) firstTransition(
	edges []edge, d Direction, lower, upper float64, between string,
) (float64, []Warning, error) {
	// An edge that turns back by less than this share of its way only pauses.
	const minFallBack = 0.05

	if !(lower < upper) {
		return 0, nil, errSame
	}
	for k, e := range edges {
		if e.direction != d {
			continue
		}
		duration, points, isWhole := t.transition(edges, k, lower, upper)
		if !isWhole {
			continue
		}
		if fallBack(points, d) > minFallBack*(upper-lower)+2*noisePeak*t.noise {
			return duration, []Warning{Warning("the edge turns back between " + between + ", so this time " +
				"includes ringing or a glitch; choose levels that it passes once, as in risetime(w, 30%, 70%)")}, nil
		}
		if slices.ContainsFunc(points, func(y float64) bool { return lower < y && y < upper }) {
			return duration, nil, nil
		}
		warning := "the edge has no point between " + between + ", so it may be faster than this; sample it faster"
		return duration, []Warning{Warning(warning)}, nil
	}
	return 0, nil, fmt.Errorf("%w that goes all the way between %s", errNoEdge(d), between)
}

// fallBack returns the most that y goes against direction d.
func fallBack(y []float64, d Direction) float64 {
	most, peak := 0.0, y[0]
	for _, v := range y {
		if d.past(peak, v) > 0 {
			peak = v
		}
		most = max(most, d.past(v, peak))
	}
	return most
}

// transition returns how long edge k takes between lower and upper, without its noise, and its points there.
func (t *trace) transition(edges []edge, k int, lower, upper float64) (duration float64, y []float64, isWhole bool) {
	e := edges[k]
	from, to := lower, upper
	if e.direction == Falling {
		from, to = upper, lower
	}
	first, _ := t.state(edges, k-1)
	_, last := t.state(edges, k)
	near := t.within(e.to - e.from)
	start, end, isWhole := near.passage(e, first, last, from, to)
	if !isWhole {
		return 0, nil, false
	}
	return max(near.smoothCrossing(end-1, to)-near.smoothCrossing(start, from), 0), t.Y[start:end], true
}

// passage follows an edge outwards, within the points from first to last. It returns the last point that is not
// past the value from, and the first that has reached the value to.
func (t *trace) passage(e edge, first, last int, from, to float64) (start, end int, isWhole bool) {
	d := e.direction
	end = e.from
	for end > first && d.past(to, t.smooth(end)) >= 0 {
		end--
	}
	for end <= last && d.past(to, t.smooth(end)) < 0 {
		end++
	}
	if end > last {
		return 0, 0, false
	}
	start = end - 1
	for start >= first && d.past(from, t.smooth(start)) > 0 {
		start--
	}
	return start, end, start >= first
}

// Overshoot returns how far the first edge goes beyond the level at which it arrives, as a share of the swing.
func (s *Signal) Overshoot() (float64, []Warning, error) {
	// IEEE 181 looks for overshoot during three transition times. From 25% to 75% is about half of one.
	const aberrationInEdges = 6

	e := s.edges[0]
	d := e.direction
	first, last := s.state(s.edges, 0)
	peak := s.peak(first, last, d)
	if slices.Contains(s.restless, d) {
		// A repeating shape has its peaks for levels.
		if s.repeats(1) && math.Abs(peak-s.level(d)) < returnShare*s.swing()+s.noise {
			return 0, s.warnOfHeights(), nil
		}
		return 0, nil, errNoRest
	}
	// A later peak counts only if it is not noise: a long rest has higher noise peaks than a short one.
	aberrationEnd := s.indexAt(s.X[e.to] + aberrationInEdges*(s.X[e.to]-s.X[e.from]))
	if d.past(s.level(d), peak) < s.noiseOfPeak() {
		peak = s.peak(first, min(max(first, aberrationEnd), last), d)
	}
	return max(d.past(s.level(d), peak), 0) / s.swing(), s.warnOfHeights(), nil
}

// noiseOfPeak returns how far noise can take a smoothed rest from its level.
func (t *trace) noiseOfPeak() float64 {
	// Where the narrowest fit is used, it is as good as a mean of this many points.
	const points = 3
	return noisePeak * t.noiseOfMean(points)
}
