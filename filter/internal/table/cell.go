package table

import (
	"errors"
	"fmt"

	"ec/filter/internal/text"
	"ec/internal/glyph"
	"ec/output"
)

// A Cell is one piece of a row. It is the writers' own type, so cells pass from input to output with no copy.
type Cell = output.Cell

// MaxCells is the most cells that a row may have.
const MaxCells = 100_000

// ErrTooManyCells is the error of a row with more than [MaxCells].
var ErrTooManyCells = errors.New("the row has more than the limit of 100,000 cells")

// CellAt returns the row's cell in a column, or nil.
func CellAt(cells []Cell, column int) *Cell {
	if uint(column) < uint(len(cells)) && cells[column].Column == column {
		return &cells[column]
	}
	for i := range cells {
		if cells[i].Column == column {
			return &cells[i]
		}
	}
	return nil
}

// FilledWidth returns the number of cells up to the last that is not empty.
func FilledWidth(cells []Cell) int {
	width := len(cells)
	for width > 0 && len(text.Trim(cells[width-1].Text)) == 0 {
		width--
	}
	return width
}

// IsSimpleByte reports whether c is a digit, a point or an ASCII letter. A cell of such bytes
// needs no quotes, no guard against spreadsheet formulas and no change of decimal mark.
func IsSimpleByte(c byte) bool { return simpleBytes[c] }

var simpleBytes = func() (set [256]bool) {
	for c := range set {
		set[c] = c >= '0' && c <= '9' || c == '.' || c|0x20 >= 'a' && c|0x20 <= 'z'
	}
	return set
}()

// A CellBuffer receives the cells of one record. Its memory is reused for the next.
type CellBuffer struct {
	Cells []Cell
	// Scratch holds the text of cells that are not slices of the record, such as those with escapes.
	Scratch []byte
}

// Reset empties the buffer.
func (b *CellBuffer) Reset() { b.Cells, b.Scratch = b.Cells[:0], b.Scratch[:0] }

// Add appends a cell in the next column.
func (b *CellBuffer) Add(cell []byte) {
	b.Cells = append(b.Cells, Cell{Column: len(b.Cells), Text: cell})
}

// AddUnsplit appends text that could not be split, as a cell with no column.
func (b *CellBuffer) AddUnsplit(rest []byte) {
	b.Cells = append(b.Cells, Cell{Column: -1, Text: rest})
}

// AddScratch appends a cell whose text is Scratch from start to its end.
func (b *CellBuffer) AddScratch(start int) {
	end := len(b.Scratch)
	b.Add(b.Scratch[start:end:end])
}

// AddComplex appends one cell for a number whose two parts were written separately. It keeps their digits.
func (b *CellBuffer) AddComplex(re, im []byte) {
	start := len(b.Scratch)
	b.Scratch = append(b.Scratch, re...)
	if sign := glyph.At(im, 0); sign != '-' && sign != '+' {
		b.Scratch = append(b.Scratch, '+')
	}
	b.Scratch = append(b.Scratch, im...)
	b.Scratch = append(b.Scratch, 'j')
	b.AddScratch(start)
}

// FitWidth returns an error unless there are from minWidth to maxWidth cells.
// Past maxWidth it drops empty cells at the end, which come from trailing delimiters, and gives any others no column.
func (b *CellBuffer) FitWidth(minWidth, maxWidth int) error {
	if len(b.Cells) >= minWidth && len(b.Cells) <= maxWidth {
		return nil
	}
	b.Cells = b.Cells[:max(FilledWidth(b.Cells), min(maxWidth, len(b.Cells)))]
	if len(b.Cells) == maxWidth {
		return nil
	}
	for i := maxWidth; i < len(b.Cells); i++ {
		b.Cells[i].Column = -1
	}
	return fmt.Errorf("ragged row: the table has %d columns, and this row %d", maxWidth, len(b.Cells))
}
