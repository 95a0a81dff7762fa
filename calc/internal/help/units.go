package help

import (
	"errors"
	"slices"
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/notation"
	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// showUnit prints the help page for a unit or a product of units. Any other name is an error.
func showUnit(m *exec.Machine, name string) error {
	if len(name) > limit.UnitBytes || !algebra.IsExpression(catalog.Canonical(name)) {
		known := append(topicNames(m.Dialect), catalog.Names(name)...)
		return errors.New("no help on " + glyph.Quote(name) + exec.Suggestion(name, known))
	}
	page := name + ": a product of units\n"
	if unit, ok := catalog.Describe(name); ok {
		page = name + ": a unit of " + unit.Kind + "\n"
		if unit.Definition != "" {
			page += "\n  " + padRight(unit.Names[0]+" is:", 10) + unit.Definition
		}
		aliases := slices.DeleteFunc(unit.Names, func(alias string) bool { return alias == name })
		if len(aliases) > 0 {
			page += "\n  names:    " + strings.Join(aliases, " ")
		}
		if unit.Scalable {
			page += "\n  scaled:   it takes SI scale factors"
		}
	}
	if q, ok := m.Units.InSI(m.Unit(name)); ok {
		style := notation.Style{Form: notation.SI, Digits: 9}
		page += "\n  in SI:    " + string(style.AppendStrict(nil, q, &m.Context))
	}
	m.Print(exec.Help, strings.TrimSpace(page))
	return nil
}
