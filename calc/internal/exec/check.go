package exec

import (
	"errors"

	"ec/calc/internal/compile"
	"ec/calc/internal/list"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var errEmptyCheck = errors.New("the words in brackets leave no value for 'check'")

// A comparison is one that a check has made.
type comparison struct {
	operator     string
	y, x, result units.Quantity
}

// runCheck runs a check. Its children are the text of the condition, that of the reason, and the condition's code.
// A failure is reported, and is no error: the line goes on.
func (m *Machine) runCheck(s *Symbol, code *compile.Code, children []compile.Instruction) error {
	instructions := children[2:]
	if s.isDefined() && !m.line.inExpression { // [1 2] check, with a function of that name
		if err := m.runList(code, instructions); err != nil {
			return err
		}
		return m.runName(s)
	}
	offset := m.line.offset
	wasChecking := m.Context.Checking
	m.Context.Checking = true
	comparisons, err := m.runCondition(code, instructions)
	m.Context.Checking = wasChecking
	switch {
	case err != nil:
		return err
	case m.Stack.Len() == 0 || len(instructions) == 0:
		return errEmptyCheck
	}
	m.line.offset = offset
	if err := m.checkKinds(s.Name, 1, 0); err != nil {
		return err
	}
	verdict := m.Stack.At(0)
	m.WarnIfAmbiguous(verdict)
	first, count := m.findFailures(verdict)
	m.Stack.Top(1)[0] = units.Quantity{Number: number.Bool(count == 0), Unit: units.Computed}
	if count > 0 {
		failure := checkFailure{m: m, code: code, verdict: list.Of(verdict), element: first}
		m.Report(Failure, failure.describe(children, comparisons, count))
	}
	return nil
}

// maxShownComparisons bounds the length of a check's message.
const maxShownComparisons = 4

// runCondition runs the code of a condition, and returns its comparisons that do not hold.
func (m *Machine) runCondition(code *compile.Code, instructions []compile.Instruction) (failed []comparison, _ error) {
	done := 0
	for i := 0; i < len(instructions); i += 1 + instructions[i].ChildCount() {
		in := &instructions[i]
		s := m.Names.symbols[in.Slot]
		if s.Word == nil || s.Word.Units != units.Comparison {
			continue
		}
		if err := m.run(code, instructions[done:i]); err != nil {
			return nil, err
		}
		if err := m.RequireOperands(s.Name, 2); err != nil {
			return nil, err
		}
		made := comparison{operator: s.Name, y: m.Stack.At(1), x: m.Stack.At(0)}
		done = i + 1
		if err := m.run(code, instructions[i:done]); err != nil {
			return nil, err
		}
		made.result = m.Stack.At(0)
		if in.Op == compile.OpChain {
			made.result = m.Stack.At(1)
		}
		if _, count := m.findFailures(made.result); count > 0 && len(failed) < maxShownComparisons {
			failed = append(failed, made)
		}
	}
	return failed, m.run(code, instructions[done:])
}

// findFailures returns how many elements of q are not certainly true, and the first of them.
// A single value is one element.
func (m *Machine) findFailures(q units.Quantity) (first, count int) {
	l := list.Of(q)
	if l == nil {
		if m.Context.IsCertain(q.Number) {
			return 0, 0
		}
		return 0, 1
	}
	for i := l.Len() - 1; i >= 0; i-- {
		if !m.Context.IsCertain(l.At(i).Number) {
			first = i
			count++
		}
	}
	return first, count
}
