package solve

import (
	"math"
	"math/cmplx"
)

// Where a function is infinite at an end, halving alone may not do: a hundred-millionth of ∫ dx/√(1-x) lies nearer
// to 1 than any float64. The sums that stop ever nearer to the end are extrapolated instead.

// byHalves integrates again, from each stop to the middle between it and the next.
func (q *quadrature) byHalves(stops []float64, whole outcome) (outcome, error) {
	whole.sum, whole.worst.sum, whole.halved = sum{}, sum{}, true
	for i := range len(stops) - 1 {
		middle := stops[i]*0.4736067977 + stops[i+1]*(1-0.4736067977)
		for _, stop := range stops[i : i+2] {
			half, err := q.adapt([]float64{min(stop, middle), max(stop, middle)}, 8)
			if err == nil && half.sum.doubt > 2*aim*half.sum.size && half.isAtEnd() && half.end().x == stop {
				half.sum, err = q.extrapolate(stop, middle, half.sum)
			}
			if err != nil {
				return whole, err
			}
			whole.sum = whole.sum.plus(half.sum)
			if half.sum.doubt >= whole.worst.sum.doubt {
				whole.worst, whole.worst.sum = half.worst, half.sum
			}
		}
	}
	return whole, nil
}

// extrapolate improves on the plain integral between a singular end and another point, if it can.
func (q *quadrature) extrapolate(singular, other float64, plain sum) (sum, error) {
	ratio, err := q.decay(singular, other)
	if err != nil {
		return plain, err
	}
	if !(ratio < 0.995) {
		return plain, diverges(singular, "")
	}
	var table epsilonTable
	var partial sum
	best, outer := plain, other
	for range 60 {
		inner := singular + (outer-singular)/2
		if math.Abs(inner-singular) < 0x1p-32*math.Abs(singular) {
			break
		}
		shell, err := q.shell(min(inner, outer), max(inner, outer))
		if err != nil {
			return plain, err
		}
		partial, outer = partial.plus(shell), inner
		for _, guess := range table.add(partial.value) {
			// A law that holds far from the end may not hold near it, which the plain sum has seen.
			fits := cmplx.Abs(guess.value-plain.value) <= 10*plain.doubt/(1-ratio)
			guess.doubt += partial.doubt
			if fits && guess.doubt < best.doubt {
				best = sum{guess.value, max(plain.size, cmplx.Abs(guess.value)), guess.doubt, partial.noise}
			}
		}
	}
	return best, nil
}

// decay returns by what the integral over a stretch near an end shrinks, when the stretch is halved. At 1 or more it diverges.
func (q *quadrature) decay(singular, other float64) (float64, error) {
	step := math.Copysign(max(1024*epsilon*math.Abs(singular), deepest*math.Abs(other-singular)), other-singular)
	near, err := q.at(singular + step)
	if err != nil {
		return 0, err
	}
	far, err := q.at(singular + 16*step)
	return math.Pow(cmplx.Abs(near)/cmplx.Abs(far), 0.25) / 2, err
}

// shell integrates between two points at which the function has values.
func (q *quadrature) shell(from, to float64) (sum, error) {
	low, high := edge{sample: sample{x: from}}, edge{sample: sample{x: to}}
	for _, e := range []*edge{&low, &high} {
		var err error
		e.y, err = q.at(e.x)
		if err != nil {
			return sum{}, err
		}
	}
	first, err := q.panel(low, high)
	if err != nil {
		return sum{}, err
	}
	found := outcome{panels: []panel{first}}
	err = q.refine(&found, 0)
	return found.sum, err
}

// An epsilonTable finds the limit of a series whose error is a sum of geometric ones (P. Wynn, 1956).
type epsilonTable struct{ last, before []complex128 } // its two newest diagonals

// add takes the next partial sum, and returns guesses at the limit. The doubt of each is how far it has moved in two steps.
func (t *epsilonTable) add(partial complex128) (guesses []sum) {
	const mostColumns = 21
	next := []complex128{partial}
	for k := 0; k < min(len(t.last), mostColumns) && next[k] != t.last[k]; k++ {
		entry := 1 / (next[k] - t.last[k])
		if k > 0 {
			entry += t.last[k-1]
		}
		next = append(next, entry)
	}
	for k := 2; k < min(len(next), len(t.last), len(t.before)); k += 2 {
		guesses = append(guesses, sum{value: next[k], doubt: cmplx.Abs(next[k]-t.last[k]) + cmplx.Abs(next[k]-t.before[k])})
	}
	t.last, t.before = next, t.last
	return guesses
}
