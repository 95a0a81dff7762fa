package output

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"

	"ec/calc"
	"ec/output/internal/display"
)

// A Cell is a field of an input row. It is written out as it was read.
type Cell struct {
	Column int    // its index in Table.Headings, or -1 if it has no heading
	Text   []byte // with no quotes or escapes
	Quoted bool   // a CSV cell that was in quotes
	Simple bool   // the text is digits, points and ASCII letters
	// Key and JSON are the name and the value of a JSON member, as they were in the input.
	Key, JSON []byte
}

// A Column holds one result of each row.
type Column struct {
	Name, Units string
	Replaces    int // the index in Table.Headings of the column that it overwrites, or -1
	// UnitsInCells says that each number is written with its units, because the heading could not have them.
	UnitsInCells bool
}

// ToleranceSuffix ends the name of a column that holds the tolerance of another.
const ToleranceSuffix = "_tol"

// Heading returns the name with any units: R (Ω).
func (c Column) Heading() string { return display.Heading(c.Name, c.Units) }

// A Table writes rows as CSV, JSON or Markdown: the input's cells, then the results. It
// is safe for concurrent use.
type Table struct {
	Options
	Headings     []string
	Results      []Column
	Delimiter    byte
	DecimalComma bool
	// Tolerances gives each statistic of a summary a second column, such as mean_tol.
	Tolerances bool
}

func (t *Table) csvDialect() csvDialect {
	return csvDialect{delimiter: t.Delimiter, verbatim: t.Verbatim}
}

// AppendHeader appends the header row. JSON has none.
func (t *Table) AppendHeader(dst []byte) []byte {
	if t.Format != CSV && t.Format != Markdown {
		return dst
	}
	headings := slices.Clone(t.Headings)
	for _, c := range t.Results {
		if c.Replaces >= 0 {
			headings[c.Replaces] = c.Heading()
		} else {
			headings = append(headings, c.Heading())
		}
	}
	if t.Format == Markdown {
		return appendMarkdownHeader(dst, headings...)
	}
	dialect := t.csvDialect()
	for _, heading := range headings {
		dst = append(dialect.appendCell(dst, []byte(heading), false), t.Delimiter)
	}
	return append(dst[:len(dst)-1], '\n')
}

// AppendRow appends a row. For a row that failed, pass nil results: their cells are then empty.
// A result that has a tolerance is written with its worst case, as 200±2.
// To put the tolerance in a column of its own, the caller must add that column.
// A list is an array in JSON, and otherwise its numbers with a space between.
// Text and timestamps are written as text, with the guard against formulas.
func (t *Table) AppendRow(dst []byte, cells []Cell, results []calc.Value) []byte {
	switch t.Format {
	case JSON:
		return t.appendObject(dst, cells, results)
	case Markdown:
		format := func(i int) []byte { return t.Results[i].appendText(nil, results[i]) }
		return t.appendMarkdown(dst, cells, results, format)
	}
	dialect := t.csvDialect()
	column := 0
	// In the most common table no result overwrites a cell, so the simple cells can be copied in order.
	if len(t.Results) == 1 && t.Results[0].Replaces < 0 {
		count := min(len(cells), len(t.Headings))
		for ; column < count && cells[column].Simple && cells[column].Column == column; column++ {
			dst = append(append(dst, cells[column].Text...), t.Delimiter)
		}
	}
	for ; column < len(t.Headings); column++ {
		if i := t.resultReplacing(column); i >= 0 {
			dst = t.appendResult(dst, results, i)
		} else if cell := CellAt(cells, column); cell != nil && cell.Simple {
			dst = append(dst, cell.Text...)
		} else if cell != nil {
			dst = dialect.appendCell(dst, cell.Text, cell.Quoted)
		}
		dst = append(dst, t.Delimiter)
	}
	for i := range t.Results {
		if t.Results[i].Replaces < 0 {
			dst = append(t.appendResult(dst, results, i), t.Delimiter)
		}
	}
	// Cells with no heading go last, where they cannot be mistaken for results.
	for i := range cells {
		if cells[i].Column < 0 {
			dst = append(dialect.appendCell(dst, cells[i].Text, cells[i].Quoted), t.Delimiter)
		}
	}
	dst[len(dst)-1] = '\n'
	return dst
}

// A Copier is a faster [Table.AppendRow] for CSV and JSON, which copies the text of an input row whole.
// That text must be what AppendRow would write for the row's cells, and no result may overwrite a cell.
type Copier struct {
	table *Table
	keys  []string // of the results in JSON, each with its comma and colon
}

// Copier returns a Copier for the table's results as they are now.
func (t *Table) Copier() *Copier {
	c := &Copier{table: t}
	for i := range t.Results {
		c.keys = append(c.keys, string(t.Results[i].appendKey([]byte(","))))
	}
	return c
}

// AppendRow appends a row's text with its results.
func (c *Copier) AppendRow(dst, row []byte, results []calc.Value) []byte {
	if t := c.table; t.Format != JSON {
		dst = append(dst, row...)
		for i := range results {
			dst = t.appendResult(append(dst, t.Delimiter), results, i)
		}
		return append(dst, '\n')
	}
	dst = append(dst, row[:len(row)-1]...) // without its closing brace
	for i := range results {
		dst = c.table.Results[i].appendJSON(append(dst, c.keys[i]...), results[i])
	}
	return append(dst, "}\n"...)
}

