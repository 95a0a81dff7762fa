package timestamp

import (
	"bytes"

	"ec/internal/glyph"
)

func (s *scanner) clockAndZone() bool {
	s.HasClock = s.clock()
	s.zone()
	return s.HasClock
}

func (s *scanner) clock() bool {
	const maxHourDigits = 6 // a time.Duration holds 2.5 million hours
	c := &s.Clock
	var digits int
	c.hours, digits = s.number(maxHourDigits)
	if digits == 0 || !s.skip(':') {
		return false
	}
	c.minutes, digits = s.number(2)
	c.hasSeconds = digits > 0 && s.skip(':')
	if c.hasSeconds {
		c.seconds, digits = s.number(2)
	}
	// A logger may leave out leading zeros, but 1:2 is a ratio.
	if digits == 0 || digits == 1 && !c.hasSeconds {
		return false
	}
	s.fraction()
	s.meridiem()
	return true
}

// fraction reads any fraction of a second, and drops its digits past the ninth.
func (s *scanner) fraction() {
	c := s.peek(0)
	isMilliseconds := c == ':' && glyph.CountDigits(s.text, s.at+1) == 3
	if c != '.' && c != ',' && !isMilliseconds || !glyph.IsDigit(s.peek(1)) {
		return
	}
	s.at++
	nanos, digits := s.number(9)
	for ; digits < 9; digits++ {
		nanos *= 10
	}
	s.at += s.countDigits()
	s.Clock.nanos, s.Clock.hasFraction = nanos, true
}

func (s *scanner) meridiem() {
	start := s.at
	s.skipBlanks()
	if c := s.peek(0) | 0x20; c == 'a' || c == 'p' {
		s.at++
		if s.skipWord("m") || s.skipWord(".m.") || s.skipWord(". m.") {
			s.Clock.meridiem = c
			return
		}
	}
	s.at = start
}

// zone reads any zone: Z, +01:00, CET, GMT+1 or +0100 CET.
func (s *scanner) zone() {
	if s.at == len(s.text) {
		return
	}
	start := s.at
	s.skipBlanks()
	name := s.capitals()
	offset, isKnown := offsetOfZone(name)
	if len(name) == 0 || isKnown && offset == 0 {
		if written, ok := s.offset(); ok {
			s.Clock.offset, s.Clock.hasZone = written, true
			s.skipZoneName()
			return
		}
	}
	switch {
	case isKnown:
		s.Clock.offset, s.Clock.hasZone = offset, true
	case len(name) >= 3 && len(name) <= 5 && name[len(name)-1] == 'T':
		s.UnknownZone = string(name)
	default:
		s.at = start
	}
}

// offset reads +01, +0100 or +01:00, and returns it in seconds. If there is none, it reads nothing.
func (s *scanner) offset() (seconds int, ok bool) {
	start, sign := s.at, s.peek(0)
	if !s.skip('+') && !s.skip('-') {
		return 0, false
	}
	hours, digits := s.number(2)
	hasColon := s.skip(':')
	minutes, minuteDigits := s.number(2)
	isWellFormed := digits > 0 && (minuteDigits == 2 || minuteDigits == 0 && !hasColon)
	const maxHours = 14
	if !isWellFormed || hours > maxHours || minutes >= 60 {
		s.at = start
		return 0, false
	}
	seconds = (hours*60 + minutes) * 60
	if sign == '-' {
		seconds = -seconds
	}
	return seconds, true
}

// skipZoneName reads any name that only repeats an offset, as Go and JavaScript write one.
func (s *scanner) skipZoneName() {
	start := s.at
	s.skipBlanks()
	if s.peek(0) == '(' || s.peek(0) == '[' {
		if length := bytes.IndexAny(s.text[s.at:], ")]"); length > 0 {
			s.at += length + 1
			return
		}
	}
	if len(s.capitals()) < 3 {
		s.at = start
	}
}

func (s *scanner) capitals() []byte {
	start := s.at
	for s.peek(0) >= 'A' && s.peek(0) <= 'Z' || s.peek(0) == 'z' {
		s.at++
	}
	return s.text[start:s.at]
}
