package output

import (
	"strings"
	"unicode"
)

func blanks(n int) string { return strings.Repeat(" ", max(n, 0)) }

// isHidden reports whether r could move the cursor, or turn the direction of writing. XML allows none of the last two.
func isHidden(r rune) bool {
	return unicode.IsControl(r) || r > '\u061b' && (unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) || r == 0xfffe || r == 0xffff)
}

// printable makes each such character a space.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if isHidden(r) {
			return ' '
		}
		return r
	}, text)
}
