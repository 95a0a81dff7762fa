// Package arrange chooses the columns that are written, and orders the rows: --columns, --sort and --reverse.
//
// A [Selection] writes some of a row's columns. [Rows] holds the text of rows, each with a [Key] for each column
// of --sort, until the last has come. A [Table] joins the two, for the results of a summary or a measurement.
package arrange

import (
	"errors"

	"ec/calc"
	"ec/filter/internal/table"
)

// The names of the options in messages.
const (
	ColumnsOption = "--columns"
	SortOption    = "--sort"
)

// Options say how to arrange the output. The zero Options leave it as it is.
type Options struct {
	Columns, Sort []string // as they were typed, so each may be several names with commas between
	Reverse       bool
	MemoryLimit   int64         // of the rows that wait for their order
	Machine       *calc.Machine // reads cells, and converts units
	// GroupHeadings say by name how to read the cells of groups, such as dates, in a [Table].
	GroupHeadings map[string]*table.Heading
}

// Selects reports whether only some columns are written.
func (o *Options) Selects() bool { return len(o.Columns) > 0 }

// Orders reports whether the rows are written in another order than they come.
func (o *Options) Orders() bool { return len(o.Sort) > 0 || o.Reverse }

// EndsRun reports whether err is one of this package's, which concern all the files and groups.
func EndsRun(err error) bool {
	_, isName := errors.AsType[*NameError](err)
	return isName || errors.Is(err, ErrMemoryLimit)
}
