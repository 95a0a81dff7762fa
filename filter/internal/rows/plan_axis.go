package rows

import (
	"math"
	"slices"
	"strings"

	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/times"
)

// columnTypes returns the types of the first cells in each column or field.
func (p *plan) columnTypes() []sample.TypeCounts {
	switch {
	case p.types != nil:
	case p.table == nil:
		p.types = slices.Repeat([]sample.TypeCounts{{Real: 1}}, p.source.countFields(p.machine))
	default:
		p.types, p.isSampleWhole = sample.CountTypes(p.table, p.machine)
	}
	return p.types
}

// plotAxis returns the default axis of a plot: the innermost sweep, a table's time column, or else the first column
// or field. It skips the columns of --group.
func (p *plan) plotAxis() columnRef {
	candidates, count := []int{0}, len(p.groups)+1
	if p.table != nil {
		candidates, count = []int{p.table.Axis, 0}, len(p.table.Headings)
	}
	for i := range p.groups {
		candidates = append(candidates, i+1)
	}
	for _, column := range candidates {
		if column < count && !p.isGroup(p.refToColumn(column)) {
			return p.withTimeOfDay(p.refToColumn(column))
		}
	}
	return lineNumber
}

// usePlotTimes prepares an axis of times. A plot whose default axis cannot place the rows runs over their lines.
func (p *plan) usePlotTimes() error {
	switch {
	case p.timesIn(p.axis) == nil:
		return nil
	case p.options.X != "":
		return p.useTimes(p.axis.index)
	case !p.canBeTimeAxis(p.axis), p.holdsDates(p.axis) && p.typesIn(p.axis).Trend.IsConstant():
		p.axis = lineNumber
	case p.options.LogX && !p.holdsClocks(p.axis):
		p.axis = lineNumber
	default:
		if err := p.useTimes(p.axis.index); err != nil {
			p.console.Warn("", "", err.Error()+"; the plot runs over the numbers of the lines")
			p.axis = lineNumber
		}
	}
	return nil
}

// withTimeOfDay returns the joined column in place of its column of dates.
func (p *plan) withTimeOfDay(ref columnRef) columnRef {
	if p.timesIn(ref) != nil && ref.index == p.table.DateBeforeTime() {
		return p.refToColumn(p.joinColumns())
	}
	return ref
}

// typesIn returns the types of a column's first cells. For the joined column, they are those of its times of day,
// unless those never change.
func (p *plan) typesIn(ref columnRef) sample.TypeCounts {
	types := p.columnTypes()
	switch {
	case !p.isJoined(ref.index):
		return types[ref.index]
	case types[p.dateColumn+1].Trend.IsConstant():
		return types[p.dateColumn]
	}
	return types[p.dateColumn+1]
}

// canBeTimeAxis reports whether a column holds times, and does not merely say when all the rows were taken.
func (p *plan) canBeTimeAxis(ref columnRef) bool {
	count := p.typesIn(ref)
	return count.HasTimes() && (!count.Trend.IsConstant() || !p.isSampleWhole)
}

// holdsDates reports whether a column holds dates with no time of day.
func (p *plan) holdsDates(ref columnRef) bool {
	return !p.isJoined(ref.index) && p.timesIn(ref) != nil && p.timesIn(ref).Kind == times.Dates
}

// waveformAxis returns the default axis of --measure, or the zero columnRef for 1, 2, 3.
// isGuess says that nothing marks the column as an axis.
func (p *plan) waveformAxis() (axis columnRef, isGuess bool) {
	for column := range slices.Backward(p.options.Sweeps) {
		if ref := p.refToColumn(column); !p.isGroup(ref) {
			return ref, false
		}
	}
	if p.table != nil && p.table.Axis > 0 && !p.isGroup(p.refToColumn(p.table.Axis)) {
		return p.refToColumn(p.table.Axis), false
	}
	axis, isGuess = p.numericAxis()
	for column := range p.columnTypes() {
		ref := p.refToColumn(column)
		if ref == axis && p.hasUnitsOfTime(axis) {
			break
		}
		if p.timesIn(ref) == nil || p.isGroup(ref) {
			continue
		}
		ref = p.withTimeOfDay(ref)
		if p.canBeTimeAxis(ref) && p.isBetterAxis(ref, axis, isGuess) {
			return ref, false
		}
	}
	return axis, isGuess
}

