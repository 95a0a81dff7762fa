package notation

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

var errRaisedZero = errors.New("a raised 0 is a power, and not the degree sign °")

// mostExponent is far beyond the range of any number, and keeps the sums of exponents from overflowing.
const mostExponent = 1e8

// readExponent reads an e-6, a ×10⁻⁶ or a power such as the ² of 6², if one stands at start.
func (l *literal) readExponent(text []byte, start int) int {
	exp, end := ExponentAt(text, start)
	l.inexact = end > start
	if first := glyph.At(text, start); !l.inexact {
		if first < utf8.RuneSelf && first|0x20 != 'x' && !MayBeTimesTen(text, start) { // as most numbers end
			return start
		}
		exp, end = timesTenAt(text, start)
	}
	if end > start {
		l.exponent, l.exp = true, l.exp+exp
		return end
	}
	power, end := SuperscriptAt(text, start)
	switch {
	case end == start:
		return start
	case power == 0:
		l.err = errRaisedZero
	case string(l.mantissa) == "10": // which is then rounded only once
		l.setDigit("1")
		l.exp = power
	default:
		l.power = power
	}
	l.exponent = true
	return end
}

// ExponentAt returns the exponent at start, such as e-6, and its end, which is start if there is none.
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

// HasExponent reports whether one such as e-6 stands at i.
func HasExponent(text []byte, i int) bool {
	_, end := ExponentAt(text, i)
	return end > i
}

// integerAt returns the digits at start with any sign, and their end, which is start if there are none.
func integerAt(text []byte, start int) (value, end int) {
	i, sign := start, 1
	if c, size := glyph.RuneAt(text, i); glyph.IsMinus(c) {
		i, sign = i+size, -1
	} else if c == '+' {
		i++
	}
	if !glyph.IsDigit(glyph.At(text, i)) {
		return 0, start
	}
	for ; glyph.IsDigit(glyph.At(text, i)); i++ {
		value = min(value*10+int(text[i]-'0'), mostExponent)
	}
	return sign * value, i
}

// SuperscriptAt returns the raised integer at start, such as ⁻⁶, and its end, which is start if there is none.
func SuperscriptAt(text []byte, start int) (power, end int) {
	plain := make([]byte, 0, 16)
	end = start
	for r, size := glyph.RuneAt(text, end); units.IsSuperscript(r); r, size = glyph.RuneAt(text, end) {
		plain, end = append(plain, byte(units.FromSuperscript(r))), end+size
	}
	power, length := integerAt(plain, 0)
	if length < len(plain) {
		return 0, start
	}
	return power, end
}

// TimesSigns may stand between a number and its power of ten.
const TimesSigns = "×xX·⋅✕*"

// timesTenAt returns the power of a ×10⁻⁶, x10^-6 or ·10^(-6) at start, and its end, which is start if there is none.
// The sign for times may have a space on each side, unless it is the *, which would then be RPN's.
func timesTenAt(text []byte, start int) (exp, end int) {
	i := afterBlank(text, start)
	sign, size := glyph.RuneAt(text, i)
	if size == 0 || !strings.ContainsRune(TimesSigns, sign) || sign == '*' && i > start {
		return 0, start
	}
	i += size
	if i > start+size {
		i = afterBlank(text, i)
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

// afterBlank passes one space of any width, if there is one at i.
func afterBlank(text []byte, i int) int {
	if r, size := glyph.RuneAt(text, i); r == ' ' || size > 1 && glyph.IsBlank(r) {
		return i + size
	}
	return i
}

// powerAt returns the whole power at start, written as ⁻⁶, ^-6 or ^(-6), and its end, which is start if there is none.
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
