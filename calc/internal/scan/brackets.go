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

var errOpenQuote = errors.New("the closing quote is missing")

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
	_, size := glyph.RuneAt(s.Text, s.At)
	end, after := closingQuote(s.Text, s.At)
	if end < 0 {
		return nil, errOpenQuote
	}
	inside := s.Text[s.At+size : end]
	s.At = after
	return inside, nil
}

// nextParenthesis returns the offset of the next ( or ) from i on that is not
// in a comment, quotes or a help topic, or -1.
func nextParenthesis(text []byte, i int) int {
	for i < len(text) {
		if c := text[i]; c == ' ' || ')' < c && c < '?' { // digits and operators
			i++
			continue
		}
		r, size := glyph.RuneAt(text, i)
		switch {
		case r == '(' || r == ')':
			return i
		case r == '#':
			size = LineEnd(text, i) - i
		case r == '?' && glyph.At(text, i+1) == '(':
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

// Closing returns the offset after the ) that matches the ( at the scanner.
func (s *Scanner) Closing() (int, error) {
	depth := 0
	for i := nextParenthesis(s.Text, s.At); i >= 0; i = nextParenthesis(s.Text, i+1) {
		switch {
		case s.Text[i] == ')' && depth == 1:
			return i + 1, nil
		case s.Text[i] == ')':
			depth--
		case depth == limit.Parentheses:
			return 0, Blame(i, limit.ErrParentheses)
		default:
			depth++
		}
	}
	return 0, Blame(s.At, ErrUnclosed)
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
