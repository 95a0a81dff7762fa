package exec

import (
	"bytes"
	"slices"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// A StepKind says what a statement does.
type StepKind uint8

// The kinds of step. Package calc describes each.
const (
	Calculation StepKind = iota
	Default
	Check
	Definition
	Command
)

// A Step is one statement of a line, as a report shows it. Package calc describes its fields.
type Step struct {
	Kind                        StepKind
	Start, End                  int
	Names                       []string
	Formula, WithValues, Reason string
	Values                      []units.Quantity
}

// Explain is Eval that also describes each statement of the line, and returns the line's comments.
func (m *Machine) Explain(line []byte) (steps []Step, comments []string, _ Outcome, _ error) {
	text, comments := scan.SplitComments(line)
	m.beginLine(text)
	code, err := m.compiler.CompileQuietly(text, m.Infix)
	if err != nil || len(code.Instructions) == 0 {
		outcome, err := m.Eval(line)
		return nil, comments, outcome, err
	}
	if !m.isWhollyInfix(code) {
		step, outcome, err := m.explainStatement(text, 0, len(text))
		return []Step{step}, comments, outcome, err
	}
	wasInfix := m.Infix
	m.Infix = true
	defer func() { m.Infix = wasInfix }()
	var outcome Outcome
	depth := m.Stack.Depth()
	for start, last := withoutOuterParentheses(text); glyph.SkipSpace(text[:last], start) < last; {
		if m.Stack.Depth() > depth {
			m.Stack.Drop(1) // as the ; would
		}
		end := scan.EndAt(text[:last], start, ";")
		var step Step
		step, outcome, err = m.explainStatement(text, start, end)
		if err != nil {
			return steps, comments, outcome, err
		}
		steps = append(steps, step)
		start = min(end+1, last)
	}
	return steps, comments, outcome, nil
}

// isWhollyInfix reports whether a line is one expression, or defines functions in infix.
func (m *Machine) isWhollyInfix(code *compile.Code) bool {
	expressions := 0
	for _, in := range compile.Outermost(code.Instructions) {
		switch {
		case in.Op == compile.OpExpression:
			expressions++
		case in.Op == compile.OpWarn, in.Op == compile.OpDefine && code.Bodies[in.Arg].IsInfixFunction:
		default:
			return false
		}
	}
	return expressions <= 1 && scan.EndAt(code.Source, 0, ":") == len(code.Source)
}

// withoutOuterParentheses returns the bounds of a line's statements. Those of a single line may be in parentheses.
func withoutOuterParentheses(text []byte) (start, end int) {
	open := glyph.SkipSpace(text, 0)
	if text[open] != '(' || bytes.ContainsRune(bytes.TrimSpace(text), '\n') {
		return 0, len(text)
	}
	closing := scan.EndAt(text, open+1, "")
	if closing < len(text) && glyph.SkipSpace(text, closing+1) == len(text) {
		return open + 1, closing
	}
	return 0, len(text)
}

// explainStatement runs the part of text from start to end, and describes it.
func (m *Machine) explainStatement(text []byte, start, end int) (Step, Outcome, error) {
	statement := blankBefore(text[:end], start) // so that messages have their places in the line
	m.beginLine(statement)
	code, err := m.compiler.CompileQuietly(statement, m.Infix)
	step := Step{Start: start, End: end}
	if err == nil {
		from, to := m.describe(&step, code)
		step.Formula = onOneLine(statement[from:to])
		if step.Kind == Calculation || step.Kind == Check {
			step.WithValues = onOneLine(m.withValues(code, from, to, step.Kind == Check))
		}
	}
	outcome, err := m.Eval(statement)
	switch {
	case step.Kind == Definition || step.Kind == Command:
	case step.Names == nil:
		step.Values = append(step.Values, m.Result())
	default:
		for _, name := range step.Names {
			step.Values = append(step.Values, m.ForDisplay(m.Names.Symbol(name).Value))
		}
	}
	return step, outcome, err
}

// blankBefore returns a copy of text with spaces in place of the characters before start. It keeps the newlines.
func blankBefore(text []byte, start int) []byte {
	blanks := bytes.Map(func(r rune) rune {
		if r == '\n' {
			return r
		}
		return ' '
	}, text[:start])
	return append(blanks, text[start:]...)
}

func onOneLine(text []byte) string {
	lines := strings.Split(string(text), "\n")
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	return strings.TrimSpace(strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), " "))
}

// describe sets the kind, the names and the reason of a step, and returns the bounds of its formula.
func (m *Machine) describe(step *Step, code *compile.Code) (from, to int) {
	text := code.Source
	parts := slices.DeleteFunc(compile.Outermost(code.Instructions), func(in *compile.Instruction) bool {
		return in.Op == compile.OpWarn
	})
	last := parts[len(parts)-1]
	nameStart := glyph.SkipSpace(text, 0)
	nameEnd := scan.NameEnd(text, nameStart)
	operator := glyph.SkipSpace(text, nameEnd)
	switch {
	case len(parts) == 1 && (last.Op == compile.OpCheck || last.IsCheck):
		check := slices.IndexFunc(code.Instructions, func(in compile.Instruction) bool { return in.Op == compile.OpCheck })
		condition, reason := &code.Instructions[check+1], &code.Instructions[check+2]
		step.Kind, step.Reason = Check, string(code.Text(reason))
		return int(condition.Start), int(condition.End)
	case len(parts) == 1 && last.Op == compile.OpDefine && m.Infix:
		_, body := scan.Parameters(text, operator)
		step.Kind, step.Names = Definition, []string{onOneLine(text[nameStart : body-1])}
		return body, len(text)
	case len(parts) == 1 && last.Op == compile.OpDefine:
		name := m.Names.NameOf(last.Slot)
		step.Kind, step.Names = Definition, []string{name}
		return int(last.Start), int(last.End) - len(name)
	case last.Op == compile.OpExpression && m.Infix && bytes.HasPrefix(text[operator:], []byte("?=")):
		step.Kind, step.Names = Default, []string{string(text[nameStart:nameEnd])}
		return operator + len("?="), len(text)
	case last.Op == compile.OpExpression && m.Infix && scan.IsAssignmentAt(text, operator):
		step.Names = []string{string(text[nameStart:nameEnd])}
		return operator + len("="), len(text)
	}
	return m.describeRPN(step, parts, len(text))
}

func (m *Machine) describeRPN(step *Step, parts []*compile.Instruction, length int) (from, to int) {
	step.Kind = Command
	for _, in := range parts {
		s := m.Names.symbols[in.Slot]
		isSetting := s.activeWord != nil && !s.activeWord.Units.Computes()
		if !isSetting && in.Op != compile.OpPrint && in.Op != compile.OpHelp && in.Op != compile.OpDefine {
			step.Kind = Calculation
		}
		if in.Op == compile.OpAssign && !slices.Contains(step.Names, s.Name) {
			step.Names = append(step.Names, s.Name)
		}
	}
	switch last := parts[len(parts)-1]; {
	case len(parts) == 1 && last.Op == compile.OpPrint: // what it prints says all
		return 0, 0
	case len(step.Names) == 1 && last.Op == compile.OpAssign:
		return 0, int(last.Start)
	}
	return 0, length
}
