package spectrum

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/dsp/fourier"
)

// A window is a sum of cosines, given by their factors. It is 0 at both ends of a record, and its mean is 1.
type window []float64

var (
	// flatTop is HFT90D of Heinzel, Rüdiger and Schilling. It is flat to 0.05% across a bin, and its side
	// lobes fall from −90 dB.
	flatTop = window{1, 1.942604, 1.340318, 0.440811, 0.043097}
	// hann gives narrow peaks.
	hann = window{1, 1}
	// hannSquared reaches three bins, and its side lobes fall by 100 dB a decade.
	hannSquared = window{1, 4.0 / 3, 1.0 / 3}
)

// A tone spreads this many bins to either side.
const flatTopReach, hannReach = 5, 2

// hannBandwidth is how many bins of noise one bin gathers under hann.
const hannBandwidth = 1.5

// at returns the weight at a time t, which runs from −½ to ½ over the record.
func (w window) at(t float64) float64 {
	first := math.Cos(2 * math.Pi * t)
	sum, previous, cosine := 0.0, first, 1.0
	for _, factor := range w {
		sum += factor * cosine
		previous, cosine = cosine, 2*first*cosine-previous
	}
	return sum
}

// bins is an amplitude spectrum. Its frequencies count cycles in the whole record.
type bins struct {
	heights []float64
	width   float64 // 1, or a little less if the record was padded
}

// transform returns the spectrum of even samples, with their signed mean in the first bin.
func transform(samples []float64, w window) bins {
	length := fastLength(len(samples))
	used := samples[:min(length, len(samples))]
	n := float64(len(used))

	// The plain mean holds a part of any unfinished cycle, which would show as a tone in the first bins.
	offset := 0.0
	for i, sample := range used {
		offset += sample * hannSquared.at(float64(i)/n-0.5) / n
	}
	windowed := make([]float64, length)
	for i, sample := range used {
		windowed[i] = (sample - offset) * w.at(float64(i)/n-0.5)
	}
	heights := windowed[:length/2+1]
	for k, coefficient := range fourier.NewFFT(length).Coefficients(nil, windowed) {
		heights[k] = 2 * cmplx.Abs(coefficient) / n
	}
	heights[0] = 0
	for _, sample := range samples {
		heights[0] += sample
	}
	heights[0] /= float64(len(samples))
	return bins{heights: heights, width: float64(len(samples)) / float64(length)}
}

// fastLength returns the length of the transform for n samples. It has no prime factor above 5, because gonum's time
// grows with the square of a larger one. It may be n−1: the last of 1001 samples falls on the end of the window.
func fastLength(n int) int {
	if isSmooth(n) {
		return n
	}
	length := n - 1
	for !isSmooth(length) {
		length++
	}
	return length
}

func isSmooth(n int) bool {
	for n%2 == 0 {
		n /= 2
	}
	for n%3 == 0 {
		n /= 3
	}
	for n%5 == 0 {
		n /= 5
	}
	return n == 1
}

// peak returns the frequency of the highest bin above 0 Hz, moved to the centre of the power around it.
func (b bins) peak() float64 {
	highest := 1 + slices.Index(b.heights[1:], slices.Max(b.heights[1:]))
	power, moment := 0.0, 0.0
	for k := max(highest-flatTopReach+1, 1); k < min(highest+flatTopReach, len(b.heights)); k++ {
		power += b.heights[k] * b.heights[k]
		moment += b.heights[k] * b.heights[k] * float64(k)
	}
	if power == 0 {
		return 0
	}
	return moment / power * b.width
}

// top returns the frequency of the last bin.
func (b bins) top() float64 { return float64(len(b.heights)-1) * b.width }

// around returns the heights within some distance of a frequency: always one or more.
func (b bins) around(frequency, distance float64) []float64 {
	last := min(int((frequency+distance)/b.width), len(b.heights)-1)
	first := min(max(int((frequency-distance)/b.width), 1), last)
	return b.heights[first : last+1]
}

// noiseLevel returns the rms height of the noise among some bins. It goes by their median, which tones hardly move.
func noiseLevel(heights []float64) float64 {
	const enough = 1000 // bins, for a median that is right to a few percent
	var sample []float64
	for k := 0; k < len(heights); k += 1 + len(heights)/enough {
		sample = append(sample, heights[k])
	}
	slices.Sort(sample)
	return sample[len(sample)/2] / math.Sqrt(math.Ln2) // the heights have Rayleigh's distribution
}
