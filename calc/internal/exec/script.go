package exec

import (
	"slices"

	"ec/calc/internal/compile"
)

// A Script is code that runs on many rows. It does not change, so the machine
// that compiled it can share it with any later fork.
type Script struct {
	code    *compile.Code
	isInfix bool
	isDraft bool
	// resetSlots are the names that the script uses as a word or a unit and then assigns, as in db =db.
	// They are undefined before each run, so that every row reads them as the first did.
	resetSlots []compile.Slot
}

// CompileDraft compiles a script before its columns are known. The draft can be run, or asked for its Usage.
// An error is a [*scan.Error].
func (m *Machine) CompileDraft(source []byte) (*Script, error) {
	return m.compileScript(source, m.Infix, true)
}

// CompileDraftInEither is CompileDraft for a script that may be infix or RPN, whatever the machine's mode.
func (m *Machine) CompileDraftInEither(source []byte) (*Script, error) {
	m.beginLine(source)
	return m.compileScript(source, m.Infix || m.compiler.ChooseInfix(source), true)
}

func (m *Machine) compileScript(source []byte, infix, draft bool) (*Script, error) {
	m.beginLine(source)
	code, err := m.compiler.CompileScript(source, infix, draft)
	if err != nil && !infix {
		err = m.suggestInfix(source, err)
	}
	if err != nil {
		return nil, err
	}
	return &Script{code: code, isInfix: infix, isDraft: draft}, nil
}

// currentCode returns the code of a script. A draft is compiled again if a column may have changed its notation.
func (m *Machine) currentCode(s *Script) *compile.Code {
	if s.isDraft && s.code.HasStoreLine {
		if code, err := m.compiler.CompileQuietly(s.code.Source, s.isInfix); err == nil {
			return code
		}
	}
	return s.code
}

// Finalize compiles a draft again, once its columns are variables.
func (m *Machine) Finalize(draft *Script) (*Script, error) {
	script, err := m.compileScript(draft.code.Source, draft.isInfix, false)
	if err != nil {
		return nil, err
	}
	script.resetSlots = m.slotsToReset(m.analyze(script))
	return script, nil
}

// slotsToReset returns the resetSlots of a script, from its analysis.
func (m *Machine) slotsToReset(a *analyzer) (slots []compile.Slot) {
	addIfAssigned := func(name string) {
		if slices.Contains(a.usage.Assigns, name) && !slices.Contains(a.defaults, name) {
			slots = append(slots, m.Names.Find([]byte(name)))
		}
	}
	for _, s := range a.unread { // on every row, the x of 3x =x is a label, and mean = mean(a, b) calls the word
		isRead := slices.ContainsFunc(a.usage.Reads, func(name Name) bool { return name.Text == s.Name })
		if !isRead {
			addIfAssigned(s.Name)
		}
	}
	for _, name := range a.usage.Reads {
		w := m.Names.Word(name.Text)
		isAppliedWord := name.Builtin && (w.Arity() > 0 || w.Statistic != nil) || name.Fallback
		isUnit := name.Unit && !name.Defined
		if isAppliedWord || isUnit {
			addIfAssigned(name.Text)
		}
	}
	return slots
}

// IsInfix reports whether the script was compiled in infix mode.
func (s *Script) IsInfix() bool { return s.isInfix }

// Source returns the script's text.
func (s *Script) Source() []byte { return s.code.Source }

// Run runs a script on the current stack. It stops at the first error, in any dialect.
func (m *Machine) Run(s *Script) (Outcome, error) {
	for _, slot := range s.resetSlots {
		m.Names.symbols[slot].Undefine()
	}
	m.Units.BeginRow()
	m.beginLine(s.code.Source)
	m.line.isRow, m.line.isInfix = true, s.isInfix
	err := m.run(s.code, s.code.Instructions)
	if err == nil && m.canSkipEndLine() {
		return Outcome{ShowsX: !m.line.hasPrinted}, nil
	}
	outcome, err := m.endLine(err)
	outcome.ShowsX = err == nil && !outcome.Quit && !m.line.hasPrinted
	outcome.Empty = m.Stack.Len() == 0
	return outcome, err
}
