// Package aligned reads tables whose cells are separated by blanks, as gnuplot, Xyce and many programs print them.
// [FindLayout] finds which blanks separate the cells, and the header. [Open] then returns the table.
package aligned

import (
	"bytes"
	"cmp"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// Open returns the table with the given layout, and reads up to its first row of data.
func Open(input *text.Reader, l Layout, o *table.Options) *table.Table {
	t := l.NewTable(table.Aligned, o)
	r := &reader{input: input, spacing: l.spacing, width: len(t.Headings)}
	if t.HasHeader {
		r.headings = positionsOf(l.Header().Text, l.Header().Cells)
		r.imaginaryColumns = renameWrdataColumns(t)
	}
	input.SkipLines(l.LinesAboveData())
	t.IsRow = isRow
	l.SetReader(t, r, o)
	return t
}

// A reader is the table.Reader of aligned text.
type reader struct {
	input    *text.Reader
	spacing  spacing
	width    int // of a row as it is written, in cells
	headings []position
	// imaginaryColumns hold the imaginary parts of the columns before them.
	imaginaryColumns []int
}

func isRow(line []byte) bool {
	_, isComment := cutCommentMarker(line)
	return !isComment && !IsBlankOrRule(line) && !bytes.HasPrefix(line, []byte("End of Xyce"))
}

func (r *reader) Next() (table.Record, error) {
	if block, ok := table.ReadBlock(r.input); ok {
		return block, nil
	}
	return r.NextRow()
}

func (r *reader) NextRow() (table.Record, error) {
	for {
		record, err := table.ReadLine(r.input)
		if err != nil || record.Err != nil || isRow(record.Text) {
			return record, err
		}
	}
}

func (r *reader) Split(buffer *table.CellBuffer, row []byte) error {
	err := splitCells(buffer, row, r.spacing)
	if len(buffer.Cells) < r.width {
		if cells := alignWithHeadings(r.headings, row, buffer.Cells); cells != nil {
			buffer.Cells = cells
		}
	}
	err = cmp.Or(err, buffer.FitWidth(r.width, r.width))
	if err != nil {
		return err
	}
	for _, column := range r.imaginaryColumns {
		buffer.AddComplex(buffer.Cells[column-1].Text, buffer.Cells[column].Text)
	}
	return nil
}
