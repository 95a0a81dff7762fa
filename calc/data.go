package calc

import (
	"errors"
	"fmt"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

var (
	errEmptyCell = errors.New("the cell is empty")
	errTwoValues = errors.New("it is more than one quantity")
)

func badData(text []byte, err error) error {
	return fmt.Errorf("cannot read %s: %w", glyph.Quote(text), err)
}

// ReadCell reads text as one quantity, such as 4k7, 10 mA or 1.5e-3. Text is
// data: no word in it runs. A bare number takes the scale factor and units in
// heading, such as "kHz".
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
	q, end, err := m.core.Numbers.Cell(text, start, heading)
	if err == nil && glyph.SkipSpace(text, end) < len(text) {
		err = errTwoValues
	}
	if err != nil {
		return Value{}, badData(text[start:], err)
	}
	return Value{q}, nil
}

// A Column reads those of its cells that are bare decimals, as [Machine.ReadCell] does but faster.
type Column struct {
	heading notation.Heading
	into    *units.Quantity
}

// Column returns the one of a heading such as "kHz", or nil if its cells need ReadCell.
// Each cell that it reads becomes the value of a variable, if one is given; that must have been set before.
func (m *Machine) Column(heading []byte, variable *Variable) *Column {
	h, plain := m.core.Numbers.Heading(heading)
	switch {
	case !plain || !m.core.Context.IsFloat64():
		return nil
	case variable == nil:
		return &Column{h, new(units.Quantity)}
	}
	return &Column{h, &variable.symbol.Value}
}

// Read reads a number such as -6.213 or 1.5E+03 that starts at an offset in text, and returns its end. It returns the offset
// if there is none, if that is beyond 1e19, or if it needs ReadCell. What follows the number is the caller's to check.
func (c *Column) Read(text []byte, at int) (end int) { return c.heading.Read(c.into, text, at) }

// Value returns the cell that was read last, or what its variable has become since.
func (c *Column) Value() Value { return Value{*c.into} }

// AppendFields reads the blank-separated quantities of a line of data, up to
// any # comment. Units may follow their number after a space. An error is an [*Error].
func (m *Machine) AppendFields(fields []Value, line []byte) ([]Value, error) {
	for i := 0; i < len(line); {
		if count := len(fields); count < min(cap(fields), limit.Fields) {
			end := m.core.Numbers.ReadFast(&fields[:count+1][count].quantity, line, i, true)
			// A number is whole if the next field starts with a digit, and so is not its units.
			if end > i && (end == len(line) || glyph.IsDigit(glyph.At(line, end+1))) {
				fields, i = fields[:count+1], end+1
				continue
			}
		}
		i = glyph.SkipSpace(line, i)
		if i == len(line) || line[i] == '#' {
			break
		}
		q, end, err := m.core.Numbers.Field(line, i)
		if len(fields) == limit.Fields {
			err = limit.ErrFields
		}
		if err != nil {
			return fields, &Error{positionAfter(line[:i]), badData(line[i:end], err)}
		}
		if notation.SplitsDigits(line, end) {
			m.core.WarnAboutRow(notation.SplitDigitsWarning)
		}
		fields, i = append(fields, Value{q}), end
	}
	return fields, nil
}

// IsUnit reports whether name is a well-known unit, with or without a scale factor.
func IsUnit(name string) bool { return notation.IsUnit(name) }
