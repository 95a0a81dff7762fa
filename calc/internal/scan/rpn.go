package scan

import (
	"errors"
	"fmt"
	"strings"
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
	t.Kind = End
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
	if t.Kind != End {
		return s.boundary(t.Start)
	}
	r, _ := glyph.RuneAt(s.Text, s.At)
	next, _ := glyph.RuneAt(s.Text, s.At+1)
	switch {
	case r == '(':
		return s.parentheses(t)
	case r == ')':
		return ErrUnopened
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
	default:
		return s.symbols(t)
	}
	return s.boundary(t.Start)
}

// operand reads a number, a name or a column, if there is one.
func (s *Scanner) operand(t *Token, j joining) error {
	first := s.Peek(0)
	if first == '@' {
		return s.Column(t)
	}
	nameEnd := NameEnd(s.Text, s.At)
	if end := digitWordEnd(s.Text, s.At); end > 0 {
		s.Take(t, Name, end)
		return nil
	}
	// Of the letters, only j and the likes of Ƀ can start a number.
	if nameEnd > s.At && first != 'j' && first < utf8.RuneSelf {
		s.Take(t, Name, nameEnd)
		return nil
	}
	q, length, err := s.Numbers.Number(s.Text[s.At:])
	end := s.At + length
	if length > 0 && err == nil {
		if further := s.touchingEnd(q.Unit, end, j); further > end {
			q, length, err = s.Numbers.Compound(s.Text[s.At:further])
			end = s.At + length
		}
	}
	switch {
	case length == 0 && nameEnd == s.At:
	case length == 0, err != nil && end == nameEnd && (s.Later || s.Known(s.Text[s.At:end])):
		s.Take(t, Name, nameEnd)
	case err != nil:
		return fmt.Errorf("bad number %s: %w", glyph.Quote(s.Text[s.At:end]), err)
	case end == nameEnd:
		s.Take(t, Numeral, end)
	default:
		s.Take(t, Number, end)
	}
	t.Value = q
	return nil
}

// digitWordEnd returns the end of a word at i that would read as a number, or 0.
func digitWordEnd(text []byte, i int) int {
	if c := text[i]; c > '2' && c != 'j' {
		return 0
	}
	end := notation.SuffixEnd(text, i)
	switch string(text[i:end]) {
	case "2pi", "2π", "j2pi", "j2π", "0C", "2tox", "10tox":
		return end
	}
	return 0
}

// boundary checks what touches the end of the word that began at start.
func (s *Scanner) boundary(start int) error {
	r, size := glyph.RuneAt(s.Text, s.At)
	switch {
	case size == 0, glyph.IsBlank(r), isDoubleQuote(r), strings.ContainsRune("*/%!^|&~<>=;`()#", r):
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
		return s.boundary(closed)
	}
	t.Kind = Expression
	return s.boundary(t.Start)
}
