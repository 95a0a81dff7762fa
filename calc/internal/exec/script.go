package exec

import (
	"slices"

	"ec/calc/internal/compile"
	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
)

// A Script is code that runs on many rows. It does not change, and serves the
// machine that compiled it and any later fork of that.
type Script struct {
	code  *compile.Code
	infix bool
	// words are those that the script applies and then takes the names of, as in db =db, and such units too.
	words []compile.Slot
}

// CompileDraft makes a draft of a script, which is enough to run it or learn its Usage. An error is a [*scan.Error].
func (m *Machine) CompileDraft(source []byte) (*Script, error) {
	return m.compile(source, m.Infix, true)
}

func (m *Machine) compile(source []byte, infix, draft bool) (*Script, error) {
	m.begin(source)
	code, err := m.compiler.Script(source, infix, draft)
	if err != nil {
		return nil, err
	}
	return &Script{code: code, infix: infix}, nil
}

// Finalize compiles a draft for good, now that its columns are variables.
func (m *Machine) Finalize(draft *Script) (*Script, error) {
	s, err := m.compile(draft.code.Source, draft.infix, false)
	if err != nil {
		return nil, err
	}
	found := m.analyse(s)
	usage := found.usage
	for _, suffix := range found.suffixes { // the x of 3x =x is a label on every row
		reads := slices.ContainsFunc(usage.Reads, func(name Name) bool { return name.Text == suffix.Name })
		if !reads && slices.Contains(usage.Assigns, suffix.Name) {
			s.words = append(s.words, m.Names.Find([]byte(suffix.Name)))
		}
	}
	for _, name := range usage.Reads {
		w := m.Names.Word(name.Text)
		applied := name.Builtin && (w.Arity() > 0 || w.Statistic != nil) || name.Unit && !name.Defined
		if applied && slices.Contains(usage.Assigns, name.Text) {
			s.words = append(s.words, m.Names.Find([]byte(name.Text)))
		}
	}
	return s, nil
}

// Source returns the script's text.
func (s *Script) Source() []byte { return s.code.Source }

// Run runs a script on the stack as it stands. It stops at the first error in any dialect.
func (m *Machine) Run(s *Script) (Outcome, error) {
	for _, slot := range s.words {
		m.Names.symbols[slot].Undefine()
	}
	m.Units.BeginRow()
	m.begin(s.code.Source)
	m.line.isRow = true
	err := m.run(s.code, s.code.Instructions)
	if err == nil && m.endsPlainly() {
		return Outcome{ShowsX: !m.line.printed}, nil
	}
	outcome, err := m.end(err)
	outcome.ShowsX, outcome.Empty = err == nil && !outcome.Quit && !m.line.printed, m.Stack.Len() == 0
	return outcome, err
}

// Usage says what a script does besides computing. Package calc describes its fields.
type Usage struct {
	Reads                 []Name
	Assigns               []string
	Remembers, WholeStack bool
}

// A Name is one that a script reads before it gives it a value.
type Name struct {
	Text                   string
	Builtin, Defined, Unit bool
}

// Usage examines a script as its names stand now. The language has no branches, so the answer is exact.
func (m *Machine) Usage(s *Script) Usage { return m.analyse(s).usage }

func (m *Machine) analyse(s *Script) *analysis {
	a := &analysis{names: &m.Names, seen: map[*Symbol]bool{}, units: map[*Symbol]int{}, bodies: map[*Symbol]*compile.Code{}}
	a.walk(s.code)
	// A script that assigns R1 could read R47 as a part code on its first run alone.
	for i, name := range a.usage.Reads {
		letter, _, _ := notation.PartCodeLetter([]byte(name.Text))
		isSibling := func(assigned string) bool { return assigned != name.Text && designatorLetter(assigned) == letter }
		if name.Unit && notation.IsPartCode([]byte(name.Text)) && slices.ContainsFunc(a.usage.Assigns, isSibling) {
			a.usage.Reads[i].Unit = false
		}
	}
	return a
}

type analysis struct {
	usage    Usage
	names    *Names
	seen     map[*Symbol]bool
	units    map[*Symbol]int           // the places in Reads of the names that were first read as units
	bodies   map[*Symbol]*compile.Code // of functions that the script itself defines, until they are called
	suffixes []*Symbol                 // that touched a number before they were read or assigned
	locals   []*Symbol                 // that the bodies being walked were the first to assign
	depth    int                       // of those bodies
	setMode  bool
}

