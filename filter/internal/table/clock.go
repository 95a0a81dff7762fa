package table

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A clock gives the times of an oscilloscope's samples, whose header has only the first and the step:
//
//	X,CH1,Start,Increment            CH1V,t0 = -1e-03s,tInc = 5e-04,
//	Sequence,Volt,-1e-03,5e-04
type clock struct {
	columns int // of the header that are data
	// Times are counted in whole ticks, so that each is the decimal that was meant, and zero is 0.
	start, step, ticks float64
	numbered           bool // the first cell is the sample's number
}

// newClock returns nil unless both texts are numbers.
func newClock(columns int, start, step string) *clock {
	var values [2]float64
	places := 0
	for i, text := range []string{start, step} {
		value, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSuffix(trim(text), "s"), ",", "."), 64)
		if err != nil || !isFinite(value) {
			return nil
		}
		_, fraction, _ := strings.Cut(strconv.FormatFloat(value, 'f', -1, 64), ".")
		values[i], places = value, max(places, len(fraction))
	}
	const exactPowers = 22 // of ten, in a float64
	if places > exactPowers {
		return &clock{columns: columns, start: values[0], step: values[1], ticks: 1}
	}
	ticks := math.Pow10(places)
	return &clock{columns: columns, start: math.Round(values[0] * ticks), step: math.Round(values[1] * ticks), ticks: ticks}
}

func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// findClock takes such a header, if one stands above the data.
func (l *layout) findClock() (found bool) {
	for i := 0; i+1 < len(l.rows) && !l.rows[i].numeric[0] && l.clock == nil; i++ {
		names, below := &l.rows[i], &l.rows[i+1]
		columns := used(names.cells) - 2
		if columns < 1 || slices.ContainsFunc(l.rows[i+2:], func(r row) bool { return used(r.cells) == columns+2 && r.numeric[columns] }) {
			continue
		}
		start, step := strings.ToLower(names.cell(columns)), strings.ToLower(names.cell(columns+1))
		startName, startValue, _ := strings.Cut(start, "=")
		stepName, stepValue, _ := strings.Cut(step, "=")
		switch {
		case start == "start" && step == "increment" && !slices.Contains(below.numeric[:min(columns, len(below.cells))], true):
			l.clock = newClock(columns, below.cell(columns), below.cell(columns+1))
			l.header, l.units, l.first = i, i+1, i+2
		case trim(startName) == "t0" && trim(stepName) == "tinc":
			l.clock = newClock(columns, startValue, stepValue)
			l.header, l.units, l.first = i, -1, i+1
		}
	}
	if l.clock == nil {
		l.header, l.units, l.first = -1, -1, 0
		return false
	}
	l.clock.numbered = l.units >= 0 && (strings.EqualFold(l.rows[l.units].cell(0), "sequence") || strings.EqualFold(l.rows[l.header].cell(0), "x"))
	return true
}

// addTime makes a column of the clock's times, if there is one.
func (l *layout) addTime(t *Table, source rowReader) {
	c := l.clock
	if c == nil {
		return
	}
	t.Axis, t.Numbered = len(t.Headings), c.numbered
	count := -1.0
	t.add(newHeading("time (s)"), source, func(dst []byte, record Record) ([]byte, bool) {
		count++
		if c.numbered {
			first, _, _ := bytes.Cut(record.Text, []byte{l.delimiter})
			number, err := strconv.ParseFloat(string(bytes.Trim(first, `" `)), 64)
			if err != nil {
				return dst, true
			}
			count = number
		}
		return strconv.AppendFloat(dst, (c.start+count*c.step)/c.ticks, 'g', -1, 64), true
	})
}
