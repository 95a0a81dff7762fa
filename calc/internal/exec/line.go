package exec

import (
	"errors"
	"slices"

	"ec/calc/internal/compile"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

// An Outcome says what is due after a line.
type Outcome struct {
	ShowsX bool // x is the line's result
	Quit   bool // no more lines should run
	Empty  bool // a script left no x
}

// line is the state of the line being run.
type line struct {
	text       []byte
	offset     int32 // of the instruction being run, in the source of its code
	callOffset int32 // in text, of the call of the outermost function that is running
	checkpoint int64 // the step count at which to look at the limit and for an interrupt

	calls        int
	inExpression bool
	lastX        units.Quantity // for a rollback
	before       units.Quantity // x before the expression being run

	isRow          bool // it is a run of a script
	watched        bool // each instruction is observed
	acted, printed bool
	notices        []string // that have been given
}

const stepsPerCheck = 1 << 16

// The errors that end a line in any dialect, with [limit.ErrSteps].
var (
	ErrQuit        = errors.New("quit")
	ErrInterrupted = errors.New("interrupted")
)

// Eval compiles a line and runs it, a piece at a time. An error is a [*scan.Error].
func (m *Machine) Eval(text []byte) (Outcome, error) {
	if m.Interactive && !m.history.recording {
		return m.evalTyped(text)
	}
	m.Stack.Commit()
	m.Units.BeginLine()
	m.begin(text)
	if m.Hooks != nil {
		m.Hooks.BeginLine(m, text)
	}
	m.compiler.BeginLine(text, m.Infix)
	for more := true; more; more = m.compiler.More() {
		code, unread := m.compiler.NextChunk()
		if len(code.Instructions) > 0 {
			first := code.Instructions[0].Op
			m.line.acted = m.line.acted || first != compile.OpDefine
			if err := m.run(code, code.Instructions); err != nil && !m.skips(first, err) {
				return m.end(err)
			}
		}
		if unread != nil {
			return m.end(m.explain(unread))
		}
	}
	if m.endsPlainly() {
		return Outcome{ShowsX: m.line.acted && !m.line.printed}, nil
	}
	return m.end(nil)
}

// endsPlainly reports whether a line that has run well leaves an x, and nothing for end to do.
func (m *Machine) endsPlainly() bool {
	return m.Hooks == nil && m.Stack.Len() > 0 && m.Context.Warning == ""
}

// evalTyped is Eval for a line that may be undone.
func (m *Machine) evalTyped(text []byte) (Outcome, error) {
	m.interrupted.Store(false)
	m.history.recording = true
	defer m.history.record(&m.Stack, m.Stack.Save())
	return m.Eval(text)
}

// skips reports whether the line goes on after a piece failed.
func (m *Machine) skips(op compile.Op, err error) bool {
	return m.Hooks != nil && op != compile.OpExpression && !m.isFatal(err) && m.Hooks.ContinuesAfter(m, err)
}

// isFatal reports whether nothing more of the line may run after an error.
func (m *Machine) isFatal(err error) bool {
	return errors.Is(err, ErrQuit) || errors.Is(err, ErrInterrupted) || m.Context.Steps >= limit.Steps
}

// explain adds to the compiler's error for an unknown name what the line has defined by then.
func (m *Machine) explain(err error) error {
	placed, _ := errors.AsType[*scan.Error](err)
	if name, unknown := errors.AsType[compile.UnknownNameError](err); unknown {
		placed.Cause = m.unknown(string(name))
	}
	return err
}

func (m *Machine) begin(text []byte) {
	m.Context.Steps = m.spent
	l := &m.line
	l.text, l.offset, l.checkpoint, l.lastX = text, 0, stepsPerCheck, m.LastX
	l.watched, l.acted, l.printed, l.isRow = m.Hooks != nil || m.Tracing, false, false, false
	l.notices = l.notices[:0]
}

//go:noinline
func (m *Machine) end(err error) (Outcome, error) {
	if err == nil && m.Stack.Len() == 0 && m.Stack.Depth() > 0 {
		err = m.RequireOperands("x", 1) // it would show as 0
	}
	if err != nil && !errors.Is(err, ErrQuit) {
		return m.fail(err)
	}
	m.reportAnyNotice()
	quit := err != nil
	if m.Hooks != nil {
		return m.Hooks.EndLine(m, quit, false), nil
	}
	return Outcome{ShowsX: m.line.acted && !m.line.printed && !quit, Quit: quit}, nil
}

func (m *Machine) reportAnyNotice() {
	if m.Context.Warning != "" {
		m.reportNotice()
	}
}

// reportNotice warns of what the arithmetic has noticed, once a line.
//
//go:noinline
func (m *Machine) reportNotice() {
	notice := m.Context.Warning
	m.Context.Warning = ""
	switch {
	case slices.Contains(m.line.notices, notice):
		return
	case notice == number.NonlinearWarning && m.line.isRow: // or a sweep would bury its plot under them
		m.Units.WarnOnce(notice, func() string { return notice + "; this is said only of the first such row" })
	default:
		m.Report(Warning, notice)
	}
	m.line.notices = append(m.line.notices, notice)
}

func (m *Machine) fail(err error) (outcome Outcome, _ error) {
	m.Context.Warning = ""
	if m.Dialect.RollsBack {
		m.Stack.Rollback()
		m.LastX = m.line.lastX
	}
	if m.Hooks != nil {
		outcome = m.Hooks.EndLine(m, false, true)
	}
	return outcome, scan.ErrorAt(int(m.line.offset), err)
}

// Interrupt makes the line that is running fail soon. It may be called from any goroutine.
func (m *Machine) Interrupt() { m.interrupted.Store(true) }

// CountSteps counts steps, and stops a line that has run too long or been interrupted. A long word calls it as it goes.
func (m *Machine) CountSteps(steps int64) error {
	m.Context.Steps += steps
	if m.Context.Steps > m.line.checkpoint {
		return m.check()
	}
	return nil
}

// check is rare, and is kept out of the loop.
//
//go:noinline
func (m *Machine) check() error {
	m.line.checkpoint = min(m.Context.Steps+stepsPerCheck, limit.Steps)
	if m.Context.Steps > limit.Steps {
		return limit.ErrSteps
	}
	if pending := m.interrupted.Swap(false); pending {
		return ErrInterrupted
	}
	return nil
}
