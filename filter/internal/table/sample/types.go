package sample

import (
	"bytes"
	"errors"
	"unicode"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
)

// TypeCounts holds how many of a column's first cells are of each type.
type TypeCounts struct{ Real, Complex, Text, Missing int }

// CountTypes waits for the first rows of t, and counts the types in each column. The rows can still be read afterwards.
// isWholeTable says that there are no more rows.
func CountTypes(t *table.Table, m *calc.Machine) (columns []TypeCounts, isWholeTable bool) {
	columns = make([]TypeCounts, len(t.Headings))
	splitter := t.NewSplitter(m)
	var records []table.Record
	for rows, size := 0, 0; rows < MaxRows && size < maxBytes; {
		record, err := t.Next()
		if err != nil {
			t.Unread(records, err)
			return columns, true
		}
		record.Text = bytes.Clone(record.Text)
		records = append(records, record)
		size += len(record.Text) + 1
		for row := range t.Rows(record) {
			// The same rows count, however the input is cut into blocks.
			if record.Err == nil && rows < MaxRows {
				countRow(columns, row, t.Headings, splitter)
				rows++
			}
		}
	}
	t.Unread(records, nil)
	return columns, false
}

func countRow(columns []TypeCounts, row []byte, headings []table.Heading, splitter *table.Splitter) {
	cells, err := splitter.Split(row)
	if err != nil {
		return
	}
	for i := range columns {
		counts := &columns[i]
		cell := table.CellAt(cells, i)
		if cell == nil || quantity.IsMissing(cell.Text) {
			counts.Missing++
			continue
		}
		value, err := splitter.Value(cell)
		first, _ := utf8.DecodeRune(text.Trim(cell.Text))
		switch {
		case errors.Is(err, quantity.ErrAmbiguous):
			counts.Real++
		case err != nil, headings[i].IsSetting:
			counts.Text++
		case value.IsComplex():
			counts.Complex++
		case unicode.IsLetter(first): // R47 may be a part's name
			counts.Text++
		default:
			counts.Real++
		}
	}
}
