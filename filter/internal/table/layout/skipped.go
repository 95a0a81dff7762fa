package layout

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// The lines above a table are skipped. This file guards against skipping rows of data with them.

// firstTableRow returns the index of the header or, if there is none, of the first row of data.
func (l *Layout) firstTableRow() int {
	if l.HasHeader() {
		return l.namesRow
	}
	return l.firstDataRow
}

// startOfBlock returns the first of the rows that lead up to a row with no blank line or comment between them.
func (l *Layout) startOfBlock(row int) int {
	for row > 0 && row < len(l.Rows) {
		above := &l.Rows[row-1]
		if above.EndLine+1 != l.Rows[row].Line || above.hasCommentMarker() {
			break
		}
		row--
	}
	return row
}

// hasCommentMarker tells a comment from a title, which aligned text also marks with IsComment.
func (r *Row) hasCommentMarker() bool {
	return r.IsComment && text.HasAnyPrefix(bytes.TrimLeft(r.Text, "\" \t"), "#", ";", "%")
}

// splitsRemarks reports whether the sample is one column of text, some of whose cells hold the delimiter.
// Its first rows would otherwise pass for titles.
func (l *Layout) splitsRemarks(o *table.Options) bool {
	top := l.firstTableRow()
	if top == len(l.Rows) {
		return false
	}
	titles := l.Rows[l.startOfBlock(top):top]
	isGiven := o.Delimiter != 0 || o.Format == table.Aligned
	if isGiven || l.HasScriptNames || len(titles) == 0 || l.Delimiter != 0 && len(titles[0].Cells) > 1 {
		return false
	}
	data := l.DataRows()
	if slices.ContainsFunc(titles, hasNumber) || slices.ContainsFunc(data, startsWithPosition) {
		return false
	}
	fullRows := countRows(data, func(r Row) bool { return len(r.Cells) == l.Width })
	areMostRowsOther := len(titles)+len(data)-fullRows > fullRows
	line := l.Rows[top].Text
	isProse := l.isProse(&l.Rows[top])
	if !slices.ContainsFunc(data, hasNumber) {
		hasSingleSpaces := l.Delimiter == 0 && !bytes.Contains(line, []byte("  ")) && bytes.IndexByte(line, '\t') < 0
		return areMostRowsOther || isProse || hasSingleSpaces
	}
	return areMostRowsOther && (isProse || !l.HasHeader())
}

// noteSkippedRows gives a notice if some of the lines above the table look like rows of data.
func (l *Layout) noteSkippedRows(t *table.Table, o *table.Options) {
	first, last := -1, -1
	for i := range l.firstTableRow() {
		if !l.looksLikeData(i) {
			continue
		}
		if first < 0 {
			first = i
		}
		last = i
	}
	if first < 0 {
		return
	}
	start := first
	if above := first - 1; above >= l.startOfBlock(first) && !l.Rows[above].HasNumber { // their own header
		start = above
	}
	firstLine := o.Skip + l.Rows[first].Line
	lines := "this line looks like a row, but is"
	if last > first {
		lines = fmt.Sprintf("lines %d to %d look like rows, but are", firstLine, o.Skip+l.Rows[last].EndLine)
	}
	const message = "%s not read: the table starts on line %d; to start it on line %d, use --skip %d"
	tableLine, startLine := o.Skip+l.Rows[l.firstTableRow()].Line, o.Skip+l.Rows[start].Line
	notice := table.Notice(fmt.Sprintf(message, lines, tableLine, startLine, startLine-1))
	t.Unread([]table.Record{{Line: firstLine, Err: notice}}, nil)
}

// looksLikeData reports whether a row above the table is more like data than like a title or a setting.
func (l *Layout) looksLikeData(i int) bool {
	r := &l.Rows[i]
	numbers, filled := r.CountNumbers(), r.FilledWidth()
	dataRow := slices.IndexFunc(l.DataRows(), func(r Row) bool { return r.HasNumber && !r.IsComment })
	switch {
	case l.mayBeFirstRow(i):
		return true
	case r.hasCommentMarker(), r.IsStep(), i < l.settingsEnd && !r.startsWithPosition():
		return false
	case filled == 1 && hasOnlyNumbers(r.cell(0)) && l.Width > 1, l.sharesOtherDelimiter(r):
		return true
	case r.isDataMarker():
		return false
	case !r.HasNumber:
		return l.mayBeRowOfText(i, dataRow >= 0)
	case r.isSetting():
		return false
	case numbers == filled:
		return filled >= min(2, l.CountColumns())
	case dataRow >= 0 && r.hasShapeOf(&l.DataRows()[dataRow]) && (filled > 2 || r.startsWithPosition()):
		return true
	case dataRow >= 0 && l.Width > 2 && r.extends(&l.DataRows()[dataRow]):
		return true
	case numbers < filled-1 || r.hasNumberAt(0):
		return false
	}
	// What is left is a name or a time, and then numbers. A name and one number is usually a setting.
	isLikeNeighbour := i+1 < len(l.Rows) && r.hasShapeOf(&l.Rows[i+1]) || i > 0 && r.hasShapeOf(&l.Rows[i-1])
	return r.startsWithPosition() || numbers > 1 && isLikeNeighbour || l.isUnderSimilarHeader(i)
}

