// Package calc is an engineering calculator: a stack machine with SI scale
// factors, units and complex numbers, which also speaks the language of rca.
//
// Call [New], then [Machine.Eval] for each line, and read the result with
// [Machine.X]. A Machine is not safe for concurrent use, but machines share no
// mutable state. The package touches no file, terminal or network: the outside
// world comes in through [Options].
package calc

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"

	"ec/calc/internal/dialect/ec"
	"ec/calc/internal/dialect/rca"
	"ec/calc/internal/exec"
	"ec/calc/internal/scan"
	"ec/internal/limit"
)

// A Dialect is one of the calculator's languages.
type Dialect int

// The dialects.
const (
	EC  Dialect = iota // of Ken Kundert's Engineering Calculator
	RCA                // of Paul Fox's rca
)

// String returns the name by which the option --dialect selects d.
func (d Dialect) String() string {
	switch d {
	case EC:
		return "ec"
	case RCA:
		return "rca"
	}
	return fmt.Sprintf("Dialect(%d)", int(d))
}

// A Quoter gives the price of one bitcoin in US dollars.
type Quoter interface {
	Quote() (float64, error)
}

// A Random gives numbers from 0 up to 1. A *rand.Rand is one.
type Random interface {
	Float64() float64
}

// Options configure a Machine. The zero Options give the ec dialect on float64.
type Options struct {
	Dialect     Dialect
	Precision   int    // digits of real arithmetic in the ec dialect, up to 1,000; 0 is float64
	StackLimit  int    // how many values the stack keeps; 0 is a million
	Locale      string // how the rca dialect writes numbers, such as "de_DE.UTF-8"
	MoneyLocale string // whose currency symbol it ignores in input; empty is Locale
	Version     string // what about and version print
	Trace       bool   // report each step as a message

	Quoter Quoter        // nil makes a conversion between bitcoin and dollars an error
	Random Random        // nil is the system's generator
	Report func(Message) // takes what a line prints and warns of; nil drops it
}

func (o *Options) dialect() (*exec.Dialect, error) {
	switch {
	case o.Precision > limit.Digits:
		return nil, errors.New("precision: " + limit.ErrDigits.Error())
	case o.Precision < 0 || o.StackLimit < 0:
		return nil, errors.New("precision and stack limit cannot be negative")
	case o.Dialect == EC:
		return ec.Dialect(o.Precision), nil
	case o.Dialect != RCA:
		return nil, errors.New("unknown dialect")
	case o.Precision != 0:
		return nil, errors.New("the rca dialect always computes to 33 digits: it takes no precision")
	}
	return rca.Dialect(o.Locale, cmp.Or(o.MoneyLocale, o.Locale)), nil
}

func (o *Options) world() exec.Host {
	world := exec.Host{Version: o.Version, BitcoinPrice: noQuote, Random: rand.Float64, Report: reporter(o.Report)}
	if o.Quoter != nil {
		world.BitcoinPrice = o.Quoter.Quote
	}
	if o.Random != nil {
		world.Random = o.Random.Float64
	}
	return world
}

func noQuote() (float64, error) { return 0, errors.New("this calculator has no source of quotes") }

// A Machine is one calculator.
type Machine struct {
	core       *exec.Machine
	stackLimit int
}

// New returns a calculator with an empty stack.
func New(options Options) (*Machine, error) {
	dialect, err := options.dialect()
	if err != nil {
		return nil, err
	}
	m := &Machine{stackLimit: cmp.Or(options.StackLimit, limit.Stack)}
	m.core = exec.New(dialect, options.world(), m.stackLimit)
	m.core.Tracing = options.Trace
	return m, nil
}

// Fork returns a machine with the variables, functions and modes of m, an
// empty stack, and its own place to report to. It shares the Quoter and Random.
// The error is always nil.
func (m *Machine) Fork(report func(Message)) (*Machine, error) { return m.fork(report), nil }

func (m *Machine) fork(report func(Message)) *Machine {
	world := m.core.Host
	world.Report = reporter(report)
	return &Machine{core: m.core.Fork(world, m.stackLimit), stackLimit: m.stackLimit}
}

// An Outcome says what is due after a line.
type Outcome struct {
	ShowsX bool // x is the line's result: it was not blank, a definition or a print
	Quit   bool // no more lines should run; with an error, rca's errorexit is the reason
	Empty  bool // a Script left no x
}

// Eval runs one line, which may hold newlines inside a function definition.
// An error is an [*Error]. In the ec dialect it leaves the stack as it was,
// while variables and modes keep what the line set before it.
func (m *Machine) Eval(line string) (Outcome, error) { return m.EvalBytes([]byte(line)) }

// EvalBytes is Eval without the copy. The caller may change line afterwards.
func (m *Machine) EvalBytes(line []byte) (Outcome, error) {
	outcome, err := m.core.Eval(line)
	if err != nil {
		err = located(line, err)
	}
	return Outcome(outcome), err
}

// Preview copies what a line needs, and returns a function that tries the line on that copy. The function may
// run on any goroutine, for a few milliseconds, and has no effect on m or the world. It returns the copy, whose x
// is the line's result; or nil if the line gives none, fails, needs longer, or needs a quote or a random number.
func (m *Machine) Preview(line string) (try func() *Machine) {
	trial := m.core.NewSandbox()
	return func() *Machine {
		if gives := trial.Eval([]byte(line)); !gives {
			return nil
		}
		return &Machine{core: trial.Machine, stackLimit: m.stackLimit}
	}
}

// Nesting says how a line bears on a function definition that runs over
// several: how many parentheses of earlier lines it closes, how many of
// its own it leaves open, and whether a name follows the last one it closes.
// Join such lines with newlines for Eval.
func (m *Machine) Nesting(line []byte) (closes, opens int, named bool) {
	if !m.core.Dialect.Syntax.Definitions || m.core.Infix {
		return 0, 0, false
	}
	return scan.Nesting(line)
}

// X returns the top of the stack, or zero if the stack is empty.
func (m *Machine) X() Value { return Value{m.core.Result()} }

// Depth returns the number of values on the stack.
func (m *Machine) Depth() int { return m.core.Stack.Len() }

// Push puts v on the stack.
func (m *Machine) Push(v Value) {
	m.core.Stack.Push(v.quantity)
	m.core.Stack.Commit() // which packs it away
}

// Clear empties the stack.
func (m *Machine) Clear() { m.core.Stack.Reset(0) }

// SwapStacks exchanges the stacks of two machines, with their limits.
func (m *Machine) SwapStacks(other *Machine) {
	m.core.Stack, other.core.Stack = other.core.Stack, m.core.Stack
}

// SetInfix says whether lines are infix expressions or RPN.
func (m *Machine) SetInfix(on bool) { m.core.Infix = on }

// IsInfix reports whether lines are infix expressions.
func (m *Machine) IsInfix() bool { return m.core.Infix }

// SetInteractive says whether a person types the lines. If so, undo works,
// hiding a built-in word gives a warning, and a warning about units comes each time.
func (m *Machine) SetInteractive(on bool) { m.core.Interactive, m.core.Units.RepeatWarnings = on, on }

// Interrupt makes the line that is running fail soon. It may be called from any goroutine.
func (m *Machine) Interrupt() { m.core.Interrupt() }

// AppendText appends v as the machine's display format shows it.
func (m *Machine) AppendText(dst []byte, v Value) []byte {
	return m.core.Dialect.Display(m.core, dst, v.quantity)
}

// Text returns v as the machine's display format shows it.
func (m *Machine) Text(v Value) string { return string(m.AppendText(nil, v)) }
