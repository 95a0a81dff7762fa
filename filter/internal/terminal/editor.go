// Package terminal reads lines from a person: with editing, completion and
// history where the terminal allows, and with a bare prompt where it does not.
package terminal

import (
	"errors"
	"io"
	"os"
	"strings"

	"ec/filter/internal/text"
)

// ErrInterrupted is what ReadLine returns for Ctrl-C.
var ErrInterrupted = errors.New("line dropped")

// Options configure an Editor.
type Options struct {
	Input           *text.Reader // stdin, for when lines cannot be edited
	Prompts         io.Writer    // and where prompts go then
	StdinIsTerminal bool         // stdin is a terminal
	CanEdit         bool         // and so is stdout, where lines are edited
	Colour          bool
	History         string // the file's name

	// Complete returns the ways to finish the word at the end of line, and where that word starts.
	Complete func(line string) (start int, words []string)
	// Preview returns the work of finding what a line would give, or nothing. That work runs beside all else.
	Preview func(line string) func() string
	// ReportError tells the user of a fault in the editor.
	ReportError func(message string)
}

// An Editor reads the lines of one session.
type Editor struct {
	options    Options
	device     *device // nil if lines are not edited
	line       *lineEditor
	history    history
	interrupts chan struct{}
	reading    chan result // the read that Ctrl-C left unfinished, if any
}

type result struct {
	line string
	err  error
}

// Open takes over the terminal, if there is one, until Close.
func Open(o Options) *Editor { return open(o, os.Stdin, os.Stdout) }

func open(o Options, in, out *os.File) *Editor {
	e := &Editor{options: o, interrupts: make(chan struct{})}
	if o.StdinIsTerminal {
		e.history = openHistory(o.History)
	}
	if o.CanEdit && hasCursorControl() {
		e.device = openDevice(in, out)
	}
	if e.device != nil {
		e.line = newLineEditor(&e.options, e.device, &e.history)
	}
	return e
}

// Close gives the terminal back as it was. It may be called from any goroutine.
func (e *Editor) Close() {
	if e.device != nil {
		e.device.close()
	}
	e.history.close()
}

// Interrupt tells of a Ctrl-C that the terminal has turned into a signal. It may be called from any goroutine.
func (e *Editor) Interrupt() {
	if e.device != nil {
		e.device.flushed.Store(true)
	}
	select {
	case e.interrupts <- struct{}{}:
	default: // no plain prompt is waiting
	}
}

// Suspend runs f with the terminal as it was before Open.
func (e *Editor) Suspend(f func()) {
	if e.line != nil {
		e.device.enter(original)
		defer e.device.enter(running)
	}
	f()
}

// ReadLine shows the prompt and returns the line. At the end the error is io.EOF.
func (e *Editor) ReadLine(prompt string) (line string, err error) {
	if e.line != nil {
		line, err = e.readEdited(text.Escape(prompt))
	} else {
		line, err = e.readPlain(text.Escape(prompt))
	}
	if err == nil && strings.TrimSpace(line) != "" {
		e.history.add(line)
	}
	return line, err
}

// mostFaults in a row show that the editor cannot work here.
const mostFaults = 3

// readEdited drops the line if the editor fails, and nothing else.
func (e *Editor) readEdited(prompt string) (string, error) {
	line, err := e.line.read(prompt)
	failure, failed := errors.AsType[*fault](err)
	if !failed {
		return line, err
	}
	e.device.write(plain + "\n")
	e.options.ReportError(failure.Error() + "; the line is lost, but the stack and variables are not")
	if e.line.faults == mostFaults {
		e.options.ReportError("lines are no longer edited")
		e.device.close()
		e.line = nil
	}
	return "", ErrInterrupted
}

func (e *Editor) readPlain(prompt string) (string, error) {
	prompts := e.options.Prompts
	if _, err := io.WriteString(prompts, e.options.asPrompt(prompt)); err != nil {
		return "", err
	}
	if e.reading == nil {
		e.reading = make(chan result, 1)
		go func(done chan<- result) {
			line, err := e.options.Input.Line()
			done <- result{string(line), err}
		}(e.reading)
	}
	select {
	case r := <-e.reading:
		e.reading = nil
		if errors.Is(r.err, io.EOF) && prompt != "" {
			_, _ = io.WriteString(prompts, "\n")
		}
		return r.line, r.err
	case <-e.interrupts:
		_, _ = io.WriteString(prompts, "\n")
		return "", ErrInterrupted
	}
}

const (
	cyan  = "\x1b[36m"
	dim   = "\x1b[2m"
	plain = "\x1b[0m"
)

func (o *Options) asPrompt(text string) string {
	if !o.Colour || text == "" {
		return text
	}
	return cyan + text + plain
}
