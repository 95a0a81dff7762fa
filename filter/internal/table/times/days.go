package times

import (
	"bytes"

	"ec/filter/internal/text"
)

// Days makes times of day go on past midnight. The zero Days is ready for the first time.
type Days struct {
	last  float64
	count int
}

// Unwrap takes the next time of day in seconds, and returns it with the days that have passed.
// A fall of over 12 hours is the next day.
func (d *Days) Unwrap(seconds float64) float64 {
	const day = 24 * 60 * 60
	if d.last <= day && seconds >= 0 && d.last-seconds > day/2 {
		d.count++
	}
	d.last = seconds
	return seconds + float64(d.count*day)
}

// IsMeridiem reports whether a cell is AM or PM.
func IsMeridiem(cell []byte) bool {
	cell = text.Trim(cell)
	return bytes.EqualFold(cell, []byte("AM")) || bytes.EqualFold(cell, []byte("PM"))
}
