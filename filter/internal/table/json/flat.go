package json

import (
	"slices"

	"ec/filter/internal/table"
	"ec/internal/glyph"
)

// splitFlat is a fast path for an object whose keys are the first columns in order,
// and whose values are numbers and strings with no escapes. It reports whether the row is such an object.
func splitFlat(buffer *table.CellBuffer, row []byte, headings []table.Heading) bool {
	buffer.Cells = slices.Grow(buffer.Cells[:0], len(headings))
	if row[0] != '{' {
		return false
	}
	keyStart := 1
	for i := range headings {
		key := headings[i].JSONKey
		keyStart = skipOneSpace(row, keyStart)
		keyEnd := keyStart + len(key)
		if key == "" || keyEnd+len(":0}") > len(row) || string(row[keyStart:keyEnd]) != key || row[keyEnd] != ':' {
			return false
		}
		start := skipOneSpace(row, keyEnd+1)
		end := ScalarEnd(row, start)
		if end == start || end == len(row) {
			return false
		}
		buffer.Cells = buffer.Cells[:i+1]
		cell := &buffer.Cells[i]
		cell.Column = i
		cell.Quoted, cell.Simple = false, false
		cell.Key, cell.JSON = row[keyStart:keyEnd], row[start:end]
		cell.Text = row[start:end]
		if row[start] == '"' {
			cell.Text = row[start+1 : end-1]
		}
		if row[end] != ',' {
			return row[end] == '}' && end+1 == len(row)
		}
		keyStart = end + 1
	}
	return false
}

func skipOneSpace(row []byte, i int) int {
	if glyph.At(row, i) == ' ' {
		return i + 1
	}
	return i
}

// ScalarEnd returns the end of the number, or the string with no escapes, at start. For anything else it returns start.
func ScalarEnd(row []byte, start int) int {
	i := start
	switch glyph.At(row, i) {
	case '"':
		for i++; i < len(row) && row[i] >= ' ' && row[i] != '\\'; i++ {
			if row[i] == '"' {
				return i + 1
			}
		}
		return start
	case '-':
		i++
	}
	wholeDigits := glyph.CountDigits(row, i)
	if wholeDigits == 0 || wholeDigits > 1 && row[i] == '0' {
		return start
	}
	i += wholeDigits
	if glyph.At(row, i) == '.' && glyph.IsDigit(glyph.At(row, i+1)) {
		i += 1 + glyph.CountDigits(row, i+1)
	}
	if glyph.At(row, i)|0x20 != 'e' {
		return i
	}
	if sign := glyph.At(row, i+1); sign == '+' || sign == '-' {
		i++
	}
	if digits := glyph.CountDigits(row, i+1); digits > 0 {
		return i + 1 + digits
	}
	return start
}
