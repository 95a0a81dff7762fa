package calc

import (
	"time"

	"ec/calc/internal/units"
	"ec/internal/timestamp"
)

// NewText returns text as a value. The rca dialect has no text, and its machines must not be given any.
func NewText(text string) Value { return Value{units.NewText(units.Text{String: text})} }

// NewCell returns a value for a cell that a script may compare with text; see [Flow.TextColumns].
// Where it meets text it is taken as it was written. Anywhere else it stands for value, or fails with err.
func NewCell(written string, value Value, err error) Value {
	return Value{units.NewText(units.Text{String: written, IsCell: true, Value: value.quantity, Err: err})}
}

// IsText reports whether v is text, or a list of texts.
func (v Value) IsText() bool { return v.unit().IsText() }

// NewTimestamp returns t as a value. If hasZone is false, t must be in UTC, and only its wall clock counts.
// The rca dialect has no timestamps, and its machines must not be given any.
func (m *Machine) NewTimestamp(t time.Time, hasZone bool) Value {
	return Value{m.core.Units.Timestamp(timestamp.Time{Time: t, HasZone: hasZone})}
}

// IsTimestamp reports whether v is a moment of the calendar, or a list of them.
//
// The [Value.Float64] of a timestamp is in seconds from some moment that the elements of one list share.
func (v Value) IsTimestamp() bool { return v.unit().IsTimestamp() }

// Timestamp returns the moment of a single timestamp. If it was written with no zone, t is in UTC.
func (v Value) Timestamp() (t time.Time, hasZone bool) {
	moment := v.quantity.Time()
	return moment.Time, moment.HasZone
}

// unit returns the unit of a single value, or of the elements of a list.
func (v Value) unit() *units.Unit {
	if l := v.list(); l != nil {
		return l.Unit()
	}
	return v.quantity.Unit
}
