package delimited

import (
	"bytes"
	"slices"

	"ec/filter/internal/table"
)

// splitCells replaces the buffer's cells with those of a row. A cell whose quotes break RFC 4180 is plain text.
// If allowDittos is set, so is a lone quote before a tab.
func splitCells(buffer *table.CellBuffer, row []byte, delimiter byte, allowDittos bool) error {
	buffer.Reset()
	for column := 0; ; column++ {
		if column == table.MaxCells {
			buffer.AddUnsplit(row)
			return table.ErrTooManyCells
		}
		// The cell is filled in place, which is faster than appending one.
		if column == cap(buffer.Cells) {
			buffer.Cells = slices.Grow(buffer.Cells, 16)
		}
		buffer.Cells = buffer.Cells[:column+1]
		cell := &buffer.Cells[column]
		end := 0
		for end < len(row) && table.IsSimpleByte(row[end]) {
			end++
		}
		cell.Column = column
		cell.Text = row[:end]
		cell.Quoted = false
		cell.Simple = end == len(row) || row[end] == delimiter
		if !cell.Simple {
			end = readCell(buffer, cell, row, delimiter, allowDittos)
		}
		if end == len(row) {
			return nil
		}
		row = row[end+1:]
	}
}

// readCell fills in cell from the start of row, and returns where it ends.
func readCell(buffer *table.CellBuffer, cell *table.Cell, row []byte, delimiter byte, allowDittos bool) (end int) {
	opening := openingQuote(row)
	if opening >= 0 && (!allowDittos || !startsWithDitto(row)) {
		start := opening + 1
		if length, cellEnd := closingQuote(row[start:], delimiter); cellEnd >= 0 {
			cell.Text = undoubleQuotes(buffer, row[start:start+length])
			cell.Quoted = true
			return start + cellEnd
		}
	}
	cell.Text, _, _ = bytes.Cut(row, []byte{delimiter})
	return len(cell.Text)
}

// undoubleQuotes returns the text of a quoted cell with one quote for each pair.
func undoubleQuotes(buffer *table.CellBuffer, quoted []byte) []byte {
	if bytes.IndexByte(quoted, '"') < 0 {
		return quoted
	}
	start := len(buffer.Scratch)
	for i := 0; i < len(quoted); i++ {
		buffer.Scratch = append(buffer.Scratch, quoted[i])
		if quoted[i] == '"' {
			i++
		}
	}
	return buffer.Scratch[start:]
}
