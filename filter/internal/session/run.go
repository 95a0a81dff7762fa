package session

import (
	"bytes"
	"errors"
	"io"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/text"
)

// A treatment says what the statements of a source do to the run.
type treatment struct {
	shows   bool // each writes its result
	forgive bool // an error does not end the run
}

// runSource runs all the statements of a source.
func (s *Session) runSource(name string, reader *text.Reader, t treatment) error {
	s.source = name
	if _, opens, _ := s.Machine.Nesting([]byte("(")); opens > 0 { // in infix and in the rca dialect, no statement runs on
		reader.SetSpecial('(')
	}
	source := statements{reader: reader, machine: s.Machine}
	for {
		if err := s.runLines(reader, t); err != nil {
			return err
		}
		statement, number, err := source.next()
		s.line, s.statement = number, statement
		switch {
		case err == nil:
			err = s.runStatement(t)
		case errors.Is(err, text.ErrTooLong):
			err = s.failLine(err, t)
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

// runLines runs the buffered lines that have no parenthesis, and so are each a statement.
func (s *Session) runLines(reader *text.Reader, t treatment) error {
	for {
		s.line = reader.Number()
		lines := reader.Lines()
		if lines == nil {
			return nil
		}
		for len(lines) > 0 {
			end := bytes.IndexByte(lines, '\n')
			s.line, s.statement, lines = s.line+1, lines[:end:end], lines[end+1:len(lines):len(lines)]
			if err := s.runStatement(t); err != nil {
				return err
			}
		}
	}
}

// runStatement runs s.statement. An error ends the run. It is not inlined,
// because the compiler's profile would then not inline what it calls.
//
//go:noinline
func (s *Session) runStatement(t treatment) error {
	s.recorded = false
	outcome, err := s.Machine.EvalBytes(s.statement)
	switch {
	case err != nil:
		t.forgive = t.forgive && !outcome.Quit
		return s.failLine(err, t)
	case outcome.ShowsX && t.shows && s.curve == nil:
		x := s.Machine.X()
		s.Machine.Review(x)
		s.console.Out = s.encoder.AppendResult(s.console.Out, s.recordLine(), s.statement, x)
	case outcome.ShowsX && t.shows:
		if err := s.addPoint(s.Machine.X()); err != nil {
			return s.failLine(err, t)
		}
	case outcome.ShowsX && s.editor != nil: // the prompt will show it
		s.Machine.Review(s.Machine.X())
	}
	switch {
	case s.console.Failed && s.options.Strict:
		return console.ErrStopped
	case outcome.Quit:
		return console.ErrDone
	}
	return s.console.FlushIfFull()
}

func (s *Session) addPoint(x calc.Value) error {
	s.Machine.Review(x)
	return s.curve.Add(s.Machine, calc.NewValue(float64(s.line), ""), x)
}

func (s *Session) failLine(err error, t treatment) error {
	if stop := s.console.FlushIfFull(); stop != nil {
		return stop // the line failed because it was told to stop
	}
	if placed, ok := errors.AsType[*calc.Error](err); ok {
		s.fail(placed.Position, placed.Cause.Error())
	} else {
		s.fail(calc.Position{Line: 1, Column: 1}, err.Error())
	}
	if !t.forgive || s.options.Strict {
		return console.ErrStopped
	}
	return nil
}

// RunStream runs the lines of stdin.
func (s *Session) RunStream() error {
	c := s.console
	s.numbered = true
	err := s.runSource(console.StdinName, c.Open(console.StdinName, c.Streams.Stdin, c.FlushAndCheck), treatment{shows: !s.options.OnlyFinal, forgive: true})
	s.numbered = false
	if s.plot != nil {
		s.plot.Draw(c)
	}
	return err
}

// ShowFinal runs any --end script, and writes x.
func (s *Session) ShowFinal() error {
	input := ""
	if arguments := s.options.Arguments; len(arguments) > 0 {
		input = arguments[len(arguments)-1]
	}
	if s.options.End != nil {
		input = *s.options.End
		if err := s.runText("--end", input); err != nil {
			return err
		}
	}
	if !s.helped || s.Machine.Depth() > 0 { // ec help has no result
		s.Machine.Review(s.Machine.X())
		s.console.Out = s.encoder.AppendResult(s.console.Out, 0, []byte(input), s.Machine.X())
	}
	return nil
}
