// Package stack is the calculator's stack. It drops its oldest value when it is full, and it can roll back
// a line without copying itself first. Start with [New], [Stack.Push], [Stack.Commit] and [Stack.Rollback].
// It is full at a number of values, or when its large values take too much memory; see memory.go.
package stack

import (
	"math"
	"slices"

	"ec/calc/internal/units"
	"ec/internal/limit"
)

// A Stack has two parts. The values that the current line has touched are uncommitted, and lie on top of those
// that earlier lines committed. Only Commit writes to the committed part, so Rollback has nothing to undo there.
//
// The rare steps are marked noinline, since profile-guided optimization would otherwise pull them into the hot loop.
type Stack struct {
	uncommitted    []units.Quantity
	committed      ring
	limit          int
	current, saved positions // saved is as of the last Commit

	byteLimit int64
	bytes     int64 // at least what the large values take; see memory.go
}

// positions divide up the stack. A position counts up without end, and is masked to index the ring.
type positions struct {
	oldest           int // the oldest value, kept or dropped
	oldestKept       int
	firstUncommitted int
	mark             int // the first value above the mark, or noMark
	memoryCut        int // the limit on memory has dropped the values below this position
}

const noMark = math.MinInt

// New returns an empty stack that keeps at most maxValues values.
func New(maxValues int) Stack {
	s := Stack{
		uncommitted: make([]units.Quantity, 0, 16),
		committed:   newRing(16),
		limit:       maxValues,
		byteLimit:   limit.StackBytes,
	}
	s.Reset(0)
	return s
}

// top returns the position of the next value to be pushed.
func (s *Stack) top() int { return s.current.firstUncommitted + len(s.uncommitted) }

// Len returns the number of values kept.
func (s *Stack) Len() int { return s.top() - s.current.oldestKept }

// Depth returns the number of values, kept or dropped.
func (s *Stack) Depth() int { return s.top() - s.current.oldest }

// Limit returns the number of values that the stack keeps.
func (s *Stack) Limit() int { return s.limit }

// At returns the value i places below the top; i must be less than Len.
func (s *Stack) At(i int) units.Quantity {
	if i < len(s.uncommitted) {
		return s.uncommitted[len(s.uncommitted)-1-i]
	}
	return s.committed.get(s.top() - 1 - i)
}

// UncommittedTop returns the top value if the current line has touched it, and otherwise nil.
func (s *Stack) UncommittedTop() *units.Quantity {
	if len(s.uncommitted) == 0 || s.Len() == 0 {
		return nil
	}
	return &s.uncommitted[len(s.uncommitted)-1]
}

// Top returns the top n values, oldest first, to be changed in place; n must not exceed Len.
func (s *Stack) Top(n int) []units.Quantity {
	if len(s.uncommitted) < n {
		s.uncommit(n - len(s.uncommitted))
	}
	return s.uncommitted[len(s.uncommitted)-n:]
}

// uncommit copies the top n committed values to the bottom of the uncommitted ones.
//
//go:noinline
func (s *Stack) uncommit(n int) {
	count := len(s.uncommitted)
	s.uncommitted = slices.Grow(s.uncommitted, n)[:count+n]
	copy(s.uncommitted[n:], s.uncommitted[:count])
	s.current.firstUncommitted -= n
	for i := range n {
		s.uncommitted[i] = s.committed.get(s.current.firstUncommitted + i)
	}
}

// Push puts q on top, and drops the oldest value if the stack is full.
func (s *Stack) Push(q units.Quantity) {
	if len(s.uncommitted) == cap(s.uncommitted) {
		s.growUncommitted()
	}
	s.uncommitted = append(s.uncommitted, q)
	s.current.oldestKept = max(s.current.oldestKept, s.top()-s.limit)
}

// growUncommitted makes room for another uncommitted value.
// It deletes the dropped values if there are enough of them to be worth the copy, and otherwise allocates.
//
//go:noinline
func (s *Stack) growUncommitted() {
	dropped := s.current.oldestKept - s.current.firstUncommitted
	if dropped > len(s.uncommitted)/8 {
		s.uncommitted = slices.Delete(s.uncommitted, 0, dropped)
		s.current.firstUncommitted = s.current.oldestKept
		return
	}
	// The slice grows by a large factor, as the ring does, up to a little past the limit.
	size := max(min(16*len(s.uncommitted), s.limit), len(s.uncommitted))
	s.uncommitted = slices.Grow(s.uncommitted, size+size/4+1-len(s.uncommitted))
}

// Drop removes the top n values; n must not exceed Depth. It clears the mark if it removes a value under it.
func (s *Stack) Drop(n int) {
	top := s.top() - n
	s.current.firstUncommitted = min(s.current.firstUncommitted, top)
	s.current.oldestKept = min(s.current.oldestKept, top)
	s.current.memoryCut = min(s.current.memoryCut, top)
	s.uncommitted = s.uncommitted[:top-s.current.firstUncommitted]
	if top < s.current.mark {
		s.current.mark = noMark
	}
}

// Merge drops the top value, after the caller has stored the result of the top two in the one below.
// It must follow Top(2).
func (s *Stack) Merge() {
	s.uncommitted = s.uncommitted[:len(s.uncommitted)-1]
	if s.top() <= s.current.mark {
		s.current.mark = noMark
	}
}

