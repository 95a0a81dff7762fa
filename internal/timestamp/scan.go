package timestamp

import (
	"bytes"

	"ec/internal/glyph"
)

// Scan returns the parts of the timestamp that is the whole of text, apart from blanks around it.
func Scan(text []byte) (_ Written, ok bool) {
	s := scanner{text: text}
	s.skipBlanks()
	ok = s.timestamp() && s.isAtEnd()
	return s.Written, ok
}

// A scanner reads the parts of a timestamp. A method that reports false may leave it anywhere.
type scanner struct {
	Written
	text []byte
	at   int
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

// name reads one of the names, or at least its first three letters, and returns its number from 1, or else 0.
func (s *scanner) name(names []string) int {
	length := 0
	for isLetter(s.peek(length)) {
		length++
	}
	word := s.text[s.at : s.at+length]
	for i, name := range names {
		if length >= 3 && length <= len(name) && bytes.EqualFold(word, []byte(name[:length])) {
			s.at += length
			return i + 1
		}
	}
	return 0
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// skipWord reads a word in any letter case, if it comes next and no letter follows it.
func (s *scanner) skipWord(word string) bool {
	end := s.at + len(word)
	if end > len(s.text) || isLetter(s.peek(len(word))) || !bytes.EqualFold(s.text[s.at:end], []byte(word)) {
		return false
	}
	s.at = end
	return true
}

func (s *scanner) number(maxDigits int) (value, digits int) {
	for ; digits < maxDigits && glyph.IsDigit(s.peek(0)); digits++ {
		value = 10*value + int(s.text[s.at]-'0')
		s.at++
	}
	return value, digits
}

func (s *scanner) countDigits() int { return glyph.CountDigits(s.text, s.at) }

func (s *scanner) peek(ahead int) byte { return glyph.At(s.text, s.at+ahead) }

func (s *scanner) skip(c byte) bool {
	if s.peek(0) != c {
		return false
	}
	s.at++
	return true
}

// skipBlanks reports whether there were any. Unicode's formats have a narrow no-break space before PM.
func (s *scanner) skipBlanks() bool {
	start := s.at
	s.at = glyph.SkipSpace(s.text, s.at)
	return s.at > start
}

// skipComma reads a comma, blanks or both, and reports whether there were any.
func (s *scanner) skipComma() bool {
	hasComma := s.skip(',')
	return s.skipBlanks() || hasComma
}

// isAtEnd reports whether only blanks are left.
func (s *scanner) isAtEnd() bool { return glyph.SkipSpace(s.text, s.at) == len(s.text) }
