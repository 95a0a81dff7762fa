package exec

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/list"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/phrase"
)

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
		place += " (x = " + f.m.FormatStrict(axis.Values.At(f.element)) + ")"
	}
	return place
}

// values returns "name = value" for each variable in a condition.
// It also reports whether the condition only compares variables and numbers, so that those values tell all.
func (f *checkFailure) values(instructions []compile.Instruction) (values []string, isPlain bool) {
	isPlain = true
	for _, in := range instructions {
		switch s := f.m.Names.symbols[in.Slot]; {
		case in.Op == compile.OpWarn, in.Op == compile.OpPush, in.Op == compile.OpPushTolerance,
			in.Op == compile.OpNameOrUnit && !s.isVariable:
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
		isPlain = isPlain && y.Unit.Shown() != nil && x.Unit.Shown() != nil
		y, x = f.asPercentage(y), f.asPercentage(x)
	}
	left, right := f.format(y), f.format(x)
	if left == right && !isList(y) && y.Unit.IsQuantity() && !f.m.Context.ApproxEqual(y.Number.Nominal(), x.Number.Nominal()) {
		style := notation.Style{Form: notation.SI, Digits: 15}
		left = string(style.AppendStrict(nil, f.m.ForDisplay(y), &f.m.Context))
		right = string(style.AppendStrict(nil, f.m.ForDisplay(x), &f.m.Context))
		isPlain = false
	}
	switch clause := "; " + left + " " + c.operator + " " + right + " is false"; {
	case result.Number.HasTolerance() && f.m.isTrue(result) && isPlain:
		return "; " + c.operator + " does not hold over the whole tolerance"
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
	if !q.Unit.IsQuantity() {
		return string(appendOther(nil, q, true))
	}
	if isCount(q) {
		return string(q.Number.AppendRaw(nil)) // a count or a register needs all its digits
	}
	if isList(q) || f.m.Style.Form != notation.Radix && f.m.Style.Form != notation.Fixed { // these may hide digits
		return string(f.m.AppendBrief(nil, q))
	}
	return f.m.FormatStrict(f.m.ForDisplay(q))
}

// isCount reports whether q is a bare whole number that fits in 64 bits.
func isCount(q units.Quantity) bool {
	n := q.Number
	return q.Unit.Shown() == nil && !isList(q) && !n.HasTolerance() && n.IsInteger() && math.Abs(n.Float64()) < 0x1p64
}
