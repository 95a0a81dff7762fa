package calc

import (
	"ec/calc/internal/infix"
	"ec/internal/glyph"
)

// closingQuote returns where the quoted text that opens at i ends, and the
// offset after its closing mark; both are -1 if it is not closed on its line.
func closingQuote(text []byte, i int) (end, after int) {
	open, size := glyph.RuneAt(text, i)
	for i += size; i < len(text) && text[i] != '\n'; i += size {
		var r rune
		if r, size = glyph.RuneAt(text, i); r == '`' && open == '`' || isDoubleQuote(r) && open != '`' {
			return i, i + size
		}
	}
	return -1, -1
}

func isDoubleQuote(r rune) bool { return r == '"' || r == '“' || r == '”' || r == '„' }

// nextParenthesis returns the offset of the next ( or ) from i on that is not
// in a comment, quotes or a help topic, or -1.
func nextParenthesis(text []byte, i int) int {
	for i < len(text) {
		r, size := glyph.RuneAt(text, i)
		switch {
		case r == '(' || r == ')':
			return i
		case r == '#':
			size = endOfLine(text, i) - i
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

// closing returns the offset of the ) that matches the ( at the scanner.
func (s *scanner) closing() (int, error) {
	for i, depth := s.at, s.depth; ; i++ {
		switch i = nextParenthesis(s.text, i); {
		case i < 0:
			return 0, s.blame(s.at, infix.ErrUnclosed)
		case s.text[i] == '(':
			if depth++; depth > infix.MaxParentheses {
				return 0, s.blame(i, infix.ErrTooDeep)
			}
		default:
			if depth--; depth == s.depth {
				return i, s.m.spend(int64(i-s.at) / 2)
			}
		}
	}
}

// Nesting says how a line bears on a function definition that runs over
// several: how many parentheses of earlier lines it closes, how many of
// its own it leaves open, and whether a name follows the last one it closes.
// Join such lines with newlines for Eval.
func (m *Machine) Nesting(line []byte) (closes, opens int, named bool) {
	if !m.dialect.definitions || m.infix {
		return 0, 0, false
	}
	for i := nextParenthesis(line, 0); i >= 0; i = nextParenthesis(line, i+1) {
		switch {
		case line[i] == '(':
			if opens++; opens > infix.MaxParentheses {
				return 0, 0, false // no later line can mend it
			}
		case opens > 0:
			opens--
		default:
			closes, named = closes+1, nameEnd(line, i+1) > i+1
		}
	}
	return closes, opens, named
}
