package notation

import (
	"encoding/binary"
	"math"
	"math/bits"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// quickRoom is what appendQuick needs beyond the end of its slice.
const quickRoom = 32

// appendQuick is the fast path of writing. It builds the text of a real number of up to seven digits in one word,
// with few branches, and hands the rest to appendPlain, which it equals.
//
//go:noinline
func (s *Style) appendQuick(dst []byte, q units.Quantity, c *number.Context, strict bool) []byte {
	count := s.Digits + 1
	if s.Form != SI || count < 3 || count > 7 || cap(dst)-len(dst) < quickRoom || q.Number.IsComplex() || q.Number.HasTolerance() || !takesLetter(q.Unit, strict) {
		return s.appendPlain(dst, q, c, strict)
	}
	whole, point, ok := q.Number.DigitsFast(count)
	if !ok || point < -17 || point > 15 {
		return s.appendPlain(dst, q, c, strict)
	}
	group := uint64(point+17) * 43 >> 7      // a third of it
	before := uint64(point+17) - 3*group + 1 // digits before the point
	digits := number.EightDigits(whole) >> (8 * uint(8-count) & 63)
	length := uint64(bits.Len64(digits|1)+7) / 8
	length = max(length, before) + (before-length)>>63 // one more for a point
	digits |= 0x3030303030303030
	unit := uint64(1) << (8 * before & 63) // of the point's place
	text := digits&(unit-1) + '.'*unit + digits&-unit<<8

	start := len(dst)
	room := (*[quickRoom]byte)(dst[start : start+quickRoom])
	room[0] = '-'
	end := math.Float64bits(q.Number.Float64()) >> 63
	binary.LittleEndian.PutUint64(room[end:], text)
	end += length & 15
	letter := scaleLetters[group]
	if name := q.Unit.String(); name != "" {
		room[end], room[end+1] = ' ', letter
		return append(dst[:start+int(end)+1+int(letter>>6)], name...)
	}
	room[end] = letter
	return dst[:start+int(end)+int(letter>>6)] // the shift gives 0 for a space, and 1 for a letter
}

// takesLetter reports whether the tail of a unit is the letter of a scale factor, and then any name.
func takesLetter(u *units.Unit, strict bool) bool {
	if strict {
		return u != nil && u.Display.Power == 1 && !u.Display.WordPrefix && !u.Display.Currency
	}
	return u == nil || u.Name == "" || u.Display.Scalable && !u.Display.Spelt && !u.Display.Currency
}
