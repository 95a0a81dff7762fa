package glyph

import (
	"unicode"

	"golang.org/x/text/width"
)

// RuneWidth returns how many columns of a terminal a character takes, as readline counts them.
func RuneWidth(r rune) int {
	if r >= ' ' && r <= '~' {
		return 1
	}
	kind := width.LookupRune(r).Kind()
	switch {
	case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cc, unicode.Cf):
		return 0
	case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
		return 2
	}
	return 1
}

// Width returns how many columns text takes.
func Width(text string) (columns int) {
	for _, r := range text {
		columns += RuneWidth(r)
	}
	return columns
}