// Borrow returns a buffer in which the caller may push and merge values with no checks. Its first count elements
// are the uncommitted values. The buffer is nil if one of those is dropped or under the mark. Release must follow.
func (s *Stack) Borrow() (buffer []units.Quantity, count int) {
	if max(s.current.oldestKept, s.current.mark) > s.current.firstUncommitted {
		return nil, len(s.uncommitted)
	}
	return s.uncommitted[:min(cap(s.uncommitted), s.limit)], len(s.uncommitted)
}

// Release takes back the buffer of Borrow. It holds count values, and held maxCount at its fullest.
func (s *Stack) Release(count, maxCount int) {
	s.uncommitted = s.uncommitted[:count]
	s.current.oldestKept = max(s.current.oldestKept, s.current.firstUncommitted+maxCount-s.limit)
}

// Clear empties the stack, and forgets the mark and the values it dropped.
func (s *Stack) Clear() {
	top := s.top()
	s.current.oldest, s.current.oldestKept, s.current.mark = top, top, noMark
}

// Reset empties the stack in a way that Rollback cannot undo.
// It then pushes n values, and returns them for the caller to fill in.
func (s *Stack) Reset(n int) []units.Quantity {
	s.saved = positions{mark: noMark}
	s.current = positions{oldestKept: max(n-s.limit, 0), mark: noMark}
	s.uncommitted = slices.Grow(s.uncommitted[:0], n)[:n]
	return s.uncommitted
}

// Commit makes the current state the one that Rollback returns to.
//
//go:noinline
func (s *Stack) Commit() {
	// Most lines leave one value, with the same unit and kind of number as the line before.
	position := s.current.firstUncommitted
	hasRoom := uint(position-s.current.oldestKept) < uint(s.committed.size())
	if len(s.uncommitted) != 1 || !hasRoom || !s.committed.putFast(position, &s.uncommitted[0]) {
		s.copyToRing()
	}
	s.current.firstUncommitted += len(s.uncommitted)
	s.uncommitted = s.uncommitted[:0]
	s.saved = s.current
}

// copyToRing copies the uncommitted values to the ring.
//
//go:noinline
func (s *Stack) copyToRing() {
	if s.Len() > s.committed.size() {
		s.growRing()
	}
	for i := max(s.current.oldestKept-s.current.firstUncommitted, 0); i < len(s.uncommitted); i++ {
		position, q := s.current.firstUncommitted+i, &s.uncommitted[i]
		if q.Number.IsLarge() && q.Number != s.committed.get(position).Number {
			s.bytes += q.ExtraBytes()
		}
		s.committed.put(position, q)
	}
	if s.bytes > s.byteLimit {
		s.saved = s.current // the ring holds this line's values too, and they must not be freed
		s.saved.firstUncommitted = s.top()
		s.limitMemory()
	}
}

// growRing enlarges the ring by a large factor. Each old ring becomes garbage, while the untouched part
// of a new one costs no memory.
//
//go:noinline
func (s *Stack) growRing() {
	old := s.committed
	size := old.size()
	for size < s.Len() || size < min(16*old.size(), s.limit, 1<<20) {
		size *= 2
	}
	s.committed = newRing(size)
	for position := s.current.oldestKept; position < s.current.firstUncommitted; position++ {
		q := old.get(position)
		s.committed.put(position, &q)
	}
}

// Rollback returns to the state of the last Commit.
func (s *Stack) Rollback() {
	s.current = s.saved
	s.uncommitted = s.uncommitted[:0]
}

// SetMark puts the mark under the top n values; n must not exceed Depth.
func (s *Stack) SetMark(n int) { s.current.mark = s.top() - n }

// ClearMark removes the mark.
func (s *Stack) ClearMark() { s.current.mark = noMark }

// AboveMark returns the number of values above the mark, which is Depth if there is none.
func (s *Stack) AboveMark() int { return s.top() - max(s.current.mark, s.current.oldest) }

// Values returns a copy of the top n values, oldest first; n must not exceed Len.
func (s *Stack) Values(n int) []units.Quantity {
	values := make([]units.Quantity, n)
	for i := range values {
		values[i] = s.At(n - 1 - i)
	}
	return values
}

// A State is a copy of a stack's contents.
type State struct {
	Values    []units.Quantity // oldest first
	Dropped   int              // how many older values were dropped
	AboveMark int              // the result of Stack.AboveMark

	droppedForMemory bool
}

// Save returns the stack's state.
func (s *Stack) Save() State { return s.SaveTop(s.Len()) }

// SaveTop is like Save, but keeps at most maxCount values and counts the others as dropped.
func (s *Stack) SaveTop(maxCount int) State {
	kept := min(s.Len(), maxCount)
	return State{s.Values(kept), s.Depth() - kept, s.AboveMark(), kept == s.Len() && s.DroppedForMemory()}
}

// Restore replaces the stack's state.
func (s *Stack) Restore(state State) {
	s.Clear()
	s.current.oldest -= state.Dropped
	s.current.memoryCut = s.current.oldest
	if state.droppedForMemory {
		s.current.memoryCut = s.current.oldestKept
	}
	for _, q := range state.Values {
		s.Push(q)
	}
	if state.AboveMark < s.Depth() {
		s.SetMark(state.AboveMark)
	}
}
