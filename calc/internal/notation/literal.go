package notation

import (
	"errors"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

var errShortGroup = errors.New("an underscore groups digits in threes; for a fraction, write a point")

// A literal is the part of a decimal number before its suffix, such as the -$1,200.50 of -$1,200.50k.
// Its read methods take an offset in a text, and return the offset after what they have parsed.
type literal struct {
	isNegative   bool
	isImaginary  bool
	currency     *units.Unit
	mantissa     []byte // as written
	value        uint64 // the mantissa's digits as an integer, if they fit
	digits       int    // how many digits the mantissa has
	exp          int    // the power of ten of the last digit
	power        int    // the 2 of 6², or 0
	hasPoint     bool
	hasExponent  bool // in any spelling: e-6, ×10⁻⁶ or ²
	hasENotation bool // the exponent is written with an e, which makes the number inexact
	err          error
}

// maxUint64Digits is how many decimal digits always fit in a uint64.
const maxUint64Digits = 19

// readLead parses what may come before the digits: a sign, a j and a currency symbol.
// The currency symbol may come before or after the sign.
func (r *Reader) readLead(text []byte, l *literal) (end int) {
	hasSign := false
	for !glyph.IsDigit(glyph.At(text, end)) {
		c, size := glyph.RuneAt(text, end)
		switch {
		case IsSign(c) && !hasSign && !l.isImaginary:
			hasSign = true
			l.isNegative = c != '+'
		case c == 'j' && !l.isImaginary && l.currency == nil:
			l.isImaginary = true
		case glyph.IsCurrency(c) && l.currency == nil:
			l.currency = r.units.CurrencyPrefix(text[end : end+size])
		default:
			return end
		}
		end += size
	}
	return end
}

// IsSign reports whether r is a plus sign, or a minus sign in any spelling.
func IsSign(r rune) bool { return r == '+' || glyph.IsMinus(r) }

// setImpliedDigit sets the mantissa to a digit that is not written: the 1 of j, or the 0 of R47.
func (l *literal) setImpliedDigit(digit string) {
	l.mantissa = []byte(digit)
	l.value = uint64(digit[0] - '0')
	l.digits = 1
}

func (l *literal) readDigits(text []byte, start int) (end int) {
	value := l.value
	for end = start; end < len(text) && glyph.IsDigit(text[end]); end++ {
		value = value*10 + uint64(text[end]-'0')
	}
	l.value = value
	l.digits += end - start
	return end
}

// readMantissa parses digits with their separators and decimal point.
func (l *literal) readMantissa(text []byte, start int) int {
	i := l.readDigits(text, start)
	switch separator, _ := glyph.RuneAt(text, i); {
	case l.digits == 0:
	case separator == '_':
		i = l.readUnderscored(text, i)
	case l.digits > 3, text[start] == '0': // 1234,567 and 0,123 have no first group
	case separator == ',', glyph.IsThin(separator):
		i = l.readGroups(text, i, separator)
	}
	if glyph.At(text, i) == '.' {
		wholeDigits := l.digits
		i = l.readFraction(text, i+1)
		l.hasPoint = true
		l.exp = wholeDigits - l.digits
	}
	l.mantissa = text[start:i]
	return i
}

// SplitDigitsWarning is the warning to give where SplitsDigits is true.
const SplitDigitsWarning = "a no-break or thin space between digits parts two numbers here: " +
	"in one number, write _ between groups of three"

// SplitsDigits reports whether a number that ends at i seems to continue after a thin or no-break space.
func SplitsDigits(text []byte, i int) bool {
	space, size := glyph.RuneAt(text, i)
	if size < 2 || !glyph.IsDigit(glyph.At(text, i-1)) {
		return false
	}
	count := glyph.CountDigits(text, i+size)
	return glyph.IsThin(space) && count > 0 || space == '\u00a0' && count == 3
}

// groupAt returns the start and the count of the digits that follow a separator at i.
// All thin spaces count as the same separator.
func groupAt(text []byte, i int, separator rune) (start, count int) {
	r, size := glyph.RuneAt(text, i)
	if r == separator || glyph.IsThin(r) && glyph.IsThin(separator) {
		return i + size, glyph.CountDigits(text, i+size)
	}
	return i, 0
}

// readGroups parses the groups after the first in 1,234,567, or in the Indian style 12,34,567.
func (l *literal) readGroups(text []byte, i int, separator rune) int {
	start, count := groupAt(text, i, separator)
	if count == 2 && l.digits <= 2 {
		indian := *l
		// Without the limit, each number of a long list such as 10,20,30,… would be scanned to the list's end.
		for count == 2 && indian.digits < maxUint64Digits {
			start, count = groupAt(text, indian.readDigits(text, start), separator)
		}
		if count != 3 {
			return i
		}
		*l = indian
		return l.readDigits(text, start)
	}
	for count == 3 {
		i = l.readDigits(text, start)
		start, count = groupAt(text, i, separator)
	}
	return i
}

// readUnderscored parses the groups after the first in 47_000. The last group needs three digits or more,
// because _ is also the scale factor 1, so that 1_5 may be a part code for 1.5.
func (l *literal) readUnderscored(text []byte, i int) int {
	for {
		start, count := groupAt(text, i, '_')
		if count == 0 {
			return i
		}
		i = l.readDigits(text, start)
		l.err = nil
		if count < 3 {
			l.err = errShortGroup
		}
	}
}

// readFraction parses the digits after the point. An underscore may separate them anywhere,
// and a thin space after a group of three or five.
func (l *literal) readFraction(text []byte, start int) int {
	for {
		end := l.readDigits(text, start)
		length := end - start
		separator, size := glyph.RuneAt(text, end)
		isSeparator := separator == '_' && length > 0 || glyph.IsThin(separator) && (length == 3 || length == 5)
		if !isSeparator {
			return end
		}
		start = end + size
		count := glyph.CountDigits(text, start)
		startsNextNumber := separator != '_' && glyph.At(text, start+count) == '.' // 1.234 5.678
		if count == 0 || startsNextNumber {
			return end
		}
	}
}
