package session

import (
	"bytes"
	"cmp"
	"errors"
	"io"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/script"
	"ec/filter/internal/text"
)

// A runMode says how the statements of a source are run.
type runMode struct {
	showsResults        bool // each statement writes its result
	continuesAfterError bool
}

// runSource runs all the statements of a source.
func (s *Session) runSource(name string, reader *text.Reader, mode runMode) error {
	s.sourceName = name
	// An open parenthesis continues a statement on the next line, except in infix and in the rca dialect.
	if _, opens, _ := s.Machine.Nesting([]byte("(")); opens > 0 {
		reader.SetSpecial("([")
	}
	statements := statementReader{lines: reader, machine: s.Machine}
	for {
		if err := s.runSimpleLines(reader, mode); err != nil {
			return err
		}
		statement, number, err := statements.next()
		s.line, s.statement = number, statement
		switch {
		case err == nil:
			err = s.runStatement(mode)
		case errors.Is(err, text.ErrTooLong), errors.Is(err, errLongStatement):
			err = s.handleError(err, mode)
		case errors.Is(err, io.EOF):
			return nil
		case !errors.Is(err, console.ErrDone):
			return console.ReadError(name, err)
		}
		if err != nil {
			return err
		}
	}
}

// runSimpleLines is the fast path for buffered lines that have no parenthesis. Each of them is a whole statement.
func (s *Session) runSimpleLines(reader *text.Reader, mode runMode) error {
	for {
		s.line = reader.Number()
		lines := reader.Lines()
		if lines == nil {
			return nil
		}
		for len(lines) > 0 {
			end := bytes.IndexByte(lines, '\n')
			s.line++
			s.statement = lines[:end:end]
			lines = lines[end+1 : len(lines) : len(lines)]
			if err := s.runStatement(mode); err != nil {
				return err
			}
		}
	}
}

// runStatement runs s.statement. It returns an error only if the run must end.
// It is not inlined, because profile-guided optimisation would then not inline what it calls.
//
//go:noinline
func (s *Session) runStatement(mode runMode) error {
	s.hasRecord = false
	outcome, err := s.Machine.EvalBytes(s.statement)
	switch {
	case err != nil:
		mode.continuesAfterError = mode.continuesAfterError && !outcome.Quit
		return s.handleError(err, mode)
	case outcome.ShowsX && mode.showsResults && s.stream == nil:
		x := s.Machine.X()
		s.Machine.Review(x)
		s.console.Out = s.encoder.AppendResult(s.console.Out, s.recordLine(), s.statement, x)
	case outcome.ShowsX && mode.showsResults:
		if err := s.plotResult(s.Machine.X(), mode); err != nil {
			return err
		}
	case outcome.ShowsX && s.editor != nil: // the prompt will show it
		s.Machine.Review(s.Machine.X())
	}
	switch {
	case s.options.Strict && (s.console.Failed || s.console.IsFalse):
		return console.ErrStopped
	case outcome.Quit && s.options.Test: // nothing else will run, so x is final
		return cmp.Or(s.testX(), console.ErrDone)
	case outcome.Quit:
		return console.ErrDone
	}
	return s.console.FlushIfFull()
}

// handleError reports a statement's error. It returns an error only if the run must end.
func (s *Session) handleError(err error, mode runMode) error {
	if stop := s.console.FlushIfFull(); stop != nil {
		return stop // the statement failed because it was interrupted
	}
	s.console.Failed = true
	if calcErr, ok := errors.AsType[*calc.Error](err); ok {
		s.reportFailure(calcErr.Position, calcErr.Cause.Error())
	} else {
		s.reportFailure(calc.Position{Line: 1, Column: 1}, err.Error())
	}
	if !mode.continuesAfterError || s.options.Strict {
		return console.ErrStopped
	}
	return nil
}

// inputMode returns the mode for lines of input, as opposed to scripts.
func (s *Session) inputMode() runMode {
	return runMode{showsResults: !s.options.OnlyFinal, continuesAfterError: true}
}

// RunStream runs the lines of stdin.
func (s *Session) RunStream() error {
	c := s.console
	s.numbersLines = true
	stdin := c.Open(console.StdinName, c.Streams.Stdin, c.FlushAndCheck)
	err := s.runSource(console.StdinName, stdin, s.inputMode())
	s.numbersLines = false
	if s.stream != nil && !s.options.OnlyFinal {
		return s.drawStream(err)
	}
	return err
}

// ShowFinal runs the script of --end unless it is nil, and writes or tests x.
// A plot of commands draws x, which must be a list.
func (s *Session) ShowFinal(end *script.Script) error {
	input := ""
	if arguments := s.options.Arguments; len(arguments) > 0 {
		input = arguments[len(arguments)-1]
	}
	if end != nil {
		input = end.Argument
		if err := s.runText(end.Name, end.Text); err != nil {
			return err
		}
	}
	switch {
	case s.options.Export != 0:
		return nil
	case s.options.Test:
		return s.testX()
	case s.stream != nil:
		s.Machine.Review(s.Machine.X())
		return s.drawList(s.Machine.X())
	}
	if !s.showedHelp || s.Machine.Depth() > 0 { // "ec help" has no result
		s.Machine.Review(s.Machine.X())
		s.console.Out = s.encoder.AppendResult(s.console.Out, 0, []byte(input), s.Machine.X())
	}
	return nil
}

// testX gives --test its answer.
func (s *Session) testX() error {
	if s.console.Failed {
		return nil
	}
	if s.Machine.Depth() == 0 {
		return errors.New("--test has no value to test: the stack is empty")
	}
	x := s.Machine.X()
	s.Machine.Review(x)
	s.console.IsFalse = s.console.IsFalse || !x.IsTrue()
	return nil
}
