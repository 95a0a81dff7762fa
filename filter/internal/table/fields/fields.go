// Package fields finds the rows of an input that has no header, and only quantities between blanks.
// Such an input has no table: the calculator itself splits each row, with Machine.AppendFields.
package fields

import (
	"unicode/utf8"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// Next returns the next row, or a block of lines. At the end the error is io.EOF.
func Next(input *text.Reader) (table.Record, error) {
	for {
		if block, ok := table.ReadBlock(input); ok {
			return block, nil
		}
		record, err := table.ReadLine(input)
		if err != nil || record.Err != nil || IsRow(record.Text) {
			return record, err
		}
	}
}

// IsRow reports whether a line is neither blank nor a comment.
func IsRow(line []byte) bool {
	if len(line) > 0 && line[0] > '#' && line[0] < utf8.RuneSelf {
		return true
	}
	start := glyph.SkipSpace(line, 0)
	return start < len(line) && line[start] != '#'
}
