package rca

import (
	"bytes"
	"math/bits"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/notation"
	"ec/calc/internal/number"
)

// A floatForm is one of rca's ways to write a number that need not be whole.
type floatForm int

const (
	automatic   floatForm = iota // as C's %g
	thousands                    // with an exponent that is a multiple of 3
	fixedPlaces                  // as C's %f
)

// A layout is how the rca dialect shows values.
type layout struct {
	locale     *locale
	base       int // 0 for a float form
	unsigned   bool
	width      uint
	form       floatForm
	digits     int
	separators bool
	rightAlign bool
	zeroFill   bool
}

// The columns at which the whole part of a right-aligned value ends.
const (
	alignColumn  = 32
	binaryColumn = 75
)

// append appends the text of n, which starts with at least one space.
func (l *layout) append(dst []byte, n number.Number) []byte {
	var buffer [96]byte
	text := l.appendText(buffer[:0], n)
	pad := 1
	if l.rightAlign {
		whole, column := text, alignColumn
		switch l.base {
		case 0:
			whole, _, _ = bytes.Cut(text, []byte(l.locale.grouping.Point))
		case 2:
			column = binaryColumn
		}
		pad = max(column-utf8.RuneCount(whole), 1)
	}
	return append(append(dst, padding[:pad]...), text...)
}

var padding = strings.Repeat(" ", binaryColumn)

// appendText appends the text of n with no padding.
func (l *layout) appendText(dst []byte, n number.Number) []byte {
	switch {
	case !n.IsFinite():
		return n.AppendSpecial(dst)
	case l.base == 0:
		return l.appendFloat(dst, n)
	case l.base == 10 && !l.unsigned:
		n = n.Signed(l.width)
		return l.locale.grouping.AppendDecimal(appendSign(dst, n), n.Full(nil), 0, l.separators)
	case l.base == 10:
		return l.locale.grouping.AppendDecimal(dst, n.Unsigned(l.width).Full(nil), 0, l.separators)
	}
	prefix, group := "0x", 4
	switch l.base {
	case 8:
		prefix, group = "0o", 3
	case 2:
		prefix, group = "0b", 8
	}
	dst = append(dst, prefix...)
	digits := n.Unsigned(l.width).AppendRadix(nil, l.base)
	perDigit := bits.TrailingZeros(uint(l.base))
	if l.zeroFill {
		digits = notation.AppendPadded(nil, digits, (int(l.width)+perDigit-1)/perDigit)
	}
	if !l.separators {
		return append(dst, digits...)
	}
	grouping := notation.Grouping{Separator: l.locale.grouping.Separator, First: group, Others: group}
	return grouping.AppendGroups(dst, digits)
}

func appendSign(dst []byte, n number.Number) []byte {
	if n.IsNegative() {
		return append(dst, '-')
	}
	return dst
}

func (l *layout) appendFloat(dst []byte, n number.Number) []byte {
	var buffer [40]byte
	switch l.form {
	case fixedPlaces:
		return l.locale.grouping.AppendDecimal(appendSign(dst, n), n.Fixed(buffer[:0], l.digits), l.digits, l.separators)
	case thousands:
		digits := max(l.digits, 3)
		d := n.Significant(buffer[:0], digits)
		exp := notation.ExponentOf(d, 3)
		d.Point -= exp
		return withExponent(l.locale.grouping.AppendDecimal(appendSign(dst, n), d, digits-max(d.Point, 1), false), exp)
	default:
		digits := max(l.digits, 1)
		return l.appendGeneral(dst, n, n.Significant(buffer[:0], digits), digits)
	}
}

// appendGeneral lays out the digits d of n as C's %g does.
func (l *layout) appendGeneral(dst []byte, n number.Number, d number.Decimal, digits int) []byte {
	exp := notation.ExponentOf(d, 1)
	if exp >= -4 && exp < digits {
		exp = 0
	}
	d.Point -= exp
	return withExponent(l.locale.grouping.AppendDecimal(appendSign(dst, n), d, 0, l.separators), exp)
}

func withExponent(text []byte, exp int) []byte {
	if exp == 0 {
		return text
	}
	return number.AppendExponent(text, exp)
}

// lossless returns the text of a finite n with the 36 digits that bring back a 113-bit mantissa.
func (l *layout) lossless(n number.Number) []byte {
	const digits = 36
	plain := layout{locale: l.locale}
	return plain.appendGeneral(nil, n, n.Stored(digits), digits)
}
