package filter

import (
	"errors"
	"io"
	"os"

	"ec/calc"
	"ec/filter/internal/text"
)

// A treatment says what the statements of a source do to the run.
type treatment struct {
	shows   bool // each writes its result
	forgive bool // an error does not end the run
}

// runSource runs all the statements of a source.
func (s *session) runSource(name string, reader *text.Reader, t treatment) error {
	s.source = name
	reader.Special = '('
	source := statements{reader: reader, machine: s.machine}
	for {
		statement, number, err := source.next()
		switch s.line, s.statement = number, statement; {
		case err == nil:
			err = s.runStatement(t)
		case errors.Is(err, text.ErrTooLong):
			err = s.failLine(err, t)
		case errors.Is(err, io.EOF):
			return nil
		case !errors.Is(err, errDone):
			return cannotRead(name, err)
		}
		if err != nil {
			return err
		}
	}
}

// runStatement runs s.statement. An error ends the run.
func (s *session) runStatement(t treatment) error {
	s.recorded = false
	outcome, err := s.machine.EvalBytes(s.statement)
	switch {
	case err != nil:
		t.forgive = t.forgive && !outcome.Quit
		return s.failLine(err, t)
	case !outcome.ShowsX || !t.shows:
	case s.charts == nil:
		s.out = s.encoder.AppendResult(s.out, s.recordLine(), s.statement, s.machine.X())
	default:
		if err := s.charts[0].Add(calc.NewValue(float64(s.line), ""), s.machine.X()); err != nil {
			return s.failLine(err, t)
		}
	}
	switch {
	case s.failed && s.options.Strict:
		return errStopped
	case outcome.Quit:
		return errDone
	}
	return s.proceed()
}

func (s *session) failLine(err error, t treatment) error {
	if s.proceed() != nil {
		return errDone // the line failed because it was told to stop
	}
	if placed, ok := errors.AsType[*calc.Error](err); ok {
		s.fail(placed.Position, placed.Cause.Error())
	} else {
		s.fail(calc.Position{Line: 1, Column: 1}, err.Error())
	}
	if !t.forgive || s.options.Strict {
		return errStopped
	}
	return nil
}

// runStream runs the lines of stdin.
func (s *session) runStream() error {
	s.numbered = true
	defer func() { s.numbered = false }()
	return s.runSource(stdinName, s.open(stdinName, os.Stdin, s.flushed), treatment{shows: !s.options.onlyFinal(), forgive: true})
}
