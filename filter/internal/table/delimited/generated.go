package delimited

import "ec/filter/internal/table"

// NewGenerated returns a table whose rows a program generates, with commas between their cells.
func NewGenerated(headings []string, next func() (table.Record, error)) *table.Table {
	t := &table.Table{Format: table.CSV, HasHeader: true, Delimiter: ',', Reader: generator(next)}
	for _, heading := range headings {
		t.Headings = append(t.Headings, table.ParseHeading(heading))
	}
	return t
}

type generator func() (table.Record, error)

func (g generator) Next() (table.Record, error) { return g() }

func (generator) Split(buffer *table.CellBuffer, row []byte) error { return SplitCSV(buffer, row) }

// SplitCSV replaces the buffer's cells with those of a row that has commas between them.
func SplitCSV(buffer *table.CellBuffer, row []byte) error {
	return splitCells(buffer, row, ',', false)
}
