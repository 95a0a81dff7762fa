package layout

import (
	"slices"

	"ec/filter/internal/table"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/spice"
)

// Wait returns how long it is worth waiting for a larger sample than the one that gave this layout.
func (l *Layout) Wait(o *table.Options) sample.Wait {
	return sample.ChooseWait(l.HasData(), l.headings(o), o)
}

// NewTable returns the table that the layout describes. It has no reader until [Layout.SetReader].
func (l *Layout) NewTable(format table.Format, o *table.Options) *table.Table {
	t := &table.Table{Format: format, Headings: l.headings(o), HasHeader: l.HasHeader(), Delimiter: l.Delimiter}
	var data [][]table.Cell
	for _, r := range l.DataRows() {
		data = append(data, r.Cells)
	}
	sample.SetDecimalMarks(t, data, o)
	if !l.HasHeader() {
		return t
	}
	t.HeaderLine = o.Skip + l.Header().Line
	spice.SetAxis(t)
	for _, r := range l.Rows[l.namesRow+1 : l.firstDataRow] {
		if !r.isDataMarker() {
			t.Subheader = append(t.Subheader, r.Cells[:min(len(r.Cells), len(t.Headings))])
		}
	}
	return t
}

// SetReader makes t read its rows from source. It adds a column for an oscilloscope's times or a simulation's steps,
// and a notice if rows of data seem to be skipped.
func (l *Layout) SetReader(t *table.Table, source RowReader, o *table.Options) {
	t.Reader = source
	if l.timebase != nil {
		addTimeColumn(t, source, l.timebase)
	} else if l.HasHeader() && slices.ContainsFunc(l.DataRows(), func(r Row) bool { return r.IsStep() }) {
		addStepColumn(t, source)
	}
	l.noteSkippedRows(t, o)
}
