package spectrum

import (
	"math"
	"math/rand/v2"
	"strconv"

	"ec/calc/internal/measure"
)

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func uniform(random *rand.Rand, low, high float64) float64 { return low + (high-low)*random.Float64() }

// evenTimes returns n times in a record of one second, so that a frequency is a number of cycles.
func evenTimes(n int) []float64 {
	times := make([]float64, n)
	for i := range times {
		times[i] = float64(i) / float64(n)
	}
	return times
}

// unevenTimes returns about n times in one second, whose steps both drift and scatter.
func unevenTimes(random *rand.Rand, n int) []float64 {
	var times []float64
	for t := 0.0; t < 1; t += uniform(random, 0.5, 1.5) * (1 + 0.4*math.Sin(20*t)) / float64(n) {
		times = append(times, t)
	}
	return times
}

func sample(times []float64, signal func(t float64) float64) measure.Waveform {
	w := measure.Waveform{X: times, Y: make([]float64, len(times))}
	for i, t := range times {
		w.Y[i] = signal(t)
	}
	return w
}

// tones returns an offset, a tone and its harmonics, with these amplitudes and random phases.
func tones(random *rand.Rand, frequency, offset float64, amplitudes ...float64) func(float64) float64 {
	phases := make([]float64, len(amplitudes))
	for k := range phases {
		phases[k] = uniform(random, 0, 2*math.Pi)
	}
	return func(t float64) float64 {
		sum := offset
		for k, amplitude := range amplitudes {
			sum += amplitude * math.Sin(2*math.Pi*float64(k+1)*frequency*t+phases[k])
		}
		return sum
	}
}

func withNoise(random *rand.Rand, sigma float64, signal func(float64) float64) func(float64) float64 {
	return func(t float64) float64 { return signal(t) + sigma*random.NormFloat64() }
}

// printed returns w with its times as they read back from a format of strconv.
func printed(w measure.Waveform, format byte, digits int) measure.Waveform {
	times := make([]float64, len(w.X))
	for i, t := range w.X {
		times[i], _ = strconv.ParseFloat(strconv.FormatFloat(t, format, digits, 64), 64)
	}
	return measure.Waveform{X: times, Y: w.Y}
}

// pulses returns only the corners of a train from 0 to 1. Harmonic k has the amplitude pulseHarmonic(k, duty).
func pulses(cycles int, duty, edge float64) measure.Waveform {
	var w measure.Waveform
	for cycle := range cycles {
		start := float64(cycle)
		w.X = append(w.X, start, start+edge, start+duty, start+duty+edge)
		w.Y = append(w.Y, 0, 1, 1, 0)
	}
	w.X, w.Y = append(w.X, float64(cycles)), append(w.Y, 0)
	return w
}

func pulseHarmonic(k, duty float64) float64 {
	return 2 * math.Abs(math.Sin(math.Pi*k*duty)) / (math.Pi * k)
}

func near(got, want, share float64) bool { return math.Abs(got-want) <= share*math.Abs(want) }
