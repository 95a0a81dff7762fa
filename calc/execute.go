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
	case w.shuffle.takes > 0:
		return m.runShuffle(s)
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
