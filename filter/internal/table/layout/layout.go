// Package layout finds the header and the first row of data in a sample that is already split into cells.
// It serves the formats that do not mark their header, where titles, settings and units may surround it.
//
// A format fills a [Layout] with rows, and calls [Layout.FindWidth] and then [Layout.FindHeader].
// If it can split the sample in several ways, it keeps the one with the best [Layout.Score].
// [Layout.NewTable] and [Layout.SetReader] then make the table.
package layout

import "slices"

// A Layout is one interpretation of the sample, as rows of cells under a header.
type Layout struct {
	Delimiter    byte // 0 for blanks
	Rows         []Row
	SkippedLines int // the number of lines above Rows
	Width        int // the number of cells that most rows have

	// HasScriptNames says that the header has the script's names, or is certain for another reason.
	HasScriptNames bool
	// IsRepeatedHeader recognises the lines of the preamble and the header, which recur before each segment of a log.
	// It is nil if there is no such preamble.
	IsRepeatedHeader func(line []byte) bool

	// These are indexes in Rows. The first two are -1 if there is no such row.
	namesRow, unitsRow, firstDataRow int
	// settingsEnd is the number of rows up to the last setting or marker above the data. It may be 0.
	settingsEnd int

	timebase *timebase // nil unless the header is an oscilloscope's
}

// New returns a Layout with no rows.
func New(delimiter byte) *Layout { return &Layout{Delimiter: delimiter, namesRow: -1, unitsRow: -1} }

// HasHeader reports whether a row names the columns.
func (l *Layout) HasHeader() bool { return l.namesRow >= 0 }

// Header returns the row that names the columns. There must be one.
func (l *Layout) Header() *Row { return &l.Rows[l.namesRow] }

// RowsAboveData returns the header and all the rows above it.
func (l *Layout) RowsAboveData() []Row { return l.Rows[:l.firstDataRow] }

// DataRows returns the rows below the header. Some may be comments.
func (l *Layout) DataRows() []Row { return l.Rows[l.firstDataRow:] }

// HasData reports whether the sample has a row that a script could run on.
func (l *Layout) HasData() bool {
	return slices.ContainsFunc(l.DataRows(), func(r Row) bool { return r.HasNumber || l.HasScriptNames })
}

// LinesAboveData returns the number of lines before the first row of data.
func (l *Layout) LinesAboveData() int {
	if l.firstDataRow > 0 {
		return l.Rows[l.firstDataRow-1].EndLine
	}
	return l.SkippedLines
}

// CountColumns returns the number of columns of the table.
// Empty headings at the end come from trailing delimiters, and count only if there is data under them.
func (l *Layout) CountColumns() int {
	filled := 0
	for _, r := range l.DataRows() {
		if len(r.Cells) == l.Width {
			filled = max(filled, r.FilledWidth())
		}
	}
	switch {
	case !l.HasHeader():
		return filled
	case l.timebase != nil:
		return l.timebase.dataColumns
	}
	return max(l.Header().FilledWidth(), min(filled, len(l.Header().Cells)))
}
