package calc

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"ec/calc/internal/infix"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

const maxCalls = 10_000

var errCallLimit = errors.New("function calls nested deeper than the limit of 10,000")

// execute runs one instruction of source.
func (m *Machine) execute(source []byte, in *instruction) (err error) {
	if m.context.Steps++; m.context.Steps > m.line.checkpoint {
		if err := m.check(); err != nil {
			return err
		}
	}
	switch in.op {
	case opPush:
		m.stack.Push(in.value)
	case opName:
		err = m.run(in.symbol)
	default:
		err = m.executeRare(source, in)
	}
	if err != nil {
		return err
	}
	if m.line.acted = m.line.acted || in.op != opDefine; m.dialect.settle != nil {
		m.dialect.settle(m, in)
	}
	if m.tracing && in.op != opExpression {
		m.report(Trace, strings.Repeat("  ", min(m.line.calls, 20))+string(source[in.start:in.end])+" → "+strings.TrimSpace(m.Text(m.X())))
	}
	return nil
}

func (m *Machine) executeRare(source []byte, in *instruction) error {
	m.context.Steps++
	switch in.op {
	case opCall:
		return m.call(in.symbol, in.count)
	case opAssign:
		return m.assign(in.symbol)
	case opDefine:
		m.warnIfHiding(in.symbol)
		in.symbol.define(in.code)
		return nil
	case opExpression:
		return m.runExpression(in.code)
	case opLabel:
		return m.label(in.value.Unit)
	case opConvert:
		return m.convertX(in.value.Unit)
	case opPrint:
		return m.printTemplate(in.code)
	case opHelp:
		return m.helpOn(string(source[in.start+1 : in.end]))
	default:
		return infix.ErrUnopened
	}
}

// run does what a name means.
func (m *Machine) run(s *symbol) error {
	w := s.word
	switch {
	case s.variable:
		m.stack.Push(s.value)
		return nil
	case s.function != nil:
		return m.runFunction(s)
	case w == nil:
		return m.unknownWord(s.name)
	case w.binary != nil:
		if m.stack.Len() < 2 {
			return m.tooFew(s.name, 2)
		}
		x, y := m.stack.At(0), m.stack.At(1)
		var err error
		if x.Unit != y.Unit && w.units.operands != unrelated {
			if x, err = m.align(x, y.Unit, w.units.operands); err != nil {
				return err
			}
		}
		if y.Number, err = w.binary(&m.context, y.Number, x.Number); err != nil {
			return explainDomain(s.name, err)
		}
		if y.Unit != nil || w.units.result > kept {
			y.Unit = m.resultUnit(&w.units, y.Unit, x.Unit)
		}
		m.lastX = m.stack.At(0)
		m.stack.Drop(2)
		m.stack.Push(y)
		return nil
	}
	return m.runWord(s)
}

func (m *Machine) runWord(s *symbol) error {
	m.context.Steps += 2
	switch w := s.word; {
	case w.unary != nil, w.convert != nil:
		return m.runUnary(s)
	case w.constant != nil:
		n, err := w.constant(m)
		if err == nil {
			m.stack.Push(units.Quantity{Number: n, Unit: m.resultUnit(&w.units, nil, nil)})
		}
		return err
	case w.statistic != nil:
		return m.runStatistic(s, m.stack.AboveMark())
	case w.format != nil:
		if s.digits > maxDigits {
			return errDigitsLimit
		}
		w.format(m, s.digits)
		return nil
	case w.setting != nil:
		return m.runSetting(s)
	default:
		return w.action(m)
	}
}

func (m *Machine) runUnary(s *symbol) (err error) {
	if m.stack.Len() < 1 {
		return m.tooFew(s.name, 1)
	}
	w, x := s.word, m.stack.At(0)
	if w.unary == nil {
		x, err = w.convert(m, x)
	} else {
		x.Number, err = w.unary(&m.context, x.Number)
		x.Unit = m.resultUnit(&w.units, x.Unit, x.Unit)
	}
	if err != nil {
		return explainDomain(s.name, err)
	}
	m.lastX = m.stack.At(0)
	m.stack.Set(0, x)
	return nil
}

// explainDomain names the word in the errors that would otherwise not say which function objected.
func explainDomain(name string, err error) error {
	if errors.Is(err, number.ErrDomain) || errors.Is(err, number.ErrComplex) {
		return fmt.Errorf("%s: %w", name, err)
	}
	return err
}

func (m *Machine) runSetting(s *symbol) error {
	if m.stack.Len() < 1 {
		return m.tooFew(s.name, 1)
	}
	x := m.stack.At(0)
	n := x.Number
	if m.line.typed != nil {
		n = *m.line.typed // so that 64 width is a way out of a 4-bit word
	}
	if !n.IsInteger() {
		return errors.New(quote(s.name) + " takes a whole number")
	}
	m.stack.Drop(1)
	err := s.word.setting(m, int(min(max(n.Float64(), -1<<30), 1<<30)))
	if err != nil {
		m.stack.Push(x)
	}
	return err
}

// need returns an error unless the stack holds count values for the named word.
func (m *Machine) need(name string, count int) error {
	if m.stack.Len() < count {
		return m.tooFew(name, count)
	}
	return nil
}

func (m *Machine) tooFew(name string, count int) error {
	if m.stack.Depth() >= count {
		return errors.New(quote(name) + " needs a value that was dropped: the stack limit is " + strconv.Itoa(m.stack.Limit()) + " values (--stack-limit)")
	}
	have := "the stack holds " + strconv.Itoa(m.stack.Depth())
	if m.stack.Depth() == 0 {
		have = "the stack is empty"
	}
	return errors.New("too few operands: " + quote(name) + " needs " + strconv.Itoa(count) + ", and " + have)
}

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
	if err := m.run(s); err != nil {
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
