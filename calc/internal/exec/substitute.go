package exec

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/calc/internal/compile"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

// withValues returns the source of code from one offset to another, with the present value in place of each variable.
// It leaves the names that the code itself assigns. The values are nominal, unless withTolerances is set.
func (m *Machine) withValues(code *compile.Code, from, to int, withTolerances bool) (text []byte) {
	uses := m.variableUses(code, map[compile.Slot]bool{})
	slices.SortFunc(uses, func(a, b *compile.Instruction) int { return cmp.Compare(a.Start, b.Start) })
	for _, use := range uses {
		start, end := int(use.Start), int(use.End)
		if start < from || end > to {
			continue
		}
		value := m.ForDisplay(m.Names.symbols[use.Slot].Value)
		if !withTolerances && !isList(value) {
			value.Number = value.Number.Nominal()
		}
		text = append(text, code.Source[from:start]...)
		text = m.appendOperand(text, value, code.Source[:start], code.Source[end:to])
		from = end
	}
	return append(text, code.Source[from:to]...)
}

// variableUses returns the instructions that read a variable, in code and in the bodies of its solve and integrate.
// assigned collects the names that have been assigned on the way.
func (m *Machine) variableUses(code *compile.Code, assigned map[compile.Slot]bool) (uses []*compile.Instruction) {
	for i := 0; i < len(code.Instructions); i++ {
		in := &code.Instructions[i]
		s := m.Names.symbols[in.Slot]
		switch {
		case in.Op == compile.OpPrint:
			i += in.ChildCount()
		case in.Op == compile.OpAssign:
			assigned[in.Slot] = true
		case in.Op == compile.OpWithBody:
			body := code.Bodies[in.Arg]
			wasAssigned := assigned[body.Unknown]
			assigned[body.Unknown] = true
			uses = append(uses, m.variableUses(body, assigned)...)
			assigned[body.Unknown] = wasAssigned
		case !s.isVariable || assigned[in.Slot] || string(code.Text(in)) != s.Name:
		case mayNameValue(in), in.Op == compile.OpNameOrUnit:
			uses = append(uses, in)
		}
	}
	return uses
}

// appendOperand appends a value that stands between two texts. It adds what keeps the formula's meaning:
// a * where the product had none, and parentheses where the value would otherwise not read as one operand.
func (m *Machine) appendOperand(dst []byte, q units.Quantity, before, after []byte) []byte {
	value := string(m.AppendBrief(nil, q))
	if q.Unit.IsText() {
		value = string(appendOther(nil, q, true))
	}
	previous, _ := utf8.DecodeLastRune(before)
	if unicode.IsLetter(previous) || unicode.IsDigit(previous) || previous == ')' || catalog.IsSuperscript(previous) {
		dst = append(dst, '*')
	}
	before, after = bytes.TrimRightFunc(before, glyph.IsBlank), bytes.TrimLeftFunc(after, glyph.IsBlank)
	next, _ := utf8.DecodeRune(after)
	isAlone := (len(before) == 0 || bytes.ContainsAny(before[len(before)-1:], "(,=<>[")) &&
		(len(after) == 0 || strings.ContainsRune("),<>=]", next))
	isRaised := next == '^' || catalog.IsSuperscript(next) || bytes.HasPrefix(after, []byte("**"))
	isCompound := strings.ContainsAny(value, "/·±+") || strings.HasPrefix(value, "-") || strings.Contains(value, " - ")
	isPlain := !strings.ContainsFunc(value, func(r rune) bool { return r != '.' && !unicode.IsDigit(r) })
	if q.Unit.IsQuantity() && !isList(q) && !isAlone && (isCompound || isRaised && !isPlain) {
		value = "(" + value + ")"
	}
	return append(dst, value...)
}
