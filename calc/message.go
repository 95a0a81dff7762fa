package calc

import (
	"bytes"
	"errors"
	"strconv"
	"unicode/utf8"

	"ec/calc/internal/exec"
	"ec/calc/internal/scan"
)

// A Position is a place in the text given to [Machine.Eval]. Line and Column count from 1. Column counts characters.
type Position struct{ Line, Column int }

// positionAfter returns the position of the character that follows text.
func positionAfter(text []byte) Position {
	start := bytes.LastIndexByte(text, '\n') + 1
	return Position{1 + bytes.Count(text, []byte("\n")), 1 + utf8.RuneCount(text[start:])}
}

// An Error is a failure at a place in a line.
type Error struct {
	Position
	Cause error
}

// Error returns the position and the cause, as in "1:3: division by zero".
func (e *Error) Error() string {
	return strconv.Itoa(e.Line) + ":" + strconv.Itoa(e.Column) + ": " + e.Cause.Error()
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Cause }

// withPosition converts an error that has a byte offset in text into an [*Error]. It leaves other errors unchanged.
func withPosition(text []byte, err error) error {
	if scanErr, ok := errors.AsType[*scan.Error](err); ok {
		return &Error{positionAfter(text[:min(scanErr.Offset, len(text))]), scanErr.Cause}
	}
	return err
}

// A MessageKind says what a Message is for.
type MessageKind int

// The kinds of message.
const (
	Printed = MessageKind(exec.Printed) // the line's own output, such as backquoted text
	Help    = MessageKind(exec.Help)    // help text, which may be long
	Warning = MessageKind(exec.Warning) // the line continues, and has a result
	Failure = MessageKind(exec.Failure) // an error after which the rca dialect continues the line
	Trace   = MessageKind(exec.Trace)   // one step of the line
	Echo    = MessageKind(exec.Echo)    // the line itself, when rca's setting echo is on
)

// A Message is output that a line produces while it runs. The function [Options.Report] receives it.
type Message struct {
	Kind     MessageKind
	Text     string // has no final newline
	Position        // of a Warning or Failure
	// Topic is the same for all warnings about the same word and units, so a caller can show only the first.
	// A machine drops most of its own repeats, but does not know of those from its forks.
	// Topic is empty for other messages.
	Topic string
}

// adaptReport returns a function for [exec.Host] that passes each message to report, which may be nil.
func adaptReport(report func(Message)) func(exec.MessageKind, string, string, []byte) {
	return func(kind exec.MessageKind, topic, text string, before []byte) {
		if report == nil {
			return
		}
		message := Message{Kind: MessageKind(kind), Text: text, Topic: topic}
		if message.Kind == Warning || message.Kind == Failure {
			message.Position = positionAfter(before)
		}
		report(message)
	}
}
