package exec

import (
	"cmp"
	"errors"
	"slices"

	"ec/calc/internal/list"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// This file is where lists meet the words of single values. A word is spread over the elements of its operands,
// or else it refuses a list with RequireSingle.

// RequireSingle returns an error if any of the operands of a word is a list.
func RequireSingle(word string, operands ...units.Quantity) error {
	if slices.ContainsFunc(operands, isList) {
		return errors.New(glyph.Quote(word) + " needs a single value, not a list")
	}
	return nil
}

func isList(q units.Quantity) bool { return q.Number.IsList() }

// hasList reports whether any of the top count values is a list.
func (m *Machine) hasList(count int) bool {
	for i := range min(count, m.Stack.Len()) {
		if isList(m.Stack.At(i)) {
			return true
		}
	}
	return false
}

// spread returns compute(operands) if no operand is a list. Otherwise it returns the list of what compute gives for
// each element, where a single operand stands beside every element.
func (m *Machine) spread(
	operands []units.Quantity, compute func(elements []units.Quantity) (units.Quantity, error),
) (units.Quantity, error) {
	if !slices.ContainsFunc(operands, isList) {
		return compute(operands)
	}
	lists := make([]*list.List, len(operands))
	for i, q := range operands {
		lists[i] = list.Of(q)
	}
	length, axis, err := list.CommonShape(lists...)
	if err != nil {
		return zero, err
	}
	run := m.Units.BeginElements(operands)
	elements := slices.Clone(operands)
	result, err := m.BuildList(length, axis, func(i int) (units.Quantity, error) {
		for k, l := range lists {
			if l != nil {
				elements[k] = l.At(i)
			}
		}
		return run.Apply(elements, compute)
	})
	run.End(result)
	return result, err
}

// spreadOne is spread for one operand.
func (m *Machine) spreadOne(
	x units.Quantity, compute func(units.Quantity) (units.Quantity, error),
) (units.Quantity, error) {
	if !isList(x) {
		return compute(x)
	}
	return m.spread([]units.Quantity{x}, func(elements []units.Quantity) (units.Quantity, error) {
		return compute(elements[0])
	})
}

// BuildList returns the list of element(0) to element(length-1), over an axis that may be nil.
func (m *Machine) BuildList(
	length int, axis *list.Axis, element func(i int) (units.Quantity, error),
) (units.Quantity, error) {
	const stepsEach = 2
	if err := m.Memory.CheckFloats(int64(length)); err != nil { // the likelier cause than the limit on steps
		return zero, err
	}
	if err := m.CountElements(length, stepsEach); err != nil {
		return zero, err
	}
	l, err := list.Build(&m.Memory, m.Units, length, func(i int) (units.Quantity, error) {
		if m.Context.Steps > m.line.nextCheck {
			if err := m.checkSteps(); err != nil {
				return zero, err
			}
		}
		return element(i)
	})
	if err != nil {
		return zero, m.placeOnAxis(err, axis)
	}
	return l.WithAxis(axis).Quantity(), nil
}

// placeOnAxis adds the x of the element to its error. An error that ends the whole line is about no element.
func (m *Machine) placeOnAxis(err error, axis *list.Axis) error {
	element, ok := errors.AsType[*list.ElementError](err)
	switch {
	case !ok:
		return err
	case m.isFatal(err):
		return element.Cause
	case axis != nil:
		element.Place = m.FormatStrict(axis.Values.At(element.Index))
	}
	if named, ok := errors.AsType[*wordError](element.Cause); ok { // the word's name goes first
		element.Cause = named.cause
		return &wordError{named.word, element}
	}
	return err
}

func (m *Machine) spreadUnary(s *Symbol, operands []units.Quantity) (units.Quantity, error) {
	w := s.Word
	if w.Unary != nil {
		if result, done, err := m.spreadNumbers(w, zero, operands[0], number.FromUnary(w.Unary)); done {
			return result, err
		}
	}
	return m.spreadOne(operands[0], func(x units.Quantity) (units.Quantity, error) { return m.applyUnary(s, x) })
}

func (m *Machine) spreadBinary(s *Symbol, operands []units.Quantity) (units.Quantity, error) {
	w := s.Word
	if w.Units == units.SameAsX { // the ; of infix works on whole values
		return operands[1], nil
	}
	if result, done, err := m.spreadNumbers(w, operands[0], operands[1], w.Binary); done {
		return result, err
	}
	return m.spread(operands, func(pair []units.Quantity) (units.Quantity, error) {
		y, x := pair[0], pair[1]
		err := m.applyBinary(s, &y, &x)
		return y, err
	})
}

// spreadNumbers is the fast path of spread, for compact lists whose units need no work for each element.
// It reports whether it took the operands. A unary word gets a bare y.
func (m *Machine) spreadNumbers(
	w *Word, y, x units.Quantity, function number.Function,
) (result units.Quantity, done bool, err error) {
	a, yUnit, yFits := compactOperand(y)
	b, xUnit, xFits := compactOperand(x)
	if !yFits || !xFits {
		return zero, false, nil
	}
	unit := units.Computed
	if !w.Units.BareStaysBare || !units.BothBare(yUnit, xUnit) {
		unit = m.Units.DirectUnit(&w.Units, yUnit, xUnit, y.Number, x.Number)
	}
	if unit == nil {
		return zero, false, nil
	}
	length, axis, err := list.CommonShape(a.List, b.List)
	if err != nil {
		return zero, true, err
	}
	compute := func(y, x number.Number) (number.Number, error) { return function(&m.Context, y, x) }
	if w.Operator != 0 && m.Context.IsFloat64() && a.IsReal() && b.IsReal() {
		if err := cmp.Or(m.Memory.ReserveFloats(int64(length)), m.CountElements(length, 1)); err != nil {
			return zero, true, err
		}
		if l := list.Arithmetic(w.Operator, a, b, length, unit, compute); l != nil {
			return l.WithAxis(axis).Quantity(), true, nil
		}
	}
	result, err = m.BuildList(length, axis, func(i int) (units.Quantity, error) {
		n, err := compute(a.At(i), b.At(i))
		return units.Quantity{Number: n, Unit: unit}, err
	})
	return result, true, err
}

// compactOperand returns an operand and its unit. fits is false unless it is a compact list, or a single value with
// no tolerance.
func compactOperand(q units.Quantity) (operand list.Operand, unit *units.Unit, fits bool) {
	if l := list.Of(q); l != nil {
		return list.Operand{List: l}, l.Unit(), l.IsCompact()
	}
	return list.Operand{Number: q.Number}, q.Unit, !q.Number.HasTolerance()
}
