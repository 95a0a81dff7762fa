// Package exec runs compiled code. It holds a calculator's state and its table of names, and enforces the
// limits on a line. A [Dialect] supplies the words, the syntax and the display of values.
//
// Start with [New] and [Machine.Eval], which compiles a line and runs it. The loop is in run.go.
// For code that runs on many rows, see [Script].
package exec

import (
	"errors"
	"strconv"
	"sync/atomic"

	"ec/calc/internal/compile"
	"ec/calc/internal/list"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/stack"
	"ec/calc/internal/units"
	"ec/internal/floatmath"
	"ec/internal/limit"
)

// A Host is all that a machine knows of the program around it.
type Host struct {
	Version      string
	BitcoinPrice func() (float64, error) // in dollars
	Random       func() float64
	// Report receives a message, and the part of the line before the instruction that gave it.
	// Similar warnings share a topic. Any other message has an empty topic.
	Report func(kind MessageKind, topic, text string, before []byte)
}

// A Machine is one calculator.
type Machine struct {
	Dialect *Dialect
	Hooks   Hooks // nil in a dialect that has none
	Host    Host

	Context number.Context
	Units   *units.System
	Numbers *notation.Reader
	Stack   stack.Stack
	Names   Names
	Memory  list.Memory

	Style                       notation.Style
	Infix, Tracing, Interactive bool

	LastX    units.Quantity   // the x that the last operation took
	Stored   units.Quantity   // the memory register
	Snapshot []units.Quantity // a saved copy of values from the stack

	// OnAssign, if it is set, hears of each assignment outside functions and bodies.
	OnAssign func(offset int, name string, q units.Quantity)
	Inputs   []string // the variables that a line should read before it overwrites them

	compiler     *compile.Compiler
	line         lineState
	history      history
	bodies       bodyState
	trial        trialState
	initialSteps int64 // the count that each line starts from; a sandbox starts near the limit
	interrupted  atomic.Bool
}

var zero = units.Bare(number.Int(0))

// New returns a calculator with an empty stack.
func New(dialect *Dialect, host Host, stackLimit int) *Machine {
	m := &Machine{Dialect: dialect, Host: host, Stack: stack.New(stackLimit), LastX: zero, Stored: zero}
	m.Units = units.NewSystem(&m.Context, units.Host{
		BitcoinPrice: m.bitcoinPrice,
		Warn:         m.warnWithTopic,
		Format:       m.FormatStrict,
		Suggest:      Suggestion,
	})
	m.Memory = list.Memory{Limit: limit.ListBytes, InUse: m.values}
	m.Numbers = notation.NewReader(&m.Context, m.Units)
	m.Names = newNames(dialect, &m.Context)
	scanner := scan.Scanner{Numbers: m.Numbers, Units: m.Units, Context: &m.Context, Warn: m.warnAt}
	m.compiler = compile.New(dialect.Syntax, &m.Names, scanner, m.CountSteps)
	dialect.Init(m)
	return m
}

// Fork returns a machine with the names and modes of m, and an empty stack. It can run the code that m has compiled.
func (m *Machine) Fork(host Host, stackLimit int) *Machine {
	fork := New(m.Dialect, host, stackLimit)
	fork.Names.copyFrom(&m.Names)
	fork.Context = m.Context
	fork.Memory.Inherit(&m.Memory)
	fork.Style = m.Style
	fork.Units.CopyModes(m.Units)
	fork.Infix, fork.Tracing = m.Infix, m.Tracing
	fork.Stored, fork.Snapshot = m.Stored, m.Snapshot
	if m.Hooks != nil {
		fork.Hooks = m.Hooks.Clone()
	}
	return fork
}

// X returns the top of the stack, or zero if the stack is empty.
func (m *Machine) X() units.Quantity {
	if m.Stack.Len() == 0 {
		return zero
	}
	return m.Stack.At(0)
}

// Result returns ForDisplay(X()), with a fast path for an x that needs no conversion.
func (m *Machine) Result() units.Quantity {
	x := m.Stack.UncommittedTop()
	if x != nil && !x.Unit.IsText() && (m.Units.Mode != units.Strict || !x.Unit.IsTracked() && !x.Number.IsList()) {
		return *x
	}
	return m.ForDisplay(m.X().Settled())
}

// ForDisplay returns q as the mode of units shows it.
// In strict mode, a value that was made in labels mode shows its strict value and tracked unit.
func (m *Machine) ForDisplay(q units.Quantity) units.Quantity {
	if m.Units.Mode != units.Strict {
		return q
	}
	if l := list.Of(q); l != nil {
		if strict, err := m.StrictList(l); err == nil {
			return strict.Quantity()
		}
	}
	return m.Units.ToStrict(q)
}

// WarnIfAmbiguous warns if the units of q, which is about to be shown, say that its number may be wrong.
func (m *Machine) WarnIfAmbiguous(q units.Quantity) {
	l := list.Of(q)
	if l == nil {
		m.Units.WarnIfAmbiguous(q)
		return
	}
	for i := range l.Len() { // one warning serves the list
		if element := l.At(i); element.Unit.IsAmbiguous() && !element.Number.IsZero() {
			m.Units.WarnIfAmbiguous(element)
			return
		}
	}
}

// FormatStrict formats q for a message, as strict mode would.
func (m *Machine) FormatStrict(q units.Quantity) string {
	if !q.Unit.IsQuantity() {
		return string(appendOther(nil, q, true))
	}
	style := m.Style
	if style.Form == notation.Radix || style.Form == notation.Fixed {
		// These forms may round away the difference that the message is about.
		style = notation.Style{Form: notation.SI, Digits: 4}
	}
	return string(style.AppendStrict(nil, q, &m.Context))
}

// Unit returns the unit with the given name.
func (m *Machine) Unit(name string) *units.Unit { return m.Units.Named([]byte(name)) }

// bitcoinPrice returns the host's price in dollars. It goes through text, so that a precise
// number gets the decimal that was quoted, and not the nearest float64.
func (m *Machine) bitcoinPrice() (number.Number, error) {
	m.Context.Steps += 50
	price, err := m.Host.BitcoinPrice()
	if err != nil {
		return zero.Number, err
	}
	if price <= 0 || !floatmath.IsFinite(price) {
		return zero.Number, errors.New("the price is not a positive number")
	}
	decimal := strconv.AppendFloat(make([]byte, 0, 32), price, 'e', -1, 64)
	q, _, err := m.Numbers.ReadNumber(decimal)
	return q.Number, err
}
