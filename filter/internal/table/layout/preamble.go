package layout

import (
	"bytes"
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// CutPreamble removes the rows up to an end marker, if a header and numbers follow that.
// Those rows may be as wide as the data, and may hold numbers.
// They and the header recur before each segment of a long log, so it sets IsRepeatedHeader.
func (l *Layout) CutPreamble(o *table.Options) {
	if o.HasSkip || o.NoHeader {
		return
	}
	keys := map[string]bool{} // the first cells of the preamble
	startsWithNewName := func(r Row) bool {
		return r.HasNumber && !r.isNumber[0] && r.cell(0) != "" && !keys[r.cell(0)]
	}
	for i := 0; i+2 < len(l.Rows) && !l.Rows[i].isNumber[0]; i++ {
		marker, header, below := l.Rows[i], l.Rows[i+1], l.Rows[i+2:]
		keys[marker.cell(0)] = true
		if !marker.endsPreamble() || header.HasNumber || header.FilledWidth() < 2 || !below[0].HasNumber {
			continue
		}
		// If rows of data start with names, the rows above may be data too.
		if slices.ContainsFunc(below, startsWithNewName) || keys[header.cell(0)] {
			return
		}
		delete(keys, "")
		keys["END"] = strings.HasPrefix(marker.cell(0), "BEGIN")
		names := text.Trim(header.Text)
		l.IsRepeatedHeader = func(line []byte) bool {
			key, _, _ := bytes.Cut(line, []byte{l.Delimiter})
			return keys[string(text.Trim(key))] || bytes.Equal(text.Trim(line), names)
		}
		l.SkippedLines = marker.EndLine
		data := slices.DeleteFunc(below, func(r Row) bool { return l.IsRepeatedHeader(r.Text) })
		l.Rows = append([]Row{header}, data...)
		return
	}
}

// endsPreamble reports whether the row is a marker such as ***End_of_Header*** or BEGIN CH1_DATA.
func (r *Row) endsPreamble() bool {
	cell := r.cell(0)
	isStarred := strings.HasPrefix(cell, "***") && strings.HasSuffix(cell, "***")
	return r.FilledWidth() == 1 && (isStarred || strings.HasPrefix(cell, "BEGIN"))
}
