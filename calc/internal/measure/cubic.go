package measure

// A CubicFit holds the normal equations of a least-squares cubic: their upper triangle, and their right side.
// With x scaled to about 1 and so low a degree, they are accurate enough. Unlike a QR, they allocate nothing.
type CubicFit [4][5]float64

// Add adds a point.
func (f *CubicFit) Add(x, y float64) {
	terms := [5]float64{1, x, x * x, x * x * x, y}
	for row := range f {
		for column := row; column < len(terms); column++ {
			f[row][column] += terms[row] * terms[column]
		}
	}
}

// Solve returns the coefficients of the best polynomial with up to four terms, from the constant up, and the sum of
// squares that it explains. It fails if the points have too few distinct x.
func (f *CubicFit) Solve(terms int) (coefficients [4]float64, explained float64, ok bool) {
	const minPivot = 1e-9
	normal := *f
	for p := range terms {
		pivot := normal[p][p]
		if !(pivot > minPivot) {
			return coefficients, 0, false
		}
		explained += normal[p][4] * normal[p][4] / pivot
		for row := p + 1; row < terms; row++ {
			for column := row; column < len(normal[row]); column++ {
				normal[row][column] -= normal[p][row] / pivot * normal[p][column]
			}
		}
	}
	for row := terms - 1; row >= 0; row-- {
		sum := normal[row][4]
		for column := row + 1; column < terms; column++ {
			sum -= normal[row][column] * coefficients[column]
		}
		coefficients[row] = sum / normal[row][row]
	}
	return coefficients, explained, true
}
