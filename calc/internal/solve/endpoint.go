package solve

import (
	"math"
	"math/cmplx"
)

// An endpoint is a bound of the integral, or 0 if that lies between the bounds. Its probes are samples
// that get geometrically closer to it, so that a short pulse at the start of a long range is not missed.
type endpoint struct {
	x          float64
	probes     []sample
	isVerified bool // the probes show the function's shape, and not its rounding error
}

// newEndpoint returns the endpoint at x, with probes on the side of the other point.
func (q *quadrature) newEndpoint(x, other float64) *endpoint {
	e := &endpoint{x: x}
	halfRange := other/2 - x/2
	minOffset := max(4*epsilon*math.Abs(x), q.minProbeFraction*math.Abs(halfRange))
	for offset := halfRange / 4096; math.Abs(offset) > minOffset; offset /= 8 {
		// A probe that fails is skipped. The function may only have lost all its digits, as x/(exp(x)-1) does.
		if y, err := q.evaluate(x + offset); err == nil {
			e.probes = append(e.probes, sample{x + offset, y})
		}
	}
	return e
}

// gapError uses the probes to estimate what a panel has missed in the gap between an endpoint and its first node.
func (q *quadrature) gapError(e *endpoint, gap float64, expected func(x float64) complex128, found estimate) float64 {
	var worst sample
	var total, maxMissed float64
	for _, p := range e.probes {
		if distance := math.Abs(p.x - e.x); distance < gap {
			missed := min(8*distance, gap) * cmplx.Abs(p.y-expected(p.x))
			total += missed
			if missed > maxMissed {
				worst, maxMissed = p, missed
			}
		}
	}
	if e.isVerified || total <= found.ruleError+1e-14*found.absIntegral {
		return total
	}
	// The probes may show only rounding error: (1-cos(x))/x² drops to 0 near 0, but not with more digits.
	precise, err := q.evaluatePrecisely(worst.x)
	e.isVerified = err == nil && cmplx.Abs(precise-worst.y) < cmplx.Abs(worst.y-expected(worst.x))/2
	if !e.isVerified {
		e.probes = nil
		return 0
	}
	return total
}
