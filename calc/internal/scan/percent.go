package scan

import (
	"bytes"

	"ec/calc/internal/notation"
	"ec/internal/glyph"
)

// A % may be the sign of a percentage, the remainder operator, or the start of the word %chg.

// scanPercent scans a % of infix, as the sign of a percentage or as the remainder operator.
func (s *Scanner) scanPercent(t *Token) {
	isPercentage, ambiguity := s.classifyPercent(s.Pos)
	kind := Operator
	if isPercentage {
		kind = Percent
	}
	s.Emit(t, kind, s.Pos+1)
	t.Ambiguity = ambiguity
}

// isPercentSign reports whether the % at i is the sign of a percentage.
func (s *Scanner) isPercentSign(i int, state lexState) bool {
	if state == inInfix {
		isPercentage, _ := s.classifyPercent(i)
		return isPercentage
	}
	return s.isLonePercent(i)
}

// isLonePercent reports whether there is a % at i that does not start a name such as %chg.
func (s *Scanner) isLonePercent(i int) bool {
	return glyph.At(s.Text, i) == '%' && notation.SuffixEnd(s.Text, i+1) == i+1
}

// classifyPercent reports whether the % of infix at i is the sign of a percentage. It is, unless an operand follows.
// If a + or - follows, the spacing tells whether that is an operator or the sign of an operand.
func (s *Scanner) classifyPercent(i int) (isPercentage bool, _ Ambiguity) {
	next := glyph.SkipSpace(s.Text, i+1)
	r, size := glyph.RuneAt(s.Text, next)
	if !notation.IsSign(r) || s.hasPrefixAt(next, "->") {
		return !s.startsOperand(next) && r != '~', Unambiguous
	}
	signEnd := next + size
	previousEnd := len(trimSpaceRight(s.Text[:i]))
	followsNumber := glyph.IsDigit(glyph.At(s.Text, previousEnd-1))
	isPercentSpaced := previousEnd < i && next > i+1
	isSignSpaced := glyph.SkipSpace(s.Text, signEnd) > signEnd
	switch {
	case isSignSpaced && isPercentSpaced && followsNumber: // 17 % - 5
		return true, SpacedPercent
	case isSignSpaced: // 15% - 5 is a percentage, and x % - 5 a remainder
		return !isPercentSpaced, Unambiguous
	case s.startsPercentage(signEnd): // 5%+5%
		return true, Unambiguous
	case followsNumber && !isPercentSpaced: // 15%-5
		return false, SignAfterPercent
	}
	return false, Unambiguous // 17 % -5
}

func trimSpaceRight(text []byte) []byte { return bytes.TrimRightFunc(text, glyph.IsBlank) }

// startsPercentage reports whether a number and a % start at i, with no operand after them.
func (s *Scanner) startsPercentage(i int) bool {
	end := i + s.Numbers.SuffixStart(s.Text[i:])
	return end > i && glyph.At(s.Text, end) == '%' && !s.startsOperand(end+1)
}

// startsOperand reports whether an operand of infix starts at i, after any spaces. A sign does not count.
func (s *Scanner) startsOperand(i int) bool {
	i = glyph.SkipSpace(s.Text, i)
	if name := s.nameAt(i); len(name) > 0 {
		return !s.IsInfixOperator(name) && s.targetAfterTo(i) == 0
	}
	r, _ := glyph.RuneAt(s.Text, i)
	base, _ := notation.RadixAt(s.Text, i)
	isNumber := glyph.IsDigit(glyph.At(s.Text, i)) || r == '.' || glyph.IsCurrency(r) || base != 0
	return isNumber || r == '(' || r == '[' || r == '@'
}
