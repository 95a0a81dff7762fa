package notation

import (
	"bytes"
	"errors"
	"math/big"
	"strings"

	"ec/calc/internal/number"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// The verbs of a Spec.
const (
	integerVerbs = "diuxXob"
	floatVerbs   = "eEfFgG"
)

// ErrSpec is the error for text that does not have the form of a Spec.
var ErrSpec = errors.New("a format is written as in C's printf, with no % or size, as in ${x:08x} or ${x:.3f}; " +
	"the verbs are d i u x X o b for an integer, and e E f F g G for any number")

var (
	errSpecLimit   = errors.New("the width or precision is over the limit of 1,000")
	errSpecComplex = errors.New("a format takes a real number, not a complex one: use re, im, mag or ph first")
)

// A Spec is a conversion specification of C's printf without its %, such as #010x or .3f.
// Package fmt is not used for it, because that differs from C, and knows nothing of significant digits.
type Spec struct {
	left, plus, space, alternate, zeros bool // the flags - + space # 0

	width     int
	precision int // -1 if there is none
	verb      byte
}

// ParseSpec parses flags, a width, a precision and a verb. Only the verb is required.
func ParseSpec(text []byte) (Spec, error) {
	rest := bytes.TrimLeft(text, "-+ #0")
	hasFlag := func(flag byte) bool { return bytes.IndexByte(text[:len(text)-len(rest)], flag) >= 0 }
	s := Spec{
		left: hasFlag('-'), plus: hasFlag('+'), space: hasFlag(' '), alternate: hasFlag('#'), zeros: hasFlag('0'),
		precision: -1,
	}
	s.width, rest = cutCount(rest)
	if glyph.At(rest, 0) == '.' {
		s.precision, rest = cutCount(rest[1:])
	}
	switch {
	case len(rest) != 1 || strings.IndexByte(integerVerbs+floatVerbs, rest[0]) < 0:
		return s, ErrSpec
	case max(s.width, s.precision) > limit.Digits:
		return s, errSpecLimit
	}
	s.verb = rest[0]
	return s, nil
}

// cutCount parses the digits at the start of text. Any count over the limit gives one more than the limit.
func cutCount(text []byte) (count int, rest []byte) {
	length := glyph.CountDigits(text, 0)
	for _, digit := range text[:length] {
		count = min(10*count+int(digit-'0'), limit.Digits+1)
	}
	return count, text[length:]
}

// IsInteger reports whether the verb takes only whole numbers.
func (s *Spec) IsInteger() bool { return strings.IndexByte(integerVerbs, s.verb) >= 0 }

func (s *Spec) isUnsigned() bool { return s.IsInteger() && s.verb != 'd' && s.verb != 'i' }

// Append appends the nominal value of n. Under an unsigned verb, a negative n is written in two's complement if the
// context has a word size, and otherwise with its sign.
func (s *Spec) Append(dst []byte, n number.Number, c *number.Context) ([]byte, error) {
	n = c.Snap(n.Nominal())
	if n.IsComplex() {
		return dst, errSpecComplex
	}
	if !s.IsInteger() {
		return s.appendField(dst, n.IsNegative() && !n.IsZero(), "", s.floatDigits(n)), nil
	}
	i, err := c.Whole(n)
	if err == nil && i.Sign() < 0 && s.isUnsigned() && c.WordSize != 0 {
		i, err = number.BitPattern(i, c.WordSize)
	}
	if err != nil {
		return dst, err
	}
	prefix, digits := s.integerDigits(i)
	return s.appendField(dst, i.Sign() < 0, prefix, digits), nil
}

// integerDigits returns the text of i's magnitude.
func (s *Spec) integerDigits(i *big.Int) (prefix string, digits []byte) {
	base := 10
	switch s.verb {
	case 'x', 'X':
		base, prefix = 16, "0x"
	case 'o':
		base = 8
	case 'b':
		base, prefix = 2, "0b"
	}
	if !s.alternate || i.Sign() == 0 {
		prefix = ""
	}
	if i.Sign() != 0 || s.precision != 0 { // C writes no digits for a zero at a precision of 0
		digits = AppendPadded(nil, new(big.Int).Abs(i).Append(nil, base), s.precision)
	}
	if s.alternate && base == 8 && glyph.At(digits, 0) != '0' {
		digits = append([]byte{'0'}, digits...)
	}
	return prefix, digits
}

// floatDigits returns the text of n's magnitude.
func (s *Spec) floatDigits(n number.Number) []byte {
	precision := s.precision
	if precision < 0 {
		precision = 6
	}
	switch s.verb {
	case 'f', 'F':
		return s.positional(n.Fixed(nil, precision), precision)
	case 'e', 'E':
		return s.exponential(n.Significant(nil, precision+1), precision)
	}
	count := max(precision, 1)
	d := n.Significant(nil, count)
	shown := len(d.Digits)
	if s.alternate { // it keeps the zeros at the end
		shown = count
	}
	if exp := ExponentOf(d, 1); exp >= -4 && exp < count {
		return s.positional(d, max(shown-1-exp, 0))
	}
	return s.exponential(d, shown-1)
}

func (s *Spec) positional(d number.Decimal, places int) []byte {
	text := d.Append(nil, places)
	if s.alternate && places == 0 {
		return append(text, '.')
	}
	return text
}

func (s *Spec) exponential(d number.Decimal, places int) []byte {
	exp := ExponentOf(d, 1)
	d.Point -= exp
	return number.AppendExponent(s.positional(d, places), exp)
}

// appendField appends the sign, the prefix and the digits, in the verb's letter case and padded to the width.
func (s *Spec) appendField(dst []byte, isNegative bool, prefix string, digits []byte) []byte {
	var text []byte
	switch {
	case isNegative:
		text = append(text, '-')
	case s.isUnsigned():
	case s.plus:
		text = append(text, '+')
	case s.space:
		text = append(text, ' ')
	}
	text = append(text, prefix...)
	padding := max(s.width-len(text)-len(digits), 0)
	if s.zeros && !s.left && (!s.IsInteger() || s.precision < 0) {
		text = append(text, strings.Repeat("0", padding)...)
		padding = 0
	}
	text = append(text, digits...)
	if s.verb <= 'Z' {
		text = bytes.ToUpper(text)
	}
	spaces := strings.Repeat(" ", padding)
	if s.left {
		return append(append(dst, text...), spaces...)
	}
	return append(append(dst, spaces...), text...)
}
