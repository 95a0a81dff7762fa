package exec

import (
	"errors"

	"ec/internal/limit"
)

const (
	trialSteps  = 300_000 // about 3 ms
	trialValues = 4096    // of the stack; a word that needs more fails, as for a dropped value
)

// A Sandbox is a copy of a machine that is cut off from the world.
type Sandbox struct {
	Machine *Machine
	spoilt  bool // the line has failed in part, or used what it cannot have
}

// NewSandbox returns one with the top of m's stack.
func (m *Machine) NewSandbox() *Sandbox {
	t := &Sandbox{}
	t.Machine = m.Fork(Host{
		Version:      m.Host.Version,
		BitcoinPrice: func() (float64, error) { return 0, errors.New("a preview asks for none") },
		Random: func() float64 {
			t.spoilt = true
			return 0
		},
		Report: func(kind MessageKind, _, _ string, _ []byte) { t.spoilt = t.spoilt || kind == Failure },
	}, m.Stack.Limit())
	t.Machine.Stack.Restore(m.Stack.SaveTop(trialValues))
	t.Machine.LastX, t.Machine.Tracing, t.Machine.spent = m.LastX, false, limit.Steps-trialSteps
	return t
}

// Eval runs a line, and reports whether x is then its result.
func (t *Sandbox) Eval(line []byte) bool {
	outcome, err := t.Machine.Eval(line)
	return err == nil && outcome.ShowsX && !outcome.Quit && !t.spoilt
}
