package fields

import (
	"bytes"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/text"
)

// Words returns the fields of a line under --base, where each word is one. It stops at a # comment.
func Words(line []byte) [][]byte {
	line, _, _ = bytes.Cut(line, []byte("#"))
	return bytes.Fields(line)
}

// AreInBase reports whether each field of a line is an integer in the base of o, or a decimal fraction.
func AreInBase(line []byte, o *table.Options) bool {
	for _, word := range Words(line) {
		if !quantity.IsInBase(word, o.Base) && !quantity.HasFraction(o.Machine, word) {
			return false
		}
	}
	return true
}

// FindDecimal returns the indexes of the fields that have a decimal mark in any of the first rows.
// It consumes nothing.
func FindDecimal(input *text.Reader, o *table.Options) map[int]bool {
	isDecimal := map[int]bool{}
	sample.ExamineLines(input, o, func(head []byte) sample.Wait {
		lines := sample.Lines(head)
		for _, line := range lines {
			for i, word := range Words(line) {
				isDecimal[i] = isDecimal[i] || quantity.HasFraction(o.Machine, word)
			}
		}
		return sample.ChooseWait(len(lines) > 0, nil, o)
	})
	return isDecimal
}
