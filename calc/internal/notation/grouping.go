package notation

import (
	"bytes"

	"ec/calc/internal/number"
)

// A Grouping is a way to mark off the digits of a decimal.
type Grouping struct {
	Point     string
	Separator string // between groups of digits; may be empty
	// The sizes of the group next to the point, and of the others.
	First, Others int
}

// DefaultGrouping is the grouping of 1,234,567.8.
var DefaultGrouping = Grouping{".", ",", 3, 3}

// AppendDecimal appends d with at least so many places, and with separators if grouped.
func (g *Grouping) AppendDecimal(dst []byte, d number.Decimal, places int, grouped bool) []byte {
	var buf [48]byte
	whole, fraction, found := bytes.Cut(d.Append(buf[:0], places), []byte("."))
	if grouped {
		dst = g.AppendGroups(dst, whole)
	} else {
		dst = append(dst, whole...)
	}
	if found {
		dst = append(append(dst, g.Point...), fraction...)
	}
	return dst
}

// AppendGroups appends the digits of a whole number, with separators.
func (g *Grouping) AppendGroups(dst, digits []byte) []byte {
	for i, digit := range digits {
		if left := len(digits) - i; i > 0 && left >= g.First && (left-g.First)%g.Others == 0 {
			dst = append(dst, g.Separator...)
		}
		dst = append(dst, digit)
	}
	return dst
}
