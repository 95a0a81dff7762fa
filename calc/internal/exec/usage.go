package exec

import (
	"slices"

	"ec/calc/internal/compile"
	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
)

// Usage says which names and state a script uses. Package calc describes its fields.
type Usage struct {
	Reads                           []Name
	Assigns                         []string
	Stateful, WholeStack, ReadsAxis bool
}

// A Name is a name that a script reads before it assigns it. Package calc describes its fields.
type Name struct {
	Text                             string
	Builtin, Defined, Unit, Fallback bool
}

// Usage analyzes scripts that run in turn, by what their names mean now. It covers both branches of an if.
func (m *Machine) Usage(scripts ...*Script) Usage { return m.analyze(scripts...).usage }

// An analyzer walks the code of a script in the order that it would run, and follows its calls.
type analyzer struct {
	names    *Names
	usage    Usage
	defaults []string  // the names that ?= assigns
	unread   []*Symbol // the names that touched a number, or were called, before they were read or assigned

	seen        map[*Symbol]bool          // the names that have been read, assigned or defined
	unitIndexes map[*Symbol]int           // the index in usage.Reads of each name that was first read as a unit
	uncalled    map[*Symbol]*compile.Code // the functions that the script has defined and not yet called
	bodyLocals  []*Symbol                 // the names that were first assigned in the bodies being walked
	bodyDepth   int
	branchDepth int

	// These are for trials.
	changed        map[*Symbol]bool // the names that are assigned or defined
	usesFirstOrder bool
	hasBranches    bool
	hasSetMode     bool
}

func (m *Machine) analyze(scripts ...*Script) *analyzer {
	a := &analyzer{
		names:       &m.Names,
		seen:        map[*Symbol]bool{},
		changed:     map[*Symbol]bool{},
		unitIndexes: map[*Symbol]int{},
		uncalled:    map[*Symbol]*compile.Code{},
	}
	for _, s := range scripts {
		a.walk(m.currentCode(s))
	}
	// A script that assigns R1 could read R47 as a part code only on its first run. So R47 must be a name.
	for i, name := range a.usage.Reads {
		if name.Unit && notation.IsPartCode([]byte(name.Text)) && a.assignsDesignatorLike(name.Text) {
			a.usage.Reads[i].Unit = false
		}
	}
	return a
}

// assignsDesignatorLike reports whether the script assigns another name that is a designator with a part code's letter.
func (a *analyzer) assignsDesignatorLike(partCode string) bool {
	letter, _, _ := notation.PartCodeLetter([]byte(partCode))
	return slices.ContainsFunc(a.usage.Assigns, func(name string) bool {
		return name != partCode && designatorLetter(name) == letter
	})
}

func (a *analyzer) walk(code *compile.Code) { a.walkPart(code, code.Instructions) }

func (a *analyzer) walkPart(code *compile.Code, instructions []compile.Instruction) {
	for i := 0; i < len(instructions); i++ {
		in := &instructions[i]
		s := a.names.symbols[in.Slot]
		if s.isLocal && (in.Op != compile.OpCall || in.Arg == 0) {
			continue
		}
		switch in.Op {
		case compile.OpIf:
			a.hasBranches = true
			a.branchDepth++
			a.walkPart(code, instructions[i+1:][:in.ChildCount()])
			a.branchDepth--
			i += in.ChildCount()
		case compile.OpDefault:
			a.noteRead(s, compile.OpNameOrUnit) // like a unit, it needs no variable
			delete(a.unitIndexes, s)
			a.defaults = append(a.defaults, s.Name)
		case compile.OpCall:
			a.noteCall(s, int(in.Arg))
		case compile.OpName, compile.OpAssumedWord, compile.OpNameOrUnit:
			a.noteRead(s, in.Op)
		case compile.OpNameOrNumber:
			a.noteRead(s, a.classifyNameOrNumber(s, in.Arg))
		case compile.OpWarn:
			a.noteSuffix(s, scan.Ambiguity(in.Arg))
		case compile.OpWord:
			a.noteWord(s.Word)
		case compile.OpAssign:
			a.noteAssign(s)
		case compile.OpWithBody:
			a.walkBody(code.Bodies[in.Arg])
		case compile.OpDefine:
			// An earlier use of the name would mean one thing on the first run, and another after.
			a.usage.Stateful = a.usage.Stateful || a.seen[s]
			a.seen[s], a.changed[s] = true, true
			a.uncalled[s] = code.Bodies[in.Arg]
		default:
		}
	}
}

// walkBody is walk for a body, which has its own stack, and whose unknown and variables do not outlast it.
func (a *analyzer) walkBody(body *compile.Code) {
	outerLocals := len(a.bodyLocals)
	outerWholeStack := a.usage.WholeStack
	a.bodyDepth++
	if body.Unknown != compile.NoSlot {
		a.noteAssign(a.names.symbols[body.Unknown])
	}
	a.walk(body)
	a.bodyDepth--
	for _, s := range a.bodyLocals[outerLocals:] {
		delete(a.seen, s)
	}
	a.bodyLocals = a.bodyLocals[:outerLocals]
	a.usage.WholeStack = outerWholeStack
}

