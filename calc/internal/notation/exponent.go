package notation

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

var errRaisedZero = errors.New("a raised 0 is a power, and not the degree sign °")

// maxExponent caps an exponent, so that sums of exponents cannot overflow. It is far beyond the range of any number.
const maxExponent = 1e8

// readExponent parses an optional e-6, ×10⁻⁶, or power such as the ² of 6².
func (l *literal) readExponent(text []byte, start int) int {
	exp, end := ExponentAt(text, start)
	l.hasENotation = end > start
	if !l.hasENotation {
		next := glyph.At(text, start)
		if next < utf8.RuneSelf && next|0x20 != 'x' && !MayBeTimesTen(text, start) {
			return start // most numbers end here
		}
		exp, end = timesTenAt(text, start)
	}
	if end > start {
		l.hasExponent = true
		l.exp += exp
		return end
	}
	power, end := SuperscriptAt(text, start)
	switch {
	case end == start:
		return start
	case power == 0:
		l.err = errRaisedZero
	case string(l.mantissa) == "10": // 10⁻³ becomes 1e-3, which is rounded only once
		l.setImpliedDigit("1")
		l.exp = power
	default:
		l.power = power
	}
	l.hasExponent = true
	return end
}

// ExponentAt parses an exponent such as e-6 at start. The end is start if there is none.
func ExponentAt(text []byte, start int) (exp, end int) {
	if glyph.At(text, start)|0x20 != 'e' {
		return 0, start
	}
	exp, end = integerAt(text, start+1)
	if end == start+1 {
		return 0, start
	}
	return exp, end
}

// HasExponent reports whether an exponent such as e-6 starts at i.
func HasExponent(text []byte, i int) bool {
	_, end := ExponentAt(text, i)
	return end > i
}

// integerAt parses digits with an optional sign at start. The end is start if there are none.
func integerAt(text []byte, start int) (value, end int) {
	i := start
	sign := 1
	if c, size := glyph.RuneAt(text, i); glyph.IsMinus(c) {
		i += size
		sign = -1
	} else if c == '+' {
		i++
	}
	if !glyph.IsDigit(glyph.At(text, i)) {
		return 0, start
	}
	for ; glyph.IsDigit(glyph.At(text, i)); i++ {
		value = min(value*10+int(text[i]-'0'), maxExponent)
	}
	return sign * value, i
}

// SuperscriptAt parses a superscript integer such as ⁻⁶ at start. The end is start if there is none.
func SuperscriptAt(text []byte, start int) (power, end int) {
	ascii := make([]byte, 0, 16)
	end = start
	for {
		r, size := glyph.RuneAt(text, end)
		if !catalog.IsSuperscript(r) {
			break
		}
		ascii = append(ascii, byte(catalog.FromSuperscript(r)))
		end += size
	}
	power, length := integerAt(ascii, 0)
	if length < len(ascii) {
		return 0, start
	}
	return power, end
}

// TimesSigns are the characters that may come between a number and its power of ten.
const TimesSigns = "×xX·⋅✕*"

// MayBeTimesTen is a cheap test of whether digits that end at a space or a * may go on with a power of ten,
// as in 4.7 × 10⁻⁶ and 4.7*10^-6.
func MayBeTimesTen(text []byte, end int) bool {
	if uint(end+1) >= uint(len(text)) {
		return false
	}
	next := text[end+1]
	if next >= 'X' && text[end] == ' ' {
		return next|0x20 == 'x' || next >= utf8.RuneSelf
	}
	return next == '1' && text[end] == '*'
}

// timesTenAt parses a ×10⁻⁶, x10^-6 or ·10^(-6) at start. The end is start if there is none.
// The times sign may have a space on each side. A * may not, because it would then be the operator of RPN.
func timesTenAt(text []byte, start int) (exp, end int) {
	i := skipOneSpace(text, start)
	sign, size := glyph.RuneAt(text, i)
	isSpaced := i > start
	if size == 0 || !strings.ContainsRune(TimesSigns, sign) || sign == '*' && isSpaced {
		return 0, start
	}
	i += size
	if isSpaced {
		i = skipOneSpace(text, i)
	}
	if !bytes.HasPrefix(text[i:], []byte("10")) {
		return 0, start
	}
	exp, end = powerAt(text, i+2)
	if end == i+2 {
		return 0, start
	}
	return exp, end
}

// skipOneSpace returns the offset after one space of any width at i, or i if there is none.
func skipOneSpace(text []byte, i int) int {
	if r, size := glyph.RuneAt(text, i); r == ' ' || size > 1 && glyph.IsBlank(r) {
		return i + size
	}
	return i
}

// powerAt parses an integer power written as ⁻⁶, ^-6 or ^(-6) at start. The end is start if there is none.
func powerAt(text []byte, start int) (power, end int) {
	if glyph.At(text, start) != '^' {
		return SuperscriptAt(text, start)
	}
	if glyph.At(text, start+1) == '(' {
		power, end = integerAt(text, start+2)
		if end == start+2 || glyph.At(text, end) != ')' {
			return 0, start
		}
		return power, end + 1
	}
	power, end = integerAt(text, start+1)
	if end == start+1 || glyph.At(text, end) == '.' {
		return 0, start
	}
	return power, end
}
