package rows

import (
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/table"
	"ec/output"
)

// An outputRef is a column that --columns or --sort names.
type outputRef struct {
	columnRef
	isTolerance bool // it is the tolerance of the result
}

// These stand for what is neither a column of the file nor a result.
var (
	fileRef   = columnRef{name: fileColumn, index: -2}
	absentRef = columnRef{name: "absent", index: -3} // only other files have the column
	xRef      = columnRef{name: defaultResultName, index: -4}
)

// chooseArrangement finds the columns of --columns and --sort.
func (p *plan) chooseArrangement() error {
	o := &p.options.Arrange
	switch {
	case !p.hasRows():
		return nil
	case !p.writesRows:
		return p.shareGroupHeadings()
	}
	if !p.isLaidOut {
		if err := p.chooseSelected(); err != nil {
			return err
		}
	}
	for _, name := range arrange.SplitNames(o.Sort, p.isOutputName) {
		ref, err := p.findSortKey(name)
		if err != nil {
			return err
		}
		if p.timesIn(ref.columnRef) != nil {
			if err := p.useTimes(ref.index); err != nil {
				return err
			}
		}
		p.sortKeys = append(p.sortKeys, ref)
	}
	return nil
}

// shareGroupHeadings tells a summary or a measurement how to read the groups that --sort names.
func (p *plan) shareGroupHeadings() error {
	o := &p.options.Arrange
	for _, name := range arrange.SplitNames(o.Sort, p.isSeriesName) {
		for _, ref := range p.groups {
			isCell := p.table != nil && !ref.isResult && !p.isJoined(ref.index)
			if !isCell || !strings.EqualFold(ref.name, arrange.Unquote(name)) {
				continue
			}
			if err := p.useTimes(ref.index); err != nil {
				return err
			}
			o.GroupHeadings[ref.name] = &p.table.Headings[ref.index]
		}
	}
	return nil
}

// chooseSelected finds the columns of --columns in the shape. For fields, it makes the shape.
func (p *plan) chooseSelected() error {
	p.selected = nil
	for _, name := range arrange.SplitNames(p.options.Arrange.Columns, p.isOutputName) {
		refs, err := p.findOutput(arrange.ColumnsOption, name)
		if err != nil {
			return err
		}
		p.selected = append(p.selected, refs...)
	}
	if p.table != nil || p.selected == nil {
		return nil
	}
	if p.options.hasSeveralFiles() {
		p.layout.Headings = []string{fileColumn}
	}
	for _, ref := range p.selected {
		for !ref.isResult && len(p.layout.Headings) <= ref.index {
			p.layout.Headings = append(p.layout.Headings, strconv.Itoa(len(p.layout.Headings)+1-p.fileColumns()))
		}
	}
	p.shape = &table.Table{HasHeader: true}
	for _, heading := range p.layout.Headings {
		p.shape.Headings = append(p.shape.Headings, table.ParseHeading(heading))
	}
	return nil
}

// fileColumns returns how many columns of the shape come before those of the files.
func (p *plan) fileColumns() int {
	if p.options.hasSeveralFiles() {
		return 1
	}
	return 0
}

func (p *plan) isOutputName(name string) bool {
	return p.findResultByHeading(name) >= 0 || p.table != nil && arrange.HasName(p.shape, name)
}

// findOutput returns the result or the column of the shape that a name refers to. It returns several columns only if
// the files have headings that differ in their units.
func (p *plan) findOutput(option, name string) ([]outputRef, error) {
	if result := p.findResult(parseColumnName(name)); result >= 0 {
		return []outputRef{{columnRef: p.refToResult(result)}}, nil
	}
	columns, err := p.findInShape(name)
	if err != nil {
		return nil, &arrange.NameError{Option: option, Problem: err.Error()}
	}
	var refs []outputRef
	for _, column := range columns {
		ref := columnRef{name: name, index: column}
		replaces := func(c output.Column) bool { return c.Replaces == column }
		if result := slices.IndexFunc(p.results, replaces); result >= 0 {
			ref = p.refToResult(result)
		}
		refs = append(refs, outputRef{columnRef: ref})
	}
	if refs != nil {
		return refs, nil
	}
	for _, spelling := range []string{name, strings.TrimSuffix(arrange.Unquote(name), output.ToleranceSuffix)} {
		if result := p.findResultByHeading(spelling); result >= 0 {
			return []outputRef{{p.refToResult(result), spelling != name}}, nil
		}
	}
	return nil, p.unknownOutputError(option, name, p.shape, nil)
}

