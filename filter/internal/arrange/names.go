package arrange

import (
	"strconv"
	"strings"

	"ec/filter/internal/table"
	"ec/internal/glyph"
	"ec/internal/spelling"
)

// A NameError says that an option names no column, or more than one. It concerns the whole run.
type NameError struct{ Option, Problem string }

func (e *NameError) Error() string { return e.Option + ": " + e.Problem }

// UnknownName returns the error for a name that is none of the candidates. choices says in words what there is.
func UnknownName(option, name string, candidates []string, choices string) error {
	name = Unquote(name)
	problem := "unknown column " + glyph.Quote(name) + ": " + choices
	if nearest := spelling.Nearest(name, candidates); nearest != nil {
		problem += "; did you mean " + glyph.Quote(nearest[0]) + "?"
	}
	return &NameError{option, problem}
}

// Unquote returns the text of a name that may be spelt as in a script: @V or @"V(out)". It leaves @3 as it is.
func Unquote(name string) string {
	if Number(name) > 0 {
		return name
	}
	if inner, isQuoted := strings.CutPrefix(strings.TrimPrefix(name, "@"), `"`); isQuoted {
		return strings.TrimSuffix(inner, `"`)
	}
	return strings.TrimPrefix(name, "@")
}

// Number returns the 3 of @3, or 0 if the name is no such number.
func Number(name string) int {
	digits, hasAt := strings.CutPrefix(name, "@")
	if number, err := strconv.Atoi(digits); hasAt && err == nil {
		return max(number, 0)
	}
	return 0
}

// SplitNames returns the names in the values of an option. A comma parts two names, unless it is in quotes or
// brackets, or isName holds for the text around it. isName may be nil.
func SplitNames(values []string, isName func(string) bool) (names []string) {
	const maxPieces = 8 // of one name
	for _, value := range values {
		for pieces := splitAtCommas(value); len(pieces) > 0; {
			count := min(len(pieces), maxPieces)
			join := func() string { return strings.TrimSpace(strings.Join(pieces[:count], ",")) }
			for count > 1 && (isName == nil || !isName(join())) {
				count--
			}
			names = append(names, join())
			pieces = pieces[count:]
		}
	}
	return names
}

// splitAtCommas splits text at the commas that are outside brackets, and outside the quotes that start a name.
func splitAtCommas(text string) (pieces []string) {
	start, depth, isQuoted := 0, 0, false
	for i, c := range text {
		switch {
		case c == '"':
			isQuoted = !isQuoted && strings.Trim(text[start:i], " @") == ""
		case isQuoted:
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth = max(depth-1, 0)
		case c == ',' && depth == 0:
			pieces = append(pieces, text[start:i])
			start = i + 1
		}
	}
	return append(pieces, text[start:])
}

// Find returns the column of t that a name or a number refers to, or -1. An error says that the name is ambiguous.
func Find(t *table.Table, name string) (column int, err error) {
	if number := Number(name); number > 0 {
		if number > len(t.Headings) {
			return -1, nil
		}
		return number - 1, nil
	}
	column, _, err = t.FindToRead(Unquote(name))
	if column < 0 && err == nil { // ngspice has headings such as @m1[id]
		column, _, err = t.FindToRead(name)
	}
	return column, err
}

// HasName reports whether a name refers to one or more of the columns of t.
func HasName(t *table.Table, name string) bool {
	column, err := Find(t, name)
	return column >= 0 || err != nil
}
