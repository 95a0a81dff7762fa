package help

import (
	"slices"
	"strings"
	"unicode"

	"ec/calc/internal/exec"
	"ec/calc/internal/units/catalog"
)

// Complete returns the sorted completions of the name at the end of line, and the offset at which that name starts.
// It completes topics after ?, units after > or to, and otherwise words, variables and functions.
// Digits alone have no completions.
func Complete(m *exec.Machine, line string) (start int, completions []string) {
	start = len(strings.TrimRightFunc(line, isNameRune))
	fieldStart := strings.LastIndexAny(line, " \t(") + 1
	arrow := strings.LastIndexByte(line, '>')
	hasTopicsAndUnits := m.Dialect.ShowHelp != nil
	var candidates []string
	switch {
	case hasTopicsAndUnits && strings.HasPrefix(line[fieldStart:], "?"):
		start = fieldStart + 1
		candidates = topicNames(m.Dialect)
	case hasTopicsAndUnits && arrow >= fieldStart:
		start, candidates = completeUnit(line, arrow+1)
	case hasTopicsAndUnits && strings.HasSuffix(line[:fieldStart], " to "):
		start, candidates = completeUnit(line, fieldStart)
	case strings.TrimFunc(line[start:], unicode.IsDigit) != "":
		candidates = m.Names.All()
	}
	completions = slices.DeleteFunc(candidates, func(name string) bool {
		return !strings.HasPrefix(name, line[start:])
	})
	slices.Sort(completions)
	return start, slices.Compact(completions)
}

func isNameRune(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// completeUnit finds the last name in the unit expression line[from:].
// It returns the offset of that name, and the units that it might become.
func completeUnit(line string, from int) (start int, candidates []string) {
	isNotOperator := func(r rune) bool { return !strings.ContainsRune("/·*-(√", r) }
	start = from + len(strings.TrimRightFunc(line[from:], isNotOperator))
	return start, catalog.Names(line[start:])
}
