package table

import (
	"bytes"
	"fmt"
	"strings"

	"ec/internal/glyph"
)

// A Cell is a piece of an input row, which passes through as it came.
type Cell struct {
	Column int    // its index among the table's headings, or -1 if it has no heading
	Text   []byte // with no quotes or escapes
	Quoted bool   // a CSV cell that came in quotes
	Simple bool   // the text is digits, points and ASCII letters
	// Key and JSON are a JSON member's two halves as they were written.
	Key, JSON []byte
}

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

// used returns the number of cells up to the last that is not empty.
func used(cells []Cell) int {
	n := len(cells)
	for n > 0 && len(trimmed(cells[n-1].Text)) == 0 {
		n--
	}
	return n
}

func trim(cell string) string { return strings.TrimFunc(cell, glyph.IsBlank) }

func trimmed(cell []byte) []byte { return bytes.TrimFunc(cell, glyph.IsBlank) }

// A span is how many cells a row may have.
type span struct{ fewest, most int }

// fit holds the cells to a span. Empty ones past it are trailing delimiters, and any others have no column.
func (s *Splitter) fit(width span) error {
	if len(s.cells) >= width.fewest && len(s.cells) <= width.most {
		return nil
	}
	s.cells = s.cells[:max(used(s.cells), min(width.most, len(s.cells)))]
	if len(s.cells) == width.most {
		return nil
	}
	for i := width.most; i < len(s.cells); i++ {
		s.cells[i].Column = -1
	}
	return fmt.Errorf("ragged row: the table has %d columns, and this row %d", width.most, len(s.cells))
}
