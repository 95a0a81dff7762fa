package rows

import (
	"errors"
	"slices"
	"strings"

	"ec/filter/internal/arrange"
	"ec/filter/internal/summary"
	"ec/output"
)

// selectSeries makes a series of each column or result that --columns names for a summary or a plot.
// Under --summary, the option may also name the summary's own columns, which go in summaryColumns.
func (p *plan) selectSeries() error {
	var labels, ownColumns []string
	for _, column := range p.groupColumns {
		labels = append(labels, column.Name)
	}
	hasStatistic := false
	for _, name := range arrange.SplitNames(p.options.Arrange.Columns, p.isSeriesName) {
		isName := func(other string) bool { return strings.EqualFold(other, arrange.Unquote(name)) }
		isStatistic := p.options.Summary && p.isStatistic(name)
		if isStatistic || slices.ContainsFunc(labels, isName) {
			ownColumns = append(ownColumns, name)
			hasStatistic = hasStatistic || isStatistic
			continue
		}
		ref, err := p.findSeries(name)
		if err != nil {
			return err
		}
		if !p.isGroupOrAxis(ref) && !slices.ContainsFunc(p.series, ref.isSameAs) {
			p.series = append(p.series, ref)
		}
	}
	switch {
	case p.series == nil:
		p.summaryColumns = ownColumns
	case hasStatistic: // each row must still say whose statistics it has
		p.summaryColumns = slices.Concat(labels, []string{"name"}, ownColumns)
	}
	return nil
}

// isStatistic reports whether a name is one of a summary's own columns.
// In another letter case, as with Name or Count, a column of the input comes first.
func (p *plan) isStatistic(name string) bool {
	stem := strings.TrimSuffix(name, output.ToleranceSuffix)
	own := summary.ColumnNames(p.machine)
	return slices.Contains(own, stem) || slices.Contains(own, strings.ToLower(stem)) && !p.isSeriesName(name)
}

func (p *plan) isSeriesName(name string) bool {
	return p.findResultByHeading(name) >= 0 || p.table != nil && arrange.HasName(p.table, name)
}

// findSeries returns the result, column or field that a name of --columns refers to.
func (p *plan) findSeries(name string) (columnRef, error) {
	ref, err := p.resolveOption(arrange.ColumnsOption, name)
	if err == nil && ref.isSet() {
		return ref, nil
	}
	if result := p.findResultByHeading(name); result >= 0 {
		return p.refToResult(result), nil
	}
	if p.isSeriesName(name) { // it is ambiguous
		return ref, err
	}
	var statistics []string
	if p.options.Summary {
		statistics = summary.ColumnNames(p.machine)
	}
	// Another file may have the column, so the error concerns only this one.
	return ref, errors.New(p.unknownOutputError(arrange.ColumnsOption, name, p.table, statistics).Error())
}
