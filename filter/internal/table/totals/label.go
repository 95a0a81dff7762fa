// Package totals finds rows that hold the total of other rows, which a summary must not count twice.
// [LeaveOutLast] drops such a row at the end of a table, and [Label] finds one elsewhere.
package totals

import (
	"bytes"
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

var labels = []string{"total", "totals", "grand total", "sum", "sums", "summe", "gesamt", "σ", "∑"}

// isLabel reports whether a cell is one of the labels and no more.
func isLabel(cell []byte) bool {
	const maxLength = 20
	label := text.TrimString(string(cell[:min(len(cell), maxLength)]))
	label = text.TrimString(strings.TrimRight(label, ":="))
	return slices.Contains(labels, strings.ToLower(label))
}

func mayStartLabel(c byte) bool {
	lower := c | 0x20
	return lower == 't' || lower == 's' || lower == 'g'
}

// MayHaveLabel is a quick test of a row of delimited text or JSON. If it fails, [Label] would return nil.
func MayHaveLabel(row []byte) bool {
	return !table.IsSimpleByte(row[0]) && row[0] != '-' || mayStartLabel(row[0])
}

// Label returns the first cell that is not empty, if it starts with a word such as Total or Subtotal; or else nil.
func Label(cells []table.Cell) []byte {
	for i := range cells {
		cell := cells[i].Text
		if len(cell) == 0 {
			continue
		}
		if !mayStartLabel(cell[0]) {
			return nil
		}
		rest := bytes.TrimPrefix(bytes.ToLower(cell), []byte("sub"))
		rest = bytes.TrimPrefix(rest, []byte("-"))
		word, _, _ := bytes.Cut(rest, []byte(" "))
		if isLabel(word) || isLabel(cell) {
			return cell
		}
		return nil
	}
	return nil
}
