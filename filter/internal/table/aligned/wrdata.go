package aligned

import (
	"strconv"

	"ec/filter/internal/table"
	"ec/filter/internal/table/spice"
)

// renameWrdataColumns makes the headings of ngspice's wrdata unique. That command repeats the first column
// before each signal, and gives the two parts of a complex signal the same name.
// It adds a column for each complex signal, and returns the columns of their imaginary parts.
func renameWrdataColumns(t *table.Table) (imaginaryColumns []int) {
	if !spice.HasProbe(t.Headings) {
		return nil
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
		case h.Text == t.Headings[i-1].Text && string(axis.Units) == "Hz":
			rename(i-1, "re("+h.Name+")")
			rename(i, "im("+h.Name+")")
			t.Headings = append(t.Headings, h)
			imaginaryColumns = append(imaginaryColumns, i)
		}
	}
	return imaginaryColumns
}
