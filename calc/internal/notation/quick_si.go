package notation

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	"ec/calc/internal/number"
)

// appendQuickSI is the fast path of writing, and equals the plain one on what it does not decline.
// It writes a number of up to seven digits, building the text in one word with few branches.
func appendQuickSI(dst []byte, n number.Number, count int, name string) (_ []byte, ok bool) {
	whole, point, ok := n.QuickDigits(count)
	if !ok || count < 3 || count > 7 || point < -17 || point > 15 {
		return dst, false
	}
	group := uint64(point+17) / 3
	before := uint64(point+17) - 3*group + 1 // digits before the point
	digits := number.EightDigits(whole) >> (8 * uint(8-count) & 63)
	length := uint64(bits.Len64(digits)+7) / 8
	length = max(length, before) + (before-length)>>63 // one more for a point
	digits |= 0x3030303030303030
	split := 8 * before & 63
	text := digits&(1<<split-1) | '.'<<split | digits>>split<<split<<8

	start := len(dst)
	dst = slices.Grow(dst, 32)
	room := (*[32]byte)(dst[start : start+32])
	room[0] = '-'
	end := math.Float64bits(n.Float64()) >> 63
	binary.LittleEndian.PutUint64(room[end:], text)
	end += length & 15
	letter := scaleLetters[group]
	if name != "" {
		room[end], room[end+1] = ' ', letter
		return append(dst[:start+int(end)+1+int(letter>>6)], name...), true
	}
	room[end] = letter
	return dst[:start+int(end)+int(letter>>6)], true // the shift gives 0 for a space, and 1 for a letter
}
