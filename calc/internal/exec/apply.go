package exec

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"ec/calc/internal/compile"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// runWord applies the word of s: it takes the operands that the word's kind needs, and pushes the
// result, with the unit that the word's rule gives. A word that fails leaves the stack unchanged.
// A word of single values is applied to each element of a list; see spread.go.
func (m *Machine) runWord(s *Symbol) error {
	w := s.Word
	if w.Binary != nil {
		return m.runBinary(s)
	}
	if w.Has(FirstOrder) && (m.trial.trials != nil || m.trial.isRecording) {
		return m.runFirstOrderWord(s)
	}
	m.Context.Steps += 2
	if err := m.checkKinds(s.Name, w.fixedOperands(), w.Traits); err != nil {
		return err
	}
	switch {
	case w.Unary != nil, w.UnaryQuantity != nil:
		return m.runUnary(s)
	case w.BinaryQuantity != nil:
		return m.replaceOperands(s, 2, func(operands []units.Quantity) (units.Quantity, error) {
			return m.spread(operands, func(pair []units.Quantity) (units.Quantity, error) {
				return w.BinaryQuantity(m, pair[0], pair[1])
			})
		})
	case w.Pair != nil:
		return m.runPair(s)
	case w.Function != nil:
		return m.runListFunction(s, requiredCount(w.Params))
	case w.WithBody != nil:
		return compile.MissingBodyError(s.Name)
	case w.Shuffle.Takes > 0:
		return m.runShuffle(s)
	case w.Constant != nil:
		n, err := w.Constant(m)
		if err == nil {
			m.Stack.Push(units.Quantity{Number: n, Unit: m.Units.ConstantUnit(&w.Units)})
		}
		return err
	case w.isStatistic() && m.Stack.AboveMark() > 0 && m.X().Number.IsList():
		return m.runStatistic(s, 1)
	case w.isStatistic() && w.Action == nil:
		return m.runStatistic(s, m.Stack.AboveMark())
	case w.Format != nil && s.digits > limit.Digits:
		return limit.ErrDigits
	case w.Format != nil:
		w.Format(m, s.digits)
		return nil
	case w.Setting != nil:
		return m.runSetting(s)
	}
	return w.Action(m)
}

func (m *Machine) runBinary(s *Symbol) error {
	if m.Stack.Len() < 2 {
		return m.RequireOperands(s.Name, 2)
	}
	pair := m.Stack.Top(2)
	if pair[0].Number.IsList() || pair[1].Number.IsList() {
		return m.replaceOperands(s, 2, func(operands []units.Quantity) (units.Quantity, error) {
			return m.spreadBinary(s, operands)
		})
	}
	err := m.applyBinary(s, &pair[0], &pair[1])
	if err == nil {
		m.Stack.Merge()
	}
	return err
}

// applyBinary replaces y by the result of a binary word on y and x. It takes the cheapest way that serves.
func (m *Machine) applyBinary(s *Symbol, y, x *units.Quantity) error {
	w := s.Word
	unit := m.directUnit(w, y.Unit, x.Unit)
	if unit == nil {
		return m.applyBinaryToQuantities(s, y, x)
	}
	if done := m.Context.ApplyFast(w.Operator, &y.Number, &x.Number); !done {
		return m.applyBinaryToNumbers(s, y, x, unit)
	}
	y.Unit = unit
	m.LastX = *x
	return nil
}

// directUnit returns the unit of a word's result if its own function is all that has to run, and otherwise nil.
func (m *Machine) directUnit(w *Word, y, x *units.Unit) *units.Unit {
	if w.Units.BareStaysBare && units.BothBare(y, x) {
		return units.Computed
	}
	return m.Units.ResultUnit(&w.Units, y, x)
}

// applyBinaryToNumbers is applyBinary where the result's unit is known, and the operands need no conversion.
//
//go:noinline
func (m *Machine) applyBinaryToNumbers(s *Symbol, y, x *units.Quantity, unit *units.Unit) error {
	if y.Number.HasTolerance() || x.Number.HasTolerance() {
		return m.applyBinaryToQuantities(s, y, x)
	}
	if err := m.CountSteps(0); err != nil {
		return err
	}
	n, err := s.Word.Binary(&m.Context, y.Number, x.Number)
	if err != nil {
		return wrapWordError(s.Name, err)
	}
	y.Number, y.Unit = n, unit
	m.LastX = *x
	m.flushWarning()
	return nil
}

