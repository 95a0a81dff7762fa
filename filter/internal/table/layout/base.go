package layout

import (
	"unicode"

	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// findNumbersInBase marks the cells that are integers in a base.
// Names such as adc and A0 are hexadecimal too, so they do not count in a row that otherwise has only words.
func (r *Row) findNumbersInBase(base int) {
	var nameColumns []int
	hasNumber, hasWord := false, false
	for i := range r.Cells {
		cell := text.Trim(r.Cells[i].Text)
		isInBase := quantity.IsInBase(cell, base)
		switch {
		case isInBase && looksLikeName(cell):
			nameColumns = append(nameColumns, i)
		case isInBase, r.isNumber[i], quantity.StartsAsNumber(cell):
			r.isNumber[i] = r.isNumber[i] || isInBase
			hasNumber = true
		case !quantity.IsMissing(cell):
			hasWord = true
		}
	}
	for _, i := range nameColumns {
		r.isNumber[i] = hasNumber || !hasWord
	}
}

// looksLikeName reports whether a cell is a few letters, and perhaps one digit after them.
func looksLikeName(cell []byte) bool {
	const maxLength = 5
	for i, c := range cell {
		isLastDigit := i > 0 && i == len(cell)-1 && glyph.IsDigit(c)
		if !unicode.IsLetter(rune(c)) && !isLastDigit {
			return false
		}
	}
	return len(cell) <= maxLength
}
