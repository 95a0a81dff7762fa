package notation

import (
	"bytes"
	"math/bits"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/number"
)

// A FloatForm is one of rca's ways to write a number that need not be whole.
type FloatForm int

// The float forms.
const (
	Automatic   FloatForm = iota // as C's %g
	Thousands                    // with an exponent that is a multiple of 3
	FixedPlaces                  // as C's %f
)

// A Layout is how the rca dialect shows values.
type Layout struct {
	Locale     Locale
	Base       int // 0 for a float form
	Unsigned   bool
	Width      uint
	Form       FloatForm
	Digits     int
	Separators bool
	RightAlign bool
	ZeroFill   bool
}

// alignColumn is where the whole part of a right-aligned value ends.
const alignColumn = 32

// Append appends the text of n, which starts with at least one space.
func (l *Layout) Append(dst []byte, n number.Number) []byte {
	text := l.Text(n)
	pad := 1
	if l.RightAlign {
		whole, column := text, alignColumn
		if l.Base == 0 {
			whole, _, _ = bytes.Cut(text, []byte(l.Locale.Point))
		} else {
			column = max(column, 1+utf8.RuneCount(l.Text(number.Int(-1))))
		}
		pad = max(column-utf8.RuneCount(whole), 1)
	}
	return append(append(dst, strings.Repeat(" ", pad)...), text...)
}

// Text returns the text of n with no padding.
func (l *Layout) Text(n number.Number) []byte {
	switch {
	case !n.IsFinite():
		return n.AppendSpecial(nil)
	case l.Base == 0:
		return l.float(n)
	case l.Base == 10 && !l.Unsigned:
		n = n.Signed(l.Width)
		return l.Locale.appendDecimal(sign(n), n.Full(nil), 0, l.Separators)
	case l.Base == 10:
		return l.Locale.appendDecimal(nil, n.Unsigned(l.Width).Full(nil), 0, l.Separators)
	}
	prefix, group := "0x", 4
	switch l.Base {
	case 8:
		prefix, group = "0o", 3
	case 2:
		prefix, group = "0b", 8
	}
	digits := n.Unsigned(l.Width).AppendRadix(nil, l.Base)
	perDigit := bits.TrailingZeros(uint(l.Base))
	if l.ZeroFill {
		digits = appendPadded(nil, digits, (int(l.Width)+perDigit-1)/perDigit)
	}
	if !l.Separators {
		return append([]byte(prefix), digits...)
	}
	return appendGrouped([]byte(prefix), digits, l.Locale.Separator, group, group)
}

func sign(n number.Number) []byte {
	if n.IsNegative() {
		return []byte("-")
	}
	return nil
}

func (l *Layout) float(n number.Number) []byte {
	switch l.Form {
	case FixedPlaces:
		return l.Locale.appendDecimal(sign(n), n.Fixed(nil, l.Digits), l.Digits, l.Separators)
	case Thousands:
		digits := max(l.Digits, 3)
		d := n.Significant(nil, digits)
		exp := exponentOf(d, 3)
		d.Point -= exp
		return withExponent(l.Locale.appendDecimal(sign(n), d, digits-max(d.Point, 1), false), exp)
	default:
		digits := max(l.Digits, 1)
		return l.general(n, n.Significant(nil, digits), digits)
	}
}

// general lays out the digits d of n as C's %g does.
func (l *Layout) general(n number.Number, d number.Decimal, digits int) []byte {
	exp := exponentOf(d, 1)
	if exp >= -4 && exp < digits {
		exp = 0
	}
	d.Point -= exp
	return withExponent(l.Locale.appendDecimal(sign(n), d, 0, l.Separators), exp)
}

func withExponent(text []byte, exp int) []byte {
	if exp == 0 {
		return text
	}
	return number.AppendExponent(text, exp)
}

// Lossless returns the text of a finite n with the 36 digits that bring back a 113-bit mantissa.
func (l *Layout) Lossless(n number.Number) []byte {
	const digits = 36
	plain := Layout{Locale: l.Locale}
	return plain.general(n, n.Stored(digits), digits)
}
