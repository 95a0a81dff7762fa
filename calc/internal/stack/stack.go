// Package stack is the calculator's stack: bounded, and able to roll back a
// line without having been copied.
package stack

import (
	"math"

	"ec/calc/internal/units"
)

// A Stack keeps its newest values in a ring. Positions count up without end
// and are masked to index the ring. Taking a value off leaves it in place, so
// only a push that overwrites a value from before Begin needs to be journalled.
type Stack struct {
	ring  ring
	limit int
	bounds
	saved bounds // at Begin

	// A push to a position from low up to high overwrites nothing that Rollback needs.
	low, high int
	journal   []entry
}

type bounds struct {
	origin int // of the oldest value, kept or dropped
	base   int // of the oldest value that is kept
	top    int // of the next push
	mark   int // of the first value above the mark, or noMark
}

type entry struct {
	position int
	value    units.Quantity
}

const noMark = math.MinInt

// New returns an empty stack that keeps at most limit values.
func New(limit int) Stack {
	s := Stack{ring: newRing(16), limit: limit, bounds: bounds{mark: noMark}}
	s.Begin()
	return s
}

// Len returns the number of values kept.
func (s *Stack) Len() int { return s.top - s.base }

// Depth returns the number of values, kept or dropped.
func (s *Stack) Depth() int { return s.top - s.origin }

// Limit returns the number of values that the stack keeps.
func (s *Stack) Limit() int { return s.limit }

// At returns the value i places below the top; i must be less than Len.
func (s *Stack) At(i int) units.Quantity { return s.ring.get(s.top - 1 - i) }

// Push puts q on top, and drops the oldest value if the stack is full.
func (s *Stack) Push(q units.Quantity) {
	if s.top < s.low || s.top >= s.high {
		s.prepare(s.top)
	}
	s.ring.put(s.top, q)
	s.top++
	s.base = max(s.base, s.top-s.limit)
}

// Drop takes off n values; n must not exceed Depth. A mark above them goes too.
func (s *Stack) Drop(n int) {
	s.top -= n
	s.base = min(s.base, s.top)
	if s.top < s.mark {
		s.mark = noMark
	}
}

// Set replaces the value i places below the top.
func (s *Stack) Set(i int, q units.Quantity) {
	position := s.top - 1 - i
	if position < s.low {
		s.prepare(position)
	}
	s.ring.put(position, q)
}

// prepare makes it safe to write at position.
func (s *Stack) prepare(position int) {
	switch {
	case position < s.low:
		for ; s.low > position; s.low-- {
			s.journal = append(s.journal, entry{s.low - 1, s.ring.get(s.low - 1)})
		}
	case s.ring.size() < s.limit:
		s.grow()
	case position-s.ring.size() < s.saved.top:
		s.journal = append(s.journal, entry{position - s.ring.size(), s.ring.get(position)})
		s.high++
	default:
		s.high = math.MaxInt
	}
}

// grow takes long strides, because the old ring is garbage and an untouched new one costs no memory.
func (s *Stack) grow() {
	old, size := s.ring, s.ring.size()
	for size < 16*old.size() && size < s.limit && (size < 1<<20 || size == old.size()) {
		size *= 2
	}
	s.ring = newRing(size)
	for position := s.saved.base; position < s.high; position++ {
		s.ring.put(position, old.get(position))
	}
	s.high = s.saved.base + size
}

// Clear empties the stack, and forgets the mark and the values it dropped.
func (s *Stack) Clear() { s.origin, s.base, s.mark = s.top, s.top, noMark }

// Reset empties the stack for good and begins a line.
func (s *Stack) Reset() {
	s.bounds = bounds{mark: noMark}
	s.Begin()
}

// Begin makes the present state the one that Rollback returns to.
func (s *Stack) Begin() {
	s.saved = s.bounds
	s.low, s.high = s.top, s.base+s.ring.size()
	s.journal = s.journal[:0]
}

// Rollback returns to the state at Begin.
func (s *Stack) Rollback() {
	for i := len(s.journal) - 1; i >= 0; i-- {
		s.ring.put(s.journal[i].position, s.journal[i].value)
	}
	s.bounds = s.saved
	s.Begin()
}

// SetMark puts the mark under the top n values; n must not exceed Depth.
func (s *Stack) SetMark(n int) { s.mark = s.top - n }

// ClearMark removes the mark.
func (s *Stack) ClearMark() { s.mark = noMark }

// AboveMark returns the number of values above the mark, which is Depth if there is none.
func (s *Stack) AboveMark() int { return s.top - max(s.mark, s.origin) }

// Top returns a copy of the top n values, oldest first; n must not exceed Len.
func (s *Stack) Top(n int) []units.Quantity {
	values := make([]units.Quantity, n)
	for i := range values {
		values[i] = s.At(n - 1 - i)
	}
	return values
}

// A Copy is a stack's whole state.
type Copy struct {
	Values  []units.Quantity
	Dropped int
	Marked  int // as AboveMark
}

// Copy returns the stack's state.
func (s *Stack) Copy() Copy { return Copy{s.Top(s.Len()), s.Depth() - s.Len(), s.AboveMark()} }

// Load replaces the stack's state.
func (s *Stack) Load(c Copy) {
	s.Clear()
	s.origin -= c.Dropped
	for _, q := range c.Values {
		s.Push(q)
	}
	if c.Marked < s.Depth() {
		s.SetMark(c.Marked)
	}
}
