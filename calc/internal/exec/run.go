package exec

import (
	"errors"
	"strconv"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// run is the one loop. It runs some of the instructions of code. A value that
// a binary word takes at once is handed to it, and spared the trip to the stack.
//
//go:noinline
func (m *Machine) run(code *compile.Code, instructions []compile.Instruction) error {
	m.Context.Steps += int64(len(instructions))
	var x *units.Quantity // is due to be pushed
	for i := 0; i < len(instructions); i++ {
		in := &instructions[i]
		s := m.Names.symbols[in.Slot]
		m.line.offset = in.Start
		if x != nil {
			if y := m.under(in, s); y != nil {
				if err := m.combine(s, y, x); err != nil {
					return err
				}
				x = nil
				continue
			}
			*m.Stack.Add(), x = *x, nil
		}
		switch {
		case m.line.watched:
		case in.Op == compile.Push:
			x = &in.Value
			continue
		case s.variable && (in.Op == compile.Name || in.Op == compile.Call && in.Count == 0):
			x = &s.Value
			continue
		}
		parts := in.Parts()
		if err := m.step(code, in, instructions[i+1:i+1+parts]); err != nil {
			return err
		}
		i += parts
	}
	if x != nil {
		m.Stack.Push(*x)
	}
	return nil
}

// under returns y, if in is a binary word that can take an x which was never pushed.
func (m *Machine) under(in *compile.Instruction, s *Symbol) *units.Quantity {
	if s.runs == nil || s.runs.Binary == nil || in.Op != compile.Name && in.Op != compile.Word || m.Context.Steps > m.line.checkpoint {
		return nil
	}
	return m.Stack.Under()
}

// step runs one instruction with its parts. It is not inlined, so that the loop keeps its state in registers.
//
//go:noinline
func (m *Machine) step(code *compile.Code, in *compile.Instruction, parts []compile.Instruction) error {
	if err := m.Spend(1); err != nil {
		return err
	}
	err := m.execute(code, in, parts)
	if err == nil && m.line.watched {
		m.observe(code, in)
	}
	return err
}

func (m *Machine) execute(code *compile.Code, in *compile.Instruction, parts []compile.Instruction) error {
	s := m.Names.symbols[in.Slot]
	switch in.Op {
	case compile.Push:
		m.Stack.Push(in.Value)
		return nil
	case compile.Name:
		return m.runName(s)
	case compile.Word:
		return m.runWord(s)
	case compile.Call:
		return m.call(s, int(in.Count))
	case compile.Numeral:
		return m.runNumeral(s, in)
	case compile.Guess:
		if s.variable { // a function that the expression has just called took the name
			return wrongCount(s.Name, 0, 1)
		}
		return m.runWord(s)
	case compile.Assign:
		return m.assign(s)
	case compile.Define:
		m.warnIfHiding(s)
		s.define(code.Bodies[in.Count])
		return nil
	case compile.Label:
		return m.label(in.Value.Unit)
	case compile.Convert:
		return m.convert(in.Value.Unit)
	case compile.Expression:
		return m.runExpression(code, in, parts)
	case compile.Print:
		return m.runPrint(code, parts)
	case compile.Help:
		return m.Dialect.Explain(m, string(code.Text(in)[1:]))
	default:
		return scan.ErrUnopened
	}
}

// observe tells the dialect and the trace of an instruction that has run.
func (m *Machine) observe(code *compile.Code, in *compile.Instruction) {
	if m.Habits != nil {
		s := m.Names.symbols[in.Slot]
		w := s.runs
		if in.Op == compile.Word || in.Op == compile.Guess {
			w = s.Word
		}
		m.Habits.Settle(m, in, w)
	}
	if m.Tracing && in.Op != compile.Expression {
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

func (m *Machine) runNumeral(s *Symbol, in *compile.Instruction) error {
	switch {
	case !s.isDefined():
		m.Stack.Push(in.Value)
		return nil
	case m.line.inExpression:
		return m.call(s, 0)
	}
	return m.runName(s)
}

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
	if m.misread(parts) {
		fresh, err := m.reread(code, in)
		if err != nil {
			return err
		}
		code, parts = fresh, fresh.Instructions[1:]
	}
	l := &m.line
	outer, before := l.before, m.X()
	l.before, l.inExpression = before, true
	err := m.run(code, parts)
	l.before, l.inExpression, m.LastX = outer, false, before
	return err
}

// misread reports whether a name that an expression took for a word has since become a variable.
func (m *Machine) misread(parts []compile.Instruction) bool {
	for i := range parts {
		if parts[i].Op == compile.Guess && m.Names.symbols[parts[i].Slot].variable {
			return true
		}
	}
	return false
}

func (m *Machine) reread(code *compile.Code, in *compile.Instruction) (*compile.Code, error) {
	m.Context.Steps += 100 + 10*int64(in.End-in.Start)
	fresh, err := m.compiler.Reread(code, in)
	// Its offset may be one in a function's source, and not in the line.
	return fresh, errors.Unwrap(err)
}

// call runs a name that stands in an expression, and must turn its operands into one value.
func (m *Machine) call(s *Symbol, operands int) error {
	switch w := s.runs; {
	case w == nil:
		if s.variable && operands > 0 {
			return wrongCount(s.Name, 0, operands)
		}
	case w.Statistic != nil && operands > 0:
		return m.runStatistic(s, operands)
	case w.Operands() < 0:
		return compile.Unsuitable(s.Name)
	case w.Operands() != operands:
		return wrongCount(s.Name, w.Operands(), operands)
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

func (m *Machine) assign(s *Symbol) error {
	if m.Stack.Len() < 1 {
		return m.Need("="+s.Name, 1)
	}
	m.warnIfHiding(s)
	s.Set(m.Stack.At(0))
	return nil
}

func (m *Machine) warnIfHiding(s *Symbol) {
	if m.Interactive && s.runs != nil && !s.runs.Has(Yields) {
		m.Report(Warning, glyph.Quote(s.Name)+" now hides the built-in word ("+s.runs.Summary+")")
	}
}
