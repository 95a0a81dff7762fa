package glyph

import (
	"strconv"
	"strings"
	"unicode"
)

// Escape makes text safe to show on a terminal. It replaces control characters,
// and those that change the direction of writing, with escapes such as \x1b.
func Escape(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if unicode.In(r, unicode.C, unicode.Zl, unicode.Zp) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
