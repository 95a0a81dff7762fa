// Package phrase words the counts and units in messages.
package phrase

import (
	"strconv"

	"ec/internal/glyph"
)

// Count returns "1 row" or "2 rows", for a message.
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// Units returns "the units 'V'" or "no units", for a message.
func Units(units string) string {
	if units == "" {
		return "no units"
	}
	return "the units " + glyph.Quote(units)
}
