package calc

import (
	"errors"
	"fmt"

	"ec/calc/internal/notation"
	"ec/internal/glyph"
)

var (
	errEmptyCell = errors.New("the cell is empty")
	errTwoValues = errors.New("it is more than one quantity")
)

const mostFields = 100_000

func badData(text []byte, err error) error {
	return fmt.Errorf("cannot read %s: %w", glyph.Quote(text), err)
}

// ReadCell reads text as one quantity, such as 4k7, 10 mA or 1.5e-3. Text is
// data: no word in it runs. A bare number takes the scale factor and units in
// heading, such as "kHz".
func (m *Machine) ReadCell(text, heading []byte) (Value, error) {
	if len(heading) == 0 && len(text) > 0 {
		if q, end := m.reader.Quick(text, 0, true); end == len(text) {
			return Value{q}, nil
		}
	}
	start := glyph.SkipSpace(text, 0)
	if start == len(text) {
		return Value{}, errEmptyCell
	}
	q, end, err := m.reader.Cell(text, start, heading)
	if err == nil && glyph.SkipSpace(text, end) < len(text) {
		err = errTwoValues
	}
	if err != nil {
		return Value{}, badData(text[start:], err)
	}
	return Value{q}, nil
}

// AppendFields reads the blank-separated quantities of a line of data, up to
// any # comment. Units may follow their number after a space. An error is an [*Error].
func (m *Machine) AppendFields(fields []Value, line []byte) ([]Value, error) {
	for i := 0; i < len(line); {
		// A number is whole if the next field starts with a digit, and so is not its units.
		if q, end := m.reader.Quick(line, i, true); end > 0 && len(fields) < quickLength && (end == len(line) || glyph.IsDigit(glyph.At(line, end+1))) {
			fields, i = append(fields, Value{q}), end+1
			continue
		}
		if i = glyph.SkipSpace(line, i); i == len(line) || line[i] == '#' {
			break
		}
		q, end, err := m.reader.Field(line, i)
		if len(fields) == mostFields {
			err = errors.New("the line has more than the limit of 100,000 fields")
		}
		if err != nil {
			return fields, located(line, i, badData(line[i:end], err))
		}
		fields, i = append(fields, Value{q}), end
	}
	return fields, nil
}

// IsUnit reports whether name is a well-known unit, with or without a scale factor.
func IsUnit(name string) bool { return notation.IsUnit(name) }
