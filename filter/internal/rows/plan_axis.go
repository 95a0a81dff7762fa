package rows

import (
	"slices"
	"strings"

	"ec/filter/internal/table/sample"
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
			return p.refToColumn(column)
		}
	}
	return lineNumber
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
	types := p.columnTypes()
	var candidates []columnRef
	numeric := 0
	for column, count := range types {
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
	count := p.columnTypes()[ref.index]
	return 2*count.Durations > count.Real
}

// isNamedTime reports whether a column is called time or t. T is more often a temperature.
func isNamedTime(ref columnRef) bool { return strings.EqualFold(ref.name, "time") || ref.name == "t" }

// timeAxis returns the column by which a summary checks its steps, or the zero columnRef if no axis is a time.
func (p *plan) timeAxis() columnRef {
	if p.table == nil {
		return columnRef{}
	}
	if axis, _ := p.waveformAxis(); axis.isSet() && p.hasUnitsOfTime(axis) {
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
			return p.refToColumn(column)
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
