package arrange

import (
	"bytes"
	"slices"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/internal/glyph"
	"ec/output"
)

// A Row is what [output.Table.AppendRow] takes.
type Row struct {
	Cells   []table.Cell
	Results []calc.Value // nil if the row has failed
	IsEmpty []bool       // for each result, whether it has no value; nil if all have one
}

func (r *Row) hasResult(i int) bool {
	return i < len(r.Results) && (r.IsEmpty == nil || !r.IsEmpty[i])
}

// Append appends all the columns of the row.
func (r *Row) Append(dst []byte, e *output.Encoder, layout *output.Table) []byte {
	if r.IsEmpty != nil {
		return table.AppendSparseRow(dst, e, layout, r.Cells, r.Results, r.IsEmpty)
	}
	return e.AppendRow(dst, layout, r.Cells, r.Results)
}

// A Selection writes some of a layout's columns. It holds buffers, so each goroutine needs its own.
type Selection struct {
	layout  *output.Table
	columns []int // each is an index in the layout's Headings, or counts on from there through its Results

	selected output.Table
	cells    []table.Cell
	results  []calc.Value
}

// NewSelection returns a Selection of the given columns, without any repeats. The columns count through the layout's
// Headings, and then on through its Results.
func NewSelection(layout *output.Table, columns []int) *Selection {
	s := &Selection{layout: layout, selected: *layout}
	s.selected.Headings, s.selected.Results = nil, nil
	for _, column := range columns {
		if result := column - len(layout.Headings); result >= 0 && layout.Results[result].Replaces >= 0 {
			column = layout.Results[result].Replaces
		}
		if !slices.Contains(s.columns, column) {
			s.columns = append(s.columns, column)
		}
	}
	return s
}

// resultIn returns the index of the result that is written in a column, or -1.
func (s *Selection) resultIn(column int) int {
	if column >= len(s.layout.Headings) {
		return column - len(s.layout.Headings)
	}
	return slices.IndexFunc(s.layout.Results, func(c output.Column) bool { return c.Replaces == column })
}

// AppendHeader appends the header row, if the format has one.
func (s *Selection) AppendHeader(dst []byte) []byte {
	header := output.Table{Options: s.layout.Options, Delimiter: s.layout.Delimiter}
	for _, column := range s.columns {
		if result := s.resultIn(column); result >= 0 {
			header.Headings = append(header.Headings, s.layout.Results[result].Heading())
		} else {
			header.Headings = append(header.Headings, s.layout.Headings[column])
		}
	}
	return header.AppendHeader(dst)
}

var jsonNull = []byte("null")

// AppendRow appends the selected columns of a row. The plain format has a space between them.
func (s *Selection) AppendRow(dst []byte, e *output.Encoder, row *Row) []byte {
	// Each column becomes one of the input's, whose cell a result may replace. So they can come in any order.
	t := &s.selected
	t.Headings, t.Results = t.Headings[:0], t.Results[:0]
	s.cells, s.results = s.cells[:0], s.results[:0]
	for place, column := range s.columns {
		heading, cell := "", table.Cell{JSON: jsonNull}
		own := table.CellAt(row.Cells, column)
		switch result := s.resultIn(column); {
		case result >= 0 && row.hasResult(result):
			t.Results = append(t.Results, s.layout.Results[result])
			t.Results[len(t.Results)-1].Replaces = place
			s.results = append(s.results, row.Results[result])
		case result >= 0 && (row.Results == nil || own == nil):
			heading = s.layout.Results[result].Heading()
		case own != nil:
			heading, cell = s.layout.Headings[column], *own
		default:
			heading = s.layout.Headings[column]
		}
		cell.Column = place
		t.Headings = append(t.Headings, heading)
		s.cells = append(s.cells, cell)
	}
	if t.Format == output.Plain {
		return s.appendPlain(dst, e)
	}
	start := len(dst)
	dst = e.AppendRow(dst, t, s.cells, s.results)
	if len(dst) == start+1 { // a reader of CSV would skip an empty line
		return append(dst[:start], "\"\"\n"...)
	}
	return dst
}

func (s *Selection) appendPlain(dst []byte, e *output.Encoder) []byte {
	start, result := len(dst), 0
	for place := range s.cells {
		if result < len(s.results) && s.selected.Results[result].Replaces == place {
			dst = e.AppendText(dst, s.results[result])
			result++
		} else {
			dst = append(dst, glyph.Escape(string(s.cells[place].Text))...)
		}
		dst = append(dst, ' ')
	}
	return append(dst[:start+len(bytes.TrimRight(dst[start:], " "))], '\n')
}
