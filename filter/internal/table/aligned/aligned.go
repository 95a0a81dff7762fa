// Package aligned reads tables whose cells are separated by blanks, as gnuplot, Xyce and many programs print them.
// [FindLayout] finds which blanks separate the cells, and the header. [Open] then returns the table.
package aligned

import (
	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// Open returns the table with the given layout, and reads up to its first row of data.
func Open(input *text.Reader, l Layout, o *table.Options) *table.Table {
	t := l.NewTable(table.Aligned, o)
	r := newReader(input, l, len(t.Headings))
	if t.HasHeader {
		r.imaginaryColumns = renameWrdataColumns(t, l.DataRows(), o)
	}
	input.SkipLines(l.LinesAboveData())
	t.IsRow = r.isRow
	l.SetReader(t, r, o)
	return t
}
