package sample

import (
	"bytes"
	"errors"
	"unicode"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/times"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// TypeCounts holds how many of a column's first cells are of each type.
type TypeCounts struct {
	Real, Complex, Text, Missing int

	Durations  int // the real cells that have units of time
	Times      int // the cells of text that are timestamps, or durations such as 1:30:00
	ClockTimes int // the other cells of text that hold a time of day

	Trend Trend // of the real cells or the times; in seconds if they are times or durations
}

// A Trend says how a column's numbers change from row to row.
type Trend struct {
	Rises, Falls, Repeats int

	first, last float64
	hasFirst    bool
	days        times.Days
}

func (t *Trend) add(number float64) {
	switch {
	case !t.hasFirst:
		t.first, t.hasFirst = number, true
	case number > t.last:
		t.Rises++
	case number < t.last:
		t.Falls++
	default:
		t.Repeats++
	}
	t.last = number
}

// Span returns the last number less the first.
func (t Trend) Span() float64 { return t.last - t.first }

// IsConstant reports whether there are several numbers, and they are all the same.
func (t Trend) IsConstant() bool { return t.Repeats > 0 && t.Rises+t.Falls == 0 }

// HasTimes reports whether the column is mostly timestamps, or durations such as 1:30:00.
func (c TypeCounts) HasTimes() bool { return 2*c.Times > c.Text+c.Real }

func (c *TypeCounts) addTime(column *times.Column, cell []byte) {
	c.Text++
	switch {
	case times.IsTime(cell):
		c.Times++
	case hasClockTime(cell):
		c.ClockTimes++
	}
	seconds, ok := column.RoughSeconds(cell)
	if !ok {
		return
	}
	if column.Kind == times.Clocks {
		seconds = c.Trend.days.Unwrap(seconds)
	}
	c.Trend.add(seconds)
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
	unitSeconds := newSecondsLookup(m)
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
				countRow(columns, row, t.Headings, splitter, unitSeconds)
				rows++
			}
		}
	}
	t.Unread(records, nil)
	return columns, false
}

// newSecondsLookup returns a function that gives the seconds in a value's units, or 0 if they are no units of time.
func newSecondsLookup(m *calc.Machine) func(calc.Value) float64 {
	silent, _ := m.Fork(nil) // cannot fail
	byUnits := map[string]float64{"": 0}
	return func(v calc.Value) float64 {
		seconds, isKnown := byUnits[v.Units()]
		if !isKnown {
			if converted, err := silent.Convert(calc.NewValue(1, v.Units()), "s"); err == nil {
				seconds = converted.Float64()
			}
			byUnits[v.Units()] = seconds
		}
		return seconds
	}
}

// hasClockTime reports whether text has hours and minutes, as in 9:30.
func hasClockTime(text []byte) bool {
	colon := bytes.IndexByte(text, ':')
	return colon > 0 && glyph.IsDigit(text[colon-1]) && glyph.CountDigits(text, colon+1) == 2
}

func countRow(
	columns []TypeCounts, row []byte, headings []table.Heading, splitter *table.Splitter,
	unitSeconds func(calc.Value) float64,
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
		if headings[i].Times != nil {
			counts.addTime(headings[i].Times, cell.Text)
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
		case unitSeconds(value) != 0:
			counts.Real++
			counts.Durations++
			counts.Trend.add(value.Float64() * unitSeconds(value))
		default:
			counts.Real++
			counts.Trend.add(value.Float64())
		}
	}
}
