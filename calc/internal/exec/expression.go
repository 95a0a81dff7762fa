package exec

import (
	"errors"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
)

// runExpression runs the children of an OpExpression. Inside it and after it, lastx is the x from before it.
func (m *Machine) runExpression(code *compile.Code, in *compile.Instruction, children []compile.Instruction) error {
	xBefore := m.X()
	if in.IsConstant {
		err := m.run(code, children)
		m.LastX = xBefore
		return err
	}
	if m.needsRecompile(children) {
		recompiled, err := m.recompile(code, in)
		if err != nil {
			return err
		}
		code, children = recompiled, recompiled.Instructions[1:]
	}
	line := &m.line
	outerX := line.xBeforeExpression
	line.xBeforeExpression = xBefore
	line.inExpression = true
	err := m.run(code, children)
	line.inExpression = false
	line.xBeforeExpression = outerX
	m.LastX = xBefore
	return err
}

// needsRecompile reports whether a name that an expression read as a word or a unit has since been shadowed.
func (m *Machine) needsRecompile(children []compile.Instruction) bool {
	for i := range children {
		switch in := &children[i]; {
		case in.Op == compile.OpAssumedWord:
			if m.Names.symbols[in.Slot].isVariable {
				return true
			}
		case in.Op == compile.OpNameOrUnit,
			in.Op == compile.OpWithBody,
			in.Op == compile.OpWarn && scan.Ambiguity(in.Arg).IsShadowable():
			if m.Names.symbols[in.Slot].isDefined() {
				return true
			}
		}
	}
	return false
}

// recompile compiles an expression again, for one run.
func (m *Machine) recompile(code *compile.Code, in *compile.Instruction) (*compile.Code, error) {
	m.Context.Steps += 100 + 10*int64(in.End-in.Start)
	recompiled, err := m.compiler.Recompile(code, in)
	// Drop the error's offset, which may be in a function's source and not in the line.
	return recompiled, errors.Unwrap(err)
}

// PushLastX pushes the x that the last operation took. In an expression it pushes the x from before the expression.
func (m *Machine) PushLastX() error {
	if m.line.inExpression {
		m.Stack.Push(m.line.xBeforeExpression)
	} else {
		m.Stack.Push(m.LastX)
	}
	return nil
}
