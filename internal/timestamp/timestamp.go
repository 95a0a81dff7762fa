// Package timestamp parses and writes calendar times.
package timestamp

import (
	"errors"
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

var errNoTime = errors.New("it is no date or time: write it as 2026-03-02 10:00")

// Parse parses a timestamp that stands alone, so that its spelling must show the order of its day and month.
func Parse(text string) (Time, error) {
	if t, err := time.Parse(time.RFC3339, text); err == nil {
		return Time{t, true}, nil
	}
	for _, layout := range [...]string{"2006-01-02T15:04:05", time.DateTime, "2006-01-02 15:04", time.DateOnly} {
		if t, err := time.Parse(layout, text); err == nil {
			return Time{Time: t}, nil
		}
	}
	return Time{}, errNoTime
}
