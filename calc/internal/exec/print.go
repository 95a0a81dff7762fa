package exec

import (
	"fmt"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/list"
	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// Print sends the line's own output to the host. The line then does not show x, even if text is empty.
func (m *Machine) Print(kind MessageKind, text string) {
	m.line.hasPrinted = true
	if text != "" {
		m.Report(kind, text)
	}
}

// PrintLines prints count lines, which it gets from line. It prints none if they take too many steps.
func (m *Machine) PrintLines(count int, line func(i int) string) error {
	lines := make([]string, count)
	for i := range lines {
		lines[i] = line(i)
		if err := m.CountSteps(int64(len(lines[i]))); err != nil {
			return err
		}
	}
	m.Print(Printed, strings.Join(lines, "\n"))
	return nil
}

// runPrint prints text in backquotes, with values in place of its placeholders. Empty backquotes print x.
func (m *Machine) runPrint(code *compile.Code, children []compile.Instruction) error {
	var out []byte
	if len(children) == 0 {
		out = m.appendValue(out, m.X())
	}
	for i := range children {
		in := &children[i]
		lengthBefore := len(out)
		var err error
		if out, err = m.appendPart(out, in, code.Text(in)); err != nil {
			return err
		}
		if err := m.CountSteps(10 + 2*int64(len(out)-lengthBefore)); err != nil {
			return err
		}
	}
	m.Print(Printed, string(out))
	return nil
}

// appendPart appends what one child of a print stands for.
func (m *Machine) appendPart(dst []byte, in *compile.Instruction, source []byte) ([]byte, error) {
	if in.Op == compile.OpText && in.Slot == compile.NoSlot {
		return scan.AppendTemplateText(dst, source), nil
	}
	name, spec, _ := scan.Placeholder(source, 0)
	s := m.Names.symbols[in.Slot]
	q := s.Value
	switch places := int(in.Arg); {
	case in.Op == compile.OpStackValue && places < m.Stack.Depth():
		if err := m.RequireOperands(string(source), places+1); err != nil {
			return dst, err
		}
		q = m.Stack.At(places)
	case s.isVariable:
	case in.Op == compile.OpText && s.column != noColumn: // its spec is bad, so it needs no value
	case spec != nil && mayBeForAnotherProgram(spec):
		return append(dst, source...), nil
	default:
		m.Report(Warning, glyph.Quote(source)+" has no value")
		return append(dst, "$?"+string(name)+"?"...), nil
	}
	if spec == nil {
		return m.appendValue(dst, q), nil
	}
	dst, err := m.appendBySpec(dst, q, spec)
	if err != nil && !m.isFatal(err) {
		err = fmt.Errorf("%s: %w", glyph.Quote(source), err)
	}
	return dst, err
}

// mayBeForAnotherProgram reports whether a placeholder with no value is just text, as ${env:PATH} and ${DEBUG:+x} are.
func mayBeForAnotherProgram(spec []byte) bool {
	_, err := notation.ParseSpec(spec)
	return err != nil || spec[0] == '-' || spec[0] == '+'
}

// appendBySpec appends the number of q as C's printf would. A list has no brackets, so that it can fill an initialiser.
func (m *Machine) appendBySpec(dst []byte, q units.Quantity, text []byte) ([]byte, error) {
	spec, err := notation.ParseSpec(text)
	if err != nil {
		return dst, err
	}
	if q, err = m.checkKind(q, 0); err != nil {
		return dst, err
	}
	m.WarnIfAmbiguous(q)
	q = m.ForDisplay(q)
	if spec.IsInteger() {
		m.warnIfDigitsAreLost(q)
	}
	l := list.Of(q)
	if l == nil {
		m.Context.CountDisplaySteps(q.Number)
		return spec.Append(dst, q.Number, &m.Context)
	}
	if err := m.CountElements(l.Len(), 10); err != nil {
		return dst, err
	}
	for i := range l.Len() {
		if i > 0 {
			dst = append(dst, ", "...)
		}
		n, lengthBefore := l.At(i).Number, len(dst)
		m.Context.CountDisplaySteps(n)
		if dst, err = spec.Append(dst, n, &m.Context); err != nil {
			return dst, &list.ElementError{Index: i, Cause: err}
		}
		// Each byte counts for several steps, so that a wide format cannot fill the memory.
		if err := m.CountSteps(8 * int64(len(dst)-lengthBefore)); err != nil {
			return dst, err
		}
	}
	return dst, nil
}

func (m *Machine) appendValue(dst []byte, q units.Quantity) []byte {
	if isNumericCell(q) {
		q = q.Settled()
	}
	m.WarnIfAmbiguous(q)
	return append(dst, glyph.Escape(m.Format(q))...) // a unit may come from a file
}