// applyBinaryToQuantities is the general case of applyBinary. It converts units and propagates tolerances.
//
//go:noinline
func (m *Machine) applyBinaryToQuantities(s *Symbol, y, x *units.Quantity) error {
	if err := m.CountSteps(0); err != nil {
		return err
	}
	if y.Unit.IsText() || x.Unit.IsText() {
		return m.applyToText(s, y, x)
	}
	function := s.Word.Binary
	if y.Number.HasTolerance() || x.Number.HasTolerance() {
		function = s.Word.Derivative.Propagating(function)
	}
	result, err := m.Units.Apply(&s.Word.Units, s.Name, *y, *x, function)
	if err != nil {
		return wrapWordError(s.Name, err)
	}
	*y = result
	m.LastX = *x
	m.flushWarning()
	return nil
}

// replaceOperands replaces the top count values by the result of compute, for the word of s.
// compute gets them in a slice of its own, with x last.
func (m *Machine) replaceOperands(
	s *Symbol, count int, compute func(operands []units.Quantity) (units.Quantity, error),
) error {
	if err := m.RequireOperands(s.Name, count); err != nil {
		return err
	}
	x := m.Stack.At(0)
	result, err := compute(m.Stack.Values(count))
	if err != nil {
		return wrapWordError(s.Name, err)
	}
	for range count - 1 { // Drop would also remove a mark that lies just under the result
		m.Stack.Top(2)
		m.Stack.Merge()
	}
	m.Stack.Top(1)[0] = result
	m.LastX = x
	return nil
}

// runPair runs a word that has two results. On lists it runs twice, once for each result.
func (m *Machine) runPair(s *Symbol) error {
	if err := m.RequireOperands(s.Name, 2); err != nil {
		return err
	}
	operands := m.Stack.Values(2)
	var results [2]units.Quantity
	for i := range results {
		var err error
		results[i], err = m.spread(operands, func(pair []units.Quantity) (units.Quantity, error) {
			y, x, err := s.Word.Pair(m, pair[0], pair[1])
			return [2]units.Quantity{y, x}[i], err
		})
		if err != nil {
			return err
		}
	}
	copy(m.Stack.Top(2), results[:])
	m.LastX = operands[1]
	return nil
}

func (m *Machine) runUnary(s *Symbol) error {
	if m.Stack.Len() < 1 {
		return m.RequireOperands(s.Name, 1)
	}
	x := &m.Stack.Top(1)[0]
	if x.Number.IsList() {
		return m.replaceOperands(s, 1, func(operands []units.Quantity) (units.Quantity, error) {
			return m.spreadUnary(s, operands)
		})
	}
	result, err := m.applyUnary(s, *x)
	if err != nil {
		return wrapWordError(s.Name, err)
	}
	m.LastX = *x
	*x = result
	return nil
}

// applyUnary returns the result of a unary word on x. Package units treats it as a binary word with an empty y.
func (m *Machine) applyUnary(s *Symbol, x units.Quantity) (units.Quantity, error) {
	w := s.Word
	if w.UnaryQuantity != nil {
		return w.UnaryQuantity(m, &w.Units, x)
	}
	unit := m.directUnit(w, nil, x.Unit)
	if unit != nil && !x.Number.HasTolerance() {
		n, err := w.Unary(&m.Context, x.Number)
		return units.Quantity{Number: n, Unit: unit}, err
	}
	function := func(c *number.Context, y, x number.Number) (number.Number, error) {
		if x.HasTolerance() {
			return c.Propagate(number.FromUnary(w.Unary), &w.Derivative, y, x)
		}
		return w.Unary(c, x)
	}
	return m.Units.Apply(&w.Units, s.Name, units.Quantity{}, x, function)
}

func (m *Machine) runShuffle(s *Symbol) error {
	shuffle := &s.Word.Shuffle
	switch {
	case m.Stack.Depth() == 0 && s.Word.Has(AllowsEmptyStack):
		return nil
	case m.Stack.Len() < shuffle.Takes:
		return m.RequireOperands(s.Name, shuffle.Takes)
	}
	// The results overwrite the operands in place. Dropping those first would remove a mark above them.
	top := m.Stack.Top(shuffle.Takes)
	operands := [2]units.Quantity{top[0], top[shuffle.Takes-1]}
	for i, pick := range shuffle.Gives {
		if i < shuffle.Takes {
			top[i] = operands[pick]
		} else {
			m.Stack.Push(operands[pick])
		}
	}
	m.Stack.Drop(max(shuffle.Takes-len(shuffle.Gives), 0))
	return nil
}

