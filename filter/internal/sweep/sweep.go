// Package sweep makes the rows of --sweep. [ParseAll] parses the options, and [Combine] returns their rows.
package sweep

import (
	"errors"
	"math"
	"math/big"
	"strconv"

	"ec/calc"
	"ec/internal/preferred"
	"ec/internal/progression"
)

// A Sweep is a named series of values.
type Sweep struct {
	Name, Units string
	Logarithmic bool
	count       int64
	// appendValue appends value i as a bare number.
	appendValue func(dst []byte, i int64) []byte
}

func toFloat(r *big.Rat) float64 {
	f, _ := r.Float64()
	return f
}

// setLinear makes s run from start towards stop in equal steps. A positive step also serves to count down.
func (s *Sweep) setLinear(start, stop, step *big.Rat) error {
	p, err := progression.New(start, stop, step)
	if err != nil {
		return err
	}
	s.count = p.Count
	first, stride, denominator := p.First, p.Stride, p.Denominator
	divisor := new(big.Float).SetInt(denominator)
	var numerator big.Int
	s.appendValue = func(dst []byte, i int64) []byte {
		numerator.SetInt64(i)
		numerator.Mul(stride, &numerator)
		numerator.Add(first, &numerator)
		switch {
		case denominator.BitLen() == 1:
			return numerator.Append(dst, 10)
		case numerator.BitLen() <= 53 && denominator.BitLen() <= 53: // both are exact as floats
			return appendFloat(dst, float64(numerator.Int64())/float64(denominator.Int64()))
		}
		f, _ := new(big.Float).SetPrec(53).Quo(new(big.Float).SetInt(&numerator), divisor).Float64()
		return appendFloat(dst, f)
	}
	return nil
}

func appendFloat(dst []byte, f float64) []byte { return calc.NewValue(f, "").AppendRaw(dst) }

// setLogarithmic makes s run from start towards stop in equal ratios.
// A period is a decade if base is 10, and an octave if it is 2.
func (s *Sweep) setLogarithmic(start, stop *big.Rat, base, pointsPerPeriod int64) {
	periods := (math.Log(toFloat(stop)) - math.Log(toFloat(start))) / math.Log(float64(base))
	// The small margins keep rounding error from losing a value that lands on the stop.
	s.count = int64(math.Abs(periods)*float64(pointsPerPeriod)*(1+1e-12)+1e-9) + 1
	period, periodStart := int64(-1), 0.0
	s.appendValue = func(dst []byte, i int64) []byte {
		// Each period starts from an exact value, so no error builds up.
		if period != i/pointsPerPeriod {
			period = i / pointsPerPeriod
			factor := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(base), big.NewInt(period), nil))
			if periods < 0 {
				factor.Inv(factor)
			}
			periodStart = toFloat(factor.Mul(factor, start))
		}
		exponent := math.Copysign(float64(i%pointsPerPeriod)/float64(pointsPerPeriod), periods)
		return appendFloat(dst, periodStart*math.Pow(float64(base), exponent))
	}
}

// setPreferred makes s run through the values of a series, such as E24, that lie from start to stop.
func (s *Sweep) setPreferred(series preferred.Series, start, stop float64) error {
	low, high := math.Log10(min(start, stop)), math.Log10(max(start, stop))
	first, last := series.Ceiling(low), series.Floor(high)
	if last < first {
		return errors.New("no value of the series lies in the range")
	}
	s.count = int64(last - first + 1)
	s.appendValue = func(dst []byte, i int64) []byte {
		n := first + int(i)
		if start > stop {
			n = last - int(i)
		}
		digits, exp := series.Value(n)
		// The value lies between start and stop, so it is in range.
		value, _ := strconv.ParseFloat(strconv.Itoa(digits)+"e"+strconv.Itoa(exp), 64)
		return appendFloat(dst, value)
	}
	return nil
}

// Counter returns the sweep of the whole numbers from 1 to count.
func Counter(name string, count int64) *Sweep {
	appendValue := func(dst []byte, i int64) []byte { return strconv.AppendInt(dst, i+1, 10) }
	return &Sweep{Name: name, count: count, appendValue: appendValue}
}

// First returns the sweep's first value, as m reads it.
func (s *Sweep) First(m *calc.Machine) (calc.Value, error) {
	return m.ReadCell(s.appendValue(nil, 0), []byte(s.Units))
}
