package pulse

import (
	"math"
	"slices"

	"ec/calc/internal/measure"
)

const (
	// minNoisyPoints is the shortest record whose noise can be told from its shape.
	minNoisyPoints = 32
	// noisePeak is how many standard deviations noise may reach: one Gaussian sample in 16,000 goes further.
	noisePeak = 4
	// maxSamples bounds the work of a median or a fit. A median of so many is right to 2% of the noise.
	maxSamples = 4096
	// madToSigma turns the median absolute deviation of Gaussian noise into its standard deviation.
	madToSigma = 1.4826
)

// A noiseEstimate says how much of a waveform is noise.
type noiseEstimate struct {
	// roughness is the standard deviation of the white noise that would explain the changes from point to point.
	roughness float64
	// noise is the standard deviation of the noise, or 0 if noise cannot be told from the signal.
	noise float64
	// correlation is how many points apart two samples of the noise must be to be independent.
	correlation int
	// wanders is set if the noise keeps growing with the distance between points, as that of a random walk does.
	wanders bool
}

// estimateNoise measures the noise of w, whose range is height. Noise that is slower than the sampling shows in full
// only between points that are some way apart, so the distance doubles until the roughness stops growing.
func estimateNoise(w measure.Waveform, height float64) noiseEstimate {
	// Noise of over this share of the range would be a signal that changes at every point, or no signal at all.
	const maxNoise = 0.09
	// Doubling the distance makes a random walk rougher by 1.41, white noise by 1, and a signal's corners by 2.
	const maxGrowth, signalGrowth = 1.2, 1.9
	// What is slower than this cannot be told from the signal.
	const maxCorrelation = 16
	// A random walk of 20,000 points wanders by this share of its range within that distance.
	const minWander = 0.01

	first := roughness(w, 1)
	e := noiseEstimate{roughness: max(first, quantisationNoise(w.Y, height)), correlation: 1}
	if e.roughness >= maxNoise*height || len(w.Y) < minNoisyPoints {
		return e
	}
	e.noise = e.roughness
	near := first
	for lag := 1; near > 0; lag *= 2 {
		far := roughness(w, 2*lag)
		if far > signalGrowth*near {
			break
		}
		if lag > maxCorrelation || lag*minNoisyPoints > len(w.Y) || far >= maxNoise*height {
			e.wanders = near > minWander*height
			break
		}
		if far < maxGrowth*near {
			if lag > 1 && far > near/maxGrowth {
				e.noise, e.correlation = max(far, e.noise), lag
			}
			break
		}
		near = far
	}
	return e
}

// noiseOfMean returns the standard deviation of the mean of count neighbouring points.
func (e noiseEstimate) noiseOfMean(count int) float64 {
	alike := 2*e.correlation - 1 // a point shares its noise with those on both sides
	return e.noise / math.Sqrt(max(float64(count)/float64(alike), 1))
}

// roughness estimates the standard deviation of white noise, from how far each point lies off the curve through its
// neighbours, lag points apart. White noise is as far off a cubic as off a line. A smooth signal is much nearer to
// the cubic.
func roughness(w measure.Waveform, lag int) float64 {
	offLine := typicalResidual(w, []int{-lag, lag})
	offCubic := typicalResidual(w, []int{-2 * lag, -lag, lag, 2 * lag})
	if offCubic < offLine/2 {
		return 0
	}
	return min(offLine, offCubic)
}

// quantisationNoise returns the noise of a converter whose last bit flickers now and then, or else 0. Most points of
// such a signal equal their neighbours, so that it has no roughness.
func quantisationNoise(y []float64, height float64) float64 {
	// A signal of fewer than 20 codes may be a logic signal, with pulses of one point.
	const maxQuantum = 0.05
	// Rounding alone adds 0.29 of a step, and a flicker shows that there is some noise besides.
	const noiseInQuanta = 0.35

	quantum := math.Inf(1)
	for i := 2; i < len(y)-1; i++ {
		if y[i] != y[i-1] && y[i-2] == y[i-1] && y[i+1] == y[i-1] {
			quantum = min(quantum, math.Abs(y[i]-y[i-1]))
		}
	}
	if quantum > maxQuantum*height {
		return 0
	}
	// A spike on a clean signal is no flicker: the signal takes smaller steps elsewhere.
	for i := 1; i < len(y); i++ {
		if jump := math.Abs(y[i] - y[i-1]); jump > 0 && jump < quantum/2 {
			return 0
		}
	}
	return noiseInQuanta * quantum
}

// typicalResidual returns the RMS of the residuals of points all over w, without the large ones of edges and spikes.
func typicalResidual(w measure.Waveform, neighbours []int) float64 {
	reach := slices.Max(neighbours)
	var residuals []float64
	for i := reach; i < len(w.Y)-reach; i += 1 + len(w.Y)/maxSamples {
		if r := residual(w, i, neighbours); !math.IsNaN(r) {
			residuals = append(residuals, r)
		}
	}
	if len(residuals) == 0 {
		return 0
	}
	// The median alone would be coarse for quantised values.
	limit := noisePeak * madToSigma * median(residuals)
	if limit == 0 {
		return 0
	}
	var squares, count float64
	for _, r := range residuals {
		if r <= limit {
			squares += (r / limit) * (r / limit)
			count++
		}
	}
	return limit * math.Sqrt(squares/count)
}

// residual returns the distance of point i from the Lagrange polynomial through its neighbours, scaled so that for
// white noise it has the noise's own deviation. It is NaN if two neighbours have one x.
func residual(w measure.Waveform, i int, neighbours []int) float64 {
	distance, variance := 0.0, 1.0
	for _, j := range neighbours {
		weight := 1.0
		for _, k := range neighbours {
			if k != j {
				weight *= (w.X[i] - w.X[i+k]) / (w.X[i+j] - w.X[i+k])
			}
		}
		distance += weight * (w.Y[i+j] - w.Y[i])
		variance += weight * weight
	}
	return math.Abs(distance) / math.Sqrt(variance)
}

// median sorts values, which must not be empty, and returns their median.
func median(values []float64) float64 {
	slices.Sort(values)
	return middle(values)
}

// middle returns the median of sorted values.
func middle(sorted []float64) float64 {
	below, above := sorted[(len(sorted)-1)/2], sorted[len(sorted)/2]
	return below + (above-below)/2
}

// deviation returns the median distance of values from a centre.
func deviation(values []float64, centre float64) float64 {
	distances := make([]float64, len(values))
	for i, v := range values {
		distances[i] = math.Abs(v - centre)
	}
	return measure.Percentile(distances, 0.5)
}
