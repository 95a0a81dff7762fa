package exec

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"ec/calc/internal/compile"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// runWord gives a word the operands that its kind takes, and puts back its
// result with the units of its rule. A word that fails leaves the stack alone.
func (m *Machine) runWord(s *Symbol) error {
	w := s.Word
	if w.Binary != nil {
		return m.runBinary(s)
	}
	m.Context.Steps += 2
	switch {
	case w.Unary != nil, w.UnaryQuantity != nil:
		return m.runUnary(s)
	case w.BinaryQuantity != nil:
		return m.replacePair(s, func(y, x units.Quantity) (units.Quantity, error) { return w.BinaryQuantity(m, y, x) })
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
	case w.Statistic != nil:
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
	err := m.combine(s, &pair[0], &pair[1])
	if err == nil {
		m.Stack.Merge()
	}
	return err
}

// combine changes y into what a binary word makes of it and x.
func (m *Machine) combine(s *Symbol, y, x *units.Quantity) error {
	w, unit := s.Word, units.Computed
	if !w.Units.BareStaysBare || !units.BothBare(y.Unit, x.Unit) {
		unit = m.Units.ResultUnit(&w.Units, y.Unit, x.Unit)
	}
	if unit == nil {
		return m.combineByPlan(s, y, x)
	}
	if done := m.Context.ApplyFast(w.Operator, &y.Number, &x.Number); !done {
		return m.combineNumbers(s, y, x, unit)
	}
	y.Unit, m.LastX = unit, *x
	return nil
}

//go:noinline
func (m *Machine) combineNumbers(s *Symbol, y, x *units.Quantity, unit *units.Unit) error {
	if y.Number.HasTolerance() || x.Number.HasTolerance() {
		return m.combineByPlan(s, y, x)
	}
	if err := m.CountSteps(0); err != nil {
		return err
	}
	n, err := s.Word.Binary(&m.Context, y.Number, x.Number)
	if err != nil {
		return NameWordInError(s.Name, err)
	}
	y.Number, y.Unit, m.LastX = n, unit, *x
	m.reportAnyNotice()
	return nil
}

//go:noinline
func (m *Machine) combineByPlan(s *Symbol, y, x *units.Quantity) error {
	if err := m.CountSteps(0); err != nil {
		return err
	}
	function := s.Word.Binary
	if y.Number.HasTolerance() || x.Number.HasTolerance() {
		function = s.Word.Derivative.Propagating(function)
	}
	result, err := m.Units.Apply(&s.Word.Units, s.Name, *y, *x, function)
	if err == nil {
		*y, m.LastX = result, *x
		m.reportAnyNotice()
	}
	return NameWordInError(s.Name, err)
}

// replacePair puts what a word makes of y and x in their place.
func (m *Machine) replacePair(s *Symbol, word func(y, x units.Quantity) (units.Quantity, error)) error {
	if err := m.RequireOperands(s.Name, 2); err != nil {
		return err
	}
	x := m.Stack.At(0)
	result, err := word(m.Stack.At(1), x)
	if err != nil {
		return NameWordInError(s.Name, err)
	}
	m.Stack.Top(2)[0], m.LastX = result, x
	m.Stack.Merge()
	return nil
}

func (m *Machine) runUnary(s *Symbol) error {
	if m.Stack.Len() < 1 {
		return m.RequireOperands(s.Name, 1)
	}
	x := &m.Stack.Top(1)[0]
	result, err := m.unary(s, *x)
	if err == nil {
		m.LastX, *x = *x, result
	}
	return NameWordInError(s.Name, err)
}

func (m *Machine) unary(s *Symbol, x units.Quantity) (units.Quantity, error) {
	w := s.Word
	if w.UnaryQuantity != nil {
		return w.UnaryQuantity(m, &w.Units, x)
	}
	unit := units.Computed
	if !w.Units.BareStaysBare || !units.BothBare(nil, x.Unit) {
		unit = m.Units.ResultUnit(&w.Units, nil, x.Unit)
	}
	if unit != nil && !x.Number.HasTolerance() {
		n, err := w.Unary(&m.Context, x.Number)
		return units.Quantity{Number: n, Unit: unit}, err
	}
	return m.Units.Apply(&w.Units, s.Name, units.Quantity{}, x, func(c *number.Context, y, x number.Number) (number.Number, error) {
		if x.HasTolerance() {
			return c.Propagate(number.FromUnary(w.Unary), &w.Derivative, y, x)
		}
		return w.Unary(c, x)
	})
}

// NameWordInError names a word in the errors that would otherwise not say which one objected.
func NameWordInError(word string, err error) error {
	if err == nil {
		return nil
	}
	if _, inBody := errors.AsType[*bodyError](err); inBody {
		return err
	}
	refusal, refused := errors.AsType[*units.Error](err)
	isAnonymous := slices.ContainsFunc([]error{number.ErrDomain, number.ErrComplex, number.ErrNoDerivative, number.ErrInfiniteSlope}, func(target error) bool { return errors.Is(err, target) })
	if refused && !refusal.IsConversion() || isAnonymous {
		return fmt.Errorf("%s: %w", word, err)
	}
	return err
}

func (m *Machine) runShuffle(s *Symbol) error {
	rule := &s.Word.Shuffle
	switch {
	case m.Stack.Depth() == 0 && s.Word.Has(AllowsEmptyStack):
		return nil
	case m.Stack.Len() < rule.Takes:
		return m.RequireOperands(s.Name, rule.Takes)
	}
	// What comes back is set in place, which leaves a mark above it standing.
	places := m.Stack.Top(rule.Takes)
	taken := [2]units.Quantity{places[0], places[rule.Takes-1]}
	for n, i := range rule.Gives {
		if n < rule.Takes {
			places[n] = taken[i]
		} else {
			m.Stack.Push(taken[i])
		}
	}
	m.Stack.Drop(max(rule.Takes-len(rule.Gives), 0))
	return nil
}

// runStatistic replaces the top count values by a statistic of them.
func (m *Machine) runStatistic(s *Symbol, count int) error {
	if count == 0 {
		return errors.New("too few operands: " + glyph.Quote(s.Name) + " finds the stack empty, or empty above the mark")
	}
	if err := m.RequireOperands(s.Name, count); err != nil {
		return err
	}
	m.Context.Steps += 20 + 2*int64(count)
	result, err := m.Units.Statistic(&s.Word.Units, s.Name, units.Sample{
		Stack: &m.Stack, Count: count, Statistic: s.Word.Statistic, SumOnly: s.Word.Has(SumOnly),
	})
	if err != nil {
		return NameWordInError(s.Name, err)
	}
	if m.Snapshot == nil && !m.line.inExpression && m.bodies.depth == 0 {
		m.TakeSnapshot(count)
	}
	if m.Hooks != nil { // or the text would be made for nobody
		m.Confirm(" " + s.Name + " of " + CountOf(count, "value"))
	}
	m.LastX = m.Stack.At(0)
	m.Stack.Drop(count)
	m.Stack.Push(result)
	return nil
}

// TakeSnapshot keeps a copy of the top count values.
func (m *Machine) TakeSnapshot(count int) {
	m.Context.Steps += 2 * int64(count)
	m.Snapshot = m.Stack.Values(count)
	m.Confirm(" Kept a snapshot of " + CountOf(count, "value"))
}

func (m *Machine) runSetting(s *Symbol) error {
	if err := m.RequireOperands(s.Name, 1); err != nil {
		return err
	}
	x := m.Stack.At(0)
	n := m.ForDisplay(x).Number
	if len(n.Effects()) > 0 {
		return NameWordInError(s.Name, number.ErrNoDerivative)
	}
	n = n.Nominal()
	if m.Hooks != nil {
		n = m.Hooks.AsTyped(n)
	}
	if !n.IsInteger() {
		return errors.New(glyph.Quote(s.Name) + " takes a whole number")
	}
	m.Stack.Drop(1)
	err := s.Word.Setting(m, int(min(max(n.Float64(), -1<<30), 1<<30)))
	if err != nil {
		m.Stack.Push(x)
	}
	return err
}

func (m *Machine) convert(to *units.Unit) error {
	if m.Stack.Len() < 1 {
		return m.RequireOperands(">"+to.Name, 1)
	}
	x := &m.Stack.Top(1)[0]
	q, err := m.Units.Convert(*x, to)
	if err == nil {
		m.LastX, *x = *x, q
	}
	return err
}

func (m *Machine) percent() error {
	if err := m.RequireOperands("%", 1); err != nil {
		return err
	}
	x := &m.Stack.Top(1)[0]
	q, err := m.Units.Percent(*x)
	if err == nil {
		*x = q
	}
	return err
}

func (m *Machine) label(unit *units.Unit) error {
	if m.Stack.Len() < 1 {
		return m.RequireOperands(`"`+unit.String()+`"`, 1)
	}
	x := &m.Stack.Top(1)[0]
	q, err := m.Units.Label(*x, unit)
	if err == nil {
		*x = q
	}
	return err
}

// RequireOperands returns an error unless the stack holds count values for the named word.
func (m *Machine) RequireOperands(name string, count int) error {
	depth := m.Stack.Depth()
	have := "the stack is empty"
	switch {
	case m.Stack.Len() >= count:
		return nil
	case depth >= count:
		return errors.New(glyph.Quote(name) + " needs a value that was dropped: the stack limit is " + strconv.Itoa(m.Stack.Limit()) + " values (--stack-limit)")
	case depth > 0:
		have = "the stack holds " + strconv.Itoa(depth)
	}
	return errors.New("too few operands: " + glyph.Quote(name) + " needs " + strconv.Itoa(count) + ", and " + have)
}
