package measure

import "math"

// A compensatedSum keeps the rounding error of each addition as a correction (Knuth's two-sum).
type compensatedSum struct{ sum, correction float64 }

func (s *compensatedSum) add(x float64) {
	before := s.sum
	s.sum += x
	part := s.sum - before
	s.correction += (before - (s.sum - part)) + (x - part)
}

func (s *compensatedSum) value() float64 { return s.sum + s.correction }

// trapezoid returns the area under the segment that ends at point i.
func (w Waveform) trapezoid(i int) float64 { return (w.X[i] - w.X[i-1]) * (w.Y[i-1]/2 + w.Y[i]/2) }

// Integral returns the area under w. Like RunningIntegral, it also takes an X that falls, and is then negative.
func (w Waveform) Integral() float64 {
	var area compensatedSum
	for i := 1; i < len(w.X); i++ {
		area.add(w.trapezoid(i))
	}
	return area.value()
}

// RunningIntegral returns the area under w from its first point to each point.
func (w Waveform) RunningIntegral() []float64 {
	areas := make([]float64, len(w.X))
	var area compensatedSum
	for i := 1; i < len(w.X); i++ {
		area.add(w.trapezoid(i))
		areas[i] = area.value()
	}
	return areas
}

// Mean returns the average of w over its axis, which must have some width.
func (w Waveform) Mean() float64 { return w.Integral() / (w.End() - w.Start()) }

// RMS returns the root of the average of w² over its axis. It is exact for straight segments.
func (w Waveform) RMS() float64 {
	peak := 0.0
	for _, y := range w.Y {
		peak = max(peak, math.Abs(y))
	}
	_, exponent := math.Frexp(peak)
	scale := math.Ldexp(1, -max(exponent, -1000)) // keeps the squares in range, and is exact
	var area compensatedSum
	for i := 1; i < len(w.X); i++ {
		a, b := w.Y[i-1]*scale, w.Y[i]*scale
		area.add((w.X[i] - w.X[i-1]) * (a*a + a*b + b*b))
	}
	return math.Sqrt(area.value()/(3*(w.End()-w.Start()))) / scale
}

// Derivative returns the slope of w at each point; the axis must have some width. An inner point gets the slope of
// the parabola through it and its neighbours, and an end that of its segment, as in numpy's gradient.
//
// A vertical step has no finite slope. Each side of it gets the slope of its own segment, as an end does.
func (w Waveform) Derivative() []float64 {
	slopes := make([]float64, len(w.X))
	slopeTo := func(i int) float64 { return (w.Y[i] - w.Y[i-1]) / (w.X[i] - w.X[i-1]) }
	for start, end := 0, 0; start < len(w.X); start = end { // the points from start up to end share an x
		for end < len(w.X) && w.X[end] == w.X[start] {
			end++
		}
		var before, after float64
		switch {
		case start == 0:
			before, after = slopeTo(end), slopeTo(end)
		case end == len(w.X):
			before, after = slopeTo(start), slopeTo(start)
		case w.Y[start] != w.Y[end-1]:
			before, after = slopeTo(start), slopeTo(end)
		default:
			before = interpolate(slopeTo(start), slopeTo(end), share(w.X[start-1], w.X[end], w.X[start]))
			after = before
		}
		for i := start; i < end; i++ {
			slopes[i] = after
		}
		slopes[start] = before
	}
	return slopes
}

// VerticalSteps returns how many times w changes with no step in x.
func (w Waveform) VerticalSteps() (count int) {
	for i := 1; i < len(w.X); i++ {
		if w.X[i] == w.X[i-1] && w.Y[i] != w.Y[i-1] {
			count++
		}
	}
	return count
}

// Hold returns w as steps: each value lasts until the next point. X may run either way.
func (w Waveform) Hold() Waveform {
	steps := Waveform{X: make([]float64, 0, 2*len(w.X)), Y: make([]float64, 0, 2*len(w.X))}
	for i := range w.X {
		if i > 0 {
			steps.X = append(steps.X, w.X[i])
			steps.Y = append(steps.Y, w.Y[i-1])
		}
		steps.X = append(steps.X, w.X[i])
		steps.Y = append(steps.Y, w.Y[i])
	}
	return steps
}

// Unwrap returns a phase with whole turns added, so that no step between neighbours is over half a turn.
func Unwrap(phase []float64, turn float64) []float64 {
	unwrapped := make([]float64, len(phase))
	turns := 0.0
	for i, angle := range phase {
		if i > 0 && math.Abs(angle-phase[i-1]) > turn/2 {
			turns -= math.Round((angle - phase[i-1]) / turn)
		}
		unwrapped[i] = angle + turns*turn
	}
	return unwrapped
}
