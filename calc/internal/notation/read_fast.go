package notation

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"unicode/utf8"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// This file holds the fast paths of parsing. Each gives the same result as the general code, or declines
// by returning the offset that it was given. Offsets are compared as uint to remove bounds checks.

// ReadFast parses a number such as -6.213, 1.5e-3 or 250mV at start into q, and returns its end.
// It agrees with ReadNumber, or with ReadField if isData is set. It declines a suffix that is not yet cached.
// The number must end at a space or the end of text, or in a script at a tab or one of + - * / ^ ).
//
// It is not inlined, so that its loops keep their state in registers.
//
//go:noinline
func (r *Reader) ReadFast(q *units.Quantity, text []byte, start int, isData bool) (end int) {
	text = slices.Clip(text) // frees the register of the capacity
	first := start
	if text[start] == '-' {
		first++
	}
	point, value := accumulateDigits(text, first, 0)
	end = point
	exp := 0
	if uint(point) < uint(len(text)) && text[point] == '.' {
		end, value = accumulateFraction(text, point+1, value)
		if !fitsFloat64(end - first - 1) {
			return r.readFastBare(q, text, start, isData)
		}
		if endsFraction(text, end, isData) && r.context.IsFloat64() {
			*q = units.Bare(number.FromFixedPoint(value, end-point-1, first > start))
			return end
		}
		exp = point + 1 - end
	} else if !fitsFloat64(end - first) {
		return r.readFastBare(q, text, start, isData)
	}
	isExact := end == point
	var unit *units.Unit
	if uint(end) < uint(len(text)) && text[end] > '/' { // a suffix, since all the operators but ^ are below that
		key := r.fastRule(isData).key()
		for ; uint(end) < uint(len(text)) && text[end] > '/' && key < fullKey; end++ {
			key = key<<8 | uint64(text[end])
		}
		s := r.suffixes.find(key)
		if s == nil || !s.isSimple || value == 0 && isExact { // 0C is a word, and 0x a prefix
			return r.readFastBare(q, text, start, isData)
		}
		exp += s.exp
		unit = s.unit
	}
	n, ok := r.context.FromDecimalFast(value, exp, isExact)
	if !ok || !endsNumber(text, end, isData) {
		return r.readFastBare(q, text, start, isData)
	}
	if first > start {
		n = n.WithFloat(0 - n.Float64())
	}
	q.Number, q.Unit = n, unit
	return end
}

func (r *Reader) fastRule(isData bool) suffixRule {
	if isData {
		return dataRule
	}
	return r.scriptRule()
}

// readFastBare is ReadFast for a number with no suffix that has an exponent, many digits or a high precision.
//
//go:noinline
func (r *Reader) readFastBare(q *units.Quantity, text []byte, start int, isData bool) (end int) {
	first := start
	if text[start] == '-' {
		first++
	}
	point, value := accumulateDigits(text, first, 0)
	mantissaEnd := point
	places := 0
	if glyph.At(text, point) == '.' {
		mantissaEnd, value = accumulateFraction(text, point+1, value)
		places = mantissaEnd - point - 1
	}
	exp, end := ExponentAt(text, mantissaEnd)
	if !fitsUint64(text[first:mantissaEnd], point-first+places) || !endsNumber(text, end, isData) {
		return start
	}
	n, ok := r.context.FromDecimal(value, exp-places, end == point)
	if !ok {
		return start
	}
	if first > start {
		n = r.context.Negated(n)
	}
	*q = units.Bare(n)
	return end
}

// A Heading is the scale factor and the unit that a column gives to its bare numbers.
type Heading struct {
	context *number.Context
	exp     int
	unit    *units.Unit
}

// Heading parses a text such as kHz. If ok is false, the column's cells need [Reader.ReadCell].
func (r *Reader) Heading(text []byte) (h Heading, ok bool) {
	s := r.suffix(text, spacedRule)
	return Heading{r.context, s.exp, s.unit}, s.err == nil && s.binaryExp == 0
}

// Read is the fast path of [Reader.ReadCell] for a float64 such as -6.213 or 1.5E+03. It stores the number in q and
// returns its end; the caller checks what follows. It declines a magnitude above 1e19, with which an instrument
// may mark an overload.
//
//go:noinline
func (h *Heading) Read(q *units.Quantity, text []byte, start int) (end int) {
	text = slices.Clip(text)
	first := start
	if glyph.At(text, start) == '-' {
		first++
	}
	point, value := accumulateDigits(text, first, 0)
	if uint(point) >= uint(len(text)) || text[point] != '.' {
		return h.finish(q, text, start, point, point-first, decimal{value, 0, true})
	}
	end, value = accumulateFraction(text, point+1, value)
	digits := end - first - 1
	places := end - point - 1 - h.exp
	if glyph.At(text, end)|0x20 != 'e' && fitsFloat64(digits) && uint(places) <= maxFloat64Digits {
		q.Number, q.Unit = number.FromFixedPoint(value, places, first > start), h.unit
		return end
	}
	return h.finish(q, text, start, end, digits, decimal{value, point + 1 - end, false})
}

