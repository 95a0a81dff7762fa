// Package fastpath reads the bare numbers and times in some columns of a CSV, TSV, JSON or binary row, with no cells.
// A [Reader] gives the values that a table.Splitter would. It declines any row that needs more work,
// or whose cells a writer of the same format would not copy unchanged. The caller then uses the Splitter.
//
// One type serves all the formats, so that a row costs no call through an interface.
package fastpath

import (
	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/json"
	"ec/internal/glyph"
)

// A Reader reads the rows of one table. Each goroutine needs its own.
type Reader struct {
	columns   []column
	joined    *calc.Column   // a date and a time, as the column after the last
	delimiter byte           // 0 for JSON
	endsText  [256]bool      // the bytes that end a cell of text, or make the Reader decline it
	style     style          // of the last object
	packed    []packedColumn // nil unless the rows are binary numbers
	compacted []byte         // holds the result of Compact
}

type column struct {
	numbers  *calc.Column
	isWanted bool // as numbers
	// readTime takes the cell lines[start:end] of a column that is wanted as times, or declines it.
	readTime func(lines []byte, start, end int) (ok bool)

	// These are for JSON.
	prefixes   [2]prefix // by style
	start, end int       // of the value in the last object
}

// NewReader returns a Reader of the wanted columns, or nil if it could read no row of t.
// Each wanted column also sets its variable, unless that is nil.
func NewReader(t *table.Table, m *calc.Machine, wanted map[int]*calc.Variable) *Reader {
	if !t.AllowsFastPath || len(wanted) == 0 || m.Column(nil, nil) == nil {
		return nil
	}
	r := &Reader{columns: make([]column, len(t.Headings)), delimiter: t.Delimiter}
	for _, c := range []byte{t.Delimiter, '\n', '\r', '"'} {
		r.endsText[c] = true
	}
	for i, h := range t.Headings {
		variable, isWanted := wanted[i]
		if h.Times != nil && t.Format != table.JSON {
			r.columns[i] = newTimeColumn(m, h.Times, variable, isWanted)
			continue
		}
		numbers := m.Column(h.Units, variable)
		hasBareNumbers := h.Mark.FavoursPoint() && !h.HasTolerance && h.Times == nil
		if numbers == nil || isWanted && !hasBareNumbers || t.Format == table.JSON && h.JSONKey == "" {
			return nil
		}
		r.columns[i] = column{numbers: numbers, isWanted: isWanted, prefixes: prefixesOf(h.JSONKey, i == 0)}
		if isWanted && t.Packing != nil {
			r.packed = append(r.packed, packedColumn{&r.columns[i], t.Packing.Numbers[i]})
		}
	}
	if variable, isWanted := wanted[len(t.Headings)]; isWanted && !r.join(t, m, variable) {
		return nil
	}
	return r
}

// Value returns the value of a wanted column in the last row read.
func (r *Reader) Value(column int) calc.Value {
	if column >= len(r.columns) {
		return r.joined.Value()
	}
	return r.columns[column].numbers.Value()
}

// Compact returns the last row read as a writer of its format would write it: JSON loses its spaces.
// The result is valid until the next call.
func (r *Reader) Compact(row []byte) []byte {
	if r.style == compact {
		return row
	}
	r.compacted = r.compacted[:0]
	for i := range r.columns {
		c := &r.columns[i]
		r.compacted = append(r.compacted, c.prefixes[compact].text...)
		r.compacted = append(r.compacted, row[c.start:c.end]...)
	}
	r.compacted = append(r.compacted, '}')
	return r.compacted
}

// Read reads the row at lines[start:], and returns where it ends, before any LF. If it declines, it returns start.
func (r *Reader) Read(lines []byte, start int) (end int) {
	if r.delimiter == 0 {
		return r.readObject(lines, start)
	}
	at := start
	for i := range r.columns {
		c := &r.columns[i]
		// A cell that may start a spreadsheet's formula can be copied only if it is a number.
		if c.isWanted || !table.IsSimpleByte(glyph.At(lines, at)) && !r.endsText[glyph.At(lines, at)] {
			end = c.numbers.Read(lines, at)
			if end == at || c.readTime != nil {
				return start
			}
		} else {
			end = at
			for end < len(lines) && !r.endsText[lines[end]] {
				end++
			}
			if c.readTime != nil && !c.readTime(lines, at, end) {
				return start
			}
		}
		if glyph.At(lines, end) != r.delimiter {
			return endOfRow(lines, start, end, i == len(r.columns)-1)
		}
		at = end + 1
	}
	return start
}

// endOfRow returns end if the row is complete and its line ends there, and otherwise start.
func endOfRow(lines []byte, start, end int, isComplete bool) int {
	if isComplete && (end == len(lines) || lines[end] == '\n') {
		return end
	}
	return start
}

// readObject is Read for an object that has all the keys in order, in either style.
func (r *Reader) readObject(lines []byte, start int) (end int) {
	r.style = compact
	if glyph.At(lines, start+len(r.columns[0].prefixes[compact].text)) == ' ' {
		r.style = spaced
	}
	end = start
	columns := r.columns
	for i := range columns {
		c := &columns[i]
		prefix := &c.prefixes[r.style&1] // the mask saves a bounds check
		if !prefix.isAt(lines, end) {
			return start
		}
		at := end + len(prefix.text)
		if c.isWanted {
			end = c.numbers.Read(lines, at)
		} else {
			end = json.ScalarEnd(lines, at)
		}
		if end == at || c.isWanted && !isJSONNumber(lines, at, end) {
			return start
		}
		c.start, c.end = at-start, end-start
	}
	return endOfRow(lines, start, end+1, glyph.At(lines, end) == '}')
}

// isJSONNumber reports whether JSON allows the decimal lines[start:end]. It does not allow .5, 5. or 05.
func isJSONNumber(lines []byte, start, end int) bool {
	first := lines[start]
	if first == '-' {
		start++
		first = lines[start]
	}
	return (first > '0' || first == '0' && !glyph.IsDigit(glyph.At(lines, start+1))) && lines[end-1] != '.'
}
