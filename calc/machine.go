package calc

import (
	"cmp"

	"ec/calc/internal/exec"
	"ec/calc/internal/scan"
	"ec/internal/limit"
)

// A Machine is one calculator, with its stack, variables, functions and modes. Create one with [New].
type Machine struct {
	core       *exec.Machine
	stackLimit int
}

// New returns a calculator with an empty stack. It returns an error if the options are not valid.
func New(options Options) (*Machine, error) {
	dialect, err := options.dialect()
	if err != nil {
		return nil, err
	}
	m := &Machine{stackLimit: cmp.Or(options.StackLimit, limit.Stack)}
	m.core = exec.New(dialect, options.host(), m.stackLimit)
	m.core.Tracing = options.Trace
	m.core.Memory.Limit = cmp.Or(options.MemoryLimit, limit.ListBytes)
	return m, nil
}

// Fork returns a new machine with an empty stack, and copies of the variables, functions and modes of m.
// The new machine sends its messages to report, and shares the Quoter and Random of m. The error is always nil.
func (m *Machine) Fork(report func(Message)) (*Machine, error) { return m.fork(report), nil }

func (m *Machine) fork(report func(Message)) *Machine {
	host := m.core.Host
	host.Report = adaptReport(report)
	return &Machine{core: m.core.Fork(host, m.stackLimit), stackLimit: m.stackLimit}
}

// An Outcome tells the caller what to do after a line has run.
type Outcome struct {
	ShowsX bool // the caller should print x; false after a blank line, a definition, or a line that printed
	Quit   bool // the caller should run no more lines; with an error, the reason is rca's setting errorexit
	Empty  bool // a [Script] left the stack empty
}

// Eval runs one line, which may hold newlines inside a function definition.
//
// An error is an [*Error]. In the ec dialect, a line that fails leaves the stack as it was.
// Variables and modes keep any changes that the line made before the error.
func (m *Machine) Eval(line string) (Outcome, error) { return m.EvalBytes([]byte(line)) }

// EvalBytes is like [Machine.Eval], but does not copy the line. The caller may change line after it returns.
func (m *Machine) EvalBytes(line []byte) (Outcome, error) {
	outcome, err := m.core.Eval(line)
	if err != nil {
		err = withPosition(line, err)
	}
	return Outcome(outcome), err
}

// Preview prepares to run a line without side effects, for example to show its result while the user types.
// It copies the state of m, and returns a function that runs the line on the copy.
//
// The function may be called from any goroutine, and takes at most a few milliseconds. It returns the copy, whose x
// is the result. It returns nil if the line has no result, fails, takes too long, or needs a price or a random number.
func (m *Machine) Preview(line string) (try func() *Machine) {
	sandbox := m.core.NewSandbox()
	return func() *Machine {
		if hasResult := sandbox.Eval([]byte(line)); !hasResult {
			return nil
		}
		return &Machine{core: sandbox.Machine, stackLimit: m.stackLimit}
	}
}

// Nesting helps a caller to collect a definition or a list that spans several lines. It returns how many
// parentheses and brackets of earlier lines this line closes, and how many of its own it leaves open. named reports
// whether a name follows the last of the earlier parentheses that it closes.
//
// Join the lines of a definition with newlines, and pass them to [Machine.Eval] together.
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
	m.core.Stack.Commit() // no line is running, so none will commit it
}

// Clear empties the stack.
func (m *Machine) Clear() { m.core.Stack.Reset(0) }

// SwapStacks exchanges the stacks of two machines, with their limits.
func (m *Machine) SwapStacks(other *Machine) {
	m.core.Stack, other.core.Stack = other.core.Stack, m.core.Stack
}

// SetInfix chooses whether lines are read as infix expressions or as RPN.
func (m *Machine) SetInfix(on bool) { m.core.Infix = on }

// IsInfix reports whether lines are infix expressions.
func (m *Machine) IsInfix() bool { return m.core.Infix }

// SetInteractive tells the machine whether a person is typing the lines. If so, the word undo works, a variable that
// shadows a built-in word gives a warning, and a warning about units is repeated each time that it applies.
func (m *Machine) SetInteractive(on bool) {
	m.core.Interactive = on
	m.core.Units.RepeatWarnings = on
}

// Interrupt makes the line that is running fail soon. It may be called from any goroutine.
func (m *Machine) Interrupt() { m.core.Interrupt() }

// AppendText appends v to dst in the machine's display format.
func (m *Machine) AppendText(dst []byte, v Value) []byte {
	return m.core.Append(dst, v.quantity)
}

// Text returns v in the machine's display format, such as "4.7 kΩ".
func (m *Machine) Text(v Value) string { return string(m.AppendText(nil, v)) }
