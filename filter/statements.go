package filter

import (
	"bytes"
	"errors"
	"io"
	"os"
	"slices"

	"ec/calc"
	"ec/filter/internal/text"
)

// A definition gathers the lines of a function definition until its parentheses close.
type definition struct {
	text  []byte
	open  []int // for each open parenthesis, the number of its line
	named bool  // a name follows the parenthesis that closed last
}

// add takes a line, and reports whether the statement is whole.
func (d *definition) add(m *calc.Machine, line []byte, number int) bool {
	if len(d.open) == 0 {
		d.text = d.text[:0]
	} else {
		d.text = append(d.text, '\n')
	}
	d.text = append(d.text, line...)
	closes, opens, named := m.Nesting(line)
	d.named = named
	d.open = append(d.open[:max(len(d.open)-closes, 0)], slices.Repeat([]int{number}, opens)...)
	return len(d.open) == 0
}

// maxOpen is past the calculator's limit on nesting, so such a definition cannot be good.
const maxOpen = 1000

// statements cuts a source into what runs at once: a line, or a definition of several.
type statements struct {
	reader  *text.Reader
	machine *calc.Machine
	pending definition
	// unclosed are the lines, still to be read again, whose parentheses are known never to close.
	unclosed []int
}

// next returns a statement and the number of its first line.
func (s *statements) next() (statement []byte, number int, err error) {
	line, err := s.reader.Line()
	number = s.reader.Number()
	if err != nil || s.reader.Ordinary() || bytes.IndexByte(line, '(') < 0 {
		return line, number, err
	}
	for len(s.unclosed) > 0 && s.unclosed[0] < number {
		s.unclosed = s.unclosed[1:]
	}
	d := &s.pending
	if d.open = d.open[:0]; len(s.unclosed) > 0 && s.unclosed[0] == number || d.add(s.machine, line, number) {
		return line, number, nil
	}
	first := len(d.text)
	for len(d.open) <= maxOpen && len(d.text) <= text.MaxLine {
		if line, err = s.reader.Line(); err != nil {
			break
		}
		if !d.add(s.machine, line, s.reader.Number()) {
			continue
		}
		// With no name it is an expression over several lines, or else two stray parentheses.
		if _, err := s.machine.Compile(string(d.text)); d.named || err == nil {
			return d.text, number, nil
		}
		break
	}
	// A stray ( must not cost the lines after it their answers: it fails alone, and they are read again.
	if s.unclosed = slices.Clone(d.open); len(d.text) > first {
		s.reader.Unread(d.text[first+1:], number+1)
	}
	return d.text[:first], number, nil
}

// lineOf returns line n of a statement, counting from 1.
func lineOf(statement []byte, n int) string {
	lines := bytes.SplitN(statement, []byte("\n"), n+1)
	return string(lines[min(n, len(lines))-1])
}

// How the statements of a source are treated.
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
			return errors.New("cannot read " + name + ": " + describe(err))
		}
		if err != nil {
			return err
		}
	}
}

// runStatement runs s.statement. An error ends the run.
func (s *session) runStatement(t treatment) error {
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