// maxSetting bounds the magnitude of the number that a Setting gets, so that it fits any int.
const maxSetting = 1 << 30

func (m *Machine) runSetting(s *Symbol) error {
	if err := m.RequireOperands(s.Name, 1); err != nil {
		return err
	}
	x := m.Stack.At(0)
	if err := RequireSingle(s.Name, x); err != nil {
		return err
	}
	n := m.ForDisplay(x).Number
	if len(n.Effects()) > 0 {
		return wrapWordError(s.Name, number.ErrNoDerivative)
	}
	n = n.Nominal()
	if m.Hooks != nil {
		n = m.Hooks.AsTyped(n)
	}
	if !n.IsInteger() {
		return errors.New(glyph.Quote(s.Name) + " takes a whole number")
	}
	m.Stack.Drop(1)
	clamped := min(max(n.Float64(), -maxSetting), maxSetting)
	err := s.Word.Setting(m, int(clamped))
	if err != nil {
		m.Stack.Push(x)
	}
	return err
}

func (m *Machine) runConvert(to *units.Unit) error {
	if m.Stack.Len() < 1 {
		return m.RequireOperands(">"+to.Name, 1)
	}
	if err := m.checkKinds("a conversion", 1, 0); err != nil {
		return err
	}
	x := &m.Stack.Top(1)[0]
	result, err := m.spreadOne(*x, func(q units.Quantity) (units.Quantity, error) { return m.Units.Convert(q, to) })
	if err == nil {
		m.LastX = *x
		*x = result
	}
	return err
}

func (m *Machine) runPercent() error {
	if err := cmp.Or(m.RequireOperands("%", 1), m.checkKinds("%", 1, 0)); err != nil {
		return err
	}
	x := &m.Stack.Top(1)[0]
	result, err := m.spreadOne(*x, m.Units.Percent)
	if err == nil {
		*x = result
	}
	return err
}

func (m *Machine) runLabel(unit *units.Unit) error {
	if m.Stack.Len() < 1 {
		return m.RequireOperands(`"`+unit.String()+`"`, 1)
	}
	if err := m.checkKinds("a label", 1, 0); err != nil {
		return err
	}
	x := &m.Stack.Top(1)[0]
	result, err := m.spreadOne(*x, func(q units.Quantity) (units.Quantity, error) { return m.Units.Label(q, unit) })
	if err == nil {
		*x = result
	}
	return err
}

// RequireOperands returns an error unless the stack holds count values for the named word.
func (m *Machine) RequireOperands(name string, count int) error {
	if m.Stack.Len() >= count {
		return nil
	}
	depth := m.Stack.Depth()
	switch {
	case depth >= count && m.Stack.DroppedForMemory():
		return fmt.Errorf("%s needs a value that was dropped: "+
			"the stack's big integers and tolerances passed the limit of 512 MiB", glyph.Quote(name))
	case depth >= count:
		return fmt.Errorf("%s needs a value that was dropped: the stack limit is %d values (--stack-limit)",
			glyph.Quote(name), m.Stack.Limit())
	}
	have := "the stack is empty"
	if depth > 0 {
		have = "the stack holds " + strconv.Itoa(depth)
	}
	return fmt.Errorf("too few operands: %s needs %d, and %s", glyph.Quote(name), count, have)
}

// wrapWordError puts the name of a word before its error, if the error would not otherwise say which word failed.
func wrapWordError(word string, err error) error {
	_, inBody := errors.AsType[*bodyError](err)
	_, isNamed := errors.AsType[*wordError](err)
	if inBody || isNamed || !needsWordName(err) {
		return err
	}
	return &wordError{word, err}
}

// A wordError is an error that starts with the name of the word that failed.
type wordError struct {
	word  string
	cause error
}

func (e *wordError) Error() string { return e.word + ": " + e.cause.Error() }

func (e *wordError) Unwrap() error { return e.cause }

func needsWordName(err error) bool {
	if unitsErr, ok := errors.AsType[*units.Error](err); ok && !unitsErr.IsConversion() {
		return true
	}
	return errors.Is(err, number.ErrDomain) || errors.Is(err, number.ErrComplex) ||
		errors.Is(err, number.ErrNoDerivative) || errors.Is(err, number.ErrInfiniteSlope)
}