// Store is Read for a number that is already binary. A whole number becomes exact, as its digits would.
func (h *Heading) Store(q *units.Quantity, z complex128) bool {
	re, im := real(z), imag(z)
	isSmall := math.Abs(re)+math.Abs(im) < 1e15
	switch {
	case !isSmall || h.exp != 0:
		return false
	case im == 0 && re == float64(int64(re)):
		q.Number = number.Int(int64(re))
	default:
		q.Number = number.Complex(z)
	}
	q.Unit = h.unit
	return true
}

// A decimal is an unsigned mantissa: value × 10^exp.
type decimal struct {
	value   uint64
	exp     int
	isExact bool // it has no point
}

// finish completes Read for a whole number, or one with an exponent or many digits.
// Read has parsed text[start:mantissaEnd] into d.
//
//go:noinline
func (h *Heading) finish(q *units.Quantity, text []byte, start, mantissaEnd, digits int, d decimal) (end int) {
	exp, end := ExponentAt(text, mantissaEnd)
	exp += d.exp
	hasExponent := end > mantissaEnd
	unit := h.unit
	if hasExponent && isTiny(d.value, digits, exp) {
		unit = unit.Scaled(exp)
	}
	n, ok := h.context.FromDecimal(d.value, exp+h.exp, d.isExact && !hasExponent)
	if !ok || !fitsUint64(text[start:mantissaEnd], digits) || n.Float64() > 1e19 {
		return start
	}
	if hasExponent && (text[mantissaEnd-1] == '.' || text[mantissaEnd+1] >= utf8.RuneSelf) {
		return start // 5.e3 and 5e−3 with a typeset minus are not valid JSON
	}
	if text[start] == '-' {
		n = n.WithFloat(0 - n.Float64())
	}
	q.Number, q.Unit = n, unit
	return end
}

// accumulateDigits appends the decimal digits at i to value. It returns their end and the new value.
func accumulateDigits(text []byte, i int, value uint64) (end int, _ uint64) {
	for ; uint(i) < uint(len(text)); i++ {
		digit := uint64(text[i]) ^ '0'
		if digit > 9 {
			break
		}
		value = value*10 + digit
	}
	return i, value
}

// accumulateFraction is accumulateDigits for the digits after a point. It takes the first three or four at once.
func accumulateFraction(text []byte, i int, value uint64) (end int, _ uint64) {
	if i+4 <= len(text) {
		packed := binary.LittleEndian.Uint32(text[i:i+4:i+4]) ^ 0x30303030
		nonDigits := (packed | (packed + 0x76767676)) & 0x80808080 // the top bit of each byte above 9
		if nonDigits == 0x80000000 {
			return i + 3, value*1000 + fourDigits(packed<<8)
		}
		if nonDigits == 0 {
			i, value = i+4, value*10000+fourDigits(packed)
		}
	}
	return accumulateDigits(text, i, value)
}

// fourDigits returns the number whose digits are the bytes of packed. The first digit is in the lowest byte.
func fourDigits(packed uint32) uint64 {
	return uint64(packed * (10<<8 + 1) >> 8 & 0x00ff00ff * (100<<16 + 1) >> 16)
}

// maxFloat64Digits is how many digits always make an integer that a float64 holds exactly.
const maxFloat64Digits = 15

// fitsFloat64 reports whether a count of digits is from 1 to maxFloat64Digits.
func fitsFloat64(digits int) bool { return uint(digits-1) < maxFloat64Digits }

// fitsUint64 reports whether a mantissa has digits, and a uint64 holds those after its leading zeros.
func fitsUint64(mantissa []byte, digits int) bool {
	return digits > 0 && (digits <= maxUint64Digits || len(bytes.TrimLeft(mantissa, "-0.")) <= maxUint64Digits)
}

// endsNumber reports whether the byte at i may follow a number on the fast path.
func endsNumber(text []byte, i int, isData bool) bool {
	if uint(i) >= uint(len(text)) || text[i] == ' ' {
		return true
	}
	c := text[i]
	return !isData && (c == '\t' || c == ')' || c == '*' || c == '/' || c == '+' || c == '-' || c == '^')
}

// endsFraction is a cheaper endsNumber, which knows only the most common endings.
func endsFraction(text []byte, i int, isData bool) bool {
	return uint(i) >= uint(len(text)) || text[i] == ' ' || text[i] == ')' && !isData
}
