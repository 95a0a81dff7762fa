package table

import (
	"bytes"
	"slices"
	"strings"
)

// isBoundary reports whether a row is a mark that parts a preamble from its table: ***End_of_Header***, or BEGIN CH1_DATA.
func (r *row) isBoundary() bool {
	cell := r.cell(0)
	return used(r.cells) == 1 && (strings.HasPrefix(cell, "***") && strings.HasSuffix(cell, "***") || strings.HasPrefix(cell, "BEGIN"))
}

// cutPreamble takes off the rows up to such a mark, if a header and numbers follow it. Those rows may
// be as wide as the data, and hold numbers. They and the header stand again before each segment of a long log.
func (l *layout) cutPreamble(o *Options) {
	keys := map[string]bool{}
	for i := 0; i+2 < len(l.rows) && !l.rows[i].numeric[0] && !o.Skipped && !o.NoHeader; i++ {
		mark, header := &l.rows[i], &l.rows[i+1]
		keys[mark.cell(0)] = true
		if !mark.isBoundary() || header.hasAny || used(header.cells) < 2 || !l.rows[i+2].hasAny {
			continue
		}
		if slices.ContainsFunc(l.rows[i+1:], func(r row) bool { return r.hasAny && !r.numeric[0] && r.cell(0) != "" && !keys[r.cell(0)] }) ||
			keys[header.cell(0)] {
			return // the rows start with names, so those above may be data too
		}
		delete(keys, "")
		keys["END"] = strings.HasPrefix(mark.cell(0), "BEGIN")
		names := trimmed(header.text)
		l.repeats = func(line []byte) bool {
			key, _, _ := bytes.Cut(line, []byte{l.delimiter})
			return keys[string(trimmed(key))] || bytes.Equal(trimmed(line), names)
		}
		l.skipped = mark.endLine
		l.rows = append([]row{*header}, slices.DeleteFunc(l.rows[i+2:], func(r row) bool { return l.repeats(r.text) })...)
		return
	}
}
