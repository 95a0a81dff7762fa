package spectrum

import (
	"math"

	"ec/calc/internal/measure/fit"
)

// A series is an offset, a tone and its first harmonics.
type series struct {
	frequency float64
	// terms holds the offset, and then the factors of the cosine and the sine of each harmonic from the first.
	terms []float64
	// hidden is the lowest harmonic that the samples cannot tell from the terms before it, or 0. A hidden term is 0.
	hidden int
	// noiseGain is how many bins of noise the harmonics from the second hold: one each, unless they crowd.
	noiseGain float64
}

func newSeries(frequency float64, harmonics int) series {
	return series{frequency: frequency, terms: make([]float64, 1+2*harmonics)}
}

// basis fills values with what each term multiplies at a time t.
func (s series) basis(values []float64, t float64) {
	firstSin, firstCos := math.Sincos(2 * math.Pi * s.frequency * t)
	sin, cos := 0.0, 1.0
	values[0] = 1
	for j := 1; j < len(s.terms); j += 2 {
		sin, cos = sin*firstCos+cos*firstSin, cos*firstCos-sin*firstSin
		values[j], values[j+1] = cos, sin
	}
}

// at returns the value at a time t. It overwrites scratch, which has room for the terms.
func (s series) at(t float64, scratch []float64) float64 {
	s.basis(scratch, t)
	sum := 0.0
	for j, term := range s.terms {
		sum += term * scratch[j]
	}
	return sum
}

// amplitude returns the peak amplitude of a harmonic. The first is the tone itself.
func (s series) amplitude(harmonic int) float64 {
	return math.Hypot(s.terms[2*harmonic-1], s.terms[2*harmonic])
}

// power returns the mean square of a harmonic.
func (s series) power(harmonic int) float64 { return s.amplitude(harmonic) * s.amplitude(harmonic) / 2 }

// distortion returns the power of the harmonics from the second.
func (s series) distortion() float64 {
	sum := 0.0
	for harmonic := 2; harmonic <= len(s.terms)/2; harmonic++ {
		sum += s.power(harmonic)
	}
	return sum
}

// weight returns the time that point i stands for. Beside a gap, that is at most half a cycle of a frequency.
func (r record) weight(i int, frequency float64) float64 {
	if r.jitter == 0 {
		return 1 / float64(len(r.X))
	}
	return min((r.X[min(i+1, len(r.X)-1)]-r.X[max(i-1, 0)])/2, 0.5/frequency)
}

// A step is the outcome of one least-squares fit of a series.
type step struct {
	series
	correction  float64 // to add to the frequency
	gain        float64 // how much the correction lowers the sum of squares
	unexplained float64 // the sum of squares before the correction
}

// equations returns the least-squares problem for the terms of a series, and then for a correction to its frequency.
// The points are weighted by time and by a Hann window, which keeps other tones and higher harmonics out of the terms.
func (r record) equations(s series) *fit.System {
	n := len(s.terms)
	row := make([]float64, n+2)
	return fit.NewSystem(n+1, len(r.X), func(first int, columns [][]float64) {
		for i := range columns[0] {
			t := r.X[first+i]
			s.basis(row, t)
			derivative := 0.0
			for j := 1; j < n; j += 2 {
				harmonic := float64(j+1) / 2
				derivative += harmonic * (s.terms[j+1]*row[j] - s.terms[j]*row[j+1])
			}
			row[n], row[n+1] = 2*math.Pi*t*derivative, r.Y[first+i]
			weight := math.Sqrt(r.weight(first+i, s.frequency) * hann.at(t))
			for j, value := range row {
				columns[j][i] = weight * value
			}
		}
	})
}

// improve takes one step of the Gauss-Newton method. It leaves out the terms that folding has hidden.
func (r record) improve(s series) step {
	// A term brings this many times the usual noise when it is about a third of a bin from another.
	const maxNoiseGain = 20
	system := r.equations(s)
	usual := 2 * system.Variance(0) // a sine has half the power of the offset
	result := step{series: newSeries(s.frequency, len(s.terms)/2)}
	var kept []int
	for j := range s.terms {
		if gain := system.Variance(len(kept)) / usual; gain < maxNoiseGain {
			kept = append(kept, j)
			if j > 2 {
				result.noiseGain += gain / 2
			}
			continue
		}
		system.Remove(len(kept))
		if result.hidden == 0 {
			result.hidden = (j + 1) / 2
		}
	}
	hasCorrection := system.Variance(len(kept)) < 1/epsilon
	if !hasCorrection {
		system.Remove(len(kept))
	}
	solution := system.Solve()
	for column, j := range kept {
		result.terms[j] = solution[column]
	}
	if hasCorrection {
		result.correction = solution[len(kept)]
		result.gain = system.Explained(len(kept))
	}
	result.unexplained = system.Unexplained() + result.gain
	return result
}

// converge improves a series until its frequency is steady.
func (r record) converge(s series) series {
	const (
		maxSteps = 20 // a tone takes two to five, and noise might take for ever
		// Beyond this many cycles the linear model of a correction does not hold.
		maxCorrection = 0.25
		// The terms are right to the square of a correction. So a small one is the last if it gains next to
		// nothing, or is lost in rounding.
		smallCorrection, smallGain, rounding = 1e-3, 1e-3, 1e-8
	)
	for range maxSteps {
		next := r.improve(s)
		s = next.series
		s.frequency += min(max(next.correction, -maxCorrection), maxCorrection)
		size := math.Abs(next.correction)
		if size < rounding || size < smallCorrection && next.gain < smallGain*next.unexplained || s.frequency < 1 {
			break
		}
	}
	return s
}

// fitSeries fits the tone that lies near a peak of the spectrum: first alone, and then with its harmonics.
func (r record) fitSeries(peak float64) (alone, withHarmonics series) {
	// A neighbouring tone, the offset or a mirror image can pull the peak aside by more than a bin.
	best := step{unexplained: math.Inf(1)}
	for _, shift := range []float64{0, -0.5, 0.5, -1, 1, -1.5, 1.5} {
		frequency := max(peak+shift, 1)
		if r.isEven() {
			frequency = min(frequency, float64(len(r.X))/2-0.5)
		}
		if trial := r.improve(newSeries(frequency, 1)); trial.unexplained < best.unexplained {
			best = trial
		}
		// A trial that explains most of the record is within a fraction of a bin.
		if best.unexplained < best.power(1)/4 {
			break
		}
	}
	alone = r.converge(best.series)
	start := newSeries(alone.frequency, lastHarmonic)
	copy(start.terms, alone.terms)
	return alone, r.converge(start)
}
