package pulse

import (
	"errors"
	"math"
	"slices"
	"sort"

	"ec/calc/internal/measure"
)

var (
	errConstant = errors.New("the waveform is constant, so it has no step, edge or cycle")
	errNoWidth  = errors.New("it needs at least two points with different x")
	errRange    = errors.New("the values are too large or too small to measure; scale them first")
)

// A trace is a waveform without its spikes, and what is known of its noise.
type trace struct {
	measure.Waveform
	noiseEstimate
	least, greatest float64
	spikes          []spike
	maxReach        int   // how many points on each side smooth may use
	fit             cubic // the latest fit of smooth
}

func newTrace(w measure.Waveform) (trace, error) {
	// A variation below this share of the values is the rounding error of a constant.
	const rounding = 1e-14
	// Sums of thousands of differences must not overflow, nor small shares of one underflow.
	const minRange, maxRange = 1e-290, 1e300

	if len(w.X) == 0 || w.Start() == w.End() {
		return trace{}, errNoWidth
	}
	t := trace{Waveform: w, maxReach: min(len(w.Y), maxSamples), least: slices.Min(w.Y), greatest: slices.Max(w.Y)}
	if t.height() <= rounding*math.Abs(t.greatest) {
		return trace{}, errConstant
	}
	if min(t.height(), t.duration()) < minRange || max(t.height(), t.duration()) > maxRange {
		return trace{}, errRange
	}
	t.noiseEstimate = estimateNoise(w, t.height())
	t.removeSpikes()
	return t, nil
}

func (t *trace) height() float64 { return t.greatest - t.least }

func (t *trace) duration() float64 { return t.End() - t.Start() }

func (t *trace) last() int { return len(t.Y) - 1 }

// record returns the whole axis.
func (t *trace) record() span { return span{t.Start(), t.End()} }

// indexAt returns the first point at or after x.
func (t *trace) indexAt(x float64) int { return min(sort.SearchFloat64s(t.X, x), t.last()) }

// furthest returns the extreme value in direction d.
func (t *trace) furthest(d Direction) float64 {
	if d == Rising {
		return t.greatest
	}
	return t.least
}
