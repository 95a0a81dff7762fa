package scan

import (
	"errors"

	"ec/internal/glyph"
	"ec/internal/limit"
)

// The errors of parentheses.
var (
	ErrUnclosed = errors.New("unbalanced parentheses: a ) is missing")
	ErrUnopened = errors.New("unbalanced parentheses: this ) has no (")
)

var (
	errOpenQuote   = errors.New("the closing quote is missing")
	errOpenBracket = errors.New("unbalanced brackets: a ] is missing")
)

func isDoubleQuote(r rune) bool { return r == '"' || r == '“' || r == '”' || r == '„' }

// closingQuote returns where the quoted text that opens at i ends, and the
// offset after its closing mark; both are -1 if it is not closed on its line.
func closingQuote(text []byte, i int) (end, after int) {
	open, size := glyph.RuneAt(text, i)
	for end := i + size; end < len(text) && text[end] != '\n'; {
		r, size := glyph.RuneAt(text, end)
		if r == '`' && open == '`' || isDoubleQuote(r) && open != '`' {
			return end, end + size
		}
		end += size
	}
	return -1, -1
}

// quoted takes the quoted text at the scanner, and returns what is inside.
func (s *Scanner) quoted() ([]byte, error) {
	_, size := glyph.RuneAt(s.Text, s.Pos)
	end, after := closingQuote(s.Text, s.Pos)
	if end < 0 {
		return nil, errOpenQuote
	}
	inside := s.Text[s.Pos+size : end]
	s.Pos = after
	return inside, nil
}

// nextParenthesis returns the offset of the next ( or ) from i on that is not
// in a comment, quotes or a help topic, or -1.
func nextParenthesis(text []byte, i int) int { return nextOf(text, i, '(', ')') }

// nextOf is nextParenthesis for any pair of marks.
func nextOf(text []byte, i int, opening, closing rune) int {
	for i < len(text) {
		if c := text[i]; c == ' ' || ')' < c && c < '?' { // digits and operators
			i++
			continue
		}
		r, size := glyph.RuneAt(text, i)
		switch {
		case r == opening || r == closing:
			return i
		case r == '#':
			size = LineEnd(text, i) - i
		case r == '?' && rune(glyph.At(text, i+1)) == opening:
			size = 2
		case r == '`' || isDoubleQuote(r):
			if _, after := closingQuote(text, i); after > 0 {
				size = after - i
			}
		}
		i += size
	}
	return -1
}

// MatchingParen returns the offset after the ) that matches the ( at the scanner.
func (s *Scanner) MatchingParen() (int, error) {
	depth := 0
	for i := nextParenthesis(s.Text, s.Pos); i >= 0; i = nextParenthesis(s.Text, i+1) {
		switch {
		case s.Text[i] == ')' && depth == 1:
			return i + 1, nil
		case s.Text[i] == ')':
			depth--
		case depth == limit.Parentheses:
			return 0, ErrorAt(i, limit.ErrParentheses)
		default:
			depth++
		}
	}
	return 0, ErrorAt(s.Pos, ErrUnclosed)
}

// Nesting returns how many parentheses of earlier lines a line closes, how many
// of its own it leaves open, and whether a name follows the last one it closes.
func Nesting(line []byte) (closes, opens int, named bool) {
	for i := nextParenthesis(line, 0); i >= 0; i = nextParenthesis(line, i+1) {
		switch {
		case line[i] == '(' && opens == limit.Parentheses:
			return 0, 0, false // no later line can mend it
		case line[i] == '(':
			opens++
		case opens > 0:
			opens--
		default:
			closes, named = closes+1, NameEnd(line, i+1) > i+1
		}
	}
	return closes, opens, named
}

// body reads the brackets at the scanner.
func (s *Scanner) body(t *Token) error {
	depth := 0
	for i := nextOf(s.Text, s.Pos, '[', ']'); i >= 0; i = nextOf(s.Text, i+1, '[', ']') {
		switch {
		case s.Text[i] == '[':
			depth++
		case depth == 1:
			s.Emit(t, Body, i+1)
			return nil
		default:
			depth--
		}
	}
	return errOpenBracket
}

// A BodyCall is the layout of the operands of solve(body, unknown, low, high).
type BodyCall struct {
	Unknown     []byte
	BodyEnd     int
	BoundsStart int // where they start
	BoundsComma int // between them, if there is but one; or 0
}

// FindBodyCall finds the first operand but one that is only a name, in the parentheses that open at an offset.
func (s *Scanner) FindBodyCall(open int) (list BodyCall, found bool) {
	commas := s.commasIn(open)
	for i := 1; i < len(commas); i++ {
		from := glyph.SkipSpace(s.Text, commas[i-1]+1)
		if end := NameEnd(s.Text, from); end > from && glyph.SkipSpace(s.Text, end) == commas[i] {
			list = BodyCall{Unknown: s.Text[from:end], BodyEnd: commas[i-1], BoundsStart: commas[i] + 1}
			if len(commas) == i+2 {
				list.BoundsComma = commas[i+1]
			}
			return list, true
		}
	}
	return list, false
}

// commasIn returns the offsets of those that are in a pair of parentheses, and in no pair within it.
func (s *Scanner) commasIn(open int) (commas []int) {
	for depth, i := 1, open+1; depth > 0; {
		next := nextParenthesis(s.Text, i)
		if next < 0 {
			return commas
		}
		for ; depth == 1 && i < next; i++ {
			switch s.Text[i] {
			case ',':
				commas = append(commas, i)
			case '#':
				i = LineEnd(s.Text, i)
			}
		}
		depth, i = depth+1, next+1
		if s.Text[next] == ')' {
			depth -= 2
		}
	}
	return commas
}
