package rows

import (
	"errors"
	"slices"

	"ec/calc"
	"ec/filter/internal/measurement"
	"ec/filter/internal/table/sample"
	"ec/internal/glyph"
)

// openMeasurement compiles the script of --measure. It must come before the columns become variables of the machine.
func (p *plan) openMeasurement() (err error) {
	var names []string
	if p.table != nil {
		names = p.table.Names()
	}
	for _, result := range p.results {
		names = append(names, result.Name)
		p.noteColumn(result.Name)
	}
	p.measured, err = p.measurer.Open(p.machine, names)
	return err
}

// chooseMeasured makes a series of each column and result that the script of --measure reads, and of their axis.
func (p *plan) chooseMeasured() error {
	reads := p.measured.Script().Usage().Reads
	refs := map[string]columnRef{}
	for _, name := range reads {
		ref, err := p.findMeasured(name)
		if err != nil {
			return err
		}
		if ref.isSet() {
			refs[name.Text] = ref
		}
	}
	p.chooseMeasuredKinds(refs)
	for _, name := range reads {
		if ref := refs[name.Text]; ref.isSet() {
			p.noteColumn(name.Text)
			column := p.addMeasured(ref)
			column.Variables = append(column.Variables, name.Text)
		}
	}
	if p.series == nil && len(p.results) == 0 {
		return errors.New(measurement.Option + " names no column: " + p.table.DescribeColumns(p.machine))
	}
	if p.series == nil { // so "seq 100 | ec -m median" works
		p.addMeasured(p.refToResult(len(p.results) - 1)).IsOperand = true
	}
	p.onlyKeepsRows = p.hasNoResults && p.scripts.where == nil && p.groups == nil
	if p.options.X == "" {
		own, isGuess := p.waveformAxis()
		if p.isOnlyData(own) {
			own = columnRef{}
		}
		p.axis = p.followFirstAxis(own)
		p.isAxisGuess = isGuess
		p.isAxisOptional = p.axis.isSet() && !slices.ContainsFunc(p.series, p.axis.isSameAs)
	}
	if p.axis.isSet() {
		p.addMeasured(p.axis)
	}
	return nil
}

// isOnlyData reports whether a column of times is all that there is to measure, so that it must be the waveform.
func (p *plan) isOnlyData(ref columnRef) bool {
	isMeasuredAlone := len(p.series) == 1 && ref.isSameAs(p.series[0])
	return isMeasuredAlone && p.timesIn(ref) != nil && !slices.ContainsFunc(p.columnTypes(), sample.TypeCounts.IsReal)
}

// findMeasured returns the result or column that a name reads, or the zero columnRef if it means something else.
func (p *plan) findMeasured(name calc.Name) (columnRef, error) {
	if result := p.findResult(parseColumnName(name.Text)); result >= 0 {
		return p.refToResult(result), nil
	}
	column, err := p.findScriptColumn(name, p.options.Measure)
	if err != nil || column < 0 {
		return columnRef{}, err
	}
	return p.refToColumn(column), nil
}

// addMeasured makes ref a series unless it is one, and returns its column.
func (p *plan) addMeasured(ref columnRef) *measurement.Column {
	i := slices.IndexFunc(p.series, ref.isSameAs)
	if i < 0 {
		i = len(p.series)
		p.series = append(p.series, ref)
		p.measuredColumns = append(p.measuredColumns, measurement.Column{Name: ref.name})
	}
	return &p.measuredColumns[i]
}

// bindMeasurement tells the measurement what a row holds.
func (p *plan) bindMeasurement() error {
	layout := measurement.Layout{
		File:              p.fileName(),
		Columns:           p.measuredColumns,
		Axis:              slices.IndexFunc(p.series, p.axis.isSameAs),
		IsAxisLogarithmic: p.isAxisLogarithmic(),
		IsAxisClock:       p.holdsClocks(p.axis),
		GroupColumns:      p.groupColumns,
		Delimiter:         ',',
	}
	if !p.axis.isSet() {
		layout.Axis = measurement.NoAxis
	}
	if p.layout.DecimalComma {
		layout.Delimiter, layout.DecimalComma = p.layout.Delimiter, true
	}
	if err := p.measured.Bind(layout); err != nil {
		return err
	}
	// Only now does the script know which of its names are words.
	readsAxis := p.measured.Script().Usage().ReadsAxis
	p.isAxisOptional = p.isAxisOptional && !readsAxis
	for _, ref := range p.series {
		if p.isAxisOptional && ref.isSameAs(p.axis) {
			p.measured.MakeAxisOptional(p.examineTimes(ref))
		} else if p.timesIn(ref) != nil {
			if err := p.useTimes(ref.index); err != nil && ref.kind == asNumber {
				return err
			}
		}
	}
	if p.options.Verbose {
		p.console.Report(p.source.name + ": the axis is " + p.describeAxis())
	}
	switch {
	case readsAxis && p.isAxisGuess:
		p.warnOfGuessedAxis()
	case readsAxis && p.rivalAxis.isSet() && !p.rivalAxis.isSameAs(p.axis):
		p.warn("the axis is " + p.describeAxis() + ", but " + glyph.Quote(p.rivalAxis.name) +
			" also rises, at another pace; choose the axis with --x")
	case readsAxis && p.options.X == "":
		p.warnOfUnjoinedTimes()
	}
	return nil
}

// warnOfUnjoinedTimes warns if the axis is only the date or only the time of day, and another column has the rest.
func (p *plan) warnOfUnjoinedTimes() {
	for column, count := range p.columnTypes() {
		other := p.refToColumn(column)
		mayChange := !count.Trend.IsConstant() || !p.isSampleWhole
		lacksDate := p.holdsClocks(p.axis) && isNamedTime(p.axis) && p.holdsDates(other)
		lacksTime := p.holdsDates(p.axis) && isNamedTime(other) && p.holdsClocks(other)
		if (lacksDate || lacksTime) && !p.isGroup(other) && mayChange {
			p.warn("the axis is " + p.describeAxis() + " without " + glyph.Quote(other.name) +
				", because a date is joined only with a time in the next column; choose the axis with --x")
			return
		}
	}
}

func (p *plan) describeAxis() string {
	if !p.axis.isSet() {
		return "1, 2, 3"
	}
	return glyph.Quote(p.axis.name)
}

// warnOfGuessedAxis warns if the user is unlikely to intend the default axis.
func (p *plan) warnOfGuessedAxis() {
	const advice = "; choose the axis with --x"
	clock := slices.IndexFunc(p.columnTypes(), func(c sample.TypeCounts) bool { return c.ClockTimes > c.Real })
	stopped := slices.IndexFunc(p.columnTypes(), sample.TypeCounts.HasTimes)
	switch {
	case stopped >= 0 && !p.axis.isSet() && p.columnTypes()[stopped].Trend.IsConstant():
		name := glyph.Quote(p.refToColumn(stopped).name)
		p.warn("the times in " + name + " do not change, so the axis is " + p.describeAxis() + advice)
	case clock >= 0 && !p.isGroup(p.refToColumn(clock)):
		name := glyph.Quote(p.refToColumn(clock).name)
		p.warn("ec cannot read the times of day in " + name + ", so the axis is " + p.describeAxis() + advice)
	case p.axis.isSet() && len(p.series) == 1 && !p.axis.isResult:
		p.warn(p.describeAxis() + " is the first column of numbers, so it is measured against itself" + advice)
	}
}
