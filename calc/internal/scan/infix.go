package scan

import (
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// Infix reads a token of the ec dialect's infix. A sign is never part of a number here.
func Infix(s *Scanner, t *Token) error {
	more := s.Skip()
	t.Kind, t.Start, t.Doubt, t.Suffix = End, s.At, NoDoubt, 0
	if !more {
		return nil
	}
	s.Claims = s.Claims[:0]
	switch c := s.Text[s.At]; {
	case glyph.IsDigit(c):
		end := s.Numbers.Quick(&t.Value, s.Text, s.At, false)
		if end == s.At || t.Value.Unit != nil && glyph.At(s.Text, end) == '/' || notation.MayBeTimesTen(s.Text, end) {
			break
		}
		s.Take(t, Number, end)
		if s.Text[end-1] > '9' || t.Value.Unit != nil {
			s.quickSuffix(t)
		}
		return s.afterNumber(t)
	case c == '+' && s.Peek(1) == '/':
	case c == '+', c == '-', (c == '*' || c == '/') && s.Peek(1) != c:
		s.Take(t, Operator, s.At+1)
		return nil
	case s.Mark(t):
		return nil
	}
	return s.otherInfix(t)
}

// quickSuffix notes the suffix of a number that Quick has read, which is a scale factor or a known unit.
func (s *Scanner) quickSuffix(t *Token) {
	suffix := t.Start
	for glyph.IsDigit(s.Text[suffix]) || s.Text[suffix] == '.' {
		suffix++
	}
	if NameEnd(s.Text, suffix) > suffix {
		t.Doubt, t.Suffix = FirmSuffix, int32(suffix)
	}
}

// otherInfix reads what is no plain number, no mark and none of + - * /.
func (s *Scanner) otherInfix(t *Token) error {
	r, size := glyph.RuneAt(s.Text, s.At)
	switch sign, end := s.signAt(s.At, inInfix); {
	case end > 0:
		t.Kind, t.Name, s.At = Operator, []byte(sign), end
		return nil
	case r == '%':
		s.percent(t)
		return nil
	case s.Operator(t):
		return nil
	case units.IsPower(r):
		return s.power(t)
	case r == '√':
		t.Kind, t.Name, s.At = Name, []byte("sqrt"), s.At+size
		return nil
	case r == ',':
		s.Take(t, Comma, s.At+1)
		return nil
	case isDoubleQuote(r):
		return s.label(t)
	case r == 't':
		if from := s.targetAfterTo(s.At); from > 0 {
			return s.target(t, from)
		}
	}
	if end := NameEnd(s.Text, s.At); end > s.At+size && s.endsName(end) {
		s.Take(t, Name, end)
		return nil
	}
	switch err := s.operand(t, inInfix); {
	case err != nil:
		return err
	case t.Kind == End:
		return s.Unexpected(t.Start)
	case t.Kind == Number:
		return s.afterNumber(t)
	}
	return nil
}

// afterNumber reads any tolerance of a number, or else any unit after a space.
func (s *Scanner) afterNumber(t *Token) error {
	if c := s.Peek(0); c == 0 || c == ')' || c == ' ' && s.Peek(1)-'&' <= '@'-'&' && s.Peek(2) != '/' { // an operator, most often
		return nil
	}
	if err := s.tolerance(t, inInfix); err != nil || t.Value.Number.HasTolerance() {
		return err
	}
	return s.spacedInInfix(t)
}

// power reads a superscript.
func (s *Scanner) power(t *Token) error {
	power, end := notation.SuperscriptAt(s.Text, s.At)
	if power == 0 {
		return s.Unexpected(s.At)
	}
	t.Value = units.Bare(number.Int(int64(power)))
	s.Take(t, Power, end)
	return nil
}

// endsName reports whether the identifier that ends at end is a name even if a
// number could be read there, as in j1x2 = 3, or max(j1,200) with a variable j1.
func (s *Scanner) endsName(end int) bool {
	if c := glyph.At(s.Text, end); c == ',' || c == '+' || c == '-' {
		return s.Defined(s.Text[s.At:end])
	}
	i := glyph.SkipSpace(s.Text, end)
	return glyph.At(s.Text, i) == '=' && glyph.At(s.Text, i+1) != '='
}
