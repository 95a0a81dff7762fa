package solve

import (
	"math"
	"math/cmplx"
)

// This file handles a function that is infinite at an endpoint. Bisection may not be enough there: a
// hundred-millionth of ∫ dx/√(1-x) lies nearer to 1 than any float64. So the code computes integrals
// that stop closer and closer to the endpoint, and extrapolates them to their limit.

// integrateHalves integrates again, with each interval between breakpoints split near its middle.
// Each half then has at most one singular endpoint. It returns whole with a new total and worst panel.
func (q *quadrature) integrateHalves(breakpoints []float64, whole subdivision) (subdivision, error) {
	whole.total, whole.worst.estimate = estimate{}, estimate{}
	whole.isFromHalves = true
	for i := range len(breakpoints) - 1 {
		middle := breakpoints[i]*0.4736067977 + breakpoints[i+1]*(1-0.4736067977)
		for _, end := range breakpoints[i : i+2] {
			half, err := q.subdivide([]float64{min(end, middle), max(end, middle)}, 8)
			if err == nil && half.isSingularAt(end) {
				half.total, err = q.extrapolate(end, middle, half.total)
			}
			if err != nil {
				return whole, err
			}
			whole.total = whole.total.plus(half.total)
			if half.total.ruleError >= whole.worst.estimate.ruleError {
				whole.worst = half.worst
				whole.worst.estimate = half.total
			}
		}
	}
	return whole, nil
}

// isSingularAt reports whether s missed its target because of the panels next to the endpoint x.
func (s *subdivision) isSingularAt(x float64) bool {
	return s.total.ruleError > 2*targetError*s.total.absIntegral && s.isWorstAtEndpoint() && s.nearestEndpoint().x == x
}

// extrapolate returns the integral between a singular endpoint and another point.
// direct is the estimate from bisection alone, which it returns if extrapolation is no better.
func (q *quadrature) extrapolate(singular, other float64, direct estimate) (estimate, error) {
	ratio, err := q.decayRatio(singular, other)
	if err != nil {
		return direct, err
	}
	if !(ratio < 0.995) {
		return direct, divergenceError(singular, "")
	}
	var table epsilonTable
	var partial estimate
	best := direct
	outer := other
	for range 60 {
		inner := singular + (outer-singular)/2
		if math.Abs(inner-singular) < 0x1p-32*math.Abs(singular) {
			break
		}
		term, err := q.integrateInterior(min(inner, outer), max(inner, outer))
		if err != nil {
			return direct, err
		}
		partial = partial.plus(term)
		outer = inner
		for _, limit := range table.add(partial.value) {
			// The function may behave differently nearer the endpoint, where only the direct estimate has samples.
			agrees := cmplx.Abs(limit.value-direct.value) <= 10*direct.ruleError/(1-ratio)
			limit.ruleError += partial.ruleError
			if agrees && limit.ruleError < best.ruleError {
				best = limit
				best.absIntegral = max(direct.absIntegral, cmplx.Abs(limit.value))
				best.roundingError = partial.roundingError
			}
		}
	}
	return best, nil
}

// decayRatio returns the factor by which the integral over an interval at a singular endpoint changes
// when the interval is halved. At 1 or more, the integral diverges.
func (q *quadrature) decayRatio(singular, other float64) (float64, error) {
	distance := max(1024*epsilon*math.Abs(singular), minPanelFraction*math.Abs(other-singular))
	step := math.Copysign(distance, other-singular)
	near, err := q.evaluate(singular + step)
	if err != nil {
		return 0, err
	}
	far, err := q.evaluate(singular + 16*step)
	return math.Pow(cmplx.Abs(near)/cmplx.Abs(far), 0.25) / 2, err
}

// integrateInterior integrates between two points at which the function has values.
func (q *quadrature) integrateInterior(from, to float64) (estimate, error) {
	low, high := edge{sample: sample{x: from}}, edge{sample: sample{x: to}}
	for _, e := range []*edge{&low, &high} {
		var err error
		e.y, err = q.evaluate(e.x)
		if err != nil {
			return estimate{}, err
		}
	}
	first, err := q.newPanel(low, high)
	if err != nil {
		return estimate{}, err
	}
	s := subdivision{panels: []panel{first}}
	err = q.refine(&s, 0)
	return s.total, err
}

// An epsilonTable finds the limit of a sequence whose error is a sum of geometric sequences.
// It is the state of the epsilon algorithm (P. Wynn, 1956).
type epsilonTable struct{ last, previous []complex128 } // its two newest diagonals

// add takes the next partial sum, and returns estimates of the limit.
// The ruleError of each is how far it is from its two predecessors.
func (t *epsilonTable) add(partial complex128) (limits []estimate) {
	const maxColumns = 21
	next := []complex128{partial}
	for k := 0; k < min(len(t.last), maxColumns) && next[k] != t.last[k]; k++ {
		entry := 1 / (next[k] - t.last[k])
		if k > 0 {
			entry += t.last[k-1]
		}
		next = append(next, entry)
	}
	for k := 2; k < min(len(next), len(t.last), len(t.previous)); k += 2 {
		change := cmplx.Abs(next[k]-t.last[k]) + cmplx.Abs(next[k]-t.previous[k])
		limits = append(limits, estimate{value: next[k], ruleError: change})
	}
	t.last, t.previous = next, t.last
	return limits
}
