package solve

import (
	"errors"
	"math"
	"math/cmplx"
	"strconv"

	"ec/calc/internal/number"
)

const (
	aim        = 1e-12 // of the bound on the error, which is far above the error itself
	promise    = 1e-10
	mostPanels = 50_000
	// deepest is how near to 0 a panel may end, as a share of the range. Elsewhere the digits of x run out sooner.
	deepest = 0x1p-200
)

var errRange = errors.New("a bound or a value of the body is beyond the range of 1e±308")

// A quadrature is adaptive Gauss–Kronrod integration, in float64.
type quadrature struct {
	c        *number.Context
	function Function
	options  Options
	nearest  float64 // how near the probes go to an end at 0, as a share of the range
}

// Integral returns that of a function between two real bounds, to ten digits or to those of c. If it can give only fewer, it leaves a notice.
func Integral(c *number.Context, function Function, from, to number.Number, options Options) (number.Number, error) {
	asked := *c
	c.Adopt(c.WithFloat64())
	q := quadrature{c: c, function: function, options: options, nearest: 1e-20}
	total, err := q.between(from.Float64(), to.Float64())
	c.Adopt(asked)
	if err != nil {
		return from, err
	}
	size := cmplx.Abs(total.value)
	if c.Digits() > 10 && imag(total.value) == 0 {
		precise, converged := tanhSinh(c, function, from, to, total.size)
		if converged && math.Abs(precise.Float64()-real(total.value)) <= 10*promise*total.size {
			return precise, nil
		}
	}
	if c.Digits() > 10 {
		c.Warning = "the integral is good to ten digits at most, whatever the precision"
	}
	switch {
	case size <= total.noise && total.doubt <= promise*total.size:
		return number.Number{}, nil
	case total.doubt > max(promise*size, options.Negligible):
		c.Warning = "rounding error leaves the integral good to only about " + strconv.Itoa(max(int(math.Log10(size/total.doubt)), 0)) + " digits"
	}
	area := number.Complex(complex(tidied(real(total.value), total.noise), tidied(imag(total.value), total.noise)))
	if c.Digits() > 10 && !area.IsComplex() {
		return tenDigits(c, area)
	}
	return area, nil
}

// tenDigits keeps a high precision from showing the binary tail of a float64.
func tenDigits(c *number.Context, n number.Number) (number.Number, error) {
	d := n.Significant(nil, 10)
	rounded, err := c.Parse(d.Digits, d.Point-len(d.Digits), false)
	if n.IsNegative() {
		rounded = c.Negated(rounded)
	}
	return rounded, err
}

// tidied returns a short decimal that differs from x by rounding error alone, or else x.
func tidied(x, noise float64) float64 {
	if math.Abs(x) <= noise {
		return 0
	}
	short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 11, 64), 64)
	if math.Abs(short-x) <= 8*epsilon*math.Abs(x) {
		return short
	}
	return x
}

func (q *quadrature) at(x float64) (complex128, error) {
	q.c.Steps += 10
	y, err := q.function(number.Float(x + 0))
	if err == nil && cmplx.IsInf(y.Complex128()) {
		err = errRange
	}
	return y.Complex128(), err
}

func (q *quadrature) sharply(x float64) (complex128, error) {
	defer q.c.Adopt(*q.c)
	q.c.Adopt(q.c.WithExtraBits())
	return q.at(x)
}

func (q *quadrature) between(from, to float64) (sum, error) {
	switch {
	case math.IsInf(from, 0) || math.IsInf(to, 0):
		return sum{}, errRange
	case from == to:
		return sum{}, nil
	case from > to:
		total, err := q.between(to, from)
		total.value = -total.value
		return total, err
	}
	stops := []float64{from, to}
	if from < 0 && to > 0 { // where peaks and poles most often are
		stops = []float64{from, 0, to}
	}
	count := 32
	switch {
	case to-from < 1e-12*max(to, -from): // there is no room for cuts
		count = 1
	case q.options.Nested:
		count = 2
	}
	found, err := q.adapt(stops, count)
	if err == nil && found.sum.size == 0 && count > 2 { // so look harder for a narrow peak
		found, err = q.adapt(stops, 1024)
	}
	if err == nil && q.isBlurred(found) {
		defer q.c.Adopt(*q.c)
		q.c.Adopt(q.c.WithExtraBits())
		found, err = q.adapt(stops, count)
	}
	if err == nil && found.sum.doubt > promise/10*cmplx.Abs(found.sum.value) && found.isAtEnd() {
		found, err = q.byHalves(stops, found)
	}
	switch total := found.sum; {
	case err != nil:
		return total, err
	case !(total.size < math.MaxFloat64):
		return total, number.ErrOverflow
	case total.doubt <= max(promise*total.size, q.options.Negligible), total.doubt <= min(total.noise, 1e-5*total.size) && !found.isPointed():
		return total, nil
	case found.halved && total.doubt <= 1e-7*total.size:
		return total, nil
	case found.isAtEnd():
		return total, diverges(found.end().x, "")
	case found.isPointed():
		return total, diverges(found.worst.middle.x, "; if the body is infinite there, split the range at that point")
	}
	return sum{}, diverges(found.worst.middle.x, "")
}

func diverges(near float64, advice string) error {
	return &PointError{number.Float(near), "the integral does not converge near ", advice}
}

// isBlurred reports whether the panels grew so many by following the function's rounding error, as that of (x-sin(x))/x³ near 0.
func (q *quadrature) isBlurred(found outcome) bool {
	if len(found.panels) < 1000 {
		return false
	}
	for i := 4; i < 8; i++ {
		at := found.panels[len(found.panels)*i/8].middle
		if sharp, err := q.sharply(at.x); err == nil && cmplx.Abs(sharp-at.y) > promise*cmplx.Abs(sharp) {
			return true
		}
	}
	return false
}
