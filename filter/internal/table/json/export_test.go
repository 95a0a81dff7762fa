package json

import "ec/filter/internal/table"

// SplitFlat and SplitAny are the two ways to split a row, for the test that compares them.
var SplitFlat = splitFlat

func SplitAny(t *table.Table, buffer *table.CellBuffer, row []byte) error {
	return t.Reader.(*reader).splitAny(buffer, row)
}
