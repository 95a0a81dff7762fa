package scan

import (
	"bytes"
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

var (
	errNoName      = errors.New("a name must follow '=' with no space between, as in =freq")
	errGluedNumber = errors.New("RPN needs a space after an operator; infix goes in parentheses, and compound units in quotes")
)

// RPN reads a token of the ec dialect's RPN.
func RPN(s *Scanner, t *Token) error {
	t.Kind, t.Ambiguity, t.Suffix = End, Unambiguous, 0
	if !s.SkipSpace() {
		return nil
	}
	t.Start = s.Pos
	return s.word(t)
}

func (s *Scanner) word(t *Token) error {
	if err := s.operand(t, inRPN); err != nil {
		return err
	}
	if t.Kind == Number {
		if err := s.imaginaryPart(t); err != nil {
			return err
		}
	}
	if err := s.tolerance(t, inRPN); err != nil {
		return err
	}
	if t.Kind != End {
		return s.CheckBoundary(t.Start)
	}
	if sign, end := s.signAt(s.Pos, inRPN); end > 0 {
		return s.signedOperand(t, sign, end)
	}
	r, _ := glyph.RuneAt(s.Text, s.Pos)
	next, _ := glyph.RuneAt(s.Text, s.Pos+1)
	switch {
	case r == '(':
		return s.parentheses(t)
	case r == ')':
		return ErrUnopened
	case r == '[':
		return s.body(t)
	case r == '`':
		_, err := s.quoted()
		if err == nil {
			t.Kind = Print
		}
		return err
	case isDoubleQuote(r):
		return s.label(t)
	case r == '?':
		s.Emit(t, Help, glyph.NextSpace(s.Text, s.Pos))
		return nil
	case r == '=' && next != '=':
		s.Pos++
		end := NameEnd(s.Text, s.Pos)
		if end == s.Pos {
			return errNoName
		}
		s.Emit(t, Assign, end)
	case r == '>' && s.startsTarget(s.Pos+1):
		if err := s.target(t, s.Pos+1); err != nil {
			return err
		}
	case r == '+' && bytes.HasPrefix(s.Text[s.Pos:], []byte("+/- ")) && glyph.IsDigit(s.Peek(4)):
		t.Ambiguity = ThreeOperators
		fallthrough
	default:
		return s.symbols(t)
	}
	return s.CheckBoundary(t.Start)
}

// CheckBoundary checks what touches the end of the word that began at start.
func (s *Scanner) CheckBoundary(start int) error {
	r, size := glyph.RuneAt(s.Text, s.Pos)
	switch {
	case size == 0, glyph.IsBlank(r), isDoubleQuote(r), strings.ContainsRune("*/%!^|&~<>=;`()#[±∠", r):
		return nil
	case r == ',':
		return ErrorAt(s.Pos, notation.ErrComma)
	case r != '+' && !glyph.IsMinus(r):
		return s.Unexpected(start)
	case s.atNumber(): // 2-3 is not 2 and -3
		return ErrorAt(s.Pos, errGluedNumber)
	}
	return nil
}

func (s *Scanner) atNumber() bool {
	_, length, _ := s.Numbers.Number(s.Text[s.Pos:])
	return length > 0
}

// symbols reads a word that starts with a symbol. No operand may touch its
// end: read as RPN, 2*3 would multiply the wrong numbers in silence.
func (s *Scanner) symbols(t *Token) error {
	r, size := glyph.RuneAt(s.Text, s.Pos)
	end := NameEnd(s.Text, s.Pos+size)
	switch {
	case glyph.IsMinus(r) && string(s.Text[s.Pos+size:end]) == "j":
		n, err := s.Context.TimesJ(number.Int(-1))
		t.Kind, t.Value, s.Pos = Number, units.Bare(n), end
		return err
	case (r == '%' || r == ':') && end > s.Pos+size && s.IsKnown(s.Text[s.Pos:end]):
		s.Emit(t, Name, end)
		return nil
	case r == '!' && s.Peek(1) == '=' && NameEnd(s.Text, s.Pos+2) > s.Pos+2: // 5!=n
		s.Emit(t, Operator, s.Pos+1)
	case !s.Operator(t):
		return s.Unexpected(t.Start)
	}
	if c := s.Peek(0); c > ' ' && (c == '@' || s.atNumber() || NameEnd(s.Text, s.Pos) > s.Pos) {
		return errGluedNumber
	}
	return nil
}

func (s *Scanner) label(t *Token) error {
	name, err := s.quoted()
	switch {
	case err != nil:
		return err
	case len(name) > limit.UnitBytes:
		return limit.ErrUnitBytes
	}
	t.Kind, t.Name, t.Value = Label, s.Text[t.Start:s.Pos], units.Quantity{Unit: s.Units.Named(name)}
	return nil
}

// parentheses reads a function definition if a name follows the ), and an infix expression otherwise.
func (s *Scanner) parentheses(t *Token) error {
	closed, err := s.MatchingParen()
	if err != nil {
		return err
	}
	s.Pos = closed
	if end := NameEnd(s.Text, closed); end > closed {
		s.Emit(t, Definition, end)
		return s.CheckBoundary(closed)
	}
	t.Kind = Expression
	if s.looksLikeInfix(t.Start) {
		t.Ambiguity = TouchesParenthesis
	}
	return s.CheckBoundary(t.Start)
}

// looksLikeInfix reports whether the expression just read from start touches an operand before it, as in
// 3(4+1) and sqrt(2), and no word follows that could take the two.
func (s *Scanner) looksLikeInfix(start int) bool {
	before, _ := utf8.DecodeLastRune(s.Text[:start])
	rest := Scanner{Text: s.Text, Pos: s.Pos}
	return (before == ')' || unicode.IsLetter(before) || unicode.IsDigit(before)) && (!rest.SkipSpace() || glyph.IsDigit(rest.Peek(0)))
}

// HasAttachedOperand reports whether a text holds an operand that touches the end of an operator, as no RPN does.
func (s *Scanner) HasAttachedOperand(text []byte) bool {
	probe := *s
	probe.Text, probe.Pos, probe.Deferred = text, 0, true
	for t := (Token{Kind: Name}); t.Kind != End; {
		if err := RPN(&probe, &t); err != nil {
			return errors.Is(err, errGluedNumber)
		}
	}
	return false
}
