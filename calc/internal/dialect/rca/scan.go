package rca

import (
	"errors"
	"strconv"

	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// skipToToken skips spaces and the locale's currency symbol and separators, and starts t there.
// It reports whether any text is left.
func (l *locale) skipToToken(s *scan.Scanner, t *scan.Token) bool {
	for s.SkipSpace() && l.skipIgnored(s.Text, s.Pos) > s.Pos {
		s.Pos = l.skipIgnored(s.Text, s.Pos)
	}
	t.Kind = scan.End
	t.Start = s.Pos
	return s.Pos < len(s.Text)
}

// scanRPN reads a token of RPN, where most spaces are optional.
func (l *locale) scanRPN(s *scan.Scanner, t *scan.Token) error {
	if !l.skipToToken(s, t) || l.scanNumberFast(s, t) {
		return nil
	}
	if err := l.scanSignedNumber(s, t); err != nil || t.Kind == scan.Number {
		return err
	}
	switch c := s.Peek(0); {
	case c == '(':
		closed, err := s.MatchingParen()
		if err == nil {
			s.Emit(t, scan.Expression, closed)
		}
		return err
	case c == ')':
		s.Emit(t, scan.Close, s.Pos+1)
	case c == '=' && s.Peek(1) != '=':
		l.scanAssignment(s, t)
	case isSign(c) && isSign(s.Peek(1)) && glyph.IsDigit(s.Peek(2)):
		return s.Unexpected(s.Pos)
	default:
		return scanName(s, t)
	}
	return nil
}

// scanNumberFast is the fast path for a simple decimal number before a space. It reports whether it read one.
// It declines in a locale whose decimal point is not "." or whose separator is a space.
func (l *locale) scanNumberFast(s *scan.Scanner, t *scan.Token) bool {
	if !glyph.IsDigit(s.Peek(0)) || l.grouping.Point != "." || l.grouping.Separator == " " {
		return false
	}
	end := s.Numbers.ReadFast(&t.Value, s.Text, s.Pos, true)
	if end == s.Pos || t.Value.Unit != nil || !glyph.IsDigit(s.Text[end-1]) {
		return false
	}
	s.Emit(t, scan.Number, end)
	t.Base = 10
	return true
}

func isSign(c byte) bool { return c == '+' || c == '-' }

// scanAssignment reads = _name. Without a variable after it, = does nothing.
func (l *locale) scanAssignment(s *scan.Scanner, t *scan.Token) {
	s.Pos++
	t.Kind = scan.Name
	t.Name = []byte(":") // a word that does nothing
	if l.skipToToken(s, new(scan.Token)) && s.Peek(0) == '_' {
		s.Emit(t, scan.Assign, scan.NameEnd(s.Text, s.Pos))
	}
}

// scanInfix reads a token of an infix expression.
func (l *locale) scanInfix(s *scan.Scanner, t *scan.Token) error {
	if !l.skipToToken(s, t) || s.Punctuation(t) {
		return nil
	}
	if err := l.scanNumber(s, t); err != nil || t.Kind == scan.Number {
		return err
	}
	return scanName(s, t)
}

// scanName reads a variable, a column, a word or an operator.
func scanName(s *scan.Scanner, t *scan.Token) error {
	switch end := scan.NameEnd(s.Text, s.Pos); {
	case s.Peek(0) == '@':
		return s.Column(t)
	case end > s.Pos:
		s.Emit(t, scan.Name, end)
	case !s.Operator(t):
		return s.Unexpected(s.Pos)
	}
	return nil
}

// scanSignedNumber reads a number, if there is one, with any sign directly before it.
func (l *locale) scanSignedNumber(s *scan.Scanner, t *scan.Token) error {
	sign, size := glyph.RuneAt(s.Text, s.Pos)
	if glyph.IsMinus(sign) || sign == '+' {
		s.Pos = l.skipIgnored(s.Text, s.Pos+size)
	}
	err := l.scanNumber(s, t)
	switch {
	case t.Kind != scan.Number:
		s.Pos = t.Start
	case glyph.IsMinus(sign):
		t.Value.Number = s.Context.Negated(t.Value.Number)
	}
	return err
}

// scanNumber reads an unsigned number, if there is one.
// A number has no scale factor or units, and may have separators anywhere.
func (l *locale) scanNumber(s *scan.Scanner, t *scan.Token) error {
	t.Value = units.Quantity{}
	base, prefixLen := notation.RadixAt(s.Text, s.Pos)
	hasPrefix := base != 0 && s.Text[s.Pos] == '0' // rca has 0x, 0o and 0b, but not Verilog's 'h
	if hasPrefix && notation.DigitValue(s.Peek(prefixLen)) < base {
		return l.scanRadix(s, t, base, prefixLen)
	}
	return l.scanDecimal(s, t)
}

// scanRadix reads an integer that starts with a prefix such as 0x.
func (l *locale) scanRadix(s *scan.Scanner, t *scan.Token, base, prefixLen int) (err error) {
	text, start := s.Text, s.Pos
	var buffer [40]byte
	digits, end, _ := l.appendDigits(buffer[:0], text, start+prefixLen, base)
	next := l.afterPoint(text, end)
	if _, badEnd, _ := l.appendDigits(nil, text, next, 10); badEnd > next {
		quoted := glyph.Quote(text[start:badEnd])
		return errors.New("bad number " + quoted + ": it is no integer in base " + strconv.Itoa(base))
	}
	s.Emit(t, scan.Number, end)
	t.Base = uint8(base)
	t.Value.Number, err = s.Context.ParseRadix(digits, base)
	return err
}

// scanDecimal reads a decimal number, if there is one.
// It warns if the last separator does not start a whole group, since the user may have intended a decimal point.
func (l *locale) scanDecimal(s *scan.Scanner, t *scan.Token) (err error) {
	text, start := s.Text, s.Pos
	var buffer [40]byte
	digits, end, lastGroup := l.appendDigits(buffer[:0], text, start, 10)
	wholeDigits := len(digits)
	fractionStart := l.afterPoint(text, end)
	hasPoint := fractionStart > end
	if hasPoint {
		digits, end, _ = l.appendDigits(digits, text, fractionStart, 10)
	}
	if len(digits) == 0 {
		return nil
	}
	exp, end := notation.ExponentAt(text, end)
	if lastGroup != wholeDigits && lastGroup != l.grouping.First {
		s.Warn(start, "the separator in "+glyph.Quote(text[start:end])+" is ignored: it is not the decimal point")
	}
	s.Emit(t, scan.Number, end)
	t.Base = 10
	t.Value.Number, err = s.Context.Parse(digits, exp+wholeDigits-len(digits), !hasPoint)
	return err
}

// afterPoint returns the offset after a decimal point at i, which is i if there is none.
func (l *locale) afterPoint(text []byte, i int) int {
	if hasPrefixAt(text, i, l.grouping.Point) {
		return i + len(l.grouping.Point)
	}
	return i
}

// appendDigits appends the digits that start at text[i], and skips any separators between them.
// It also returns the offset after the digits, and the number of digits in the last group.
func (l *locale) appendDigits(digits, text []byte, i, base int) (_ []byte, end, lastGroup int) {
	for ; ; i++ {
		if c := glyph.At(text, i); int(c-'0') < min(base, 10) {
			digits = append(digits, c)
			lastGroup++
			continue
		}
		next := l.skipIgnored(text, i)
		if notation.DigitValue(glyph.At(text, next)) >= base {
			return digits, i, lastGroup
		}
		if next > i {
			i = next
			lastGroup = 0
		}
		digits = append(digits, text[i])
		lastGroup++
	}
}
