// Package fit solves least-squares problems by QR. Start with [NewPolynomial]; [System] serves any linear model.
package fit

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"ec/internal/floatmath"
)

// MaxDegree is the highest degree of a polynomial. There, even evenly spread points leave only half the digits.
const MaxDegree = 20

const (
	// maxCondition is how far a fit may magnify rounding errors. It leaves about five good digits.
	maxCondition = 1e11
	// roundingError is what the arithmetic of a fit may leave of a term that is truly 0, as a share of the others.
	roundingError = 0x1p-50
)

// A Polynomial is the least-squares fit to some points.
type Polynomial struct {
	x, y Scale
	// The rest is in terms of the scaled x and y.
	coefficients           []float64 // from the constant up
	explained, unexplained float64   // sums of squares about the mean
}

// NewPolynomial fits a polynomial, of a degree from 0 to MaxDegree, to finite points in any order.
func NewPolynomial(x, y []float64, degree int) (Polynomial, error) {
	if distinct := countDistinct(x, degree+1); distinct <= degree {
		return Polynomial{}, fmt.Errorf("a fit of degree %d needs points at %d or more different x, and this has %d",
			degree, degree+1, distinct)
	}
	p := Polynomial{x: ScaleOf(x), y: ScaleOf(y)}
	system := NewSystem(degree+1, len(x), func(first int, columns [][]float64) {
		ones, values := columns[0], columns[degree+1]
		for i := range ones {
			ones[i] = 1
		}
		for j := 1; j <= degree; j++ {
			powers, lower := columns[j], columns[j-1]
			for i := range powers {
				powers[i] = lower[i] * p.x.Apply(x[first+i])
			}
		}
		for i := range values {
			values[i] = p.y.Apply(y[first+i])
		}
	})
	if !(math.Sqrt(system.Variance(degree)/system.Variance(0)) <= maxCondition) {
		return Polynomial{}, fmt.Errorf("the x are too bunched for a fit of degree %d; try a lower degree", degree)
	}
	p.coefficients = system.Solve()
	p.unexplained = system.Unexplained()
	for j, coefficient := range p.coefficients {
		if math.Abs(coefficient) < roundingError {
			p.coefficients[j] = 0
		} else if j > 0 {
			p.explained += system.Explained(j)
		}
	}
	return p, nil
}

// countDistinct counts the different values, up to a limit.
func countDistinct(values []float64, limit int) int {
	var seen []float64
	for _, value := range values {
		if len(seen) == limit {
			break
		}
		if !slices.Contains(seen, value) {
			seen = append(seen, value)
		}
	}
	return len(seen)
}

// At returns the polynomial's value at x.
func (p Polynomial) At(x float64) float64 {
	scaled, sum := p.x.Apply(x), 0.0
	for j := len(p.coefficients) - 1; j >= 0; j-- {
		sum = sum*scaled + p.coefficients[j]
	}
	return p.y.Centre + p.y.HalfWidth*sum
}

// Coefficient returns the factor of x to a power, from 0 to the degree. One that is only rounding error is 0.
func (p Polynomial) Coefficient(power int) (float64, error) {
	// By the binomial theorem, each (x/HalfWidth + origin)^j from j = power up has a term in this power.
	origin := p.x.Apply(0)
	sum, size, factor := 0.0, 0.0, 1.0
	for j := power; j < len(p.coefficients); j++ {
		if p.coefficients[j] != 0 {
			sum += p.coefficients[j] * factor
			size += math.Abs(p.coefficients[j] * factor)
		}
		factor *= origin * float64(j+1) / float64(j+1-power)
	}
	coefficient := sum * p.y.HalfWidth
	if power == 0 {
		coefficient += p.y.Centre
	}
	if math.Abs(coefficient) <= roundingError*size*p.y.HalfWidth && !math.IsInf(coefficient, 0) {
		return 0, nil
	}
	for range power {
		coefficient /= p.x.HalfWidth
	}
	coefficient = roundToReliable(coefficient)
	if coefficient == 0 || !floatmath.IsFinite(coefficient) {
		return 0, errors.New("the coefficient is out of range; scale the axis first")
	}
	return coefficient, nil
}

// roundToReliable drops the digits after the 15th, which a fit never has right. So an exact slope of 2 is not
// 1.9999999999999998.
func roundToReliable(value float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 15, 64), 64) // an overflow gives infinity
	return rounded
}

// RSquared returns the share of the variance of y that the polynomial explains.
func (p Polynomial) RSquared() (float64, error) {
	if p.y.HalfWidth == 0 {
		return 0, errors.New("the values are all the same, so there is no variance to explain")
	}
	return p.explained / (p.explained + p.unexplained), nil
}
