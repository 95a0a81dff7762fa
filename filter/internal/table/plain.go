package table

import (
	"encoding/binary"

	"ec/calc"
	"ec/internal/glyph"
)

// A Plain is the fast path of reading a row: one pass that takes the bare numbers of some columns, and makes no cells.
// It gives the values that Split and Value would. It declines any row that has more to it, or that a writer of its format would not copy as it stands.
type Plain struct {
	columns   []plainColumn
	delimiter byte
	ends      [256]bool // the bytes at which a cell of text ends or is declined
}

type plainColumn struct {
	numbers *calc.Column
	wanted  bool
	key     string // in JSON, all from the end of the value before to the start of this one
	word    uint64 // its first eight bytes
}

// NewPlain returns one for the wanted columns, or nil if the table has no such rows. Each column sets its variable, if that is not nil.
func (t *Table) NewPlain(m *calc.Machine, wanted map[int]*calc.Variable) *Plain {
	if !t.mayBePlain || len(wanted) == 0 {
		return nil
	}
	p := &Plain{columns: make([]plainColumn, len(t.Headings)), delimiter: t.Delimiter}
	p.ends[t.Delimiter], p.ends['\n'], p.ends['\r'], p.ends['"'] = true, true, true, true
	for i, h := range t.Headings {
		variable, isWanted := wanted[i]
		key := "{,"[min(i, 1):][:1] + h.key + ":"
		p.columns[i] = plainColumn{m.Column(h.Units, variable), isWanted, key, binary.LittleEndian.Uint64(append([]byte(key), make([]byte, 8)...))}
		hasPoint := h.mark == point || h.mark == likelyPoint
		if p.columns[i].numbers == nil || isWanted && (!hasPoint || h.tolerant) || t.Format == JSON && h.key == "" {
			return nil
		}
	}
	return p
}

// Value returns that of a wanted column in the row that was read last.
func (p *Plain) Value(column int) calc.Value { return p.columns[column].numbers.Value() }

// Read reads the row that starts at an offset, and returns where it ends, before any LF; or the offset, if it declines.
func (p *Plain) Read(text []byte, start int) (end int) {
	if p.delimiter == 0 {
		return p.readObject(text, start)
	}
	at := start
	for i := range p.columns {
		column := &p.columns[i]
		// Text must not start as a formula does.
		if column.wanted || !simple[glyph.At(text, at)] && !p.ends[glyph.At(text, at)] {
			end = column.numbers.Read(text, at)
			if end == at {
				return start
			}
		} else {
			for end = at; end < len(text) && !p.ends[text[end]]; {
				end++
			}
		}
		if glyph.At(text, end) != p.delimiter {
			return endOfRow(text, start, end, i == len(p.columns)-1)
		}
		at = end + 1
	}
	return start
}

func endOfRow(text []byte, start, end int, whole bool) int {
	if whole && (end == len(text) || text[end] == '\n') {
		return end
	}
	return start
}

// readObject takes one that has all the keys in their order, and no blanks.
func (p *Plain) readObject(text []byte, start int) (end int) {
	end = start
	for i := range p.columns {
		column := &p.columns[i]
		at := end + len(column.key)
		if at >= len(text) || !column.startsAt(text[end:]) {
			return start
		}
		if !column.wanted {
			end = plainValueEnd(text, at)
		} else {
			end = column.numbers.Read(text, at)
		}
		if end == at || column.wanted && !isJSONNumber(text, at, end) {
			return start
		}
	}
	return endOfRow(text, start, end+1, glyph.At(text, end) == '}')
}

// startsAt reports whether a text that is long enough starts with the column's key. A short one is compared as a word.
func (c *plainColumn) startsAt(text []byte) bool {
	if len(c.key) > 8 || len(text) < 8 {
		return string(text[:len(c.key)]) == c.key
	}
	return (binary.LittleEndian.Uint64(text)^c.word)<<(uint(64-8*len(c.key))&63) == 0
}

// isJSONNumber tells whether a decimal between two offsets is one that JSON allows: not .5, 5. or 05.
func isJSONNumber(text []byte, at, end int) bool {
	number := text[at:end]
	if number[0] == '-' {
		number = number[1:]
	}
	if number[0] == '.' || number[0] == '0' && glyph.IsDigit(glyph.At(number, 1)) {
		return false
	}
	for i, c := range number {
		if c == '.' {
			return glyph.IsDigit(glyph.At(number, i+1))
		}
	}
	return true
}
