// Package calc is an engineering calculator: a stack machine with SI scale
// factors, units and complex numbers, which also speaks the language of rca.
//
// Call [New], then [Machine.Eval] for each line, and read the result with
// [Machine.X]. A Machine is not safe for concurrent use, but machines share no
// mutable state. The package touches no file, terminal or network: the outside
// world comes in through [Options].
package calc

import (
	"errors"
	"math/rand/v2"
	"sync/atomic"

	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/stack"
	"ec/calc/internal/units"
)

// A Quoter gives the price of one bitcoin in US dollars.
type Quoter interface {
	Quote() (float64, error)
}

// A Random gives numbers from 0 up to 1. A *rand.Rand is one.
type Random interface {
	Float64() float64
}

type systemRandom struct{}

func (systemRandom) Float64() float64 { return rand.Float64() }

// Options configure a Machine. The zero Options give the ec dialect on float64.
type Options struct {
	Dialect    Dialect
	Precision  int    // digits of real arithmetic in the ec dialect, up to 1,000; 0 is float64
	StackLimit int    // how many values the stack keeps; 0 is a million
	Locale     string // how the rca dialect writes numbers, such as "de_DE.UTF-8"
	Version    string // what about and version print
	Trace      bool   // report each step as a message

	Quoter Quoter        // nil makes a conversion between bitcoin and dollars an error
	Random Random        // nil is the system's generator
	Report func(Message) // takes what a line prints and warns of; nil drops it
}

// A Machine is one calculator.
type Machine struct {
	options Options
	dialect *dialect
	context number.Context
	modes
	reader      *notation.Reader
	stack       stack.Stack
	symbols     map[string]*symbol
	operators   [128]*symbol // those of one ASCII character, which most lines use
	conversions map[[2]*units.Unit]*units.Conversion

	lastX, stored units.Quantity
	snapshot      []units.Quantity
	history       history
	interactive   bool

	line         line
	quick        quickStack
	phrases      map[uint64][]instruction
	quickAllowed bool
	interrupted  atomic.Bool
}

// modes are the settings that words change, besides those of the number context.
type modes struct {
	style notation.Style // of the ec dialect
	cgs   bool
	infix bool

	layout                                     notation.Layout // of the rca dialect
	wordSize                                   uint
	autoprint, echo, errorExit, debug, tracing bool
}

const (
	defaultStackLimit = 1_000_000
	maxDigits         = 1000
)

var errDigitsLimit = errors.New("more digits than the limit of 1,000")

// New returns a calculator with an empty stack.
func New(options Options) (*Machine, error) {
	switch {
	case options.Precision > maxDigits:
		return nil, errors.New("precision: " + errDigitsLimit.Error())
	case options.Precision < 0 || options.StackLimit < 0:
		return nil, errors.New("precision and stack limit cannot be negative")
	case options.Dialect != EC && options.Dialect != RCA:
		return nil, errors.New("unknown dialect")
	case options.Dialect == RCA && options.Precision != 0:
		return nil, errors.New("the rca dialect always computes to 33 digits: it takes no precision")
	}
	if options.StackLimit == 0 {
		options.StackLimit = defaultStackLimit
	}
	if options.Random == nil {
		options.Random = systemRandom{}
	}
	if options.Report == nil {
		options.Report = func(Message) {}
	}
	m := &Machine{
		options: options,
		dialect: dialects[options.Dialect],
		stack:   stack.New(options.StackLimit),
		symbols: map[string]*symbol{},
		lastX:   bare(number.Int(0)),
		stored:  bare(number.Int(0)),
	}
	m.reader = notation.NewReader(&m.context)
	m.dialect.start(m)
	m.tracing = options.Trace
	m.quickAllowed = m.dialect.settle == nil && m.context.IsFloat64() && options.StackLimit >= quickDepth
	return m, nil
}

// Fork returns a machine with the variables, functions and modes of m, an
// empty stack, and its own place to report to. It shares the Quoter and Random.
func (m *Machine) Fork(report func(Message)) (*Machine, error) {
	options := m.options
	options.Report = report
	fork, err := New(options)
	if err != nil {
		return nil, err
	}
	fork.context, fork.modes, fork.stored, fork.snapshot = m.context, m.modes, m.stored, m.snapshot
	for name, s := range m.symbols {
		if s.variable {
			fork.intern([]byte(name)).set(s.value)
		}
	}
	for name, s := range m.symbols {
		if s.function == nil {
			continue
		}
		// Compiled code points at its machine's symbols, so it cannot be shared.
		fork.begin()
		body := fork.scanner(s.function.source, true)
		function, err := body.compile(fork.dialect.scan)
		if err != nil {
			return nil, err
		}
		fork.intern([]byte(name)).define(function)
	}
	return fork, nil
}

// X returns the top of the stack, or zero if the stack is empty.
func (m *Machine) X() Value {
	if m.stack.Len() == 0 {
		return Value{bare(number.Int(0))}
	}
	return Value{m.stack.At(0)}
}

// Depth returns the number of values on the stack.
func (m *Machine) Depth() int { return m.stack.Len() }

// Push puts v on the stack.
func (m *Machine) Push(v Value) { m.stack.Push(v.quantity) }

// Clear empties the stack.
func (m *Machine) Clear() { m.stack.Reset() }

// SwapStacks exchanges the stacks of two machines, with their limits.
func (m *Machine) SwapStacks(other *Machine) { m.stack, other.stack = other.stack, m.stack }

// SetInfix says whether lines are infix expressions or RPN.
func (m *Machine) SetInfix(on bool) { m.infix = on }

// SetInteractive says whether a person types the lines. If so, undo works and
// hiding a built-in word gives a warning.
func (m *Machine) SetInteractive(on bool) { m.interactive = on }

// Interrupt makes the line that is running fail soon. It may be called from any goroutine.
func (m *Machine) Interrupt() { m.interrupted.Store(true) }

// AppendText appends v as the machine's display format shows it.
func (m *Machine) AppendText(dst []byte, v Value) []byte { return m.dialect.format(m, dst, v.quantity) }

// Text returns v as the machine's display format shows it.
func (m *Machine) Text(v Value) string { return m.text(v.quantity) }

// text is for words that print, and counts the work.
func (m *Machine) text(q units.Quantity) string {
	m.context.ChargeDisplay(q.Number)
	return string(m.dialect.format(m, nil, q))
}
