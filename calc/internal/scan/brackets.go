package scan

import (
	"errors"
	"strings"

	"ec/internal/glyph"
	"ec/internal/limit"
)

// The errors for unbalanced parentheses.
var (
	ErrUnclosed = errors.New("unbalanced parentheses: a ) is missing")
	ErrUnopened = errors.New("unbalanced parentheses: this ) has no (")
)

var errUnclosedQuote = errors.New("the closing quote is missing")

func isDoubleQuote(r rune) bool { return r == '"' || r == '“' || r == '”' || r == '„' }

// closingQuote returns the offset of the quote that closes the one at i, and the offset after it.
// Both are -1 if the line has no such quote. Any double quote closes any other.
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

// scanQuoted scans the quoted text at Pos, and returns what is between the quotes.
func (s *Scanner) scanQuoted() ([]byte, error) {
	_, size := glyph.RuneAt(s.Text, s.Pos)
	end, after := closingQuote(s.Text, s.Pos)
	if end < 0 {
		return nil, errUnclosedQuote
	}
	inside := s.Text[s.Pos+size : end]
	s.Pos = after
	return inside, nil
}

// nextParenthesis is nextBracket for ( and ).
func nextParenthesis(text []byte, i int) int { return nextBracket(text, i, "()") }

// nextBracket returns the offset of the next of the brackets from i on, or -1.
// It skips comments, quoted text and the help topic ?(.
func nextBracket(text []byte, i int, brackets string) int {
	for i < len(text) {
		if c := text[i]; c == ' ' || ')' < c && c < '?' { // digits and operators
			i++
			continue
		}
		if strings.IndexByte(brackets, text[i]) >= 0 {
			return i
		}
		i += opaqueLength(text, i)
	}
	return -1
}

// opaqueLength returns the length of the comment, quoted text or help topic at i, whose brackets do not count.
// For anything else it is that of one character.
func opaqueLength(text []byte, i int) int {
	r, size := glyph.RuneAt(text, i)
	switch next := glyph.At(text, i+1); {
	case r == '#':
		return LineEnd(text, i) - i
	case r == '?' && (next == '(' || next == '['):
		return 2
	case r == '`' || isDoubleQuote(r):
		if _, after := closingQuote(text, i); after > 0 {
			return after - i
		}
	}
	return size
}

// Quoted scans text in double quotes, and returns the bounds of what is inside. The end is 0 if no quote comes next.
func (s *Scanner) Quoted() (start, end int, err error) {
	s.SkipSpace()
	r, size := glyph.RuneAt(s.Text, s.Pos)
	if !isDoubleQuote(r) {
		return 0, 0, nil
	}
	start = s.Pos + size
	text, err := s.scanQuoted()
	return start, start + len(text), err
}

// MatchingParen returns the offset after the ) that matches the ( at Pos.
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

// Nesting counts the parentheses and brackets of earlier lines that a line closes, and its own that it leaves open.
// It also reports whether a name follows the last of those that it closes.
func Nesting(line []byte) (closes, opens int, hasName bool) {
	for i := nextBracket(line, 0, "()[]"); i >= 0; i = nextBracket(line, i+1, "()[]") {
		switch isOpening := line[i] == '(' || line[i] == '['; {
		case isOpening && opens == limit.Parentheses:
			return 0, 0, false // too deep, whatever later lines hold
		case isOpening:
			opens++
		case opens > 0:
			opens--
		default:
			closes++
			hasName = line[i] == ')' && NameEnd(line, i+1) > i+1
		}
	}
	return closes, opens, hasName
}

// scanBrackets scans the square brackets at Pos, with everything between them.
func (s *Scanner) scanBrackets(t *Token) error {
	depth := 0
	for i := nextBracket(s.Text, s.Pos, "[]"); i >= 0; i = nextBracket(s.Text, i+1, "[]") {
		switch {
		case s.Text[i] == '[':
			depth++
		case depth == 1:
			s.Emit(t, Brackets, i+1)
			return nil
		default:
			depth--
		}
	}
	return ErrUnclosedBracket
}

// A BodyCall locates the arguments of a call such as solve(body, unknown, low, high).
type BodyCall struct {
	Unknown     []byte // the name of the unknown
	BodyEnd     int    // the offset of the comma after the body
	BoundsStart int    // the offset after the comma that follows the unknown
	BoundsComma int    // the offset of the comma between the bounds; 0 unless they have exactly one comma
}

// FindBodyCall locates the arguments in the parentheses at open. Since a comma may also group digits,
// it takes the first lone name between two commas as the unknown.
func (s *Scanner) FindBodyCall(open int) (call BodyCall, found bool) {
	commas := s.topLevelCommas(open)
	for i := 1; i < len(commas); i++ {
		start := glyph.SkipSpace(s.Text, commas[i-1]+1)
		end := NameEnd(s.Text, start)
		if end > start && glyph.SkipSpace(s.Text, end) == commas[i] {
			call = BodyCall{Unknown: s.Text[start:end], BodyEnd: commas[i-1], BoundsStart: commas[i] + 1}
			if len(commas) == i+2 {
				call.BoundsComma = commas[i+1]
			}
			return call, true
		}
	}
	return call, false
}

// topLevelCommas returns the offsets of the commas in the parentheses at open, but not in nested ones or in lists.
func (s *Scanner) topLevelCommas(open int) (commas []int) {
	i := open + 1
	brackets := 0
	for depth := 1; depth > 0; {
		next := nextParenthesis(s.Text, i)
		if next < 0 {
			return commas
		}
		for ; depth == 1 && i < next; i++ {
			switch s.Text[i] {
			case '[':
				brackets++
			case ']':
				brackets--
			case ',':
				if brackets == 0 {
					commas = append(commas, i)
				}
			case '#':
				i = LineEnd(s.Text, i)
			}
		}
		if s.Text[next] == '(' {
			depth++
		} else {
			depth--
		}
		i = next + 1
	}
	return commas
}
