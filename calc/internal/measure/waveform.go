// Package measure is the mathematics of sampled signals, as functions of slices. It knows nothing of units.
//
// Start with [Waveform], which is interpolated, integrated and differentiated here. The packages below this one
// measure pulses, frequency responses and spectra, and fit polynomials.
package measure

import (
	"errors"
	"math"
	"slices"
	"sort"
)

// A Waveform is the broken line through the points (X[i], Y[i]). Its values are finite, and X never falls.
// Two points may have the same x, which makes a vertical step.
type Waveform struct {
	X, Y []float64
	// LogX makes the segments straight over log x, as in a frequency sweep. Integrals and slopes ignore it.
	LogX bool
}

// ErrTurnsBack is the error of an axis that both rises and falls.
var ErrTurnsBack = errors.New("the axis turns back")

// Falls reports whether an axis falls throughout. It returns ErrTurnsBack, and the index of the first point that
// goes the other way, if the axis both rises and falls.
func Falls(x []float64) (falls bool, turn int, err error) {
	rises := false
	for i := 1; i < len(x); i++ {
		rises = rises || x[i] > x[i-1]
		falls = falls || x[i] < x[i-1]
		if rises && falls {
			return false, i, ErrTurnsBack
		}
	}
	return falls, 0, nil
}

// Reversed returns a copy of values in the opposite order.
func Reversed(values []float64) []float64 {
	reversed := slices.Clone(values)
	slices.Reverse(reversed)
	return reversed
}

// IsGeometric reports whether x has four or more positive values whose ratios agree to 0.1%.
//
// The ratios of an even axis that lies far from 0 agree as well. It is told apart by its steps, which agree better.
func IsGeometric(x []float64) bool {
	const minPoints, tolerance = 4, 1e-3
	if len(x) < minPoints || x[0] <= 0 || x[0] == x[len(x)-1] {
		return false
	}
	steps := float64(len(x) - 1)
	ratio := math.Pow(x[len(x)-1]/x[0], 1/steps)
	for i := 1; i < len(x); i++ {
		if !(math.Abs(x[i]/x[i-1]/ratio-1) <= tolerance) {
			return false
		}
	}
	middle := len(x) / 2
	ifGeometric := x[0] * math.Pow(ratio, float64(middle))
	ifEven := x[0] + (x[len(x)-1]-x[0])*float64(middle)/steps
	return math.Abs(x[middle]-ifGeometric) < math.Abs(x[middle]-ifEven)
}

// Start returns the first x. The waveform must have a point.
func (w Waveform) Start() float64 { return w.X[0] }

// End returns the last x.
func (w Waveform) End() float64 { return w.X[len(w.X)-1] }

// Locate returns the last point i at or before x, and how far x lies along the segment from it, from 0 up to 1.
// x must be from Start to End.
func (w Waveform) Locate(x float64) (i int, fraction float64) {
	i = sort.Search(len(w.X), func(i int) bool { return w.X[i] > x }) - 1
	switch {
	case w.X[i] == x:
		return i, 0
	case w.LogX:
		return i, math.Log(x/w.X[i]) / math.Log(w.X[i+1]/w.X[i])
	}
	return i, share(w.X[i], w.X[i+1], x)
}

// At returns the value at an x from Start to End. At a vertical step it is the later value.
func (w Waveform) At(x float64) float64 {
	i, fraction := w.Locate(x)
	if fraction == 0 {
		return w.Y[i]
	}
	return interpolate(w.Y[i], w.Y[i+1], fraction)
}

// CrossingAt returns the x at which the segment from point i to i+1 has a level that lies between its ends.
func (w Waveform) CrossingAt(i int, level float64) float64 {
	from, to := w.X[i], w.X[i+1]
	switch level {
	case w.Y[i]:
		return from
	case w.Y[i+1]:
		return to
	}
	fraction := share(w.Y[i], w.Y[i+1], level)
	if w.LogX {
		return from * math.Pow(to/from, fraction)
	}
	return interpolate(from, to, fraction)
}

// share returns how far x lies from a to b.
func share(a, b, x float64) float64 {
	if math.IsInf(b-a, 0) {
		return share(a/2, b/2, x/2)
	}
	return (x - a) / (b - a)
}

// interpolate is the inverse of share.
func interpolate(a, b, fraction float64) float64 {
	if math.IsInf(b-a, 0) {
		return 2 * (a/2 + fraction*(b/2-a/2))
	}
	return a + fraction*(b-a)
}

// Crossings returns each x at which w passes from one side of a level to the other. If w stays at the level for a
// while, that is where it arrives. Touching the level and turning back is no crossing, but an end of w that lies on
// the level is one.
func (w Waveform) Crossings(level float64) []float64 {
	var crossings []float64
	last := -1 // the last point that is off the level
	for i, y := range w.Y {
		if y == level {
			continue
		}
		switch {
		case last < 0 && i > 0:
			crossings = append(crossings, w.X[i-1])
		case last >= 0 && (y > level) != (w.Y[last] > level):
			crossings = append(crossings, w.CrossingAt(last, level))
		}
		last = i
	}
	if last >= 0 && last < len(w.Y)-1 {
		crossings = append(crossings, w.X[last+1])
	}
	return crossings
}

// Between returns the part of w from a to b, with its ends interpolated. It needs Start ≤ a < b ≤ End.
// Of a vertical step at either end, it keeps only the inner value.
func (w Waveform) Between(a, b float64) Waveform {
	first := sort.Search(len(w.X), func(i int) bool { return w.X[i] > a })
	end := sort.SearchFloat64s(w.X, b)
	lastY := w.Y[end]
	if w.X[end] != b {
		lastY = w.At(b)
	}
	return Waveform{
		X:    slices.Concat([]float64{a}, w.X[first:end], []float64{b}),
		Y:    slices.Concat([]float64{w.At(a)}, w.Y[first:end], []float64{lastY}),
		LogX: w.LogX,
	}
}
