package rows

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"ec/calc"
	"ec/filter/internal/group"
	"ec/filter/internal/table"
	"ec/filter/internal/table/spice"
	"ec/internal/glyph"
	"ec/output"
)

// nameResults makes a column for each variable that --each assigns, or else one for x.
func (p *plan) nameResults() {
	names := p.assigned
	if names == nil && !p.hasNoResults {
		names = []string{p.unusedName(defaultResultName)}
	}
	p.results = nil
	for _, name := range names {
		p.results = append(p.results, output.Column{Name: name, Replaces: -1})
	}
}

// unusedName returns a name for a new column: stem, with a number after it if stem is taken.
// An earlier ec in a shell pipeline may have added a column of that name.
func (p *plan) unusedName(stem string) string {
	name := stem
	for n := 2; p.hasColumn(name) || slices.Contains(p.assigned, name); n++ {
		name = stem + strconv.Itoa(n)
	}
	return name
}

func (p *plan) hasColumn(name string) bool {
	if p.table == nil {
		return false
	}
	_, isExact, _ := p.shape.Find(name)
	return isExact
}

// makeLayout lays out the output unless an earlier file has, and warns of problems in the input's header.
func (p *plan) makeLayout() error {
	columns := p.columnsRead()
	if p.table != nil {
		p.warnOfHeadings(columns)
	}
	if !p.isLaidOut {
		if err := p.layOutDestination(columns); err != nil {
			return err
		}
	}
	switch {
	case !p.writesTable:
	case p.table == nil && p.options.hasSeveralFiles():
		p.fileCell = group.FileCell(p.source.name)
	case p.table == nil:
	case p.options.hasSeveralFiles():
		return p.matchColumns(columns)
	default:
		replacesCells := slices.ContainsFunc(p.results, func(c output.Column) bool { return c.Replaces >= 0 })
		p.canCopyRows = p.keepsFormat() && !replacesCells && !p.options.Arrange.Selects()
	}
	return nil
}

// layOutDestination sets the output's headings, delimiter and decimal mark. columns are those that are read.
func (p *plan) layOutDestination(columns []int) error {
	p.layout = output.Table{Options: p.options.Output, Delimiter: ','}
	p.layout.Results = p.results // one array, so later changes to a result reach the layout
	if p.table == nil {
		return nil
	}
	for _, h := range p.shape.Headings {
		heading := h.Text
		// A Markdown header has one row, so the subheader's units go in the heading.
		if p.layout.Format == output.Markdown && p.shape.Subheader != nil {
			heading = output.Column{Name: h.Name, Units: string(h.Units)}.Heading()
		}
		p.layout.Headings = append(p.layout.Headings, heading)
	}
	if p.keepsDelimiter() {
		p.layout.Delimiter = p.table.Delimiter
	}
	p.layout.DecimalComma = p.table.UsesDecimalComma(columns)
	return p.findReplacedColumns()
}

// matchColumns finds each of the file's columns among those of all the files. columns are those that are read.
func (p *plan) matchColumns(columns []int) error {
	merged := map[headingKey]int{}
	for i, key := range headingKeys(p.shape) {
		merged[key] = i
	}
	p.fileCell = group.FileCell(p.source.name)
	p.outputColumns = make([]int, 0, len(p.table.Headings))
	for _, key := range headingKeys(p.table) {
		column, found := merged[key]
		if !found {
			return errors.New("its header changed during the run")
		}
		p.outputColumns = append(p.outputColumns, column)
	}
	if p.table.UsesDecimalComma(columns) != p.layout.DecimalComma {
		p.warn("its decimal mark is not that of the first file, and its cells are copied as they are")
	}
	return nil
}

// columnsRead returns the columns of columnBindings, in order, and then the columns that are series.
func (p *plan) columnsRead() (columns []int) {
	for _, b := range p.columnBindings {
		columns = append(columns, b.index)
	}
	for _, ref := range p.series {
		if !ref.isResult {
			columns = append(columns, ref.index)
		}
	}
	for i, column := range columns {
		if p.isJoined(column) {
			columns[i] = p.dateColumn
		}
	}
	return columns
}

// warnOfHeadings warns of a repeated heading, and of an ambiguous heading in any of columns.
func (p *plan) warnOfHeadings(columns []int) {
	if repeated := p.table.RepeatedHeading(); repeated != "" {
		p.warn("the header name " + glyph.Quote(repeated) + " is repeated")
	}
	for _, column := range columns {
		h := &p.table.Headings[column]
		if warning := cmp.Or(spice.NodeWarning(h, p.machine), h.UnitsWarning()); warning != "" {
			p.warn("column " + glyph.Quote(h.Name) + ": " + warning)
		}
	}
}

// keepsDelimiter reports whether the output uses the input's delimiter.
func (p *plan) keepsDelimiter() bool {
	given := p.options.Table.Format
	isCSV := given == table.CSV || given == table.Auto && p.table.Format == table.CSV
	return p.table.Delimiter != 0 && (p.options.FollowInput || isCSV)
}

// keepsFormat reports whether the output writes cells as the input does.
func (p *plan) keepsFormat() bool {
	if p.layout.Format == output.JSON {
		return p.table.Format == table.JSON
	}
	return p.layout.Format == output.CSV && p.table.Delimiter == p.layout.Delimiter
}

// findReplacedColumns makes a result replace the column that has its name. An inexact match counts only if
// the scripts also read the column by that name, and no other result has the column's exact name.
func (p *plan) findReplacedColumns() error {
	for i, name := range p.assigned {
		column, isExact, err := p.shape.Find(name)
		switch {
		case isExact && err != nil && p.options.hasSeveralFiles():
			const problem = " is the name of several of the files' columns, so a result cannot replace it"
			return errors.New(glyph.Quote(name) + problem + ": give the result another name")
		case isExact && err != nil:
			return err
		}
		isRead := column >= 0 && p.isBoundToColumn(name)
		if isExact || isRead && !slices.Contains(p.assigned, p.shape.Headings[column].Name) {
			p.results[i].Replaces = column
		}
	}
	return nil
}

// addToleranceColumns adds a column to the layout after each result that has a tolerance in firstRow.
func (p *plan) addToleranceColumns(firstRow []calc.Value) {
	isTolerance := func(ref outputRef) bool { return ref.isTolerance }
	if !slices.ContainsFunc(firstRow, calc.Value.HasTolerance) && !slices.ContainsFunc(p.selected, isTolerance) {
		return
	}
	p.layout.Results = nil
	for i, result := range p.results {
		p.layout.Results = append(p.layout.Results, result)
		p.hasToleranceColumn = append(p.hasToleranceColumn, firstRow[i].HasTolerance() || p.selectsTolerance(i))
		if p.hasToleranceColumn[i] {
			name := p.unusedName(result.Name + output.ToleranceSuffix)
			p.layout.Results = append(p.layout.Results, output.Column{Name: name, Units: result.Units, Replaces: -1})
		}
	}
}

// usesDisplayFormat reports whether each result is written in the display format, with its own units and tolerance.
func (p *plan) usesDisplayFormat() bool {
	return p.layout.Format == output.Markdown && !p.layout.Raw || p.layout.Format == output.Plain
}
