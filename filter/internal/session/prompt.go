package session

import (
	"errors"
	"io"

	"ec/filter/internal/console"
	"ec/filter/internal/terminal"
	"ec/filter/internal/text"
	"ec/output"
)

// RunPrompt reads statements from a person, or from a pipe that is treated as one.
func (s *Session) RunPrompt() error {
	streams := &s.console.Streams
	var pending definition
	settings := terminal.Options{
		Input: text.NewReader(streams.Stdin), Prompts: streams.Stdout,
		StdinIsTerminal: streams.StdinTerminal, CanEdit: streams.StdinTerminal && streams.StdoutTerminal && s.console.OwnsTerminal(),
		Colour:  !streams.NoColour && streams.StdoutTerminal,
		History: s.manner.history, Complete: s.Machine.Complete, ReportError: s.console.Report,
		Preview: func(line string) func() string { return s.preview(&pending, line) },
	}
	records := s.options.Output.Format != output.Plain
	if records {
		settings.Prompts = streams.Stderr
	}
	s.editor = terminal.Open(settings)
	defer s.editor.Close()
	if streams.StdinTerminal {
		s.console.HandleSignalsAtPrompt(s.editor)
	}
	s.Machine.SetInteractive(true)
	s.source, s.numbered = console.StdinName, true
	err := s.converse(&pending, treatment{shows: records || !s.manner.promptsX, forgive: true})
	// A slip at the keyboard has been seen, and is no failure of the session.
	s.console.Failed = s.console.Failed && !streams.StdinTerminal
	return err
}

func (s *Session) converse(pending *definition, t treatment) error {
	for number := 1; ; number++ {
		if err := s.console.FlushAndCheck(); err != nil {
			return err
		}
		s.console.Waiting.Store(true)
		line, err := s.editor.ReadLine(s.promptText(len(pending.open) > 0))
		s.console.Waiting.Store(false)
		if len(pending.open) == 0 {
			s.line = number
		}
		switch {
		case errors.Is(err, terminal.ErrInterrupted):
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
			return errors.New("cannot use the terminal: " + console.FileErrorCause(err))
		default:
			if whole := pending.add(s.Machine, []byte(line), number); whole || len(pending.text) > text.MaxLine {
				s.statement, pending.open = pending.text, nil
				err = s.runStatement(t)
			}
		}
		if err != nil {
			return err
		}
	}
}

// preview returns the work of finding what x would show after a line, which may end a statement of several.
func (s *Session) preview(pending *definition, line string) func() string {
	if len(pending.open) > 0 {
		line = string(pending.text) + "\n" + line
	}
	try, format := s.Machine.Preview(line), s.options.Records
	return func() string {
		after := try()
		if after == nil {
			return ""
		}
		return string(output.NewEncoder(format, after).AppendText(nil, after.X()))
	}
}

func (s *Session) promptText(continued bool) string {
	switch {
	case continued:
		return "... "
	case !s.manner.promptsX:
		return ""
	}
	return string(s.encoder.AppendText(nil, s.Machine.X())) + ": "
}
