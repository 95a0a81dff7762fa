package layout

import (
	"cmp"
	"strconv"

	"ec/filter/internal/table"
	"ec/filter/internal/table/spice"
	"ec/filter/internal/text"
)

// headings combines the rows of the header into one heading for each column. With no header they are numbers.
func (l *Layout) headings(o *table.Options) (headings []table.Heading) {
	if !l.HasHeader() {
		for i := range l.CountColumns() {
			headings = append(headings, table.ParseHeading(strconv.Itoa(i+1)))
		}
		return headings
	}
	headings = l.Header().headings()[:l.CountColumns()]
	if l.unitsRow >= 0 {
		addUnits(headings, &l.Rows[l.unitsRow], o)
	}
	l.addJoinedNames(headings, o)
	isCSV := l.Delimiter != 0 && l.Delimiter != '\t'
	if spice.IsHeader(headings) && (!isCSV || spice.IsCSVHeader(headings, o)) {
		spice.NameColumns(headings, o)
	}
	return headings
}

// addUnits gives the units in a row to the headings that have none of their own.
func addUnits(headings []table.Heading, unitsRow *Row, o *table.Options) {
	for i := range headings {
		h := &headings[i]
		units := unitsIn(unitsRow.cell(i))
		// A script may name a column by this row, as with an oscilloscope's Second under Source.
		if o.NeedsColumn(units) && !o.FindsNamesIn(headings) {
			h.Aliases = append(h.Aliases, units)
		}
		if !meansNoUnits(units) {
			h.SetUnits(unitSymbol(units))
		}
	}
}

// addJoinedNames gives a column an alias of its name and the word below or above it, such as "CH1 max".
// It does so where the name alone is repeated, or the script uses the alias.
func (l *Layout) addJoinedNames(headings []table.Heading, o *table.Options) {
	counts := map[string]int{}
	for _, h := range headings {
		counts[h.Name]++
	}
	addAlias := func(h *table.Heading, alias string) {
		alias = text.CollapseBlanks(alias)
		if counts[h.Name] > 1 || o.NeedsColumn(alias) {
			h.Aliases = append(h.Aliases, alias)
		}
	}
	hasWords := func(r *Row) bool { return !r.HasNumber && len(r.Cells) >= max(len(headings)-1, 2) }
	if below := l.namesRow + 1; below < l.unitsRow && hasWords(&l.Rows[below]) {
		for i := range headings {
			addAlias(&headings[i], headings[i].Name+" "+l.Rows[below].cell(i))
		}
	}
	if above := l.namesRow - 1; above >= 0 && hasWords(&l.Rows[above]) {
		word := ""
		for i := range headings {
			word = cmp.Or(l.Rows[above].cell(i), word) // a spreadsheet writes a merged cell once
			addAlias(&headings[i], word+" "+headings[i].Name)
		}
	}
}