// findResultByHeading is findResult for a name in any letter case, which may have units after it.
func (p *plan) findResultByHeading(heading string) int {
	name := table.ParseHeading(arrange.Unquote(heading)).Name
	return slices.IndexFunc(p.results, func(c output.Column) bool { return strings.EqualFold(c.Name, name) })
}

// findInShape returns the columns of the shape that a name refers to.
func (p *plan) findInShape(name string) (columns []int, err error) {
	if number := arrange.Number(name); number > 0 {
		column := number - 1 + p.fileColumns()
		if p.table == nil && number <= table.MaxCells || p.table != nil && column < len(p.shape.Headings) {
			return []int{column}, nil
		}
		return nil, nil
	}
	if p.table == nil {
		if p.options.hasSeveralFiles() && strings.EqualFold(arrange.Unquote(name), fileColumn) {
			return []int{0}, nil
		}
		return nil, nil
	}
	column, err := arrange.Find(p.shape, name)
	if column >= 0 {
		return []int{column}, nil
	}
	if err == nil || !p.options.hasSeveralFiles() {
		return nil, err
	}
	for i := range p.shape.Headings {
		alone := table.Table{Headings: p.shape.Headings[i : i+1]}
		if found, _ := arrange.Find(&alone, name); found == 0 {
			columns = append(columns, i)
		}
	}
	return columns, nil
}

// unknownOutputError lists the columns of t, the results and any statistics.
func (p *plan) unknownOutputError(option, name string, t *table.Table, statistics []string) error {
	choices := "fields are @1, @2 and so on, and -d - reads a table with a header"
	var candidates, results []string
	if p.table != nil {
		choices, candidates = t.DescribeColumns(p.machine), t.Names()
	}
	for _, result := range p.results {
		results = append(results, result.Name)
	}
	if results != nil {
		choices += "; the script adds " + strings.Join(results, ", ")
	}
	if statistics != nil {
		choices += "; the summary has " + strings.Join(statistics, ", ")
	}
	return arrange.UnknownName(option, name, slices.Concat(candidates, results, statistics), choices)
}

// findSortKey returns the result, or the column of this file, that a name of --sort refers to.
func (p *plan) findSortKey(name string) (outputRef, error) {
	refs, err := p.findOutput(arrange.SortOption, name)
	switch {
	case err != nil && name == defaultResultName && p.writesOneValue() && !p.hasNoResults:
		return outputRef{columnRef: xRef}, nil
	case err != nil && p.table != nil && p.namesJoined(calc.Name{}, parseColumnName(name)):
		return outputRef{columnRef: p.refToColumn(p.joinColumns())}, nil
	case err != nil:
		return outputRef{}, err
	case refs[0].isResult || !p.options.hasSeveralFiles():
		return refs[0], nil
	case refs[0].index == 0:
		return outputRef{columnRef: fileRef}, nil
	case p.table == nil:
		return outputRef{columnRef: p.refToColumn(refs[0].index - 1)}, nil
	}
	column, err := arrange.Find(p.table, name)
	switch {
	case err != nil:
		return outputRef{}, &arrange.NameError{Option: arrange.SortOption, Problem: err.Error()}
	case column < 0:
		return outputRef{columnRef: absentRef}, nil
	case p.table.IsShortName(name, column): // another file may have other units
		err = p.table.MarkRead(column, name)
	}
	return outputRef{columnRef: p.refToColumn(column)}, err
}

// newSelection returns the Selection of --columns. The layout must have its columns of tolerances.
func (p *plan) newSelection() *arrange.Selection {
	var columns []int
	for _, ref := range p.selected {
		if !ref.isResult {
			columns = append(columns, ref.index)
			continue
		}
		column := len(p.layout.Headings) + ref.index
		for _, hasTolerance := range p.hasToleranceColumn[:min(ref.index, len(p.hasToleranceColumn))] {
			if hasTolerance {
				column++
			}
		}
		switch {
		case p.hasToleranceColumn == nil || !p.hasToleranceColumn[ref.index]:
			columns = append(columns, column)
		case ref.isTolerance:
			columns = append(columns, column+1)
		case p.selectsTolerance(ref.index):
			columns = append(columns, column)
		default:
			columns = append(columns, column, column+1)
		}
	}
	return arrange.NewSelection(&p.layout, columns)
}

// selectsTolerance reports whether --columns names the tolerance of a result.
func (p *plan) selectsTolerance(result int) bool {
	return slices.ContainsFunc(p.selected, func(ref outputRef) bool { return ref.isTolerance && ref.index == result })
}
