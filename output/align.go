package output

import (
	"bytes"
	"strings"

	"ec/internal/glyph"
	"ec/output/internal/display"
)

// An Aligner pads the cells of Markdown tables so that their bars line up, and right-aligns columns of numbers.
// It buffers the first 20,000 rows or 4 MiB of a table. After those, a column widens when a cell needs more room.
type Aligner struct {
	partialLine []byte
	buffer      []byte // rows that are measured but not yet written
	columns     []alignedColumn
	rows        int  // in the current table so far
	isStreaming bool // the buffer has been flushed, and further rows are written at once
	isAfterText bool // the last line was not a row
}

type alignedColumn struct {
	width                  int
	numberCells, textCells int
}

func (c *alignedColumn) isRightAligned() bool { return c.numberCells > c.textCells }

const (
	maxBufferedBytes = 4 << 20
	maxBufferedRows  = 20_000
	// A cell that is wider than maxColumnWidth sticks out, so that it does not pad every other row.
	maxColumnWidth = 120
	// delimiterRow is the index of the row of dashes under the header.
	delimiterRow = 1
)

// Append takes the next piece of the output, and appends the lines that are ready.
func (a *Aligner) Append(dst, text []byte) []byte {
	for line := range bytes.Lines(text) {
		a.partialLine = append(a.partialLine, line...)
		if line[len(line)-1] == '\n' {
			dst = a.appendLine(dst, a.partialLine)
			a.partialLine = a.partialLine[:0]
		}
	}
	return dst
}

// Finish appends all that is buffered, and resets the Aligner.
func (a *Aligner) Finish(dst []byte) []byte {
	dst = append(a.flush(dst), a.partialLine...)
	*a = Aligner{}
	return dst
}

// appendLine takes a whole line. It puts an empty line between a table and other text.
func (a *Aligner) appendLine(dst, line []byte) []byte {
	isRow := bytes.HasPrefix(line, []byte("| ")) && bytes.HasSuffix(line, []byte(" |\n"))
	switch {
	case isRow && a.isAfterText:
		dst = append(dst, '\n')
	case !isRow && a.rows > 0:
		dst = append(a.flush(dst), '\n')
		a.columns, a.rows, a.isStreaming = nil, 0, false
	}
	a.isAfterText = !isRow
	if !isRow {
		return append(dst, line...)
	}
	a.measure(line)
	if a.isStreaming {
		return a.appendPadded(dst, line)
	}
	a.buffer = append(a.buffer, line...)
	if len(a.buffer) > maxBufferedBytes || a.rows > maxBufferedRows {
		return a.flush(dst)
	}
	return dst
}

// splitRow returns the cells of a row. A bar inside a cell has a backslash before it, not a space.
func splitRow(row []byte) [][]byte {
	cells := bytes.Split(row[1:len(row)-1], []byte(" |"))
	for i := range cells {
		cells[i] = bytes.TrimPrefix(cells[i], []byte(" "))
	}
	return cells[:len(cells)-1]
}

// measure widens the columns for a row. Only the buffered rows of the table's body decide a column's alignment.
func (a *Aligner) measure(row []byte) {
	for i, cell := range splitRow(row) {
		if i == len(a.columns) {
			a.columns = append(a.columns, alignedColumn{})
		}
		c := &a.columns[i]
		if width := glyph.Width(string(cell)); width <= maxColumnWidth {
			c.width = max(c.width, width)
		}
		switch {
		case a.rows <= delimiterRow, a.isStreaming, len(cell) == 0:
		case startsWithNumber(cell):
			c.numberCells++
		default:
			c.textCells++
		}
	}
	a.rows++
}

func startsWithNumber(cell []byte) bool {
	digits := bytes.TrimLeftFunc(cell, func(r rune) bool {
		return strings.ContainsRune("+.j", r) || glyph.IsMinus(r) || glyph.IsCurrency(r)
	})
	return glyph.IsDigit(glyph.At(digits, 0))
}

// flush appends the buffered rows.
func (a *Aligner) flush(dst []byte) []byte {
	row := 0
	for line := range bytes.Lines(a.buffer) {
		if row == delimiterRow {
			dst = a.appendDelimiterRow(dst, len(splitRow(line)))
		} else {
			dst = a.appendPadded(dst, line)
		}
		row++
	}
	a.buffer = nil
	a.isStreaming = true
	return dst
}

func (a *Aligner) appendDelimiterRow(dst []byte, columns int) []byte {
	dst = append(dst, '|')
	for _, c := range a.columns[:columns] {
		end := "- |"
		if c.isRightAligned() {
			end = ": |"
		}
		dst = append(dst, " "+strings.Repeat("-", max(c.width-1, 1))+end...)
	}
	return append(dst, '\n')
}

func (a *Aligner) appendPadded(dst, row []byte) []byte {
	dst = append(dst, '|')
	for i, cell := range splitRow(row) {
		before, after := "", display.Spaces(a.columns[i].width-glyph.Width(string(cell)))
		if a.columns[i].isRightAligned() {
			before, after = after, before
		}
		dst = append(dst, " "+before+string(cell)+after+" |"...)
	}
	return append(dst, '\n')
}
