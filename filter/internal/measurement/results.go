package measurement

import (
	"slices"
	"strings"

	"ec/calc"
)

// unnamed is the heading of x, when the script assigns no result.
const unnamed = "result"

// A result is a named value of one run of the script.
type result struct {
	name  string
	value calc.Value
}

// results are what one run of the script gives.
type results struct {
	machine *calc.Machine // has the display format that the script chose
	x       calc.Value
	outcome calc.Outcome

	// shown are the results that are like the last: the single values, or the lists on its axis.
	shown  []result
	last   calc.Value
	losesX bool // the script ends in a value that no variable holds
}

// resultNames returns the variables that a script assigns, apart from those that start with _.
func resultNames(assigned []string) []string {
	return slices.DeleteFunc(slices.Clone(assigned), isPrivate)
}

func isPrivate(name string) bool { return strings.HasPrefix(name, "_") }

// collectResults returns the results of a script that has just run on m.
func collectResults(m *calc.Machine, assigned []string, x calc.Value, outcome calc.Outcome) *results {
	r := &results{machine: m, x: x, outcome: outcome}
	var all []result
	holdsX := false
	for _, name := range assigned {
		value := m.Variable(name).Value()
		holdsX = holdsX || mayBeSame(value, x)
		if !isPrivate(name) {
			all = append(all, result{name, value})
		}
	}
	r.losesX = all != nil && !holdsX && outcome.ShowsX && !outcome.Empty
	if all == nil {
		all = []result{{unnamed, x}}
	}
	// The results are in the order of their first assignment, so one that was assigned again may be the last.
	r.last = all[len(all)-1].value
	if !outcome.Empty && slices.ContainsFunc(all, func(other result) bool { return mayBeSame(other.value, x) }) {
		r.last = x
	}
	r.shown = slices.DeleteFunc(all, func(other result) bool { return !haveSameShape(other.value, r.last) })
	return r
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
	return last < 0 || a.At(last).Float64() == b.At(last).Float64()
}
