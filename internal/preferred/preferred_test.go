package preferred

import (
	"math"
	"testing"
)

// The standard follows the rounded powers of ten but for these values, in hundredths, by their number in E24 or E192.
var departures = map[Series]map[int]float64{
	24:  {10: 270, 11: 300, 12: 330, 13: 360, 14: 390, 15: 430, 16: 470, 22: 820},
	192: {185: 920},
}

func TestTheTablesAreTheFormulaButForItsKnownDepartures(t *testing.T) {
	for _, s := range []Series{3, 6, 12, 24, 48, 96, 192} {
		finest, last := Series(192), 1.0
		if s <= 24 {
			finest, last = 24, 10
		}
		for n := range int(s) {
			want, departs := departures[finest][n*int(finest/s)]
			if !departs {
				want = last * math.Round(100/last*math.Pow(10, float64(n)/float64(s)))
			}
			digits, exp := s.Value(n - 3*int(s))
			if got := float64(digits) * math.Pow10(exp+5); got != want {
				t.Errorf("value %d of E%d is %v, want %v", n, s, got, want)
			}
		}
	}
}

func TestEachValueIsItsOwnNearestFloorAndCeiling(t *testing.T) {
	for _, s := range []Series{3, 24, 192} {
		for n := -400; n < 400; n++ {
			if log := s.Log(n); s.Nearest(log) != n || s.Floor(log) != n || s.Ceiling(log) != n || s.Floor(log-1e-9) != n-1 || s.Ceiling(log+1e-9) != n+1 {
				t.Errorf("value %d of E%d is not found", n, s)
			}
		}
	}
}