// CellAt returns the row's cell in a column, or nil.
func CellAt(cells []Cell, column int) *Cell {
	if uint(column) < uint(len(cells)) && cells[column].Column == column {
		return &cells[column]
	}
	for i := range cells {
		if cells[i].Column == column {
			return &cells[i]
		}
	}
	return nil
}

// resultReplacing returns the index of the result that overwrites a column, or -1.
func (t *Table) resultReplacing(column int) int {
	for i := range t.Results {
		if t.Results[i].Replaces == column && column >= 0 {
			return i
		}
	}
	return -1
}

// appendResult appends result i as a CSV cell. It appends nothing if results is nil.
func (t *Table) appendResult(dst []byte, results []calc.Value, i int) []byte {
	if results == nil {
		return dst
	}
	return t.appendValue(dst, &t.Results[i], results[i])
}

// appendValue appends v as a CSV cell of a column. Only its numbers get the table's decimal mark.
func (t *Table) appendValue(dst []byte, c *Column, v calc.Value) []byte {
	if !v.IsList() && v.IsQuantity() && !t.DecimalComma && !c.UnitsInCells {
		return appendWithTolerance(dst, v)
	}
	// The cell is first put together where it will stand, which saves an allocation.
	start := len(dst)
	dst = c.appendText(dst, v)
	text, units := dst[start:], c.unitsInCell(v)
	if t.DecimalComma && v.IsQuantity() {
		for at, char := range text[:len(text)-len(units)] {
			if char == '.' {
				text[at] = ','
			}
		}
	}
	dialect := csvDialect{delimiter: t.Delimiter, verbatim: t.Verbatim || v.IsQuantity() && units == ""}
	dst = dialect.appendCell(dst, text, false)
	return append(dst[:start], dst[start+len(text):]...)
}

// appendText appends a result with no escapes: its text, or its raw numbers with any tolerances.
func (c *Column) appendText(dst []byte, v calc.Value) []byte {
	if !v.IsQuantity() {
		return appendString(dst, v)
	}
	dst = appendElements(dst, v, ' ', appendWithTolerance)
	if units := c.unitsInCell(v); units != "" {
		return append(append(dst, ' '), units...)
	}
	return dst
}

func (c *Column) appendJSON(dst []byte, v calc.Value) []byte {
	if c.unitsInCell(v) != "" {
		return appendJSONString(dst, c.appendText(nil, v))
	}
	return appendJSONValue(dst, v)
}

func (c *Column) unitsInCell(v calc.Value) string {
	if !c.UnitsInCells {
		return ""
	}
	return v.Units()
}

// appendWithTolerance appends a raw number with any tolerance.
func appendWithTolerance(dst []byte, v calc.Value) []byte {
	dst = v.AppendRaw(dst)
	if v.HasTolerance() {
		dst = v.Tolerance().AppendRaw(append(dst, "±"...))
	}
	return dst
}

// appendObject appends a row as a JSON object.
func (t *Table) appendObject(dst []byte, cells []Cell, results []calc.Value) []byte {
	dst = append(dst, '{')
	for n := range cells {
		if i := t.resultReplacing(cells[n].Column); i >= 0 {
			dst = t.appendResultMember(dst, results, i)
		} else {
			dst = append(t.appendCellMember(dst, &cells[n], n), ',')
		}
	}
	for i, c := range t.Results {
		if c.Replaces < 0 || CellAt(cells, c.Replaces) == nil {
			dst = t.appendResultMember(dst, results, i)
		}
	}
	return append(bytes.TrimSuffix(dst, []byte(",")), "}\n"...)
}

// appendKey appends the heading as the name of a JSON member, with its colon.
func (c Column) appendKey(dst []byte) []byte {
	dst = appendJSONText(append(dst, '"'), []byte(c.Name))
	if c.Units != "" {
		dst = append(appendJSONText(append(dst, " ("...), []byte(c.Units)), ')')
	}
	return append(dst, `":`...)
}

// appendResultMember appends result i as a JSON member, then a comma.
func (t *Table) appendResultMember(dst []byte, results []calc.Value, i int) []byte {
	dst = t.Results[i].appendKey(dst)
	if results == nil {
		return append(dst, "null,"...)
	}
	return append(t.Results[i].appendJSON(dst, results[i]), ',')
}

// appendCellMember appends a cell as a JSON member. A cell with no heading is named by its position in the row.
func (t *Table) appendCellMember(dst []byte, cell *Cell, position int) []byte {
	switch {
	case cell.Key != nil:
		dst = append(dst, cell.Key...)
	case cell.Column >= 0:
		dst = appendJSONString(dst, []byte(t.Headings[cell.Column]))
	default:
		dst = appendJSONString(dst, strconv.AppendInt(nil, int64(position+1), 10))
	}
	dst = append(dst, ':')
	isNested := len(cell.JSON) > 0 && (cell.JSON[0] == '{' || cell.JSON[0] == '[')
	switch {
	case isNested && bytes.ContainsAny(cell.JSON, "\r\n"):
		oneLine := bytes.NewBuffer(dst)
		_ = json.Compact(oneLine, cell.JSON) // it was valid when it was read
		return oneLine.Bytes()
	case cell.JSON != nil:
		return append(dst, cell.JSON...)
	case !cell.Quoted && !t.DecimalComma && isJSONNumber(cell.Text):
		return append(dst, cell.Text...)
	}
	return appendJSONString(dst, cell.Text)
}
