package exec

import (
	"errors"
	"slices"

	"ec/calc/internal/stack"
	"ec/calc/internal/units"
)

// history holds the stacks from before the lines typed at the prompt, for undo.
type history struct {
	stacks []stack.State
	values int

	recording, undone bool // of the line being run
}

// The oldest stacks are forgotten beyond these.
const (
	mostUndoLines  = 10_000
	mostUndoValues = 2_000_000
)

// record keeps the stack from before a line, unless the line left it alone or was itself an undo.
func (h *history) record(now *stack.Stack, before stack.State) {
	h.recording = false
	if h.undone || slices.EqualFunc(before.Values, now.Values(now.Len()), units.Quantity.Identical) {
		h.undone = false
		return
	}
	h.stacks, h.values = append(h.stacks, before), h.values+len(before.Values)
	for len(h.stacks) > mostUndoLines || h.values > mostUndoValues && len(h.stacks) > 1 {
		h.values -= len(h.stacks[0].Values)
		h.stacks = slices.Delete(h.stacks, 0, 1)
	}
}

// Undo brings back the stack from before the last line that changed it.
func (m *Machine) Undo() error {
	h := &m.history
	switch {
	case !m.Interactive:
		return errors.New("undo works only at the prompt")
	case len(h.stacks) == 0:
		return errors.New("there is nothing to undo")
	}
	last := h.stacks[len(h.stacks)-1]
	h.stacks, h.values, h.undone = h.stacks[:len(h.stacks)-1], h.values-len(last.Values), true
	m.Stack.Restore(last)
	return nil
}
