package scan

import (
	"bytes"
	"strings"

	"ec/internal/glyph"
)

// This file looks ahead in the text, for a compiler that must know what follows before it can read a token.

// EndAt returns the offset of the first of the stops from start on that is outside any parentheses, brackets, quotes
// or comment. A ) or ] that closes something before start is a stop too. If there is none, it returns len(text).
func EndAt(text []byte, start int, stops string) int {
	depth := 0
	for i := start; i < len(text); {
		r, size := glyph.RuneAt(text, i)
		switch {
		case depth == 0 && (r == ')' || r == ']' || strings.ContainsRune(stops, r)):
			return i
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth--
		default:
			size = opaqueLength(text, i)
		}
		i += size
	}
	return len(text)
}

// IsAssignmentAt reports whether an = that is not part of == stands at i.
func IsAssignmentAt(text []byte, i int) bool {
	return glyph.At(text, i) == '=' && glyph.At(text, i+1) != '='
}

// Parameters parses the "(a, b) =" of a definition, whose ( is at open.
// It returns the names, and the offset after the =. That is 0 if the text is something else.
func Parameters(text []byte, open int) (names [][]byte, bodyStart int) {
	i := glyph.SkipSpace(text, open+1)
	for more := glyph.At(text, i) != ')'; more; {
		end := NameEnd(text, i)
		if end == i {
			return nil, 0
		}
		names = append(names, text[i:end])
		i = glyph.SkipSpace(text, end)
		more = glyph.At(text, i) == ','
		if more {
			i = glyph.SkipSpace(text, i+1)
		}
	}
	equals := glyph.SkipSpace(text, i+1)
	if glyph.At(text, i) != ')' || !IsAssignmentAt(text, equals) {
		return nil, 0
	}
	return names, equals + 1
}

// SplitComments returns text with a space in place of each byte of its comments, and those comments without their #.
func SplitComments(text []byte) (code []byte, comments []string) {
	code = bytes.Clone(text)
	for i := 0; i < len(text); {
		length := opaqueLength(text, i)
		if text[i] == '#' {
			comments = append(comments, string(bytes.TrimSpace(text[i+1:i+length])))
			copy(code[i:], bytes.Repeat([]byte(" "), length))
		}
		i += length
	}
	return code, comments
}
