package output

import (
	"bytes"
	"strings"

	"ec/internal/glyph"
	"ec/output/internal/display"
)

// An Aligner pads the cells of Markdown tables so that their bars line up, and sets columns of numbers
// to the right. It holds back the first 20,000 rows or 4 MiB of a table; past those, a column widens when it must.
type Aligner struct {
	partial []byte // of a line
	held    []byte
	columns []alignedColumn
	rows    int  // of the table so far
	flowing bool // they are no longer held
	inProse bool // other text came last
}

type alignedColumn struct {
	width          int
	numbers, words int
}

const (
	mostHeld     = 4 << 20
	mostHeldRows = 20_000
	// A longer cell sticks out, so that it does not pad every other row.
	widestColumn = 120
	ruleRow      = 1
)

// Append takes more of the output, and appends what of it is ready.
func (a *Aligner) Append(dst, text []byte) []byte {
	for line := range bytes.Lines(text) {
		a.partial = append(a.partial, line...)
		if line[len(line)-1] == '\n' {
			dst, a.partial = a.appendLine(dst, a.partial), a.partial[:0]
		}
	}
	return dst
}

// Finish appends all that is held.
func (a *Aligner) Finish(dst []byte) []byte {
	dst = append(a.release(dst), a.partial...)
	*a = Aligner{}
	return dst
}

func (a *Aligner) appendLine(dst, line []byte) []byte {
	isRow := bytes.HasPrefix(line, []byte("| ")) && bytes.HasSuffix(line, []byte(" |\n"))
	switch { // an empty line parts a table from other text
	case isRow && a.inProse:
		dst = append(dst, '\n')
	case !isRow && a.rows > 0:
		dst = append(a.release(dst), '\n')
		a.columns, a.rows, a.flowing = nil, 0, false
	}
	a.inProse = !isRow
	if !isRow {
		return append(dst, line...)
	}
	a.measure(line)
	if a.flowing {
		return a.appendPadded(dst, line)
	}
	a.held = append(a.held, line...)
	if len(a.held) > mostHeld || a.rows > mostHeldRows {
		return a.release(dst)
	}
	return dst
}

// cellsIn splits a row. A bar in a cell has a backslash before it, not a space.
func cellsIn(row []byte) [][]byte {
	cells := bytes.Split(row[1:len(row)-1], []byte(" |"))
	for i := range cells {
		cells[i] = bytes.TrimPrefix(cells[i], []byte(" "))
	}
	return cells[:len(cells)-1]
}

func (a *Aligner) measure(row []byte) {
	for i, cell := range cellsIn(row) {
		if i == len(a.columns) {
			a.columns = append(a.columns, alignedColumn{})
		}
		c := &a.columns[i]
		if width := glyph.Width(string(cell)); width <= widestColumn {
			c.width = max(c.width, width)
		}
		digits := bytes.TrimLeftFunc(cell, func(r rune) bool { return strings.ContainsRune("+.j", r) || glyph.IsMinus(r) || glyph.IsCurrency(r) })
		switch {
		case a.rows <= ruleRow, a.flowing, len(cell) == 0:
		case glyph.IsDigit(glyph.At(digits, 0)):
			c.numbers++
		default:
			c.words++
		}
	}
	a.rows++
}

func (a *Aligner) release(dst []byte) []byte {
	row := 0
	for line := range bytes.Lines(a.held) {
		if row == ruleRow {
			dst = a.appendRule(dst, len(cellsIn(line)))
		} else {
			dst = a.appendPadded(dst, line)
		}
		row++
	}
	a.held, a.flowing = nil, true
	return dst
}

func (c *alignedColumn) isRight() bool { return c.numbers > c.words }

func (a *Aligner) appendRule(dst []byte, count int) []byte {
	dst = append(dst, '|')
	for _, c := range a.columns[:count] {
		end := "- |"
		if c.isRight() {
			end = ": |"
		}
		dst = append(dst, " "+strings.Repeat("-", max(c.width-1, 1))+end...)
	}
	return append(dst, '\n')
}

func (a *Aligner) appendPadded(dst, row []byte) []byte {
	dst = append(dst, '|')
	for i, cell := range cellsIn(row) {
		before, after := "", display.Spaces(a.columns[i].width-glyph.Width(string(cell)))
		if a.columns[i].isRight() {
			before, after = after, before
		}
		dst = append(dst, " "+before+string(cell)+after+" |"...)
	}
	return append(dst, '\n')
}
