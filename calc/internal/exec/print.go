package exec

import (
	"strings"

	"ec/calc/internal/compile"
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
		source := code.Text(in)
		s := m.Names.symbols[in.Slot]
		lengthBefore := len(out)
		switch places := int(in.Arg); {
		case in.Op == compile.OpText:
			out = scan.AppendTemplateText(out, source)
		case in.Op == compile.OpStackValue && places < m.Stack.Depth():
			if err := m.RequireOperands(string(source), places+1); err != nil {
				return err
			}
			out = m.appendValue(out, m.Stack.At(places))
		case s.isVariable:
			out = m.appendValue(out, s.Value)
		default:
			name, _ := scan.Placeholder(source, 0)
			out = append(out, "$?"+string(name)+"?"...)
			m.Report(Warning, glyph.Quote(source)+" has no value")
		}
		if err := m.CountSteps(10 + 2*int64(len(out)-lengthBefore)); err != nil {
			return err
		}
	}
	m.Print(Printed, string(out))
	return nil
}

func (m *Machine) appendValue(dst []byte, q units.Quantity) []byte {
	m.WarnIfAmbiguous(q)
	return append(dst, glyph.Escape(m.Format(q))...) // a unit may come from a file
}
