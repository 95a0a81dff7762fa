package notation

import (
	"bytes"
	"encoding/binary"
	"slices"
	"unicode/utf8"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// These are the fast paths of reading. Each declines what it does
// not know, and equals the plain path on the rest.

// A decimal is digits with no sign or exponent.
type decimal struct {
	value uint64
	exp   int  // of the last digit
	exact bool // there is no point
}

// digitsAt adds the digits from i on to a value, and returns their end.
func digitsAt(text []byte, i int, value uint64) (end int, _ uint64) {
	for ; uint(i) < uint(len(text)); i++ {
		digit := uint64(text[i]) ^ '0'
		if digit > 9 {
			break
		}
		value = value*10 + digit
	}
	return i, value
}

// placesAt is digitsAt for those after a point, of which it takes three or four at once.
func placesAt(text []byte, i int, value uint64) (end int, _ uint64) {
	if i+4 <= len(text) {
		word := binary.LittleEndian.Uint32(text[i:i+4:i+4]) ^ 0x30303030
		others := (word | (word + 0x76767676)) & 0x80808080
		if others == 0x80000000 {
			return i + 3, value*1000 + fourDigits(word<<8)
		}
		if others == 0 {
			i, value = i+4, value*10000+fourDigits(word)
		}
	}
	return digitsAt(text, i, value)
}

// decimalAt returns the digits at start, with any point among them, and their count and end.
func decimalAt(text []byte, start int) (d decimal, digits, end int) {
	point, value := digitsAt(text, start, 0)
	if glyph.At(text, point) != '.' {
		return decimal{value, 0, true}, point - start, point
	}
	end, value = placesAt(text, point+1, value)
	return decimal{value, point + 1 - end, false}, end - start - 1, end
}

// fourDigits returns the number whose digits are the bytes of a word, the first in the lowest.
func fourDigits(word uint32) uint64 {
	return uint64(word * (10<<8 + 1) >> 8 & 0x00ff00ff * (100<<16 + 1) >> 16)
}

// plainDigits always make a whole number that a float64 holds.
const plainDigits = 15

// ReadFast reads a number such as -6.213, 1.5e-3 or 250mV from an offset into q, as Number does, or for data as Field does, and returns
// its end. A space or the end of text must follow it, or in a script one of + - * / ^ ). It knows only the suffixes
// that Number and Field have seen, and returns the offset for anything else.
// It is not inlined, so that its loops keep their state in registers.
//
//go:noinline
func (r *Reader) ReadFast(q *units.Quantity, text []byte, at int, data bool) (end int) {
	text = slices.Clip(text) // which frees a register
	start := at
	if text[at] == '-' {
		start++
	}
	point, value := digitsAt(text, start, 0)
	end, exp := point, 0
	if uint(point) < uint(len(text)) && text[point] == '.' {
		end, value = placesAt(text, point+1, value)
		if uint(end-start-2) >= plainDigits {
			return r.quickRest(q, text, at, data)
		}
		if (uint(end) >= uint(len(text)) || text[end] == ' ' || text[end] == ')' && !data) && r.context.IsFloat64() {
			*q = units.Bare(number.Fraction(value, end-point-1, start > at))
			return end
		}
		exp = point + 1 - end
	} else if uint(end-start-1) >= plainDigits {
		return r.quickRest(q, text, at, data)
	}
	exact := end == point
	var unit *units.Unit
	if uint(end) < uint(len(text)) && text[end] > '/' {
		key := r.quickRule(data).key()
		for ; uint(end) < uint(len(text)) && text[end] > '/' && key < fullKey; end++ {
			key = key<<8 | uint64(text[end])
		}
		s := r.suffixes.find(key)
		if s == nil || !s.simple || value == 0 && exact { // 0C is a word, and 0x a prefix
			return r.quickRest(q, text, at, data)
		}
		exp, unit = exp+s.exp, s.unit
	}
	n, ok := r.context.Scaled(value, exp, exact)
	if !ok || !endsNumber(text, end, data) {
		return r.quickRest(q, text, at, data)
	}
	if start > at {
		n = n.WithFloat(0 - n.Float64())
	}
	q.Number, q.Unit = n, unit
	return end
}

func (r *Reader) quickRule(data bool) suffixRule {
	if data {
		return inData
	}
	return r.scriptRule()
}

// quickRest is Quick for a number with no suffix that has an exponent, many digits, or a high precision.
//
//go:noinline
func (r *Reader) quickRest(q *units.Quantity, text []byte, at int, data bool) (end int) {
	start := at
	if text[at] == '-' {
		start++
	}
	d, digits, last := decimalAt(text, start)
	power, end := ExponentAt(text, last)
	if !fitsWord(text[start:last], digits) || !endsNumber(text, end, data) {
		return at
	}
	n, ok := r.context.Decimal(d.value, d.exp+power, d.exact && end == last)
	if !ok {
		return at
	}
	if start > at {
		n = r.context.Negated(n)
	}
	*q = units.Bare(n)
	return end
}

// fitsWord reports whether a decimal has digits, and so few after its leading zeros that a uint64 holds them.
func fitsWord(decimal []byte, digits int) bool {
	return digits > 0 && (digits <= mostDigits || len(bytes.TrimLeft(decimal, "-0.")) <= mostDigits)
}

// A Heading is the scale and the unit that a column gives to its bare numbers.
type Heading struct {
	context *number.Context
	exp     int
	unit    *units.Unit
}

// Heading returns that of a text such as kHz, and whether it is no more than that.
func (r *Reader) Heading(text []byte) (h Heading, plain bool) {
	s := r.suffix(text, afterSpace)
	return Heading{r.context, s.exp, s.unit}, s.err == nil && s.bits == 0
}

// Read is Quick for a cell such as -6.213 or 1.5E+03, in float64. It leaves what follows the number to the caller.
// It declines one beyond 1e19, which may be an instrument's mark of an overload.
//
//go:noinline
func (h *Heading) Read(q *units.Quantity, text []byte, at int) (end int) {
	text = slices.Clip(text)
	start := at
	if glyph.At(text, at) == '-' {
		start++
	}
	point, value := digitsAt(text, start, 0)
	if uint(point) >= uint(len(text)) || text[point] != '.' {
		return h.readRest(q, text, at, point, point-start, decimal{value, 0, true})
	}
	end, value = placesAt(text, point+1, value)
	if places := end - point - 1 - h.exp; glyph.At(text, end)|0x20 != 'e' && uint(end-start-2) < plainDigits && uint(places) <= plainDigits {
		q.Number, q.Unit = number.Fraction(value, places, start > at), h.unit
		return end
	}
	return h.readRest(q, text, at, end, end-start-1, decimal{value, point + 1 - end, false})
}

// readRest finishes Read's work on so many digits, which end at i.
//
//go:noinline
func (h *Heading) readRest(q *units.Quantity, text []byte, at, i, digits int, d decimal) (end int) {
	power, end := ExponentAt(text, i)
	unit := h.unit
	if end > i && d.value != 0 && d.exp+power+digits < -2 { // as in quantity
		unit = unit.Scaled(d.exp + power)
	}
	n, ok := h.context.Decimal(d.value, d.exp+power+h.exp, d.exact && end == i)
	if !ok || !fitsWord(text[at:i], digits) || n.Float64() > 1e19 || end > i && (text[i-1] == '.' || text[i+1] >= utf8.RuneSelf) { // 5.e3 and a typeset minus are no JSON
		return at
	}
	if text[at] == '-' {
		n = n.WithFloat(0 - n.Float64())
	}
	q.Number, q.Unit = n, unit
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
