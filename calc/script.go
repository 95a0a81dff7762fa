package calc

import "slices"

// A Script is text compiled once to run on many rows of data. It belongs to its machine.
type Script struct {
	m    *Machine
	code *code
}

// Compile scans text for [Script.Run]. An error is an [*Error].
func (m *Machine) Compile(text string) (*Script, error) {
	m.begin()
	s := m.scanner([]byte(text), true)
	m.line.text = s.text
	whole := &code{source: s.text}
	// In full-time infix each line is an expression of its own.
	for all := s.text; s.at < len(all); s.at++ {
		if s.rpn = false; m.infix {
			s.text = all[:endOfLine(all, s.at)]
		}
		part, err := s.compile(m.lineScan())
		if err != nil {
			return nil, located(all, 0, err)
		}
		whole.instructions = append(whole.instructions, part.instructions...)
	}
	return &Script{m, whole}, nil
}

// Run runs the script on a stack of only the operands, and returns x. It stops
// at the first error in either dialect. What it leaves on the stack is not defined.
func (s *Script) Run(operands []Value) (x Value, outcome Outcome, err error) {
	m, rest, depth := s.m, *s.code, 0
	if m.quickSuits() && len(operands) <= quickDepth && len(rest.instructions) <= quickLength {
		for i := range operands {
			m.quick[i] = operands[i].quantity
		}
		var done int
		if depth, done = m.quickCode(rest.instructions, len(operands)); done == len(rest.instructions) && depth > 0 {
			return Value{m.quick[depth-1]}, Outcome{ShowsX: true}, nil
		}
		rest.instructions, operands = rest.instructions[done:], nil
	}
	m.stack.Reset()
	m.begin()
	m.handOver(depth)
	for _, v := range operands {
		m.Push(v)
	}
	m.line.text = rest.source
	outcome, err = m.end(m.runCode(&rest))
	outcome.ShowsX, outcome.Empty = err == nil && !outcome.Quit && !m.line.printed, m.stack.Len() == 0
	return m.X(), outcome, err
}

// A Name is a name that a script reads before it gives it a value.
type Name struct {
	Text    string // a column keeps its @, and its quotes
	Builtin bool   // it is a word
	Defined bool   // it is a variable or function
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
	a := analysis{symbols: s.m.symbols, seen: map[*symbol]bool{}, bodies: map[*symbol]*code{}}
	a.walk(s.code)
	return a.Usage
}

type analysis struct {
	Usage
	symbols map[string]*symbol
	seen    map[*symbol]bool
	bodies  map[*symbol]*code // of functions that the script itself defines, until they are called
	setMode bool
}

func (a *analysis) walk(c *code) {
	for i := range c.instructions {
		switch in := &c.instructions[i]; in.op {
		case opName, opCall:
			a.read(in.symbol)
		case opAssign:
			if a.seen[in.symbol] = true; !slices.Contains(a.Assigns, in.symbol.name) {
				a.Assigns = append(a.Assigns, in.symbol.name)
			}
		case opDefine:
			// An earlier use of the name would mean one thing on the first run, and another after.
			a.Remembers = a.Remembers || a.seen[in.symbol]
			a.seen[in.symbol], a.bodies[in.symbol] = true, in.code
		case opExpression, opPrint:
			a.walk(in.code)
		default:
		}
	}
}

func (a *analysis) read(s *symbol) {
	if body := a.bodies[s]; body != nil {
		delete(a.bodies, s)
		a.walk(body)
	}
	if a.seen[s] {
		return
	}
	a.seen[s] = true
	w := s.builtin()
	if nameEnd([]byte(s.name), 0) > 0 && a.symbols[s.name] == s || s.name[0] == '@' {
		a.Reads = append(a.Reads, Name{s.name, w != nil, s.variable || s.function != nil})
	}
	if s.function != nil {
		a.walk(s.function)
	}
	if w == nil {
		return
	}
	// One mode is the same on every run after the first; two may take turns.
	a.Remembers = a.Remembers || w.traits&remembers != 0 || w.setting != nil || a.setMode && w.traits&sets != 0
	a.setMode = a.setMode || w.traits&sets != 0
	a.WholeStack = a.WholeStack || w.traits&bulk != 0 || w.statistic != nil
	if w.traits&usesReference != 0 {
		a.read(a.symbols[referenceName])
	}
}

// A Variable is a handle on a name, for setting and reading it without a search.
type Variable struct{ symbol *symbol }

// Variable returns the handle for a name.
func (m *Machine) Variable(name string) Variable { return Variable{m.intern([]byte(name))} }

// Set gives the variable a value, which hides any word of its name.
func (v Variable) Set(value Value) { v.symbol.set(value.quantity) }

// Value returns the variable's value.
func (v Variable) Value() Value { return Value{v.symbol.value} }
