// Package times reads the cells of a column of timestamps, or of durations such as 1:30:00.
//
// [Detect] returns the [Column] for the first cells, and [Column.Read] reads a cell. If those cells do not show the
// order of the day and the month, later ones may: see [Column.Learn] and [Column.Ambiguity].
package times

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"ec/calc"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
	"ec/internal/glyph"
	"ec/internal/timestamp"
)

// A Kind is what the cells of a column hold.
type Kind int

// The kinds.
const (
	Timestamps Kind = iota
	Dates           // timestamps with no time of day
	Clocks          // durations or times of day
)

// A Column reads the cells of one column. Once it has stopped learning, it is safe for concurrent use.
type Column struct {
	Kind Kind

	order       order
	unknownZone string // such as IST; times in one such zone can be taken as they stand

	lacksHours     bool   // 12:30 is minutes and seconds
	ambiguousClock string // such a cell, if nothing says what it is
}

// Detect returns the Column for some first cells, or nil if there are more numbers than times among them.
// given is the order of --date-order, or 0.
func Detect(m *calc.Machine, heading string, cells [][]byte, given timestamp.Order) *Column {
	c := &Column{Kind: Dates, order: order{given: given, left: timestamp.AnyOrder}}
	var timestamps, clocks int
	for _, cell := range cells {
		if w, ok := timestamp.Scan(cell); ok {
			if timestamps == 0 {
				c.unknownZone = w.UnknownZone
			}
			if w.HasClock {
				c.Kind = Timestamps
			}
			timestamps++
			c.order.learn(w.Date, cell)
		} else if clock, ok := timestamp.ScanClock(cell); ok {
			clocks++
			c.lacksHours = c.lacksHours || clock.LacksHours()
			if clock.IsAmbiguous() && c.ambiguousClock == "" {
				c.ambiguousClock = string(text.Trim(cell))
			}
		}
	}
	if timestamps+clocks == 0 || timestamps+clocks < countNumbers(m, cells) {
		return nil
	}
	if clocks > timestamps {
		c.Kind = Clocks
		c.readHeading(heading)
	}
	return c
}

// IsTime reports whether a cell is spelt as a timestamp or a duration. It need not be valid.
func IsTime(cell []byte) bool {
	_, isTimestamp := timestamp.Scan(cell)
	_, isClock := timestamp.ScanClock(cell)
	return isTimestamp || isClock
}

func countNumbers(m *calc.Machine, cells [][]byte) (count int) {
	for _, cell := range cells {
		if quantity.IsNumber(m, cell) {
			count++
		}
	}
	return count
}

// readHeading takes the meaning of 12:30 from a heading such as "Lap (mm:ss)".
func (c *Column) readHeading(heading string) {
	heading = strings.ToLower(heading)
	hasHours := strings.Contains(heading, "h:m")
	c.lacksHours = !hasHours && (c.lacksHours || strings.Contains(heading, "m:s") || strings.Contains(heading, "min:s"))
	if hasHours || c.lacksHours {
		c.ambiguousClock = ""
	}
}

// Learn narrows the order of the dates by a later cell.
func (c *Column) Learn(cell []byte) {
	if w, ok := timestamp.Scan(cell); ok {
		c.order.learn(w.Date, cell)
	}
}

// CanLearn reports whether later cells could change how the column is read.
func (c *Column) CanLearn() bool { return c.Kind != Clocks && c.order.isOpen() }

// Ambiguity returns a warning if the cells are read by a guess, or an error if they cannot be read without an option.
func (c *Column) Ambiguity() (warning string, err error) {
	switch {
	case c.Kind != Clocks:
		return c.order.ambiguity()
	case c.ambiguousClock != "":
		warning = glyph.Quote(c.ambiguousClock) + " is read as hours and minutes: " +
			"to say what it is, put (hh:mm) or (mm:ss) in the heading"
	}
	return warning, nil
}

var (
	errEmpty   = errors.New("the cell is empty")
	errNoClock = errors.New("it is no time such as 1:30:00")
)

// Read returns a cell as a timestamp, or as a duration in seconds.
func (c *Column) Read(m *calc.Machine, cell []byte) (calc.Value, error) {
	if c.Kind == Clocks {
		return c.readDuration(m, cell)
	}
	w, ok := timestamp.Scan(cell)
	if !ok {
		return calc.Value{}, cellError(cell, timestamp.ErrNoTime)
	}
	t, err := c.timeOf(&w)
	if err != nil {
		return calc.Value{}, cellError(cell, err)
	}
	return m.NewTimestamp(t.Time, t.HasZone), nil
}

// Join returns the timestamp of a cell of c and a cell that holds a time of day.
func (c *Column) Join(m *calc.Machine, date, clock []byte) (calc.Value, error) {
	w, ok := timestamp.Scan(date)
	if !ok || w.HasClock {
		return calc.Value{}, cellError(date, errors.New("it is no date such as 2026-03-02"))
	}
	w.Clock, ok = timestamp.ScanClock(clock)
	if !ok {
		return calc.Value{}, cellError(clock, errNoClock)
	}
	t, err := c.timeOf(&w)
	if err != nil {
		return calc.Value{}, cellError(fmt.Appendf(nil, "%s %s", text.Trim(date), text.Trim(clock)), err)
	}
	return m.NewTimestamp(t.Time, t.HasZone), nil
}

func (c *Column) timeOf(w *timestamp.Written) (timestamp.Time, error) {
	if w.UnknownZone != c.unknownZone {
		const message = "its zone is not that of the first row, and %s is unknown or has several meanings: " +
			"write offsets such as +01:00"
		return timestamp.Time{}, fmt.Errorf(message, max(w.UnknownZone, c.unknownZone))
	}
	orders, err := c.order.of(w.Date)
	if err != nil {
		return timestamp.Time{}, err
	}
	return w.In(orders)
}

func (c *Column) readDuration(m *calc.Machine, cell []byte) (calc.Value, error) {
	d, err := c.durationOf(cell)
	if err != nil {
		return calc.Value{}, cellError(cell, err)
	}
	return NewDuration(m, float64(d)/1e9), nil
}

var secondsHeading = []byte("s")

// NewDuration returns a finite number of seconds as a value. It goes through text, to be exact at any precision.
func NewDuration(m *calc.Machine, seconds float64) calc.Value {
	var buffer [32]byte
	value, _ := m.ReadCell(strconv.AppendFloat(buffer[:0], seconds, 'f', -1, 64), secondsHeading) // cannot fail
	return value
}

func (c *Column) durationOf(cell []byte) (time.Duration, error) {
	clock, ok := timestamp.ScanClock(cell)
	if !ok || clock.HasZone() { // 10:00-11:00 is more likely a range
		return 0, errNoClock
	}
	return clock.Duration(c.lacksHours)
}

// RoughSeconds returns a cell in seconds, in any order that its date could have. It only serves to choose an axis.
func (c *Column) RoughSeconds(cell []byte) (_ float64, ok bool) {
	if c.Kind == Clocks {
		clock, ok := timestamp.ScanClock(cell)
		d, err := clock.Duration(c.lacksHours)
		return d.Seconds(), ok && err == nil
	}
	w, ok := timestamp.Scan(cell)
	t, err := w.In((c.order.allowed(w.Date) & w.Date.ValidOrders()).First())
	return float64(t.UnixMicro()) / 1e6, ok && err == nil
}

func cellError(cell []byte, err error) error {
	if cell = text.Trim(cell); len(cell) == 0 {
		return errEmpty
	}
	return fmt.Errorf("cannot read %s: %w", glyph.Quote(cell), err)
}
