// Package terminal reads lines from a person: with editing, completion and
// history where the terminal allows, and with a bare prompt where it does not.
package terminal

import (
	"errors"
	"io"
	"os"
	"strings"
	"sync"

	"github.com/peterh/liner"
	"golang.org/x/term"

	"ec/filter/internal/text"
)

// ErrDropped is what ReadLine returns for Ctrl-C.
var ErrDropped = errors.New("line dropped")

// Options configure an Editor.
type Options struct {
	Input   *text.Reader // stdin, for when lines cannot be edited
	Prompts io.Writer    // and where prompts go then
	Typed   bool         // stdin is a terminal
	Edited  bool         // and so is stdout, where lines are edited
	Colour  bool
	History string // the file's name
	// Complete returns the ways to finish the word at the end of line, and where that word starts.
	Complete func(line string) (start int, words []string)
	// Interrupts delivers the Ctrl-C that the terminal turns into a signal.
	Interrupts <-chan struct{}
}

// An Editor reads the lines of one session.
type Editor struct {
	Options
	liner    *liner.State
	original *term.State
	unsize   func()
	history  history
	last     string
	reading  chan result // the read that Ctrl-C left unfinished, if any
	closing  sync.Once
}

type result struct {
	line string
	err  error
}

// Open takes over the terminal, if there is one, until Close.
func Open(o Options) *Editor {
	e := &Editor{Options: o}
	var entries []string
	if o.Typed {
		e.history, entries = openHistory(o.History)
	}
	if o.Edited && liner.TerminalSupported() {
		e.original, _ = term.GetState(int(os.Stdin.Fd()))
		e.unsize = assumeSize()
		e.liner = liner.NewLiner()
		e.liner.SetCtrlCAborts(true)
		e.liner.SetTabCompletionStyle(liner.TabPrints)
		e.liner.SetWordCompleter(e.complete)
		for _, entry := range entries {
			e.liner.AppendHistory(entry)
		}
	}
	return e
}

// Close gives the terminal back as it was. It may be called from any goroutine.
func (e *Editor) Close() {
	e.closing.Do(func() {
		if e.liner != nil {
			e.paint(os.Stdout, plain)
			_ = e.liner.Close()
			e.unsize()
		}
		e.history.close()
	})
}

const (
	cyan  = "\x1b[36m"
	plain = "\x1b[0m"
)

func (e *Editor) paint(w io.Writer, colour string) {
	if e.Colour {
		_, _ = io.WriteString(w, colour)
	}
}

// ReadLine shows the prompt and returns the line. At the end the error is io.EOF.
func (e *Editor) ReadLine(prompt string) (line string, err error) {
	if e.liner != nil {
		// The editor takes no escape codes in a prompt, so the whole line has the colour.
		e.paint(os.Stdout, cyan)
		release := holdSignalKeys()
		line, err = e.liner.Prompt(text.Escape(prompt))
		release()
		e.paint(os.Stdout, plain)
		if errors.Is(err, liner.ErrPromptAborted) {
			err = ErrDropped
		}
	} else {
		line, err = e.readPlain(text.Escape(prompt))
	}
	if errors.Is(err, io.EOF) && prompt != "" {
		_, _ = io.WriteString(e.Prompts, "\n")
	}
	if err == nil && strings.TrimSpace(line) != "" && line != e.last {
		e.history.add(line)
		if e.liner != nil {
			e.liner.AppendHistory(line)
		}
		e.last = line
	}
	return line, err
}

func (e *Editor) readPlain(prompt string) (string, error) {
	e.paint(e.Prompts, cyan)
	if _, err := io.WriteString(e.Prompts, prompt); err != nil {
		return "", err
	}
	e.paint(e.Prompts, plain)
	if e.reading == nil {
		e.reading = make(chan result, 1)
		go func(done chan<- result) {
			line, err := e.Input.Line()
			done <- result{string(line), err}
		}(e.reading)
	}
	select {
	case r := <-e.reading:
		e.reading = nil
		return r.line, r.err
	case <-e.Interrupts:
		_, _ = io.WriteString(e.Prompts, "\n")
		return "", ErrDropped
	}
}

// complete types a space where there is nothing to finish, so that a tab in pasted text still parts two numbers.
func (e *Editor) complete(line string, cursor int) (head string, words []string, tail string) {
	head, tail = string([]rune(line)[:cursor]), string([]rune(line)[cursor:])
	start, words := e.Complete(head)
	if len(words) == 0 {
		return head, []string{" "}, tail
	}
	if len(words) == 1 && words[0] == head[start:] {
		words[0] += " "
	}
	return head[:start], words, tail
}

// Lend runs f with the terminal as it was before Open.
func (e *Editor) Lend(f func()) {
	fd := int(os.Stdin.Fd())
	if editing, err := term.GetState(fd); err == nil && e.original != nil {
		_ = term.Restore(fd, e.original)
		defer func() { _ = term.Restore(fd, editing) }()
	}
	f()
}
