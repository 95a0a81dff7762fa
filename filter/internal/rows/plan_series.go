package rows

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/group"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/totals"
	"ec/internal/glyph"
	"ec/output"
)

// A columnRef refers to the column, field or result that is a series, the x axis or the group.
// The zero columnRef refers to nothing.
type columnRef struct {
	name     string
	index    int // in the results if isResult, and otherwise in the row
	isResult bool
	kind     cellKind // a column that --measure gets in two kinds makes two series
}

// lineNumber refers to the row's line number. It is the x axis when no column can be.
var lineNumber = columnRef{name: "line", index: -1}

func (r columnRef) isSet() bool { return r.name != "" }

func (r columnRef) isSameAs(other columnRef) bool {
	return other.isSet() && r.index == other.index && r.isResult == other.isResult && r.kind == other.kind
}

// refToColumn returns a reference to a column or field of the input.
func (p *plan) refToColumn(column int) columnRef {
	if p.table == nil {
		return columnRef{name: "@" + strconv.Itoa(column+1), index: column}
	}
	if p.isJoined(column) {
		return columnRef{name: table.JoinedName, index: column}
	}
	return columnRef{name: p.table.UniqueName(column), index: column}
}

func (p *plan) refToResult(result int) columnRef {
	return columnRef{name: p.results[result].Name, index: result, isResult: true}
}

// resolveOption returns the result or column that an option's value names, or the zero columnRef if it is empty.
func (p *plan) resolveOption(option, value string) (columnRef, error) {
	if value == "" {
		return columnRef{}, nil
	}
	name := parseColumnName(value)
	if result := p.findResult(name); result >= 0 {
		return p.refToResult(result), nil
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

// chooseSeries chooses the series, the groups and the axis of a summary, a plot or a measurement.
func (p *plan) chooseSeries() (err error) {
	o := p.options
	if p.hasNoResults && o.OnlyFinal {
		return errors.New("--end and --last need the results of --each")
	}
	p.gathersRows = o.OnlyFinal || o.Groups != nil || o.X != "" || o.Output.Format.IsPlot()
	if err := p.useColumnTimes(); err != nil || p.writesRows {
		return err
	}
	if err := p.chooseGroups(); err != nil {
		return err
	}
	p.axis, err = p.resolveOption("--x", o.X)
	if err != nil {
		return err
	}
	if (o.Summary || p.measured != nil) && p.table != nil && o.Sweeps == nil {
		totals.LeaveOutLast(p.table, p.machine)
	}
	switch {
	case p.measured != nil:
		return p.chooseMeasured()
	case o.Summary:
		p.time = p.timeAxis()
	case o.X == "":
		p.axis = p.followFirstAxis(p.plotAxis())
	}
	if err := p.usePlotTimes(); err != nil {
		return err
	}
	if err := p.selectSeries(); err != nil || p.series != nil {
		return err
	}
	if p.hasNoResults {
		return p.addColumnSeries()
	}
	return p.addResultSeries()
}

// chooseGroups finds the columns of --group. The first file gives them their headings.
func (p *plan) chooseGroups() error {
	var columns group.Columns
	if p.options.hasSeveralFiles() {
		columns = append(columns, output.Column{Name: fileColumn})
	}
	for _, name := range p.options.Groups {
		if name == fileColumn && p.options.hasSeveralFiles() {
			continue
		}
		ref, err := p.resolveOption("--group", name)
		switch {
		case err != nil:
			return err
		case p.isGroup(ref) && p.hasRows():
			return errors.New("--group names " + glyph.Quote(ref.name) + " twice")
		}
		column := output.Column{Name: ref.name}
		if !ref.isResult && p.table != nil && p.hasRows() && !p.isJoined(ref.index) {
			column.Units = string(p.table.Headings[ref.index].Units)
		}
		// A heading that two columns share is their whole name, and already has the units.
		if strings.HasSuffix(column.Name, ")") || strings.HasSuffix(column.Name, "]") {
			column.Units = ""
		}
		units := ""
		if p.isLaidOut && column.Units != p.groupColumns[len(columns)].Units {
			units = column.Units
		}
		p.groups = append(p.groups, ref)
		p.groupUnits = append(p.groupUnits, units)
		columns = append(columns, column)
	}
	if !p.isLaidOut {
		p.groupColumns = columns
	}
	return nil
}

// hasRows is false for JSON with no rows, in which every name is a column.
func (p *plan) hasRows() bool { return p.table == nil || len(p.table.Headings) > 0 }

// beginGathering prepares the summary, the plot, the stack or the measurement for the rows of the file.
func (p *plan) beginGathering() (err error) {
	o := p.options
	switch {
	case p.measured != nil:
		err = p.bindMeasurement()
	case !p.isLaidOut:
		layout := p.layout
		layout.Results = nil
		arrangement := o.Arrange
		arrangement.Columns = p.summaryColumns
		p.collector, err = summary.New(p.machine, layout, summary.Options{
			Statistics: o.Summary, GroupColumns: p.groupColumns, Arrange: arrangement,
			KeepStack: o.OnlyFinal, End: o.End, StackLimit: o.StackLimit,
		})
	}
	p.isLaidOut = p.isLaidOut || err == nil
	if err != nil || p.collector == nil {
		return err
	}
	var names []string
	for _, ref := range p.series {
		names = append(names, ref.name)
	}
	p.collector.SetClockAxis(p.holdsClocks(p.time) || p.holdsClocks(p.axis))
	return p.collector.BeginFile(p.fileName(), names)
}

func (p *plan) isGroup(ref columnRef) bool { return slices.ContainsFunc(p.groups, ref.isSameAs) }

func (p *plan) isGroupOrAxis(ref columnRef) bool { return p.isGroup(ref) || ref.isSameAs(p.axis) }

// addResultSeries makes a series of each result.
func (p *plan) addResultSeries() error {
	for i := range p.results {
		ref := p.refToResult(i)
		isLeftOut := p.trials != nil && p.assigned != nil && !p.trials.isNumber[ref.name]
		if !p.isGroupOrAxis(ref) && !isLeftOut {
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
	counts := p.columnTypes()
	if len(counts) == 1 && p.options.X == "" && p.axis.isSet() {
		p.axis = lineNumber // the only column must be the curve
	}
	for column, count := range counts {
		ref := p.refToColumn(column)
		leftOut := p.source.name + ": " + glyph.Quote(ref.name) + " is left out: "
		isRowNumber := column == 0 && p.table.HasRowNumbers
		switch {
		case p.isGroupOrAxis(ref), isRowNumber && p.axis.isSet():
		case count.Complex > 0:
			p.console.Note(leftOut + "it is complex, so take its mag or ph with -e")
		case count.IsReal():
			p.series = append(p.series, ref)
		case count.Real > 0:
			p.console.Note(leftOut + "few of its cells are numbers")
		case count.Text == 0 && count.Missing > 0 && !p.isSampleWhole:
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
