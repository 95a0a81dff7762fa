package layout

import (
	"bytes"
	"slices"

	"ec/filter/internal/table"
	"ec/filter/internal/table/times"
)

// FindHeader finds the rows of the header, and the first row of data.
func (l *Layout) FindHeader(o *table.Options) {
	firstNumeric, hasTextColumns := l.FirstNumericRow()
	if len(l.Rows) > 0 && !o.NoHeader {
		if l.findTimebase() {
			return
		}
		l.findNames(firstNumeric, hasTextColumns, o)
	}
	if l.isHeaderASetting() {
		l.namesRow = -1
	}
	l.findFirstDataRow(firstNumeric, o)
	if l.splitsRemarks(o) {
		l.firstDataRow = l.startOfBlock(l.firstTableRow())
		l.Width, l.namesRow, l.unitsRow = 1, -1, -1
		if !o.NoHeader {
			l.namesRow = l.firstDataRow
			l.firstDataRow++
		}
	}
}

// findFirstDataRow passes over the titles and settings of a table with no header, or over the rest of a header.
func (l *Layout) findFirstDataRow(firstNumeric int, o *table.Options) {
	l.firstDataRow = l.namesRow + 1
	switch {
	case !l.HasHeader() && !o.HasSkip:
		l.firstDataRow = l.settingsEnd
		for l.firstDataRow < firstNumeric && l.isTitle(l.firstDataRow, o) {
			l.firstDataRow++
		}
	case l.HasHeader() && firstNumeric < len(l.Rows):
		l.findSubheader(firstNumeric)
		if l.firstDataRow+1 == l.settingsEnd && l.Rows[l.firstDataRow].isDataMarker() {
			l.firstDataRow++
		}
	}
}

// FirstNumericRow returns the first row that has numbers in all the columns where the later rows mostly do,
// or len(l.Rows). hasTextColumns says that the row has text in other columns.
func (l *Layout) FirstNumericRow() (index int, hasTextColumns bool) {
	mayBeData := func(r Row) bool { return !r.IsComment && len(r.Cells) == l.Width && r.HasNumber }
	data := slices.DeleteFunc(slices.Clone(l.Rows[l.settingsEnd:]), func(r Row) bool { return !mayBeData(r) })
	columns := mostlyNumericColumns(data[len(data)/2:], l.Width)
	for i, r := range l.Rows {
		lacksNumber := func(column int) bool { return !r.isNumber[column] }
		if i >= l.settingsEnd && mayBeData(r) && !slices.ContainsFunc(columns, lacksNumber) {
			return i, len(columns) < r.FilledWidth()
		}
	}
	return len(l.Rows), true
}

func mostlyNumericColumns(rows []Row, width int) (columns []int) {
	for column := range width {
		count := 0
		for i := range rows {
			if rows[i].isNumber[column] {
				count++
			}
		}
		if 2*count > len(rows) {
			columns = append(columns, column)
		}
	}
	return columns
}

// findTimebase looks for an oscilloscope's header above the data, and reports whether there is one.
func (l *Layout) findTimebase() bool {
	if l.Delimiter == 0 {
		return false
	}
	for i := 0; i+1 < len(l.Rows) && !l.Rows[i].isNumber[0]; i++ {
		l.timebase = parseTimebase(l.Rows[i:])
		if l.timebase == nil {
			continue
		}
		l.HasScriptNames = true
		l.namesRow, l.firstDataRow = i, i+1
		if l.timebase.hasUnitsRow {
			l.unitsRow, l.firstDataRow = i+1, i+2
		}
		return true
	}
	return false
}

// findNames sets namesRow and HasScriptNames.
func (l *Layout) findNames(firstNumeric int, hasTextColumns bool, o *table.Options) {
	if o.HasSkip { // only the first row can be the header
		l.HasScriptNames = len(o.Names) > 0 && o.FindsNamesIn(l.Rows[0].headings())
		if l.HasScriptNames || firstNumeric > 0 {
			l.namesRow = 0
		}
		return
	}
	l.namesRow = l.rowWithScriptNames(firstNumeric, o)
	l.HasScriptNames = l.namesRow >= 0
	if l.namesRow < 0 {
		l.namesRow = l.rowAboveUnits(firstNumeric)
	}
	if l.namesRow < 0 {
		l.namesRow = l.textRowAboveData(firstNumeric, hasTextColumns || l.startsWithPartCode(firstNumeric, o), o)
	}
}

// rowWithScriptNames returns the row that has all the script's names, or -1.
// Of several it returns the last that is all text above the data, since a preamble may use the same words.
func (l *Layout) rowWithScriptNames(firstNumeric int, o *table.Options) int {
	if len(o.Names) == 0 {
		return -1
	}
	found := -1
	for i := range l.Rows {
		if i > firstNumeric && found >= 0 && !l.Rows[found].HasNumber {
			break
		}
		r := &l.Rows[i]
		isBetter := found < 0 || r.isBetterHeaderThan(&l.Rows[found])
		// With no numbers to show where the data starts, a later row that is no wider is data.
		if found >= 0 && firstNumeric == len(l.Rows) && !l.Rows[found].IsComment {
			isBetter = isBetter && r.FilledWidth() > l.Rows[found].FilledWidth()
		}
		if isBetter && !r.IsStep() && o.FindsNamesIn(r.headings()) {
			found = i
		}
	}
	return found
}

