package rows

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"ec/calc"
	"ec/internal/glyph"
	"ec/output"
)

// reviewScripts warns of what the final scripts are unlikely to mean, and finds whether fields may be text.
func (p *plan) reviewScripts() {
	if p.options.isRCA() {
		return
	}
	columns := map[string]int{}
	for _, b := range p.columnBindings {
		columns[b.name] = b.index
	}
	flow := p.rowFlow(slices.Collect(maps.Keys(columns)))
	p.bindText(flow, columns)
	p.warnOfBareNumbers(flow, columns)
	if len(flow.CellStatistics) > 0 {
		word := flow.CellStatistics[0]
		text := glyph.Quote(word) + " gets only one value, because the script runs on one row at a time: " +
			"for the " + word + " of a whole column, use -m"
		p.console.Warn("", "statistic of a cell", text)
	}
	if p.measured != nil {
		measured := p.measuredVariables()
		p.warnOfBareNumbers(p.measured.Script().Flow(nil, slices.Collect(maps.Keys(measured)), false), measured)
		maps.Copy(columns, measured)
	}
	p.allowsText = p.table == nil && len(columns) > 0 && !flow.TakesOperands && !p.usesLastField()
}

// rowFlow returns the flow of those of --each and --where that were given.
func (p *plan) rowFlow(columns []string) calc.Flow {
	hasOperands := p.table == nil || p.options.Sweeps != nil && p.trials == nil
	switch {
	case p.options.Script != nil:
		return p.scripts.each.Flow(p.scripts.where, columns, hasOperands)
	case p.scripts.where != nil:
		return p.scripts.where.Flow(nil, columns, hasOperands)
	}
	return calc.Flow{}
}

// measuredVariables returns the column or field of each variable by which the script of --measure reads one.
func (p *plan) measuredVariables() map[string]int {
	columns := map[string]int{}
	for i, ref := range p.series {
		for _, name := range p.measuredColumns[i].Variables {
			if !ref.isResult {
				columns[name] = ref.index
			}
		}
	}
	return columns
}

// usesLastField reports whether the output needs a row's x, and there is no script to compute one.
func (p *plan) usesLastField() bool {
	switch {
	case p.options.Script != nil:
		return false
	case p.measured != nil:
		return slices.ContainsFunc(p.series, func(ref columnRef) bool { return ref.isResult })
	}
	return !p.hasNoResults || p.layout.Format != output.Plain
}

// warnOfBareNumbers warns once of each column whose heading has a scale factor, if a bare number meets it.
// A user who writes Iq < 60 under "Iq (uA)" means 60 uA.
func (p *plan) warnOfBareNumbers(flow calc.Flow, columns map[string]int) {
	if p.table == nil {
		return
	}
	for _, number := range flow.BareNumbers {
		if p.isJoined(columns[number.Column]) {
			continue
		}
		h := &p.table.Headings[columns[number.Column]]
		one, err := p.machine.ReadCell([]byte("1"), h.Units)
		if err != nil || one.Float64() == 1 {
			continue
		}
		const format = "the heading scales only the cells of %s, so %s means %s, not %s %s: write %[2]s%[5]s"
		actual := strings.TrimSpace(number.Text + " " + one.Units())
		text := fmt.Sprintf(format, glyph.Quote(h.Name), number.Text, actual, number.Text, h.Units)
		p.console.Warn("", "bare number "+h.Name, text)
	}
}
