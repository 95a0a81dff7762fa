package response

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
)

// A system is a transfer function of frequency.
type system func(f float64) complex128

func product(factors ...system) system {
	return func(f float64) complex128 {
		z := complex(1, 0)
		for _, factor := range factors {
			z *= factor(f)
		}
		return z
	}
}

func constant(k float64) system       { return func(float64) complex128 { return complex(k, 0) } }
func integrator(f float64) complex128 { return 1 / complex(0, f) }
func zero(at float64) system          { return func(f float64) complex128 { return complex(1, f/at) } }
func pole(at float64) system          { return inverse(zero(at)) }
func inverse(h system) system         { return func(f float64) complex128 { return 1 / h(f) } }
func slope(at float64) system         { return func(f float64) complex128 { return complex(0, f/at) } }

func resonance(at, q float64) system {
	return func(f float64) complex128 { return 1 / complex(1-f*f/(at*at), f/(at*q)) }
}

func bandPass(at, q float64) system { return product(slope(at*q), resonance(at, q)) }

func notch(at, q float64) system {
	return func(f float64) complex128 { return complex(1-f*f/(at*at), 0) * resonance(at, q)(f) }
}

// delay lags by the given degrees at a frequency.
func delay(at, degrees float64) system {
	return func(f float64) complex128 { return cmplx.Rect(1, -f/at*degrees*degree) }
}

// crossingAt scales a product to have a magnitude of 1 at a frequency.
func crossingAt(f float64, factors ...system) system {
	h := product(factors...)
	return product(h, constant(1/cmplx.Abs(h(f))))
}

// dice draws the parameters of a system.
type dice struct{ *rand.Rand }

func seeded(seed int) dice { return dice{rand.New(rand.NewPCG(uint64(seed), 1))} }

// between draws evenly on a logarithmic scale.
func (d dice) between(a, b float64) float64 { return a * math.Pow(b/a, d.Float64()) }

// noisy adds noise of the given deviation in decibels to the gain, and its equal to the phase.
func (d dice) noisy(h system, decibels float64) system {
	return func(f float64) complex128 {
		return h(f) * cmplx.Exp(complex(d.NormFloat64(), d.NormFloat64())*complex(decibels*decibel, 0))
	}
}

// rippled adds an echo, as a mismatched cable does.
func rippled(h system, decibels, period float64) system {
	return func(f float64) complex128 { return h(f) * (1 + cmplx.Rect(decibels*decibel, -turn*f/period)) }
}

func logSweep(from, to, perDecade float64) []float64 {
	x := make([]float64, int(math.Round(math.Log10(to/from)*perDecade))+1)
	for i := range x {
		x[i] = from * math.Pow(10, float64(i)/perDecade)
	}
	return x
}

func linearSweep(from, to float64, points int) []float64 {
	x := make([]float64, points)
	for i := range x {
		x[i] = from + (to-from)*float64(i)/float64(points-1)
	}
	return x
}

func (h system) sample(x []float64) Response {
	re, im := make([]float64, len(x)), make([]float64, len(x))
	for i, f := range x {
		z := h(f)
		re[i], im[i] = real(z), imag(z)
	}
	return FromComplex(x, re, im)
}

// roots returns each frequency within a sweep at which g changes its sign, by bisection.
func roots(x []float64, g func(float64) float64) []float64 {
	var found []float64
	grid := logSweep(max(x[0], x[1]/100), x[len(x)-1], 100)
	for i := range len(grid) - 1 {
		a, b := grid[i], grid[i+1]
		positive := g(a) > 0
		if positive == (g(b) > 0) {
			continue
		}
		for range 40 {
			if middle := (a + b) / 2; g(middle) > 0 == positive {
				a = middle
			} else {
				b = middle
			}
		}
		found = append(found, a)
	}
	return found
}

func (h system) levels(x []float64, magnitude float64) []float64 {
	return roots(x, func(f float64) float64 { return cmplx.Abs(h(f)) - magnitude })
}

func (h system) cutoff(x []float64) float64 { return h.levels(x, cmplx.Abs(h(x[0]))/math.Sqrt2)[0] }

// phaseMargin returns the smallest phase margin, and its frequency.
func (h system) phaseMargin(x []float64) (degrees, at float64) {
	degrees = math.Inf(1)
	for _, f := range h.levels(x, 1) {
		if m := cmplx.Phase(-h(f)) / degree; math.Abs(m) < math.Abs(degrees) {
			degrees, at = m, f
		}
	}
	return degrees, at
}

func (h system) gainMargin(x []float64) float64 {
	least := math.Inf(1)
	for _, f := range roots(x, func(f float64) float64 { return imag(h(f)) }) {
		if m := -20 * math.Log10(cmplx.Abs(h(f))); real(h(f)) < 0 && math.Abs(m) < math.Abs(least) {
			least = m
		}
	}
	return least
}

func kinds(result Result) []Kind {
	var all []Kind
	for _, warning := range result.Warnings {
		all = append(all, warning.Kind)
	}
	slices.Sort(all)
	return all
}
