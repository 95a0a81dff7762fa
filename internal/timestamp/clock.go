package timestamp

import (
	"errors"
	"time"
)

// A Clock is a time of day or a duration, as in 1:30:00.25 or 5:40 PM.
type Clock struct {
	hours, minutes, seconds, nanos int
	offset                         int  // of the zone, in seconds east of UTC
	meridiem                       byte // a or p, or else 0
	hasSeconds, hasFraction        bool
	hasZone, isNegative            bool
}

// ScanClock returns the clock that is the whole of text, apart from blanks around it.
func ScanClock(text []byte) (_ Clock, ok bool) {
	s := scanner{text: text}
	s.skipBlanks()
	s.Clock.isNegative = s.skip('-')
	if !s.Clock.isNegative {
		s.skip('+')
	}
	if !s.clock() {
		return Clock{}, false
	}
	s.zone()
	return s.Clock, s.isAtEnd() && s.UnknownZone == ""
}

// IsAmbiguous reports whether the clock could be hours and minutes, or minutes and seconds, as 12:30 could.
func (c Clock) IsAmbiguous() bool {
	return !c.hasSeconds && !c.hasFraction && c.meridiem == 0 && !c.hasZone
}

// LacksHours reports whether the clock can only be minutes and seconds, as 12:30.5 can.
func (c Clock) LacksHours() bool { return !c.hasSeconds && c.hasFraction }

// HasZone reports whether the clock has a zone, as 10:00Z has.
func (c Clock) HasZone() bool { return c.hasZone }

var errSixty = errors.New("its minutes and seconds must be below 60")

// Duration returns the clock as a length of time. lacksHours says that an ambiguous one is minutes and seconds.
func (c Clock) Duration(lacksHours bool) (d time.Duration, err error) {
	switch {
	case c.meridiem != 0, c.seconds == 60:
		return c.timeOfDay()
	case c.minutes >= 60 || c.seconds >= 60:
		return 0, errSixty
	case c.LacksHours() || lacksHours && c.IsAmbiguous():
		d = duration(0, c.hours, c.minutes, c.nanos)
	default:
		d = duration(c.hours, c.minutes, c.seconds, c.nanos)
	}
	if c.isNegative {
		return -d, nil
	}
	return d, nil
}

// timeOfDay returns the time since midnight.
func (c Clock) timeOfDay() (time.Duration, error) {
	if c.meridiem != 0 {
		if c.hours > 12 || c.hours == 0 && c.meridiem == 'p' {
			return 0, errNoSuchTime
		}
		c.hours %= 12
		if c.meridiem == 'p' {
			c.hours += 12
		}
	}
	// All of a leap second is the start of the next minute, so that a log does not run backwards after it.
	isLeapSecond := c.seconds == 60 && c.minutes%15 == 14
	if isLeapSecond {
		c.nanos = 0
	}
	d := duration(c.hours, c.minutes, c.seconds, c.nanos)
	if c.isNegative || c.LacksHours() || c.minutes >= 60 || c.seconds >= 60 && !isLeapSecond || d > 24*time.Hour {
		return 0, errNoSuchTime
	}
	return d, nil
}

func duration(hours, minutes, seconds, nanos int) time.Duration {
	return time.Duration((hours*60+minutes)*60+seconds)*time.Second + time.Duration(nanos)
}
