package aligned

import (
	"slices"
	"unicode/utf8"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
)

// A position is where a cell starts and ends on its line.
type position struct{ start, end int }

// byteRange returns the position in bytes, with any quotes, of a cell whose text is a slice of line.
func byteRange(line []byte, cell *table.Cell) position {
	start := cap(line) - cap(cell.Text)
	if cell.Quoted {
		return position{start - 1, start + len(cell.Text) + 1}
	}
	return position{start, start + len(cell.Text)}
}

// A cursor converts positions on a line from bytes to characters, going from left to right.
type cursor struct {
	line              []byte
	offset, character int
}

func (c *cursor) advance(inBytes position) position {
	start := c.character + utf8.RuneCount(c.line[c.offset:inBytes.start])
	c.offset = inBytes.end
	c.character = start + utf8.RuneCount(c.line[inBytes.start:inBytes.end])
	return position{start, c.character}
}

// A ruler splits rows by where their words stand under the headings.
type ruler struct {
	headings []position // in characters
}

// newRuler returns the ruler of a header whose cells are slices of it.
func newRuler(header []byte, cells []table.Cell) *ruler {
	r := &ruler{}
	c := cursor{line: header}
	for i := range cells {
		r.headings = append(r.headings, c.advance(byteRange(header, &cells[i])))
	}
	return r
}

// split replaces the buffer's cells with one for each heading, of which some may be empty.
// It fails, and leaves the buffer as it was, unless each cell starts or ends where a heading does.
func (r *ruler) split(buffer *table.CellBuffer, line []byte) bool {
	kept := len(buffer.Cells)
	// The words and then the new cells go into the buffer's spare room, so that a row needs no allocation.
	buffer.Cells = slices.Grow(buffer.Cells, 3*len(r.headings))
	words := table.CellBuffer{Cells: buffer.Cells[kept:]}
	if SplitWords(&words, line) != nil {
		return false
	}
	cells := words.Cells[len(words.Cells):]
	c := cursor{line: line}
	for rest := words.Cells; len(rest) > 0; {
		cell, at, count := r.joinWords(&c, rest, len(cells))
		rest = rest[count:]
		for len(cells) < len(r.headings) && !linesUp(cell.Text, at, r.headings[len(cells)]) {
			cells = append(cells, table.Cell{Column: len(cells)})
		}
		if len(cells) == len(r.headings) || quantity.StartsAsNumber(cell.Text) && r.reachesNeighbour(at, len(cells)) {
			return false
		}
		cell.Column = len(cells)
		cells = append(cells, cell)
	}
	buffer.Cells = append(buffer.Cells[:0], cells...)
	for len(buffer.Cells) < len(r.headings) {
		buffer.Add(nil)
	}
	return true
}

// joinWords returns the cell that starts with the first word, and how many words it has.
// The cell is in the given column or a later one, and ends before a word that reaches the heading after its own.
func (r *ruler) joinWords(c *cursor, words []table.Cell, column int) (cell table.Cell, at position, count int) {
	cell = words[0]
	inBytes := byteRange(c.line, &cell)
	at = c.advance(inBytes)
	for column < len(r.headings) && r.headings[column].end <= at.start {
		column++
	}
	for count = 1; count < len(words) && !cell.Quoted && !words[count].Quoted; count++ {
		word, ahead := &words[count], *c
		next := byteRange(c.line, word)
		end := ahead.advance(next).end
		gap := c.line[c.offset:next.start]
		reachesNextHeading := column+1 < len(r.headings) && end > r.headings[column+1].start
		mayJoin := wideGapsOnly.joins(cell.Text, gap, word.Text) || exceptBeforeUnits.joins(cell.Text, gap, word.Text)
		if !mayJoin || reachesNextHeading || areTwoNumbers(cell.Text, word.Text) {
			break
		}
		cell.Text = c.line[inBytes.start:next.end]
		at.end = end
		*c = ahead
	}
	return cell, at, count
}

// reachesNeighbour reports whether a cell is partly under the heading before or after its own.
// Such a number may be two that have run together.
func (r *ruler) reachesNeighbour(at position, column int) bool {
	return column > 0 && at.start < r.headings[column-1].end ||
		column+1 < len(r.headings) && at.end > r.headings[column+1].start
}

// linesUp reports whether a cell starts or ends where a heading does. A sign may stand to the left of the heading.
func linesUp(cell []byte, at, heading position) bool {
	hasSign := len(cell) > 1 && (cell[0] == '-' || cell[0] == '+')
	return at.start == heading.start || at.end == heading.end || hasSign && at.start+1 == heading.start
}