// classifyNameOrNumber returns the opcode that an OpNameOrNumber counts as.
// A part code counts as a unit, unless it matches a column or there is a designator with its letter.
func (a *analyzer) classifyNameOrNumber(s *Symbol, partCodeLetter rune) compile.Op {
	switch {
	case partCodeLetter == 0:
		return compile.OpNameOrNumber
	case s.column != noColumn, a.names.findDesignator(partCodeLetter) != "":
		return compile.OpName
	}
	return compile.OpNameOrUnit
}

func (a *analyzer) noteAssign(s *Symbol) {
	if s.isLocal {
		return
	}
	a.changed[s] = true
	if a.branchDepth > 0 && a.bodyDepth == 0 && !slices.Contains(a.usage.Assigns, s.Name) {
		// A run that takes the other branch keeps the value of a column, or that of an earlier run.
		a.usage.Stateful = true
		if s.column != noColumn {
			a.noteRead(s, compile.OpName)
		}
	}
	switch {
	case a.bodyDepth > 0 && !a.seen[s]:
		a.bodyLocals = append(a.bodyLocals, s)
	case a.bodyDepth == 0 && !slices.Contains(a.usage.Assigns, s.Name):
		a.usage.Assigns = append(a.usage.Assigns, s.Name)
	}
	a.seen[s] = true
}

// noteSuffix notes a name that touches a number. That is a read if the name is a factor of an implicit product.
func (a *analyzer) noteSuffix(s *Symbol, ambiguity scan.Ambiguity) {
	switch {
	case !ambiguity.IsAboutSuffix():
	case ambiguity.IsShadowable() && shadowsSuffix(s):
		a.noteRead(s, compile.OpName)
	case !a.seen[s] && !s.isDefined():
		a.unread = append(a.unread, s)
	}
}

// shadowsSuffix reports whether s is a variable, function or column, and so makes a product of a suffix with its name.
// A column in another letter case counts too, but not for the v, w, j and i of 5v, 5w, 4j and 4i.
func shadowsSuffix(s *Symbol) bool {
	if s.isDefined() || s.column == exactColumn {
		return true
	}
	return s.column == columnInOtherCase && !isLowerCaseUnit(s.Name) && s.Name != "j" && s.Name != "i"
}

// noteCall notes a name in an expression. With operands, the name of a word means that word, and reads no column.
// An established word that no column shadows is still listed as a read.
func (a *analyzer) noteCall(s *Symbol, operands int) {
	isFunction := s.Function != nil || a.uncalled[s] != nil
	if operands == 0 || s.Word == nil || isFunction || isEstablished(s.Word) && s.column == noColumn {
		a.noteRead(s, compile.OpCall)
		return
	}
	a.noteWord(s.Word)
	if !a.seen[s] && !s.isDefined() {
		a.unread = append(a.unread, s)
	}
}

// noteRead notes that an instruction with the given opcode reads s. It walks a function at its first call.
func (a *analyzer) noteRead(s *Symbol, op compile.Op) {
	if function := a.uncalled[s]; function != nil {
		delete(a.uncalled, s)
		a.walk(function)
	}
	asUnit := op == compile.OpNameOrUnit
	if i, ok := a.unitIndexes[s]; ok && !asUnit {
		a.usage.Reads[i].Unit = false
	}
	if a.seen[s] {
		return
	}
	a.seen[s] = true
	isOperator := scan.NameEnd([]byte(s.Name), 0) == 0 && s.Name[0] != '@'
	if !isOperator {
		if asUnit {
			a.unitIndexes[s] = len(a.usage.Reads)
		}
		a.usage.Reads = append(a.usage.Reads, Name{
			Text:    s.Name,
			Builtin: isEstablished(s.activeWord),
			// Alone in an expression, a fallback word would lack its operands.
			Fallback: s.activeWord != nil && s.activeWord.Has(Fallback) && op != compile.OpCall && !asUnit,
			Defined:  s.isDefined() || op == compile.OpNameOrNumber,
			Unit:     asUnit,
		})
	}
	if s.Function != nil {
		a.walk(s.Function)
	}
	if s.activeWord != nil {
		a.noteWord(s.activeWord)
	}
}

func (a *analyzer) noteWord(w *Word) {
	a.usesFirstOrder = a.usesFirstOrder || w.Has(FirstOrder)
	if w.Has(Stateful) || w.Setting != nil {
		a.usage.Stateful = true
	}
	if w.Has(SetsMode) {
		// With one such word, the mode is the same on every run after the first. Two may take turns.
		a.usage.Stateful = a.usage.Stateful || a.hasSetMode
		a.hasSetMode = true
	}
	if w.Has(WholeStack) || w.isStatistic() {
		a.usage.WholeStack = true
	}
	if slices.Contains(w.Params, Waveform) {
		a.usage.ReadsAxis = true
	}
	if w.ReadsVariable != "" {
		a.noteRead(a.names.Symbol(w.ReadsVariable), compile.OpName)
	}
}
