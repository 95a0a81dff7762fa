package layout

import "ec/filter/internal/table/spice"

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
			numericShares += float64(r.countNumbers()) / float64(max(r.FilledWidth(), 1))
		}
	}
	score := (regularRows + numericShares) / max(rows, 1)
	if l.HasHeader() && l.CountColumns() > 1 {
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

// CountNumbers returns how many cells of the data are numbers.
func (l *Layout) CountNumbers() (count int) {
	for _, r := range l.DataRows() {
		count += r.countNumbers()
	}
	return count
}

// HasNamedColumns reports whether there is a header, and both it and the rows have several cells.
func (l *Layout) HasNamedColumns() bool { return l.HasHeader() && l.Width > 1 && l.CountColumns() > 1 }
