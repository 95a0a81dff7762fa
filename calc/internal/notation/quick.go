package notation

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
	"unicode/utf8"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// These are the fast paths of reading and writing. Each declines what it does
// not know, and equals the plain path on the rest.

// Quick reads a number such as -6.213, 1.5e-3 or 250mV from the start of text
// into q, as Number does, or for data as Field does. A space or the end of text
// must follow it, or in a script one of + - * / ^ ). It knows only the suffixes
// that Number and Field have seen, and gives a length of 0 for anything else.
// It is not inlined, so that its loops keep their state in registers.
//
//go:noinline
func (r *Reader) Quick(q *units.Quantity, text []byte, data bool) (length int) {
	i, value := 0, uint64(0)
	if text[0] == '-' {
		i++
	}
	first := i
	for ; uint(i) < uint(len(text)); i++ {
		digit := uint64(text[i]) - '0'
		if digit > 9 {
			break
		}
		value = value*10 + digit
	}
	digits, exp, exact := i-first, 0, true
	if uint(i) < uint(len(text)) && text[i] == '.' {
		point := i
		for i++; uint(i) < uint(len(text)); i++ {
			digit := uint64(text[i]) - '0'
			if digit > 9 {
				break
			}
			value = value*10 + digit
		}
		exp, exact = point+1-i, false
	}
	if uint(digits-exp-1) >= mostDigits {
		return 0
	}
	var unit *units.Unit
	if uint(i) < uint(len(text)) && text[i] != ' ' {
		key, from := uint64(0), i
		for ; uint(i) < uint(len(text)) && text[i] > '/' && i-from < 8; i++ { // no longer suffix is cached, and the line may hold no blank
			key = key<<8 | uint64(text[i])
		}
		cache := &r.suffixes[r.scriptRule()]
		if data {
			cache = &r.suffixes[inData]
		}
		s := cache.find(key, i-from)
		if s == nil || !s.simple || value == 0 && exact { // 0C is a word, and 0x a prefix
			return r.quickExponent(q, text, from, value, exp, exact, data)
		}
		if !endsNumber(text, i, data) {
			return 0
		}
		exp, unit = exp+s.exp, s.unit
	}
	n, ok := r.context.Scaled(value, exp, exact)
	if !ok {
		return r.quickShort(q, text[:i], value, exp, exact, unit)
	}
	if first > 0 {
		n = n.WithFloat(0 - n.Float64())
	}
	q.Number, q.Unit = n, unit
	return i
}

// quickShort finishes Quick's work on a whole number's text at a high precision.
//
//go:noinline
func (r *Reader) quickShort(q *units.Quantity, text []byte, value uint64, exp int, exact bool, unit *units.Unit) (length int) {
	n, ok := r.context.ShortScaled(value, exp, exact)
	if !ok {
		return 0
	}
	if text[0] == '-' {
		n = r.context.Negated(n)
	}
	q.Number, q.Unit = n, unit
	return len(text)
}

// quickExponent finishes Quick's work on a mantissa that ends at i, with no suffix that it knows.
//
//go:noinline
func (r *Reader) quickExponent(q *units.Quantity, text []byte, i int, value uint64, exp int, exact, data bool) (length int) {
	power, end := ExponentAt(text, i)
	n, ok := r.context.Scaled(value, exp+power, exact && end == i)
	if !ok || !endsNumber(text, end, data) {
		return 0
	}
	if text[0] == '-' {
		n = n.WithFloat(0 - n.Float64())
	}
	*q = units.Bare(n)
	return end
}

func endsNumber(text []byte, i int, data bool) bool {
	if uint(i) >= uint(len(text)) || text[i] == ' ' {
		return true
	}
	c := text[i]
	return !data && (c == ')' || c == '*' || c == '/' || c == '+' || c == '-' || c == '^')
}

// MayBeTimesTen reports whether digits that end at a space or a * may go on with a power of ten.
func MayBeTimesTen(text []byte, end int) bool {
	if uint(end+1) >= uint(len(text)) {
		return false
	}
	next := text[end+1]
	return next >= 'X' && text[end] == ' ' && (next|0x20 == 'x' || next >= utf8.RuneSelf) || next == '1' && text[end] == '*'
}

// appendQuickSI writes a float64 of up to seven digits, building the text in one word with few branches.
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
