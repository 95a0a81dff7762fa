package filter

import (
	"errors"
	"io"
	"os"

	"ec/filter/internal/terminal"
	"ec/filter/internal/text"
	"ec/output"
)

// runPrompt reads statements from a person, or from a pipe that is treated as one.
func (s *session) runPrompt() error {
	o := s.options
	interrupts := make(chan struct{})
	settings := terminal.Options{
		Input: text.NewReader(os.Stdin), Prompts: os.Stdout, Interrupts: interrupts,
		Typed: o.StdinTerminal, Edited: o.StdinTerminal && o.StdoutTerminal, Colour: !o.NoColour && o.StdoutTerminal,
		History: s.manner.history, Complete: s.machine.Complete,
	}
	records := o.Output.Format != output.Plain
	if records {
		settings.Prompts = os.Stderr
	}
	s.editor = terminal.Open(settings)
	defer s.editor.Close()
	if o.StdinTerminal {
		s.watchAtPrompt(interrupts, s.editor.Close)
	}
	s.machine.SetInteractive(true)
	s.source, s.numbered = stdinName, true
	err := s.converse(treatment{shows: records || !s.manner.promptsX, forgive: true})
	// A slip at the keyboard has been seen, and is no failure of the session.
	s.failed = s.failed && !o.StdinTerminal
	return err
}

func (s *session) converse(t treatment) error {
	var pending definition
	for number := 1; ; number++ {
		if err := s.flushed(); err != nil {
			return err
		}
		s.waiting.Store(true)
		line, err := s.editor.ReadLine(s.promptText(len(pending.open) > 0))
		if s.waiting.Store(false); len(pending.open) == 0 {
			s.line = number
		}
		switch {
		case errors.Is(err, terminal.ErrDropped):
			pending.open, err = nil, nil
		case errors.Is(err, text.ErrTooLong):
			pending.open, s.statement = nil, nil
			err = s.failLine(err, t)
		case errors.Is(err, io.EOF) && len(pending.open) > 0:
			s.statement = pending.text
			return s.runStatement(t) // to say what is not closed
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return errors.New("cannot use the terminal: " + describe(err))
		case pending.add(s.machine, []byte(line), number), len(pending.text) > text.MaxLine:
			s.statement, pending.open = pending.text, nil
			err = s.runStatement(t)
		}
		if err != nil {
			return err
		}
	}
}

func (s *session) promptText(continued bool) string {
	switch {
	case continued:
		return "... "
	case !s.manner.promptsX:
		return ""
	}
	return string(s.encoder.AppendText(nil, s.machine.X())) + ": "
}
