// Package display prepares a user's text for a person to read, in a table or a plot.
package display

import (
	"strings"
	"unicode"
)

// Heading returns a name followed by its units, if it has any: R (Ω).
func Heading(name, units string) string {
	if units == "" {
		return name
	}
	return name + " (" + units + ")"
}

// Spaces returns n spaces, or none if n is negative.
func Spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }

// IsUnsafe reports whether r could move the cursor or change the direction of writing, or is forbidden in XML.
func IsUnsafe(r rune) bool {
	const firstBidiControl = '\u061c'
	if r < firstBidiControl {
		return unicode.IsControl(r)
	}
	return unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) || r == 0xfffe || r == 0xffff
}

// Sanitize replaces each unsafe character with a space.
func Sanitize(text string) string {
	return strings.Map(func(r rune) rune {
		if IsUnsafe(r) {
			return ' '
		}
		return r
	}, text)
}
