package pulse

import (
	"math"

	"ec/calc/internal/measure"
)

// minReach gives a fit seven points, which are the fewest that a cubic smooths well.
const minReach = 3

// A cubic is a least-squares fit around one point.
type cubic struct {
	first, end    int // it stands in for the points from first up to end
	centre, scale float64
	coefficients  [4]float64 // of the powers of (x - centre) / scale
}

func (c *cubic) at(x float64) float64 {
	u := (x - c.centre) / c.scale
	return c.coefficients[0] + u*(c.coefficients[1]+u*(c.coefficients[2]+u*c.coefficients[3]))
}

// smooth returns point i without its noise. It fits a cubic to as many neighbours as agree with one to within the
// noise, so it averages much on a rest, little on an edge, and leaves a clean signal as it is.
func (t *trace) smooth(i int) float64 {
	if t.noise == 0 {
		return t.Y[i]
	}
	if i < t.fit.first || i >= t.fit.end {
		t.fit = t.widestFit(i)
	}
	return t.fit.at(t.X[i])
}

// within returns a view of t whose fits reach no further than so many points. Much noise can hide a corner from
// the test of a fit, so a caller that knows how far apart the corners are keeps the fits shorter than that.
func (t *trace) within(reach int) *trace {
	view := *t
	view.maxReach = min(t.maxReach, max(reach, 3*minReach*t.correlation))
	view.fit = cubic{}
	return &view
}

func (t *trace) widestFit(i int) cubic {
	// One sample of noise can spoil the narrow fits, so the search goes on until the excess is more than that.
	const maxExcess = 2 * noisePeak * noisePeak

	best := t.unsmoothed(i)
	previous := best
	for reach := minReach; reach <= t.maxReach; reach += reach / 2 {
		fit, excess := t.fitAround(i, reach)
		if excess > maxExcess*float64(t.correlation) || math.IsNaN(excess) {
			break
		}
		if excess <= 0 {
			// The widest fit that agrees may be off by nearly the noise. The one before it is five times nearer.
			best = previous
		}
		previous = fit
	}
	return best
}

func (t *trace) unsmoothed(i int) cubic {
	return cubic{first: i, end: i + 1, scale: 1, coefficients: [4]float64{t.Y[i]}}
}

// fitAround fits a cubic to the points within reach of point i. excess is by how much the sum of its squared
// residuals exceeds what noise explains, in units of the noise's variance.
func (t *trace) fitAround(i, reach int) (fit cubic, excess float64) {
	// The noise is itself an estimate, whose variance may be this much too low.
	const slack = 1.15

	first, last := max(i-reach, 0), min(i+reach, t.last())
	fit = cubic{first: i - reach/4, end: i + reach/4 + 1, centre: t.X[i], scale: t.X[last] - t.X[first]}
	var points measure.CubicFit
	squares := 0.0
	for j := first; j <= last; j++ {
		y := (t.Y[j] - t.Y[i]) / t.noise
		points.Add((t.X[j]-fit.centre)/fit.scale, y)
		squares += y * y
	}
	solution, explained, ok := points.Solve(len(fit.coefficients))
	if !ok {
		return t.unsmoothed(i), 1 // no agreement, but a wider fit may have enough points
	}
	for power, c := range solution {
		fit.coefficients[power] = c * t.noise
	}
	fit.coefficients[0] += t.Y[i]
	// The sum of the squared residuals is chi-squared. Allow it two standard deviations over its mean.
	freedom := float64(last - first + 1 - len(solution))
	return fit, squares - explained - slack*(freedom+2*math.Sqrt(2*freedom*float64(t.correlation)))
}

// rawPeak returns the point from first to last that lies furthest in direction d.
func (t *trace) rawPeak(first, last int, d Direction) int {
	peak := first
	for i := first; i <= last; i++ {
		if d.past(t.Y[peak], t.Y[i]) > 0 {
			peak = i
		}
	}
	return peak
}

// peak returns how far the points from first to last go in direction d, without their noise.
func (t *trace) peak(first, last int, d Direction) float64 {
	raw := t.rawPeak(first, last, d)
	peak := t.smooth(raw)
	for i := first; i <= last && t.noise > 0; i++ {
		if d.past(t.Y[i], t.Y[raw]) < noisePeak*t.noise && d.past(peak, t.smooth(i)) > 0 {
			peak = t.smooth(i)
		}
	}
	return peak
}

// reaches reports whether a point from first to last goes past a level in direction d, with and without its noise.
func (t *trace) reaches(first, last int, d Direction, level float64) bool {
	for i := first; i <= last; i++ {
		if d.past(level, t.Y[i]) > 0 && d.past(level, t.smooth(i)) > 0 {
			return true
		}
	}
	return false
}

// smoothCrossing returns the x at which the smoothed segment from point i to i+1 has a level, or its nearer end.
func (t *trace) smoothCrossing(i int, level float64) float64 {
	segment := t.Waveform
	segment.X = t.X[i : i+2]
	segment.Y = []float64{t.smooth(i), t.smooth(i + 1)}
	level = min(max(level, min(segment.Y[0], segment.Y[1])), max(segment.Y[0], segment.Y[1]))
	return segment.CrossingAt(0, level)
}
