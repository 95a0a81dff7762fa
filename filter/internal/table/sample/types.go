package sample

import (
	"bytes"
	"errors"
	"unicode"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// TypeCounts holds how many of a column's first cells are of each type.
type TypeCounts struct {
	Real, Complex, Text, Missing int

	Durations  int // the real cells that have units of time
	ClockTimes int // the cells of text that hold a time of day
}

// IsReal reports whether the column is mostly real numbers.
func (c TypeCounts) IsReal() bool {
	// An oscilloscope may write its settings beside the first samples.
	isSparse := c.Text > 0 && c.Missing > 10*c.Real
	return c.Complex == 0 && c.Real > 0 && c.Real >= c.Text && !isSparse
}

// CountTypes waits for the first rows of t, and counts the types in each column. The rows can still be read afterwards.
// isWholeTable says that there are no more rows.
func CountTypes(t *table.Table, m *calc.Machine) (columns []TypeCounts, isWholeTable bool) {
	columns = make([]TypeCounts, len(t.Headings))
	splitter := t.NewSplitter(m)
	isDuration := newDurationTest(m)
	var records []table.Record
	for rows, size := 0, 0; rows < MaxRows && size < maxBytes; {
		record, err := t.Next()
		if err != nil {
			t.Unread(records, err)
			return columns, true
		}
		record.Text = bytes.Clone(record.Text)
		records = append(records, record)
		size += len(record.Text) + 1
		for row := range t.Rows(record) {
			// The same rows count, however the input is cut into blocks.
			if record.Err == nil && rows < MaxRows {
				countRow(columns, row, t.Headings, splitter, isDuration)
				rows++
			}
		}
	}
	t.Unread(records, nil)
	return columns, false
}

// newDurationTest returns a function that reports whether a value has units of time.
func newDurationTest(m *calc.Machine) func(calc.Value) bool {
	silent, _ := m.Fork(nil) // cannot fail
	byUnits := map[string]bool{"": false}
	return func(v calc.Value) bool {
		isDuration, isKnown := byUnits[v.Units()]
		if !isKnown {
			_, err := silent.Convert(calc.NewValue(1, v.Units()), "s")
			isDuration = err == nil
			byUnits[v.Units()] = isDuration
		}
		return isDuration
	}
}

// hasClockTime reports whether text has hours and minutes, as in 9:30.
func hasClockTime(text []byte) bool {
	colon := bytes.IndexByte(text, ':')
	return colon > 0 && glyph.IsDigit(text[colon-1]) && glyph.CountDigits(text, colon+1) == 2
}

func countRow(
	columns []TypeCounts, row []byte, headings []table.Heading, splitter *table.Splitter,
	isDuration func(calc.Value) bool,
) {
	cells, err := splitter.Split(row)
	if err != nil {
		return
	}
	for i := range columns {
		counts := &columns[i]
		cell := table.CellAt(cells, i)
		if cell == nil || quantity.IsMissing(cell.Text) {
			counts.Missing++
			continue
		}
		value, err := splitter.Value(cell)
		first, _ := utf8.DecodeRune(text.Trim(cell.Text))
		switch {
		case errors.Is(err, quantity.ErrAmbiguous):
			counts.Real++
		case err != nil && hasClockTime(cell.Text):
			counts.Text++
			counts.ClockTimes++
		case err != nil, headings[i].IsSetting:
			counts.Text++
		case value.IsComplex():
			counts.Complex++
		case unicode.IsLetter(first) && headings[i].Base == 0: // R47 may be a part's name
			counts.Text++
		case isDuration(value):
			counts.Real++
			counts.Durations++
		default:
			counts.Real++
		}
	}
}
