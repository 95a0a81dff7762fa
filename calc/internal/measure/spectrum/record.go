package spectrum

import (
	"errors"
	"fmt"
	"math"

	"ec/calc/internal/measure"
	"ec/calc/internal/measure/fit"
)

// epsilon is the relative spacing of float64.
const epsilon = 0x1p-52

// A record is a waveform in the form that the measurements work on. Its time runs from −½ to ½, so a frequency is a
// number of cycles, and its values lie from −1 to 1.
type record struct {
	measure.Waveform
	duration float64   // in the units of the original axis
	scale    fit.Scale // of the original values
	jitter   float64   // how many steps the farthest point is from an even axis; 0 if that is only rounding
}

// newRecord scales a waveform of two or more points. It puts rounded times back on their even axis.
func newRecord(w measure.Waveform) (record, error) {
	n := len(w.X)
	span := w.End() - w.Start()
	if span == 0 {
		return record{}, errors.New("all the points have the same x")
	}
	if math.IsInf(2*span, 0) || math.IsInf(float64(n)/span, 0) {
		return record{}, errors.New("the axis is out of range; scale it first")
	}
	r := record{duration: span, scale: fit.ScaleOf(w.Y)}
	r.X, r.Y = make([]float64, n), make([]float64, n)
	for i, y := range w.Y {
		r.Y[i] = r.scale.Apply(y)
	}
	g := nearestGrid(w.X)
	if g.isRounded(w) {
		r.duration = g.step * float64(n)
		for i := range r.X {
			r.X[i] = (float64(i)+0.5)/float64(n) - 0.5
		}
		return r, nil
	}
	r.jitter = g.deviation / g.step
	if r.isEven() {
		r.duration = g.step * float64(n)
	}
	for i, x := range w.X {
		r.X[i] = (x - w.Start() - span/2) / r.duration
	}
	return r, nil
}

func tooFewPoints(has, needs int) error {
	return fmt.Errorf("it needs %d or more points, and this has %d", needs, has)
}

// hasGap reports whether one step is so long that the line across it can outweigh a tone.
func (r record) hasGap() bool {
	const minShare, minSteps = 0.05, 10
	for i := 1; i < len(r.X); i++ {
		if r.X[i]-r.X[i-1] > max(minShare, minSteps/float64(len(r.X))) {
			return true
		}
	}
	return false
}

// isEven reports whether the samples can be transformed as they are.
func (r record) isEven() bool {
	// This much takes 0.05% off a tone at half the sample rate, which is far less than resampling would.
	const maxJitter = 0.01
	return r.jitter <= maxJitter
}

// isConstant reports whether the values differ by no more than rounding error.
func (r record) isConstant() bool { return r.scale.HalfWidth <= 4*epsilon*math.Abs(r.scale.Centre) }

// spectrum returns the amplitudes up to half the mean sample rate, with the signed mean in the first bin.
func (r record) spectrum(w window) bins {
	if r.isEven() {
		return transform(r.Y, w)
	}
	cells := cellCount(len(r.X))
	b := transform(resample(r.Waveform, cells), w)
	b.heights = b.heights[:len(r.X)/2+1]
	// Undo what the mean over a cell takes off each frequency.
	for k := 1; k < len(b.heights); k++ {
		angle := math.Pi * float64(k) / float64(cells)
		b.heights[k] *= angle / math.Sin(angle)
	}
	return b
}
