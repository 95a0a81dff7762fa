package units

import (
	"errors"
	"math"
	"time"

	"ec/calc/internal/number"
	"ec/internal/timestamp"
)

// A timestamp is a number of seconds, whose unit holds the moment that they count from. So a list of timestamps
// takes 8 bytes for each, keeps its nanoseconds, and serves as an axis like any other. A single timestamp counts
// from its midnight, and a list from its first element.

// An epoch is the moment from which a timestamp counts, and the zone in which it is shown.
type epoch struct {
	wall    int64 // seconds since 1970, by the clock of the zone
	nanos   int32
	offset  int32 // of the zone, in seconds east of UTC
	hasZone bool
}

const (
	secondsPerDay = 24 * 60 * 60
	// maxExactSeconds is about the most seconds that a float64 holds to the nanosecond.
	maxExactSeconds = 1 << 22
	// The first and the last second of the years 1 to 9999.
	minWall, maxWall = -62135596800, 253402300799
)

// IsTimestamp reports whether a value in u is a moment of the calendar.
func (u *Unit) IsTimestamp() bool { return u != nil && u.epoch != nil }

func newTimestampUnit(e epoch) *Unit {
	m := *parseMeasure("s")
	m.role = roleReading
	return &Unit{Name: "timestamp", id: nextID(), strongMeasure: &m, epoch: &e}
}

// Timestamp returns t as a value.
func (s *System) Timestamp(t timestamp.Time) Quantity {
	_, offset := t.Zone()
	wall := t.Unix() + int64(offset)
	sinceMidnight := (wall%secondsPerDay + secondsPerDay) % secondsPerDay
	e := epoch{wall: wall - sinceMidnight, offset: int32(offset), hasZone: t.HasZone}
	if s.lastDay == nil || *s.lastDay.epoch != e {
		s.lastDay = newTimestampUnit(e)
	}
	return Quantity{number.Float(float64(sinceMidnight*1e9+int64(t.Nanosecond())) / 1e9), s.lastDay}
}

// Time returns the moment of a timestamp.
func (q Quantity) Time() timestamp.Time {
	e := q.Unit.epoch
	seconds, fraction := math.Modf(q.Number.Float64())
	nanos := int64(e.nanos) + int64(math.Round(fraction*1e9))
	if math.Abs(seconds) > maxExactSeconds { // the last digits are only rounding error
		nanos = int64(math.Round(float64(nanos)/1e3)) * 1e3
	}
	t := time.Unix(e.wall+int64(seconds)-int64(e.offset), nanos).UTC()
	if e.offset != 0 {
		t = t.In(time.FixedZone("", int(e.offset)))
	}
	return timestamp.Time{Time: t, HasZone: e.hasZone}
}

// AsOrigin returns a timestamp as the 0 of a unit of its own.
func (q Quantity) AsOrigin() Quantity {
	t, e := q.Time(), *q.Unit.epoch
	e.wall, e.nanos = t.Unix()+int64(e.offset), int32(t.Nanosecond())
	return Quantity{number.Float(0), newTimestampUnit(e)}
}

// secondsSince returns the number that a timestamp has if it counts from another epoch.
// If either has no zone, they are taken to be in one zone.
func (q Quantity) secondsSince(to *epoch) number.Number {
	from := q.Unit.epoch
	if *from == *to {
		return q.Number
	}
	shift := from.wall - to.wall
	if from.hasZone && to.hasZone {
		shift -= int64(from.offset - to.offset)
	}
	seconds, fraction := math.Modf(q.Number.Float64())
	fraction += float64(from.nanos-to.nanos) / 1e9
	return toNanosecond(number.Float(float64(shift) + seconds + fraction))
}

// toNanosecond removes the rounding error from a number of seconds.
func toNanosecond(n number.Number) number.Number {
	if seconds := n.Float64(); math.Abs(seconds) < maxExactSeconds {
		return number.Float(math.Round(seconds*1e9)/1e9 + 0)
	}
	return n
}

var (
	errTimestamp = newError("a timestamp can only be compared with another, subtracted from one, " +
		"or moved by a duration such as 90min")
	errUnevenDuration = newError("a timestamp cannot be moved by a complex duration, or by one with a tolerance")
	errYear           = errors.New("the timestamp is outside the years 1 to 9999")
)

// applyToTimestamps is Apply where an operand is a timestamp. It is the same in every mode.
func (s *System) applyToTimestamps(rule *Rule, y, x Quantity, f number.Function) (Quantity, error) {
	areBoth := y.Unit.IsTimestamp() && x.Unit.IsTimestamp()
	switch {
	case areBoth && (rule.op == opComparison || rule.op == opDifference || rule.op == opAlign):
		n, err := f(s.context, y.Number, x.secondsSince(y.Unit.epoch))
		switch rule.op {
		case opComparison:
			return Quantity{n, Computed}, err
		case opDifference:
			return Quantity{toNanosecond(n), s.unit("s")}, err
		default:
			return Quantity{n, y.Unit}, err
		}
	case !areBoth && y.Unit.IsTimestamp() && (rule.op == opSum || rule.op == opDifference):
		return s.move(y, x, f)
	case !areBoth && rule.op == opSum:
		return s.move(x, y, f)
	}
	return x, errTimestamp
}

// move returns f(t, duration), where f adds or subtracts.
func (s *System) move(t, duration Quantity, f number.Function) (Quantity, error) {
	seconds, err := s.Align(duration, s.unit("s"))
	switch {
	case err != nil:
		return t, errTimestamp
	case seconds.Number.IsComplex() || seconds.Number.HasTolerance():
		return t, errUnevenDuration
	}
	n, err := f(s.context, t.Number, seconds.Number)
	if wall := float64(t.Unit.epoch.wall) + n.Float64(); err == nil && (wall < minWall || wall > maxWall) {
		err = errYear
	}
	return Quantity{toNanosecond(number.Float(n.Float64())), t.Unit}, err
}
