// Package timestamp parses and writes calendar times.
//
// [Parse] reads a timestamp that stands alone. A column needs two steps, since only the whole column may show whether
// 01/02/2026 is in January: [Scan] finds the parts of each cell, and [Written.In] makes a [Time] of them.
// [ScanClock] reads a time of day or a duration.
package timestamp

import (
	"errors"
	"fmt"
	"time"
)

// A Time is a moment as it was written. If it has no zone, its location is UTC, and only its wall clock counts.
type Time struct {
	time.Time
	HasZone bool
}

// Append appends t in ISO 8601, with a fraction and a zone only if it has them.
func (t Time) Append(dst []byte) []byte {
	if t.HasZone {
		return t.AppendFormat(dst, time.RFC3339Nano)
	}
	return t.AppendFormat(dst, "2006-01-02T15:04:05.999999999")
}

// ErrNoTime is the error of text that is not spelt as a timestamp.
var ErrNoTime = errors.New("it is no date or time: write it as 2026-03-02 10:00")

var (
	errNoSuchDay  = errors.New("the calendar has no such day")
	errNoSuchTime = errors.New("a day has no such time")
	errNoOrder    = errors.New("it does not show the order of its day, month and year: write it as 2026-03-02")
)

// Parse parses a timestamp that stands alone, so that its spelling must show the order of its day and month.
func Parse(text string) (Time, error) {
	w, ok := Scan([]byte(text))
	if !ok {
		return Time{}, ErrNoTime
	}
	if w.UnknownZone != "" {
		return Time{}, fmt.Errorf("the zone %s is unknown or has several meanings: write an offset such as +01:00",
			w.UnknownZone)
	}
	return w.In(w.Date.UsualOrders())
}

// Written holds the parts of a timestamp, which need not be valid.
type Written struct {
	Date     Date
	Clock    Clock
	HasClock bool
	// UnknownZone is an abbreviation such as IST, whose offset is not known. The time then counts as having no zone.
	UnknownZone string
}

// In returns the time. Those of the orders that give a valid date must all give the same one.
func (w *Written) In(orders Order) (Time, error) {
	orders &= w.Date.ValidOrders()
	if orders == 0 {
		return Time{}, errNoSuchDay
	}
	if w.Date.IsAmbiguous(orders) {
		return Time{}, errNoOrder
	}
	sinceMidnight, err := w.Clock.timeOfDay()
	if err != nil {
		return Time{}, err
	}
	year, month, day := w.Date.In(orders.First())
	t := time.Date(year, time.Month(month), day, 0, 0, -w.Clock.offset, 0, time.UTC).Add(sinceMidnight)
	if w.Clock.offset != 0 {
		t = t.In(time.FixedZone("", w.Clock.offset))
	}
	return Time{t, w.Clock.hasZone}, nil
}
