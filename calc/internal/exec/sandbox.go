package exec

import (
	"errors"

	"ec/internal/limit"
)

const (
	maxSandboxSteps  = 300_000 // about 3 ms
	maxSandboxValues = 4096    // copied from the stack; a word that needs more fails, as it does for a dropped value
)

// A Sandbox is a copy of a machine that is cut off from the host. It previews a line with no side effects.
type Sandbox struct {
	Machine      *Machine
	isUnreliable bool // the line has failed in part, or has asked for a random number
}

// NewSandbox returns a sandbox with the names and modes of m, and the top of its stack.
func (m *Machine) NewSandbox() *Sandbox {
	s := &Sandbox{}
	host := Host{
		Version:      m.Host.Version,
		BitcoinPrice: func() (float64, error) { return 0, errors.New("a preview asks for none") },
		Random: func() float64 {
			s.isUnreliable = true
			return 0
		},
		Report: func(kind MessageKind, _, _ string, _ []byte) {
			s.isUnreliable = s.isUnreliable || kind == Failure
		},
	}
	s.Machine = m.Fork(host, m.Stack.Limit())
	s.Machine.Stack.Restore(m.Stack.SaveTop(maxSandboxValues))
	s.Machine.LastX = m.LastX
	s.Machine.Tracing = false
	s.Machine.initialSteps = limit.Steps - maxSandboxSteps
	return s
}

// Eval runs a line, and reports whether x is then the result that the real machine would show.
func (s *Sandbox) Eval(line []byte) bool {
	outcome, err := s.Machine.Eval(line)
	return err == nil && outcome.ShowsX && !outcome.Quit && !s.isUnreliable
}
