package exec

import (
	"errors"

	"ec/calc/internal/compile"
	"ec/calc/internal/list"
	"ec/calc/internal/stack"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

// runList runs the children of an OpList on a stack of their own, and pushes the list of the values that they leave.
func (m *Machine) runList(code *compile.Code, children []compile.Instruction) error {
	outerStack, offset := m.Stack, m.line.offset
	m.Context.Steps += 20
	m.Stack = stack.New(limit.Stack)
	err := m.run(code, children)
	if err == nil {
		m.line.offset = offset
		err = m.RequireOperands("[", m.Stack.Depth())
	}
	inner := m.Stack
	m.Stack = outerStack
	if err != nil {
		return err
	}
	result, err := m.BuildList(inner.Len(), nil, func(i int) (units.Quantity, error) {
		return m.ForDisplay(inner.At(inner.Len() - 1 - i)), nil
	})
	if err == nil {
		m.Stack.Push(result)
	}
	return err
}

// StrictList returns l as strict mode would have it.
func (m *Machine) StrictList(l *list.List) (*list.List, error) {
	if !l.IsTracked() {
		return l, nil
	}
	strict, err := list.Build(&m.Memory, m.Units, l.Len(), func(i int) (units.Quantity, error) {
		return m.Units.ToStrict(l.At(i)), nil
	})
	if err != nil {
		return nil, err
	}
	return strict.WithAxis(l.Axis), nil
}

// NewWaveform returns the elements of y over a new axis with the values of x.
func (m *Machine) NewWaveform(x, y *list.List) (*list.List, error) {
	x, err := m.StrictList(x.WithAxis(nil))
	if err != nil {
		return nil, err
	}
	if _, im := x.Floats(); im != nil || x.HasTolerance() {
		return nil, errors.New("an axis must be real, and have no tolerance")
	}
	if _, _, err := list.CommonShape(x, y); err != nil {
		return nil, err
	}
	return y.WithAxis(&list.Axis{Values: x}), nil
}

// values yields the values that the machine holds, so that its Memory can count the lists among them.
func (m *Machine) values(yield func(units.Quantity) bool) {
	groups := [][]units.Quantity{m.Stack.Values(m.Stack.Len()), {m.LastX, m.Stored}, m.Snapshot}
	for _, state := range m.history.stacks {
		groups = append(groups, state.Values)
	}
	for _, s := range m.Names.symbols {
		if s.isVariable && !yield(s.Value) {
			return
		}
	}
	for _, group := range groups {
		m.Context.Steps += int64(len(group))
		for _, q := range group {
			if !yield(q) {
				return
			}
		}
	}
}
