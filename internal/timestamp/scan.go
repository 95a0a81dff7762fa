package timestamp

import (
	"ec/internal/glyph"
)

// Scan returns the parts of the timestamp that is the whole of text, apart from blanks around it.
func Scan(text []byte) (_ Written, ok bool) {
	s := scanner{text: text}
	s.skipBlanks()
	ok = s.timestamp() && s.isAtEnd()
	return s.Written, ok
}

func (s *scanner) timestamp() bool {
	if !glyph.IsDigit(s.peek(0)) && s.name(weekdays) > 0 {
		s.skip(',')
		s.skipBlanks()
	}
	switch digits := s.countDigits(); {
	case digits == 0:
		return s.monthFirst()
	case digits == len("20260302"):
		return s.compact()
	case s.peek(digits) == ':':
		return s.clockAndZone() && s.skipComma() && s.date()
	}
	return s.date() && s.optionalClock()
}

// optionalClock reads what may follow a date.
func (s *scanner) optionalClock() bool {
	switch s.peek(0) {
	case 'T', 't', '_', '-', ':':
		s.at++
	default:
		if s.isAtEnd() {
			return true
		}
		if !s.skipComma() {
			return false
		}
		if s.skip('-') || s.skipWord("at") {
			s.skipBlanks()
		}
	}
	return s.clockAndZone()
}

// A datePart is a day, a month or a year.
type datePart struct {
	value  int
	digits int // 0 for a month's name
}

func (s *scanner) datePart() (part datePart, ok bool) {
	part.value, part.digits = s.number(4)
	if part.digits == 0 {
		part.value = s.name(months)
		return part, part.value > 0
	}
	if s.peek(0)|0x20 >= 'n' {
		_ = s.skipWord("st") || s.skipWord("nd") || s.skipWord("rd") || s.skipWord("th")
	}
	return part, part.digits != 3 && !glyph.IsDigit(s.peek(0))
}

// date reads a date that starts with a number.
func (s *scanner) date() bool {
	first, ok := s.datePart()
	if !ok || first.digits == 0 {
		return false
	}
	separator := s.separator()
	second, ok := s.datePart()
	if !ok || second.digits > 2 {
		return false
	}
	isSeparated := s.separator() == separator && separator != ' ' && separator != 0
	third, ok := s.datePart()
	if !ok || third.digits == 0 || !isSeparated && second.digits > 0 {
		return false
	}
	d := Date{Numbers: [3]int{first.value, second.value, third.value}}
	switch {
	case first.digits == 4 && third.digits <= 2:
		d.possible = YMD
	case first.digits <= 2 && third.digits == 4:
		d.possible = DMY | MDY
	case first.digits <= 2 && third.digits == 2:
		d.possible, d.hasShortYear = DMY|MDY, true
		if first.digits == 2 {
			d.possible |= YMD
		}
	}
	if second.digits == 0 {
		d.possible &^= MDY
	}
	d.usual = d.possible
	if d.possible&DMY != 0 && (separator == '.' || second.digits == 0) {
		d.usual = DMY
	}
	s.Date = d
	mayBeVersion := d.hasShortYear && separator != '/' && (first.digits == 1 || second.digits == 1) // 1.2.10
	return d.possible != 0 && (!mayBeVersion || second.digits == 0 || !s.isAtEnd())
}

// separator reads what stands between two parts of a date, and returns its first character, or a space for blanks.
func (s *scanner) separator() byte {
	c := s.peek(0)
	switch {
	case c == '-' || c == '/':
		s.at++
	case s.skip('.'):
		s.skipBlanks()
	case s.skipComma():
		return ' '
	default:
		return 0
	}
	return c
}

// monthFirst reads "March 2, 2026 10:00", or "Mar  2 10:00:00 UTC 2026" as C's asctime and date write it.
func (s *scanner) monthFirst() bool {
	month := s.name(months)
	s.separator()
	day, ok := s.datePart()
	if month == 0 || !ok || day.digits == 0 || day.digits > 2 || s.separator() == 0 {
		return false
	}
	isYearLast := s.peek(s.countDigits()) == ':'
	if isYearLast && (!s.clockAndZone() || !s.skipBlanks()) {
		return false
	}
	year, ok := s.datePart()
	s.Date = Date{Numbers: [3]int{month, day.value, year.value}, possible: MDY, usual: MDY}
	s.Date.hasShortYear = year.digits == 2
	if isYearLast {
		return ok && year.digits == 4
	}
	return ok && year.digits >= 2 && s.optionalClock()
}

// compact reads ISO 8601 with no separators, as in 20260302T100000Z. A date alone would be a number.
func (s *scanner) compact() bool {
	year, _ := s.number(4)
	month, _ := s.number(2)
	day, _ := s.number(2)
	s.Date = Date{Numbers: [3]int{year, month, day}, possible: YMD, usual: YMD}
	if !s.skip('T') && !s.skip(' ') {
		return false
	}
	if s.countDigits() != len("100000") || s.text[s.at-1] != 'T' {
		return s.clockAndZone()
	}
	c := &s.Clock
	c.hours, _ = s.number(2)
	c.minutes, _ = s.number(2)
	c.seconds, _ = s.number(2)
	s.HasClock, c.hasSeconds = true, true
	s.fraction()
	s.zone()
	return true
}
