// Package terminal reads lines from a person. It offers editing, completion and history if the terminal allows,
// and a bare prompt if it does not. Call [Open], then [Editor.ReadLine] for each line.
//
// The package also holds the other code that depends on the system, such as [Page], [Size] and [Ready].
package terminal

import (
	"errors"
	"io"
	"os"
	"strings"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// ErrInterrupted is what ReadLine returns for Ctrl-C.
var ErrInterrupted = errors.New("line dropped")

// Options configure an Editor.
type Options struct {
	Input           *text.Reader // stdin, for when lines cannot be edited
	PromptOutput    io.Writer    // where prompts go when lines cannot be edited
	StdinIsTerminal bool
	CanEdit         bool // stdin and stdout are both terminals, and the editor may use them
	Colour          bool
	HistoryFile     string // a name in the program's state directory

	// Complete returns the ways to finish the word at the end of line, and where that word starts.
	Complete func(line string) (start int, words []string)
	// Preview returns a function that computes the result of a line, or "" if it has none.
	// That function runs on its own goroutine.
	Preview func(line string) func() string
	// ReportError tells the user of a crash in the editor.
	ReportError func(message string)
}

// An Editor reads the lines of one session.
type Editor struct {
	options     Options
	device      *device // nil if lines are not edited
	lineEditor  *lineEditor
	history     history
	interrupts  chan struct{}
	pendingRead chan readResult // the read that Ctrl-C left unfinished, if any
}

// A readResult is what a read on another goroutine returns.
type readResult struct {
	text string
	err  error
}

// Open takes over the terminal, if there is one, until Close.
func Open(o Options) *Editor { return open(o, os.Stdin, os.Stdout) }

func open(o Options, in, out *os.File) *Editor {
	e := &Editor{options: o, interrupts: make(chan struct{})}
	if o.StdinIsTerminal {
		e.history = openHistory(o.HistoryFile)
	}
	if o.CanEdit && hasCursorControl() {
		e.device = openDevice(in, out)
	}
	if e.device != nil {
		e.lineEditor = newLineEditor(&e.options, e.device, &e.history)
	}
	return e
}

// Close restores the terminal. It may be called from any goroutine.
func (e *Editor) Close() {
	if e.device != nil {
		e.device.close()
	}
	e.history.close()
}

// Interrupt tells the editor of a Ctrl-C that the terminal has turned into a signal.
// It may be called from any goroutine.
func (e *Editor) Interrupt() {
	if e.device != nil {
		e.device.inputFlushed.Store(true)
	}
	select {
	case e.interrupts <- struct{}{}:
	default: // no plain prompt is waiting
	}
}

// Suspend runs f with the terminal as it was before Open.
func (e *Editor) Suspend(f func()) {
	if e.lineEditor != nil {
		e.device.setMode(modeOriginal)
		defer e.device.setMode(modeRunning)
	}
	f()
}

// ReadLine shows the prompt and returns the line. At the end the error is io.EOF.
func (e *Editor) ReadLine(prompt string) (line string, err error) {
	if e.lineEditor != nil {
		line, err = e.readEdited(glyph.Escape(prompt))
	} else {
		line, err = e.readPlain(glyph.Escape(prompt))
	}
	if err == nil && strings.TrimSpace(line) != "" {
		e.history.add(line)
	}
	return line, err
}

// After maxCrashes crashes in a row, the Editor falls back to a plain prompt.
const maxCrashes = 3

// readEdited reads a line with editing. If the line editor crashes, only that line is lost.
func (e *Editor) readEdited(prompt string) (string, error) {
	line, err := e.lineEditor.read(prompt)
	crash, crashed := errors.AsType[*crashError](err)
	if !crashed {
		return line, err
	}
	e.device.write(styleReset + "\n")
	e.options.ReportError(crash.Error() + "; the line is lost, but the stack and variables are not")
	if e.lineEditor.crashes == maxCrashes {
		e.options.ReportError("lines are no longer edited")
		e.device.close()
		e.lineEditor = nil
	}
	return "", ErrInterrupted
}

// readPlain reads a line with no editing. It reads on another goroutine, so that Ctrl-C can end the wait.
func (e *Editor) readPlain(prompt string) (string, error) {
	prompts := e.options.PromptOutput
	if _, err := io.WriteString(prompts, e.options.colourPrompt(prompt)); err != nil {
		return "", err
	}
	if e.pendingRead == nil {
		e.pendingRead = make(chan readResult, 1)
		go func(done chan<- readResult) {
			line, err := e.options.Input.Line()
			done <- readResult{string(line), err}
		}(e.pendingRead)
	}
	select {
	case r := <-e.pendingRead:
		e.pendingRead = nil
		if errors.Is(r.err, io.EOF) && prompt != "" {
			_, _ = io.WriteString(prompts, "\n")
		}
		return r.text, r.err
	case <-e.interrupts:
		_, _ = io.WriteString(prompts, "\n")
		return "", ErrInterrupted
	}
}

const (
	styleCyan  = "\x1b[36m"
	styleDim   = "\x1b[2m"
	styleReset = "\x1b[0m"
)

func (o *Options) colourPrompt(text string) string {
	if !o.Colour || text == "" {
		return text
	}
	return styleCyan + text + styleReset
}
