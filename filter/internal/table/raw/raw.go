// Package raw reads the raw files of SPICE simulators.
package raw

import (
	"errors"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// Detect reports whether the input is in this format. It consumes nothing.
func Detect(_ *text.Reader, _ *table.Options) bool { return false }

// Open reads up to the first row.
func Open(_ *text.Reader, _ *table.Options) (*table.Table, error) {
	return nil, errors.New("it is a SPICE raw file: export the traces as text")
}
