package text

import (
	"strconv"
	"strings"
	"unicode"
)

// Escape makes text safe to show on a terminal: control characters, and those
// that turn the direction of writing, are spelt out.
func Escape(text string) string {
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

// Quote puts user text in quotes for a message, and cuts it short if it is long.
func Quote(text string) string {
	const most = 60
	if runes := []rune(text[:min(len(text), 8*most)]); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return "'" + text + "'"
}

// IsBlank reports whether r is a space of any width, a stray byte-order mark or the end-of-file mark of DOS.
func IsBlank(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == 0x1a }
