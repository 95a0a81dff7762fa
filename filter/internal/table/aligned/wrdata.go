package aligned

import (
	"slices"
	"strconv"

	"ec/filter/internal/table"
	"ec/filter/internal/table/layout"
	"ec/filter/internal/table/spice"
)

// ngspiceScales are ngspice's names for the first column.
var ngspiceScales = []string{"time", "frequency", "v-sweep", "i-sweep", "temp-sweep", "res-sweep"}

// renameWrdataColumns makes the headings of ngspice's wrdata unique. That command repeats the first column
// before each signal, and gives the two parts of a complex signal the same name.
// It adds a column for each complex signal, and returns the columns of their imaginary parts.
func renameWrdataColumns(t *table.Table, rows []layout.Row, o *table.Options) (imaginaryColumns []int) {
	if !spice.HasProbe(t.Headings) {
		if t.RepeatedHeading() == "" || !slices.Contains(ngspiceScales, t.Headings[0].Text) {
			return nil
		}
		spice.NameColumns(t.Headings, o)
	}
	rename := func(column int, name string) {
		h := &t.Headings[column]
		h.Text, h.Name = name, name
		h.Aliases = nil
	}
	axis, width := t.Headings[0], len(t.Headings)
	axisCount := 1
	for i := 1; i < width; i++ {
		switch h := t.Headings[i]; {
		case h.Text == axis.Text:
			axisCount++
			rename(i, h.Name+"_"+strconv.Itoa(axisCount))
		case h.Text == t.Headings[i-1].Text && string(axis.Units) == "Hz" && !repeatsPrevious(rows, i):
			rename(i-1, "re("+h.Name+")")
			rename(i, "im("+h.Name+")")
			t.Headings = append(t.Headings, h)
			imaginaryColumns = append(imaginaryColumns, i)
		}
	}
	return imaginaryColumns
}

// repeatsPrevious reports whether a column has the values of the one before it, as when a real signal is listed twice.
// Two columns that never change may still be the parts of a constant, such as 0.
func repeatsPrevious(rows []layout.Row, column int) bool {
	values := map[string]bool{}
	for _, r := range rows {
		if !r.HasNumber || r.IsComment || len(r.Cells) <= column {
			continue
		}
		if !haveSameText(r.Cells[column-1], r.Cells[column]) {
			return false
		}
		values[string(r.Cells[column].Text)] = true
	}
	return len(values) > 1
}
