package number

import (
	"math"
	"math/big"
)

// Exact returns the integer that n stands for: n itself if it is an exact integer, or the integer below 2^53 that
// Compare finds equal to it at its own precision. n must be a single number with no tolerance.
func (n Number) Exact() (*big.Int, bool) {
	if n.isExact() {
		return new(big.Int).Set(n.bigInt()), true
	}
	nearest := math.Round(n.re)
	if n.isResidue() {
		nearest = 0
	}
	if n.IsComplex() || !(math.Abs(nearest) < 1<<53) {
		return nil, false
	}
	var c Context
	if n.isBig() {
		c = WithDigits(int(n.extra.digits))
	}
	if !c.ApproxEqual(n, Int(int64(nearest))) {
		return nil, false
	}
	return big.NewInt(int64(nearest)), true
}
