package spectrum

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"ec/calc/internal/measure"
)

// A grid is the even axis that lies nearest to a waveform's own.
type grid struct {
	step      float64
	deviation float64 // how far the farthest point is from its place on the grid
}

// nearestGrid fits a line to x over its index, so that the rounding of the two ends does not decide the step.
func nearestGrid(x []float64) grid {
	n := float64(len(x))
	middle := (n - 1) / 2
	chord := (x[len(x)-1] - x[0]) / (n - 1)
	offset, tilt := 0.0, 0.0
	for i := range x {
		gap := x[i] - x[0] - chord*float64(i)
		offset += gap / n
		tilt += gap * ((float64(i) - middle) * 12 / (n * (n*n - 1)))
	}
	g := grid{step: chord + tilt}
	for i := range x {
		gap := x[i] - x[0] - chord*float64(i)
		g.deviation = max(g.deviation, math.Abs(gap-offset-tilt*(float64(i)-middle)))
	}
	return g
}

// isRounded reports whether w was sampled on the grid, and its times are off only because they were rounded.
func (g grid) isRounded(w measure.Waveform) bool {
	const (
		// Instruments compute or store their times as float32.
		float32Error = 0x1p-23
		// Rounding moves a time by half its last digit, and the grid is a little uncertain too.
		digitShare = 0.75
		// A step this little above the last digit counts in that digit, and has lost a few samples.
		lostShare = 0.05
	)
	largest := max(math.Abs(w.Start()), math.Abs(w.End()))
	if g.deviation <= max(float32Error*(w.End()-w.Start()), epsilon*largest) {
		return true
	}
	digit := lastDigit(w.X, largest)
	hasLostSamples := g.step > digit && g.step < digit*(1+lostShare)
	return g.deviation <= digitShare*digit && !hasLostSamples && !isHeld(w)
}

// lastDigit returns the worth of the last decimal digit that the largest of some values was printed with.
func lastDigit(values []float64, largest float64) float64 {
	const (
		enough = 500 // values, of which some will not end in 0
		// A change of units disturbs the digits after these.
		decimals = 14
	)
	used := 0
	// Successive values differ in their last digits, where every hundredth might not.
	for _, value := range slices.Concat(values[:min(enough, len(values))], values[max(len(values)-enough, 0):]) {
		mantissa, _, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'e', decimals, 64), "e")
		used = max(used, len(strings.TrimRight(mantissa, "0"))-len("1."))
	}
	return math.Pow(10, math.Floor(math.Log10(largest))-float64(used))
}

// isHeld reports whether w changes only in vertical steps.
func isHeld(w measure.Waveform) bool {
	for i := 1; i < len(w.X); i++ {
		if w.X[i] != w.X[i-1] && w.Y[i] != w.Y[i-1] {
			return false
		}
	}
	return true
}

// hasSharpEdges reports whether w makes most of its moves in short steps, as a simulator's pulses do. Then its long
// steps are known to be straight. A step of a whole period is no such thing, but a gap in the record.
func hasSharpEdges(w measure.Waveform, period float64) bool {
	const most = 0.75
	if isHeld(w) {
		return true
	}
	short := (w.End() - w.Start()) / float64(len(w.X)) / 2
	inShortSteps, total := 0.0, 0.0
	for i := 1; i < len(w.X); i++ {
		step, move := w.X[i]-w.X[i-1], math.Abs(w.Y[i]-w.Y[i-1])
		if step > period {
			return false
		}
		total += move
		if step < short {
			inShortSteps += move
		}
	}
	return inShortSteps > most*total
}
