package exec

import "ec/internal/limit"

// Steps bound the time that a line takes. An instruction counts as one step, and a costly
// operation adds an estimate of its own to Context.Steps.

// stepsPerCheck is how many steps may pass before the machine looks for an interrupt.
const stepsPerCheck = 1 << 16

// Interrupt makes the running line fail soon. It may be called from any goroutine.
func (m *Machine) Interrupt() { m.interrupted.Store(true) }

// CountSteps adds to the line's steps, and returns an error if the line has run too long or been interrupted.
// A slow word calls it as it goes.
func (m *Machine) CountSteps(steps int64) error {
	m.Context.Steps += steps
	if m.Context.Steps > m.line.nextCheck {
		return m.checkSteps()
	}
	return nil
}

// stepsPerElement is what each element of a line's longest list adds to its limit: some hundreds of operations.
const stepsPerElement = 1000

// CountElements counts the steps of work on a list of the given length, before that work is done.
// The limit on steps grows with the longest list, except in a sandbox.
func (m *Machine) CountElements(length int, stepsEach int64) error {
	if longer := length - m.line.longestList; longer > 0 && m.initialSteps == 0 {
		m.line.longestList = length
		allowance := stepsPerElement * int64(longer)
		m.Context.Steps -= allowance
		m.line.nextCheck -= allowance
	}
	return m.CountSteps(stepsEach * int64(length))
}

// checkSteps is the rare branch of CountSteps.
//
//go:noinline
func (m *Machine) checkSteps() error {
	m.line.nextCheck = min(m.Context.Steps+stepsPerCheck, limit.Steps)
	if m.Context.Steps > limit.Steps {
		return limit.ErrSteps
	}
	if pending := m.interrupted.Swap(false); pending {
		return ErrInterrupted
	}
	return nil
}
