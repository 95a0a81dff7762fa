package layout

import (
	"bytes"
	"slices"

	"ec/filter/internal/table"
	"ec/filter/internal/table/spice"
)

// Score says how plausible the layout is. It favours a header with the script's names, then a simulator's header,
// then rows of one width and cells that are numbers.
func (l *Layout) Score() float64 {
	var rows, regularRows, numericShares float64
	for _, r := range l.DataRows() {
		if r.IsStep() {
			continue
		}
		rows++
		if len(r.Cells) == l.Width && l.Width > 1 {
			regularRows++
			numericShares += float64(r.CountNumbers()) / float64(max(r.FilledWidth(), 1))
		}
	}
	score := (regularRows + numericShares) / max(rows, 1)
	switch {
	case !l.HasHeader() || l.CountColumns() <= 1:
	case l.startOfBlock(l.namesRow+1) > l.namesRow: // above a blank line, it may be a title
		score += 0.1
	default:
		score += 0.5
	}
	if l.HasScriptNames {
		score += 4
	}
	if l.HasHeader() && spice.IsHeader(l.Header().headings()) {
		score += 2
	}
	return score
}

// IsRegular reports whether the rows have several cells, and at least two in three have the same number.
func (l *Layout) IsRegular() bool {
	rows := l.DataRows()
	regularRows := countRows(rows, func(r Row) bool { return len(r.Cells) == l.Width })
	return l.Width > 1 && regularRows > 0 && 3*regularRows >= 2*len(rows)
}

// ReadsMoreThan reports whether the layout makes regular rows of lines that another takes for titles or a header.
// The scores do not show that, since each is of the layout's own rows.
func (l *Layout) ReadsMoreThan(other *Layout) bool {
	rows, otherRows := len(l.DataRows()), len(other.DataRows())
	if !l.IsRegular() || other.HasScriptNames && !l.HasScriptNames || rows <= otherRows {
		return false
	}
	return l.CountNumbers() >= other.CountNumbers() || l.HasHeader() && rows >= 2*otherRows && other.Score() < 2
}

// OnlyPads reports whether the layout's own delimiter follows another in most rows, as in "0.004,   1.52".
func (l *Layout) OnlyPads(delimiter byte) bool {
	endsInDelimiter := func(cell table.Cell) bool { return bytes.HasSuffix(cell.Text, []byte{delimiter}) }
	isPadded := func(r Row) bool {
		return len(r.Cells) > 1 && slices.ContainsFunc(r.Cells[:len(r.Cells)-1], endsInDelimiter)
	}
	return 2*countRows(l.DataRows(), isPadded) > len(l.DataRows())
}

// CountNumbers returns how many cells of the data are numbers.
func (l *Layout) CountNumbers() (count int) {
	for _, r := range l.DataRows() {
		count += r.CountNumbers()
	}
	return count
}

// HasNamedColumns reports whether there is a header, and both it and the rows have several cells.
func (l *Layout) HasNamedColumns() bool { return l.HasHeader() && l.Width > 1 && l.CountColumns() > 1 }
