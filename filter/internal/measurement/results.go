package measurement

import (
	"bytes"
	"slices"
	"strings"

	"ec/calc"
)

// unnamed is the heading of x, when the script assigns no result.
const unnamed = "result"

// A result is a named value of one run of the script.
type result struct {
	name    string
	value   calc.Value
	isEmpty bool // only a branch that was not taken assigns it
}

// results are what one run of the script gives.
type results struct {
	machine *calc.Machine // has the display format that the script chose
	x       calc.Value
	outcome calc.Outcome

	// shown are the results that are like the last: the single values, or the lists on its axis.
	shown  []result
	cells  []result // shown, and the single values that are empty, so that all groups have the same columns
	last   calc.Value
	losesX bool // the script ends in a value that no variable holds
}

// resultNames returns the variables that a script assigns, apart from those that start with _.
func resultNames(assigned []string) []string {
	return slices.DeleteFunc(slices.Clone(assigned), isPrivate)
}

func isPrivate(name string) bool { return strings.HasPrefix(name, "_") }

// resolveCells gives x and the results their numbers, where they are cells that the script could have taken as text.
func resolveCells(m *calc.Machine, assigned []string, x calc.Value) (calc.Value, error) {
	for _, name := range resultNames(assigned) {
		if variable := m.Variable(name); variable.IsSet() {
			value, err := m.ResolveCells(variable.Value())
			if err != nil {
				return x, err
			}
			if variable.Value().IsText() {
				variable.Set(value)
			}
		}
	}
	return m.ResolveCells(x)
}

// collectResults returns the results of a script that has just run on m.
func collectResults(m *calc.Machine, assigned []string, x calc.Value, outcome calc.Outcome) *results {
	r := &results{machine: m, x: x, outcome: outcome}
	var all []result
	holdsX := false
	for _, name := range assigned {
		if !m.Variable(name).IsSet() {
			continue
		}
		value := m.Variable(name).Value()
		holdsX = holdsX || mayBeSame(value, x)
		if !isPrivate(name) {
			all = append(all, result{name: name, value: value})
		}
	}
	r.losesX = all != nil && !holdsX && outcome.ShowsX && !outcome.Empty
	isAllUnset := all == nil && len(resultNames(assigned)) > 0
	if all == nil {
		all = []result{{name: unnamed, value: x}}
	}
	// The results are in the order of their first assignment, so one that was assigned again may be the last.
	r.last = all[len(all)-1].value
	if !outcome.Empty && slices.ContainsFunc(all, func(other result) bool { return mayBeSame(other.value, x) }) {
		r.last = x
	}
	r.shown = slices.DeleteFunc(all, func(other result) bool { return !haveSameShape(other.value, r.last) })
	if isAllUnset {
		r.shown, r.last = nil, calc.Value{}
	}
	r.cells = r.shown
	if names := resultNames(assigned); !r.last.IsList() && slices.ContainsFunc(names, isUnset(m)) {
		r.cells = withEmptyResults(r.shown, names, isUnset(m))
	}
	return r
}

// keepShown keeps only the shown results that have one of the names, and puts them in that order.
func (r *results) keepShown(names []string) {
	r.shown = withEmptyResults(r.shown, names, func(string) bool { return false })
}

func isUnset(m *calc.Machine) func(name string) bool {
	return func(name string) bool { return !m.Variable(name).IsSet() }
}

// withEmptyResults returns, in the order of names, those that are shown and an empty result for each unset one.
func withEmptyResults(shown []result, names []string, isUnset func(string) bool) (cells []result) {
	for _, name := range names {
		if i := slices.IndexFunc(shown, func(r result) bool { return r.name == name }); i >= 0 {
			cells = append(cells, shown[i])
		} else if isUnset(name) {
			cells = append(cells, result{name: name, isEmpty: true})
		}
	}
	return cells
}

// haveSameShape reports whether a and b are both single values, or lists on one axis.
func haveSameShape(a, b calc.Value) bool {
	_, aHasAxis := a.Axis()
	_, bHasAxis := b.Axis()
	return !a.IsList() && !b.IsList() || a.SharesAxis(b) && aHasAxis == bHasAxis
}

// mayBeSame reports whether a and b agree in their shape, their units and their last number.
func mayBeSame(a, b calc.Value) bool {
	if !haveSameShape(a, b) || a.Units() != b.Units() {
		return false
	}
	last := a.Len() - 1
	if last >= 0 && !a.IsQuantity() {
		return bytes.Equal(a.At(last).AppendRaw(nil), b.At(last).AppendRaw(nil))
	}
	return last < 0 || a.At(last).Float64() == b.At(last).Float64()
}
