package quad

import "math/bits"

// rounded rounds x to a precision of 65 bits or more, ties to even.
// The lowest bit of x is a sticky bit: it must be set if the exact value has any bit beyond it.
func (x Float) rounded(precision uint) Float {
	unit := uint64(1) << ((128 - precision) & 63)
	var carry uint64
	x.lo, carry = bits.Add64(x.lo, unit/2-1+min(x.lo&unit, 1), 0)
	x.hi, carry = bits.Add64(x.hi, 0, carry)
	x.lo &^= unit - 1
	if carry != 0 {
		x.hi, x.exp = 1<<63, x.exp+1
	}
	return x
}

// shiftRightSticky shifts hi:lo right by n bits, and sets the lowest bit if it shifts out any bit that is set.
func shiftRightSticky(hi, lo uint64, n uint) (_, _ uint64) {
	var lost uint64
	switch {
	case n >= 128:
		return 0, 1
	case n >= 64:
		hi, lo, lost = 0, hi>>(n-64), lo|hi<<(128-n)
	default:
		hi, lo, lost = hi>>n, lo>>n|hi<<(64-n), lo<<(64-n)
	}
	return hi, lo | min(lost, 1)
}

// Add returns x + y, which may be 0.
func (x Float) Add(y Float, precision uint) Float {
	if x.exp < y.exp || x.exp == y.exp && (x.hi < y.hi || x.hi == y.hi && x.lo < y.lo) {
		x, y = y, x
	}
	hi, lo := shiftRightSticky(x.hi, x.lo, 1)
	otherHi, otherLo := shiftRightSticky(y.hi, y.lo, uint(x.exp-y.exp)+1)
	var carry uint64
	if x.negative == y.negative {
		lo, carry = bits.Add64(lo, otherLo, 0)
		hi += otherHi + carry
	} else {
		lo, carry = bits.Sub64(lo, otherLo, 0)
		hi -= otherHi + carry
	}
	x.exp++
	if hi == 0 {
		hi, lo, x.exp = lo, 0, x.exp-64
	}
	if hi == 0 {
		return Float{}
	}
	zeros := uint(bits.LeadingZeros64(hi))
	x.hi, x.lo, x.exp = hi<<zeros|lo>>(64-zeros), lo<<zeros, x.exp-int32(zeros)
	return x.rounded(precision)
}

// Mul returns x × y.
func (x Float) Mul(y Float, precision uint) Float {
	p3, p2 := bits.Mul64(x.hi, y.hi)
	p1, p0 := bits.Mul64(x.lo, y.lo)
	for _, pair := range [...][2]uint64{{x.hi, y.lo}, {x.lo, y.hi}} {
		high, low := bits.Mul64(pair[0], pair[1])
		var carry uint64
		p1, carry = bits.Add64(p1, low, 0)
		p2, carry = bits.Add64(p2, high, carry)
		p3 += carry
	}
	product := Float{p3, p2, x.exp + y.exp, x.negative != y.negative}
	if p3>>63 == 0 {
		product.hi, product.lo, product.exp = p3<<1|p2>>63, p2<<1, product.exp-1
	}
	product.lo |= min(p1|p0, 1)
	return product.rounded(precision)
}

// Div returns x / y.
func (x Float) Div(y Float, precision uint) Float {
	quotient := Float{exp: x.exp - y.exp, negative: x.negative != y.negative}
	hi, lo := x.hi, x.lo
	if hi > y.hi || hi == y.hi && lo >= y.lo {
		hi, lo = shiftRightSticky(hi, lo, 1)
		quotient.exp++
	}
	quotient.hi, hi, lo = divideStep(hi, lo, y)
	quotient.lo, hi, lo = divideStep(hi, lo, y)
	quotient.lo |= min(hi|lo, 1)
	return quotient.rounded(precision)
}

// divideStep divides the three words hi:lo:0 by a mantissa that is greater than hi:lo, as in Knuth's algorithm D.
func divideStep(hi, lo uint64, by Float) (digit, restHi, restLo uint64) {
	digit = 1<<64 - 1
	if hi < by.hi {
		digit, _ = bits.Div64(hi, lo, by.hi)
	}
	p2, p1 := bits.Mul64(digit, by.hi)
	low1, p0 := bits.Mul64(digit, by.lo)
	p1, carry := bits.Add64(p1, low1, 0)
	restLo, borrow := bits.Sub64(0, p0, 0)
	restHi, borrow = bits.Sub64(lo, p1, borrow)
	// The estimated digit is at most two too high.
	for top := hi - p2 - carry - borrow; top != 0; top += carry {
		digit--
		restLo, carry = bits.Add64(restLo, by.lo, 0)
		restHi, carry = bits.Add64(restHi, by.hi, carry)
	}
	return digit, restHi, restLo
}
