// Package notation converts between text and quantities. It knows scale
// factors, units, digit grouping, part codes, mixed units, other bases and tolerances.
//
// To parse, start with [NewReader]: [Reader.ReadNumber] parses a number in a
// script, and [Reader.ReadField] and [Reader.ReadCell] parse one in data. A decimal
// number is a literal, such as -4.7, and then a suffix, such as kΩ.
// To format a value, call [Style.Append].
package notation

import (
	"cmp"
	"errors"
	"strings"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// ErrComma is the error for a number such as 1,5 or 1,2,3.
var ErrComma = errors.New("a comma must group digits in threes; if it is a decimal comma, write a point")

var (
	errSecondPoint  = errors.New("a decimal point cannot follow")
	errTwoUnits     = errors.New("a currency takes no other units")
	errTwoJs        = errors.New("it is marked as imaginary twice")
	errTwoFractions = errors.New("only a whole number can have digits after its scale factor")
)

// A Reader parses numbers. It caches the suffixes that it has seen, so that
// parsing one again allocates nothing.
type Reader struct {
	Strict bool // parse scripts as in strict mode (-u)

	context  *number.Context
	units    *units.System
	suffixes suffixCache
	scratch  []byte
}

// NewReader returns a Reader whose numbers have the precision of c.
func NewReader(c *number.Context, system *units.System) *Reader {
	return &Reader{context: c, units: system}
}

// ReadNumber parses the number of the ec dialect at the start of text. The length is 0 if there is none.
// It stops at a comma that does not group digits.
func (r *Reader) ReadNumber(text []byte) (q units.Quantity, length int, err error) {
	return r.readNumber(text, false)
}

// ReadCompound is like ReadNumber, but takes everything after the digits as the suffix, as in 9.8m/s².
func (r *Reader) ReadCompound(text []byte) (q units.Quantity, length int, err error) {
	return r.readNumber(text, true)
}

// ReadSpaced parses a text that is exactly a number, spaces and a unit, such as 10 kHz.
func (r *Reader) ReadSpaced(text []byte) (units.Quantity, error) {
	q, end, err := r.readTerm(text, 0, column{spacedRule: spacedRule})
	if err == nil && end < len(text) {
		err = errNotANumber
	}
	return q, cmp.Or(err, q.Unit.Validate())
}

// SuffixStart returns the offset of the suffix in the decimal number at the start of text: 3 for 4.7kΩ and for 4.7.
// It returns 0 if there is no such number.
func (r *Reader) SuffixStart(text []byte) int {
	var l literal
	i := r.readLead(text, &l)
	if r.radixPrefixAt(text, i).base != 0 {
		return 0
	}
	i = l.readMantissa(text, i)
	if l.digits == 0 {
		return 0
	}
	return l.readExponent(text, i)
}

// hasSuffix reports whether anything follows the digits of the number in text.
func (r *Reader) hasSuffix(text []byte) bool { return r.SuffixStart(text) < len(text) }

// scriptRule returns the rule for a suffix that touches a number in a script.
func (r *Reader) scriptRule() suffixRule {
	if r.Strict {
		return strictRule
	}
	return labelsRule
}

func (r *Reader) readNumber(text []byte, isCompound bool) (q units.Quantity, length int, err error) {
	var l literal
	i := r.readLead(text, &l)
	if prefix := r.radixPrefixAt(text, i); prefix.base != 0 {
		return r.readRadix(text, prefix, &l)
	}
	i = l.readMantissa(text, i)
	if l.digits == 0 {
		return q, 0, nil
	}
	i = l.readExponent(text, i)
	end := SuffixEnd(text, i)
	if isCompound {
		end = len(text)
	}
	if glyph.At(text, end) == '.' {
		return q, glyph.NextSpace(text, end), errSecondPoint
	}
	rule := r.scriptRule()
	if l.hasExponent {
		rule = exponentRule
	} else if l.currency != nil {
		rule = labelsRule // the K of $200K is never kelvins
	}
	q, err = r.quantity(&l, r.suffix(text[i:end], rule))
	return q, end, err
}

// quantity returns the value of a literal with its suffix.
func (r *Reader) quantity(l *literal, s *suffix) (q units.Quantity, err error) {
	q.Unit = s.unit
	switch {
	case l.err != nil, s.err != nil:
		return q, cmp.Or(l.err, s.err)
	case s.isImaginary && l.isImaginary:
		return q, errTwoJs
	case s.fraction != "" && (l.hasPoint || l.hasExponent):
		return q, errTwoFractions
	case l.currency != nil && strings.HasPrefix(s.unit.String(), "/"): // $0.30/kWh
		r.scratch = append(r.scratch[:0], l.currency.Name...)
		r.scratch = append(r.scratch, s.unit.Name...)
		q.Unit = r.units.Named(r.scratch)
	case l.currency != nil && s.unit.Shown() != nil:
		return q, errTwoUnits
	case l.currency != nil:
		q.Unit = l.currency
	case l.hasExponent && isTiny(l.value, l.digits, l.exp):
		q.Unit = s.unit.Scaled(l.exp)
	}
	f := r.context.Formula()
	n := f.Check(r.magnitude(l, s))
	for bits := s.binaryExp; bits > 0; bits -= 10 {
		n = f.Mul(n, number.Int(1024))
	}
	if l.isNegative {
		n = r.context.Negated(n)
	}
	if l.isImaginary || s.isImaginary {
		n = f.Check(r.context.TimesJ(n))
	}
	q.Number, err = f.Result(n)
	return q, err
}

// isTiny reports whether mantissa × 10^exp is nonzero and below 0.001. Such an exponent tells as much about
// the unit as a scale factor does: the F of 2.2e-8F is farads, like that of 22nF, and not Fahrenheit.
func isTiny(mantissa uint64, digits, exp int) bool { return mantissa != 0 && exp+digits < -2 }

// magnitude returns the value of a literal's digits, with its power and the SI scale factor of its suffix.
func (r *Reader) magnitude(l *literal, s *suffix) (number.Number, error) {
	if l.power == 0 {
		return r.scaledDigits(l, s.fraction, s.exp)
	}
	f := r.context.Formula()
	base := f.Check(r.scaledDigits(l, "", 0))
	raised := f.Check(r.context.Pow(base, number.Int(int64(l.power))))
	if s.exp != 0 {
		raised = f.Check(r.context.TimesPowerOfTen(raised, s.exp))
	}
	return f.Result(raised)
}

// scaledDigits returns the literal's digits followed by those of fraction, times 10^scale.
func (r *Reader) scaledDigits(l *literal, fraction string, scale int) (number.Number, error) {
	exp := l.exp + scale - len(fraction)
	isExact := !l.hasPoint && !l.hasENotation
	l.readDigits([]byte(fraction), 0)
	n, ok := r.context.FromDecimal(l.value, exp, isExact)
	if ok && l.digits <= maxUint64Digits {
		return n, nil
	}
	r.scratch = r.scratch[:0]
	for _, c := range l.mantissa {
		if glyph.IsDigit(c) {
			r.scratch = append(r.scratch, c)
		}
	}
	r.scratch = append(r.scratch, fraction...)
	return r.context.Parse(r.scratch, exp, isExact)
}
