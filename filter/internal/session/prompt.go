package session

import (
	"errors"
	"io"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/terminal"
	"ec/filter/internal/text"
	"ec/output"
)

// RunPrompt shows a prompt and runs each statement that is typed. Stdin may be a pipe.
func (s *Session) RunPrompt() error {
	streams := &s.console.Streams
	var pending statementBuilder
	options := terminal.Options{
		Input:           text.NewReader(streams.Stdin),
		PromptOutput:    streams.Stdout,
		StdinIsTerminal: streams.StdinTerminal,
		CanEdit:         streams.StdinTerminal && streams.StdoutTerminal && s.console.OwnsTerminal(),
		Colour:          !streams.NoColour && streams.StdoutTerminal,
		HistoryFile:     s.dialect.historyFile,
		Complete:        s.Machine.Complete,
		Preview:         func(line string) func() string { return s.preview(&pending, line) },
		ReportError:     s.console.Report,
	}
	writesRecords := s.options.Output.Format != output.Plain
	if writesRecords {
		options.PromptOutput = streams.Stderr
	}
	s.editor = terminal.Open(options)
	defer s.editor.Close()
	if streams.StdinTerminal {
		s.console.HandleSignalsAtPrompt(s.editor)
	}
	s.Machine.SetInteractive(true)
	s.sourceName = console.StdinName
	s.numbersLines = true
	mode := runMode{showsResults: writesRecords || !s.dialect.promptShowsX, continuesAfterError: true}
	err := s.promptLoop(&pending, mode)
	if streams.StdinTerminal { // the user has seen each error, so none affects the exit status
		s.console.Failed, s.console.IsFalse, s.console.Warned = false, false, false
	}
	return err
}

func (s *Session) promptLoop(pending *statementBuilder, mode runMode) error {
	for number := 1; ; number++ {
		if err := s.console.FlushAndCheck(); err != nil {
			return err
		}
		s.console.WaitingForInput.Store(true)
		line, err := s.editor.ReadLine(s.promptText(pending.isOpen()))
		s.console.WaitingForInput.Store(false)
		if !pending.isOpen() {
			s.line = number
		}
		switch {
		case errors.Is(err, terminal.ErrInterrupted):
			pending.reset()
			err = nil
		case errors.Is(err, text.ErrTooLong):
			pending.reset()
			s.statement = nil
			err = s.handleError(err, mode)
		case errors.Is(err, io.EOF) && pending.isOpen():
			s.statement = pending.text
			return s.runStatement(mode) // which reports the unclosed parenthesis
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return errors.New("cannot use the terminal: " + console.FileErrorCause(err))
		default:
			pending.addLine(s.Machine, []byte(line), number)
			if !pending.isOpen() || len(pending.text) > text.MaxLine {
				s.statement = pending.text
				pending.reset()
				err = s.runStatement(mode)
			}
		}
		if err != nil {
			return err
		}
	}
}

// preview returns a function that computes how x would be shown after a line, or "" if there is no result.
// The line may be the last of a statement of several.
func (s *Session) preview(pending *statementBuilder, line string) func() string {
	if pending.isOpen() {
		line = string(pending.text) + "\n" + line
	}
	try := s.Machine.Preview(line)
	format := s.options.Records
	return func() string {
		after := try()
		if after == nil {
			return ""
		}
		return briefX(after, format)
	}
}

func (s *Session) promptText(isContinuation bool) string {
	switch {
	case isContinuation:
		return "... "
	case !s.dialect.promptShowsX:
		return ""
	}
	return briefX(s.Machine, s.options.Records) + ": "
}

// briefX returns x as the prompt and the preview show it, which is without the middle of a long list.
func briefX(m *calc.Machine, format output.Options) string {
	x := m.X()
	if x.IsList() {
		return m.BriefText(x)
	}
	return string(output.NewEncoder(format, m).AppendText(nil, x))
}
