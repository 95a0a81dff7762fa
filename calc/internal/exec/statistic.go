package exec

import (
	"errors"
	"fmt"

	"ec/calc/internal/list"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/phrase"
)

// ErrEmptyList is the error of a word that needs at least one element.
var ErrEmptyList = errors.New("the list is empty")

// runStatistic replaces the top count values by a statistic of them. One list stands for its elements.
// Several values with lists among them give a list, element by element.
func (m *Machine) runStatistic(s *Symbol, count int) error {
	if count == 0 {
		return fmt.Errorf("too few operands: %s finds the stack empty, or empty above the mark", glyph.Quote(s.Name))
	}
	if err := m.RequireOperands(s.Name, count); err != nil {
		return err
	}
	if err := m.checkKinds(s.Name, count, s.Word.Traits); err != nil {
		return err
	}
	m.Context.Steps += 20 + 2*int64(count)
	if count == 1 && isList(m.X()) {
		return m.replaceOperands(s, 1, func(operands []units.Quantity) (units.Quantity, error) {
			return m.reduce(s, operands[0])
		})
	}
	var result units.Quantity
	var err error
	if m.hasList(count) {
		result, err = m.spread(m.Stack.Values(count), func(elements []units.Quantity) (units.Quantity, error) {
			m.Context.Steps += 20
			return m.statisticOf(s, newestFirst(elements), count)
		})
	} else {
		result, err = m.statisticOf(s, &m.Stack, count)
	}
	if err != nil {
		return wrapWordError(s.Name, err)
	}
	if m.Snapshot == nil && !m.line.inExpression && m.bodies.depth == 0 {
		m.TakeSnapshot(count)
	}
	if m.Hooks != nil { // Confirm tests this too, but only after the text is built
		m.Confirm(" " + s.Name + " of " + phrase.Count(count, "value"))
	}
	m.LastX = m.Stack.At(0)
	m.Stack.Drop(count)
	m.Stack.Push(result)
	return nil
}

// statisticOf returns the statistic of the newest count values.
func (m *Machine) statisticOf(s *Symbol, values units.Values, count int) (units.Quantity, error) {
	w := s.Word
	if w.Statistic != nil {
		return m.Units.Statistic(&w.Units, s.Name, units.Sample{
			Stack: values, Count: count, Statistic: w.Statistic, SumOnly: w.Has(SumOnly),
		})
	}
	l, err := m.BuildList(count, nil, func(i int) (units.Quantity, error) { return values.At(count - 1 - i), nil })
	if err != nil {
		return zero, err
	}
	return m.reduce(s, l)
}

// reduce returns the statistic of a list's elements.
func (m *Machine) reduce(s *Symbol, l units.Quantity) (units.Quantity, error) {
	function := s.Word.Reduce
	if function == nil {
		function = (*Call).Statistic
	}
	return m.call(s, function, []units.Quantity{l})
}

// Statistic returns what the word's Statistic gives for the elements of its first operand.
func (c *Call) Statistic() (units.Quantity, error) {
	l := c.List(0)
	if l.Len() == 0 {
		return zero, ErrEmptyList
	}
	if err := c.CountElements(l.Len(), 2); err != nil {
		return zero, err
	}
	return c.statisticOf(c.symbol, lastFirst{l}, l.Len())
}

// newestFirst and lastFirst present values as a stack does.
type (
	newestFirst []units.Quantity
	lastFirst   struct{ *list.List }
)

func (v newestFirst) At(i int) units.Quantity { return v[len(v)-1-i] }

func (v lastFirst) At(i int) units.Quantity { return v.List.At(v.Len() - 1 - i) }

// TakeSnapshot saves a copy of the top count values in m.Snapshot.
func (m *Machine) TakeSnapshot(count int) {
	m.Context.Steps += 2 * int64(count)
	m.Snapshot = m.Stack.Values(count)
	m.Confirm(" Kept a snapshot of " + phrase.Count(count, "value"))
}
