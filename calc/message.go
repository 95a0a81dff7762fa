package calc

import (
	"bytes"
	"errors"
	"strconv"
	"unicode/utf8"

	"ec/calc/internal/exec"
	"ec/calc/internal/scan"
)

// A Position is a place in the text given to Eval. Both count from 1, Column in characters.
type Position struct{ Line, Column int }

func positionAfter(text []byte) Position {
	start := bytes.LastIndexByte(text, '\n') + 1
	return Position{1 + bytes.Count(text, []byte("\n")), 1 + utf8.RuneCount(text[start:])}
}

// An Error is a failure at a place in a line.
type Error struct {
	Position
	Cause error
}

func (e *Error) Error() string {
	return strconv.Itoa(e.Line) + ":" + strconv.Itoa(e.Column) + ": " + e.Cause.Error()
}

func (e *Error) Unwrap() error { return e.Cause }

// located turns the core's error at an offset in text into an *Error.
func located(text []byte, err error) error {
	if placed, ok := errors.AsType[*scan.Error](err); ok {
		return &Error{positionAfter(text[:min(placed.Offset, len(text))]), placed.Cause}
	}
	return err
}

// A MessageKind says what a Message is for.
type MessageKind int

// The kinds of message.
const (
	Printed = MessageKind(exec.Printed) // the line's own output, such as backquoted text
	Help    = MessageKind(exec.Help)    // output that may be long
	Warning = MessageKind(exec.Warning) // the line goes on, and its result stands
	Failure = MessageKind(exec.Failure) // an error after which the rca dialect goes on with the line
	Trace   = MessageKind(exec.Trace)   // one step of the line
	Echo    = MessageKind(exec.Echo)    // the line itself, under rca's echo
)

// A Message is something that a line says while it runs. Text has no final newline.
type Message struct {
	Kind     MessageKind
	Text     string
	Position // of a Warning or Failure
	// Topic is the same for warnings about the same word and units, which a run need show only once.
	// A machine mostly leaves out its own repeats, but not those of its forks. Other messages have none.
	Topic string
}

// reporter passes the core's messages to report, which may be nil.
func reporter(report func(Message)) func(exec.MessageKind, string, string, []byte) {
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
