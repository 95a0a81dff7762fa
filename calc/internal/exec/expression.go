package exec

import (
	"errors"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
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
		case in.Op == compile.OpIf, in.Op == compile.OpCheck:
			if m.Names.symbols[in.Slot].Function != nil {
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

// runChain runs a comparison, and keeps its right operand for the next one.
func (m *Machine) runChain(s *Symbol) error {
	x := m.X()
	err := m.runWord(s)
	if err == nil {
		m.Stack.Push(x)
	}
	return err
}

// runAttachUnit runs the mm of (2+3) mm. x is 1 mm.
func (m *Machine) runAttachUnit() error {
	times := m.Names.Symbol("*")
	if err := m.checkKinds("a unit", 2, 0); err != nil {
		return err
	}
	return m.replaceOperands(times, 2, func(operands []units.Quantity) (units.Quantity, error) {
		unit := operands[1]
		return m.spreadOne(operands[0], func(q units.Quantity) (units.Quantity, error) {
			if q.Unit.Shown() != nil {
				return q, errors.New("the value before " + glyph.Quote(unit.Unit.Name) + " is in " +
					glyph.Quote(q.Unit.Name) + " already: write 'to' for a conversion, or * for a product")
			}
			scale := units.Bare(unit.Number)
			if err := m.applyBinary(times, &q, &scale); err != nil {
				return q, err
			}
			return m.Units.Label(q, unit.Unit)
		})
	})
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
