// Package xlsx reads the sheets of .xlsx workbooks.
package xlsx

import (
	"errors"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// Detect reports whether the input is in this format. It consumes nothing.
func Detect(_ *text.Reader, _ *table.Options) bool { return false }

// Open reads up to the first row.
func Open(_ *text.Reader, _ *table.Options) (*table.Table, error) {
	return nil, errors.New("it is a workbook: save the sheet as CSV")
}
