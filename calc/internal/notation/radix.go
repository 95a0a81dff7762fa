package notation

import (
	"errors"
	"strconv"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// RadixAt returns the base that a prefix such as 0x or 'h at i names, and the prefix's length.
func RadixAt(text []byte, i int) (base, length int) {
	first, size := glyph.RuneAt(text, i)
	verilog := first == '\'' || first == '’' || first == '‘'
	if !verilog && first != '0' {
		return 0, 0
	}
	switch letter := glyph.At(text, i+size) | 0x20; {
	case letter == 'x' && !verilog, letter == 'h' && verilog:
		return 16, size + 1
	case !glyph.IsDigit(glyph.At(text, i+size+1)): // 0B is no bytes, and 0oz no ounces
	case letter == 'd' && verilog:
		return 10, size + 1
	case letter == 'o':
		return 8, size + 1
	case letter == 'b':
		return 2, size + 1
	}
	return 0, 0
}

// DigitValue returns the value of a digit in any base up to 36, and 36 for another character.
func DigitValue(c byte) int {
	switch {
	case glyph.IsDigit(c):
		return int(c - '0')
	case (c|0x20)-'a' < 26:
		return int((c|0x20)-'a') + 10
	}
	return 36
}

// readRadix reads the digits of an integer in the given base. Underscores may group them.
func (r *Reader) readRadix(text []byte, i, base int, l *literal) (q units.Quantity, end int, err error) {
	r.digits = r.digits[:0]
	for ; DigitValue(glyph.At(text, i)) < 36 || glyph.At(text, i) == '_' || glyph.At(text, i) == '.'; i++ {
		switch c := text[i]; {
		case DigitValue(c) < base:
			r.digits = append(r.digits, c)
		case c != '_' && err == nil:
			err = errors.New(glyph.Quote(text[i:i+1]) + " is not a digit in base " + strconv.Itoa(base))
		}
	}
	if err == nil && len(r.digits) == 0 {
		err = errors.New("the digits are missing")
	}
	if err != nil {
		return q, i, err
	}
	q.Unit = l.currency
	q.Number, err = r.context.ParseRadix(r.digits, base)
	if l.negative {
		q.Number = r.context.Negated(q.Number)
	}
	if l.imaginary && err == nil {
		q.Number, err = r.context.TimesJ(q.Number)
	}
	return q, i, err
}
