package number

import (
	"math/big"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

// big.Rat's FloatString also rounds halves away from zero.
func TestRoundToDecimalsAgreesWithExactFractions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		typed := big.NewRat(rapid.Int64Range(-1e9, 1e9).Draw(t, "digits"), 10000)
		places := rapid.IntRange(0, 5).Draw(t, "places")
		x, _ := typed.Float64()
		want, _ := strconv.ParseFloat(typed.FloatString(places), 64)
		var c Context
		if got, err := c.RoundToDecimals(Float(x), places); err != nil || got.Float64() != want {
			t.Fatalf("%v to %d places is %v (%v), want %v", x, places, got.Float64(), err, want)
		}
	})
}
