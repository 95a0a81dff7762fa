package scan

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/internal/glyph"
)

var (
	// ErrUnclosedBracket is the error of a [ with no ].
	ErrUnclosedBracket = errors.New("unbalanced brackets: a ] is missing")
	// ErrEmptyElement is the error of a list such as [1,,2].
	ErrEmptyElement = errors.New("a comma in a list needs an element on each side")

	errIndexInRPN    = errors.New("in RPN, an element is written v 1 nth; for v[1], put the infix in parentheses")
	errCommaInNumber = errors.New("a comma here separates two values, so it cannot be part of a number: " +
		"write 1000 or 1_000, and a point for decimals")
)

// ListCommas returns the offsets of the commas that separate the elements of the RPN list from start to end.
// It skips comments, quoted text, and inner brackets and parentheses.
func (s *Scanner) ListCommas(start, end int) (commas []int, err error) {
	previous, _ := utf8.DecodeLastRune(s.Text[:start])
	if previous == ']' || previous == ')' || unicode.IsLetter(previous) || unicode.IsDigit(previous) {
		return nil, errIndexInRPN
	}
	depth := 0
	for i := start + 1; i < end; {
		r, size := glyph.RuneAt(s.Text, i)
		switch {
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth--
		case r == ',' && depth == 0:
			if err := s.checkSeparator(i); err != nil {
				return nil, err
			}
			commas = append(commas, i)
		case r == '#':
			size = LineEnd(s.Text, i) - i
		case r == '`' || isDoubleQuote(r):
			if _, after := closingQuote(s.Text, i); after > 0 {
				size = after - i
			}
		}
		i += size
	}
	return commas, nil
}

// checkSeparator returns an error if a comma that separates values was clearly typed as part of a number, as in
// 1,000 and 1,05.
func (s *Scanner) checkSeparator(comma int) error {
	if s.isCommaInNumber(comma) {
		return ErrorAt(comma, errCommaInNumber)
	}
	return nil
}

// isCommaInNumber reports whether i holds a comma between a digit and a leading zero, which starts no number.
func (s *Scanner) isCommaInNumber(i int) bool {
	return s.hasPrefixAt(i, ",0") && glyph.IsDigit(glyph.At(s.Text, i-1)) && glyph.IsDigit(glyph.At(s.Text, i+2))
}

// commaAfterDigits returns the offset of a separator that the number at Pos runs into, or the end of the text.
func (s *Scanner) commaAfterDigits() int {
	i := s.Pos
	for i < len(s.Text) && (mayBeInNumber(s.Text[i]) || s.InArguments && s.isCommaInNumber(i)) {
		i++
	}
	if glyph.At(s.Text, i) == ',' {
		return i
	}
	return len(s.Text)
}

func mayBeInNumber(c byte) bool {
	return glyph.IsLetter(c) || glyph.IsDigit(c) || c >= utf8.RuneSelf || strings.IndexByte("._'$", c) >= 0
}