// mayBeFirstRow reports whether the last setting, with the one line above it, could as well start the table.
func (l *Layout) mayBeFirstRow(i int) bool {
	if l.HasHeader() || i+1 != l.firstDataRow || i+1 != l.settingsEnd || i != l.startOfBlock(i)+1 {
		return false
	}
	above, r := &l.Rows[i-1], &l.Rows[i]
	return !above.HasNumber && r.HasNumber && above.FilledWidth() == l.Width && r.FilledWidth() == l.Width
}

// mayBeRowOfText reports whether a row with no number, above the table, could as well be data as a title.
func (l *Layout) mayBeRowOfText(i int, hasNumbers bool) bool {
	top := l.firstTableRow()
	if l.HasScriptNames || len(l.DataRows()) == 0 {
		return false
	}
	start := l.startOfBlock(top)
	if !hasNumbers {
		return i >= start || l.isProse(&l.Rows[top])
	}
	// Lone words may be the heading and the first cells of one column, such as Value, DNP and BC547 above 10k.
	isNotWord := func(r Row) bool { return bytes.ContainsAny(text.Trim(r.Text), " \t,;|:=[") }
	mayBeOneColumn := l.Width == 1 || top-start > 1 && !l.HasHeader() && !l.Rows[top].startsWithPosition()
	return i >= start && mayBeOneColumn && !slices.ContainsFunc(l.Rows[start:top], isNotWord)
}

// isProse reports whether a row is two cells with a space after the delimiter, as a remark would be.
func (l *Layout) isProse(r *Row) bool {
	return l.Width == 2 && len(r.Cells) == 2 && text.HasAnyPrefix(r.Cells[1].Text, " ")
}

// sharesOtherDelimiter reports whether a row and all the data have semicolons or tabs that are not the delimiter.
func (l *Layout) sharesOtherDelimiter(r *Row) bool {
	isShared := func(c byte) bool {
		lacksIt := func(r Row) bool { return !bytes.Contains(text.Trim(r.Text), []byte{c}) }
		return c != l.Delimiter && !lacksIt(*r) && !slices.ContainsFunc(l.DataRows(), lacksIt)
	}
	startsAlike := r.startsWithPosition() == l.Rows[len(l.Rows)-1].startsWithPosition()
	return len(l.DataRows()) > 0 && startsAlike && (isShared(';') || l.Delimiter != 0 && isShared('\t'))
}

// hasOnlyNumbers reports whether text is two or more numbers between any of the usual delimiters.
func hasOnlyNumbers(text string) bool {
	fields := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(" \t,;|\"", c) })
	return len(fields) > 1 && !slices.ContainsFunc(fields, func(field string) bool {
		_, err := strconv.ParseFloat(field, 64)
		return err != nil
	})
}

// hasShapeOf reports whether two rows have numbers in the same columns, and start and end alike.
func (r *Row) hasShapeOf(other *Row) bool {
	isAsWide := r.FilledWidth() == other.FilledWidth()
	return isAsWide && slices.Equal(r.isNumber, other.isNumber) && r.startsWithPosition() == other.startsWithPosition()
}

// extends reports whether a row is like another, but for more cells at its end.
func (r *Row) extends(other *Row) bool {
	width := len(other.Cells)
	return r.FilledWidth() > width && slices.Equal(r.isNumber[:width], other.isNumber)
}

// isUnderSimilarHeader reports whether a row of text above a row has the same first cell as the header.
func (l *Layout) isUnderSimilarHeader(i int) bool {
	return l.HasHeader() && slices.ContainsFunc(l.Rows[l.startOfBlock(i):i], func(r Row) bool {
		return !r.HasNumber && r.cell(0) == l.Header().cell(0)
	})
}
