package scan

import (
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

// Infix scans the next token of the ec dialect's infix. A sign is an operator here, and never part of a number.
func Infix(s *Scanner, t *Token) error {
	hasMore := s.SkipSpace()
	t.reset()
	t.Start = s.Pos
	if !hasMore {
		return nil
	}
	s.UnitNames = s.UnitNames[:0]
	// This switch is the fast path, for plain numbers, punctuation and + - * /.
	switch c := s.Text[s.Pos]; {
	case glyph.IsDigit(c):
		end := s.Numbers.ReadFast(&t.Value, s.Text, s.Pos, false)
		mayBeCompound := t.Value.Unit != nil && glyph.At(s.Text, end) == '/' // 5V/us
		if end == s.Pos || mayBeCompound || notation.MayBeTimesTen(s.Text, end) {
			break
		}
		s.Emit(t, Number, end)
		if s.Text[end-1] > '9' || t.Value.Unit != nil {
			s.markCertainSuffix(t)
		}
		return s.scanAfterNumber(t)
	case c == '+' && s.Peek(1) == '/', c == '-' && s.Peek(1) == '>': // +/- and ->
	case c == '+', c == '-', (c == '*' || c == '/') && s.Peek(1) != c:
		s.Emit(t, Operator, s.Pos+1)
		return nil
	case s.Punctuation(t):
		return nil
	}
	return s.scanInfixToken(t)
}

// markCertainSuffix records the suffix of a number from the fast path, which takes only scale factors and known units.
func (s *Scanner) markCertainSuffix(t *Token) {
	suffix := t.Start
	for glyph.IsDigit(s.Text[suffix]) || s.Text[suffix] == '.' {
		suffix++
	}
	if s.startsName(suffix) {
		t.Ambiguity, t.Suffix = CertainSuffix, int32(suffix)
	}
}

// scanInfixToken scans any token that the fast path of Infix declines.
func (s *Scanner) scanInfixToken(t *Token) error {
	if sign, end := s.signAt(s.Pos, inInfix); end > 0 {
		s.emitAs(t, Operator, []byte(sign), end)
		return nil
	}
	if target := s.targetAfterTo(s.Pos); target > 0 {
		if err := s.scanConversion(t, target); err != nil {
			return err
		}
		return s.scanSpacedTarget(t)
	}
	if found, err := s.scanLoneUnit(t); found {
		return err
	}
	r, size := glyph.RuneAt(s.Text, s.Pos)
	switch {
	case r == '%':
		s.scanPercent(t)
		return nil
	case s.Operator(t):
		return nil
	case catalog.IsSuperscript(r):
		return s.scanSuperscript(t)
	case s.hasPrefixAt(s.Pos, "?="):
		s.Emit(t, Operator, s.Pos+len("?="))
		return nil
	case r == '√':
		s.emitAs(t, Name, []byte("sqrt"), s.Pos+size)
		return nil
	case r == ',':
		s.Emit(t, Comma, s.Pos+1)
		if s.CommasSeparate {
			return s.checkSeparator(t.Start)
		}
		return nil
	case r == '[':
		s.Emit(t, OpenBracket, s.Pos+1)
		return nil
	case r == ']':
		s.Emit(t, CloseBracket, s.Pos+1)
		return nil
	case isDoubleQuote(r) && s.ExpectsOperand:
		text, err := s.scanQuoted()
		t.Kind, t.Name = Text, s.Text[t.Start:s.Pos]
		t.Value = units.NewText(units.Text{String: string(text)})
		return err
	case isDoubleQuote(r):
		return s.scanLabel(t)
	}
	if end := NameEnd(s.Text, s.Pos); end > s.Pos+size && s.mustBeName(end) {
		s.Emit(t, Name, end)
		return nil
	}
	switch err := s.scanOperand(t, inInfix); {
	case err != nil:
		return err
	case t.Kind == End:
		return s.Unexpected(t.Start)
	case t.Kind == Number:
		return s.scanAfterNumber(t)
	}
	return nil
}

// scanAfterNumber extends the number t with a tolerance, or else with a unit after a space, if there is one.
func (s *Scanner) scanAfterNumber(t *Token) error {
	switch s.Peek(0) {
	case 0, ')':
		return nil
	case ' ', '\t':
		// Most often an operator follows. No unit starts with one of these bytes, but +/- does.
		if next := s.Peek(1); '&' <= next && next <= '@' && !glyph.IsDigit(next) && s.Peek(2) != '/' {
			return nil
		}
	}
	if err := s.scanTolerance(t, inInfix); err != nil || t.Value.Number.HasTolerance() {
		return err
	}
	return s.scanSpacedUnitInInfix(t)
}

// scanSuperscript scans a power such as the ² of x².
func (s *Scanner) scanSuperscript(t *Token) error {
	power, end := notation.SuperscriptAt(s.Text, s.Pos)
	if power == 0 {
		return s.Unexpected(s.Pos)
	}
	t.Value = units.Bare(number.Int(int64(power)))
	s.Emit(t, Power, end)
	return nil
}

// mustBeName reports whether the identifier from Pos to end is a name even if a number could start there.
// That is so in j1x2 = 3, and in max(j1,200) with a variable j1.
func (s *Scanner) mustBeName(end int) bool {
	if c := glyph.At(s.Text, end); c == ',' || c == '+' || c == '-' {
		return s.IsDefined(s.Text[s.Pos:end])
	}
	next := glyph.SkipSpace(s.Text, end)
	return IsAssignmentAt(s.Text, next) || s.hasPrefixAt(next, "?=")
}
