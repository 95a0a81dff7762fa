package exec

import (
	"errors"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// run is the one loop. It runs some of the instructions of code.
func (m *Machine) run(code *compile.Code, instructions []compile.Instruction) error {
	m.Context.Steps += int64(len(instructions))
	careful := m.line.watched || m.Context.Steps > m.line.checkpoint
	for i := 0; i < len(instructions); {
		if !careful && instructions[i].Op != compile.OpExpression {
			i = m.leaves(instructions, i)
			if i == len(instructions) {
				break
			}
		}
		in := &instructions[i]
		parts := instructions[i+1:][:in.ChildCount()]
		i += 1 + len(parts)
		if err := m.step(code, in, parts); err != nil {
			return err
		}
	}
	return nil
}

// step runs one instruction with its parts. It is not inlined, so that the loop keeps its state in registers.
//
//go:noinline
func (m *Machine) step(code *compile.Code, in *compile.Instruction, parts []compile.Instruction) error {
	m.line.offset = in.Start
	// The loop has counted the parts, and they count themselves again.
	if err := m.CountSteps(-int64(len(parts))); err != nil {
		return err
	}
	var err error
	switch s := m.Names.symbols[in.Slot]; {
	case in.Op == compile.OpName && s.runs != nil:
		err = m.runWord(s)
	case in.Op == compile.OpExpression:
		err = m.runExpression(code, in, parts)
	default:
		err = m.execute(code, in, parts)
	}
	if err == nil {
		m.reportAnyNotice()
	}
	if err == nil && m.line.watched {
		m.observe(code, in)
	}
	return err
}

//go:noinline
func (m *Machine) execute(code *compile.Code, in *compile.Instruction, parts []compile.Instruction) error {
	s := m.Names.symbols[in.Slot]
	switch in.Op {
	case compile.OpPush:
		m.Stack.Push(in.Value)
		return nil
	case compile.OpName:
		return m.runName(s)
	case compile.OpWord:
		return m.runWord(s)
	case compile.OpCall:
		return m.call(s, int(in.Count))
	case compile.OpNameOrNumber:
		return m.runNumeral(s, code, in)
	case compile.OpWarn:
		return m.runDoubt(s, in, code.Text(in))
	case compile.OpPercent:
		return m.percent()
	case compile.OpNameOrUnit:
		return m.runUnit(s, in)
	case compile.OpAssumedWord:
		if s.variable { // a function that the expression has just called took the name
			return wrongCount(s.Name, 0, 1)
		}
		return m.runWord(s)
	case compile.OpAssign:
		return m.assign(s)
	case compile.OpDefine:
		m.prepareToSet(s)
		s.define(code.Bodies[in.Count])
		return nil
	case compile.OpWithBody:
		return m.runMethod(s, code.Bodies[in.Count])
	case compile.OpLabel:
		return m.label(in.Value.Unit)
	case compile.OpConvert:
		return m.convert(in.Value.Unit)
	case compile.OpPrint:
		return m.runPrint(code, parts)
	case compile.OpHelp:
		return m.Dialect.ShowHelp(m, string(code.Text(in)[1:]))
	default:
		return scan.ErrUnopened
	}
}

// observe tells the dialect and the trace of an instruction that has run.
func (m *Machine) observe(code *compile.Code, in *compile.Instruction) {
	if m.Hooks != nil {
		s := m.Names.symbols[in.Slot]
		w := s.runs
		if in.Op == compile.OpWord || in.Op == compile.OpAssumedWord {
			w = s.Word
		}
		m.Hooks.AfterInstruction(m, in, w)
	}
	if m.Tracing && in.Op != compile.OpExpression && in.Op != compile.OpWarn {
		m.Report(Trace, strings.Repeat("  ", min(m.line.calls, 20))+string(code.Text(in))+" → "+strings.TrimSpace(m.Text(m.X())))
	}
}

// runName does what a name means.
func (m *Machine) runName(s *Symbol) error {
	switch {
	case s.runs != nil:
		return m.runWord(s)
	case s.variable:
		m.Stack.Push(s.Value)
		return nil
	case s.Function != nil:
		return m.runFunction(s)
	case m.Names.startsAtZero([]byte(s.Name)): // and has been cleared since the compile
		s.Set(zero)
		return m.runName(s)
	}
	return m.unknown(s.Name)
}

func (m *Machine) runNumeral(s *Symbol, code *compile.Code, in *compile.Instruction) error {
	switch {
	case s.isDefined() && m.line.inExpression:
		return m.call(s, 0)
	case s.isDefined():
		return m.runName(s)
	}
	if sibling := m.Names.designator(in.Count); sibling != "" {
		return errors.New(compile.UnknownNameError(code.Text(in)).Error() + "; it is not read as a part's value, since " + glyph.Quote(sibling) + " is a name")
	}
	m.Stack.Push(in.Value)
	return nil
}

// runUnit gives the number on the stack the unit that followed it, unless a variable has taken the name.
func (m *Machine) runUnit(s *Symbol, in *compile.Instruction) error {
	switch {
	case s.isDefined() && m.line.inExpression:
		return takenLate(s)
	case s.isDefined():
		return m.runName(s)
	case in.Count != 0:
		m.warnOfDoubt(scan.Ambiguity(in.Count), []byte(in.Value.Unit.String()))
	}
	m.Stack.Top(1)[0] = in.Value
	return nil
}

// takenLate is the error of a name that a function has taken, which the expression has just called.
func takenLate(s *Symbol) error {
	return errors.New(glyph.Quote(s.Name) + " was read as a unit, and has since become a variable")
}

func (m *Machine) assign(s *Symbol) error {
	if m.Stack.Len() < 1 {
		return m.RequireOperands("="+s.Name, 1)
	}
	m.prepareToSet(s)
	s.Set(m.Stack.At(0))
	return nil
}

// prepareToSet warns if a name is about to hide a word. In a body it keeps what the name means, to be put back.
func (m *Machine) prepareToSet(s *Symbol) {
	if m.bodies.depth > 0 {
		m.bodies.keep(s)
	} else if m.Interactive && s.runs != nil && !s.runs.Has(Shadowable) {
		m.Report(Warning, glyph.Quote(s.Name)+" now hides the built-in word ("+s.runs.Summary+")")
	}
}
