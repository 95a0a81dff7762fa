package table

import (
	"slices"

	"ec/calc"
	"ec/internal/glyph"
	"ec/output"
)

// AppendSparseRow is [output.Encoder.AppendRow] for a row in which some results have no value.
// Their cells are empty, or null in JSON. One that would replace a cell leaves the cell as it is.
func AppendSparseRow(
	dst []byte, e *output.Encoder, layout *output.Table, cells []Cell, results []calc.Value, isEmpty []bool,
) []byte {
	// Each new column becomes one of the input's, with an empty cell that only a result with a value replaces.
	sparse := *layout
	sparse.Headings, sparse.Results = slices.Clone(layout.Headings), nil
	cells = slices.Clone(cells)
	values := []calc.Value{}
	for i, column := range layout.Results {
		if column.Replaces < 0 {
			column.Replaces = len(sparse.Headings)
			sparse.Headings = append(sparse.Headings, column.Heading())
			cells = append(cells, Cell{Column: column.Replaces, JSON: []byte("null")})
		}
		if !isEmpty[i] {
			sparse.Results = append(sparse.Results, column)
			values = append(values, results[i])
		}
	}
	return e.AppendRow(dst, &sparse, cells, values)
}

// LateUnitsWarning returns the warning for a result that has its first value after the header is written.
func LateUnitsWarning(name, units string) string {
	return glyph.Quote(name) + " is in " + glyph.Quote(units) + ", which was not known when the header was written"
}
