package scan

import (
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// Infix reads a token of the ec dialect's infix. A sign is never part of a number here.
func Infix(s *Scanner, t *Token) error {
	more := s.SkipSpace()
	t.Kind, t.Start, t.Ambiguity, t.Suffix = End, s.Pos, Unambiguous, 0
	if !more {
		return nil
	}
	s.UnitNames = s.UnitNames[:0]
	switch c := s.Text[s.Pos]; {
	case glyph.IsDigit(c):
		end := s.Numbers.ReadFast(&t.Value, s.Text, s.Pos, false)
		if end == s.Pos || t.Value.Unit != nil && glyph.At(s.Text, end) == '/' || notation.MayBeTimesTen(s.Text, end) {
			break
		}
		s.Emit(t, Number, end)
		if s.Text[end-1] > '9' || t.Value.Unit != nil {
			s.quickSuffix(t)
		}
		return s.afterNumber(t)
	case c == '+' && s.Peek(1) == '/':
	case c == '+', c == '-', (c == '*' || c == '/') && s.Peek(1) != c:
		s.Emit(t, Operator, s.Pos+1)
		return nil
	case s.Punctuation(t):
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
		t.Ambiguity, t.Suffix = CertainSuffix, int32(suffix)
	}
}

// otherInfix reads what is no plain number, no mark and none of + - * /.
func (s *Scanner) otherInfix(t *Token) error {
	r, size := glyph.RuneAt(s.Text, s.Pos)
	switch sign, end := s.signAt(s.Pos, inInfix); {
	case end > 0:
		t.Kind, t.Name, s.Pos = Operator, []byte(sign), end
		return nil
	case r == '%':
		s.percent(t)
		return nil
	case s.Operator(t):
		return nil
	case units.IsSuperscript(r):
		return s.power(t)
	case r == '√':
		t.Kind, t.Name, s.Pos = Name, []byte("sqrt"), s.Pos+size
		return nil
	case r == ',':
		s.Emit(t, Comma, s.Pos+1)
		return nil
	case isDoubleQuote(r):
		return s.label(t)
	case r == 't':
		if from := s.targetAfterTo(s.Pos); from > 0 {
			return s.target(t, from)
		}
	}
	if end := NameEnd(s.Text, s.Pos); end > s.Pos+size && s.endsName(end) {
		s.Emit(t, Name, end)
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
	power, end := notation.SuperscriptAt(s.Text, s.Pos)
	if power == 0 {
		return s.Unexpected(s.Pos)
	}
	t.Value = units.Bare(number.Int(int64(power)))
	s.Emit(t, Power, end)
	return nil
}

// endsName reports whether the identifier that ends at end is a name even if a
// number could be read there, as in j1x2 = 3, or max(j1,200) with a variable j1.
func (s *Scanner) endsName(end int) bool {
	if c := glyph.At(s.Text, end); c == ',' || c == '+' || c == '-' {
		return s.IsDefined(s.Text[s.Pos:end])
	}
	i := glyph.SkipSpace(s.Text, end)
	return glyph.At(s.Text, i) == '=' && glyph.At(s.Text, i+1) != '='
}
