// Package stack is the calculator's stack: bounded, and able to roll back a
// line without having been copied.
package stack

import (
	"math"
	"slices"

	"ec/calc/internal/units"
)

// A Stack keeps what earlier lines left in a ring, and what the present line
// has touched in its hand. Only Begin writes to the ring, so a line is rolled
// back by emptying the hand. The rare steps are marked noinline, since the
// compiler's profile would otherwise pull them into the loop.
type Stack struct {
	hand       []units.Quantity
	ring       ring
	limit      int
	now, saved bounds
}

// bounds are positions, which count up without end and are masked to index the ring.
type bounds struct {
	origin int // of the oldest value, kept or dropped
	base   int // of the oldest value that is kept
	floor  int // of the first value in the hand
	mark   int // of the first value above the mark, or noMark
}

const noMark = math.MinInt

// New returns an empty stack that keeps at most limit values.
func New(limit int) Stack {
	s := Stack{hand: make([]units.Quantity, 0, 16), ring: newRing(16), limit: limit}
	s.Reset(0)
	return s
}

func (s *Stack) top() int { return s.now.floor + len(s.hand) }

// Len returns the number of values kept.
func (s *Stack) Len() int { return s.top() - s.now.base }

// Depth returns the number of values, kept or dropped.
func (s *Stack) Depth() int { return s.top() - s.now.origin }

// Limit returns the number of values that the stack keeps.
func (s *Stack) Limit() int { return s.limit }

// At returns the value i places below the top; i must be less than Len.
func (s *Stack) At(i int) units.Quantity {
	if i < len(s.hand) {
		return s.hand[len(s.hand)-1-i]
	}
	return s.ring.get(s.top() - 1 - i)
}

// UncommittedTop returns the top value if the present line has touched it, and else nil.
func (s *Stack) UncommittedTop() *units.Quantity {
	if len(s.hand) == 0 || s.Len() == 0 {
		return nil
	}
	return &s.hand[len(s.hand)-1]
}

// Top returns the top n values, oldest first, to be changed in place; n must not exceed Len.
func (s *Stack) Top(n int) []units.Quantity {
	if len(s.hand) < n {
		s.take(n - len(s.hand))
	}
	return s.hand[len(s.hand)-n:]
}

// take moves n values from the ring into the hand.
//
//go:noinline
func (s *Stack) take(n int) {
	held := len(s.hand)
	s.hand = slices.Grow(s.hand, n)[:held+n]
	copy(s.hand[n:], s.hand[:held])
	s.now.floor -= n
	for i := range n {
		s.hand[i] = s.ring.get(s.now.floor + i)
	}
}

// Push puts q on top, and drops the oldest value if the stack is full.
func (s *Stack) Push(q units.Quantity) {
	if len(s.hand) == cap(s.hand) {
		s.widen()
	}
	s.hand = append(s.hand, q)
	s.now.base = max(s.now.base, s.top()-s.limit)
}

// widen makes room in the hand, first by shedding dropped values if they are enough to be worth the copy.
//
//go:noinline
func (s *Stack) widen() {
	if dropped := s.now.base - s.now.floor; dropped > len(s.hand)/8 {
		s.hand = slices.Delete(s.hand, 0, dropped)
		s.now.floor = s.now.base
		return
	}
	// It takes long strides as the ring does, to a little past the limit.
	size := max(min(16*len(s.hand), s.limit), len(s.hand))
	s.hand = slices.Grow(s.hand, size+size/4+1-len(s.hand))
}

// Drop takes off n values; n must not exceed Depth. A mark above them goes too.
func (s *Stack) Drop(n int) {
	top := s.top() - n
	s.now.floor = min(s.now.floor, top)
	s.now.base = min(s.now.base, top)
	s.hand = s.hand[:top-s.now.floor]
	if top < s.now.mark {
		s.now.mark = noMark
	}
}

// Merge drops x, after y has been changed in place into the result of both. It follows Top(2).
func (s *Stack) Merge() {
	s.hand = s.hand[:len(s.hand)-1]
	if s.top() <= s.now.mark {
		s.now.mark = noMark
	}
}

