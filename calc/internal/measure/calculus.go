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
// Points that share an x count as one, at their mean. A logger that rounds its times writes such points.
func (w Waveform) Derivative() []float64 {
	slopes := make([]float64, len(w.X))
	var slopeBefore, widthBefore float64
	y, end := w.meanAt(0)
	for start := 0; start < len(w.X); {
		slope, nextY, nextEnd := slopeBefore, y, end
		if end < len(w.X) {
			nextY, nextEnd = w.meanAt(end)
			width := w.X[end] - w.X[start]
			slopeAfter := (nextY - y) / width
			slope = slopeAfter
			if start > 0 {
				slope = interpolate(slopeBefore, slopeAfter, widthBefore/(widthBefore+width))
			}
			slopeBefore, widthBefore = slopeAfter, width
		}
		for ; start < end; start++ {
			slopes[start] = slope
		}
		y, end = nextY, nextEnd
	}
	return slopes
}

// meanAt returns the mean of the points from start on that share its x, and the index after them.
func (w Waveform) meanAt(start int) (mean float64, end int) {
	mean = w.Y[start]
	for end = start + 1; end < len(w.X) && w.X[end] == w.X[start]; end++ {
		mean += (w.Y[end] - mean) / float64(end-start+1)
	}
	return mean, end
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
