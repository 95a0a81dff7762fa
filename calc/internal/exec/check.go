package exec

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/list"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/phrase"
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
	var buffer [maxShownComparisons]comparison
	wasChecking := m.Context.Checking
	m.Context.Checking = true
	comparisons, err := m.runCondition(code, instructions, buffer[:0])
	m.Context.Checking = wasChecking
	switch {
	case err != nil:
		return err
	case m.Stack.Len() == 0 || len(instructions) == 0:
		return errEmptyCheck
	}
	m.line.offset = offset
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

// runCondition runs the code of a condition, and appends its comparisons that do not hold to failed.
func (m *Machine) runCondition(
	code *compile.Code, instructions []compile.Instruction, failed []comparison,
) ([]comparison, error) {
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

// A checkFailure words the message of a check that has failed.
type checkFailure struct {
	m       *Machine
	code    *compile.Code
	verdict *list.List // nil if the condition was a single value
	element int        // the first of verdict that fails
}

// describe returns a text such as "check failed: too high: v < 3.4V, where v = 3.5 V".
func (f *checkFailure) describe(children []compile.Instruction, comparisons []comparison, count int) string {
	text := "check failed: "
	if reason := f.code.Text(&children[1]); len(reason) > 0 {
		text += string(reason) + ": "
	}
	condition := f.code.Text(&children[0])
	text += string(bytes.Join(bytes.Fields(condition), []byte(" ")))
	if f.verdict != nil {
		text += fmt.Sprintf(", in %d of %s, first at %s", count, phrase.Count(f.verdict.Len(), "element"), f.place())
	}
	values, isPlain := f.values(children[2:])
	if len(values) > 0 {
		text += ", where " + strings.Join(values, ", ")
	}
	hasPercentage := bytes.Contains(condition, []byte("%"))
	for _, c := range comparisons {
		text += f.explain(c, isPlain && (len(values) > 0 || f.verdict == nil), hasPercentage)
	}
	return text
}

// place names the element that fails first.
func (f *checkFailure) place() string {
	place := fmt.Sprint("element ", f.element+1)
	if axis := f.verdict.Axis; axis != nil {
		place += " (" + f.m.FormatStrict(axis.Values.At(f.element)) + ")"
	}
	return place
}

// values returns "name = value" for each variable in a condition.
// It also reports whether the condition only compares variables and numbers, so that those values tell all.
func (f *checkFailure) values(instructions []compile.Instruction) (values []string, isPlain bool) {
	isPlain = true
	for _, in := range instructions {
		switch s := f.m.Names.symbols[in.Slot]; {
		case in.Op == compile.OpWarn, in.Op == compile.OpPush, in.Op == compile.OpNameOrUnit && !s.isVariable:
		case s.isVariable && (mayNameValue(&in) || in.Op == compile.OpNameOrUnit):
			if value := s.Name + " = " + f.format(s.Value); !slices.Contains(values, value) {
				values = append(values, value)
			}
		case s.Word == nil || s.Word.Units != units.Comparison && s.Word.Units != units.Logic:
			isPlain = false
		}
	}
	return values, isPlain
}

// explain returns the clause for a comparison that fails, or "" if the rest of the message shows why.
func (f *checkFailure) explain(c comparison, isPlain, hasPercentage bool) string {
	result := f.failing(c.result)
	if !isList(result) && f.m.Context.IsCertain(result.Number) {
		return ""
	}
	y, x := f.failing(c.y), f.failing(c.x)
	if hasPercentage && (c.y.Unit.IsPercentage() || c.x.Unit.IsPercentage()) {
		y, x = f.asPercentage(y), f.asPercentage(x)
		isPlain = false
	}
	left, right := f.format(y), f.format(x)
	if left == right && !isList(y) && !f.m.Context.ApproxEqual(y.Number.Nominal(), x.Number.Nominal()) {
		style := notation.Style{Form: notation.SI, Digits: 15}
		left = string(style.AppendStrict(nil, f.m.ForDisplay(y), &f.m.Context))
		right = string(style.AppendStrict(nil, f.m.ForDisplay(x), &f.m.Context))
		isPlain = false
	}
	switch clause := "; " + left + " " + c.operator + " " + right + " is false"; {
	case result.Number.HasTolerance() && f.m.isTrue(result):
		return clause + " in a part of the tolerance"
	case isPlain:
		return ""
	default:
		return clause
	}
}

// failing returns the element of q that goes with the first failure, or else q itself.
func (f *checkFailure) failing(q units.Quantity) units.Quantity {
	if l := list.Of(q); l != nil && f.verdict != nil && l.Len() == f.verdict.Len() {
		return l.At(f.element)
	}
	return q
}

// asPercentage returns a ratio in %. It returns any other value as it is.
func (f *checkFailure) asPercentage(q units.Quantity) units.Quantity {
	if isList(q) || q.Unit.Shown() != nil {
		return q
	}
	hundredths, err := f.m.Context.Propagate((*number.Context).Mul, &number.MulDerivative, q.Number, number.Int(100))
	if err != nil {
		return q
	}
	return units.Quantity{Number: hundredths, Unit: f.m.Unit("%")}
}

func (f *checkFailure) format(q units.Quantity) string {
	q = f.failing(q)
	if isList(q) {
		return string(f.m.AppendBrief(nil, q))
	}
	return f.m.FormatStrict(f.m.ForDisplay(q))
}
