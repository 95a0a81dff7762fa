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
	t.Kind, t.Doubt, t.Suffix = End, NoDoubt, 0
	if !s.Skip() {
		return nil
	}
	t.Start = s.At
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
		return s.Boundary(t.Start)
	}
	if sign, end := s.signAt(s.At, inRPN); end > 0 {
		return s.signedOperand(t, sign, end)
	}
	r, _ := glyph.RuneAt(s.Text, s.At)
	next, _ := glyph.RuneAt(s.Text, s.At+1)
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
		s.Take(t, Help, glyph.NextSpace(s.Text, s.At))
		return nil
	case r == '=' && next != '=':
		s.At++
		end := NameEnd(s.Text, s.At)
		if end == s.At {
			return errNoName
		}
		s.Take(t, Assign, end)
	case r == '>' && s.startsTarget(s.At+1):
		if err := s.target(t, s.At+1); err != nil {
			return err
		}
	case r == '+' && bytes.HasPrefix(s.Text[s.At:], []byte("+/- ")) && glyph.IsDigit(s.Peek(4)):
		t.Doubt = ThreeOperators
		fallthrough
	default:
		return s.symbols(t)
	}
	return s.Boundary(t.Start)
}

// Boundary checks what touches the end of the word that began at start.
func (s *Scanner) Boundary(start int) error {
	r, size := glyph.RuneAt(s.Text, s.At)
	switch {
	case size == 0, glyph.IsBlank(r), isDoubleQuote(r), strings.ContainsRune("*/%!^|&~<>=;`()#[±∠", r):
		return nil
	case r == ',':
		return Blame(s.At, notation.ErrComma)
	case r != '+' && !glyph.IsMinus(r):
		return s.Unexpected(start)
	case s.atNumber(): // 2-3 is not 2 and -3
		return Blame(s.At, errGluedNumber)
	}
	return nil
}

func (s *Scanner) atNumber() bool {
	_, length, _ := s.Numbers.Number(s.Text[s.At:])
	return length > 0
}

// symbols reads a word that starts with a symbol. No operand may touch its
// end: read as RPN, 2*3 would multiply the wrong numbers in silence.
func (s *Scanner) symbols(t *Token) error {
	r, size := glyph.RuneAt(s.Text, s.At)
	end := NameEnd(s.Text, s.At+size)
	switch {
	case glyph.IsMinus(r) && string(s.Text[s.At+size:end]) == "j":
		n, err := s.Context.TimesJ(number.Int(-1))
		t.Kind, t.Value, s.At = Number, units.Bare(n), end
		return err
	case (r == '%' || r == ':') && end > s.At+size && s.Known(s.Text[s.At:end]):
		s.Take(t, Name, end)
		return nil
	case r == '!' && s.Peek(1) == '=' && NameEnd(s.Text, s.At+2) > s.At+2: // 5!=n
		s.Take(t, Operator, s.At+1)
	case !s.Operator(t):
		return s.Unexpected(t.Start)
	}
	if c := s.Peek(0); c > ' ' && (c == '@' || s.atNumber() || NameEnd(s.Text, s.At) > s.At) {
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
	t.Kind, t.Name, t.Value = Label, s.Text[t.Start:s.At], units.Quantity{Unit: s.Units.Named(name)}
	return nil
}

// parentheses reads a function definition if a name follows the ), and an infix expression otherwise.
func (s *Scanner) parentheses(t *Token) error {
	closed, err := s.Closing()
	if err != nil {
		return err
	}
	s.At = closed
	if end := NameEnd(s.Text, closed); end > closed {
		s.Take(t, Definition, end)
		return s.Boundary(closed)
	}
	t.Kind = Expression
	if s.looksLikeInfix(t.Start) {
		t.Doubt = TouchesParenthesis
	}
	return s.Boundary(t.Start)
}

// looksLikeInfix reports whether the expression just read from start touches an operand before it, as in
// 3(4+1) and sqrt(2), and no word follows that could take the two.
func (s *Scanner) looksLikeInfix(start int) bool {
	before, _ := utf8.DecodeLastRune(s.Text[:start])
	rest := Scanner{Text: s.Text, At: s.At}
	return (before == ')' || unicode.IsLetter(before) || unicode.IsDigit(before)) && (!rest.Skip() || glyph.IsDigit(rest.Peek(0)))
}

// IsGlued reports whether a text holds an operand that touches the end of an operator, as no RPN does.
func (s *Scanner) IsGlued(text []byte) bool {
	probe := *s
	probe.Text, probe.At, probe.Later = text, 0, true
	for t := (Token{Kind: Name}); t.Kind != End; {
		if err := RPN(&probe, &t); err != nil {
			return errors.Is(err, errGluedNumber)
		}
	}
	return false
}
