package exec

import (
	"errors"
	"slices"

	"ec/calc/internal/stack"
	"ec/calc/internal/units"
)

// history holds, for undo, the stack from before each line that was typed at the prompt.
type history struct {
	stacks     []stack.State // the oldest first
	valueCount int           // in all of them

	isRecording bool // the running line will be recorded
	hasUndone   bool // the running line has used undo
}

// Beyond these limits the oldest stacks are forgotten.
const (
	maxUndoLines  = 10_000
	maxUndoValues = 2_000_000
)

// record saves the stack from before a line, unless the line left it unchanged or used undo.
func (h *history) record(after *stack.Stack, before stack.State) {
	h.isRecording = false
	if h.hasUndone {
		h.hasUndone = false
		return
	}
	if slices.EqualFunc(before.Values, after.Values(after.Len()), units.Quantity.Identical) {
		return
	}
	h.stacks = append(h.stacks, before)
	h.valueCount += len(before.Values)
	for len(h.stacks) > maxUndoLines || h.valueCount > maxUndoValues && len(h.stacks) > 1 {
		h.valueCount -= len(h.stacks[0].Values)
		h.stacks = slices.Delete(h.stacks, 0, 1)
	}
}

// Undo restores the stack from before the last line that changed it.
func (m *Machine) Undo() error {
	h := &m.history
	switch {
	case !m.Interactive:
		return errors.New("undo works only at the prompt")
	case len(h.stacks) == 0:
		return errors.New("there is nothing to undo")
	}
	last := h.stacks[len(h.stacks)-1]
	h.stacks = h.stacks[:len(h.stacks)-1]
	h.valueCount -= len(last.Values)
	h.hasUndone = true
	m.Stack.Restore(last)
	return nil
}
