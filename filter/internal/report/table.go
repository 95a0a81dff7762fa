package report

import (
	"slices"
	"strings"

	"ec/internal/glyph"
)

// A table holds cells of Markdown.
type table struct {
	headings  []string
	isNumeric []bool // for each column, whether it is aligned to the right
	rows      [][]string
}

// maxPadding is the widest cell that the others of its column are padded to, so that the source stays readable too.
const maxPadding = 48

// String returns the table, without the columns that are empty in every row.
func (t *table) String() string {
	lines := make([]string, 2+len(t.rows))
	for column, heading := range t.headings {
		cells := []string{heading, ""}
		for _, row := range t.rows {
			cells = append(cells, row[column])
		}
		if !slices.ContainsFunc(cells[2:], func(cell string) bool { return cell != "" }) {
			continue
		}
		width := 0
		for _, cell := range cells {
			width = max(width, min(glyph.Width(cell), maxPadding))
		}
		cells[1] = strings.Repeat("-", width)
		if t.isNumeric[column] {
			cells[1] = cells[1][1:] + ":"
		}
		for i, cell := range cells {
			padding := strings.Repeat(" ", max(width-glyph.Width(cell), 0))
			if t.isNumeric[column] {
				lines[i] += "| " + padding + cell + " "
			} else {
				lines[i] += "| " + cell + padding + " "
			}
		}
	}
	return strings.Join(lines, "|\n") + "|"
}
