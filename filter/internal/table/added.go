package table

import (
	"bytes"
	"slices"
)

// A rowReader is a reader that can give its rows one at a time.
type rowReader interface {
	reader
	nextOne() (Record, error)
}

// An addition is a reader with one more column, whose cell comes from the lines before the row.
// The cell goes to split at the start of the record, on a line of its own.
type addition struct {
	source rowReader
	column int
	// cell appends the row's cell, or reports that the record is no row.
	cell   func(dst []byte, record Record) (_ []byte, isRow bool)
	joined []byte
}

// add gives the table a last column.
func (t *Table) add(h Heading, source rowReader, cell func([]byte, Record) ([]byte, bool)) {
	h.mark = point
	t.reader = &addition{source: source, column: len(t.Headings), cell: cell}
	t.Headings, t.mayBePlain = append(t.Headings, h), false
}

func (a *addition) next() (Record, error) {
	for {
		record, err := a.source.nextOne()
		if err != nil {
			return record, err
		}
		cell, isRow := a.cell(a.joined[:0], record)
		if isRow {
			a.joined = append(append(cell, '\n'), record.Text...)
			record.Text = a.joined
			return record, nil
		}
	}
}

func (a *addition) split(s *Splitter, record []byte) error {
	cell, row, _ := bytes.Cut(record, []byte("\n"))
	err := a.source.split(s, row)
	s.cells = slices.Insert(s.cells, min(a.column, len(s.cells)), Cell{Column: a.column, Text: cell})
	return err
}
