package notation

import (
	"errors"
	"strconv"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// RadixAt returns the base and the length of a prefix such as 0x or Verilog's 'h at i. The base is 0 if there is none.
func RadixAt(text []byte, i int) (base, length int) {
	first, size := glyph.RuneAt(text, i)
	isVerilog := first == '\'' || first == '’' || first == '‘'
	if !isVerilog && first != '0' {
		return 0, 0
	}
	switch letter := glyph.At(text, i+size) | 0x20; {
	case letter == 'x' && !isVerilog, letter == 'h' && isVerilog:
		return 16, size + 1
	case !glyph.IsDigit(glyph.At(text, i+size+1)): // 0B is zero bytes, and 0oz zero ounces
	case letter == 'd' && isVerilog:
		return 10, size + 1
	case letter == 'o':
		return 8, size + 1
	case letter == 'b':
		return 2, size + 1
	}
	return 0, 0
}

// notADigit is the DigitValue of a character that is a digit in no base.
const notADigit = 36

// DigitValue returns the value of a digit in any base up to 36. It returns 36 for any other character.
func DigitValue(c byte) int {
	switch {
	case glyph.IsDigit(c):
		return int(c - '0')
	case isLower(c | 0x20):
		return int((c|0x20)-'a') + 10
	}
	return notADigit
}

// IsAlphanumeric reports whether c is an ASCII letter or digit.
func IsAlphanumeric(c byte) bool { return DigitValue(c) != notADigit }

// readRadix parses the digits of an integer in the given base, which underscores may group.
// The sign, j and currency come from l.
func (r *Reader) readRadix(text []byte, i, base int, l *literal) (q units.Quantity, end int, err error) {
	r.scratch = r.scratch[:0]
	for ; i < len(text) && (IsAlphanumeric(text[i]) || text[i] == '_' || text[i] == '.'); i++ {
		switch c := text[i]; {
		case DigitValue(c) < base:
			r.scratch = append(r.scratch, c)
		case c != '_' && err == nil:
			err = errors.New(glyph.Quote(text[i:i+1]) + " is not a digit in base " + strconv.Itoa(base))
		}
	}
	if err == nil && len(r.scratch) == 0 {
		err = errors.New("the digits are missing")
	}
	if err != nil {
		return q, i, err
	}
	q.Unit = l.currency
	q.Number, err = r.context.ParseRadix(r.scratch, base)
	if l.isNegative {
		q.Number = r.context.Negated(q.Number)
	}
	if l.isImaginary && err == nil {
		q.Number, err = r.context.TimesJ(q.Number)
	}
	return q, i, err
}
