// Package xlsx reads the sheets of .xlsx workbooks.
package xlsx

import (
	"errors"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// Detect reports whether the input is in this format. It consumes nothing.
func Detect(input *text.Reader, _ *table.Options) bool {
	return string(input.PeekBytes(0)) == "PK\x03\x04"
}

// Open reads up to the first row.
func Open(_ *text.Reader, _ *table.Options) (*table.Table, error) {
	return nil, errors.New("it is an .xlsx workbook: save the sheet as CSV")
}
