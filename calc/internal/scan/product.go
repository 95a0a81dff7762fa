package scan

import (
	"bytes"
	"errors"
	"unicode/utf8"

	"ec/calc/internal/notation"
	"ec/internal/glyph"
)

// This file decides whether text after digits is part of the number, or a factor that multiplies it.

// isImplicitFactor reports whether the name from start to end, which touches a number of infix,
// makes an implicit product with it, as in 3x and 2sqrt(2).
func (s *Scanner) isImplicitFactor(start, end int) bool {
	name := s.Text[start:end]
	isCalled := glyph.At(s.Text, end) == '('
	confidence := s.Numbers.SuffixConfidence(name)
	isDefined := s.IsDefined(name)
	if confidence == notation.CertainSuffix && !isCalled { // 3n
		return false
	}
	operands, isWord := s.WordArity(name)
	switch {
	case confidence == notation.CertainSuffix: // 2min(3, 4) is a call, but 2k(3 + 4) is not
		return isDefined || isWord && operands != 0
	case isDefined, bytes.HasPrefix(name, []byte("π")): // 3x, 4πr
		return true
	case isWord && operands == 0: // 4pi; but 4j is one number, and 2e lacks the digits of its exponent
		return string(name) != "j" && string(name) != "e"
	case confidence == notation.PossibleSuffix: // 2f0
		return false
	case isCalled, isWord && operands == 1 && s.startsOperand(end): // 2sqrt(2), 2sqrt 2
		return true
	case !s.Deferred:
		return false
	}
	// 2x1 is an error as a number, so x1 may as well be a variable that is defined later.
	_, _, err := s.Numbers.ReadNumber(s.Text[s.Pos:end])
	return errors.Is(err, notation.ErrDigitsAfterUnits)
}

// isPiAfterNumber reports whether the name from Pos to nameEnd starts with a π that is a factor, as in 2πf.
func (s *Scanner) isPiAfterNumber(nameEnd int) bool {
	name := s.Text[s.Pos:nameEnd]
	return bytes.HasPrefix(name, []byte("π")) && glyph.IsDigit(s.Peek(-1)) && !s.IsDefined(name)
}

// timesTenAsOperators looks for a power of ten such as ×10⁻⁶ in the number from Pos to end.
// If that must be scanned as separate tokens, it returns the offset where the number stops. Otherwise it returns 0.
func (s *Scanner) timesTenAsOperators(end int, state lexState) (mantissaEnd int, _ Ambiguity) {
	if digitsEnd(s.Text, s.Pos) == end {
		return 0, Unambiguous
	}
	signStart := s.Pos + bytes.IndexAny(s.Text[s.Pos:end], notation.TimesSigns)
	if signStart < s.Pos {
		return 0, Unambiguous
	}
	mantissaEnd = s.Pos + len(trimSpaceRight(s.Text[s.Pos:signStart]))
	sign, _ := glyph.RuneAt(s.Text, signStart)
	isSpaced := mantissaEnd < signStart
	hasCaret := bytes.IndexByte(s.Text[mantissaEnd:end], '^') >= 0
	if state == inRPN {
		// Only 2 x 10⁻⁶ * *, with a variable x, has another meaning in RPN.
		mayBeVariable := isSpaced && !hasCaret && (sign == 'x' || sign == 'X')
		if mayBeVariable && (s.Deferred || s.IsDefined(s.Text[signStart:signStart+1])) {
			return mantissaEnd, Unambiguous
		}
		return 0, Unambiguous
	}
	looksLikeOperator := sign == '*' || sign == '×' && (isSpaced || hasCaret)
	switch {
	case s.isBeforePowerOrFactorial(end), sign == '*' && hasCaret: // 2×10^3^2, 2*10^3
		return mantissaEnd, Unambiguous
	case looksLikeOperator && s.followsTightOperator(): // 1/2×10^3
		return mantissaEnd, TenAfterOperator
	}
	return 0, Unambiguous
}

// isBeforePowerOrFactorial reports whether ^, ** or ! follows i, after any spaces. These bind tighter than a product.
func (s *Scanner) isBeforePowerOrFactorial(i int) bool {
	i = glyph.SkipSpace(s.Text, i)
	return s.startsPowerOperator(i) || s.hasPrefixAt(i, "!") && !s.hasPrefixAt(i, "!=")
}

func (s *Scanner) startsPowerOperator(i int) bool {
	return s.hasPrefixAt(i, "^") || s.hasPrefixAt(i, "**")
}

// followsTightOperator reports whether the number at Pos is the operand of something that would take only the
// first factor of a product: a division, a power, or a function with no parentheses.
func (s *Scanner) followsTightOperator() bool {
	before := trimSpaceRight(s.Text[:s.Pos])
	if len(before) == s.Pos { // a sign that touches the number is skipped, as in 1/-2
		before = trimSpaceRight(bytes.TrimRight(before, "+-−"))
	}
	for _, operator := range [...]string{"/", "÷", "%", "^", "**"} {
		if bytes.HasSuffix(before, []byte(operator)) {
			return true
		}
	}
	nameStart := len(bytes.TrimRightFunc(before, isASCIIAlphanumeric))
	operands, isWord := s.WordArity(before[nameStart:])
	return isWord && operands == 1
}

func isASCIIAlphanumeric(r rune) bool { return r < utf8.RuneSelf && notation.IsAlphanumeric(byte(r)) }
