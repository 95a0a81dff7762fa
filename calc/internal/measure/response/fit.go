package response

import (
	"math"

	"ec/calc/internal/measure"
)

// A fit is a polynomial that follows a curve between two of its points. Its variable goes from -1 to 1 there.
type fit struct {
	from, to     float64
	logX         bool
	coefficients [4]float64 // from the constant up
	averages     bool       // it has more points than coefficients
}

// line returns the straight line along segment i.
func (c curve) line(i int) fit {
	middle := (c.y[i] + c.y[i+1]) / 2
	coefficients := [4]float64{middle, c.y[i+1] - middle}
	return fit{from: c.x[i], to: c.x[i+1], logX: c.isLogarithmic(i), coefficients: coefficients}
}

// fit returns the best estimate of the curve over the segments from first to last. On clean data that is the cubic
// through the nearest four points, which is ten times as accurate as a line. On noisy data it is a cubic fitted to
// as many points as stay near their level.
func (c curve) fit(first, last int) fit {
	low, high := c.window(first, last)
	if high-low == 1 || c.x[low] == c.x[high] {
		return c.line(low)
	}
	f := fit{from: c.x[low], to: c.x[high], logX: c.isLogarithmic(low), averages: high-low > 3}
	if !f.solve(c.x[low:high+1], c.y[low:high+1]) {
		return c.line((first + last) / 2)
	}
	return f
}

// window returns the first and the last point that a fit over the segments from first to last should use.
func (c curve) window(first, last int) (low, high int) {
	const (
		// Within this many deviations of the noise, and within maxBand, a cubic follows any ordinary response.
		bandDeviations = 20
		maxBand        = 3 * decibel
	)
	low, high = first, last+1
	if first == last && (c.isBlind(first) || c.isTabulated(first)) {
		return low, high
	}
	// A cubic needs a point more on each side. Ripple averages out only over more than the width of its crossings.
	for range max(1, last-first) {
		if c.continuesDown(low) {
			low--
		}
		if c.continuesUp(high) {
			high++
		}
	}

	middle := (first + last) / 2
	level := c.mean(middle, middle+1)
	band := min(bandDeviations*c.noise(middle), maxBand)
	isNear := func(i int) bool { return math.Abs(c.y[i]-level) <= band }
	from, to := low, high
	for c.continuesDown(from) && c.continuesUp(to) && isNear(from-1) && isNear(to+1) {
		from--
		to++
	}
	if to-from < minAveraged {
		return low, high
	}
	return from, to
}

// minAveraged is the fewest points that are averaged. Fewer would gain little, and may only show that the bends of a
// coarse sweep have passed for noise.
const minAveraged = 8

// isTabulated reports whether segment i is so wide that its neighbours say nothing of its shape, as in a table with
// a row for each decade. The steps of a 1-2-5 sweep are narrower.
func (c curve) isTabulated(i int) bool {
	const maxRatio = 3
	return c.isLogarithmic(i) && c.x[i+1] > maxRatio*c.x[i]
}

func (c curve) continuesDown(low int) bool { return low > 0 && c.continues(low-1, low) }

func (c curve) continuesUp(high int) bool { return high < len(c.x)-1 && c.continues(high, high-1) }

// continues reports whether a fit that has the segment inner may take in the next one, outer.
func (c curve) continues(outer, inner int) bool {
	// A much shorter step, as where two sweeps were joined, would turn a small jump into a steep slope.
	const maxShrink = 10
	return !c.isBlind(outer) && c.x[outer+1]-c.x[outer] > (c.x[inner+1]-c.x[inner])/maxShrink
}

// solve sets the coefficients by least squares, and reports whether the points determine them.
func (f *fit) solve(x, y []float64) (ok bool) {
	var points measure.CubicFit
	for i := range x {
		points.Add(f.variable(x[i]), y[i]-y[0])
	}
	f.coefficients, _, ok = points.Solve(min(len(x), len(f.coefficients)))
	f.coefficients[0] += y[0]
	return ok
}

// variable returns the polynomial's variable at x.
func (f fit) variable(x float64) float64 {
	switch {
	case x == f.from:
		return -1
	case f.logX:
		return 2*logRatio(x, f.from)/logRatio(f.to, f.from) - 1
	}
	return 2*(x/2-f.from/2)/(f.to/2-f.from/2) - 1
}

// logRatio returns log(a/b), for positive values however near or far apart.
func logRatio(a, b float64) float64 {
	if a < 2*b {
		return math.Log1p((a - b) / b)
	}
	return math.Log(a) - math.Log(b)
}

func (f fit) at(x float64) float64 {
	t := f.variable(x)
	c := f.coefficients
	return c[0] + t*(c[1]+t*(c[2]+t*c[3]))
}

// root returns an x from a to b at which f has a level, if f passes it between the two.
func (f fit) root(level, a, b float64) (x float64, ok bool) {
	startsAbove := f.at(a) > level
	if startsAbove == (f.at(b) > level) {
		return 0, false
	}
	for {
		middle := a/2 + b/2
		switch {
		case middle <= a || middle >= b:
			return b, true
		case f.at(middle) > level == startsAbove:
			a = middle
		default:
			b = middle
		}
	}
}

// greatest returns the greatest value of f from a to b.
func (f fit) greatest(a, b float64) float64 {
	// A grid of this many steps misses a few thousandths of the amount by which its ends miss the top.
	const steps = 16
	top := f.at(b)
	for k := range steps {
		share := float64(k) / steps
		top = max(top, f.at(max(a, a*(1-share)+b*share)))
	}
	return top
}

// straightCrossing returns the x at which the line along segment i has a level that lies between its ends.
func (c curve) straightCrossing(i int, level float64) float64 {
	w := measure.Waveform{X: c.x[i : i+2], Y: c.y[i : i+2], LogX: c.isLogarithmic(i)}
	if c.touchesZero(i) {
		// A zero is infinitely far below the level, so only the magnitudes can be joined.
		scale := max(c.y[i], c.y[i+1])
		w.Y = []float64{math.Exp(c.y[i] - scale), math.Exp(c.y[i+1] - scale)}
		level = math.Exp(level - scale)
	}
	return min(max(w.CrossingAt(0, level), c.x[i]), c.x[i+1])
}
