package scan

import (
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

var errNoName = errors.New("a name must follow '=' with no space between, as in =freq")

// ErrAttachedOperand is the error for 2*3 in RPN.
var ErrAttachedOperand = errors.New("RPN needs a space after an operator; " +
	"infix goes in parentheses, and compound units in quotes")

// RPN scans the next token of the ec dialect's RPN.
func RPN(s *Scanner, t *Token) error {
	t.reset()
	if !s.SkipSpace() {
		return nil
	}
	t.Start = s.Pos
	if err := s.scanOperand(t, inRPN); err != nil {
		return err
	}
	if t.Kind == End {
		return s.scanNonOperand(t)
	}
	if t.Kind == Number {
		if err := s.scanImaginaryPart(t); err != nil {
			return err
		}
	}
	if err := s.scanTolerance(t, inRPN); err != nil {
		return err
	}
	return s.CheckBoundary(t.Start)
}

// scanNonOperand scans a token of RPN that is not a number, a name or a column.
func (s *Scanner) scanNonOperand(t *Token) error {
	if sign, end := s.signAt(s.Pos, inRPN); end > 0 {
		return s.scanSuffixOperand(t, sign, end)
	}
	switch r, _ := glyph.RuneAt(s.Text, s.Pos); {
	case r == '(':
		return s.scanParentheses(t)
	case r == ')':
		return ErrUnopened
	case r == '[':
		return s.scanBrackets(t)
	case r == '`':
		_, err := s.scanQuoted()
		if err == nil {
			t.Kind = Print
		}
		return err
	case isDoubleQuote(r):
		return s.scanLabel(t)
	case r == '?':
		s.Emit(t, Help, glyph.NextSpace(s.Text, s.Pos))
		return nil
	case r == '=' && s.Peek(1) != '=':
		s.Pos++
		end := NameEnd(s.Text, s.Pos)
		if end == s.Pos {
			return errNoName
		}
		s.Emit(t, Assign, end)
		return s.CheckBoundary(t.Start)
	case s.targetAfterGreater(s.Pos) > 0:
		if err := s.scanConversion(t, s.Pos+1); err != nil {
			return err
		}
		return s.CheckBoundary(t.Start)
	case s.hasPrefixAt(s.Pos, "+/- ") && glyph.IsDigit(s.Peek(4)): // signAt did not take it for ±
		t.Ambiguity = ThreeOperators
	}
	return s.scanSymbols(t)
}

// delimiters may touch the end of any token of RPN, as may spaces and double quotes.
const delimiters = "*/%!^|&~<>=;`()#[±∠"

// CheckBoundary returns an error if the text at Pos may not touch the token of RPN that began at start.
func (s *Scanner) CheckBoundary(start int) error {
	r, size := glyph.RuneAt(s.Text, s.Pos)
	switch {
	case size == 0, glyph.IsBlank(r), isDoubleQuote(r), strings.ContainsRune(delimiters, r):
		return nil
	case r == ',':
		return ErrorAt(s.Pos, notation.ErrComma)
	case !notation.IsSign(r):
		return s.Unexpected(start)
	case s.startsNumber(s.Pos): // 2-3 is not 2 and -3
		return ErrorAt(s.Pos, ErrAttachedOperand)
	}
	return nil
}

// startsNumber reports whether a number, valid or not, starts at i.
func (s *Scanner) startsNumber(i int) bool {
	_, length, _ := s.Numbers.ReadNumber(s.Text[i:])
	return length > 0
}

// scanSymbols scans a token of RPN that starts with a symbol, which is most often an operator.
// No operand may touch the end of an operator: as RPN, 2*3 would silently multiply the wrong numbers.
func (s *Scanner) scanSymbols(t *Token) error {
	r, size := glyph.RuneAt(s.Text, s.Pos)
	name := s.nameAt(s.Pos + size)
	end := s.Pos + size + len(name)
	switch {
	case glyph.IsMinus(r) && string(name) == "j":
		n, err := s.Context.TimesJ(number.Int(-1))
		t.Kind, t.Value = Number, units.Bare(n)
		s.Pos = end
		return err
	case (r == '%' || r == ':') && len(name) > 0 && s.IsKnown(s.Text[s.Pos:end]): // %chg
		s.Emit(t, Name, end)
		return nil
	case s.hasPrefixAt(s.Pos, "!=") && s.startsName(s.Pos+2): // 5!=n stores a factorial
		s.Emit(t, Operator, s.Pos+1)
	case !s.Operator(t):
		return s.Unexpected(t.Start)
	}
	if next := s.Peek(0); next > ' ' && (next == '@' || s.startsNumber(s.Pos) || s.startsName(s.Pos)) {
		return ErrAttachedOperand
	}
	return nil
}

// scanLabel scans a unit in double quotes.
func (s *Scanner) scanLabel(t *Token) error {
	name, err := s.scanQuoted()
	switch {
	case err != nil:
		return err
	case len(name) > limit.UnitBytes:
		return limit.ErrUnitBytes
	}
	t.Kind, t.Name = Label, s.Text[t.Start:s.Pos]
	t.Value = units.Quantity{Unit: s.Units.Named(name)}
	return nil
}

// scanParentheses scans a function definition if a name follows the ), and an infix expression otherwise.
func (s *Scanner) scanParentheses(t *Token) error {
	afterParen, err := s.MatchingParen()
	if err != nil {
		return err
	}
	s.Pos = afterParen
	if end := NameEnd(s.Text, afterParen); end > afterParen {
		s.Emit(t, Definition, end)
		return s.CheckBoundary(afterParen)
	}
	t.Kind = Expression
	if s.looksLikeInfix(t.Start) {
		t.Ambiguity = TouchesParenthesis
	}
	return s.CheckBoundary(t.Start)
}

// looksLikeInfix reports whether the expression from start to Pos touches an operand before it,
// as in 3(4+1) and sqrt(2), and no word follows that could combine the two.
func (s *Scanner) looksLikeInfix(start int) bool {
	previous, _ := utf8.DecodeLastRune(s.Text[:start])
	touchesOperand := previous == ')' || unicode.IsLetter(previous) || unicode.IsDigit(previous)
	rest := Scanner{Text: s.Text, Pos: s.Pos}
	return touchesOperand && (!rest.SkipSpace() || glyph.IsDigit(rest.Peek(0)))
}

// HasAttachedOperand reports whether an operand touches the end of an operator in text, as in a+b.
// Such a text is not RPN.
func (s *Scanner) HasAttachedOperand(text []byte) bool {
	probe := *s
	probe.Text, probe.Pos = text, 0
	probe.Deferred = true
	var t Token
	for {
		if err := RPN(&probe, &t); err != nil || t.Kind == End {
			return errors.Is(err, ErrAttachedOperand)
		}
	}
}
