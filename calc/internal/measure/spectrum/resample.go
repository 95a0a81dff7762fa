package spectrum

import (
	"math"

	"ec/calc/internal/measure"
)

// cellCount returns how many even cells stand in for n uneven points.
func cellCount(n int) int {
	const (
		oversampling = 16      // keeps what sharp edges fold back below 0.1%
		maxCells     = 1 << 21 // limits the memory, unless the points themselves are more
	)
	return fastLength(max(min(oversampling*n, maxCells), n+2))
}

// resample cuts w into even cells, and returns its mean over each. Single values would miss a narrow pulse, and would
// move each edge to the grid.
func resample(w measure.Waveform, cells int) []float64 {
	means := make([]float64, cells)
	width := (w.End() - w.Start()) / float64(cells)
	cell := 0
	for i := 0; i+1 < len(w.X); i++ {
		if w.X[i] == w.X[i+1] {
			continue
		}
		s := newSegment(w, i)
		for from := s.start; from < s.end; {
			to := s.end
			next := cell
			if edge := w.Start() + float64(cell+1)*width; edge < to && cell < cells-1 {
				to = edge
				next++
			}
			means[cell] += s.integral(from, to) / width
			from, cell = to, next
		}
	}
	return means
}

// A segment joins two neighbouring points. It is the cubic through them and the points on either side, because a
// straight line would take 0.8% off a tone with 20 points a cycle.
type segment struct {
	start, end   float64
	value, slope float64 // of the straight line, at the start
	bend, twist  float64 // the second divided difference at the start, and its slope
}

// newSegment returns the segment from point i to i+1. A far shorter step beside it marks a corner or a gap, and does
// not bend it.
func newSegment(w measure.Waveform, i int) segment {
	const maxRatio = 8 // a simulator cuts its step by 10 at a corner
	slope := func(j int) float64 { return (w.Y[j+1] - w.Y[j]) / (w.X[j+1] - w.X[j]) }
	bendAt := func(j int) float64 { return (slope(j) - slope(j-1)) / (w.X[j+1] - w.X[j-1]) }
	s := segment{start: w.X[i], end: w.X[i+1], value: w.Y[i]}
	if s.end-s.start < epsilon {
		return s
	}
	s.slope = slope(i)
	shortest := (s.end - s.start) / maxRatio
	before := i > 0 && s.start-w.X[i-1] > shortest
	after := i+2 < len(w.X) && w.X[i+2]-s.end > shortest
	switch {
	case before && after:
		s.twist = (bendAt(i+1) - bendAt(i)) / (w.X[i+2] - w.X[i-1])
		s.bend = bendAt(i) + s.twist*(s.start-w.X[i-1])
	case before:
		s.bend = bendAt(i)
	case after:
		s.bend = bendAt(i + 1)
	}
	return s
}

func (s segment) at(x float64) float64 {
	along := x - s.start
	return s.value + along*(s.slope+(x-s.end)*(s.bend+along*s.twist))
}

// integral uses Simpson's rule, which is exact for a cubic.
func (s segment) integral(from, to float64) float64 {
	return (to - from) * (s.at(from) + 4*s.at((from+to)/2) + s.at(to)) / 6
}

// resamplingLoss estimates the share of a tone's height that the segments miss.
func resamplingLoss(w measure.Waveform, frequency float64) float64 {
	const cubicError = 11.0 / 720 // times the fourth power of a step in radians
	loss := 0.0
	for i := 1; i < len(w.X); i++ {
		step := w.X[i] - w.X[i-1]
		angle := 2 * math.Pi * frequency * step
		loss += step * min(cubicError*angle*angle*angle*angle, 1)
	}
	return loss / (w.End() - w.Start())
}

// subdivide returns w with points added on its straight lines, so that no step is longer than maxStep.
func subdivide(w measure.Waveform, maxStep float64) measure.Waveform {
	fine := measure.Waveform{X: []float64{w.X[0]}, Y: []float64{w.Y[0]}}
	for i := 1; i < len(w.X); i++ {
		step, move := w.X[i]-w.X[i-1], w.Y[i]-w.Y[i-1]
		parts := math.Ceil(step / maxStep)
		for part := 1.0; part < parts; part++ {
			fine.X = append(fine.X, w.X[i-1]+step*part/parts)
			fine.Y = append(fine.Y, w.Y[i-1]+move*part/parts)
		}
		fine.X = append(fine.X, w.X[i])
		fine.Y = append(fine.Y, w.Y[i])
	}
	return fine
}
