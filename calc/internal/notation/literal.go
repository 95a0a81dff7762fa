package notation

import (
	"errors"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

var errShortGroup = errors.New("an underscore groups digits in threes; for a fraction, write a point")

// A literal is the part of a decimal number before its suffix.
type literal struct {
	negative, imaginary bool
	currency            *units.Unit
	mantissa            []byte // as written
	value               uint64 // of the mantissa's digits, if they fit
	digits              int
	exp                 int // of the last digit
	power               int // to which all that is raised, as in 6²; 0 is none
	point, exponent     bool
	inexact             bool // the exponent is written with an e
	err                 error
}

// mostDigits always fit in a uint64.
const mostDigits = 19

// readLead reads a sign, a j and a currency symbol, which may also stand before the sign.
func (r *Reader) readLead(text []byte, l *literal) (i int) {
	for signed := false; !glyph.IsDigit(glyph.At(text, i)); {
		c, size := glyph.RuneAt(text, i)
		switch {
		case (c == '+' || glyph.IsMinus(c)) && !signed && !l.imaginary:
			signed, l.negative = true, c != '+'
		case c == 'j' && !l.imaginary && l.currency == nil:
			l.imaginary = true
		case glyph.IsCurrency(c) && l.currency == nil:
			l.currency = r.units.CurrencyPrefix(text[i : i+size])
		default:
			return i
		}
		i += size
	}
	return i
}

// setDigit makes the mantissa one digit that is not written, as for j and R47.
func (l *literal) setDigit(digit string) {
	l.mantissa, l.value, l.digits = []byte(digit), uint64(digit[0]-'0'), 1
}

func (l *literal) readDigits(text []byte, i int) int {
	value, start := l.value, i
	for ; i < len(text) && glyph.IsDigit(text[i]); i++ {
		value = value*10 + uint64(text[i]-'0')
	}
	l.value, l.digits = value, l.digits+i-start
	return i
}

func (l *literal) readMantissa(text []byte, start int) int {
	i := l.readDigits(text, start)
	switch mark, _ := glyph.RuneAt(text, i); {
	case l.digits == 0:
	case mark == '_':
		i = l.readUnderscored(text, i)
	case (mark == ',' || glyph.IsThin(mark)) && l.digits <= 3 && text[start] != '0':
		i = l.readGroups(text, i, mark)
	}
	if glyph.At(text, i) == '.' {
		whole := l.digits
		i = l.readFraction(text, i+1)
		l.point, l.exp = true, whole-l.digits
	}
	l.mantissa = text[start:i]
	return i
}

// SplitDigitsWarning warns of a number for which SplitsDigits holds.
const SplitDigitsWarning = "a no-break or thin space between digits parts two numbers here: in one number, write _ between groups of three"

// SplitsDigits reports whether a number that ends at i may have been meant to go on, after a space that is no plain one.
func SplitsDigits(text []byte, i int) bool {
	space, size := glyph.RuneAt(text, i)
	if size < 2 || !glyph.IsDigit(glyph.At(text, i-1)) {
		return false
	}
	count := glyph.CountDigits(text, i+size)
	return glyph.IsThin(space) && count > 0 || space == '\u00a0' && count == 3
}

// groupAt returns where the digits start that follow mark at i, and how many there are. One thin space is as good as another.
func groupAt(text []byte, i int, mark rune) (start, count int) {
	r, size := glyph.RuneAt(text, i)
	if r != mark && (!glyph.IsThin(r) || !glyph.IsThin(mark)) {
		return i, 0
	}
	return i + size, glyph.CountDigits(text, i+size)
}

// readGroups reads groups of three digits, or India's groups of two with a last one of three.
func (l *literal) readGroups(text []byte, i int, mark rune) int {
	start, count := groupAt(text, i, mark)
	if count == 2 && l.digits <= 2 {
		indian := *l
		for count == 2 && indian.digits < mostDigits { // or each number of a long list would be read to its end
			start, count = groupAt(text, indian.readDigits(text, start), mark)
		}
		if count != 3 {
			return i
		}
		*l = indian
		return l.readDigits(text, start)
	}
	for count == 3 {
		i = l.readDigits(text, start)
		start, count = groupAt(text, i, mark)
	}
	return i
}

// readUnderscored takes groups of any size but for the last, since _ is also the scale factor one, and 1_5 may mean 1.5.
func (l *literal) readUnderscored(text []byte, i int) int {
	for start, count := groupAt(text, i, '_'); count > 0; start, count = groupAt(text, i, '_') {
		i, l.err = l.readDigits(text, start), nil
		if count < 3 {
			l.err = errShortGroup
		}
	}
	return i
}

// readFraction reads the digits after the point. Underscores may part them anywhere, and thin spaces after three or five.
func (l *literal) readFraction(text []byte, start int) int {
	for {
		end := l.readDigits(text, start)
		mark, size := glyph.RuneAt(text, end)
		count := 0
		if mark == '_' && end > start || glyph.IsThin(mark) && (end-start == 3 || end-start == 5) {
			count = glyph.CountDigits(text, end+size)
		}
		if count == 0 || glyph.At(text, end+size+count) == '.' && mark != '_' {
			return end
		}
		start = end + size
	}
}
