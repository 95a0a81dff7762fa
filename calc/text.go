package calc

import (
	"time"

	"ec/calc/internal/units"
	"ec/internal/timestamp"
)

// NewText returns text as a value. The rca dialect has no text, and its machines must not be given any.
func NewText(text string) Value { return Value{units.NewText(units.Text{String: text})} }

// A Cell is a cell of a table that a script may compare with text; see [ColumnUse].
// Where it meets text it is taken as it was written. Anywhere else it stands for Value, or fails with Err.
type Cell struct {
	Text  string
	Value Value
	Err   error
	// IsNumeric says that its column holds numbers. A print, or an if whose other branch is text, then takes Value.
	IsNumeric bool
}

// NewCell returns a cell as a value. Call [Machine.ResolveCells] on the results of a script that gets one.
func NewCell(c Cell) Value {
	text := units.Text{String: c.Text, IsCell: true, IsNumeric: c.IsNumeric, Value: c.Value.quantity, Err: c.Err}
	return Value{units.NewText(text)}
}

// ResolveCells returns v with the number of each [Cell] in its place, or the error of a cell that has none.
func (m *Machine) ResolveCells(v Value) (Value, error) {
	switch {
	case !v.IsText():
		return v, nil
	case v.IsList():
		return m.mapList(v, m.ResolveCells)
	case v.quantity.Text().IsCell:
		return Value{v.quantity.Text().Value}, v.quantity.Text().Err
	}
	return v, nil
}

// IsQuantity reports whether v is a number or a list of numbers, and so neither text nor a timestamp.
func (v Value) IsQuantity() bool { return v.unit().IsQuantity() }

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
