package number

import (
	"math"
	"math/big"
)

// Exact returns the integer that n stands for, if it has all the digits of one. That is so for an exact integer, and
// for a float that Compare finds equal to an integer below 2^53, or at high precision to one of up to 64 bits.
// n must be a single number with no tolerance.
func (n Number) Exact() (*big.Int, bool) {
	if n.isExact() {
		return new(big.Int).Set(n.bigInt()), true
	}
	var c Context
	limit := float64(smallIntLimit - 1)
	if n.isBig() {
		c, limit = WithDigits(int(n.extra.digits)), 1<<64
	}
	if n.IsComplex() || !(math.Abs(n.re) <= limit) || c.LacksLowDigits(n) {
		return nil, false
	}
	nearest, err := c.Round(n)
	if err != nil || !c.ApproxEqual(n, nearest) {
		return nil, false
	}
	i := nearest.bigInt()
	return i, i.IsInt64() || i.IsUint64()
}
