package aligned

import (
	"bytes"
	"slices"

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
	for _, s := range []spacing{exceptBeforeUnits, wideGapsOrNumbers, wideGapsOnly, everyBlank} {
		// Finding a layout takes far longer than seeing that it would be the same again.
		if s == wideGapsOrNumbers && countCells(lines, s) == countCells(lines, wideGapsOnly) {
			continue
		}
		l, fit := layoutWith(lines, s, o)
		// If each word of the header has a column under it, no other spacing can be better.
		if s == exceptBeforeUnits && fit != unaligned && l.HasHeader() && (l.HasScriptNames || len(o.Names) == 0) {
			return Layout{l, s}
		}
		if s == wideGapsOnly && hidesRow(l) {
			continue
		}
		score := l.Score()
		if (Layout{l, s}).fitsHeader() {
			score++
		}
		if l.HasHeader() && fit == alignedWithGaps {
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
	// A script that names no column counts them, and would be misled if a title were taken for the header.
	if best.fitsHeader() || o.MayUseStack && len(o.Names) == 0 || !bytes.Contains(head, []byte(":")) {
		return best
	}
	for _, s := range []spacing{exceptInTimestamps, exceptBeforeMeridiem} {
		if countCells(lines, s) == countCells(lines, exceptBeforeUnits) {
			continue
		}
		l, _ := layoutWith(lines, s, o)
		joined := Layout{l, s}
		if joined.fitsHeader() && l.IsRegular() && (l.HasScriptNames || !best.HasScriptNames) {
			return joined
		}
	}
	return best
}

// fitsHeader reports whether each column has a heading.
func (l Layout) fitsHeader() bool { return l.HasHeader() && len(l.Header().Cells) == l.Width }

// hidesRow reports whether a row is taken for a title or the header only because single spaces join its numbers.
func hidesRow(l *layout.Layout) bool {
	if len(l.DataRows()) == 0 {
		return false
	}
	width := len(cellsOf(l.DataRows()[0].Text, wideGapsOrNumbers))
	return slices.ContainsFunc(l.RowsAboveData(), func(r layout.Row) bool {
		cells := cellsOf(r.Text, wideGapsOrNumbers)
		_, isComment := cutCommentMarker(r.Text)
		return !isComment && len(cells) > len(r.Cells) && (len(cells) == width || countDecimals(cells) > 1)
	})
}

func countDecimals(cells []table.Cell) (count int) {
	for _, cell := range cells {
		if isDecimal(cell.Text) {
			count++
		}
	}
	return count
}

func countCells(lines [][]byte, s spacing) (count int) {
	var buffer table.CellBuffer
	for _, line := range lines {
		buffer.Reset()
		_ = splitCells(&buffer, line, s) // reported when the row is read
		count += len(buffer.Cells)
	}
	return count
}

// layoutWith splits the sample with one spacing, and finds its header.
func layoutWith(lines [][]byte, s spacing, o *table.Options) (l *layout.Layout, fit alignment) {
	l = layout.New(0)
	for i, line := range lines {
		if IsBlankOrRule(line) || len(l.Rows) == sample.MaxRows {
			continue
		}
		content, isComment := cutCommentMarker(line)
		r := layout.NewRow(table.Record{Text: line, Line: i + 1}, cellsOf(content, s), o)
		r.IsComment = isComment && (!o.HasSkip || i > 0)
		l.Rows = append(l.Rows, r)
	}
	if s == exceptBeforeUnits || s == wideGapsOnly {
		fit = resplitByPosition(l, s, o)
	}
	l.FindWidth(o)
	overruleLastRow(l)
	if s == wideGapsOnly {
		widenToFullRow(l)
	}
	firstNumeric, _ := l.FirstNumericRow()
	for i := range firstNumeric {
		resplitAsHeader(&l.Rows[i], l.Width, o)
	}
	l.FindHeader(o)
	return l, fit
}

// overruleLastRow keeps a last line that is cut short, or is a remark, from giving a small table its width.
func overruleLastRow(l *layout.Layout) {
	last := slices.IndexFunc(l.Rows, func(r layout.Row) bool { return r.HasNumber && len(r.Cells) == l.Width })
	if last < 1 || last < len(l.Rows)-1 || !l.Rows[last-1].HasNumber || l.Rows[last-1].IsComment {
		return
	}
	above := l.Rows[last-1].Cells
	isUsualWidth := last > 1 && len(l.Rows[last-2].Cells) == len(above) && len(above) > 1
	if isUsualWidth || len(above) > l.Width && countDecimals(above) > 1 {
		l.Width = len(above)
	}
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
	if len(r.Cells) == width && (r.HasNumber || slices.ContainsFunc(r.Cells, isEmpty)) || r.IsStep() {
		return
	}
	content, _ := cutCommentMarker(r.Text)
	for _, s := range []spacing{wideGapsOnly, exceptAroundBrackets, afterBracketsOnly, everyBlank} {
		if cells := cellsOf(content, s); len(cells) == width {
			isComment := r.IsComment
			*r = layout.NewRow(table.Record{Text: r.Text, Line: r.Line}, cells, o)
			r.IsComment = isComment
			return
		}
	}
	// A row of text is then a title. A row with numbers may be data with a gap.
	r.IsComment = r.IsComment || !r.HasNumber
}
