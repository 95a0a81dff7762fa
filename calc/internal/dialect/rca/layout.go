package rca

import (
	"bytes"
	"math/bits"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/notation"
	"ec/calc/internal/number"
)

// A floatForm is a notation for floating-point numbers.
type floatForm int

const (
	automatic   floatForm = iota // like C's %g
	engineering                  // with an exponent that is a multiple of 3
	fixed                        // like C's %f
)

var formNames = [...]string{automatic: "automatic", engineering: "engineering", fixed: "fixed"}

// A layout holds the settings that decide how a value is shown.
type layout struct {
	locale     *locale
	base       int  // or floatMode
	unsigned   bool // in base 10
	width      uint // in bits
	form       floatForm
	digits     int  // significant digits, or decimals in the fixed form
	separators bool // group the digits
	rightAlign bool
	zeroFill   bool // pad hexadecimal, octal and binary to the width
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
		case floatMode:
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
	case l.base == floatMode:
		return l.appendFloat(dst, n)
	case l.base == 10 && !l.unsigned:
		n = n.Signed(l.width)
		return l.locale.grouping.AppendDecimal(appendSign(dst, n), n.AllDigits(nil), 0, l.separators)
	case l.base == 10:
		return l.locale.grouping.AppendDecimal(dst, n.Unsigned(l.width).AllDigits(nil), 0, l.separators)
	}
	return l.appendBits(dst, n)
}

// appendBits appends the bit pattern of n in hexadecimal, octal or binary.
func (l *layout) appendBits(dst []byte, n number.Number) []byte {
	prefix, group := "0x", 4
	switch l.base {
	case 8:
		prefix, group = "0o", 3
	case 2:
		prefix, group = "0b", 8
	}
	dst = append(dst, prefix...)
	digits := n.Unsigned(l.width).AppendRadix(nil, l.base)
	bitsPerDigit := bits.TrailingZeros(uint(l.base))
	if l.zeroFill {
		digits = notation.AppendPadded(nil, digits, (int(l.width)+bitsPerDigit-1)/bitsPerDigit)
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
	case fixed:
		d := n.Fixed(buffer[:0], l.digits)
		return l.locale.grouping.AppendDecimal(appendSign(dst, n), d, l.digits, l.separators)
	case engineering:
		digits := max(l.digits, 3)
		d := n.Significant(buffer[:0], digits)
		exp := notation.ExponentOf(d, 3)
		d.Point -= exp
		decimals := digits - max(d.Point, 1)
		dst = l.locale.grouping.AppendDecimal(appendSign(dst, n), d, decimals, false)
		return appendExponent(dst, exp)
	default:
		digits := max(l.digits, 1)
		return l.appendGeneral(dst, n, n.Significant(buffer[:0], digits), digits)
	}
}

// appendGeneral appends n as C's %g does. d is n rounded to the given number of digits.
func (l *layout) appendGeneral(dst []byte, n number.Number, d number.Decimal, digits int) []byte {
	exp := notation.ExponentOf(d, 1)
	if exp >= -4 && exp < digits {
		exp = 0
	}
	d.Point -= exp
	return appendExponent(l.locale.grouping.AppendDecimal(appendSign(dst, n), d, 0, l.separators), exp)
}

// appendExponent appends an exponent, unless it is 0.
func appendExponent(dst []byte, exp int) []byte {
	if exp == 0 {
		return dst
	}
	return number.AppendExponent(dst, exp)
}

// losslessText returns a finite n to 36 digits, which is enough to recover a 113-bit mantissa.
func (l *layout) losslessText(n number.Number) []byte {
	const digits = 36
	ungrouped := layout{locale: l.locale}
	return ungrouped.appendGeneral(nil, n, n.StoredDigits(digits), digits)
}
