package list

import (
	"errors"
	"fmt"
	"iter"
	"strconv"

	"ec/calc/internal/units"
)

// FloatBytes is the size of a real element of a compact list.
const FloatBytes = 8

// quantityBytes is the size of an element of a general list, without what it points to.
const quantityBytes = 32

// A Memory limits what the lists of one machine take together.
//
// It adds up what is reserved, and never hears of a list being dropped. So when the sum passes the limit,
// it counts the lists that are still in use, and refuses only if those are too many.
type Memory struct {
	Limit int64
	// InUse yields each value that the machine still holds.
	InUse iter.Seq[units.Quantity]

	reserved   int64 // at least what the lists in use and the unfinished ones take
	unfinished int64 // what Builders hold
}

// ErrLimit is the error of a list that would take more memory than is left.
var ErrLimit = errors.New("the lists would take more than the limit")

func (m *Memory) limitError() error {
	return fmt.Errorf("%w of %s: raise it with --memory-limit", ErrLimit, size(m.Limit))
}

// size formats a count of bytes in the largest unit that divides it.
func size(bytes int64) string {
	for _, unit := range []struct {
		name  string
		bytes int64
	}{{"GiB", 1 << 30}, {"GB", 1e9}, {"MiB", 1 << 20}, {"MB", 1e6}, {"KiB", 1 << 10}, {"kB", 1e3}} {
		if bytes%unit.bytes == 0 {
			return strconv.FormatInt(bytes/unit.bytes, 10) + " " + unit.name
		}
	}
	return strconv.FormatInt(bytes, 10) + " bytes"
}

// ReserveFloats returns [ErrLimit] unless there is room for count float64 values. Call it before allocating.
func (m *Memory) ReserveFloats(count int64) error {
	if err := m.CheckFloats(count); err != nil {
		return err
	}
	return m.reserve(FloatBytes * count)
}

// Inherit gives m the limit of another Memory, less what that one's Builders hold.
func (m *Memory) Inherit(other *Memory) {
	m.Limit = other.Limit
	m.unfinished, m.reserved = other.unfinished, other.unfinished
}

// CheckFloats returns [ErrLimit] if count float64 values alone are over the limit.
func (m *Memory) CheckFloats(count int64) error {
	if count > m.Limit/FloatBytes {
		return m.limitError()
	}
	return nil
}

func (m *Memory) reserve(bytes int64) error {
	if bytes > m.Limit-m.reserved && bytes <= m.Limit {
		m.reserved = m.unfinished + m.countInUse()
	}
	if bytes > m.Limit-m.reserved {
		return m.limitError()
	}
	m.reserved += bytes
	return nil
}

func (m *Memory) countInUse() (bytes int64) {
	counted := map[*elements]bool{}
	count := func(l *List) {
		if !counted[l.elements] {
			counted[l.elements] = true
			bytes += l.bytes
		}
	}
	for q := range m.InUse {
		if l := Of(q); l != nil {
			count(l)
			if l.Axis != nil {
				count(l.Axis.Values)
			}
		}
	}
	return bytes
}
