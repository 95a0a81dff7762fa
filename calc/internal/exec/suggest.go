package exec

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/spelling"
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

// suggestInfix adds a hint to the error of a line of RPN, if the line was more likely meant as infix.
func (m *Machine) suggestInfix(text []byte, err error) error {
	located, _ := errors.AsType[*scan.Error](err)
	if m.isFatal(err) || !m.compiler.IsOnlyInfix(text) {
		return err
	}
	if errors.Is(err, scan.ErrAttachedOperand) {
		located.Cause = errors.New("RPN needs a space after an operator")
	}
	const maxShown = 60
	hint := "; this line is infix, which goes in parentheses"
	if text = bytes.TrimSpace(text); len(text) <= maxShown && !bytes.ContainsAny(text, "#\n") {
		hint += ": " + glyph.Quote("("+string(text)+")")
	}
	located.Cause = fmt.Errorf("%w%s", located.Cause, hint)
	return err
}

// Suggestion returns "; did you mean …?", with the candidates that are nearest to a misspelt name.
// It returns "" if none is near.
func Suggestion(name string, candidates []string) string {
	nearest := spelling.Nearest(name, candidates)
	if nearest == nil {
		return ""
	}
	for i, candidate := range nearest {
		nearest[i] = glyph.Quote(candidate)
	}
	return "; did you mean " + strings.Join(nearest, " or ") + "?"
}
