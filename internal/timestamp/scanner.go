package timestamp

import (
	"bytes"
	"unicode/utf8"

	"ec/internal/glyph"
)

// A scanner reads the parts of a timestamp. A method for a whole part that reports false may leave it anywhere.
type scanner struct {
	Written
	text []byte
	at   int
}

// name reads one of the names, or at least its first three letters, and returns its number from 1, or else 0.
func (s *scanner) name(names []string) int {
	length := 0
	for glyph.IsLetter(s.peek(length)) {
		length++
	}
	word := s.text[s.at : s.at+length]
	for i, name := range names {
		if length >= 3 && length <= len(name) && bytes.EqualFold(word, []byte(name[:length])) {
			s.at += length
			return i + 1
		}
	}
	return 0
}

// skipWord reads a word in any letter case, if it comes next and no letter follows it.
func (s *scanner) skipWord(word string) bool {
	end := s.at + len(word)
	if end > len(s.text) || glyph.IsLetter(s.peek(len(word))) || !bytes.EqualFold(s.text[s.at:end], []byte(word)) {
		return false
	}
	s.at = end
	return true
}

func (s *scanner) number(maxDigits int) (value, digits int) {
	for _, c := range s.text[s.at:] {
		if digits == maxDigits || !glyph.IsDigit(c) {
			break
		}
		value = 10*value + int(c-'0')
		digits++
	}
	s.at += digits
	return value, digits
}

func (s *scanner) countDigits() int { return glyph.CountDigits(s.text, s.at) }

func (s *scanner) peek(ahead int) byte { return glyph.At(s.text, s.at+ahead) }

func (s *scanner) skip(c byte) bool {
	if s.peek(0) != c {
		return false
	}
	s.at++
	return true
}

// skipBlanks reports whether there were any. Unicode's formats have a narrow no-break space before PM.
func (s *scanner) skipBlanks() bool {
	if c := s.peek(0); c > ' ' && c < utf8.RuneSelf {
		return false
	}
	start := s.at
	s.at = glyph.SkipSpace(s.text, s.at)
	return s.at > start
}

// skipComma reads a comma, blanks or both, and reports whether there were any.
func (s *scanner) skipComma() bool {
	hasComma := s.skip(',')
	return s.skipBlanks() || hasComma
}

// isAtEnd reports whether only blanks are left.
func (s *scanner) isAtEnd() bool {
	return s.at == len(s.text) || glyph.SkipSpace(s.text, s.at) == len(s.text)
}
