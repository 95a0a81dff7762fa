// Package notation reads and writes numbers as people do: with scale factors,
// units and separators, and in other bases.
package notation

import (
	"cmp"
	"errors"
	"strings"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// ErrComma is the error of a number such as 1,5 or 1,2,3.
var ErrComma = errors.New("a comma must group digits in threes; if it is a decimal comma, write a point")

var (
	errSecondPoint   = errors.New("a decimal point cannot follow")
	errTwoUnits      = errors.New("a currency takes no other units")
	errTwoFractions  = errors.New("only a whole number can have digits after its scale factor")
	errEmptyExponent = errors.New("the exponent has no digits")
)

// A Reader reads numbers. It remembers the suffixes it has seen, so that
// reading them again allocates nothing.
type Reader struct {
	Strict bool // scripts are read as under -u

	context  *number.Context
	units    *units.System
	suffixes [suffixRules]suffixCache
	digits   []byte
}

// NewReader returns a Reader whose numbers have the precision of c.
func NewReader(c *number.Context, system *units.System) *Reader {
	return &Reader{context: c, units: system}
}

// A literal is the part of a decimal number before its suffix.
type literal struct {
	negative, imaginary bool
	currency            *units.Unit
	mantissa            []byte // as written
	value               uint64 // of the mantissa's digits, if they fit
	digits              int
	exp                 int // of the last digit
	point, exponent     bool
}

// mostDigits always fit in a uint64.
const mostDigits = 19

// Number reads a number of the ec language from the start of text, and returns
// its length: 0 if there is none. It stops at a comma that does not group digits.
func (r *Reader) Number(text []byte) (q units.Quantity, length int, err error) {
	return r.number(text, false)
}

// Compound is Number for a text whose suffix is all that follows the digits, as in 9.8m/s².
func (r *Reader) Compound(text []byte) (q units.Quantity, length int, err error) {
	return r.number(text, true)
}

// Spaced reads a text that is a number, blanks and a unit.
func (r *Reader) Spaced(text []byte) (units.Quantity, error) {
	q, end, err := r.part(text, 0, column{spaced: afterSpace})
	if err == nil && end < len(text) {
		err = errNotANumber
	}
	return q, cmp.Or(err, q.Unit.Flaw())
}

// scriptRule returns the rule for a suffix in a script.
func (r *Reader) scriptRule() suffixRule {
	if r.Strict {
		return inUnits
	}
	return inScript
}

func (r *Reader) number(text []byte, compound bool) (q units.Quantity, length int, err error) {
	var l literal
	i := r.readLead(text, &l)
	if base, skip := RadixAt(text, i); base != 0 {
		return r.readRadix(text, i+skip, base, &l)
	}
	i = l.readMantissa(text, i)
	if l.digits == 0 {
		return q, 0, nil
	}
	i = l.readExponent(text, i)
	end, rule := SuffixEnd(text, i), r.scriptRule()
	if compound {
		end = len(text)
	}
	if l.exponent {
		rule = afterExponent
	} else if l.currency != nil {
		rule = inScript
	}
	if glyph.At(text, end) == '.' {
		return q, glyph.NextSpace(text, end), errSecondPoint
	}
	q, err = r.quantity(&l, r.suffix(text[i:end], rule))
	return q, end, err
}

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
			l.currency = r.units.Named(text[i : i+size])
		default:
			return i
		}
		i += size
	}
	return i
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
	if glyph.At(text, i) == ',' && l.digits > 0 && l.digits <= 3 && text[start] != '0' {
		for glyph.At(text, i) == ',' && countDigits(text, i+1) == 3 {
			i = l.readDigits(text, i+1)
		}
	}
	if glyph.At(text, i) == '.' {
		end := l.readDigits(text, i+1)
		l.point, l.exp, i = true, i+1-end, end
	}
	l.mantissa = text[start:i]
	return i
}

func countDigits(text []byte, start int) (count int) {
	for glyph.IsDigit(glyph.At(text, start+count)) {
		count++
	}
	return count
}

func (l *literal) readExponent(text []byte, start int) int {
	exp, end := ExponentAt(text, start)
	l.exponent, l.exp = end > start, l.exp+exp
	return end
}

// ExponentAt returns the exponent at start and its end, which is start if there is none.
func ExponentAt(text []byte, start int) (exp, end int) {
	if glyph.At(text, start)|0x20 != 'e' {
		return 0, start
	}
	i, sign := start+1, 1
	if c, size := glyph.RuneAt(text, i); glyph.IsMinus(c) {
		i, sign = i+size, -1
	} else if c == '+' {
		i++
	}
	if !glyph.IsDigit(glyph.At(text, i)) {
		return 0, start
	}
	for ; glyph.IsDigit(glyph.At(text, i)); i++ {
		exp = min(exp*10+int(text[i]-'0'), 1e8)
	}
	return sign * exp, i
}

// quantity puts a literal and its suffix together.
func (r *Reader) quantity(l *literal, s *suffix) (q units.Quantity, err error) {
	q.Unit = s.unit
	switch {
	case s.err != nil:
		return q, s.err
	case l.currency != nil && strings.HasPrefix(s.unit.String(), "/"): // $0.30/kWh
		r.digits = append(append(r.digits[:0], l.currency.Name...), s.unit.Name...)
		q.Unit = r.units.Named(r.digits)
	case l.currency != nil && s.unit.Shown() != nil:
		return q, errTwoUnits
	case l.currency != nil:
		q.Unit = l.currency
	case l.exponent && l.value != 0 && l.exp+l.digits < -2: // 2.2e-8F is as much a capacitance as 22nF
		q.Unit = s.unit.Scaled(l.exp)
	}
	if s.fraction != "" && (l.point || l.exponent) {
		return q, errTwoFractions
	}
	exp, exact := l.exp+s.exp-len(s.fraction), !l.point && !l.exponent
	l.readDigits([]byte(s.fraction), 0)
	n, ok := r.context.Scaled(l.value, exp, exact)
	if !ok || l.digits > mostDigits {
		r.digits = r.digits[:0]
		for _, c := range l.mantissa {
			if glyph.IsDigit(c) {
				r.digits = append(r.digits, c)
			}
		}
		r.digits = append(r.digits, s.fraction...)
		n, err = r.context.Parse(r.digits, exp, exact)
	}
	for bits := s.bits; bits > 0 && err == nil; bits -= 10 {
		n, err = r.context.Mul(n, number.Int(1024))
	}
	if l.negative {
		n = r.context.Negated(n)
	}
	if l.imaginary && err == nil {
		n, err = r.context.TimesJ(n)
	}
	q.Number = n
	return q, err
}
