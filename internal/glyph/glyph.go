// Package glyph classifies the characters of a user's text: blanks, digits, minus signs and currency symbols.
// It also measures text for a terminal ([Width]) and quotes it for a message ([Quote]).
package glyph

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Quote puts user text in quotes for a message, and truncates it if it is long.
func Quote[Text string | []byte](text Text) string {
	const maxRunes = 60
	runes := []rune(string(text[:min(len(text), 8*maxRunes)]))
	if len(runes) > maxRunes {
		return "'" + string(runes[:maxRunes]) + "…'"
	}
	return "'" + string(text) + "'"
}

// IsBlank reports whether r is a space of any width, a stray byte-order mark or the end-of-file mark of DOS.
func IsBlank(r rune) bool {
	if r < utf8.RuneSelf {
		return r == ' ' || '\t' <= r && r <= '\r' || r == 0x1a
	}
	return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff'
}

// IsSpaceOrTab reports whether c is one of the two blanks that nearly every line is written with.
func IsSpaceOrTab(c byte) bool { return c == ' ' || c == '\t' }

// SkipSpace returns the offset of the first character from i on that is not blank.
func SkipSpace(text []byte, i int) int {
	for i < len(text) {
		r, size := rune(text[i]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRune(text[i:])
		}
		if !IsBlank(r) {
			break
		}
		i += size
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

// IsLetter reports whether c is a letter of ASCII.
func IsLetter(c byte) bool { return (c|0x20)-'a' < 26 }

// IsMinus reports whether r is a minus sign, or the en dash that word processors put in its place.
func IsMinus(r rune) bool { return r == '-' || r == '−' || r == '–' }

// IsCurrency reports whether r is a currency symbol, which may come before its number.
// The three letters are those of bitcoin, the satoshi and ether.
func IsCurrency(r rune) bool {
	return r == '$' || r >= utf8.RuneSelf && (unicode.Is(unicode.Sc, r) || strings.ContainsRune("ɃșΞ", r))
}

// IsThin reports whether r is a thin space, such as SI puts between groups of digits.
func IsThin(r rune) bool { return r >= '\u2006' && r <= '\u200b' || r == '\u202f' || r == '\u205f' }

// CountDigits returns the number of consecutive decimal digits from start on.
func CountDigits(text []byte, start int) (count int) {
	for IsDigit(At(text, start+count)) {
		count++
	}
	return count
}
