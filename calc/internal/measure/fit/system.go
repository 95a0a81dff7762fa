package fit

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// blockRows is how many equations are reduced at once: enough to hide the calls, and few enough to stay in the cache.
const blockRows = 512

// A System is a linear least-squares problem that takes any number of equations in constant memory. It keeps the
// triangle R of their QR factorization, and reduces each new block of equations into it.
// The caller scales the columns to about 1.
type System struct {
	// The matrix is stored column by column, with the right-hand side last. R fills its top rows, and a new block
	// stands below that.
	matrix          []float64
	columns, stride int
}

// NewSystem returns a system of some number of equations. It has them written a block at a time: fill gets the index
// of the block's first equation, and a column for the factors of each unknown, and then for the right-hand side.
func NewSystem(unknowns, equations int, fill func(first int, columns [][]float64)) *System {
	s := &System{columns: unknowns + 1, stride: unknowns + 1 + blockRows}
	s.matrix = make([]float64, s.columns*s.stride)
	block := make([][]float64, s.columns)
	for first := 0; first < equations; first += blockRows {
		rows := min(blockRows, equations-first)
		for j := range block {
			block[j] = s.matrix[j*s.stride+s.columns:][:rows]
		}
		fill(first, block)
		s.reduce(rows)
	}
	return s
}

// reduce folds the rows below R into it, by Householder reflections. Gonum's LAPACK would take twice as long on these
// narrow blocks, and would link a megabyte of BLAS.
func (s *System) reduce(rows int) {
	const negligible = 1e-100 // the squares of a far smaller column would underflow
	for j := range s.columns {
		fromDiagonal := func(k int) []float64 { return s.matrix[k*s.stride:][j : s.columns+rows] }
		reflector := fromDiagonal(j)
		norm := math.Copysign(math.Sqrt(floats.Dot(reflector, reflector)), reflector[0])
		if math.Abs(norm) > negligible {
			reflector[0] += norm
			for k := j + 1; k < s.columns; k++ {
				column := fromDiagonal(k)
				floats.AddScaled(column, -floats.Dot(reflector, column)/(norm*reflector[0]), reflector)
			}
		}
		reflector[0] = -norm
		clear(s.column(j)[j+1:])
	}
}

// column returns a column of R.
func (s *System) column(j int) []float64 { return s.matrix[j*s.stride:][:s.columns] }

// Remove takes an unknown out of the system. Those after it move down by one.
func (s *System) Remove(unknown int) {
	s.matrix = slices.Delete(s.matrix, unknown*s.stride, (unknown+1)*s.stride)
	s.columns--
	s.reduce(1)
}

// Explained returns how much an unknown lowers the sum of squared residuals, once those before it are fitted.
func (s *System) Explained(unknown int) float64 {
	projection := s.column(s.columns - 1)[unknown]
	return projection * projection
}

// Unexplained returns the sum of the squared residuals.
func (s *System) Unexplained() float64 { return s.Explained(s.columns - 1) }

// Variance returns how much an unknown adds to the total variance of itself and those before it, if each equation has
// noise of variance 1. It is huge, or NaN, if the unknown's column is a combination of theirs.
func (s *System) Variance(unknown int) float64 {
	unit := make([]float64, unknown+1)
	unit[unknown] = 1
	sum := 0.0
	for _, value := range s.backSubstitute(unit) {
		sum += value * value
	}
	return sum
}

// Solve returns the unknowns. The variance of each must be finite.
func (s *System) Solve() []float64 {
	return s.backSubstitute(slices.Clone(s.column(s.columns - 1)[:s.columns-1]))
}

// backSubstitute divides a vector, in place, by as much of R as it is long.
func (s *System) backSubstitute(vector []float64) []float64 {
	for j := len(vector) - 1; j >= 0; j-- {
		column := s.column(j)
		vector[j] /= column[j]
		for i := range j {
			vector[i] -= column[i] * vector[j]
		}
	}
	return vector
}
