package notation

import (
	"bytes"

	"ec/calc/internal/number"
)

// A Grouping says how a decimal number is punctuated.
type Grouping struct {
	Point     string
	Separator string // between groups of digits; may be empty
	First     int    // the size of the group next to the point
	Others    int    // the size of the other groups
}

// DefaultGrouping is the grouping of 1,234,567.8.
var DefaultGrouping = Grouping{Point: ".", Separator: ",", First: 3, Others: 3}

// AppendDecimal appends d with at least minPlaces digits after the point, and with separators if grouped is set.
func (g *Grouping) AppendDecimal(dst []byte, d number.Decimal, minPlaces int, grouped bool) []byte {
	var buf [48]byte
	whole, fraction, hasPoint := bytes.Cut(d.Append(buf[:0], minPlaces), []byte("."))
	if grouped {
		dst = g.AppendGroups(dst, whole)
	} else {
		dst = append(dst, whole...)
	}
	if hasPoint {
		dst = append(dst, g.Point...)
		dst = append(dst, fraction...)
	}
	return dst
}

// AppendGroups appends the digits of a whole number, with separators.
func (g *Grouping) AppendGroups(dst, digits []byte) []byte {
	for i, digit := range digits {
		beforeFirstGroup := len(digits) - i - g.First
		if i > 0 && beforeFirstGroup >= 0 && beforeFirstGroup%g.Others == 0 {
			dst = append(dst, g.Separator...)
		}
		dst = append(dst, digit)
	}
	return dst
}
