package calc

import (
	"slices"
	"strings"

	"ec/calc/internal/exec"
)

// A Script is text that has been compiled once, to run on many rows of data. It runs on the machine that compiled it.
type Script struct {
	m    *Machine
	code *exec.Script
}

// Compile compiles text for [Script.Run]. An error is an [*Error].
func (m *Machine) Compile(text string) (*Script, error) { return m.compile(text, m.core.CompileDraft) }

// CompileInfixOrRPN is like [Machine.Compile], but reads text as infix if it is valid infix, and otherwise as RPN.
func (m *Machine) CompileInfixOrRPN(text string) (*Script, error) {
	return m.compileEither(text, m.core.CompileDraftInEither)
}

// compileEither is compile for a script that may be infix. One of several lines may start as infix and go on in RPN.
func (m *Machine) compileEither(text string, compile func([]byte) (*exec.Script, error)) (*Script, error) {
	script, err := m.compile(text, compile)
	if err != nil && strings.Contains(strings.TrimSpace(text), "\n") {
		if mixed, mixedErr := m.Compile(text); mixedErr == nil {
			return mixed, nil
		}
	}
	return script, err
}

// CompileCondition is like [Machine.CompileInfixOrRPN] for a test that may also take values from the stack. So text
// is infix only if it names a variable, or a name for which isColumn is true: "2 %" is RPN.
func (m *Machine) CompileCondition(text string, isColumn func(name string) bool) (*Script, error) {
	compile := func(source []byte) (*exec.Script, error) { return m.core.CompileCondition(source, isColumn) }
	return m.compileEither(text, compile)
}

// IsInfix reports whether the script was compiled as infix.
func (s *Script) IsInfix() bool { return s.code.IsInfix() }

// EndsInCheck reports whether the script's last statement is a check. Its x may then be an earlier result.
func (s *Script) EndsInCheck() bool { return s.code.EndsInCheck() }

// CheckCondition returns an [*Error] if the script's value is that of an infix assignment, as in "a = 5".
func (s *Script) CheckCondition() error {
	return withPosition(s.code.Source(), s.m.core.CheckCondition(s.code))
}

func (m *Machine) compile(text string, compile func([]byte) (*exec.Script, error)) (*Script, error) {
	source := []byte(text)
	code, err := compile(source)
	if err != nil {
		return nil, withPosition(source, err)
	}
	return &Script{m, code}, nil
}

// Settle compiles the script a final time, and returns the result. Call it after setting a [Variable] for each column.
// An error is an [*Error].
//
// A script also runs without Settle, but then an expression is parsed again on every run if a column in it has the
// name of a word. Settle also fixes the meaning of a word that the script first applies and then shadows: in
// "db =db", the first db is the word on every run.
func (s *Script) Settle() (*Script, error) {
	code, err := s.m.core.Finalize(s.code)
	if err != nil {
		return nil, withPosition(s.code.Source(), err)
	}
	return &Script{s.m, code}, nil
}

// Fork forks the script's machine as [Machine.Fork] does, for use on another goroutine.
// It returns the new machine, and the script bound to it.
func (s *Script) Fork(report func(Message)) (*Machine, *Script) {
	fork := s.m.fork(report)
	return fork, s.On(fork)
}

// On returns the script bound to m, without compiling it again.
// m must be the script's own machine, or a fork that was made of it after the script was compiled.
func (s *Script) On(m *Machine) *Script { return &Script{m, s.code} }

// Run replaces the stack by the operands, runs the script, and returns x. It stops at the first error, in either
// dialect. The contents of the stack afterwards are unspecified.
func (s *Script) Run(operands []Value) (x Value, outcome Outcome, err error) {
	core := s.m.core
	values := core.Stack.Reset(len(operands))
	for i := range operands {
		values[i] = operands[i].quantity
	}
	result, err := core.Run(s.code)
	if err != nil {
		err = withPosition(s.code.Source(), err)
	}
	return s.m.X(), Outcome(result), err
}

// A Name is a name that a script reads before it assigns to it.
type Name struct {
	Text    string // as written, so a column keeps its @ and its quotes
	Builtin bool   // it is a built-in word
	Defined bool   // it is a variable or a function, or it is also a number, as j1 is
	// Unit is true if the name needs no variable. Either it only follows numbers, like the V of 5 V,
	// or it is a part code such as R47.
	Unit bool
	// Fallback is true if the name needs no variable because a word has it, such as mean or freq. Unlike a Builtin
	// word, it gives way to a column in any letter case, with no warning.
	Fallback bool
}

// Usage describes the names and the state that a script uses, including those in the functions that it calls.
type Usage struct {
	Reads   []Name
	Assigns []string // in the order of their first assignment
	// Remembers is true if a run may depend on earlier runs in some way other than through variables.
	Remembers bool
	// WholeStack is true if the script uses a word such as sum, which takes all the values on the stack.
	WholeStack bool
	// ReadsAxis is true if the script uses a word such as integ or slope, whose result depends on a waveform's axis.
	ReadsAxis bool
}

// HasRead reports whether the script reads a name before it assigns to it.
func (u Usage) HasRead(name string) bool {
	return slices.ContainsFunc(u.Reads, func(read Name) bool { return read.Text == name })
}

// Overwrites reports whether every run assigns to a name before it reads it.
// It is false for a script that remembers, since that may assign only in a branch.
func (u Usage) Overwrites(name string) bool {
	return slices.Contains(u.Assigns, name) && !u.HasRead(name) && !u.Remembers
}

// Usage analyses the script with the current meanings of its names.
// It covers both branches of a condition.
func (s *Script) Usage() Usage { return s.UsageWith(nil) }

// UsageWith is like [Script.Usage] for s and then next, which has the same machine. next may be nil.
func (s *Script) UsageWith(next *Script) Usage {
	found := s.m.core.Usage(s.codeWith(next)...)
	usage := Usage{
		Assigns: found.Assigns, Remembers: found.Stateful, WholeStack: found.WholeStack, ReadsAxis: found.ReadsAxis,
	}
	for _, name := range found.Reads {
		usage.Reads = append(usage.Reads, Name(name))
	}
	return usage
}

func (s *Script) codeWith(next *Script) []*exec.Script {
	if next == nil {
		return []*exec.Script{s.code}
	}
	return []*exec.Script{s.code, next.code}
}

// SetColumns tells the machine the names of all the columns of a table. Call it before [Script.Usage].
//
// The names resolve ambiguous spellings. With a column x, 3x reads that column. With a column R, 2R gives a warning.
// With a column R1, R47 is a name and not a resistance.
func (m *Machine) SetColumns(names []string) { m.core.Names.SetColumns(names) }

// A Variable is a handle for setting and reading one of a machine's variables without looking up its name.
type Variable struct{ symbol *exec.Symbol }

// Variable returns the handle for a name. The variable need not be defined yet.
func (m *Machine) Variable(name string) Variable { return Variable{m.core.Names.Symbol(name)} }

// Set gives the variable a value. The variable then shadows any built-in word of the same name.
func (v Variable) Set(value Value) { v.symbol.Set(value.quantity) }

// Value returns the variable's value.
func (v Variable) Value() Value { return Value{v.symbol.Value.Settled()} }
