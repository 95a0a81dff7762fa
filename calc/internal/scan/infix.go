package scan

import "ec/internal/glyph"

// Infix reads a token of the ec dialect's infix. A sign is never part of a number here.
func Infix(s *Scanner, t *Token) error {
	more := s.Skip()
	t.Kind, t.Start = End, s.At
	if !more {
		return nil
	}
	if glyph.IsDigit(s.Text[s.At]) {
		if length := s.Numbers.Quick(&t.Value, s.Text[s.At:], false); length > 0 {
			s.Take(t, Number, s.At+length)
			return nil
		}
	}
	r, size := glyph.RuneAt(s.Text, s.At)
	switch {
	case s.Mark(t), s.Operator(t):
		return nil
	case r == ',':
		s.Take(t, Comma, s.At+1)
		return nil
	case isDoubleQuote(r):
		return s.label(t)
	}
	if end := NameEnd(s.Text, s.At); end > s.At+size && s.endsName(end) {
		s.Take(t, Name, end)
		return nil
	}
	err := s.operand(t)
	if err == nil && t.Kind == End {
		return s.Unexpected(t.Start)
	}
	return err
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
