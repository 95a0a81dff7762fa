package solve

import (
	"errors"
	"math"
	"math/cmplx"
	"strconv"

	"ec/calc/internal/number"
)

const (
	// targetError is the relative error bound at which refinement stops. The bound is far above the true error.
	targetError = 1e-12
	// acceptedError is the largest relative error bound that needs no warning.
	acceptedError = 1e-10

	maxPanels = 50_000
	// minPanelFraction is the width of the narrowest panel, as a fraction of the range.
	// It matters only next to 0. Elsewhere x runs out of digits first.
	minPanelFraction = 0x1p-200
)

var errRange = errors.New("a bound or a value of the body is beyond the range of 1e±308")

// A quadrature is adaptive Gauss–Kronrod integration, in float64.
type quadrature struct {
	c                *number.Context
	function         Function
	options          Options
	minProbeFraction float64 // how near the probes go to an endpoint at 0, as a fraction of the range
}

// Integral integrates a function between two real bounds, to ten digits or to the precision of c.
// If it can give only fewer digits, it sets c.Warning.
func Integral(c *number.Context, function Function, from, to number.Number, options Options) (number.Number, error) {
	original := *c
	c.SetSettings(c.WithFloat64())
	q := quadrature{c: c, function: function, options: options, minProbeFraction: 1e-20}
	total, err := q.integrate(from.Float64(), to.Float64())
	c.SetSettings(original)
	if err != nil {
		return from, err
	}
	if c.Digits() > 10 && imag(total.value) == 0 {
		precise, converged := tanhSinh(c, function, from, to, total.absIntegral)
		difference := math.Abs(precise.Float64() - real(total.value))
		if converged && difference <= 10*acceptedError*total.absIntegral {
			return precise, nil
		}
	}
	if c.Digits() > 10 {
		c.Warning = "the integral is good to ten digits at most, whatever the precision"
	}
	magnitude := cmplx.Abs(total.value)
	switch {
	case magnitude <= total.roundingError && total.ruleError <= acceptedError*total.absIntegral:
		return number.Number{}, nil
	case total.ruleError > max(acceptedError*magnitude, options.Negligible):
		digits := max(int(math.Log10(magnitude/total.ruleError)), 0)
		c.Warning = "rounding error leaves the integral good to only about " + strconv.Itoa(digits) + " digits"
	}
	re := snapToShortDecimal(real(total.value), total.roundingError)
	im := snapToShortDecimal(imag(total.value), total.roundingError)
	result := number.Complex(complex(re, im))
	if c.Digits() > 10 && !result.IsComplex() {
		return roundToTenDigits(c, result)
	}
	return result, nil
}

// roundToTenDigits rounds a float64 in decimal, so that a high precision does not print its meaningless digits.
func roundToTenDigits(c *number.Context, n number.Number) (number.Number, error) {
	d := n.Significant(nil, 10)
	rounded, err := c.Parse(d.Digits, d.Point-len(d.Digits), false)
	if n.IsNegative() {
		rounded = c.Negated(rounded)
	}
	return rounded, err
}

// snapToShortDecimal returns 0 or a decimal of 12 digits if x is within rounding error of it, and otherwise x.
func snapToShortDecimal(x, roundingError float64) float64 {
	if math.Abs(x) <= roundingError {
		return 0
	}
	short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 11, 64), 64)
	if math.Abs(short-x) <= 8*epsilon*math.Abs(x) {
		return short
	}
	return x
}

func (q *quadrature) evaluate(x float64) (complex128, error) {
	q.c.Steps += 10
	y, err := q.function(number.Float(x + 0)) // adding 0 clears a negative zero
	if err == nil && cmplx.IsInf(y.Complex128()) {
		err = errRange
	}
	return y.Complex128(), err
}

// evaluatePrecisely evaluates the function with extra bits, which takes away most of its rounding error.
func (q *quadrature) evaluatePrecisely(x float64) (complex128, error) {
	defer q.c.SetSettings(*q.c)
	q.c.SetSettings(q.c.WithExtraBits())
	return q.evaluate(x)
}

func (q *quadrature) integrate(from, to float64) (estimate, error) {
	switch {
	case math.IsInf(from, 0) || math.IsInf(to, 0):
		return estimate{}, errRange
	case from == to:
		return estimate{}, nil
	case from > to:
		total, err := q.integrate(to, from)
		total.value = -total.value
		return total, err
	}
	breakpoints := []float64{from, to}
	if from < 0 && to > 0 { // peaks and poles are most often at 0
		breakpoints = []float64{from, 0, to}
	}
	panelCount := 32
	switch {
	case to-from < 1e-12*max(to, -from): // the range is too narrow to divide
		panelCount = 1
	case q.options.Nested:
		panelCount = 2
	}
	s, err := q.subdivide(breakpoints, panelCount)
	if err == nil && s.total.absIntegral == 0 && panelCount > 2 { // a narrow peak may lie between the samples
		s, err = q.subdivide(breakpoints, 1024)
	}
	if err == nil && q.isRefiningRoundingError(s) {
		defer q.c.SetSettings(*q.c)
		q.c.SetSettings(q.c.WithExtraBits())
		s, err = q.subdivide(breakpoints, panelCount)
	}
	if err == nil && s.total.ruleError > acceptedError/10*cmplx.Abs(s.total.value) && s.isWorstAtEndpoint() {
		s, err = q.integrateHalves(breakpoints, s)
	}
	if err != nil {
		return s.total, err
	}
	return s.total, q.checkConvergence(&s)
}

// checkConvergence returns an error unless the total of s is accurate enough to be a result.
func (q *quadrature) checkConvergence(s *subdivision) error {
	total := s.total
	switch {
	case !(total.absIntegral < math.MaxFloat64):
		return number.ErrOverflow
	case total.ruleError <= max(acceptedError*total.absIntegral, q.options.Negligible):
		return nil
	case total.ruleError <= min(total.roundingError, 1e-5*total.absIntegral) && !s.isErrorConcentrated():
		return nil
	case s.isFromHalves && total.ruleError <= 1e-7*total.absIntegral:
		return nil
	case s.isWorstAtEndpoint():
		return divergenceError(s.nearestEndpoint().x, "")
	case s.isErrorConcentrated():
		return divergenceError(s.worst.middle.x, "; if the body is infinite there, split the range at that point")
	}
	return divergenceError(s.worst.middle.x, "")
}

func divergenceError(near float64, advice string) error {
	return &PointError{number.Float(near), "the integral does not converge near ", advice}
}

// isRefiningRoundingError reports whether s has many panels only because it followed the function's rounding error.
// An example is (x-sin(x))/x³ near 0.
func (q *quadrature) isRefiningRoundingError(s subdivision) bool {
	if len(s.panels) < 1000 {
		return false
	}
	for i := 4; i < 8; i++ {
		middle := s.panels[len(s.panels)*i/8].middle
		precise, err := q.evaluatePrecisely(middle.x)
		if err == nil && cmplx.Abs(precise-middle.y) > acceptedError*cmplx.Abs(precise) {
			return true
		}
	}
	return false
}
