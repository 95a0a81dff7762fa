package table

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
