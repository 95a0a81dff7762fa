package help

import (
	"errors"
	"slices"
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// explainUnit prints what a unit or a product of units is.
func explainUnit(m *exec.Machine, name string) error {
	if len(name) > limit.UnitBytes || !units.IsExpression(units.Canonical(name)) {
		return errors.New("no help on " + glyph.Quote(name) + exec.Suggestion(name, append(topics(m.Dialect), units.Names(name)...)))
	}
	page := name + ": a product of units\n"
	if facts, ok := units.Describe(name); ok {
		page = name + ": a unit of " + facts.Kind + "\n"
		if facts.Definition != "" {
			page += "\n  " + padded(facts.Names[0]+" is:", 10) + facts.Definition
		}
		if others := slices.DeleteFunc(facts.Names, func(other string) bool { return other == name }); len(others) > 0 {
			page += "\n  names:    " + strings.Join(others, " ")
		}
		if facts.Scalable {
			page += "\n  scaled:   it takes SI scale factors"
		}
	}
	if q, ok := m.Units.InSI(m.Unit(name)); ok {
		style := m.Style
		style.Digits = max(style.Digits, 9)
		page += "\n  in SI:    " + string(style.AppendStrict(nil, q, &m.Context))
	}
	m.Print(exec.Help, strings.TrimSpace(page))
	return nil
}
