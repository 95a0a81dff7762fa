package quantity

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"ec/internal/glyph"
)

// StartsAsNumber reports whether a digit follows any signs and points at the start of a cell.
func StartsAsNumber(cell []byte) bool {
	digits := bytes.TrimLeft(cell, "+-.")
	return len(digits) > 0 && glyph.IsDigit(digits[0])
}

// digitSpan returns the bounds of the digits and separators of the number that a cell starts with.
func digitSpan(cell []byte) (start, end int) {
	start = len(cell) - len(bytes.TrimLeftFunc(cell, mayPrecedeDigits))
	end = start
	for end < len(cell) {
		if c := cell[end]; glyph.IsDigit(c) || c == '.' || c == ',' {
			end++
			continue
		}
		r, size := utf8.DecodeRune(cell[end:])
		if end == start || !isGroupSeparator(r) || !glyph.IsDigit(glyph.At(cell, end+size)) {
			break
		}
		end += size
	}
	return start, end
}

func mayPrecedeDigits(r rune) bool {
	return glyph.IsBlank(r) || r == '+' || glyph.IsMinus(r) || r == 'j' || glyph.IsCurrency(r)
}

// isGroupSeparator reports whether r groups digits in some country, and is a decimal mark in none.
func isGroupSeparator(r rune) bool { return strings.ContainsRune(" '’\u00a0", r) || glyph.IsThin(r) }

// isWellFormed reports whether digits are a number with the given decimal mark, and with groups of the usual sizes.
func isWellFormed(digits []byte, decimalMark byte) bool {
	whole, fraction, _ := bytes.Cut(digits, []byte{decimalMark})
	if bytes.ContainsAny(fraction, ".,") {
		return false
	}
	sizes := appendGroupSizes(make([]int, 0, 8), whole)
	if len(sizes) > 1 && (whole[0] == '0' || !areThousands(sizes, decimalMark)) {
		return false
	}
	sizes = appendGroupSizes(sizes[:0], fraction)
	return !slices.ContainsFunc(sizes[:len(sizes)-1], func(size int) bool { return size != 3 && size != 5 })
}

// areThousands reports whether two or more groups have the sizes of those in a whole number.
// Thousands come in threes. India's lakhs and crores come in twos before the last three.
func areThousands(sizes []int, decimalMark byte) bool {
	first, inner, last := sizes[0], sizes[1:len(sizes)-1], sizes[len(sizes)-1]
	mayBeIndian := first <= 2 && decimalMark == '.'
	for _, size := range inner {
		isUsual := size == 3 || size == 2 && mayBeIndian
		if !isUsual || size != inner[0] {
			return false
		}
	}
	return first >= 1 && first <= 3 && last == 3
}

// appendGroupSizes appends the lengths of the runs of digits that other characters separate.
func appendGroupSizes(sizes []int, digits []byte) []int {
	size := 0
	for _, r := range string(digits) {
		if r >= '0' && r <= '9' {
			size++
		} else {
			sizes = append(sizes, size)
			size = 0
		}
	}
	return append(sizes, size)
}
