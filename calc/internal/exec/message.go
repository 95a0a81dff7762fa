package exec

import (
	"strconv"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// A MessageKind says what a message is for. Package calc describes each.
type MessageKind int

// The kinds of message.
const (
	Printed MessageKind = iota
	Help
	Warning
	Failure
	Trace
	Echo
)

// messageSteps is the cost of a message, besides that of its length.
const messageSteps = 300

// Report gives a message to the world.
func (m *Machine) Report(kind MessageKind, text string) { m.report(kind, "", text) }

func (m *Machine) warnOfUnits(topic, text string) { m.report(Warning, topic, text) }

func (m *Machine) report(kind MessageKind, topic, text string) {
	m.Context.Steps += messageSteps + 2*int64(len(text))
	offset := m.line.offset
	if m.line.calls > 0 {
		offset = m.line.callOffset
	}
	if kind == Warning || kind == Failure {
		m.Context.Steps += int64(offset / 8) // for finding its column
	}
	m.Host.Report(kind, topic, text, m.line.text[:offset])
}

func (m *Machine) warnAt(offset int, text string) {
	m.line.offset = int32(offset)
	m.Report(Warning, text)
}

// Print writes the line's own output, which takes the place of x.
func (m *Machine) Print(kind MessageKind, text string) {
	m.line.printed = true
	if text != "" {
		m.Report(kind, text)
	}
}

// PrintLines prints so many lines, and stops if they are too much work.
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

// Confirm says what the running word did, in a dialect whose habit that is.
func (m *Machine) Confirm(text string) {
	if m.Hooks != nil {
		m.Hooks.Confirm(text)
	}
}

// runPrint prints backquoted text, with values in the places of names.
func (m *Machine) runPrint(code *compile.Code, pieces []compile.Instruction) error {
	var out []byte
	if len(pieces) == 0 {
		out = m.appendValue(out, m.X())
	}
	for i := range pieces {
		piece, length := &pieces[i], len(out)
		source, s := code.Text(piece), m.Names.symbols[piece.Slot]
		switch places := int(piece.Count); {
		case piece.Op == compile.OpText:
			out = scan.AppendTemplateText(out, source)
		case piece.Op == compile.OpStackValue && places < m.Stack.Depth():
			if err := m.RequireOperands(string(source), places+1); err != nil {
				return err
			}
			out = m.appendValue(out, m.Stack.At(places))
		case s.variable:
			out = m.appendValue(out, s.Value)
		default:
			name, _ := scan.Placeholder(source, 0)
			out = append(out, "$?"+string(name)+"?"...)
			m.Report(Warning, glyph.Quote(source)+" has no value")
		}
		if err := m.CountSteps(10 + 2*int64(len(out)-length)); err != nil {
			return err
		}
	}
	m.Print(Printed, string(out))
	return nil
}

func (m *Machine) appendValue(dst []byte, q units.Quantity) []byte {
	m.WarnIfAmbiguous(q)
	return append(dst, m.Text(q)...)
}

// CountOf returns a count with its noun, such as 2 values.
func CountOf(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
