package exec

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"ec/calc/internal/compile"
	"ec/internal/glyph"
)

func (m *Machine) unknown(name string) error {
	if name[0] == '@' {
		return errors.New(glyph.Quote(name) + " names a column, and there is none of that name here")
	}
	return errors.New(compile.UnknownNameError(name).Error() + Suggestion(name, m.Names.All()))
}

// Suggestion returns a question, to end a message with, that offers the candidates nearest to a misspelt name, or nothing.
func Suggestion(name string, candidates []string) string {
	length := utf8.RuneCountInString(name)
	best, nearest := min(length/3, 2), []string(nil)
	for _, candidate := range candidates {
		if length > 40 || max(len(candidate)-len(name), len(name)-len(candidate)) > 3 {
			continue
		}
		switch d := distance(strings.ToLower(name), strings.ToLower(candidate)); {
		case d < best:
			best, nearest = d, []string{glyph.Quote(candidate)}
		case d == best && len(nearest) < 3 && !slices.Contains(nearest, glyph.Quote(candidate)):
			nearest = append(nearest, glyph.Quote(candidate))
		}
	}
	if nearest == nil {
		return ""
	}
	return "; did you mean " + strings.Join(nearest, " or ") + "?"
}

// distance counts edits, and two letters that changed places as one.
func distance(a, b string) int {
	for i := 1; len(a) == len(b) && i < len(a); i++ {
		if a[i-1] != b[i-1] {
			if a[i-1] == b[i] && a[i] == b[i-1] && a[i+1:] == b[i+1:] {
				return 1
			}
			break
		}
	}
	return levenshtein.ComputeDistance(a, b)
}
