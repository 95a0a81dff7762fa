package stack

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A big integer or a tolerance may take many kilobytes, so a million of them would exhaust the memory.
// The stack adds up the size of each one that arrives, and takes no note of those that leave, so that plain numbers
// cost nothing. When the sum passes the limit, it measures what it really holds.

// CountTop counts the memory of the top value, which a word may just have made. It may drop the oldest values.
func (s *Stack) CountTop() {
	if n := len(s.uncommitted); n > 0 && s.uncommitted[n-1].Number.IsLarge() {
		s.countLarge(&s.uncommitted[n-1])
	}
}

//go:noinline
func (s *Stack) countLarge(q *units.Quantity) {
	if s.Len() > 1 && q.Number == s.At(1).Number { // a copy, as dup makes
		return
	}
	s.bytes += q.ExtraBytes()
	if s.bytes > s.byteLimit {
		s.limitMemory()
	}
}

// DroppedForMemory reports whether the newest of the dropped values went at the limit on memory,
// and not at the limit on the number of values.
func (s *Stack) DroppedForMemory() bool {
	return s.Len() < s.Depth() && s.current.oldestKept == s.current.memoryCut
}

// limitMemory keeps the newest values that fit the limit, and drops the others.
func (s *Stack) limitMemory() {
	var bytes int64
	counted := make(map[number.Number]bool, min(s.Len(), 1<<16)) // the copies of a value share its memory
	for i := range s.Len() {
		q := s.At(i)
		if !q.Number.IsLarge() || counted[q.Number] {
			continue
		}
		counted[q.Number] = true
		if bytes += q.ExtraBytes(); bytes > s.byteLimit {
			s.current.oldestKept = s.top() - i
			s.current.memoryCut = s.current.oldestKept
			break
		}
	}
	// A full stack may grow by a quarter before it is measured again, since measuring reads all of it.
	s.bytes = min(bytes, s.byteLimit-s.byteLimit/4)
	s.freeUnused()
}

// freeUnused lets the garbage collector have the values that are off the stack, unless Rollback may bring them back.
func (s *Stack) freeUnused() {
	clear(s.uncommitted[:max(s.current.oldestKept-s.current.firstUncommitted, 0)])
	clear(s.uncommitted[len(s.uncommitted):cap(s.uncommitted)])
	s.committed.freeOutside(s.saved.oldestKept, s.saved.firstUncommitted)
}
