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
	errSecondPoint  = errors.New("a decimal point cannot follow")
	errTwoUnits     = errors.New("a currency takes no other units")
	errTwoJs        = errors.New("it is marked as imaginary twice")
	errTwoFractions = errors.New("only a whole number can have digits after its scale factor")
)

// A Reader reads numbers. It remembers the suffixes it has seen, so that
// reading them again allocates nothing.
type Reader struct {
	Strict bool // scripts are read as under -u

	context  *number.Context
	units    *units.System
	suffixes suffixCache
	digits   []byte
}

// NewReader returns a Reader whose numbers have the precision of c.
func NewReader(c *number.Context, system *units.System) *Reader {
	return &Reader{context: c, units: system}
}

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
	return q, cmp.Or(err, q.Unit.Validate())
}

// SuffixStart returns where the letters start in the decimal number at the start of text, or 0 if there is no such number.
func (r *Reader) SuffixStart(text []byte) int {
	var l literal
	i := r.readLead(text, &l)
	if base, _ := RadixAt(text, i); base != 0 {
		return 0
	}
	i = l.readMantissa(text, i)
	if l.digits == 0 {
		return 0
	}
	return l.readExponent(text, i)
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

// quantity puts a literal and its suffix together.
func (r *Reader) quantity(l *literal, s *suffix) (q units.Quantity, err error) {
	q.Unit = s.unit
	switch {
	case l.err != nil, s.err != nil:
		return q, cmp.Or(l.err, s.err)
	case s.imaginary && l.imaginary:
		return q, errTwoJs
	case s.fraction != "" && (l.point || l.exponent):
		return q, errTwoFractions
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
	f := r.context.Formula()
	n := f.Check(r.magnitude(l, s))
	for bits := s.bits; bits > 0; bits -= 10 {
		n = f.Mul(n, number.Int(1024))
	}
	if l.negative {
		n = r.context.Negated(n)
	}
	if l.imaginary || s.imaginary {
		n = f.Check(r.context.TimesJ(n))
	}
	q.Number, err = f.Result(n)
	return q, err
}

// magnitude returns the value of a literal's digits, with any power and the decimal scale of its suffix.
func (r *Reader) magnitude(l *literal, s *suffix) (number.Number, error) {
	if l.power == 0 {
		return r.scaled(l, s.fraction, s.exp)
	}
	f := r.context.Formula()
	raised := f.Check(r.context.Pow(f.Check(r.scaled(l, "", 0)), number.Int(int64(l.power))))
	if s.exp != 0 {
		raised = f.Check(r.context.Shift(raised, s.exp))
	}
	return f.Result(raised)
}

// scaled returns a literal's digits, and then those of fraction, times 10^scale.
func (r *Reader) scaled(l *literal, fraction string, scale int) (number.Number, error) {
	exp, exact := l.exp+scale-len(fraction), !l.point && !l.inexact
	l.readDigits([]byte(fraction), 0)
	n, ok := r.context.Decimal(l.value, exp, exact)
	if ok && l.digits <= mostDigits {
		return n, nil
	}
	r.digits = r.digits[:0]
	for _, c := range l.mantissa {
		if glyph.IsDigit(c) {
			r.digits = append(r.digits, c)
		}
	}
	r.digits = append(r.digits, fraction...)
	return r.context.Parse(r.digits, exp, exact)
}
