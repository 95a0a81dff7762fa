package number

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
)

// This file has the fast paths from a float64 to decimal digits. Each declines
// when rounding could make it wrong, and otherwise agrees with strconv.

// decades are the float64 values nearest to the powers of ten, from 10^-24.
var decades = [64]float64{
	1e-24, 1e-23, 1e-22, 1e-21, 1e-20, 1e-19, 1e-18, 1e-17, 1e-16, 1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9,
	1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7,
	1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23,
	1e24, 1e25, 1e26, 1e27, 1e28, 1e29, 1e30, 1e31, 1e32, 1e33, 1e34, 1e35, 1e36, 1e37, 1e38, 1e39,
}

// decimalPoint returns the p with 10^(p-1) <= f < 10^p, for a positive f in the range of decades.
// Outside that range, p is only approximate. The code has no branch to mispredict.
func decimalPoint(f float64) int {
	raw := math.Float64bits(f)
	p := (int(raw>>52)-1023)*78913>>18 + 1 // 78913/2^18 is log10(2)
	return p + int((math.Float64bits(decades[(p+24)&63])-1-raw)>>63)
}

// DigitsFast rounds the magnitude of a real n to 0.whole × 10^point, where whole has count digits.
//
// It scales by an exact power of ten, which rounds once. Rounding is monotonic, so the product is either on the
// same side of a tie as the true value, or on the tie. In that case DigitsFast declines.
func (n Number) DigitsFast(count int) (whole uint64, point int, ok bool) {
	f := math.Abs(n.re)
	point = decimalPoint(f)
	shift := count - point
	if uint(count) > 14 || shift <= -len(powersOfTen) || shift >= len(powersOfTen) {
		return 0, 0, false
	}
	scaled := timesPowerOfTen(f, shift)
	shifted := scaled + 1<<52 // its last bit is worth 1, so the addition rounds to an integer
	rounded := shifted - 1<<52
	whole = math.Float64bits(shifted) & (1<<52 - 1)
	// The float64 of a big number has been rounded once already, so it needs a margin around a tie.
	squaredError := (rounded - scaled) * (rounded - scaled)
	if squaredError >= 0.249 && (squaredError == 0.25 || n.isBig()) {
		return 0, 0, false
	}
	if n.isBig() && count > min(int(n.extra.digits), 12) {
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

// shortestDigits returns the shortest decimal that parses back to a positive f,
// as 0.whole × 10^point, where whole is padded with zeros to 17 digits.
func shortestDigits(f float64) (whole uint64, point int, ok bool) {
	const mantissa = 1<<52 - 1
	raw := math.Float64bits(f)
	point = decimalPoint(f)
	// A power of two is declined, because its neighbour below is nearer than the one above.
	if point < -5 || point > 16 || raw&mantissa == 0 {
		return 0, 0, false
	}
	// f × scale is exactly high + low, and high is an integer.
	scale := powersOfTen[17-point]
	high := float64(f * scale)
	low := math.FMA(f, scale, -high)
	// Any number within halfULP of that product parses back to f. halfULP is between 0.5
	// and 12, so the interval holds an integer, and at most one multiple of 100.
	halfULP := math.Float64frombits(raw&^mantissa-53<<52) * scale
	base := uint64(high)/100*100 - 100
	offset := float64(int64(uint64(high)-base)) + low
	ones, tens, hundreds := int64(offset+0.5), int64(offset*0.1+0.5)*10, int64(offset*0.01+0.5)*100
	toOnes := math.Abs(offset - float64(ones))
	toTens := math.Abs(offset - float64(tens))
	toHundreds := math.Abs(offset - float64(hundreds))
	nearest := ones
	if toTens < halfULP {
		nearest = tens
	}
	if toHundreds < halfULP {
		nearest = hundreds
	}
	whole = base + uint64(nearest)
	const margin = 1e-9 // far more than the rounding error of offset
	isClearOfTies := toOnes < 0.5-margin && toTens < 5-margin
	isClearOfEnds := math.Abs(toTens-halfULP) > margin && math.Abs(toHundreds-halfULP) > margin
	return whole, point, isClearOfTies && isClearOfEnds && whole >= 1e16 && whole < 1e17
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

// EightDigits returns the digits of n < 1e8 as bytes from 0 to 9, with the first digit in the lowest byte.
// It makes four lanes of two digits each. Then it divides all the lanes at once, by multiplying by a reciprocal.
func EightDigits(n uint64) uint64 {
	leading := n*1125899907>>50 + n*109951163>>40<<16 + n*1374389535>>37<<32 // n over 1e6, 1e4 and 100
	twos := n<<48 - leading*(100<<16-1)
	tens := twos * 103 >> 10 & 0x000f000f000f000f
	return twos<<8 - tens*(10<<8-1)
}
