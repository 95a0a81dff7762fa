package measurement

import (
	"slices"
	"strings"
	"unicode"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/script"
	"ec/internal/phrase"
)

// maxNamedGroups is how many groups are named for their failures, and for each warning. That fits on a screen.
// The rest are counted.
const maxNamedGroups = 20

// messages reports the failures and warnings of groups, without repeating them for thousands of groups.
type messages struct {
	console      *console.Console
	script       *script.Script
	failures     int
	failedChecks map[calc.Position]int
	hiddenChecks int
	warnings     map[warningKind]*warning
	inOrder      []*warning
}

func newMessages(c *console.Console, s *script.Script) messages {
	return messages{console: c, script: s, failedChecks: map[calc.Position]int{}, warnings: map[warningKind]*warning{}}
}

// A warningKind is what the warnings about one thing have in common, whatever numbers they give.
type warningKind struct {
	calc.Position
	start string // the text up to the first digit
}

// A warning is given in full for the first group that it applies to.
type warning struct {
	place      string
	firstGroup string
	texts      []string // those given for the first group
	lastGroup  string
	others     []string // the labels of the first of the other groups
	otherCount int
}

// prefix returns the start of a message about the group with a label, which is empty if the rows are not grouped.
func prefix(label string) string {
	if label == "" {
		return ""
	}
	return label + ": "
}

func (m *messages) fail(label string, err error) {
	m.console.Failed = true
	m.failures++
	if m.failures <= maxNamedGroups {
		m.console.Report(prefix(label) + err.Error())
	}
}

func (m *messages) failCheck(label string, message calc.Message) {
	m.console.IsFalse = true
	m.failedChecks[message.Position]++
	if m.failedChecks[message.Position] > maxNamedGroups {
		m.hiddenChecks++
		return
	}
	m.console.Report(prefix(label) + m.script.Place(message.Position) + message.Text)
}

func (m *messages) hasFailedCheck() bool { return len(m.failedChecks) > 0 }

// warn reports a warning. The label is also empty for one about the script itself.
func (m *messages) warn(label string, message calc.Message) {
	kind := warningKind{message.Position, message.Text}
	if digit := strings.IndexFunc(message.Text, unicode.IsDigit); digit >= 0 {
		kind.start = message.Text[:digit]
	}
	w := m.warnings[kind]
	if w == nil {
		w = &warning{place: m.script.Name + ": ", firstGroup: label}
		if message.Line > 0 {
			w.place = m.script.Place(message.Position)
		}
		m.warnings[kind] = w
		m.inOrder = append(m.inOrder, w)
	}
	switch {
	case label == w.firstGroup && !slices.Contains(w.texts, message.Text) && len(w.texts) < maxNamedGroups:
		w.texts = append(w.texts, message.Text)
		m.console.Warn(prefix(label)+w.place, "", message.Text)
	case label != w.firstGroup && label != w.lastGroup:
		w.lastGroup = label
		w.otherCount++
		if len(w.others) < maxNamedGroups {
			w.others = append(w.others, label)
		}
	}
}

// finish reports what was left out.
func (m *messages) finish() {
	for _, w := range m.inOrder {
		if w.otherCount == 0 {
			continue
		}
		groups := strings.Join(w.others, "; ")
		if unnamed := w.otherCount - len(w.others); unnamed > 0 {
			groups += "; and " + phrase.Count(unnamed, "more group")
		}
		m.console.Warn(w.place, "", "the warning above also applies to "+groups)
	}
	if m.hiddenChecks > 0 {
		m.console.Report(phrase.Count(m.hiddenChecks, "more failed check") + " not shown")
	}
	if unnamed := m.failures - maxNamedGroups; unnamed > 0 {
		m.console.Report(phrase.Count(unnamed, "more group") + " failed")
	}
}
