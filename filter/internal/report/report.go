// Package report writes a script as Markdown for a design review. Start at [Write].
//
// It runs the script a statement at a time to collect the entries (this file), runs any trials for their ranges
// (trials.go), and lays out the entries as prose and tables (markdown.go).
package report

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/script"
)

// A Host is the session whose machine runs the script.
type Host interface {
	// RedirectMessages sends the machine's messages to report. A nil report ends the redirection.
	RedirectMessages(report func(calc.Message))
}

// An entry is one item of the report. It is a step, unless it has text.
type entry struct {
	kind entryKind
	text string

	step    calc.Step // with offsets in the whole script; of a warning, the step that it is about
	results []string  // its values, in the display format of that moment
	comment string
	failed  bool // it is a check, and has failed

	// These come from the trials.
	ranges     []*calc.Summary // for each of the step's values
	failedRuns int
	lastFailed int // the number of the last run that was counted in failedRuns
}

type entryKind uint8

const (
	stepEntry    entryKind = iota
	commentEntry           // a line that is only a comment, with its #
	printEntry
	warningEntry
	breakEntry // a blank line
)

// A report is the entries of a script.
type report struct {
	console *console.Console
	machine *calc.Machine
	script  *script.Script
	trials  *calc.TrialOptions // nil without --corners or --trials

	entries       []*entry
	hasTolerances bool
	runs          int // of the trials
	lost          int // how many of those ended in an error
}

// Write runs a script on the session's machine, and writes its report. trials is nil if there are none.
// After an error it writes nothing. A failed check is a part of the report.
func Write(c *console.Console, m *calc.Machine, host Host, s *script.Script, trials *calc.TrialOptions) error {
	r := &report{console: c, machine: m, script: s, trials: trials}
	runner := newRunner(r) // before the script changes the machine
	defer host.RedirectMessages(nil)
	line, offset := 1, 0
	for _, statement := range statements(m, s.Text) {
		quit, err := r.addStatement(host, statement, line, offset)
		if err != nil {
			return err
		}
		if quit {
			break
		}
		line += strings.Count(statement, "\n")
		offset += len(statement)
	}
	if trials != nil {
		if err := runner.run(); err != nil {
			return err
		}
	}
	c.Out = r.appendMarkdown(c.Out)
	return nil
}

// statements splits a script into lines, each with its LF. Parentheses and brackets join lines.
func statements(m *calc.Machine, text string) (found []string) {
	depth := 0
	for line := range strings.Lines(text) {
		if depth == 0 {
			found = append(found, "")
		}
		found[len(found)-1] += line
		closes, opens, _ := m.Nesting([]byte(line))
		depth = max(depth-closes, 0) + opens
	}
	return found
}

// addStatement runs a statement that starts at a line and an offset of the script, and adds its entries.
func (r *report) addStatement(host Host, statement string, line, offset int) (quit bool, _ error) {
	switch text := strings.TrimSpace(statement); {
	case text == "":
		r.entries = append(r.entries, &entry{kind: breakEntry})
		return false, nil
	case text[0] == '#':
		r.entries = append(r.entries, &entry{kind: commentEntry, text: text})
		return false, nil
	}
	var messages []calc.Message
	host.RedirectMessages(func(m calc.Message) { messages = append(messages, m) })
	explained, err := r.machine.Explain(strings.TrimSuffix(statement, "\n"))
	steps := r.stepEntries(explained, offset)
	if slices.ContainsFunc(messages, isPrinted) { // a bare budget needs no table above what it prints
		steps = slices.DeleteFunc(steps, (*entry).isCommand)
	}
	r.entries = append(r.entries, steps...)
	for _, message := range messages {
		r.addMessage(message, line, steps)
	}
	if located, ok := errors.AsType[*calc.Error](err); ok {
		located.Line += line - 1
		return false, r.script.Locate(located)
	}
	return explained.Quit, err
}

func isPrinted(m calc.Message) bool { return m.Kind == calc.Printed }

// isCommand reports whether a step has nothing to show but its words.
func (e *entry) isCommand() bool {
	return e.step.Names == nil && e.step.Values == nil && e.comment == ""
}

func (r *report) stepEntries(explained calc.Explanation, offset int) (entries []*entry) {
	for _, step := range explained.Steps {
		step.Start, step.End = step.Start+offset, step.End+offset
		e := &entry{step: step}
		for _, v := range step.Values {
			r.machine.Review(v)
			r.hasTolerances = r.hasTolerances || v.HasTolerance()
			e.results = append(e.results, r.machine.BriefText(v))
		}
		e.failed = step.Kind == calc.Check && r.trials == nil && step.Values[0].IsZero()
		if step.Formula != "" || step.Names != nil {
			entries = append(entries, e)
		}
	}
	if len(entries) > 0 {
		entries[len(entries)-1].comment = strings.Join(explained.Comments, " ")
	}
	return entries
}

// addMessage reports a message of the statement that starts at a line, and adds it to the report.
func (r *report) addMessage(message calc.Message, line int, steps []*entry) {
	message.Line += line - 1
	isOnFirstOrder := message.Kind == calc.Failure || message.Text == calc.NonlinearWarning
	switch {
	case isOnFirstOrder && r.trials != nil: // the trials know better
	case message.Kind == calc.Failure:
		r.console.IsFalse = true
		r.console.Report(r.script.Place(message.Position) + message.Text)
		if e := r.entryAt(message.Position, steps); e == nil || e.step.Kind != calc.Check {
			r.addInnerFailure(message.Text)
		}
	case message.Kind == calc.Warning:
		r.console.Warn(r.script.Place(message.Position), message.Topic, message.Text)
		warning := &entry{kind: warningEntry, text: message.Text}
		if e := r.entryAt(message.Position, steps); e != nil {
			warning.step = e.step
		}
		r.entries = append(r.entries, warning)
	case message.Kind == calc.Trace:
		r.console.Report(message.Text)
	default:
		r.entries = append(r.entries, &entry{kind: printEntry, text: message.Text})
	}
}

// addInnerFailure adds an entry for a check that has failed inside a function or a formula.
func (r *report) addInnerFailure(message string) *entry {
	e := &entry{step: calc.Step{Kind: calc.Check, Reason: message}, failed: true}
	r.entries = append(r.entries, e)
	return e
}

// entryAt returns the step among entries that holds a position in the script, or nil.
func (r *report) entryAt(at calc.Position, entries []*entry) *entry {
	offset := 0
	for range at.Line - 1 {
		offset += strings.IndexByte(r.script.Text[offset:], '\n') + 1
	}
	for range at.Column - 1 {
		_, size := utf8.DecodeRuneInString(r.script.Text[offset:])
		offset += size
	}
	return entryAtOffset(offset, entries)
}

func entryAtOffset(offset int, entries []*entry) *entry {
	for _, e := range entries {
		if e.kind == stepEntry && e.step.Start <= offset && offset < e.step.End {
			return e
		}
	}
	return nil
}
