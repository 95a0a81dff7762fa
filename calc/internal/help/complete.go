package help

import (
	"slices"
	"strings"
	"unicode"

	"ec/calc/internal/exec"
	"ec/calc/internal/units"
)

// Complete returns the ways to finish the word that line ends in, and the
// offset at which that word starts. A number is finished already.
func Complete(m *exec.Machine, line string) (start int, words []string) {
	start = len(strings.TrimRightFunc(line, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }))
	chunk := strings.LastIndexAny(line, " \t(") + 1
	hasTopics := m.Dialect.ShowHelp != nil
	var candidates []string
	switch arrow := strings.LastIndexByte(line, '>'); {
	case hasTopics && strings.HasPrefix(line[chunk:], "?"):
		start, candidates = chunk+1, topics(m.Dialect)
	case hasTopics && arrow >= chunk:
		start, candidates = unitsAfter(line, arrow+1)
	case hasTopics && strings.HasSuffix(line[:chunk], " to "):
		start, candidates = unitsAfter(line, chunk)
	case strings.ContainsFunc(line[start:], func(r rune) bool { return !unicode.IsDigit(r) }):
		candidates = m.Names.All()
	}
	words = slices.DeleteFunc(candidates, func(name string) bool { return !strings.HasPrefix(name, line[start:]) })
	slices.Sort(words)
	return start, slices.Compact(words)
}

// unitsAfter returns the start of the last name in the unit expression that line has from an offset on, and the units that it may be.
func unitsAfter(line string, from int) (start int, names []string) {
	start = from + len(strings.TrimRightFunc(line[from:], func(r rune) bool { return !strings.ContainsRune("/·*-(√", r) }))
	return start, units.Names(line[start:])
}
