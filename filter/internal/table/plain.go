package table

import (
	"encoding/binary"

	"ec/calc"
	"ec/internal/glyph"
)

// A Plain is the fast path of reading a row: one pass that takes the bare numbers of some columns, and makes no cells.
// It gives the values that Split and Value would. It declines any row that has more to it, or whose cells a writer of its format would not copy as they stand.
type Plain struct {
	columns   []plainColumn
	delimiter byte
	ends      [256]bool // the bytes at which a cell of text ends or is declined
	padding   padding   // of the last object
	compacted []byte
}

type plainColumn struct {
	numbers  *calc.Column
	wanted   bool
	leads    [2]lead // by padding
	from, to int     // where the last object had its value
}

// A padding says whether an object has a space after each colon and comma, as Python writes it.
type padding uint8

const (
	compact padding = iota
	spaced
)

// A lead is all of an object from the end of one value to the start of the next.
type lead struct {
	text       string
	word, mask uint64 // its bytes, if they are no more than eight; a longer one's word matches nothing
}

func newLead(text string) lead {
	if len(text) > 8 {
		return lead{text: text, word: 1}
	}
	return lead{text, binary.LittleEndian.Uint64(append([]byte(text), make([]byte, 8)...)), 1<<(8*len(text)) - 1}
}

// standsAt reports whether the lead is at an offset, with more after it.
func (l *lead) standsAt(text []byte, at int) bool {
	rest := text[at:]
	if len(rest) > 8 && binary.LittleEndian.Uint64(rest)&l.mask == l.word {
		return true
	}
	return len(rest) > len(l.text) && string(rest[:len(l.text)]) == l.text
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
		leads := [...]lead{compact: newLead("," + h.key + ":"), spaced: newLead(", " + h.key + ": ")}
		if i == 0 {
			leads = [...]lead{compact: newLead("{" + h.key + ":"), spaced: newLead("{" + h.key + ": ")}
		}
		p.columns[i] = plainColumn{numbers: m.Column(h.Units, variable), wanted: isWanted, leads: leads}
		hasPoint := h.mark == point || h.mark == likelyPoint
		if p.columns[i].numbers == nil || isWanted && (!hasPoint || h.tolerant) || t.Format == JSON && h.key == "" {
			return nil
		}
	}
	return p
}

// Value returns that of a wanted column in the row that was read last.
func (p *Plain) Value(column int) calc.Value { return p.columns[column].numbers.Value() }

// Written returns the row that was read last as a writer of its format would write it. That is valid until the next call.
func (p *Plain) Written(row []byte) []byte {
	if p.padding == compact {
		return row
	}
	p.compacted = p.compacted[:0]
	for i := range p.columns {
		column := &p.columns[i]
		p.compacted = append(append(p.compacted, column.leads[compact].text...), row[column.from:column.to]...)
	}
	p.compacted = append(p.compacted, '}')
	return p.compacted
}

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

// readObject takes one that has all the keys in their order, in either padding.
func (p *Plain) readObject(text []byte, start int) (end int) {
	p.padding = compact
	if glyph.At(text, start+len(p.columns[0].leads[compact].text)) == ' ' {
		p.padding = spaced
	}
	end = start
	columns := p.columns
	for i := range columns {
		column := &columns[i]
		lead := &column.leads[p.padding&1]
		if !lead.standsAt(text, end) {
			return start
		}
		at := end + len(lead.text)
		if column.wanted {
			end = column.numbers.Read(text, at)
		} else {
			end = plainValueEnd(text, at)
		}
		if end == at || column.wanted && !isJSONNumber(text, at, end) {
			return start
		}
		column.from, column.to = at-start, end-start
	}
	return endOfRow(text, start, end+1, glyph.At(text, end) == '}')
}

// isJSONNumber tells whether a decimal between two offsets is one that JSON allows: not .5, 5. or 05.
func isJSONNumber(text []byte, at, end int) bool {
	first := text[at]
	if first == '-' {
		at++
		first = text[at]
	}
	return (first > '0' || first == '0' && !glyph.IsDigit(glyph.At(text, at+1))) && text[end-1] != '.'
}
