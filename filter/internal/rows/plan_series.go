package rows

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"ec/calc"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/totals"
	"ec/internal/glyph"
)

// A columnRef refers to the column, field or result that is a series, the x axis or the group.
// The zero columnRef refers to nothing.
type columnRef struct {
	name     string
	index    int // in the results if isResult, and otherwise in the row
	isResult bool
}

// lineNumber refers to the row's line number. It is the x axis when no column can be.
var lineNumber = columnRef{name: "line", index: -1}

func (r columnRef) isSet() bool { return r.name != "" }

func (r columnRef) isSameAs(other columnRef) bool {
	return other.isSet() && r.index == other.index && r.isResult == other.isResult
}

// refToColumn returns a reference to a column or field of the input.
func (p *plan) refToColumn(column int) columnRef {
	if p.table == nil {
		return columnRef{name: "@" + strconv.Itoa(column+1), index: column}
	}
	return columnRef{name: p.table.UniqueName(column), index: column}
}

// resolveOption returns the result or column that an option's value names, or the zero columnRef if it is empty.
func (p *plan) resolveOption(option, value string) (columnRef, error) {
	if value == "" {
		return columnRef{}, nil
	}
	name := parseColumnName(value)
	if result := p.findResult(name); result >= 0 {
		return columnRef{name: name.text, index: result, isResult: true}, nil
	}
	if !name.hasAt {
		value = `@"` + value + `"`
	}
	column, err := p.findColumn(calc.Name{Text: value}, option)
	if err != nil {
		return columnRef{}, fmt.Errorf("%s: %w", option, err)
	}
	if column < 0 { // JSON with no rows
		return columnRef{name: name.text}, nil
	}
	return p.refToColumn(column), nil
}

// chooseSeries chooses the series, the group and the x axis of a summary or a plot.
func (p *plan) chooseSeries() error {
	o := p.options
	if p.hasNoResults && o.OnlyFinal {
		return errors.New("--end and --last need the results of --each")
	}
	p.gathersRows = o.OnlyFinal || o.Group != "" || o.X != "" || o.Output.Format.IsPlot()
	if p.writesRows {
		return nil
	}
	var groupErr, axisErr error
	p.group, groupErr = p.resolveOption("--group", o.Group)
	p.axis, axisErr = p.resolveOption("--x", o.X)
	if err := cmp.Or(groupErr, axisErr); err != nil {
		return err
	}
	if o.X == "" && o.Output.Format.IsPlot() {
		p.axis = p.defaultAxis()
	}
	if o.Summary && p.table != nil && o.Sweeps == nil {
		totals.LeaveOutLast(p.table, p.machine)
	}
	if p.hasNoResults {
		return p.addColumnSeries()
	}
	return p.addResultSeries()
}

// defaultAxis returns the innermost sweep, a table's time column, or else the first column or field.
// It skips the column of --group.
func (p *plan) defaultAxis() columnRef {
	if p.table == nil {
		if p.refToColumn(0).isSameAs(p.group) {
			return p.refToColumn(1)
		}
		return p.refToColumn(0)
	}
	for _, column := range []int{p.table.Axis, 0, 1} {
		if column < len(p.table.Headings) && !p.refToColumn(column).isSameAs(p.group) {
			return p.refToColumn(column)
		}
	}
	return lineNumber
}

func (p *plan) isGroupOrAxis(ref columnRef) bool {
	return ref.isSameAs(p.group) || ref.isSameAs(p.axis)
}

// addResultSeries makes a series of each result.
func (p *plan) addResultSeries() error {
	for i, result := range p.results {
		ref := columnRef{name: result.Name, index: i, isResult: true}
		if !p.isGroupOrAxis(ref) {
			p.series = append(p.series, ref)
		}
	}
	if p.series == nil {
		return errors.New("the script has no result besides those that --group and --x name")
	}
	return nil
}

// addColumnSeries makes a series of each column whose first cells are mostly real numbers.
func (p *plan) addColumnSeries() error {
	counts, isWholeTable := sample.CountTypes(p.table, p.machine)
	if len(counts) == 1 && p.options.X == "" && p.axis.isSet() {
		p.axis = lineNumber // the only column must be the curve
	}
	for column, count := range counts {
		ref := p.refToColumn(column)
		leftOut := p.source.name + ": " + glyph.Quote(ref.name) + " is left out: "
		isRowNumber := column == 0 && p.table.HasRowNumbers
		// An oscilloscope may write its settings beside the first samples.
		isSparse := count.Text > 0 && count.Missing > 10*count.Real
		switch {
		case p.isGroupOrAxis(ref), isRowNumber && p.axis.isSet():
		case count.Complex > 0:
			p.console.Note(leftOut + "it is complex, so take its mag or ph with -e")
		case count.Real > 0 && count.Real >= count.Text && !isSparse:
			p.series = append(p.series, ref)
		case count.Real > 0:
			p.console.Note(leftOut + "few of its cells are numbers")
		case count.Text == 0 && count.Missing > 0 && !isWholeTable:
			p.console.Note(leftOut + "it is empty in the first rows")
		}
	}
	hasCells := slices.ContainsFunc(counts, func(c sample.TypeCounts) bool { return c != sample.TypeCounts{} })
	if p.series == nil && hasCells {
		columns := p.table.DescribeColumns(p.machine)
		return errors.New(p.source.name + " has no column of real numbers to gather; " + columns)
	}
	return nil
}
