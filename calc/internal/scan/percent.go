package scan

import (
	"bytes"

	"ec/calc/internal/notation"
	"ec/internal/glyph"
)

// isPercent tells the unit from the remainder and from %chg.
func (s *Scanner) isPercent(at int, j joining) bool {
	if j == inInfix {
		is, _ := s.percentAt(at)
		return is
	}
	return notation.SuffixEnd(s.Text, at+1) == at+1
}

// percentAt reports whether the % of infix at an offset is a percentage, as it is unless an operand follows.
func (s *Scanner) percentAt(at int) (bool, Ambiguity) {
	next := glyph.SkipSpace(s.Text, at+1)
	sign, size := glyph.RuneAt(s.Text, next)
	if sign != '+' && !glyph.IsMinus(sign) {
		return !s.startsOperand(next) && sign != '~', Unambiguous
	}
	before := len(bytes.TrimRightFunc(s.Text[:at], glyph.IsBlank))
	afterNumber, spaced := glyph.IsDigit(glyph.At(s.Text, before-1)), before < at && next > at+1
	switch operand := next + size; {
	case glyph.SkipSpace(s.Text, operand) > operand && spaced && afterNumber:
		return true, SpacedPercent
	case glyph.SkipSpace(s.Text, operand) > operand:
		return !spaced, Unambiguous
	case s.isPercentage(operand): // 5%+5%
		return true, Unambiguous
	case afterNumber && !spaced:
		return false, SignAfterPercent
	}
	return false, Unambiguous
}

// isPercentage reports whether plain digits and a % stand at i, with no operand after them.
func (s *Scanner) isPercentage(i int) bool {
	end := i + s.Numbers.SuffixStart(s.Text[i:])
	return end > i && glyph.At(s.Text, end) == '%' && !s.startsOperand(end+1)
}

// percent reads a % as the sign of a percentage or as the remainder.
func (s *Scanner) percent(t *Token) {
	is, doubt := s.percentAt(s.Pos)
	s.Emit(t, Operator, s.Pos+1)
	t.Ambiguity = doubt
	if is {
		t.Kind = Percent
	}
}

// startsOperand reports whether, in infix, a value follows i. A sign does not count.
func (s *Scanner) startsOperand(i int) bool {
	i = glyph.SkipSpace(s.Text, i)
	if end := NameEnd(s.Text, i); end > i {
		return !s.IsInfixOperator(s.Text[i:end]) && s.targetAfterTo(i) == 0
	}
	r, _ := glyph.RuneAt(s.Text, i)
	verilog, _ := notation.RadixAt(s.Text, i)
	return glyph.IsDigit(glyph.At(s.Text, i)) || r == '.' || r == '(' || r == '@' || glyph.IsCurrency(r) || verilog != 0
}
