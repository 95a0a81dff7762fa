package exec

import (
	"errors"
	"fmt"
	"strconv"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// A functionError is an error inside a user's function. It is reported where the line made the call.
type functionError struct {
	name  string
	cause error
}

func (e *functionError) Error() string { return "in " + e.name + ": " + e.cause.Error() }

func (e *functionError) Unwrap() error { return e.cause }

// runFunction runs a function's words as RPN, wherever it was called.
func (m *Machine) runFunction(s *Symbol) error {
	l := &m.line
	if l.calls == limit.Calls {
		return limit.ErrCalls
	}
	if l.calls == 0 {
		l.callOffset = l.offset
	}
	outer := l.inExpression
	l.calls, l.inExpression = l.calls+1, false
	err := m.run(s.Function, s.Function.Instructions)
	l.calls, l.inExpression, l.offset = l.calls-1, outer, l.callOffset
	if err == nil {
		return nil
	}
	if _, named := errors.AsType[*functionError](err); named {
		return err
	}
	return &functionError{s.Name, err}
}

// runExpression runs infix code, to which lastx is the x that it found.
func (m *Machine) runExpression(code *compile.Code, in *compile.Instruction, parts []compile.Instruction) error {
	before := m.X()
	if in.IsConstant {
		err := m.run(code, parts)
		m.LastX = before
		return err
	}
	if m.misread(parts) {
		fresh, err := m.reread(code, in)
		if err != nil {
			return err
		}
		code, parts = fresh, fresh.Instructions[1:]
	}
	l := &m.line
	outer := l.before
	l.before, l.inExpression = before, true
	err := m.run(code, parts)
	l.before, l.inExpression, m.LastX = outer, false, before
	return err
}

// misread reports whether a name that an expression took for a word or a unit has since become a variable.
func (m *Machine) misread(parts []compile.Instruction) bool {
	for i := range parts {
		switch in := &parts[i]; {
		case in.Op == compile.OpAssumedWord:
			if m.Names.symbols[in.Slot].variable {
				return true
			}
		case in.Op == compile.OpNameOrUnit, in.Op == compile.OpWithBody, in.Op == compile.OpWarn && scan.Ambiguity(in.Count).IsShadowable():
			if m.Names.symbols[in.Slot].isDefined() {
				return true
			}
		}
	}
	return false
}

func (m *Machine) reread(code *compile.Code, in *compile.Instruction) (*compile.Code, error) {
	m.Context.Steps += 100 + 10*int64(in.End-in.Start)
	fresh, err := m.compiler.Recompile(code, in)
	// Its offset may be one in a function's source, and not in the line.
	return fresh, errors.Unwrap(err)
}

// call runs a name that stands in an expression, and must turn its operands into one value.
func (m *Machine) call(s *Symbol, operands int) error {
	switch w := s.runs; {
	case w == nil:
		if s.variable && operands > 0 {
			return fmt.Errorf("%w: it is a variable, and a product with it needs a *", wrongCount(s.Name, 0, operands))
		}
	case w.Statistic != nil && operands > 0:
		return m.runStatistic(s, operands)
	case w.WithBody != nil:
		return compile.MissingBodyError(s.Name)
	case w.Arity() < 0:
		return compile.NotAnOperatorError(s.Name)
	case w.Arity() != operands:
		return wrongCount(s.Name, w.Arity(), operands)
	}
	depth := m.Stack.Depth() - operands
	if err := m.runName(s); err != nil {
		return err
	}
	if m.Stack.Depth() != depth+1 {
		return errors.New(glyph.Quote(s.Name) + " does not turn " + CountOf(operands, "operand") + " into one value")
	}
	return nil
}

func wrongCount(name string, takes, given int) error {
	return errors.New(glyph.Quote(name) + " takes " + CountOf(takes, "operand") + ", not " + strconv.Itoa(given))
}

// PushLastX pushes the x that the last operation took, or in an expression the x from before it.
func (m *Machine) PushLastX() error {
	if m.line.inExpression {
		m.Stack.Push(m.line.before)
	} else {
		m.Stack.Push(m.LastX)
	}
	return nil
}
