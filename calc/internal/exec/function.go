package exec

import (
	"errors"
	"fmt"
	"slices"

	"ec/calc/internal/list"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// A Param says what a Function takes as one of its operands.
type Param uint8

// The kinds of operand.
const (
	// Single is a single value. Given a list, the word runs for each element, and its results form a list.
	Single Param = iota
	// Optional is a Single that may be left out. Only infix can give it.
	Optional
	// Whole is a list, which the word gets as it is.
	Whole
	// Waveform is a Whole whose axis matters to the result.
	Waveform
	// Either is a single value or a list, which the word gets as it is.
	Either
)

func requiredCount(params []Param) int {
	if first := slices.Index(params, Optional); first >= 0 {
		return first
	}
	return len(params)
}

// A Call is one use of a word that has a Function or a Reduce.
type Call struct {
	*Machine
	Operands []units.Quantity // in the order of the word's Params

	symbol *Symbol
}

// List returns operand i as a list, or nil if it is a single value.
func (c *Call) List(i int) *list.List { return list.Of(c.Operands[i]) }

// Warn gives a warning that starts with the word's name. It gives the same one only once in a line.
func (c *Call) Warn(text string) {
	text = c.symbol.Name + ": " + text
	if !slices.Contains(c.line.warned, text) {
		c.line.warned = append(c.line.warned, text)
		c.Report(Warning, text)
	}
}

// Apply returns what the named word of two operands gives for y and x, which may be lists.
func (c *Call) Apply(name string, y, x units.Quantity) (units.Quantity, error) {
	s := &Symbol{Name: c.symbol.Name, Word: c.Names.Word(name)}
	if isList(y) || isList(x) {
		return c.spreadBinary(s, []units.Quantity{y, x})
	}
	err := c.applyBinary(s, &y, &x)
	return y, err
}

// runListFunction runs the Function of s on the top count values.
func (m *Machine) runListFunction(s *Symbol, count int) error {
	params := s.Word.Params
	if err := checkOperandCount(s.Name, params, count); err != nil {
		return err
	}
	if err := m.checkKinds(s.Name, count, s.Word.Traits); err != nil {
		return err
	}
	return m.replaceOperands(s, count, func(operands []units.Quantity) (units.Quantity, error) {
		var singles []units.Quantity
		for i, q := range operands {
			switch {
			case (params[i] == Whole || params[i] == Waveform) && !isList(q):
				return zero, fmt.Errorf("%s needs a list, such as [1, 2, 3] or a column under -m, and not %s",
					glyph.Quote(s.Name), m.FormatStrict(m.ForDisplay(q)))
			case params[i] <= Optional:
				singles = append(singles, q)
			}
		}
		return m.spread(singles, func(elements []units.Quantity) (units.Quantity, error) {
			for i := range operands {
				if params[i] <= Optional {
					operands[i], elements = elements[0], elements[1:]
				}
			}
			return m.call(s, s.Word.Function, operands)
		})
	})
}

func checkOperandCount(name string, params []Param, count int) error {
	required := requiredCount(params)
	switch {
	case count == 0:
		return missingOperandsError(name)
	case required <= count && count <= len(params):
		return nil
	case required == len(params):
		return operandCountError(name, required, count)
	}
	return fmt.Errorf("%s takes %d to %d operands, not %d", glyph.Quote(name), required, len(params), count)
}

// call runs a Function or a Reduce. It puts the word's name before any error.
func (m *Machine) call(
	s *Symbol, function func(*Call) (units.Quantity, error), operands []units.Quantity,
) (units.Quantity, error) {
	m.Context.Steps += 10
	result, err := function(&Call{Machine: m, Operands: operands, symbol: s})
	if _, isNamed := errors.AsType[*wordError](err); err == nil || isNamed || m.isFatal(err) {
		return result, err
	}
	return zero, &wordError{s.Name, err}
}
