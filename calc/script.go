package calc

import "ec/calc/internal/exec"

// A Script is text compiled once to run on many rows of data. It belongs to its machine.
type Script struct {
	m    *Machine
	code *exec.Script
}

// Compile compiles text for [Script.Run]. An error is an [*Error].
func (m *Machine) Compile(text string) (*Script, error) {
	source := []byte(text)
	code, err := m.core.CompileDraft(source)
	if err != nil {
		return nil, located(source, err)
	}
	return &Script{m, code}, nil
}

// Settle compiles the script for good, once its columns have been made variables.
// Without that, an expression in which a column has a word's name is read anew
// on every run. A word that a settled script applies before it takes the name,
// as in db =db, is that word on every run. An error is an [*Error].
func (s *Script) Settle() (*Script, error) {
	code, err := s.m.core.Finalize(s.code)
	if err != nil {
		return nil, located(s.code.Source(), err)
	}
	return &Script{s.m, code}, nil
}

// Fork returns a fork of the script's machine, and the same code as a script of that, for another goroutine.
func (s *Script) Fork(report func(Message)) (*Machine, *Script) {
	fork := s.m.fork(report)
	return fork, s.On(fork)
}

// On returns the same code as a script of m, which must be its machine or a later fork of that.
func (s *Script) On(m *Machine) *Script { return &Script{m, s.code} }

// Run runs the script on a stack of only the operands, and returns x. It stops
// at the first error in either dialect. What it leaves on the stack is not defined.
func (s *Script) Run(operands []Value) (x Value, outcome Outcome, err error) {
	core := s.m.core
	values := core.Stack.Reset(len(operands))
	for i := range operands {
		values[i] = operands[i].quantity
	}
	result, err := core.Run(s.code)
	if err != nil {
		err = located(s.code.Source(), err)
	}
	return s.m.X(), Outcome(result), err
}

// A Name is a name that a script reads before it gives it a value.
type Name struct {
	Text    string // a column keeps its @, and its quotes
	Builtin bool   // it is a word
	Defined bool   // it is a variable or function, or spells a number as j1 does
	Unit    bool   // it only follows numbers, as the V of 5 V does, or is a part code such as R47; so it needs no variable
}

// Usage says what a script does besides computing, in the functions it calls too.
type Usage struct {
	Reads   []Name
	Assigns []string // in the order of their first assignment
	// Remembers says that a run may depend on earlier runs in some way other than through variables.
	Remembers bool
	// WholeStack says that the script uses a word such as sum, which takes all the values there are.
	WholeStack bool
}

// Usage examines the script as its names stand now. The language has no
// branches, so the answer is exact.
func (s *Script) Usage() Usage {
	found := s.m.core.Usage(s.code)
	usage := Usage{Assigns: found.Assigns, Remembers: found.Remembers, WholeStack: found.WholeStack}
	for _, name := range found.Reads {
		usage.Reads = append(usage.Reads, Name(name))
	}
	return usage
}

// SetColumns tells the machine the names of all the columns of a table, before a script's [Script.Usage] is asked for.
// The script then reads the x of 3x, warns of the R of 2R, and does not take R47 for a resistance beside a column R1.
func (m *Machine) SetColumns(names []string) { m.core.Names.SetColumns(names) }

// A Variable is a handle on a name, for setting and reading it without a search.
type Variable struct{ symbol *exec.Symbol }

// Variable returns the handle for a name.
func (m *Machine) Variable(name string) Variable { return Variable{m.core.Names.Symbol(name)} }

// Set gives the variable a value, which hides any word of its name.
func (v Variable) Set(value Value) { v.symbol.Set(value.quantity) }

// Value returns the variable's value.
func (v Variable) Value() Value { return Value{v.symbol.Value} }
