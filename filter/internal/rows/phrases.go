package rows

import (
	"strconv"

	"ec/internal/glyph"
)

// countPhrase returns "1 row" or "2 rows", for a message.
func countPhrase(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// unitsPhrase returns "the units 'V'" or "no units", for a message.
func unitsPhrase(units string) string {
	if units == "" {
		return "no units"
	}
	return "the units " + glyph.Quote(units)
}
