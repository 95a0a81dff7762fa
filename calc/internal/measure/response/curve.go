package response

import (
	"math"
	"slices"
	"sort"
)

// A curve is the gain or the phase of a response. Segment i goes from point i to point i+1.
type curve struct {
	x, y []float64
	gain []float64 // shows where the response is zero
}

// isZero reports whether the response is zero at point i, so that neither its gain nor its phase has a value.
func (c curve) isZero(i int) bool { return c.gain[i] == zeroGain }

// touchesZero reports whether the response is zero at either end of segment i.
func (c curve) touchesZero(i int) bool { return c.isZero(i) || c.isZero(i+1) }

// isLogarithmic reports whether the points from i on are joined over log x. That is how poles and zeros make
// straight lines, however the sweep was spaced. An axis with negative values is an offset from some frequency.
func (c curve) isLogarithmic(i int) bool { return c.x[0] >= 0 && c.x[i] > 0 }

// isBlind reports whether the ends of segment i say little about what lies between them.
func (c curve) isBlind(i int) bool { return c.touchesZero(i) || c.x[0] == 0 && c.x[i] == 0 }

// segment returns the segment that holds x.
func (c curve) segment(x float64) int {
	return min(max(sort.SearchFloat64s(c.x, x)-1, 0), len(c.x)-2)
}

// at returns the value at an x within the sweep.
func (c curve) at(x float64) float64 {
	i := c.segment(x)
	return c.fit(i, i).at(x)
}

// mean returns the mean of the points from first to last.
func (c curve) mean(first, last int) float64 {
	sum := 0.0
	for _, y := range c.y[first : last+1] {
		sum += y
	}
	return sum / float64(last-first+1)
}

// noiseDeviations is how many standard deviations set a value apart from the noise. It allows for the error of
// their estimate.
const noiseDeviations = 6

// noise estimates the standard deviation of the noise around point i. It is never less than the rounding error.
//
// It uses fourth differences, which a smooth curve hardly has, and their median, which ignores a corner or a peak.
func (c curve) noise(i int) float64 {
	const (
		count    = 32 // enough for an estimate within about 25%
		minCount = 12 // with fewer, a corner would pass for noise
		rounding = 1e-12
		// Of white noise, a fourth difference has √70 times the deviation, and its median size is 0.6745 of that.
		medianPerDeviation = 5.643
	)
	available := len(c.y) - 4
	if available < minCount {
		return rounding
	}
	var buffer [count]float64
	sizes := buffer[:min(count, available)]
	first := min(max(i-2-count/2, 0), available-len(sizes))
	for k := range sizes {
		y := c.y[first+k:]
		sizes[k] = math.Abs(y[0] - 4*y[1] + 6*y[2] - 4*y[3] + y[4])
	}
	slices.Sort(sizes)
	return max(sizes[len(sizes)/2]/medianPerDeviation, rounding)
}