func (r *Row) isBetterHeaderThan(earlier *Row) bool {
	if r.HasNumber {
		return false
	}
	return earlier.IsComment || !r.IsComment && r.FilledWidth() >= earlier.FilledWidth()
}

// textRowAboveData returns the row of text that heads the data, or -1. A comment serves if there is no other.
func (l *Layout) textRowAboveData(firstNumeric int, hasTextColumns bool, o *table.Options) int {
	hasNumericRow := firstNumeric < len(l.Rows)
	minWidth := 1
	if hasNumericRow {
		minWidth = min(l.Rows[firstNumeric].FilledWidth(), 2)
	} else if l.Width > 1 {
		minWidth = 2
	}
	// Where the data has text columns, a row of text may be data with a value missing.
	// So the header is the top row of a run of text rows. The same holds for names above units.
	extendsRun := func(r, top *Row) bool {
		// In a wide table, a short row between the two does not end the run.
		isOverShortRows := hasTextColumns && l.Width > 2 && !r.isSetting() && l.hasOnlyTextBetween(r, top)
		isAdjacent := r.EndLine+1 == top.Line || !hasNumericRow || isOverShortRows
		isNarrower := r.FilledWidth() < top.FilledWidth() && (hasNumericRow || r.FilledWidth() < l.Width)
		if !isAdjacent || isNarrower {
			return false
		}
		return hasTextColumns || top.isAllUnits() && !r.isAllUnits() && l.Width > 1
	}
	found, comment := -1, -1
	for i := firstNumeric - 1; i >= 0; i-- {
		switch r := &l.Rows[i]; {
		case i < l.settingsEnd && found >= l.settingsEnd, hasNumericRow && l.isNarrowTitle(i, firstNumeric):
			continue
		case r.HasNumber, r.FilledWidth() < minWidth, r.isAllPlaceholders(), r.IsStep(), l.continuesTimes(i, o):
			continue
		case r.IsComment:
			if i == firstNumeric-1 && len(r.Cells) == l.Width && l.Width > 1 {
				comment = i
			}
		case found < 0, extendsRun(r, &l.Rows[found]):
			found = i
		}
	}
	if found < 0 {
		return comment
	}
	return found
}

// continuesTimes reports whether a row has a time in a column where the row above or below has one, so it is data.
func (l *Layout) continuesTimes(i int, o *table.Options) bool {
	for column := range l.Rows[i].Cells {
		hasTime := func(row int) bool {
			return row >= 0 && row < len(l.Rows) && times.IsTime([]byte(l.Rows[row].cell(column)))
		}
		if !o.NoTimes && hasTime(i) && (hasTime(i+1) || hasTime(i-1)) {
			return true
		}
	}
	return false
}

// hasOnlyTextBetween reports whether each line between two rows is a row with no number.
func (l *Layout) hasOnlyTextBetween(upper, lower *Row) bool {
	isTextBetween := func(r Row) bool {
		return r.Line > upper.Line && r.Line < lower.Line && !r.HasNumber && !r.IsComment
	}
	const maxGap = 5
	gap := lower.Line - upper.EndLine - 1
	return gap <= maxGap && countRows(l.Rows, isTextBetween) == gap
}

// isNarrowTitle reports whether a row has too few cells to head the data, and a blank line parts it from the next.
func (l *Layout) isNarrowTitle(i, firstNumeric int) bool {
	r := &l.Rows[i]
	return len(r.Cells) < l.Rows[firstNumeric].FilledWidth() && r.EndLine+1 < l.Rows[i+1].Line
}

// startsWithPartCode reports whether the row above the first numbers has a code such as R47 over a value such as 4k7.
// Such a code counts as text, since it may be a heading. But in that place, and under other text, it is data.
func (l *Layout) startsWithPartCode(firstNumeric int, o *table.Options) bool {
	if firstNumeric == 0 || firstNumeric == len(l.Rows) || l.Rows[firstNumeric-1].HasNumber {
		return false
	}
	above, below := l.Rows[firstNumeric-1].Cells, l.Rows[firstNumeric].Cells
	for i := range min(len(above), len(below)) {
		_, err := o.Machine.ReadCell(above[i].Text, nil)
		if err == nil && bytes.ContainsAny(below[i].Text, "RLpnumkKMΩ") {
			return true
		}
	}
	return false
}

// isTitle reports whether a row at the top of a table with no header is a title, and not data with a bad cell.
func (l *Layout) isTitle(i int, o *table.Options) bool {
	r := &l.Rows[i]
	switch {
	case r.IsComment:
		return true
	case r.HasNumber, r.isAllPlaceholders(), o.NoHeader && l.Width == 1, l.continuesTimes(i, o):
		return false
	}
	return r.FilledWidth() < max(l.Width, 2)
}
