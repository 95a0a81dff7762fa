package notation

import (
	"encoding/binary"
	"math"
	"math/bits"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// fastCapacity is how many spare bytes appendFast needs after the end of its slice.
const fastCapacity = 32

// appendFast is the fast path of formatting, for a real number of three to seven digits in SI form.
// It builds the digits and the point in one uint64, with few branches.
// It gives the same text as appendGeneral, which it calls for any other value.
//
//go:noinline
func (s *Style) appendFast(dst []byte, q units.Quantity, c *number.Context, strict bool) []byte {
	count := s.Digits + 1
	if s.Form != SI || count < 3 || count > 7 || cap(dst)-len(dst) < fastCapacity {
		return s.appendGeneral(dst, q, c, strict)
	}
	if q.Number.IsComplex() || q.Number.HasTolerance() || !takesScaleLetter(q.Unit, strict) {
		return s.appendGeneral(dst, q, c, strict)
	}
	rounded, point, ok := q.Number.DigitsFast(count)
	if !ok || point < -17 || point > 15 { // beyond the scale factors a to T
		return s.appendGeneral(dst, q, c, strict)
	}
	scaleIndex := uint64(point+17) * 43 >> 7 // divides by 3
	wholeDigits := uint64(point+17) - 3*scaleIndex + 1

	// The text has one character in each byte, and the first in the lowest.
	digits := number.EightDigits(rounded) >> (8 * uint(8-count) & 63)
	length := uint64(bits.Len64(digits|1)+7) / 8                 // without trailing zeros
	length = max(length, wholeDigits) + (wholeDigits-length)>>63 // one more for a point, if digits follow it
	digits |= 0x3030303030303030                                 // to ASCII
	pointPlace := uint64(1) << (8 * wholeDigits & 63)
	text := digits&(pointPlace-1) + '.'*pointPlace + digits&-pointPlace<<8

	start := len(dst)
	spare := (*[fastCapacity]byte)(dst[start : start+fastCapacity])
	spare[0] = '-' // the digits overwrite it unless the sign bit is set
	end := math.Float64bits(q.Number.Float64()) >> 63
	binary.LittleEndian.PutUint64(spare[end:], text)
	end += length & 15
	letter := scaleLetters[scaleIndex]
	letterLength := int(letter >> 6) // 0 for a space, and 1 for a letter
	if name := q.Unit.String(); name != "" {
		spare[end] = ' '
		spare[end+1] = letter
		return append(dst[:start+int(end)+1+letterLength], name...)
	}
	spare[end] = letter
	return dst[:start+int(end)+letterLength]
}

// takesScaleLetter reports whether u is written as the letter of a scale factor and then its name, as in 4.7 kΩ.
func takesScaleLetter(u *units.Unit, strict bool) bool {
	if strict {
		return u != nil && u.Display.Power == 1 && !u.Display.WordPrefix && !u.Display.Currency
	}
	return u == nil || u.Name == "" || u.Display.Scalable && !u.Display.Spelt && !u.Display.Currency
}
