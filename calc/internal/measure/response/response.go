// Package response measures a frequency response: its bandwidth, and the crossover and the margins of a loop gain.
//
// Make a [Response] with [FromComplex], [FromMagnitudes], [FromPowers] or [FromDecibels]. Each takes finite values,
// at frequencies that never fall. The package works on the response's logarithm, whose real part is the gain in nepers
// and whose imaginary part is the phase in radians. Poles and zeros bend the two alike, and so does noise, so one set
// of thresholds serves both.
package response

import (
	"math"
	"math/cmplx"

	"ec/calc/internal/measure"
)

// Thresholds are stated in these units.
const (
	decibel = math.Ln10 / 20
	degree  = math.Pi / 180
	turn    = 2 * math.Pi
)

// zeroGain stands for the logarithm of 0. It is below that of any other float64.
const zeroGain = -750

// A Response is a gain, and perhaps a phase, over frequency.
type Response struct {
	gain  curve
	phase curve // unwrapped; it has no points if only the gain is known
}

// FromComplex returns the response with the given real and imaginary parts.
func FromComplex(frequencies, re, im []float64) Response {
	gain := make([]float64, len(re))
	phase := make([]float64, len(re))
	last := 0.0
	for i := range re {
		z := complex(re[i], im[i])
		gain[i] = logarithm(min(cmplx.Abs(z), math.MaxFloat64))
		// A zero has no phase, so it keeps that of the point before.
		if z != 0 {
			angle := cmplx.Phase(z)
			last = angle + turn*math.Round((last-angle)/turn)
		}
		phase[i] = last
	}
	return Response{
		gain:  curve{x: frequencies, y: gain, gain: gain},
		phase: curve{x: frequencies, y: phase, gain: gain},
	}
}

// FromMagnitudes returns the response with the given magnitudes, of which none is negative.
func FromMagnitudes(frequencies, magnitudes []float64) Response {
	return fromGain(frequencies, magnitudes, logarithm)
}

// FromPowers returns the response with the given powers, of which none is negative.
func FromPowers(frequencies, powers []float64) Response {
	return fromGain(frequencies, powers, func(power float64) float64 { return logarithm(math.Sqrt(power)) })
}

// FromDecibels returns the response with the given gains in decibels.
func FromDecibels(frequencies, decibels []float64) Response {
	return fromGain(frequencies, decibels, func(db float64) float64 {
		return min(max(db*decibel, zeroGain), -zeroGain)
	})
}

// FallsLikeDecibels reports whether the last decade of a sweep falls in a straight line over log f, by about 20 for
// each pole. A gain in decibels does that, but a magnitude levels off towards 0.
func FallsLikeDecibels(w measure.Waveform) bool {
	const thirds, perPole, tolerance = 3, 20, 0.15

	if !(w.Start() <= w.End()/10 && w.End() > 0) {
		return false
	}
	at := func(third float64) float64 { return w.At(w.End() / math.Pow(10, third/thirds)) }
	poles := max(math.Round((at(thirds)-at(0))/perPole), 1)
	for third := 0.0; third < thirds; third++ {
		perDecade := thirds * (at(third+1) - at(third))
		if !(math.Abs(perDecade/(poles*perPole)-1) < tolerance) {
			return false
		}
	}
	return true
}

func fromGain(frequencies, values []float64, nepers func(float64) float64) Response {
	gain := make([]float64, len(values))
	for i, value := range values {
		gain[i] = nepers(value)
	}
	return Response{gain: curve{x: frequencies, y: gain, gain: gain}}
}

func logarithm(magnitude float64) float64 { return max(math.Log(magnitude), zeroGain) }

// Amplify adds to the gain at every frequency.
func (r *Response) Amplify(decibels float64) {
	for i := range r.gain.y {
		if !r.gain.isZero(i) {
			r.gain.y[i] = max(r.gain.y[i]+decibels*decibel, zeroGain)
		}
	}
}

// check returns an error if there is nothing to measure.
func (r Response) check() error {
	x := r.gain.x
	if len(x) < 2 || x[0] == x[len(x)-1] {
		return Problem{Kind: NoSweep}
	}
	return nil
}

// start returns the first point that is at a positive frequency and is not zero, if a higher frequency follows it.
func (r Response) start() (i int, ok bool) {
	x := r.gain.x
	for i := range x {
		if x[i] > 0 && !r.gain.isZero(i) {
			return i, x[i] < x[len(x)-1]
		}
	}
	return 0, false
}
