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
	text := l.text(n)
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
	return append(append(dst, strings.Repeat(" ", pad)...), text...)
}

// text returns the text of n with no padding.
func (l *layout) text(n number.Number) []byte {
	switch {
	case !n.IsFinite():
		return n.AppendSpecial(nil)
	case l.base == 0:
		return l.float(n)
	case l.base == 10 && !l.unsigned:
		n = n.Signed(l.width)
		return l.locale.grouping.AppendDecimal(sign(n), n.Full(nil), 0, l.separators)
	case l.base == 10:
		return l.locale.grouping.AppendDecimal(nil, n.Unsigned(l.width).Full(nil), 0, l.separators)
	}
	prefix, group := "0x", 4
	switch l.base {
	case 8:
		prefix, group = "0o", 3
	case 2:
		prefix, group = "0b", 8
	}
	digits := n.Unsigned(l.width).AppendRadix(nil, l.base)
	perDigit := bits.TrailingZeros(uint(l.base))
	if l.zeroFill {
		digits = notation.AppendPadded(nil, digits, (int(l.width)+perDigit-1)/perDigit)
	}
	if !l.separators {
		return append([]byte(prefix), digits...)
	}
	grouping := notation.Grouping{Separator: l.locale.grouping.Separator, First: group, Others: group}
	return grouping.AppendGroups([]byte(prefix), digits)
}

func sign(n number.Number) []byte {
	if n.IsNegative() {
		return []byte("-")
	}
	return nil
}

func (l *layout) float(n number.Number) []byte {
	switch l.form {
	case fixedPlaces:
		return l.locale.grouping.AppendDecimal(sign(n), n.Fixed(nil, l.digits), l.digits, l.separators)
	case thousands:
		digits := max(l.digits, 3)
		d := n.Significant(nil, digits)
		exp := notation.ExponentOf(d, 3)
		d.Point -= exp
		return withExponent(l.locale.grouping.AppendDecimal(sign(n), d, digits-max(d.Point, 1), false), exp)
	default:
		digits := max(l.digits, 1)
		return l.general(n, n.Significant(nil, digits), digits)
	}
}

// general lays out the digits d of n as C's %g does.
func (l *layout) general(n number.Number, d number.Decimal, digits int) []byte {
	exp := notation.ExponentOf(d, 1)
	if exp >= -4 && exp < digits {
		exp = 0
	}
	d.Point -= exp
	return withExponent(l.locale.grouping.AppendDecimal(sign(n), d, 0, l.separators), exp)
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
	return plain.general(n, n.Stored(digits), digits)
}
