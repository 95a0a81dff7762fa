package calc

import (
	"bytes"
	"errors"
	"strconv"
	"unicode/utf8"
)

// A Position is a place in the text given to Eval. Both count from 1, Column in characters.
type Position struct{ Line, Column int }

func positionOf(text []byte, offset int) Position {
	before := text[:min(offset, len(text))]
	start := bytes.LastIndexByte(before, '\n') + 1
	return Position{1 + bytes.Count(before, []byte("\n")), 1 + utf8.RuneCount(before[start:])}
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

// A MessageKind says what a Message is for.
type MessageKind int

// The kinds of message.
const (
	Printed MessageKind = iota // the line's own output, such as backquoted text
	Help                       // output that may be long
	Warning                    // the line goes on, and its result stands
	Failure                    // an error after which the rca dialect goes on with the line
	Trace                      // one step of the line
	Echo                       // the line itself, under rca's echo
)

// A Message is something that a line says while it runs. Text has no final newline.
type Message struct {
	Kind     MessageKind
	Text     string
	Position // of a Warning or Failure
}

// A fault is an error at an offset in the line being run.
type fault struct {
	offset int
	cause  error
}

func (f *fault) Error() string { return f.cause.Error() }

func (f *fault) Unwrap() error { return f.cause }

// located turns an error in text into an *Error; one with no place of its own is at offset.
func located(text []byte, offset int, err error) error {
	if f, ok := errors.AsType[*fault](err); ok {
		offset, err = f.offset, f.cause
	}
	return &Error{positionOf(text, offset), err}
}

// messageSteps is the cost of a message, besides that of its length.
const messageSteps = 300

func (m *Machine) report(kind MessageKind, text string) {
	message := Message{Kind: kind, Text: text}
	if m.context.Steps += messageSteps + 2*int64(len(text)); kind == Warning || kind == Failure {
		message.Position = positionOf(m.line.text, m.line.offset)
		m.context.Steps += int64(m.line.offset / 8)
	}
	m.options.Report(message)
}

// print writes the line's own output, which takes the place of x.
func (m *Machine) print(kind MessageKind, text string) {
	if m.line.printed = true; text != "" {
		m.report(kind, text)
	}
}
