package exec

import (
	"errors"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

// An Outcome tells the caller what to do after a line.
type Outcome struct {
	ShowsX bool // x is the line's result
	Quit   bool // no more lines should run
	Empty  bool // a script left no x
}

// lineState is the state of the line, or the run of a script, that is in progress.
type lineState struct {
	text       []byte
	offset     int32   // where the running instruction starts, in the source of its code
	callSites  []int32 // the offset of each running call of a function or a body, in the source of its caller
	callOffset int32   // where text calls the outermost function that is running
	nextCheck  int64   // the step count at which to check the limit, and look for an interrupt

	longestList int // the most elements that a word has worked on; see CountElements

	callDepth         int
	inExpression      bool
	initialLastX      units.Quantity // LastX from before the line, for a rollback
	xBeforeExpression units.Quantity // what lastx means in the running expression

	isInfix    bool     // the text is infix, up to any colon
	isRow      bool     // this is a run of a script
	isObserved bool     // the hooks or the trace see each instruction
	hasRunCode bool     // the line has run more than definitions
	hasPrinted bool     // the line has printed its own output
	warned     []string // the arithmetic's warnings that the line has given
}

// The errors that end a line in any dialect, as [limit.ErrSteps] does.
var (
	ErrQuit        = errors.New("quit")
	ErrInterrupted = errors.New("interrupted")
)

// Eval compiles a line and runs it, a chunk at a time. An error is a [*scan.Error].
func (m *Machine) Eval(text []byte) (Outcome, error) {
	if m.Interactive && !m.history.isRecording {
		return m.evalInteractive(text)
	}
	m.Stack.Commit()
	m.Units.BeginLine()
	m.beginLine(text)
	if m.Hooks != nil {
		m.Hooks.BeginLine(m, text)
	}
	m.compiler.BeginLine(text, m.Infix)
	for more := true; more; more = m.compiler.HasMore() {
		code, compileErr := m.compiler.NextChunk()
		if len(code.Instructions) > 0 {
			firstOp := code.Instructions[0].Op
			m.line.hasRunCode = m.line.hasRunCode || firstOp != compile.OpDefine
			if len(m.Inputs) > 0 {
				m.checkInputs(code)
			}
			err := m.run(code, code.Instructions)
			if err != nil && !m.continuesAfter(firstOp, err) {
				return m.endLine(err)
			}
		}
		if compileErr != nil {
			return m.endLine(m.addSuggestion(compileErr))
		}
	}
	if m.canSkipEndLine() {
		return Outcome{ShowsX: m.line.showsX()}, nil
	}
	return m.endLine(nil)
}

// evalInteractive is Eval for a line at the prompt, which may be undone.
func (m *Machine) evalInteractive(text []byte) (Outcome, error) {
	m.interrupted.Store(false)
	m.history.isRecording = true
	before := m.Stack.Save()
	defer m.history.record(&m.Stack, before)
	return m.Eval(text)
}

// continuesAfter reports whether the line goes on after an error in a chunk that starts with firstOp.
func (m *Machine) continuesAfter(firstOp compile.Op, err error) bool {
	return m.Hooks != nil && firstOp != compile.OpExpression && !m.isFatal(err) && m.Hooks.ContinuesAfter(m, err)
}

// isFatal reports whether nothing more of the line may run after an error.
func (m *Machine) isFatal(err error) bool {
	return errors.Is(err, ErrQuit) || errors.Is(err, ErrInterrupted) || m.Context.Steps >= limit.Steps
}

func (m *Machine) beginLine(text []byte) {
	m.Context.Steps = m.initialSteps
	line := &m.line
	line.text, line.offset = text, 0
	line.nextCheck = stepsPerCheck
	line.isInfix = m.Infix
	line.longestList = 0
	line.initialLastX = m.LastX
	line.isObserved = m.Hooks != nil || m.Tracing
	line.isRow, line.hasRunCode, line.hasPrinted = false, false, false
	line.warned = line.warned[:0]
}

func (line *lineState) showsX() bool { return line.hasRunCode && !line.hasPrinted }

// canSkipEndLine reports whether a line that had no error has left an x, and nothing for endLine to do.
func (m *Machine) canSkipEndLine() bool {
	return m.Hooks == nil && m.Stack.Len() > 0 && m.Context.Warning == ""
}

// endLine finishes a line that stopped with err, which may be nil.
//
//go:noinline
func (m *Machine) endLine(err error) (Outcome, error) {
	if err == nil && m.Stack.Len() == 0 && m.Stack.Depth() > 0 {
		err = m.RequireOperands("x", 1) // the stack limit has dropped x, which would show as 0
	}
	quit := err != nil && errors.Is(err, ErrQuit)
	if err != nil && !quit {
		return m.failLine(err)
	}
	m.flushWarning()
	if m.Hooks != nil {
		return m.Hooks.EndLine(m, quit, false), nil
	}
	return Outcome{ShowsX: m.line.showsX() && !quit, Quit: quit}, nil
}

// failLine rolls back the line if the dialect does that, and gives err the offset of the running instruction.
func (m *Machine) failLine(err error) (Outcome, error) {
	m.Context.Warning = ""
	if m.Dialect.RollsBack {
		m.Stack.Rollback()
		m.LastX = m.line.initialLastX
	}
	var outcome Outcome
	if m.Hooks != nil {
		outcome = m.Hooks.EndLine(m, false, true)
	}
	err = scan.ErrorAt(int(m.line.offset), err)
	if !m.line.isInfix {
		err = m.suggestInfix(m.line.text, err)
	}
	return outcome, err
}
