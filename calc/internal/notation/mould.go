package notation

import (
	"bytes"
	"encoding/binary"
	"math"

	"ec/calc/internal/units"
)

// A Mould is how a number of up to eight digits, or seven and a point, stands in its line. It reads
// the number at that place in any line that differs only in its digits.
type Mould struct {
	from            uint8  // of the eight bytes that hold the digits
	shift           uint8  // brings the last digit to their top
	whole, fraction uint64 // mask the digits before and after a point; all are fraction if there is none
	least           uint64 // is 1 where a 0 would be no number, as in 0C and 0x
	times           int64  // has the sign
	over            float64
}

// The lengths of the lines that a Mould reads.
const (
	ShortestMoulded = 8
	LongestMoulded  = 128
)

// Mould returns that of a number in a script, which Quick has read from start to end, if it has one.
func (r *Reader) Mould(line []byte, start, end int) (m Mould, ok bool) {
	first := start
	if line[start] == '-' {
		first++
	}
	d, _, last := decimalAt(line, first)
	places, suffix := -d.exp, line[last:end]
	if last-first > 8 || bytes.ContainsAny(suffix, "0123456789") || !r.context.IsFloat64() {
		return m, false
	}
	exp := r.suffix(suffix, r.scriptRule()).exp - places
	if exp > 7 || exp < -22 { // a whole number may be too large for a float64, or the power of ten inexact
		return m, false
	}
	from := max(last-8, 0)
	m = Mould{from: uint8(from), times: int64(math.Pow10(max(exp, 0))), over: math.Pow10(max(-exp, 0))}
	m.shift, m.fraction = uint8(8*(from+8-last)), lastDigits(last-first)
	if !d.exact {
		m.whole, m.fraction = m.fraction&^lastDigits(places+1), lastDigits(places)
	} else if len(suffix) > 0 {
		m.least = 1
	}
	if first > start {
		m.times = -m.times
	}
	return m, true
}

// lastDigits masks the values of the digits in so many of a word's top bytes.
func lastDigits(count int) uint64 { return 0x0f0f0f0f0f0f0f0f << (8 * (8 - count)) }

// Read gives q, which holds a number that had this Mould, the value of the one in line. It reports whether it could.
func (m *Mould) Read(q *units.Quantity, line []byte) bool {
	from := int(m.from)
	word := binary.LittleEndian.Uint64(line[from:from+8:from+8]) << (m.shift & 63)
	value := eightDigits(word&m.fraction | word&m.whole<<8)
	q.Number.SetFloat(float64(int64(value)*m.times) / m.over)
	return value >= m.least
}

// eightDigits is fourDigits for a whole word.
func eightDigits(word uint64) uint64 {
	word = word * (10<<8 + 1) >> 8 & 0x00ff00ff00ff00ff
	word = word * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return word * (10000<<32 + 1) >> 32
}
