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

// runFunction runs a user's function. A function in RPN stays RPN, even if an expression called it.
func (m *Machine) runFunction(s *Symbol) error {
	line := &m.line
	if line.callDepth == limit.Calls {
		return limit.ErrCalls
	}
	if line.callDepth == 0 {
		line.callOffset = line.offset
	}
	function, savedSymbols := s.Function, len(m.bodies.saved)
	if err := m.bindParameters(s); err != nil {
		return err
	}
	wasInExpression := line.inExpression
	line.inExpression = false
	line.callDepth++
	line.callSites = append(line.callSites, line.offset)
	err := m.run(function, function.Instructions)
	line.callSites = line.callSites[:len(line.callSites)-1]
	line.callDepth--
	if function.IsInfixFunction {
		m.bodies.restoreSymbols(savedSymbols)
	}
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

// bindParameters saves the local variables of a function, and moves its operands from the stack to its parameters.
// A function in RPN has neither.
func (m *Machine) bindParameters(s *Symbol) error {
	count := len(s.Function.Scope)
	if err := m.RequireOperands(s.Name, count); err != nil {
		return err
	}
	for i, slot := range s.Function.Locals {
		local := m.Names.symbols[slot]
		m.bodies.saveSymbol(local)
		if i < count {
			local.Set(m.Stack.At(count - 1 - i))
		} else {
			local.Undefine()
		}
	}
	if count > 0 {
		m.Stack.Drop(count)
	}
	return nil
}

// runCall runs a name in an expression, and checks that it turns its operands into one value.
func (m *Machine) runCall(s *Symbol, operands int) error {
	w := s.activeWord
	if s.isVariable && s.Word != nil && m.hasListOrText(operands) { // freq(v), with a column freq
		w = s.Word
	}
	switch {
	case s.Function != nil && s.Function.IsInfixFunction && len(s.Function.Scope) != operands:
		return operandCountError(s.Name, len(s.Function.Scope), operands)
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
