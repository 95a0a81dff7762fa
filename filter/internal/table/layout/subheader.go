package layout

import (
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// A header may have several rows: names, more names, units, and remarks such as a logger's Smp and Avg.

// findSubheader finds the units and remarks under the names. The data starts at firstNumeric or before it.
func (l *Layout) findSubheader(firstNumeric int) {
	const maxRowsBetween = 2 // the names and the units
	data := &l.Rows[firstNumeric]
	underNames := l.namesRow + 1
	for i := underNames; i < len(l.Rows) && i <= underNames+maxRowsBetween; i++ {
		r := &l.Rows[i]
		// Under a column of names, an A with no reading beside it is a name too.
		mayBeName := !data.startsWithPosition() && unitsIn(r.cell(0)) == r.cell(0) && r.unitsEvidence(data).units == 0
		if i == underNames && r.isAllUnits() && !mayBeName || i < firstNumeric && r.givesUnitsOf(data) {
			l.unitsRow, l.firstDataRow = i, i+1
			if l.firstDataRow < firstNumeric && l.Rows[l.firstDataRow].isRemarksOn(data) {
				l.firstDataRow++
			}
			return
		}
		if !r.isAllWords() || len(r.Cells) < data.FilledWidth() {
			return
		}
	}
}

// isRemarksOn reports whether the row is words about the columns, with none where data has its time or name.
func (r *Row) isRemarksOn(data *Row) bool {
	return r.isAllWords() && r.cell(0) == "" && data.cell(0) != ""
}

// rowAboveUnits returns the row of names, if a row of units is between it and the data; or else -1.
func (l *Layout) rowAboveUnits(firstNumeric int) int {
	if firstNumeric == len(l.Rows) || l.Width < 2 {
		return -1
	}
	data := &l.Rows[firstNumeric]
	for i := firstNumeric - 1; i > 0; i-- {
		r := &l.Rows[i]
		if r.givesUnitsOf(data) {
			if l.isClearlyUnitsRow(i, data) && l.mayNameUnitsRow(i-1) {
				return i - 1
			}
			break
		}
		if len(r.Cells) != l.Width || r.isAllWords() && !r.isRemarksOn(data) {
			break
		}
	}
	return -1
}

// isClearlyUnitsRow reports whether a row that could give the units of data is not the row of names instead.
func (l *Layout) isClearlyUnitsRow(i int, data *Row) bool {
	r := &l.Rows[i]
	switch {
	case slices.ContainsFunc(r.Cells, isCommonName):
		return false
	case r.isAllUnits():
		return true
	case l.Rows[i-1].FilledWidth() > l.Width:
		return false
	}
	e := r.unitsEvidence(data)
	return e.hasUnmistakable || e.units >= 2 && 2*e.units >= r.FilledWidth() // a lone V or A may be a name
}

// mayNameUnitsRow reports whether a row can be the names that go with the units in the next row.
func (l *Layout) mayNameUnitsRow(i int) bool {
	names, units := &l.Rows[i], &l.Rows[i+1]
	isAdjacent := names.EndLine+1 == units.Line
	isWideEnough := names.FilledWidth() >= max(units.FilledWidth(), 2)
	if names.IsComment || names.isAllUnits() || !isAdjacent || !isWideEnough {
		return false
	}
	return !names.HasNumber || i == 0 && names.isChannelNumbers()
}

// isCommonName reports whether a cell shows that its row is names, though others may be units, as in Time,mV.
func isCommonName(cell table.Cell) bool {
	names := []string{"t", "x", "n", "id", "time", "date", "index", "sample", "name", "freq", "frequency", "max", "out"}
	return slices.Contains(names, strings.ToLower(string(text.Trim(cell.Text))))
}

// isChannelNumbers reports whether the row is a name and then the numbers of channels, as in x-axis,1,2.
func (r *Row) isChannelNumbers() bool {
	for column := range r.Cells {
		if r.isNumber[column] && (column == 0 || len(r.cell(column)) > 1) {
			return false
		}
	}
	return true
}
