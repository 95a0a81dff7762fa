package number

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
)

// These are the fast paths from a float64 to digits. Each declines what it
// cannot be sure of, and equals strconv on the rest.

// decades are the float64 values nearest to the powers of ten, from 10^-24.
var decades = [64]float64{
	1e-24, 1e-23, 1e-22, 1e-21, 1e-20, 1e-19, 1e-18, 1e-17, 1e-16, 1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9,
	1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7,
	1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23,
	1e24, 1e25, 1e26, 1e27, 1e28, 1e29, 1e30, 1e31, 1e32, 1e33, 1e34, 1e35, 1e36, 1e37, 1e38, 1e39,
}

// pointOf returns the p with 10^(p-1) <= f < 10^p for a positive f among the
// decades, and one near it otherwise. It has no branch to be guessed wrongly.
func pointOf(f float64) int {
	raw := math.Float64bits(f)
	p := (int(raw>>52)-1023)*78913>>18 + 1 // 78913/2^18 is log10(2)
	return p + int((math.Float64bits(decades[(p+24)&63])-1-raw)>>63)
}

// DigitsFast rounds the magnitude of a real n to 0.whole × 10^point, where
// whole has count digits. It scales by an exact power of ten. That rounds
// once, and rounding is monotonic, so the product is on the same side of a half
// as the true value, or on the half, where it declines.
func (n Number) DigitsFast(count int) (whole uint64, point int, ok bool) {
	f := math.Abs(n.re)
	point = pointOf(f)
	shift := count - point
	if uint(count) > 14 || shift <= -len(powersOfTen) || shift >= len(powersOfTen) {
		return 0, 0, false
	}
	scaled := timesPowerOfTen(f, shift)
	shifted := scaled + 1<<52 // whose last bit stands for 1
	rounded := shifted - 1<<52
	whole, off := math.Float64bits(shifted)&(1<<52-1), (rounded-scaled)*(rounded-scaled)
	if off >= 0.249 && (off == 0.25 || n.isBig()) || n.isBig() && count > min(int(n.wide.digits), 12) { // whose float64 is rounded already
		return 0, 0, false
	}
	if rounded == powersOfTen[count] {
		return whole / 10, point + 1, true
	}
	return whole, point, true
}

func timesPowerOfTen(f float64, n int) float64 {
	if n < 0 {
		return f / powersOfTen[-n]
	}
	return float64(f * powersOfTen[n])
}

// shortestDigits returns the shortest decimal that reads back as a positive f,
// as 0.whole × 10^point, where whole is padded with zeros to 17 digits.
func shortestDigits(f float64) (whole uint64, point int, ok bool) {
	const mantissa = 1<<52 - 1
	raw := math.Float64bits(f)
	// At a power of two, the neighbour below is nearer than the one above.
	point = pointOf(f)
	if point < -5 || point > 16 || raw&mantissa == 0 {
		return 0, 0, false
	}
	// f × scale is exactly high + low, and high is an integer.
	scale := powersOfTen[17-point]
	high := float64(f * scale)
	low := math.FMA(f, scale, -high)
	// What lies within reach of that reads back as f. Reach is between 0.5 and
	// 12, so it takes in an integer, and at most one multiple of 100.
	reach := math.Float64frombits(raw&^mantissa-53<<52) * scale
	base := uint64(high)/100*100 - 100
	at := float64(int64(uint64(high)-base)) + low
	ones, tens, hundreds := int64(at+0.5), int64(at*0.1+0.5)*10, int64(at*0.01+0.5)*100
	toOnes, toTens, toHundreds := math.Abs(at-float64(ones)), math.Abs(at-float64(tens)), math.Abs(at-float64(hundreds))
	nearest := ones
	if toTens < reach {
		nearest = tens
	}
	if toHundreds < reach {
		nearest = hundreds
	}
	const doubt = 1e-9 // far more than the rounding error of at
	whole = base + uint64(nearest)
	sure := toOnes < 0.5-doubt && toTens < 5-doubt && math.Abs(toTens-reach) > doubt && math.Abs(toHundreds-reach) > doubt
	return whole, point, sure && whole >= 1e16 && whole < 1e17
}

// appendShortest appends a positive f as strconv.AppendFloat does with 'f' and -1.
func appendShortest(dst []byte, f float64) (_ []byte, ok bool) {
	whole, point, ok := shortestDigits(f)
	if !ok {
		return dst, false
	}
	const zeros = 0x3030303030303030
	middle, last := EightDigits(whole/1e8%1e8), EightDigits(whole%1e8)
	length := 9 + (bits.Len64(last)+7)/8
	if last == 0 {
		length = 1 + (bits.Len64(middle)+7)/8
	}
	start := len(dst)
	dst = slices.Grow(dst, 32)
	text := dst[start : start+32]
	binary.LittleEndian.PutUint64(text, zeros)
	first := max(2-point, 1) // after "0.00", or one place late, to make room for the point
	text[first] = byte('0' + whole/1e16)
	binary.LittleEndian.PutUint64(text[first+1:], middle|zeros)
	binary.LittleEndian.PutUint64(text[first+9:], last|zeros)
	for i := range point {
		text[i] = text[i+1]
	}
	text[max(point, 1)] = '.'
	if length <= point {
		return dst[:start+point], true
	}
	return dst[:start+first+length], true
}

// EightDigits returns the digits of n < 1e8 as bytes from 0 to 9, the first in the lowest.
// It makes four lanes of two digits each, and then divides all of them at once, by multiplying with a reciprocal.
func EightDigits(n uint64) uint64 {
	leading := n*1125899907>>50 + n*109951163>>40<<16 + n*1374389535>>37<<32 // n over 1e6, 1e4 and 100
	twos := n<<48 - leading*(100<<16-1)
	tens := twos * 103 >> 10 & 0x000f000f000f000f
	return twos<<8 - tens*(10<<8-1)
}