// isBetterAxis reports whether a column of times beats the axis among the columns of numbers.
func (p *plan) isBetterAxis(ref, numeric columnRef, isGuess bool) bool {
	if !numeric.isSet() {
		return true
	}
	own, other := p.typesIn(ref).Trend, p.typesIn(numeric).Trend
	isUnordered := own.Rises > 0 && own.Falls > 0 && p.groups == nil
	if p.holdsDates(ref) && (own.Repeats > 0 || isUnordered) { // the dates only label the rows
		return false
	}
	if isGuess || other.Rises == 0 || other.Falls > own.Falls {
		return true
	}
	// A logger may write both the time of day and the time since it started. The second often has more digits.
	tolerance := 0.01 * math.Abs(own.Span())
	if own.Repeats > 0 {
		tolerance++
	}
	_, err := p.timesIn(ref).Ambiguity()
	if err != nil || math.Abs(own.Span()-other.Span()) <= tolerance {
		return false
	}
	p.rivalAxis = numeric
	return true
}

// numericAxis is waveformAxis among the columns of numbers.
func (p *plan) numericAxis() (axis columnRef, isGuess bool) {
	var candidates []columnRef
	numeric := 0
	for column, count := range p.columnTypes() {
		ref := p.refToColumn(column)
		if p.isGroup(ref) || !count.IsReal() && count.Complex == 0 {
			continue
		}
		numeric++
		if count.Complex == 0 {
			candidates = append(candidates, ref)
		}
	}
	if numeric < 2 || candidates == nil { // the only column must be the waveform
		return columnRef{}, true
	}
	for _, isTime := range []func(columnRef) bool{p.hasUnitsOfTime, isNamedTime} {
		if i := slices.IndexFunc(candidates, isTime); i >= 0 {
			return candidates[i], false
		}
	}
	return candidates[0], true
}

func (p *plan) hasUnitsOfTime(ref columnRef) bool {
	count := p.typesIn(ref)
	return 2*count.Durations > count.Real
}

// isNamedTime reports whether a column is called time or t. T is more often a temperature.
func isNamedTime(ref columnRef) bool { return strings.EqualFold(ref.name, "time") || ref.name == "t" }

// timeAxis returns the column by which a summary checks its steps, or the zero columnRef if no axis is a time.
func (p *plan) timeAxis() columnRef {
	if p.table == nil {
		return columnRef{}
	}
	if axis, _ := p.waveformAxis(); axis.isSet() && (p.hasUnitsOfTime(axis) || p.timesIn(axis) != nil) {
		return axis
	}
	return columnRef{}
}

// followFirstAxis returns the column that has the name of the first file's default axis, or else own.
func (p *plan) followFirstAxis(own columnRef) columnRef {
	if !p.isLaidOut {
		p.axisName = own.name
		return own
	}
	if p.table != nil && p.axisName != "" {
		if column, _, _ := p.table.Find(p.axisName); column >= 0 {
			return p.withTimeOfDay(p.refToColumn(column))
		}
	}
	return own
}

// isAxisLogarithmic reports whether the axis is a sweep in even ratios.
func (p *plan) isAxisLogarithmic() bool {
	sweeps := p.options.Sweeps
	isSwept := p.axis.isSet() && !p.axis.isResult && p.axis.index >= 0 && p.axis.index < len(sweeps)
	return isSwept && sweeps[p.axis.index].Logarithmic
}
