package layout

import (
	"bytes"
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
)

// FindWidth revises which cells count as numbers, and sets Width from the rows that have numbers.
// If no row has any, it uses all the rows.
func (l *Layout) FindWidth(o *table.Options) {
	l.unmarkNameLikeNumbers(o)
	l.markQualifiedNumbers(o)
	l.unmarkNumbersWithTabs()
	l.findSettings(o)

	// A preamble may be longer than the data. So later rows get more votes,
	// a row that starts with a number gets the most, and lines of a key and a value lose theirs under a wider header.
	votes := map[int]int{}
	sawNumbers, sawOnlyKeyValues := false, true
	for i, r := range l.Rows {
		if i < l.settingsEnd || r.IsComment || sawNumbers && !r.HasNumber || r.IsStep() {
			continue
		}
		width := len(r.Cells)
		if r.HasNumber {
			isUnderHeader := i > 0 && !l.Rows[i-1].HasNumber && l.Rows[i-1].FilledWidth() == width
			if !sawNumbers || sawOnlyKeyValues && isUnderHeader && width > 2 {
				clear(votes)
			}
			sawNumbers = true
			sawOnlyKeyValues = sawOnlyKeyValues && width == 2 && !r.isNumber[0]
		}
		rank := i + 1
		if r.hasNumberAt(0) {
			rank = len(l.Rows)
		}
		votes[width] += rank * rank
		if votes[width] >= votes[l.Width] {
			l.Width = width
		}
	}
}

// unmarkNameLikeNumbers treats the first row with numbers as text if they are all names such as j1,
// the script reads one of them, and no more such numbers follow in their columns.
func (l *Layout) unmarkNameLikeNumbers(o *table.Options) {
	first := slices.IndexFunc(l.Rows, func(r Row) bool { return r.HasNumber })
	if first < 0 || o.NoHeader {
		return
	}
	r := &l.Rows[first]
	isReadByScript := false
	for column := range r.Cells {
		if !r.isNumber[column] {
			continue
		}
		hasAnother := func(later Row) bool { return later.hasNameLikeNumberAt(column) }
		if !r.hasNameLikeNumberAt(column) || slices.ContainsFunc(l.Rows[first+1:], hasAnother) {
			return
		}
		isReadByScript = isReadByScript || slices.Contains(o.PossibleNames, r.cell(column))
	}
	if isReadByScript {
		clear(r.isNumber)
		r.HasNumber = false
	}
}

// unmarkNumbersWithTabs treats a cell of a number, a tab and a word as text, since the tab is the likelier delimiter.
func (l *Layout) unmarkNumbersWithTabs() {
	if l.Delimiter == 0 {
		return
	}
	for i := range l.Rows {
		r := &l.Rows[i]
		for column, cell := range r.Cells {
			r.isNumber[column] = r.isNumber[column] && bytes.IndexByte(text.Trim(cell.Text), '\t') < 0
		}
		r.HasNumber = slices.Contains(r.isNumber, true)
	}
}

// markQualifiedNumbers treats cells such as 100nF 50V and 1.5 A AC as numbers.
// It leaves out the first row, and cells such as 5V rail, which may be headings.
func (l *Layout) markQualifiedNumbers(o *table.Options) {
	for i := 1; i < len(l.Rows); i++ {
		r := &l.Rows[i]
		for column := range r.Cells {
			if r.isNumber[column] {
				continue
			}
			cell := r.cell(column)
			lastWord := cell[strings.LastIndexAny(cell, " /_")+1:]
			endsInRating := strings.ContainsAny(lastWord, "0123456789") || lastWord == "AC" || lastWord == "DC"
			if endsInRating && quantity.IsQualified(o.Machine, []byte(cell)) {
				r.isNumber[column] = true
				r.HasNumber = true
			}
		}
	}
}

// MinWidth returns the fewest cells that a row may have, in a table with the given number of columns.
// Rows may be short if the first and most others are, and no number is in the columns that they lack.
// A log in segments may always leave out a last column of comments.
func (l *Layout) MinWidth(columns int) int {
	if !l.HasHeader() {
		return columns
	}
	hasSegments := l.IsRepeatedHeader != nil
	data := slices.DeleteFunc(slices.Clone(l.DataRows()), func(r Row) bool {
		return !r.HasNumber || r.IsComment || hasSegments && l.IsRepeatedHeader(r.Text)
	})
	usualRows, hasNumberPastWidth := 0, false
	for _, r := range data {
		if len(r.Cells) == l.Width {
			usualRows++
		}
		if len(r.Cells) > l.Width && slices.Contains(r.isNumber[l.Width:], true) {
			hasNumberPastWidth = true
		}
	}
	switch {
	case l.Width < columns && 2*usualRows > len(data) && len(data[0].Cells) == l.Width && !hasNumberPastWidth:
		return l.Width
	case hasSegments && strings.EqualFold(l.Header().cell(columns-1), "comment"):
		return columns - 1
	}
	return columns
}
