package fit

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

// exactFit solves the normal equations in rational numbers.
func exactFit(x, y []float64, degree int) []float64 {
	n := degree + 1
	matrix := make([][]big.Rat, n)
	for i := range matrix {
		matrix[i] = make([]big.Rat, n+1)
	}
	row := make([]big.Rat, n+1)
	for point := range x {
		row[0].SetInt64(1)
		for j := 1; j < n; j++ {
			row[j].Mul(&row[j-1], new(big.Rat).SetFloat64(x[point]))
		}
		row[n].SetFloat64(y[point])
		for i := range n {
			for j := range row {
				matrix[i][j].Add(&matrix[i][j], new(big.Rat).Mul(&row[i], &row[j]))
			}
		}
	}
	for pivot := range n {
		for i := range n {
			factor := new(big.Rat).Quo(&matrix[i][pivot], &matrix[pivot][pivot])
			for j := 0; j <= n && i != pivot; j++ {
				matrix[i][j].Sub(&matrix[i][j], new(big.Rat).Mul(factor, &matrix[pivot][j]))
			}
		}
	}
	coefficients := make([]float64, n)
	for i := range n {
		coefficients[i], _ = new(big.Rat).Quo(&matrix[i][n], &matrix[i][i]).Float64()
	}
	return coefficients
}

func mustFit(t *testing.T, x, y []float64, degree int) Polynomial {
	t.Helper()
	p, err := NewPolynomial(x, y, degree)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestCoefficientsMatchExactArithmetic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct {
		name           string
		start, width   float64
		points, degree int
	}{
		{"mean", 0, 1, 10, 0},
		{"several blocks", -3, 10, 3*blockRows + 7, 1},
		{"one whole block", 0, 10, blockRows, 2},
		{"as many points as terms", 1, 1, 4, 3},
		{"Unix times", 1.7e9, 3600, 100, 3},
		{"nanoseconds", 0, 1e-9, 100, 4},
		{"high degree off centre", -9, 6, 82, 10},
	} {
		x, y := make([]float64, c.points), make([]float64, c.points)
		for i := range x {
			along := random.Float64()
			x[i], y[i] = c.start+c.width*along, 100+math.Sin(4*along)+0.01*random.NormFloat64()
		}
		p := mustFit(t, x, y, c.degree)
		for power, want := range exactFit(x, y, c.degree) {
			got, err := p.Coefficient(power)
			if err != nil || !(math.Abs(got/want-1) < 1e-10) {
				t.Errorf("%s, power %d: got %g, %v; want %g", c.name, power, got, err, want)
			}
		}
	}
}

func TestAbsentTermsAreZero(t *testing.T) {
	x, y := []float64{1, 2, 3, 5, 8}, []float64{3, 6, 9, 15, 24}
	for _, c := range [][2]int{{1, 0}, {2, 0}, {2, 2}} {
		if got, err := mustFit(t, x, y, c[0]).Coefficient(c[1]); got != 0 || err != nil {
			t.Errorf("degree %d, power %d: got %g, %v", c[0], c[1], got, err)
		}
	}
}

func TestLineThroughFourPoints(t *testing.T) {
	// Sxx = 5, Sxy = 4 and Syy = 5, at any scale.
	for _, scale := range []float64{1, 1e-300, 4e307} {
		x := []float64{scale, 2 * scale, 3 * scale, 4 * scale}
		p := mustFit(t, x, []float64{x[0], x[2], x[1], x[3]}, 1)
		slope, _ := p.Coefficient(1)
		share, _ := p.RSquared()
		if !(math.Abs(slope-0.8)+math.Abs(share-0.64)+math.Abs(p.At(x[0])/scale-1.3) < 1e-14) {
			t.Errorf("scale %g: slope %g, R² %g, first value %g", scale, slope, share, p.At(x[0]))
		}
	}
}

func TestRefusals(t *testing.T) {
	refused := func(err error, want string) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	_, err := NewPolynomial(nil, nil, 0)
	refused(err, "has 0")
	_, err = NewPolynomial([]float64{1, 2, 1, 2}, []float64{1, 2, 3, 4}, 2)
	refused(err, "has 2")
	_, err = NewPolynomial([]float64{0, 1e-9, 2e-9, 1}, []float64{1, 2, 3, 4}, 3)
	refused(err, "bunched")
	_, err = mustFit(t, []float64{1, 2}, []float64{5, 5}, 1).RSquared()
	refused(err, "all the same")
	for _, step := range []float64{1e-200, 1e200} {
		_, err = mustFit(t, []float64{0, step, 2 * step}, []float64{0, 1, 4}, 2).Coefficient(2)
		refused(err, "out of range")
	}
}

func TestRemoveADependentUnknown(t *testing.T) {
	system := NewSystem(3, 1000, func(first int, columns [][]float64) {
		for i := range columns[0] {
			x := float64(first + i)
			columns[0][i], columns[1][i], columns[2][i], columns[3][i] = 1, 2, x, 7+3*x
		}
	})
	if mean, repeated := system.Variance(0), system.Variance(1); math.Abs(mean-1e-3) > 1e-15 || repeated < 1e20 {
		t.Errorf("the variance of a mean is %g, and that of a repeated column %g", mean, repeated)
	}
	system.Remove(1)
	if got := system.Solve(); !(math.Abs(got[0]-7)+math.Abs(got[1]-3) < 1e-10) {
		t.Errorf("got %v, want [7 3]", got)
	}
}
