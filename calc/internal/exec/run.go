package exec

import (
	"errors"
	"fmt"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// run is the interpreter's loop. It runs instructions, which are all or part of code.
func (m *Machine) run(code *compile.Code, instructions []compile.Instruction) error {
	m.Context.Steps += int64(len(instructions))
	useFastPath := !m.line.isObserved && m.Context.Steps <= m.line.nextCheck
	for i := 0; i < len(instructions); {
		if useFastPath && instructions[i].Op != compile.OpExpression {
			i = m.runFast(instructions, i)
			if i == len(instructions) {
				break
			}
		}
		in := &instructions[i]
		children := instructions[i+1:][:in.ChildCount()]
		i += 1 + len(children)
		if err := m.runInstruction(code, in, children); err != nil {
			return err
		}
	}
	return nil
}

// runInstruction runs one instruction with its children.
// It is not inlined, so that the loop keeps its state in registers.
//
//go:noinline
func (m *Machine) runInstruction(code *compile.Code, in *compile.Instruction, children []compile.Instruction) error {
	m.line.offset = in.Start
	// The loop has counted the children, and they are counted again when they run.
	if err := m.CountSteps(-int64(len(children))); err != nil {
		return err
	}
	var err error
	// The two commonest cases skip the call of dispatch.
	switch s := m.Names.symbols[in.Slot]; {
	case in.Op == compile.OpName && s.activeWord != nil:
		err = m.runWord(s)
	case in.Op == compile.OpExpression:
		err = m.runExpression(code, in, children)
	default:
		err = m.dispatch(code, in, children)
	}
	if err != nil {
		return err
	}
	m.Stack.CountTop()
	m.flushWarning()
	if m.line.isObserved {
		m.notifyObservers(code, in)
	}
	return nil
}

// dispatch runs an instruction by its opcode, which may be any but OpExpression.
//
//go:noinline
func (m *Machine) dispatch(code *compile.Code, in *compile.Instruction, children []compile.Instruction) error {
	s := m.Names.symbols[in.Slot]
	switch in.Op {
	case compile.OpPush:
		m.Stack.Push(in.Value)
		return nil
	case compile.OpPushTolerance:
		return m.runPushTolerance(code, in)
	case compile.OpName:
		return m.runName(s)
	case compile.OpWord:
		return m.runWord(s)
	case compile.OpCall:
		return m.runCall(s, int(in.Arg))
	case compile.OpNameOrNumber:
		return m.runNameOrNumber(s, code, in)
	case compile.OpWarn:
		return m.runWarn(s, in, code.Text(in))
	case compile.OpPercent:
		return m.runPercent()
	case compile.OpNameOrUnit:
		return m.runNameOrUnit(s, in)
	case compile.OpAssumedWord:
		if s.isVariable { // a function that this expression called has assigned the name
			return operandCountError(s.Name, 0, 1)
		}
		return m.runWord(s)
	case compile.OpChain:
		return m.runChain(s)
	case compile.OpAttachUnit:
		return m.runAttachUnit()
	case compile.OpAssign:
		return m.runAssign(s, in.Slot)
	case compile.OpDefault:
		return m.runDefault(in.Slot, code, children)
	case compile.OpIf:
		return m.runIf(s, code, children)
	case compile.OpCheck:
		return m.runCheck(s, code, children)
	case compile.OpDrop:
		m.Stack.Drop(min(m.Stack.Len(), 1))
		return nil
	case compile.OpDefine:
		m.beforeRedefining(s)
		s.setFunction(code.Bodies[in.Arg])
		return nil
	case compile.OpWithBody:
		return m.runWithBody(s, code.Bodies[in.Arg])
	case compile.OpLabel:
		return m.runLabel(in.Value.Unit)
	case compile.OpConvert:
		return m.runConvert(in.Value.Unit)
	case compile.OpList:
		return m.runList(code, children)
	case compile.OpPrint:
		return m.runPrint(code, children)
	case compile.OpHelp:
		return m.Dialect.ShowHelp(m, string(code.Text(in)[1:]))
	default: // OpUnopenedParen
		return scan.ErrUnopened
	}
}

// maxTraceIndent is the depth of calls beyond which the trace is not indented further.
const maxTraceIndent = 20

// notifyObservers tells the dialect's hooks and the trace that an instruction has run.
func (m *Machine) notifyObservers(code *compile.Code, in *compile.Instruction) {
	if m.Hooks != nil {
		s := m.Names.symbols[in.Slot]
		w := s.activeWord
		if in.Op == compile.OpWord || in.Op == compile.OpAssumedWord {
			w = s.Word
		}
		m.Hooks.AfterInstruction(m, in, w)
	}
	if m.Tracing && in.Op != compile.OpExpression && in.Op != compile.OpWarn {
		indent := strings.Repeat("  ", min(m.line.callDepth, maxTraceIndent))
		x := strings.TrimSpace(string(m.AppendBrief(nil, m.X())))
		m.Report(Trace, indent+string(code.Text(in))+" → "+x)
	}
}

// runName runs the word, pushes the variable or calls the function that a name means now.
func (m *Machine) runName(s *Symbol) error {
	switch {
	case s.activeWord != nil:
		return m.runWord(s)
	case s.isVariable:
		m.Stack.Push(s.Value)
		return nil
	case s.Function != nil:
		return m.runFunction(s)
	case m.Names.startsAtZero([]byte(s.Name)): // it has been cleared since the compile
		s.Set(zero)
		return m.runName(s)
	}
	return m.unknownNameError(s.Name)
}

// runNameOrNumber runs a name that also spells a number, such as j1 or R47. A variable or function wins.
func (m *Machine) runNameOrNumber(s *Symbol, code *compile.Code, in *compile.Instruction) error {
	switch {
	case s.isDefined() && m.line.inExpression:
		return m.runCall(s, 0)
	case s.isDefined():
		return m.runName(s)
	}
	if designator := m.Names.findDesignator(in.Arg); designator != "" {
		unknown := compile.UnknownNameError(code.Text(in)).Error()
		return fmt.Errorf("%s; it is not read as a part's value, since %s is a name", unknown, glyph.Quote(designator))
	}
	m.Stack.Push(in.Value)
	return nil
}

// runNameOrUnit gives x the unit that followed it, unless a variable or function has that name.
func (m *Machine) runNameOrUnit(s *Symbol, in *compile.Instruction) error {
	switch ambiguity := scan.Ambiguity(in.Arg); {
	case s.isDefined() && m.line.inExpression:
		return shadowedUnitError(s)
	case s.isDefined():
		return m.runName(s)
	case ambiguity != scan.Unambiguous:
		m.warnOfAmbiguity(ambiguity, []byte(in.Value.Unit.String()))
	}
	if !m.line.inExpression { // in infix, x has its unit already
		m.Stack.Top(1)[0] = in.Value
	}
	return nil
}

// shadowedUnitError returns the error for a unit whose name was assigned while its expression ran,
// by a function that the expression called. It is then too late to compile the expression again.
func shadowedUnitError(s *Symbol) error {
	return errors.New(glyph.Quote(s.Name) + " was read as a unit, and has since become a variable")
}
