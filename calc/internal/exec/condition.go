package exec

import (
	"slices"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
)

// CompileCondition is CompileDraft for a test that may find operands on the stack, and may be infix or RPN.
// It is infix if it is valid infix and names a variable, or a name for which isColumn is true.
func (m *Machine) CompileCondition(source []byte, isColumn func(name string) bool) (*Script, error) {
	m.beginLine(source)
	hasValue := func(in compile.Instruction) bool {
		s := m.Names.symbols[in.Slot]
		return mayNameValue(&in) && (s.isVariable || s.Function == nil && isColumn(s.Name))
	}
	return m.compileScript(source, m.Infix || m.isInfixCondition(source, hasValue), true)
}

// mayNameValue reports whether an instruction is a name that stands with no operands, or is assigned.
func mayNameValue(in *compile.Instruction) bool {
	switch in.Op {
	case compile.OpCall:
		return in.Arg == 0
	case compile.OpName, compile.OpNameOrNumber, compile.OpAssign:
		return true
	default:
		return false
	}
}

func (m *Machine) isInfixCondition(source []byte, hasValue func(compile.Instruction) bool) bool {
	infix, infixErr := m.compiler.CompileQuietly(source, true)
	rpn, rpnErr := m.compiler.CompileQuietly(source, false)
	switch {
	case rpnErr != nil:
		return m.compiler.ChooseInfix(source)
	case infixErr != nil: // faulty infix may run as RPN, and then passes every row
		return slices.ContainsFunc(rpn.Instructions, hasValue) && m.ignoresComparison(rpn)
	}
	lacksOperands := func(in compile.Instruction) bool {
		s := m.Names.symbols[in.Slot]
		takesOperands := s.Function != nil || s.activeWord != nil && s.activeWord.Arity() != 0
		return in.Op == compile.OpCall && in.Arg == 0 && takesOperands && !hasValue(in)
	}
	switch code := infix.Instructions; {
	case !slices.ContainsFunc(code, hasValue), slices.ContainsFunc(code, lacksOperands):
		return false
	case slices.ContainsFunc(code, m.compiler.CallsCommand):
		return false
	default: // n % is a remainder, but no RPN takes the remainder of a comparison
		return !endsInPercentSign(infix) || slices.ContainsFunc(code, m.isComparison)
	}
}

func endsInPercentSign(code *compile.Code) bool {
	return slices.ContainsFunc(code.Instructions, func(in compile.Instruction) bool {
		rest := scan.Scanner{Text: code.Source, Pos: int(in.End)}
		return in.Op == compile.OpPercent && !rest.SkipSpace()
	})
}

func (m *Machine) isComparison(in compile.Instruction) bool {
	w := m.Names.symbols[in.Slot].Word
	return w != nil && w.Units == units.Comparison
}

// ignoresComparison reports whether RPN ends in a number, with no use for a comparison that it made, as v < 1 || v > 4.
func (m *Machine) ignoresComparison(rpn *compile.Code) bool {
	code := rpn.Instructions
	savesValue := func(in compile.Instruction) bool { return in.Op == compile.OpAssign || in.Op == compile.OpPrint }
	isExpression := func(in compile.Instruction) bool { return in.Op == compile.OpExpression }
	return slices.ContainsFunc(code, m.isComparison) && code[len(code)-1].Op == compile.OpPush &&
		!slices.ContainsFunc(code, savesValue) && !slices.ContainsFunc(code, isExpression)
}

// CheckCondition returns a [*scan.Error] if the script's value is that of an assignment in infix, as in a = 5.
func (m *Machine) CheckCondition(s *Script) error {
	var last []compile.Instruction
	for rest := s.code.Instructions; len(rest) > 0; rest = rest[len(last):] {
		last = rest[:1+rest[0].ChildCount()]
	}
	if len(last) == 0 || last[0].Op != compile.OpExpression {
		return nil
	}
	return s.code.CheckCondition(last[1:])
}
