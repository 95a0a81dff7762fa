package rows

import (
	"slices"
	"strings"
	"unicode"

	"ec/filter/internal/console"
	"ec/filter/internal/script"
	"ec/internal/phrase"
)

// A message is a line for stderr about a row.
type message struct {
	severity    severity
	offset      int // how much of batch.out comes before it
	line        int // of the row
	place, text string
	trial       string // names the run in which a check failed, under --trials or --corners
	topic       string // of a warning that is given only once
}

type severity uint8

const (
	printed severity = iota // a trace, or text that a script prints
	warning
	failedCheck
	failure
)

const (
	// maxRepeats is how many rows get the same message. That fits on a screen.
	maxRepeats = 20
	// maxMessages limits a file's failures, and its warnings, when each of many columns has its own.
	maxMessages = 5 * maxRepeats
)

// A messageLimit chooses which of a file's failures or warnings are shown, and counts the others.
type messageLimit struct {
	repeats       map[string]int // how often each pattern has been shown
	shown, hidden int
}

// allows counts a message, and reports whether to show it.
func (l *messageLimit) allows(text string) bool {
	pattern := patternOf(text)
	if l.shown == maxMessages || l.repeats[pattern] == maxRepeats {
		l.hidden++
		return false
	}
	if l.repeats == nil {
		l.repeats = map[string]int{}
	}
	l.repeats[pattern]++
	l.shown++
	return true
}

// patternOf returns a message without what differs from row to row: its numbers, and the cell that it quotes.
func patternOf(text string) string {
	column := ""
	if strings.HasPrefix(text, "column '") {
		column, text, _ = strings.Cut(text, "': ")
	}
	if first := strings.IndexByte(text, '\''); first >= 0 {
		text = text[:first] + text[strings.LastIndexByte(text, '\''):]
	}
	words := strings.Fields(text)
	isNumber := func(word string) bool { return strings.ContainsFunc(word, unicode.IsDigit) }
	return column + strings.Join(slices.DeleteFunc(words, isNumber), " ")
}

// A reporter writes the messages about the rows of a file, which it gets in the order of the rows.
type reporter struct {
	console                    *console.Console
	failures, checks, warnings messageLimit
	trialChecks                script.Failures
	failedRows                 int
	lastFailedLine             int
}

func (r *reporter) report(m *message) {
	switch m.severity {
	case printed:
		r.console.Report(m.place + m.text)
	case warning:
		if m.topic != "" || r.warnings.allows(m.text) {
			r.console.Warn(m.place, m.topic, m.text)
		}
	case failedCheck:
		r.console.IsFalse = true
		if m.trial != "" {
			r.trialChecks.Add(m.place, m.text, m.line, m.trial)
		} else if r.checks.allows(m.text) {
			r.console.Report(m.place + m.text)
		}
	case failure:
		r.console.Failed = true
		if r.failedRows == 0 || m.line != r.lastFailedLine {
			r.failedRows++
			r.lastFailedLine = m.line
		}
		if r.failures.allows(m.text) {
			r.console.Report(m.place + m.text)
		}
	}
}

// describeHidden returns a count of the messages that were not shown, or "" if there are none.
func (r *reporter) describeHidden() string {
	var counts []string
	if r.failures.hidden > 0 {
		counts = append(counts, phrase.Count(r.failures.hidden, "more error"))
	}
	if r.warnings.hidden > 0 && !r.console.Streams.Quiet {
		counts = append(counts, phrase.Count(r.warnings.hidden, "more warning"))
	}
	if counts == nil {
		return ""
	}
	text := strings.Join(counts, " and ") + " not shown"
	if r.failures.hidden > 0 {
		text += "; " + phrase.Count(r.failedRows, "row") + " failed in all"
	}
	return text
}
