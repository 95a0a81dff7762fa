package layout

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/spice"
	"ec/filter/internal/text"
)

// A Row is a row of the sample, split into cells. It may be data, a part of the header, or something above those.
type Row struct {
	Text          []byte
	Cells         []table.Cell
	Line, EndLine int
	IsComment     bool
	HasNumber     bool   // in any cell
	isNumber      []bool // for each cell
}

// NewRow returns the Row of a record on one line. o tells which cells are numbers.
func NewRow(record table.Record, cells []table.Cell, o *table.Options) Row {
	r := Row{Text: record.Text, Cells: cells, Line: record.Line, EndLine: record.Line}
	r.isNumber = make([]bool, len(cells))
	for i := range cells {
		r.isNumber[i] = quantity.IsNumber(o.Machine, cells[i].Text)
	}
	if o.Base != 0 {
		r.findNumbersInBase(o.Base)
	}
	r.HasNumber = slices.Contains(r.isNumber, true)
	return r
}

// FilledWidth returns the number of cells up to the last that is not empty.
func (r *Row) FilledWidth() int { return table.FilledWidth(r.Cells) }

// IsStep reports whether the row is the line that starts a run of a stepped simulation.
func (r *Row) IsStep() bool {
	_, ok := spice.ParseStep(r.Text)
	return ok
}

// cell returns the trimmed text in a column, or "" if the row is shorter.
func (r *Row) cell(column int) string {
	if column >= len(r.Cells) {
		return ""
	}
	return text.TrimString(string(r.Cells[column].Text))
}

func (r *Row) hasNumberAt(column int) bool { return column < len(r.isNumber) && r.isNumber[column] }

// startsWithPosition reports whether the first cell is a number, a date or a time, as in most rows of data.
func (r *Row) startsWithPosition() bool {
	word, _, _ := strings.Cut(r.cell(0), " ")
	return r.hasNumberAt(0) || quantity.StartsAsNumber([]byte(word)) && strings.ContainsAny(word, ":-/.")
}

// hasNameLikeNumberAt reports whether a cell is a number that starts with a letter, such as j1.
func (r *Row) hasNameLikeNumberAt(column int) bool {
	if !r.hasNumberAt(column) {
		return false
	}
	first, _ := utf8.DecodeRuneInString(r.cell(column))
	return unicode.IsLetter(first)
}

// CountNumbers returns how many of the cells are numbers.
func (r *Row) CountNumbers() (count int) {
	for _, isNumber := range r.isNumber {
		if isNumber {
			count++
		}
	}
	return count
}

// headings parses the row as a header. A header that is written as a comment loses its comment marker.
func (r *Row) headings() (headings []table.Heading) {
	for _, cell := range r.Cells {
		headings = append(headings, table.ParseHeading(string(cell.Text)))
	}
	if r.IsComment && len(headings) > 0 {
		if name := text.TrimString(strings.TrimLeft(headings[0].Name, "#;%")); name != "" {
			headings[0].Name = name
		}
	}
	return headings
}

// isTextWhere reports whether the row is text with no numbers, and each cell that is not empty passes the test.
func (r *Row) isTextWhere(test func(cell string) bool) bool {
	if r.HasNumber || r.IsComment || r.IsStep() {
		return false
	}
	for column := range r.Cells {
		if cell := r.cell(column); cell != "" && !test(cell) {
			return false
		}
	}
	return true
}

// placeholders take the place of a number in a row of data, though --skip-missing does not skip them.
var placeholders = []string{"err", "error"}

func isMissingReading(cell string) bool {
	isPlaceholder := slices.Contains(placeholders, strings.ToLower(cell))
	return isPlaceholder || quantity.IsMissing([]byte(cell))
}

// isAllPlaceholders reports whether each cell marks a missing reading. A long run of dashes is a rule instead.
func (r *Row) isAllPlaceholders() bool {
	const maxDashes = 3
	return r.isTextWhere(func(cell string) bool {
		isRule := len(cell) > maxDashes && strings.Trim(cell, "+- ") == ""
		return isMissingReading(cell) && !isRule
	})
}

// isAllWords reports whether the row is text, and none of it marks a missing reading.
func (r *Row) isAllWords() bool {
	return r.isTextWhere(func(cell string) bool { return !isMissingReading(cell) })
}
