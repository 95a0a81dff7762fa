package exec

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// The limits on the search for a misspelt name.
const (
	maxMisspeltLength   = 40 // in runes
	maxLengthDifference = 3  // in bytes
	maxEdits            = 2
	maxSuggestions      = 3
)

// unknownNameError returns the error for a name that means nothing, with any suggestion.
func (m *Machine) unknownNameError(name string) error {
	if name[0] == '@' {
		return errors.New(glyph.Quote(name) + " names a column, and there is none of that name here")
	}
	return errors.New(compile.UnknownNameError(name).Error() + Suggestion(name, m.Names.All()))
}

// addSuggestion adds a suggestion to a compiler's error, if that is about an unknown name.
// It is called after the code before the error has run, so it can suggest what that code defined.
func (m *Machine) addSuggestion(compileErr error) error {
	if name, isUnknown := errors.AsType[compile.UnknownNameError](compileErr); isUnknown {
		located, _ := errors.AsType[*scan.Error](compileErr)
		located.Cause = m.unknownNameError(string(name))
	}
	return compileErr
}

// Suggestion returns "; did you mean …?", with the candidates that are nearest to a misspelt name.
// It returns "" if none is near.
func Suggestion(name string, candidates []string) string {
	length := utf8.RuneCountInString(name)
	if length > maxMisspeltLength {
		return ""
	}
	fewestEdits := min(length/3, maxEdits)
	var nearest []string
	for _, candidate := range candidates {
		if max(len(candidate)-len(name), len(name)-len(candidate)) > maxLengthDifference {
			continue
		}
		switch edits := editDistance(strings.ToLower(name), strings.ToLower(candidate)); {
		case edits < fewestEdits:
			fewestEdits = edits
			nearest = []string{glyph.Quote(candidate)}
		case edits == fewestEdits && len(nearest) < maxSuggestions && !slices.Contains(nearest, glyph.Quote(candidate)):
			nearest = append(nearest, glyph.Quote(candidate))
		}
	}
	if nearest == nil {
		return ""
	}
	return "; did you mean " + strings.Join(nearest, " or ") + "?"
}

// editDistance returns the Levenshtein distance, or 1 if a and b differ only by a swap of two adjacent letters.
func editDistance(a, b string) int {
	if isTransposition(a, b) {
		return 1
	}
	return levenshtein.ComputeDistance(a, b)
}

func isTransposition(a, b string) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range len(a) - 1 {
		if a[i] != b[i] {
			return a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:]
		}
	}
	return false
}
