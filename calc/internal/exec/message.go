package exec

import (
	"slices"

	"ec/calc/internal/number"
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

// messageSteps is the fixed cost of a message. Its length adds to that.
const messageSteps = 300

// Report sends a message to the host.
func (m *Machine) Report(kind MessageKind, text string) { m.reportWithTopic(kind, "", text) }

func (m *Machine) warnWithTopic(topic, text string) { m.reportWithTopic(Warning, topic, text) }

func (m *Machine) reportWithTopic(kind MessageKind, topic, text string) {
	if m.trial.isMuted != nil && m.trial.isMuted(kind) {
		return
	}
	m.Context.Steps += messageSteps + 2*int64(len(text))
	offset := m.line.offset
	if m.line.callDepth > 0 {
		offset = m.line.callOffset
	}
	if kind == Warning || kind == Failure {
		m.Context.Steps += int64(offset / 8) // the host must turn the offset into a column
	}
	m.Host.Report(kind, topic, text, m.line.text[:offset])
}

// warnAt gives a warning of the scanner's, about an offset in the line.
func (m *Machine) warnAt(offset int, text string) {
	m.line.offset = int32(offset)
	m.Report(Warning, text)
}

// WarnAboutRow gives a warning, once a run, that is about a row of data and not about any place in the code.
func (m *Machine) WarnAboutRow(topic string, text func() string) {
	m.line.offset = 0
	m.Units.WarnOnce(topic, text)
}

// flushWarning reports the warning, if any, that the arithmetic has left in the context.
func (m *Machine) flushWarning() {
	if m.Context.Warning != "" {
		m.reportArithmeticWarning()
	}
}

// reportArithmeticWarning is the rare branch of flushWarning. It gives each warning once a line.
//
//go:noinline
func (m *Machine) reportArithmeticWarning() {
	warning := m.Context.Warning
	m.Context.Warning = ""
	switch {
	case slices.Contains(m.line.warned, warning):
		return
	case warning == number.NonlinearWarning && m.line.isRow: // one for each row would bury the plot of a sweep
		m.Units.WarnOnce(warning, func() string { return warning + "; this is said only of the first such row" })
	default:
		m.Report(Warning, warning)
	}
	m.line.warned = append(m.line.warned, warning)
}

// Confirm passes the hooks a note of what the running word did. In a dialect with no hooks it does nothing.
func (m *Machine) Confirm(text string) {
	if m.Hooks != nil {
		m.Hooks.Confirm(text)
	}
}
