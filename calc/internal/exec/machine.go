// Package exec runs code: it holds a calculator's state, the one loop, and the
// limits on a line. What the words are, and how lines are written and values
// shown, comes from a [Dialect].
package exec

import (
	"errors"
	"math"
	"strconv"
	"sync/atomic"

	"ec/calc/internal/compile"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/stack"
	"ec/calc/internal/units"
)

// The Host is all that a machine knows of what lies outside it.
type Host struct {
	Version      string
	BitcoinPrice func() (float64, error) // of a bitcoin in dollars
	Random       func() float64
	// Report takes a message, and the part of the line before the instruction that gave it.
	// Warnings that say much the same have one topic; any other message has none.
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

	Style                       notation.Style
	Infix, Tracing, Interactive bool

	LastX, Stored units.Quantity
	Snapshot      []units.Quantity

	compiler    *compile.Compiler
	line        line
	history     history
	bodies      bodies
	spent       int64 // the steps that a line starts with
	interrupted atomic.Bool
}

var zero = units.Bare(number.Int(0))

// New returns a calculator with an empty stack.
func New(dialect *Dialect, world Host, stackLimit int) *Machine {
	m := &Machine{Dialect: dialect, Host: world, Stack: stack.New(stackLimit), LastX: zero, Stored: zero}
	m.Units = units.NewSystem(&m.Context, units.Host{BitcoinPrice: m.price, Warn: m.warnOfUnits, Format: m.StrictText, Suggest: Suggestion})
	m.Numbers = notation.NewReader(&m.Context, m.Units)
	m.Names = newNames(dialect, &m.Context)
	m.compiler = compile.New(dialect.Syntax, &m.Names, scan.Scanner{Numbers: m.Numbers, Units: m.Units, Context: &m.Context, Warn: m.warnAt}, m.CountSteps)
	dialect.Init(m)
	return m
}

// Fork returns a machine with the names and modes of m, and an empty stack. It can run the code that m has compiled.
func (m *Machine) Fork(world Host, stackLimit int) *Machine {
	fork := New(m.Dialect, world, stackLimit)
	fork.Names.copyFrom(&m.Names)
	fork.Context, fork.Style = m.Context, m.Style
	fork.Units.CopyModes(m.Units)
	fork.Infix, fork.Tracing, fork.Stored, fork.Snapshot = m.Infix, m.Tracing, m.Stored, m.Snapshot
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

// Result is X as the mode shows it.
func (m *Machine) Result() units.Quantity {
	if x := m.Stack.UncommittedTop(); x != nil && (m.Units.Mode != units.Strict || !x.Unit.IsTracked()) {
		return *x
	}
	return m.ForDisplay(m.X())
}

// ForDisplay returns q as the mode shows it. Under -u a value from the default mode has the units that it tracked.
func (m *Machine) ForDisplay(q units.Quantity) units.Quantity {
	if m.Units.Mode == units.Strict {
		return m.Units.ToStrict(q)
	}
	return q
}

// WarnIfAmbiguous warns if q is about to be shown as another number than -u would give.
func (m *Machine) WarnIfAmbiguous(q units.Quantity) {
	if m.Units.Mode == units.Labels {
		m.Units.WarnIfAmbiguous(q)
	}
}

// StrictText returns q for a message, as under -u.
func (m *Machine) StrictText(q units.Quantity) string {
	style := m.Style
	if style.Form == notation.Radix || style.Form == notation.Fixed { // which may round the difference away
		style = notation.Style{Form: notation.SI, Digits: 4}
	}
	return string(style.AppendStrict(nil, q, &m.Context))
}

// Unit returns the unit with the given name.
func (m *Machine) Unit(name string) *units.Unit { return m.Units.Named([]byte(name)) }

// Text returns q as the display format shows it, and counts the work.
func (m *Machine) Text(q units.Quantity) string {
	m.Context.CountDisplaySteps(q.Number)
	return string(m.Dialect.Display(m, nil, q))
}

// price returns the dollars for a bitcoin, as the decimal that was quoted.
func (m *Machine) price() (number.Number, error) {
	m.Context.Steps += 50
	price, err := m.Host.BitcoinPrice()
	if err != nil {
		return zero.Number, err
	}
	if !(price > 0) || math.IsInf(price, 0) {
		return zero.Number, errors.New("the price is not a positive number")
	}
	q, _, err := m.Numbers.Number(strconv.AppendFloat(make([]byte, 0, 32), price, 'e', -1, 64))
	return q.Number, err
}
