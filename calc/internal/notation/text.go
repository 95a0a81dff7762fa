// Package notation reads and writes numbers as people do: with scale factors,
// units and separators, and in other bases.
package notation

import (
	"unicode"
	"unicode/utf8"
)

// Quote puts user text in quotes for a message, and cuts it short if it is long.
func Quote(text []byte) string {
	const most = 40
	if runes := []rune(string(text[:min(len(text), 8*most)])); len(runes) > most {
		return "'" + string(runes[:most]) + "…'"
	}
	return "'" + string(text) + "'"
}

// SkipSpace returns the offset of the first character from i on that is not
// blank. No-break, thin and zero-width spaces are blank, and so are a stray
// byte-order mark and the end-of-file mark of DOS.
func SkipSpace(text []byte, i int) int {
	for i < len(text) {
		switch c := text[i]; {
		case c == ' ' || '\t' <= c && c <= '\r' || c == 0x1a:
			i++
		case c < utf8.RuneSelf:
			return i
		default:
			r, size := utf8.DecodeRune(text[i:])
			if !unicode.IsSpace(r) && r != '\u200b' && r != '\ufeff' {
				return i
			}
			i += size
		}
	}
	return i
}

// NextSpace returns the offset of the first blank from i on, or the end of text.
func NextSpace(text []byte, i int) int {
	for i < len(text) && SkipSpace(text, i) == i {
		i++
	}
	return i
}

// At returns text[i], or 0 past the end.
func At(text []byte, i int) byte {
	if uint(i) < uint(len(text)) {
		return text[i]
	}
	return 0
}

// RuneAt returns the character at i and its size, which is 0 at the end.
func RuneAt(text []byte, i int) (rune, int) {
	if i < len(text) && text[i] < utf8.RuneSelf {
		return rune(text[i]), 1
	}
	return utf8.DecodeRune(text[i:])
}

// IsDigit reports whether c is a decimal digit.
func IsDigit(c byte) bool { return c-'0' < 10 }

// IsMinus reports whether r is a minus sign, or the en dash that word processors make of one.
func IsMinus(r rune) bool { return r == '-' || r == '−' || r == '–' }

func hasPrefixAt(text []byte, i int, prefix string) bool {
	return prefix != "" && len(text)-i >= len(prefix) && string(text[i:i+len(prefix)]) == prefix
}
