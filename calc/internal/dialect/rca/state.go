package rca

import (
	"cmp"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
)

// The traits that only rca's words have. They decide whether x is printed at the end of a line, or by quit.
const (
	// noAutoprint marks a word after which the line does not print x.
	noAutoprint = exec.FirstDialectTrait << iota
	// countsAsShown marks a word after which even quit does not print x. The word has printed x itself, or is nop.
	countsAsShown
	// ignoredByQuit marks the colon, which does not change whether quit prints x.
	ignoredByQuit
)

// state is what the dialect keeps besides the machine's own state. It implements [exec.Hooks].
type state struct {
	layout                            layout
	autoprint, echo, errorExit, debug bool
	isXShown                          bool // x has been printed, and nothing has run since

	// These describe the line that is running.
	shouldShowX       bool
	current, previous deferredOutput // of the running instruction, and of the one before it
	literal           number.Number  // the number that the last instruction pushed, before it was masked
	hasLiteral        bool
}

// deferredOutput is what a word prints once it is known whether the word is the last of its line.
type deferredOutput struct {
	confirmation []string // printed only if the word is the last
	warnings     []string // about lost accuracy; always reported, after any confirmation
	showsStack   bool     // the confirmation lists the stack
}

func (d *deferredOutput) isEmpty() bool {
	return d.confirmation == nil && d.warnings == nil && !d.showsStack
}

func stateOf(m *exec.Machine) *state { return m.Hooks.(*state) }

// Clone copies the settings for a fork.
func (s *state) Clone() exec.Hooks {
	clone := *s
	clone.current, clone.previous = deferredOutput{}, deferredOutput{}
	return &clone
}

// BeginLine echoes the line if echo is on.
func (s *state) BeginLine(m *exec.Machine, line []byte) {
	s.shouldShowX = false
	if s.echo {
		m.Host.Report(exec.Echo, "", string(line), nil)
	}
}

// AfterInstruction masks the result to the width. It also notes whether x should be printed if the line ends here.
func (s *state) AfterInstruction(m *exec.Machine, in *compile.Instruction, w *exec.Word) {
	if in.Op != compile.OpExpression {
		s.advance(m)
		s.shouldShowX = w == nil || !w.Has(noAutoprint)
		s.isXShown = w != nil && (w.Has(countsAsShown) || w.Has(ignoredByQuit) && s.isXShown)
	}
	switch {
	case in.Op == compile.OpPush:
		// A number is worth showing only in a base other than the one it was typed in.
		s.shouldShowX = int(in.Arg) != cmp.Or(s.layout.base, 10)
		s.literal, s.hasLiteral = in.Value.Number, true
	case w != nil && w.Has(exec.WholeStack):
		s.maskTop(m, m.Stack.Len())
	}
	s.maskTop(m, min(m.Stack.Len(), 1))
}

// advance moves on by one instruction. It reports the previous instruction's warnings and drops its confirmation.
func (s *state) advance(m *exec.Machine) {
	for _, warning := range s.previous.warnings {
		m.Report(exec.Warning, warning)
	}
	s.hasLiteral = false
	if !s.previous.isEmpty() || !s.current.isEmpty() {
		s.previous = s.current
		s.current = deferredOutput{}
	}
}

// ContinuesAfter reports the error and lets the line continue, unless errorexit is on.
func (s *state) ContinuesAfter(m *exec.Machine, err error) bool {
	if s.errorExit {
		return false
	}
	s.advance(m)
	m.Report(exec.Failure, err.Error())
	s.shouldShowX = false
	return true
}

// EndLine prints the last word's confirmation, and decides whether the caller should print x.
func (s *state) EndLine(m *exec.Machine, quit, failed bool) exec.Outcome {
	if failed {
		s.current = deferredOutput{}
		s.advance(m)
		return exec.Outcome{Quit: s.errorExit}
	}
	if !quit && s.previous.confirmation != nil {
		m.Print(exec.Printed, strings.Join(s.previous.confirmation, "\n"))
		s.isXShown = s.previous.showsStack
	}
	s.advance(m)
	isDue := s.shouldShowX || quit && !s.isXShown
	showsX := isDue && s.autoprint && m.Stack.Len() > 0
	s.isXShown = s.isXShown || showsX
	return exec.Outcome{ShowsX: showsX, Quit: quit}
}

// Confirm adds a line to the running word's confirmation.
func (s *state) Confirm(text string) { s.current.confirmation = append(s.current.confirmation, text) }

// AsTyped undoes the masking of a number that was just typed, so that "64 width" works when the width is 4 bits.
func (s *state) AsTyped(x number.Number) number.Number {
	if s.hasLiteral {
		return s.literal
	}
	return x
}
