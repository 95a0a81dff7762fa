package aligned

import (
	"bytes"

	"ec/filter/internal/table"
	"ec/filter/internal/table/layout"
	"ec/filter/internal/table/sample"
)

// A Layout is a layout of the sample, with the spacing that gave its cells.
type Layout struct {
	*layout.Layout
	spacing spacing
}

// FindLayout tries each spacing on a sample, and returns the best. It favours one that gives each column a heading.
func FindLayout(head []byte, o *table.Options) (best Layout) {
	lines := sample.Lines(head)
	bestScore := -1.0
	for _, s := range []spacing{exceptBeforeUnits, wideGapsOnly, everyBlank} {
		l := layoutWith(lines, s, o)
		score := l.Score()
		if l.HasHeader() && len(l.Header().Cells) == l.Width {
			score++
		}
		if s == wideGapsOnly && hasAlignedGaps(l) {
			score++
		}
		// A lone column of quantities is not a column of numbers and one of units, unless the script names those.
		splitsLoneColumn := s == everyBlank && best.Width <= 1 && !l.HasScriptNames
		if score > bestScore && !splitsLoneColumn {
			best, bestScore = Layout{l, s}, score
		}
		if !bytes.ContainsAny(head, " \t") { // all spacings give the same cells
			break
		}
	}
	return best
}

// hasAlignedGaps reports whether some row lacks a cell, and each cell of the sample lines up with a heading.
func hasAlignedGaps(l *layout.Layout) bool {
	if !l.HasHeader() {
		return false
	}
	headings := positionsOf(l.Header().Text, l.Header().Cells)
	hasGap := false
	for _, r := range l.DataRows() {
		if !r.IsComment && alignWithHeadings(headings, r.Text, r.Cells) == nil {
			return false
		}
		hasGap = hasGap || len(r.Cells) < len(headings)
	}
	return hasGap
}

// layoutWith splits the sample with one spacing, and finds its header.
func layoutWith(lines [][]byte, s spacing, o *table.Options) *layout.Layout {
	l := layout.New(0)
	for i, line := range lines {
		if IsBlankOrRule(line) || len(l.Rows) == sample.MaxRows {
			continue
		}
		content, isComment := cutCommentMarker(line)
		r := layout.NewRow(table.Record{Text: line, Line: i + 1}, cellsOf(content, s), o.Machine)
		r.IsComment = isComment && (!o.HasSkip || i > 0)
		l.Rows = append(l.Rows, r)
	}
	l.FindWidth(o)
	if s == wideGapsOnly {
		widenToFullRow(l)
	}
	firstNumeric, _ := l.FirstNumericRow()
	for i := range firstNumeric {
		resplitAsHeader(&l.Rows[i], l.Width, o)
	}
	l.FindHeader(o)
	return l
}

// widenToFullRow takes the width from a row of numbers under as many words, since most other rows may have gaps.
func widenToFullRow(l *layout.Layout) {
	for i := 1; i < len(l.Rows); i++ {
		above, r := &l.Rows[i-1], &l.Rows[i]
		if !above.HasNumber && r.HasNumber && len(above.Cells) == len(r.Cells) {
			l.Width = max(l.Width, len(r.Cells))
		}
	}
}

// resplitAsHeader splits a row above the data with a spacing that gives one cell for each column, if there is one.
func resplitAsHeader(r *layout.Row, width int, o *table.Options) {
	if r.HasNumber && len(r.Cells) == width || r.IsStep() {
		return
	}
	content, _ := cutCommentMarker(r.Text)
	for _, s := range []spacing{wideGapsOnly, exceptAroundBrackets, afterBracketsOnly, everyBlank} {
		if cells := cellsOf(content, s); len(cells) == width {
			isComment := r.IsComment
			*r = layout.NewRow(table.Record{Text: r.Text, Line: r.Line}, cells, o.Machine)
			r.IsComment = isComment
			return
		}
	}
	// A row of text is then a title. A row with numbers may be data with a gap.
	r.IsComment = r.IsComment || !r.HasNumber
}
