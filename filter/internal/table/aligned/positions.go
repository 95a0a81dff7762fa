package aligned

import (
	"unicode/utf8"

	"ec/filter/internal/table"
)

// A position is where a cell starts and ends on its line, in characters.
type position struct{ start, end int }

// positionsOf returns the positions of cells whose texts are slices of line.
func positionsOf(line []byte, cells []table.Cell) (positions []position) {
	previousOffset, start := 0, 0
	for _, cell := range cells {
		offset := cap(line) - cap(cell.Text)
		start += utf8.RuneCount(line[previousOffset:offset])
		positions = append(positions, position{start, start + utf8.RuneCount(cell.Text)})
		previousOffset = offset
	}
	return positions
}

// alignWithHeadings returns a row's cells with empty ones in its gaps.
// It returns nil unless each cell starts or ends where a heading does.
// It also does if the line ends before the last heading starts, since such a row may be cut short.
func alignWithHeadings(headings []position, line []byte, cells []table.Cell) (aligned []table.Cell) {
	if headings == nil || utf8.RuneCount(line) < headings[len(headings)-1].start {
		return nil
	}
	positions := positionsOf(line, cells)
	next := 0
	for column, heading := range headings {
		var cell table.Cell
		if next < len(cells) && (positions[next].start == heading.start || positions[next].end == heading.end) {
			cell = cells[next]
			next++
		}
		cell.Column = column
		aligned = append(aligned, cell)
	}
	if next < len(cells) {
		return nil
	}
	return aligned
}
