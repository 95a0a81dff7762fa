package exec

import (
	"errors"
	"fmt"

	"ec/calc/internal/compile"
	"ec/internal/glyph"
	"ec/internal/limit"
	"ec/internal/phrase"
)

// A functionError is an error inside a user's function. It is reported where the line made the call.
type functionError struct {
	name  string // of the innermost function
	cause error
}

func (e *functionError) Error() string { return "in " + e.name + ": " + e.cause.Error() }

func (e *functionError) Unwrap() error { return e.cause }

// runFunction runs a user's function. Its words are RPN, even if an expression called it.
func (m *Machine) runFunction(s *Symbol) error {
	line := &m.line
	if line.callDepth == limit.Calls {
		return limit.ErrCalls
	}
	if line.callDepth == 0 {
		line.callOffset = line.offset
	}
	wasInExpression := line.inExpression
	line.inExpression = false
	line.callDepth++
	err := m.run(s.Function, s.Function.Instructions)
	line.callDepth--
	line.inExpression = wasInExpression
	line.offset = line.callOffset
	if err == nil {
		return nil
	}
	if _, isWrapped := errors.AsType[*functionError](err); isWrapped {
		return err
	}
	return &functionError{s.Name, err}
}

// runCall runs a name in an expression, and checks that it turns its operands into one value.
func (m *Machine) runCall(s *Symbol, operands int) error {
	w := s.activeWord
	if s.isVariable && s.Word != nil && m.hasList(operands) { // freq(v), with a column freq
		w = s.Word
	}
	switch {
	case w == nil:
		if s.isVariable && operands > 0 {
			err := operandCountError(s.Name, 0, operands)
			return fmt.Errorf("%w: it is a variable, and a product with it needs a *", err)
		}
	case w.isStatistic() && operands > 0:
		return m.runStatistic(s, operands)
	case w.Function != nil:
		return m.runListFunction(s, operands)
	case w.Has(Fallback) && operands == 0:
		return missingOperandsError(s.Name)
	case w.WithBody != nil:
		return compile.MissingBodyError(s.Name)
	case w.Arity() < 0:
		return compile.NotAnOperatorError(s.Name)
	case operands == 2 && w.takesOptional(s.Name):
		return m.runWord(&Symbol{Name: s.Name, Word: w.WithOptional})
	case operands != 1 && w.takesOptional(s.Name):
		return fmt.Errorf("%s takes 1 or 2 operands, not %d", glyph.Quote(s.Name), operands)
	case w.Arity() != operands:
		return operandCountError(s.Name, w.Arity(), operands)
	case s.isVariable:
		return m.runWord(s)
	}
	wantDepth := m.Stack.Depth() - operands + 1
	if err := m.runName(s); err != nil {
		return err
	}
	if m.Stack.Depth() != wantDepth {
		return fmt.Errorf("%s does not turn %s into one value", glyph.Quote(s.Name), phrase.Count(operands, "operand"))
	}
	return nil
}

func operandCountError(name string, takes, given int) error {
	return fmt.Errorf("%s takes %s, not %d", glyph.Quote(name), phrase.Count(takes, "operand"), given)
}

// missingOperandsError is for a fallback word that stands alone in an expression, and was likely meant as a variable.
func missingOperandsError(name string) error {
	return fmt.Errorf("%s is no variable or column; as a word it needs operands: %s(…)", glyph.Quote(name), name)
}
