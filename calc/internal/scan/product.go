package scan

import (
	"bytes"
	"errors"

	"ec/calc/internal/notation"
	"ec/internal/glyph"
)

// These tell what is a part of a number from what multiplies it.

// isFactor reports whether the name that touches a number of infix is an operand of its own, as in 3x and 2sqrt(2).
func (s *Scanner) isFactor(from, end int) bool {
	name, called := s.Text[from:end], glyph.At(s.Text, end) == '('
	standing, defined := s.Numbers.SuffixConfidence(name), s.IsDefined(name)
	if standing == notation.CertainSuffix && !called {
		return false
	}
	operands, isWord := s.WordArity(name)
	switch {
	case standing == notation.CertainSuffix:
		return defined || isWord && operands != 0
	case defined, bytes.HasPrefix(name, []byte("π")):
		return true
	case isWord && operands == 0: // but 4j is one number, and 2e has lost its exponent
		return string(name) != "j" && string(name) != "e"
	case standing == notation.PossibleSuffix:
		return false
	case called, isWord && operands == 1 && s.startsOperand(end):
		return true
	case !s.Deferred:
		return false
	}
	// 2x1 can be no number, so it may as well wait for a variable x1.
	_, _, err := s.Numbers.Number(s.Text[s.Pos:end])
	return errors.Is(err, notation.ErrDigitsAfterUnits)
}

// isPiAfterNumber reports whether the name at the scanner is π and another factor, as in 2πf.
func (s *Scanner) isPiAfterNumber(nameEnd int) bool {
	name := s.Text[s.Pos:nameEnd]
	return bytes.HasPrefix(name, []byte("π")) && glyph.IsDigit(glyph.At(s.Text, s.Pos-1)) && !s.IsDefined(name)
}

// looseTimesTen returns where the ×10⁻⁶ starts in a number whose digits end at end, if it is to be read as operators instead; or else 0.
func (s *Scanner) looseTimesTen(end int, j joining) (times int, doubt Ambiguity) {
	if glyph.CountDigits(s.Text, s.Pos) == end-s.Pos {
		return 0, Unambiguous
	}
	at := bytes.IndexAny(s.Text[s.Pos:end], notation.TimesSigns)
	if at < 0 {
		return 0, Unambiguous
	}
	times = s.Pos + len(bytes.TrimRightFunc(s.Text[s.Pos:s.Pos+at], glyph.IsBlank))
	sign, _ := glyph.RuneAt(s.Text, s.Pos+at)
	spaced, raised := times < s.Pos+at, !bytes.Contains(s.Text[times:end], []byte("^"))
	switch {
	case j == inRPN: // where only 2 x 10⁻⁶ * * has another meaning
		if spaced && raised && (sign == 'x' || sign == 'X') && (s.Deferred || s.IsDefined(s.Text[s.Pos+at:][:1])) {
			return times, Unambiguous
		}
	case s.isRaised(end), sign == '*' && !raised:
		return times, Unambiguous
	case (sign == '*' || sign == '×' && (spaced || !raised)) && s.followsTightOperator():
		return times, TenAfterOperator
	}
	return 0, Unambiguous
}

// isRaised reports whether an operator that binds tighter than a product follows i.
func (s *Scanner) isRaised(i int) bool {
	rest := s.Text[glyph.SkipSpace(s.Text, i):]
	return glyph.At(rest, 0) == '^' || bytes.HasPrefix(rest, []byte("**")) || glyph.At(rest, 0) == '!' && glyph.At(rest, 1) != '='
}

// followsTightOperator reports whether the scanner stands after a division, a power or a function with no parentheses.
func (s *Scanner) followsTightOperator() bool {
	before := bytes.TrimRightFunc(s.Text[:s.Pos], glyph.IsBlank)
	if unsigned := bytes.TrimRight(before, "+-−"); len(before) == s.Pos {
		before = bytes.TrimRightFunc(unsigned, glyph.IsBlank)
	}
	for _, operator := range [...]string{"/", "÷", "%", "^", "**"} {
		if bytes.HasSuffix(before, []byte(operator)) {
			return true
		}
	}
	start := len(bytes.TrimRightFunc(before, func(r rune) bool { return r < 0x80 && notation.DigitValue(byte(r)) < 36 }))
	operands, isWord := s.WordArity(before[start:])
	return isWord && operands == 1
}
