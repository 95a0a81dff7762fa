package table

import (
	"unicode/utf8"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// NextFields returns the next lines of quantities between blanks, or the next one that has any.
func NextFields(reader *text.Reader) (Record, error) {
	for {
		if record, many := nextLines(reader); many {
			return record, nil
		}
		record, err := nextLine(reader)
		if err != nil || record.Err != nil || HasFields(record.Text) {
			return record, err
		}
	}
}

// HasFields is false for a blank line and a comment.
func HasFields(line []byte) bool {
	if len(line) > 0 && line[0] > '#' && line[0] < utf8.RuneSelf {
		return true
	}
	start := glyph.SkipSpace(line, 0)
	return start < len(line) && line[start] != '#'
}

// isFields reports whether the sample has no header or title, and most of its rows are such quantities.
func (l *layout) isFields(o *Options) bool {
	good := 0
	for i, r := range l.rows {
		if i < l.first && HasFields(r.text) {
			return false
		}
		if _, err := o.Machine.AppendFields(nil, r.text); err == nil {
			good++
		}
	}
	return l.header < 0 && 2*good > len(l.rows)
}
