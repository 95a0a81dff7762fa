package calc

import (
	"errors"
	"strconv"
)

const maxCalls = 10_000

var errCallLimit = errors.New("function calls nested deeper than the limit of 10,000")

// A functionError is an error inside a user's function. It is reported where the line made the call.
type functionError struct {
	name  string
	cause error
}

func (e *functionError) Error() string { return "in " + e.name + ": " + e.cause.Error() }

func (e *functionError) Unwrap() error { return e.cause }

func (m *Machine) runFunction(s *symbol) (err error) {
	if m.line.calls == maxCalls {
		return errCallLimit
	}
	m.line.calls++
	body := s.function
	for i := 0; i < len(body.instructions) && err == nil; i++ {
		err = m.execute(body.source, &body.instructions[i])
	}
	m.line.calls--
	if err == nil {
		return nil
	}
	if _, named := errors.AsType[*functionError](err); named {
		return err
	}
	return &functionError{s.name, err}
}

// runCode runs code that is part of the line itself, so that errors have their own place.
func (m *Machine) runCode(c *code) error {
	for i := range c.instructions {
		if m.line.calls == 0 {
			m.line.offset = int(c.instructions[i].start)
		}
		if err := m.execute(c.source, &c.instructions[i]); err != nil {
			return err
		}
	}
	return nil
}

// runExpression runs infix code, to which lastx is the x that it found.
func (m *Machine) runExpression(c *code) error {
	outer, before := m.line.before, m.X().quantity
	m.line.before = before
	m.line.expressions++
	err := m.runCode(c)
	m.line.expressions--
	m.line.before, m.lastX = outer, before
	return err
}

// call runs a name that stands in an expression, and must turn its operands into one value.
func (m *Machine) call(s *symbol, operands int) error {
	depth := m.stack.Depth() - operands
	takes := -1
	switch w := s.builtin(); {
	case s.variable:
		takes = 0
	case w != nil && w.statistic != nil && operands > 0:
		return m.runStatistic(s, operands)
	case w != nil:
		if takes = w.operands(); takes < 0 {
			return unsuitable(s.name)
		}
	}
	if takes >= 0 && takes != operands {
		return errors.New(quote(s.name) + " takes " + countOf(takes, "operand") + ", not " + strconv.Itoa(operands))
	}
	// A function's own words are RPN, to which lastx has its usual meaning.
	outer := m.line.expressions
	if s.function != nil {
		m.line.expressions = 0
	}
	err := m.run(s)
	if m.line.expressions = outer; err != nil {
		return err
	}
	if m.stack.Depth() != depth+1 {
		return errors.New(quote(s.name) + " does not turn " + countOf(operands, "operand") + " into one value")
	}
	return nil
}

func unsuitable(name string) error {
	return errors.New(quote(name) + " cannot be part of an infix expression; RPN follows a colon")
}

func countOf(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
