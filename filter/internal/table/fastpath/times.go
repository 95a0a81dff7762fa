package fastpath

import (
	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/times"
	"ec/internal/glyph"
)

func newTimeColumn(m *calc.Machine, cells *times.Column, variable *calc.Variable, isWanted bool) column {
	c := column{numbers: m.Column(nil, variable)}
	if isWanted {
		c.readTime = func(lines []byte, start, end int) bool {
			value, err := cells.Read(m, lines[start:end])
			c.numbers.Set(value)
			return err == nil
		}
	}
	return c
}

// join makes the Reader join the table's date and time. It fails if either is also wanted alone.
func (r *Reader) join(t *table.Table, m *calc.Machine, variable *calc.Variable) (ok bool) {
	first := t.DateBeforeTime()
	date, clock := &r.columns[first], &r.columns[first+1]
	if t.Format == table.JSON || date.readTime != nil || clock.readTime != nil {
		return false
	}
	r.joined = m.Column(nil, variable)
	var dateCell []byte
	date.readTime = func(lines []byte, start, end int) bool {
		dateCell = lines[start:end]
		return true
	}
	clock.readTime = func(lines []byte, start, end int) bool {
		value, err := t.Headings[first].Times.Join(m, dateCell, lines[start:end])
		r.joined.Set(value)
		next := glyph.At(lines, glyph.SkipSpace(lines, end+1)) | 0x20
		mayPrecedeMeridiem := (next == 'a' || next == 'p') && glyph.At(lines, end) == r.delimiter
		return err == nil && !mayPrecedeMeridiem
	}
	return true
}
