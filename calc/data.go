package calc

import (
	"errors"
	"fmt"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

var (
	errEmptyCell = errors.New("the cell is empty")
	errTwoValues = errors.New("it is more than one quantity")
)

func readError(text []byte, err error) error {
	return fmt.Errorf("cannot read %s: %w", glyph.Quote(text), err)
}

// ReadCell parses text as one quantity, such as 4k7, 10 mA or 1.5e-3. It treats text as data, and runs no word in it.
// heading gives the scale factor and units for a bare number, such as "kHz". It may be empty.
func (m *Machine) ReadCell(text, heading []byte) (Value, error) {
	if len(heading) == 0 && len(text) > 0 {
		var v Value
		if m.core.Numbers.ReadFast(&v.quantity, text, 0, true) == len(text) {
			return v, nil
		}
	}
	start := glyph.SkipSpace(text, 0)
	if start == len(text) {
		return Value{}, errEmptyCell
	}
	q, end, err := m.core.Numbers.ReadCell(text, start, heading)
	if err == nil && glyph.SkipSpace(text, end) < len(text) {
		err = errTwoValues
	}
	if err != nil {
		return Value{}, readError(text[start:], err)
	}
	return Value{q}, nil
}

// A Column parses the cells of one column of a table. It is faster than [Machine.ReadCell],
// but handles only decimal numbers with no scale factor or units of their own.
type Column struct {
	heading notation.Heading
	last    *units.Quantity // where Read stores a cell
}

// Column returns a parser for the cells under a heading such as "kHz". It returns nil if the heading or the machine's
// precision rules out the fast parser; use [Machine.ReadCell] then.
//
// If variable is not nil, [Column.Read] stores each cell in it. Call [Variable.Set] on it once beforehand.
func (m *Machine) Column(heading []byte, variable *Variable) *Column {
	h, isSimple := m.core.Numbers.Heading(heading)
	switch {
	case !isSimple || !m.core.Context.IsFloat64():
		return nil
	case variable == nil:
		return &Column{h, new(units.Quantity)}
	}
	return &Column{h, &variable.symbol.Value}
}

// Read parses a number such as -6.213 or 1.5E+03 that starts at text[at], and returns the offset after it.
// The caller must check what follows the number.
//
// Read returns at if there is no number there, if the number is beyond 1e19, or if it needs [Machine.ReadCell].
func (c *Column) Read(text []byte, at int) (end int) { return c.heading.Read(c.last, text, at) }

// Store takes z as the next cell, as if its [Value.AppendRaw] had been read.
// It returns false if z is not finite or is beyond 1e15, or if the heading has a scale factor.
func (c *Column) Store(z complex128) bool { return c.heading.Store(c.last, z) }

// Set takes a single value as the next cell.
func (c *Column) Set(v Value) { *c.last = v.quantity }

// Value returns the cell that was read last. If the column has a variable, it returns that variable's current value.
func (c *Column) Value() Value { return Value{*c.last} }

// IsTrue reports whether v is not zero. A list must have elements, and none of them may be zero.
func (v Value) IsTrue() bool {
	for i := range v.Len() {
		if v.At(i).IsZero() {
			return false
		}
	}
	return v.Len() > 0
}

// IsUnit reports whether name is a well-known unit, with or without a scale factor.
func IsUnit(name string) bool { return notation.IsUnit(name) }
