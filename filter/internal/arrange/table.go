package arrange

import (
	"slices"
	"strings"

	"ec/filter/internal/console"
	"ec/filter/internal/table"
	"ec/output"
)

// A Table writes the results of a summary or a measurement, arranged as the options say.
// The names in the options are those of the table's own columns.
type Table struct {
	console   *console.Console
	layout    *output.Table
	columns   *table.Table // the layout's Headings and then its Results
	names     []string     // of columns
	selection *Selection
	sorted    []int           // the columns of --sort
	rows      *Rows           // nil if the rows keep their order
	splitter  *table.Splitter // of columns; nil without --sort
	keys      []Key
}

// NewTable returns a Table with the columns of a layout, in which no result replaces a cell.
// An error is a [*NameError].
func NewTable(c *console.Console, layout *output.Table, o *Options) (_ *Table, err error) {
	t := &Table{console: c, layout: layout, columns: &table.Table{}, rows: NewRows(o)}
	for _, heading := range layout.Headings {
		h := table.ParseHeading(heading)
		if input := o.GroupHeadings[h.Name]; input != nil {
			h.Parse, h.Mark = input.Parse, input.Mark
		}
		t.columns.Headings = append(t.columns.Headings, h)
	}
	for _, result := range layout.Results {
		t.columns.Headings = append(t.columns.Headings, table.Heading{Text: result.Heading(), Name: result.Name})
	}
	for _, h := range t.columns.Headings {
		t.names = append(t.names, h.Name)
	}
	if len(o.Sort) > 0 {
		silent, _ := o.Machine.Fork(nil) // cannot fail
		t.splitter = t.columns.NewSplitter(silent)
	}
	t.sorted, err = t.findAll(SortOption, o.Sort)
	if err != nil {
		return nil, err
	}
	columns, err := t.findAll(ColumnsOption, o.Columns)
	if err != nil {
		return nil, err
	}
	if columns != nil {
		t.selection = NewSelection(layout, t.withTolerances(columns))
	}
	return t, nil
}

func (t *Table) findAll(option string, values []string) (columns []int, err error) {
	isName := func(name string) bool { return HasName(t.columns, name) }
	for _, name := range SplitNames(values, isName) {
		column, err := Find(t.columns, name)
		if err != nil {
			return nil, &NameError{option, err.Error()}
		}
		if column < 0 {
			return nil, UnknownName(option, name, t.names, "the output has "+strings.Join(t.names, ", "))
		}
		columns = append(columns, column)
	}
	return columns, nil
}

// withTolerances puts after each result the column of its tolerance, unless that has a place of its own.
func (t *Table) withTolerances(columns []int) (all []int) {
	headings := t.columns.Headings
	for _, column := range columns {
		all = append(all, column)
		next := column + 1
		hasTolerance := next < len(headings) && headings[next].Name == headings[column].Name+output.ToleranceSuffix
		if hasTolerance && !slices.Contains(columns, next) {
			all = append(all, next)
		}
	}
	return all
}

// Names returns the names of the columns that are written, in their order.
func (t *Table) Names() (names []string) {
	if t.selection == nil {
		return t.names
	}
	for _, column := range t.selection.columns {
		names = append(names, t.names[column])
	}
	return names
}

// WriteHeader writes the header, if the format has one.
func (t *Table) WriteHeader() {
	if c := t.console; t.selection != nil {
		c.Out = t.selection.AppendHeader(c.Out)
	} else {
		c.Out = t.layout.AppendHeader(c.Out)
	}
}

// Write writes a row, or holds it for Finish.
func (t *Table) Write(e *output.Encoder, row *Row) error {
	return t.WriteAs(row, func(dst []byte) []byte {
		if t.selection != nil {
			return t.selection.AppendRow(dst, e, row)
		}
		return row.Append(dst, e, t.layout)
	})
}

// WriteAs is Write for a row whose text the caller appends.
func (t *Table) WriteAs(row *Row, appendText func(dst []byte) []byte) error {
	c := t.console
	start := len(c.Out)
	c.Out = appendText(c.Out)
	if t.rows == nil {
		return c.FlushIfFull()
	}
	text := c.Out[start:]
	c.Out = c.Out[:start]
	t.keys = t.keys[:0]
	if row.Results != nil {
		for _, column := range t.sorted {
			t.keys = append(t.keys, t.key(row, column))
		}
	}
	return t.rows.Add(text, t.keys)
}

func (t *Table) key(row *Row, column int) Key {
	if result := column - len(t.layout.Headings); result >= 0 {
		if !row.hasResult(result) {
			return Key{}
		}
		return ValueKey(row.Results[result])
	}
	cell := table.CellAt(row.Cells, column)
	if cell == nil {
		return Key{}
	}
	value, err := t.splitter.Value(cell)
	return CellKey(cell.Text, value, err)
}

// Finish writes the rows that wait for their order.
func (t *Table) Finish() {
	if t.rows != nil {
		t.rows.Write(t.console)
	}
}
