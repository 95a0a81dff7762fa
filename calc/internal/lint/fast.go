package lint

import (
	"bytes"

	"ec/internal/glyph"
)

// The fast path for infix builds no tree. It declines each number that these two functions accept,
// so they must accept any that a pattern could match among numbers and + - * /.

// MayBeYear reports whether the number from start to end has the digits of a year in a date.
func MayBeYear(text []byte, start, end int) bool {
	return end-start == len("2026") && isYearBySeparator(text, start, end)
}

func isYearBySeparator(text []byte, start, end int) bool {
	isSeparator := func(c byte) bool { return c == '-' || c == '/' }
	isCentury := string(text[start:start+2]) == "19" || string(text[start:start+2]) == "20"
	return isCentury && (isSeparator(glyph.At(text, start-1)) || isSeparator(glyph.At(text, end)))
}

// MayMatchSuffix reports whether the number from start to end, which has a suffix, could match a pattern.
func MayMatchSuffix(text []byte, start, end int) bool {
	number := text[start:end]
	switch number[len(number)-1] {
	case 'a', 'y', 'z', 'f', 'l', 'L':
		return true
	case 'u':
		return len(number) > maxQuantityDigits
	case 'K':
		return LooksLikeKelvins(number)
	}
	isDivisor := bytes.HasSuffix(bytes.TrimRight(text[:start], " \t"), []byte("/"))
	return isDivisor && maxDenominator(number[glyph.CountDigits(number, 0):]) > 0
}