// Borrow returns room in which the caller may push and merge without a check, and how many values it starts with: those that
// the line has touched. The room is empty if one of them is dropped or under the mark. Return must follow.
func (s *Stack) Borrow() (room []units.Quantity, held int) {
	if max(s.now.base, s.now.mark) > s.now.floor {
		return nil, len(s.hand)
	}
	return s.hand[:min(cap(s.hand), s.limit)], len(s.hand)
}

// Release takes back the room, which holds so many values now, and held most at its fullest.
func (s *Stack) Release(held, most int) {
	s.hand = s.hand[:held]
	s.now.base = max(s.now.base, s.now.floor+most-s.limit)
}

// Clear empties the stack, and forgets the mark and the values it dropped.
func (s *Stack) Clear() {
	top := s.top()
	s.now.origin, s.now.base, s.now.mark = top, top, noMark
}

// Reset empties the stack for good, and begins a line with n values, which it returns to be written.
func (s *Stack) Reset(n int) []units.Quantity {
	s.saved = bounds{mark: noMark}
	s.now = bounds{base: max(n-s.limit, 0), mark: noMark}
	s.hand = slices.Grow(s.hand[:0], n)[:n]
	return s.hand
}

// Commit makes the present state the one that Rollback returns to.
//
//go:noinline
func (s *Stack) Commit() {
	// Most lines leave one value, of the same shape as the line before did.
	if len(s.hand) != 1 || uint(s.now.floor-s.now.base) >= uint(s.ring.size()) || !s.ring.putAlike(s.now.floor, &s.hand[0]) {
		s.pack()
	}
	s.now.floor += len(s.hand)
	s.hand = s.hand[:0]
	s.saved = s.now
}

// pack copies the hand to the ring.
//
//go:noinline
func (s *Stack) pack() {
	if s.Len() > s.ring.size() {
		s.grow()
	}
	for i := max(s.now.base-s.now.floor, 0); i < len(s.hand); i++ {
		s.ring.put(s.now.floor+i, &s.hand[i])
	}
}

// grow takes long strides, because the old ring is garbage and an untouched new one costs no memory.
//
//go:noinline
func (s *Stack) grow() {
	old, size := s.ring, s.ring.size()
	for size < s.Len() || size < min(16*old.size(), s.limit, 1<<20) {
		size *= 2
	}
	s.ring = newRing(size)
	for position := s.now.base; position < s.now.floor; position++ {
		q := old.get(position)
		s.ring.put(position, &q)
	}
}

// Rollback returns to the state at Begin.
func (s *Stack) Rollback() { s.now, s.hand = s.saved, s.hand[:0] }

// SetMark puts the mark under the top n values; n must not exceed Depth.
func (s *Stack) SetMark(n int) { s.now.mark = s.top() - n }

// ClearMark removes the mark.
func (s *Stack) ClearMark() { s.now.mark = noMark }

// AboveMark returns the number of values above the mark, which is Depth if there is none.
func (s *Stack) AboveMark() int { return s.top() - max(s.now.mark, s.now.origin) }

// Values returns a copy of the top n values, oldest first; n must not exceed Len.
func (s *Stack) Values(n int) []units.Quantity {
	values := make([]units.Quantity, n)
	for i := range values {
		values[i] = s.At(n - 1 - i)
	}
	return values
}

// A State is a stack's whole state.
type State struct {
	Values    []units.Quantity
	Dropped   int
	AboveMark int // as AboveMark
}

// Save returns the stack's state.
func (s *Stack) Save() State { return s.SaveTop(s.Len()) }

// SaveTop is Copy with no more than so many values, and the others as dropped.
func (s *Stack) SaveTop(most int) State {
	kept := min(s.Len(), most)
	return State{s.Values(kept), s.Depth() - kept, s.AboveMark()}
}

// Restore replaces the stack's state.
func (s *Stack) Restore(c State) {
	s.Clear()
	s.now.origin -= c.Dropped
	for _, q := range c.Values {
		s.Push(q)
	}
	if c.AboveMark < s.Depth() {
		s.SetMark(c.AboveMark)
	}
}
