package pulse

import (
	"math"
	"slices"
)

// minSpike is the least height of a spike, in standard deviations of the noise. Noise is seldom so far off both
// its neighbours.
const minSpike = 6

// A spike is one point that stands far off its neighbours.
type spike struct {
	index int
	y     float64
}

// removeSpikes replaces each spike by the mean of its neighbours, in a copy of the values. It keeps those that
// may be pulses: all of them if there is no other signal, and those that go from level to level if edges are as fast.
func (t *trace) removeSpikes() {
	// What remains is a signal if it is well above the range of the noise, and not dwarfed by the spikes.
	const minRangeInNoise, minShareOfSpikes = 3 * noisePeak, 0.1

	var spikes []spike
	if t.startsWithSpike() {
		spikes = append(spikes, spike{0, t.Y[0]})
	}
	for i := 2; i < len(t.Y)-2; i++ {
		if t.isSpike(i) {
			spikes = append(spikes, spike{i, t.Y[i]})
		}
	}
	if len(spikes) == 0 {
		return
	}
	y := slices.Clone(t.Y)
	for _, s := range spikes {
		before, after := y[max(s.index-1, 1)], y[s.index+1]
		y[s.index] = before + (after-before)/2
	}
	least, greatest := slices.Min(y), slices.Max(y)
	height := greatest - least
	if height < minRangeInNoise*t.noise || height < minShareOfSpikes*t.height() {
		return
	}
	hasFastEdge := largestJump(y) > height/2
	for _, s := range spikes {
		isPulse := hasFastEdge && math.Abs(math.Abs(s.y-y[s.index])-height) < hysteresis*height
		if isPulse && s.y > least-hysteresis*height && s.y < greatest+hysteresis*height {
			y[s.index] = s.y
		} else {
			t.spikes = append(t.spikes, s)
		}
	}
	t.Y = y
	t.least, t.greatest = slices.Min(y), slices.Max(y)
}

// isSpike reports whether point i stands out from the two points on each side of it, in the same direction.
func (t *trace) isSpike(i int) bool {
	// A spike is brief, which also leaves alone the corners of a short list.
	const maxShareOfRecord = 0.01
	// No smooth peak, and no corner, stands this many times further from its neighbours than they move themselves.
	const minContrast = 3

	before, after := t.Y[i]-t.Y[i-1], t.Y[i]-t.Y[i+1]
	height := min(math.Abs(before), math.Abs(after))
	if (before > 0) != (after > 0) || height <= minSpike*t.roughness {
		return false
	}
	movement := max(math.Abs(t.Y[i-1]-t.Y[i-2]), math.Abs(t.Y[i+1]-t.Y[i-1])/2, math.Abs(t.Y[i+2]-t.Y[i+1]))
	movement -= 2 * t.noise
	return height > minContrast*movement && t.X[i+1]-t.X[i-1] < maxShareOfRecord*t.duration()
}

// startsWithSpike reports whether the first point lies off a rest that follows at once, and lasts a twentieth of
// the record.
func (t *trace) startsWithSpike() bool {
	if len(t.Y) < minNoisyPoints {
		return false
	}
	lead := t.Y[1 : 1+max(t.indexAt(t.record().at(0.05)), minNoisyPoints/4)]
	movement := slices.Max(lead) - slices.Min(lead)
	return movement <= 2*noisePeak*t.noise && math.Abs(t.Y[0]-t.Y[1]) > movement+minSpike*t.noise
}

func largestJump(y []float64) float64 {
	jump := 0.0
	for i := 1; i < len(y); i++ {
		jump = max(jump, math.Abs(y[i]-y[i-1]))
	}
	return jump
}
