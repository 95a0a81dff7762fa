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
	"ec/output"
)

// A figure is a value that each row has: one of its cells or fields, or one of its results. One with no name is none.
type figure struct {
	name     string
	index    int
	isResult bool
}

// lineNumber stands on the x axis where no column can.
var lineNumber = figure{name: "line", index: -1}

func (f figure) is(other figure) bool {
	return other.name != "" && f.index == other.index && f.isResult == other.isResult
}

func (p *plan) columnFigure(column int) figure {
	if p.table == nil {
		return figure{name: "@" + strconv.Itoa(column+1), index: column}
	}
	return figure{name: p.table.UniqueName(column), index: column}
}

// figureFor returns what an option names, if it is given.
func (p *plan) figureFor(option, name string) (figure, error) {
	if name == "" {
		return figure{}, nil
	}
	r := referenceTo(name)
	if result := p.resultFor(r); result >= 0 {
		return figure{r.name, result, true}, nil
	}
	if !r.explicit {
		name = `@"` + name + `"`
	}
	column, err := p.columnFor(calc.Name{Text: name}, option)
	if err != nil {
		return figure{}, fmt.Errorf("%s: %w", option, err)
	}
	if column < 0 { // JSON with no rows
		return figure{name: r.name}, nil
	}
	return p.columnFigure(column), nil
}

// planGathering settles what a summary or a plot is made of.
func (p *plan) planGathering() error {
	o := p.options
	if p.noScript && o.OnlyFinal {
		return errors.New("--end and --last need the results of --each")
	}
	p.hasSamples = o.OnlyFinal || o.Group != "" || o.X != "" || o.Output.Format.IsPlot()
	if p.writesRows {
		return nil
	}
	var groupErr, axisErr error
	p.group, groupErr = p.figureFor("--group", o.Group)
	p.axis, axisErr = p.figureFor("--x", o.X)
	if err := cmp.Or(groupErr, axisErr); err != nil {
		return err
	}
	if o.X == "" && o.Output.Format.IsPlot() {
		p.axis = p.defaultAxis()
	}
	if o.Summary && p.table != nil && o.Sweeps == nil {
		totals.LeaveOutLast(p.table, p.machine)
	}
	if p.noScript {
		return p.chooseColumns()
	}
	for i, result := range p.results {
		if f := (figure{result.Name, i, true}); !f.is(p.group) && !f.is(p.axis) {
			p.series = append(p.series, f)
		}
	}
	if p.series == nil {
		return errors.New("the script has no result besides those that --group and --x name")
	}
	return nil
}

// defaultAxis is the innermost sweep, a table's time, or else the first column or field; but not that of the groups.
func (p *plan) defaultAxis() figure {
	if p.table == nil {
		if p.columnFigure(0).is(p.group) {
			return p.columnFigure(1)
		}
		return p.columnFigure(0)
	}
	for _, column := range []int{p.table.Axis, 0, 1} {
		if column < len(p.table.Headings) && !p.columnFigure(column).is(p.group) {
			return p.columnFigure(column)
		}
	}
	return lineNumber
}

// chooseColumns makes a series of each column whose first cells are mostly real numbers.
func (p *plan) chooseColumns() error {
	census, whole := sample.CountTypes(p.table, p.machine)
	if len(census) == 1 && p.options.X == "" && p.axis.name != "" {
		p.axis = lineNumber
	}
	for column, count := range census {
		f := p.columnFigure(column)
		leftOut := p.source.name + ": " + glyph.Quote(f.name) + " is left out: "
		// An oscilloscope may write its settings beside the first samples.
		sparse := count.Text > 0 && count.Missing > 10*count.Real
		switch {
		case f.is(p.group), f.is(p.axis), column == 0 && p.table.HasRowNumbers && p.axis.name != "":
		case count.Complex > 0:
			p.console.Note(leftOut + "it is complex, so take its mag or ph with -e")
		case count.Real > 0 && count.Real >= count.Text && !sparse:
			p.series = append(p.series, f)
		case count.Real > 0:
			p.console.Note(leftOut + "few of its cells are numbers")
		case count.Text == 0 && count.Missing > 0 && !whole:
			p.console.Note(leftOut + "it is empty in the first rows")
		}
	}
	if p.series == nil && slices.ContainsFunc(census, func(c sample.TypeCounts) bool { return c != sample.TypeCounts{} }) {
		return errors.New(p.source.name + " has no column of real numbers to gather; " + p.table.DescribeColumns(p.machine))
	}
	return nil
}

// gathered returns the layout of a summary or a plot.
func (p *plan) gathered() output.Table {
	layout := p.layout
	layout.Results = nil
	for _, f := range p.series {
		layout.Results = append(layout.Results, output.Column{Name: f.name})
	}
	return layout
}