func (a *analysis) walk(code *compile.Code) {
	u := &a.usage
	for i := range code.Instructions {
		in := &code.Instructions[i]
		s := a.names.symbols[in.Slot]
		switch in.Op {
		case compile.OpName, compile.OpCall, compile.OpAssumedWord, compile.OpNameOrUnit:
			a.read(s, in.Op)
		case compile.OpNameOrNumber:
			a.read(s, a.numeralAs(s, in.Count))
		case compile.OpWarn:
			a.suffix(s, scan.Ambiguity(in.Count))
		case compile.OpWord:
			a.use(s.Word)
		case compile.OpAssign:
			a.assign(s)
		case compile.OpWithBody:
			a.walkBody(code.Bodies[in.Count])
		case compile.OpDefine:
			// An earlier use of the name would mean one thing on the first run, and another after.
			u.Remembers = u.Remembers || a.seen[s]
			a.seen[s], a.bodies[s] = true, code.Bodies[in.Count]
		default:
		}
	}
}

func (a *analysis) assign(s *Symbol) {
	switch {
	case a.depth > 0 && !a.seen[s]:
		a.locals = append(a.locals, s)
	case a.depth == 0 && !slices.Contains(a.usage.Assigns, s.Name):
		a.usage.Assigns = append(a.usage.Assigns, s.Name)
	}
	a.seen[s] = true
}

// walkBody is walk for code whose unknown and variables do not outlast it, and which has its own stack.
func (a *analysis) walkBody(body *compile.Code) {
	outer, wholeStack := len(a.locals), a.usage.WholeStack
	a.depth++
	if body.Unknown != compile.NoSlot {
		a.assign(a.names.symbols[body.Unknown])
	}
	a.walk(body)
	a.depth--
	for _, s := range a.locals[outer:] {
		delete(a.seen, s)
	}
	a.locals, a.usage.WholeStack = a.locals[:outer], wholeStack
}

// numeralAs returns how a name that spells a number is read. A part code is as a unit, which any column of its name takes.
func (a *analysis) numeralAs(s *Symbol, codeLetter rune) compile.Op {
	switch {
	case codeLetter == 0:
		return compile.OpNameOrNumber
	case s.column != noColumn, a.names.designator(codeLetter) != "":
		return compile.OpName
	}
	return compile.OpNameOrUnit
}

// suffix notes a name that touches a number, and is read if it is a variable or column.
func (a *analysis) suffix(s *Symbol, d scan.Ambiguity) {
	switch {
	case !d.IsAboutSuffix():
	case d.IsShadowable() && (s.isDefined() || s.column == sameCase || s.column == otherCase && !isSloppyUnit(s.Name) && s.Name != "j" && s.Name != "i"):
		a.read(s, compile.OpName)
	case !a.seen[s] && !s.isDefined():
		a.suffixes = append(a.suffixes, s)
	}
}

func (a *analysis) read(s *Symbol, op compile.Op) {
	if body := a.bodies[s]; body != nil {
		delete(a.bodies, s)
		a.walk(body)
	}
	if i, ok := a.units[s]; ok && op != compile.OpNameOrUnit {
		a.usage.Reads[i].Unit = false
	}
	if a.seen[s] {
		return
	}
	a.seen[s] = true
	if scan.NameEnd([]byte(s.Name), 0) > 0 || s.Name[0] == '@' {
		if op == compile.OpNameOrUnit {
			a.units[s] = len(a.usage.Reads)
		}
		a.usage.Reads = append(a.usage.Reads, Name{s.Name, s.runs != nil, s.isDefined() || op == compile.OpNameOrNumber, op == compile.OpNameOrUnit})
	}
	if s.Function != nil {
		a.walk(s.Function)
	}
	if s.runs != nil {
		a.use(s.runs)
	}
}

func (a *analysis) use(w *Word) {
	u := &a.usage
	// One mode is the same on every run after the first; two may take turns.
	u.Remembers = u.Remembers || w.Has(Stateful) || w.Setting != nil || a.setMode && w.Has(SetsMode)
	a.setMode = a.setMode || w.Has(SetsMode)
	u.WholeStack = u.WholeStack || w.Has(WholeStack) || w.Statistic != nil
	if w.ReadsVariable != "" {
		a.read(a.names.Symbol(w.ReadsVariable), compile.OpName)
	}
}
