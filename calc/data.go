package calc

import (
	"errors"
	"fmt"

	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var (
	errEmptyCell = errors.New("the cell is empty")
	errTwoValues = errors.New("it is more than one quantity")
)

const mostFields = 100_000

func badData(text []byte, err error) error {
	return fmt.Errorf("cannot read %s: %w", notation.Quote(text), err)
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
	start := notation.SkipSpace(text, 0)
	if start == len(text) {
		return Value{}, errEmptyCell
	}
	q, end, err := m.reader.Field(text, start, heading)
	if err == nil && notation.SkipSpace(text, end) < len(text) {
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
		if q, end := m.reader.Quick(line, i, true); end > 0 && len(fields) < quickLength && (end == len(line) || notation.IsDigit(notation.At(line, end+1))) {
			fields, i = append(fields, Value{q}), end+1
			continue
		}
		if i = notation.SkipSpace(line, i); i == len(line) || line[i] == '#' {
			break
		}
		q, end, err := m.reader.Field(line, i, nil)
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

// A Summary gathers the statistics of a series of values in one pass and constant memory.
type Summary struct {
	m      *Machine
	values number.Summary
	unit   *units.Unit
	count  int
	mixed  bool
}

// NewSummary returns an empty Summary that computes with m's precision.
func (m *Machine) NewSummary() *Summary { return &Summary{m: m} }

// Add counts v in, in the units of the first value if its own convert to them.
func (s *Summary) Add(v Value) (err error) {
	q := v.quantity
	if s.count == 0 {
		s.unit = q.Unit
	} else if q.Unit != s.unit {
		if q, err = s.m.align(q, s.unit, readings); err != nil {
			return err
		}
	}
	next := s.values
	if err := next.Add(&s.m.context, q.Number); err != nil {
		return err
	}
	s.values, s.mixed = next, s.mixed || !units.Same(q.Unit, s.unit)
	s.count++
	return nil
}

// Count returns how many values there are.
func (s *Summary) Count() int { return s.count }

// A Statistic is one figure of a Summary.
type Statistic struct {
	Name    string
	Value   Value
	Defined bool // false for no values, and for the deviation of one
}

// Statistics returns the min, max, mean, stddev, rms and sum. They have units if all values had the same.
func (s *Summary) Statistics() []Statistic {
	all := []Statistic{{Name: "min"}, {Name: "max"}, {Name: "mean"}, {Name: "stddev"}, {Name: "rms"}, {Name: "sum"}}
	v := &s.values
	for i, figure := range []func(*number.Context) (number.Number, error){v.Min, v.Max, v.Mean, v.StdDev, v.RMS, v.Sum} {
		n, err := figure(&s.m.context)
		all[i].Value, all[i].Defined = Value{s.quantity(n)}, err == nil && s.count > 0
	}
	return all
}

func (s *Summary) quantity(n number.Number) units.Quantity {
	if s.mixed {
		return bare(n)
	}
	return units.Quantity{Number: n, Unit: s.unit}
}
