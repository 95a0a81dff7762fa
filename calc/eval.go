package calc

import (
	"errors"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// An Outcome says what is due after a line.
type Outcome struct {
	ShowsX bool // x is the line's result: it was not blank, a definition or a print
	Quit   bool // no more lines should run; with an error, rca's errorexit is the reason
	Empty  bool // a Script left no x
}

// line is the state of the line being run.
type line struct {
	text   []byte
	offset int // of the instruction being run, outside any function

	scanner     scanner
	instruction instruction
	checkpoint  int64 // the step count at which to look at the limit and for an interrupt
	calls       int
	expressions int
	lastX       units.Quantity // for a rollback
	before      units.Quantity // x before the expression being run

	acted, printed, quit bool

	// For the rca dialect.
	autoprint    bool
	saying, said remarks        // by the running instruction, and by the one before
	typed        *number.Number // the last instruction's number, before it was masked
}

const (
	maxSteps      = 100_000_000
	stepsPerCheck = 1 << 16
)

var (
	errQuit        = errors.New("quit")
	errStepLimit   = errors.New("the line takes more than the limit of 100 million steps")
	errInterrupted = errors.New("interrupted")
)

// Eval runs one line, which may hold newlines inside a function definition.
// An error is an [*Error]. In the ec dialect it leaves the stack as it was,
// while variables and modes keep what the line set before it.
func (m *Machine) Eval(line string) (Outcome, error) { return m.EvalBytes([]byte(line)) }

// EvalBytes is Eval without the copy. It keeps no reference to line.
func (m *Machine) EvalBytes(line []byte) (Outcome, error) {
	lastX, depth, at := m.lastX, 0, 0
	if m.quickSuits() && !m.infix && len(line) <= quickLength {
		if depth, at = m.quickLine(line); at == len(line) && depth > 0 {
			m.stack.Begin()
			m.handOver(depth)
			return Outcome{ShowsX: true}, nil
		}
	}
	if m.echo {
		m.options.Report(Message{Kind: Echo, Text: string(line)})
	}
	m.begin()
	m.handOver(depth)
	m.line.lastX, m.line.acted = lastX, at > 0
	return m.evalFrom(line, at)
}

// evalFrom is the plain path.
func (m *Machine) evalFrom(line []byte, at int) (Outcome, error) {
	if m.interactive {
		m.interrupted.Store(false)
		defer m.history.record(m, m.stack.Copy())
	}
	l, scan := &m.line, m.lineScan()
	l.text, l.scanner = line, m.scanner(line, false)
	l.scanner.at = at
	for in := &l.instruction; ; {
		if more, err := scan(&l.scanner, in); !more || err != nil {
			return m.end(err)
		}
		l.offset = int(in.start)
		if err := m.execute(line, in); err != nil {
			if !m.skips(in, err) {
				return m.end(err)
			}
			m.supersede()
			m.report(Failure, err.Error())
			l.autoprint = false
		}
	}
}

func (m *Machine) lineScan() scanFunc {
	if m.infix {
		return (*scanner).infixLine
	}
	return m.dialect.scan
}

// skips reports whether the line goes on after a word failed.
func (m *Machine) skips(in *instruction, err error) bool {
	fatal := errors.Is(err, errQuit) || errors.Is(err, errStepLimit) || errors.Is(err, errInterrupted)
	return !m.dialect.rollsBack && !m.errorExit && in.op != opExpression && !fatal && m.context.Steps < maxSteps
}

func (m *Machine) begin() {
	m.stack.Begin()
	m.context.Steps = 0
	l := &m.line
	l.offset, l.checkpoint, l.lastX = 0, stepsPerCheck, m.lastX
	l.acted, l.printed, l.quit, l.autoprint = false, false, false, false
}

func (m *Machine) end(err error) (Outcome, error) {
	l := &m.line
	if err == nil && m.stack.Len() == 0 && m.stack.Depth() > 0 {
		err = m.tooFew("x", 1) // it would show as 0
	}
	if err != nil && !errors.Is(err, errQuit) {
		l.saying = remarks{}
		m.supersede()
		if m.context.Notice = ""; m.dialect.rollsBack {
			m.stack.Rollback()
			m.lastX = l.lastX
		}
		return Outcome{Quit: m.errorExit}, located(l.text, l.offset, err)
	}
	if m.context.Notice != "" {
		m.report(Warning, m.context.Notice)
		m.context.Notice = ""
	}
	l.quit = err != nil
	return Outcome{ShowsX: m.dialect.finish(m), Quit: l.quit}, nil
}

// check stops a line that has run too long or been interrupted.
func (m *Machine) check() error {
	m.line.checkpoint = min(m.context.Steps+stepsPerCheck, maxSteps)
	switch {
	case m.context.Steps > maxSteps:
		return errStepLimit
	case m.interrupted.Swap(false):
		return errInterrupted
	}
	return nil
}

// spend counts the steps of a long word as it goes, so that it can be stopped.
func (m *Machine) spend(steps int64) error {
	if m.context.Steps += steps; m.context.Steps > m.line.checkpoint {
		return m.check()
	}
	return nil
}
