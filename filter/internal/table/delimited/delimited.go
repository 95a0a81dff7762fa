// Package delimited reads CSV and TSV, with any delimiter. [Examine] finds the delimiter and the header,
// and [Open] then returns the table.
//
// It does not use encoding/csv, which drops the CR from a quoted line ending,
// cannot tell a quoted cell from a bare one, and allocates for each row.
package delimited

import (
	"cmp"
	"errors"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/layout"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/text"
)

var errAmbiguousCommas = errors.New("the rows may be one column with decimal commas or two of integers: " +
	"say which with --decimal-comma or --delimiter ,")

// Examine returns the layout of the start of the input. It consumes nothing.
func Examine(input *text.Reader, o *table.Options) (found *layout.Layout, err error) {
	delimiter := o.Delimiter
	if o.Format == table.TSV {
		delimiter = cmp.Or(delimiter, '\t')
	}
	isAmbiguous := false
	sample.ExamineLines(input, o, func(head []byte) sample.Wait {
		found, isAmbiguous = FindLayout(head, delimiter, o)
		return found.Wait(o)
	})
	if isAmbiguous {
		return nil, errAmbiguousCommas
	}
	return found, nil
}

// Open returns the table with the given layout, and reads up to its first row of data.
func Open(input *text.Reader, l *layout.Layout, o *table.Options) *table.Table {
	format := table.CSV
	if l.Delimiter == '\t' {
		format = table.TSV
	}
	t := l.NewTable(format, o)
	input.SetSpecial(`"`)
	input.SkipLines(l.LinesAboveData())
	columns := len(t.Headings)
	r := &reader{
		input:             input,
		delimiter:         l.Delimiter,
		minWidth:          l.MinWidth(columns),
		maxWidth:          columns,
		hasSeveralColumns: columns > 1,
		isRepeatedHeader:  l.IsRepeatedHeader,
	}
	t.IsRow = r.isRow
	mayBeInNumber := strings.ContainsRune("-+.eE0123456789", rune(l.Delimiter))
	t.AllowsFastPath = l.IsRepeatedHeader == nil && !mayBeInNumber
	l.SetReader(t, r, o)
	return t
}
