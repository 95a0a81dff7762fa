package aligned

import (
	"bytes"
	"slices"

	"ec/filter/internal/table"
	"ec/filter/internal/table/layout"
)

// An alignment says whether three in four rows of the sample line up with the headings, and some lack a cell.
type alignment int

const (
	unaligned alignment = iota
	alignedWithNoGaps
	alignedWithGaps
)

// resplitByPosition splits each row that lines up with the likely header by where its words stand.
func resplitByPosition(l *layout.Layout, s spacing, o *table.Options) alignment {
	header := likelyHeader(l.Rows)
	if header < 0 {
		return unaligned
	}
	ruler := newRuler(l.Rows[header].Text, l.Rows[header].Cells)
	rows := slices.Clone(l.Rows)
	isFilled := make([]bool, len(ruler.headings))
	fits, misfits, hasEmptyCells := 0, 0, false
	var buffer table.CellBuffer
	for i := header + 1; i < len(rows); i++ {
		r := &rows[i]
		if r.IsComment {
			continue
		}
		linesUp := ruler.split(&buffer, r.Text)
		// Whether units have a column of their own is for the spacings to decide.
		splitsUnits := s == exceptBeforeUnits && countFilled(buffer.Cells) > len(r.Cells)
		if !linesUp || splitsUnits {
			misfits++
			continue
		}
		fits++
		for column, cell := range buffer.Cells {
			isFilled[column] = isFilled[column] || !isEmpty(cell)
			hasEmptyCells = hasEmptyCells || isEmpty(cell)
		}
		if !slices.EqualFunc(buffer.Cells, r.Cells, haveSameText) {
			*r = layout.NewRow(table.Record{Text: r.Text, Line: r.Line}, slices.Clone(buffer.Cells), o)
		}
	}
	// A heading with nothing under it may be the second word of another, or a part of a title.
	mayHaveEmptyColumn := s == wideGapsOnly && fits > 0 && rows[header+1].HasNumber
	if slices.Contains(isFilled, false) && !mayHaveEmptyColumn {
		return unaligned
	}
	l.Rows = rows
	switch {
	case fits == 0, fits < 3*misfits:
		return unaligned
	case hasEmptyCells:
		return alignedWithGaps
	}
	return alignedWithNoGaps
}

func countFilled(cells []table.Cell) (count int) {
	for _, cell := range cells {
		if !isEmpty(cell) {
			count++
		}
	}
	return count
}

func isEmpty(cell table.Cell) bool      { return len(cell.Text) == 0 }
func haveSameText(a, b table.Cell) bool { return bytes.Equal(a.Text, b.Text) }

// likelyHeader returns the first of the widest rows of text, if it has several cells; or else -1.
// It looks no further than the first row of numbers that is under such a row.
func likelyHeader(rows []layout.Row) (header int) {
	header, width := -1, 1
	for i, r := range rows {
		if r.HasNumber && !r.IsComment && header >= 0 {
			break
		}
		if !r.HasNumber && len(r.Cells) > width {
			header, width = i, len(r.Cells)
		}
	}
	return header
}
