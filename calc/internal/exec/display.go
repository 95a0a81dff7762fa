package exec

import (
	"strconv"

	"ec/calc/internal/list"
	"ec/calc/internal/notation"
	"ec/calc/internal/units"
)

// Format formats q in the display format, and counts the steps for that.
func (m *Machine) Format(q units.Quantity) string {
	if l := list.Of(q); l != nil {
		_ = m.CountElements(l.Len(), 10) // the caller's next count reports a limit
	} else {
		m.Context.CountDisplaySteps(q.Number)
	}
	m.WarnOfLostDigits(q)
	return string(m.Append(nil, q))
}

// WarnOfLostDigits warns if an integer format would show digits of q that are only rounding error.
// Append cannot do that itself, since a message flushes the buffer that its caller is appending to.
func (m *Machine) WarnOfLostDigits(q units.Quantity) {
	if m.Style.Form == notation.Radix || m.Style.Form == notation.AllDigits {
		m.warnIfDigitsAreLost(q)
	}
}

func (m *Machine) warnIfDigitsAreLost(q units.Quantity) {
	if unitOf(q).IsQuantity() && m.hasLostDigits(q) {
		m.Units.WarnOnce("lost digits", lostDigitsWarning)
	}
}

func lostDigitsWarning() string {
	return "this value is a float, and too large for its last digits to be right: " +
		"to keep an integer exact, divide with //, and write no point or exponent"
}

func (m *Machine) hasLostDigits(q units.Quantity) bool {
	l := list.Of(q)
	if l == nil {
		return m.Context.LacksLowDigits(q.Number)
	}
	for i := range l.Len() {
		if m.Context.LacksLowDigits(l.At(i).Number) {
			return true
		}
	}
	return false
}

// FormatForListing is Format, except that it shortens a long list at the prompt.
func (m *Machine) FormatForListing(q units.Quantity) string {
	if m.Interactive && isList(q) {
		return string(m.AppendBrief(nil, q))
	}
	return m.Format(q)
}

// Append appends q in the display format. A list is written whole, in a form that reads back.
func (m *Machine) Append(dst []byte, q units.Quantity) []byte {
	if !isList(q) {
		return m.appendSingle(dst, q)
	}
	l := list.Of(q)
	dst = m.appendElements(append(dst, '['), l, 0, l.Len())
	return append(dst, ']')
}

func (m *Machine) appendSingle(dst []byte, q units.Quantity) []byte {
	if !q.Unit.IsQuantity() {
		return appendOther(dst, q, m.Style.InList)
	}
	if m.Style.Clock {
		if clock, ok := m.appendClock(dst, q); ok {
			return clock
		}
	}
	return m.Dialect.Display(m, dst, q)
}

// appendClock appends a duration as hms shows it. A bare number is in seconds. It reports false for any other value.
func (m *Machine) appendClock(dst []byte, q units.Quantity) (_ []byte, ok bool) {
	seconds := m.Units.ToStrict(q)
	if seconds.Unit.Shown() != nil {
		var err error
		if seconds, err = m.Units.Align(q, m.Unit("s")); err != nil {
			return dst, false
		}
	}
	if seconds.Number.IsComplex() || seconds.Number.HasTolerance() {
		return dst, false
	}
	return notation.AppendClock(dst, seconds.Number.Float64())
}

// A brief list shows this many elements at its start and at its end.
const briefHead, briefTail = 3, 1

// AppendBrief is Append, except that it leaves out the middle of a long list: [1, 2, 3, … 100] (100 values).
func (m *Machine) AppendBrief(dst []byte, q units.Quantity) []byte {
	l := list.Of(q)
	if l == nil || l.Len() <= 2*(briefHead+briefTail) {
		return m.Append(dst, q)
	}
	dst = m.appendElements(append(dst, '['), l, 0, briefHead)
	dst = m.appendElements(append(dst, ", … "...), l, l.Len()-briefTail, l.Len())
	return append(dst, "] ("+strconv.Itoa(l.Len())+" values)"...)
}

func (m *Machine) appendElements(dst []byte, l *list.List, start, end int) []byte {
	m.Style.InList = true
	for i := start; i < end; i++ {
		if i > start {
			dst = append(dst, ", "...)
		}
		dst = m.appendSingle(dst, l.At(i))
	}
	m.Style.InList = false
	return dst
}
