package rca

import (
	"errors"
	"strconv"

	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// begin passes what means nothing anywhere, which includes the locale's
// currency symbol and separators, and reports whether a token follows.
func (l *locale) begin(s *scan.Scanner, t *scan.Token) bool {
	for s.SkipSpace() && l.skipIgnored(s.Text, s.Pos) > s.Pos {
		s.Pos = l.skipIgnored(s.Text, s.Pos)
	}
	t.Kind, t.Start = scan.End, s.Pos
	return s.Pos < len(s.Text)
}

// rpn reads a token of RPN, where most spaces are optional.
func (l *locale) rpn(s *scan.Scanner, t *scan.Token) error {
	if !l.begin(s, t) || l.plainNumber(s, t) {
		return nil
	}
	if err := l.signed(s, t); err != nil || t.Kind == scan.Number {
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
		l.assignment(s, t)
	case isSign(c) && isSign(s.Peek(1)) && glyph.IsDigit(s.Peek(2)):
		return s.Unexpected(s.Pos)
	default:
		return name(s, t)
	}
	return nil
}

// plainNumber is a fast path for digits and a point before a space, where the locale makes nothing else of them.
func (l *locale) plainNumber(s *scan.Scanner, t *scan.Token) bool {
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

// assignment reads = _name. Without a variable after it, = does nothing.
func (l *locale) assignment(s *scan.Scanner, t *scan.Token) {
	s.Pos++
	t.Kind, t.Name = scan.Name, []byte(":")
	if more := l.begin(s, new(scan.Token)); more && s.Peek(0) == '_' {
		s.Emit(t, scan.Assign, scan.NameEnd(s.Text, s.Pos))
	}
}

// infix reads a token of an expression.
func (l *locale) infix(s *scan.Scanner, t *scan.Token) error {
	if !l.begin(s, t) || s.Punctuation(t) {
		return nil
	}
	if err := l.number(s, t); err != nil || t.Kind == scan.Number {
		return err
	}
	return name(s, t)
}

// name reads a variable, a column, a word or an operator.
func name(s *scan.Scanner, t *scan.Token) error {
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

// signed reads a number, if there is one, with any sign that touches it.
func (l *locale) signed(s *scan.Scanner, t *scan.Token) error {
	sign, size := glyph.RuneAt(s.Text, s.Pos)
	if glyph.IsMinus(sign) || sign == '+' {
		s.Pos = l.skipIgnored(s.Text, s.Pos+size)
	}
	err := l.number(s, t)
	switch {
	case t.Kind != scan.Number:
		s.Pos = t.Start
	case glyph.IsMinus(sign):
		t.Value.Number = s.Context.Negated(t.Value.Number)
	}
	return err
}

// number reads an unsigned number, if there is one. It has no scale factor or units, and separators anywhere.
func (l *locale) number(s *scan.Scanner, t *scan.Token) (err error) {
	text, start := s.Text, s.Pos
	var buffer [40]byte
	t.Value = units.Quantity{}
	if base, skip := notation.RadixAt(text, start); base != 0 && text[start] == '0' && notation.DigitValue(glyph.At(text, start+skip)) < base {
		digits, end, _ := l.appendDigits(buffer[:0], text, start+skip, base)
		next := l.afterPoint(text, end)
		if _, rest, _ := l.appendDigits(nil, text, next, 10); rest > next {
			return errors.New("bad number " + glyph.Quote(text[start:rest]) + ": it is no integer in base " + strconv.Itoa(base))
		}
		s.Emit(t, scan.Number, end)
		t.Base = uint8(base)
		t.Value.Number, err = s.Context.ParseRadix(digits, base)
		return err
	}
	digits, end, last := l.appendDigits(buffer[:0], text, start, 10)
	whole, point := len(digits), l.afterPoint(text, end) > end
	if point {
		digits, end, _ = l.appendDigits(digits, text, l.afterPoint(text, end), 10)
	}
	if len(digits) == 0 {
		return nil
	}
	exp, end := notation.ExponentAt(text, end)
	if last != whole && last != l.grouping.First {
		s.Warn(start, "the separator in "+glyph.Quote(text[start:end])+" is ignored: it is not the decimal point")
	}
	s.Emit(t, scan.Number, end)
	t.Base = 10
	t.Value.Number, err = s.Context.Parse(digits, exp+whole-len(digits), !point)
	return err
}

// afterPoint returns the offset after a decimal point at i, which is i if there is none.
func (l *locale) afterPoint(text []byte, i int) int {
	if hasPrefixAt(text, i, l.grouping.Point) {
		return i + len(l.grouping.Point)
	}
	return i
}

// appendDigits gathers the digits from i on, and returns their end and the size of their last group.
func (l *locale) appendDigits(digits, text []byte, i, base int) (_ []byte, end, last int) {
	for ; ; i++ {
		if c := glyph.At(text, i); int(c-'0') < min(base, 10) {
			digits, last = append(digits, c), last+1
			continue
		}
		next := l.skipIgnored(text, i)
		if notation.DigitValue(glyph.At(text, next)) >= base {
			return digits, i, last
		}
		if next > i {
			i, last = next, 0
		}
		digits = append(digits, text[i])
		last++
	}
}
