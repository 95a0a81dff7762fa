package table

import (
	"cmp"
	"slices"
	"strings"

	"ec/calc"
)

// A header may have several rows: names, more names, units, and a row such as that of a logger's Smp and Avg.

// unitsIn returns the units in a cell of a row of units, which may be in brackets.
func unitsIn(cell string) string {
	if before, inside, ok := cutBrackets(trim(cell)); ok && before == "" {
		cell = inside
	}
	return strings.TrimPrefix(trim(cell), "-")
}

// isFiller reports whether a cell in a row of units says that its column has none.
func isFiller(cell string) bool {
	return slices.Contains([]string{"", "1", "#", "--", "---", "n/a", "none", "unitless", "value", "sequence"}, strings.ToLower(cell)) || cell == "TS" || cell == "RN"
}

// symbolFor shortens the words that oscilloscopes have for units, and that would look odd with a scale factor.
func symbolFor(units string) string {
	switch units {
	case "Second", "Seconds", "Sec":
		return "s"
	case "VOLT":
		return "V"
	}
	return units
}

func isUnit(cell string) bool { return unitsIn(cell) != cell || calc.IsUnit(cell) }

// isUnits reports whether the row gives only units, with a dash where a column has none.
func (r *row) isUnits() bool { return r.all(isUnit) && !r.all(isPlaceholder) }

// isWords reports whether the row is text, and none of it marks a missing reading.
func (r *row) isWords() bool {
	return r.all(func(cell string) bool { return !isPlaceholder(cell) && !IsMissing([]byte(cell)) })
}

// A tally counts the cells of a row that may give units.
type tally struct {
	known     int  // units, over numbers
	plain     bool // one of those has brackets or a scale factor, so it is no name
	spelt     bool // one is more than a letter
	strangers bool // there are other words over text, as in a row of data
	readings  bool // there are numbers, or marks of missing ones
}

func (r *row) tally(data *row) (t tally) {
	for column := range r.cells {
		switch cell := r.cell(column); {
		case isFiller(unitsIn(cell)):
		case r.numeric[column], IsMissing([]byte(cell)), isPlaceholder(cell):
			t.readings = true
		case !isUnit(cell):
			t.strangers = t.strangers || !data.isNumeric(column)
		case data.isNumeric(column):
			letters := []rune(cell)
			t.known++
			t.plain = t.plain || unitsIn(cell) != cell || len(letters) > 1 && calc.IsUnit(string(letters[1:]))
			t.spelt = t.spelt || len(cell) > 1
		}
	}
	return t
}

// hasUnits reports whether a row under the names gives the units of data, though some of its words may be unknown.
func (r *row) hasUnits(data *row) bool {
	t := r.tally(data)
	return !r.comment && !r.isStep() && !t.readings && (t.known > 1 || t.known == 1 && !r.hasAny && (t.spelt || !t.strangers))
}

// findUnits takes the rows under the names that are not data, which starts by the row at start.
func (l *layout) findUnits(start int) {
	const mostBetween = 2
	data := &l.rows[start]
	for i := l.header + 1; i < len(l.rows) && i <= l.header+1+mostBetween && l.units < 0; i++ {
		switch r := &l.rows[i]; {
		case i == l.header+1 && r.isUnits(), i < start && r.hasUnits(data):
			l.units, l.first = i, i+1
		case !r.isWords() || len(r.cells) < used(data.cells):
			return
		}
	}
	if l.units >= 0 && l.first < start && l.rows[l.first].isRemarks(data) {
		l.first++
	}
}

// isRemarks reports whether a row is words about the columns, and has none where data has its time or name.
func (r *row) isRemarks(data *row) bool { return r.isWords() && r.cell(0) == "" && data.cell(0) != "" }

// aboveUnits returns the row of names, if a row of units stands between it and the data at start; or else -1.
func (l *layout) aboveUnits(start int) int {
	if start == len(l.rows) || l.width < 2 {
		return -1
	}
	data, i := &l.rows[start], start-1
	for i > 0 && len(l.rows[i].cells) == l.width && !l.rows[i].hasUnits(data) && (!l.rows[i].isWords() || l.rows[i].isRemarks(data)) {
		i--
	}
	if i < 1 || !l.rows[i].hasUnits(data) {
		return -1
	}
	names, units := &l.rows[i-1], &l.rows[i]
	t := units.tally(data)
	switch {
	case !t.plain && !units.isUnits() && (t.known < 2 || 2*t.known < used(units.cells)): // V and A may as well be names
	case slices.ContainsFunc(units.cells, isCommonName), used(names.cells) > l.width && !units.isUnits():
	case names.comment, names.isUnits(), names.endLine+1 != units.line, used(names.cells) < max(used(units.cells), 2):
	case !names.hasAny, i == 1 && names.isChannels():
		return i - 1
	}
	return -1
}

// isCommonName reports whether a cell shows that its row is one of names, though others of them are units: Time,mV.
func isCommonName(cell Cell) bool {
	names := []string{"t", "x", "n", "id", "time", "date", "index", "sample", "name", "freq", "frequency", "max", "out"}
	return slices.Contains(names, strings.ToLower(trim(string(cell.Text))))
}

// isChannels reports whether a row is a name and then the numbers of channels: x-axis,1,2.
func (r *row) isChannels() bool {
	for column := range r.cells {
		if r.numeric[column] && (column == 0 || len(r.cell(column)) > 1) {
			return false
		}
	}
	return true
}

func (l *layout) giveUnits(headings []Heading, o *Options) {
	if l.units < 0 {
		return
	}
	for i := range headings {
		h, units := &headings[i], unitsIn(l.rows[l.units].cell(i))
		if o.wants(units) && !o.namedIn(headings) { // the Second under Source
			h.aliases = append(h.aliases, units)
		}
		if h.Units == nil && !isFiller(units) {
			h.Units = []byte(symbolFor(units))
		}
	}
}

// joinNames lets a column answer to its name with the words above or below it. Where names repeat, that is its name.
func (l *layout) joinNames(headings []Heading, o *Options) {
	names := make([]string, len(headings))
	counts := map[string]int{}
	for i, h := range headings {
		names[i] = h.Name
		counts[h.Name]++
	}
	for _, i := range []int{l.header + 1, l.header - 1} {
		if i < 0 || i > l.header && i >= l.units || l.rows[i].hasAny || len(l.rows[i].cells) < max(len(headings)-1, 2) {
			continue
		}
		upper := ""
		for column := range headings {
			h, word := &headings[column], l.rows[i].cell(column)
			upper = cmp.Or(word, upper) // a spreadsheet writes a merged cell once
			joined := squeezed(names[column] + " " + word)
			if i < l.header {
				joined = squeezed(upper + " " + names[column])
			}
			if counts[h.Name] > 1 || o.wants(joined) {
				h.aliases = append(h.aliases, joined)
			}
		}
	}
}
