package preferred

import (
	"math"
	"testing"
)

// The standard follows the rounded powers of ten except for these values.
// They are in hundredths, by their index in E24 or E192.
var deviations = map[Series]map[int]float64{
	24:  {10: 270, 11: 300, 12: 330, 13: 360, 14: 390, 15: 430, 16: 470, 22: 820},
	192: {185: 920},
}

func TestTablesFollowTheFormulaExceptForKnownDeviations(t *testing.T) {
	for _, s := range []Series{3, 6, 12, 24, 48, 96, 192} {
		finest, resolution := Series(192), 1.0
		if s <= 24 {
			finest, resolution = 24, 10
		}
		for n := range int(s) {
			want, deviates := deviations[finest][n*int(finest/s)]
			if !deviates {
				want = resolution * math.Round(100/resolution*math.Pow(10, float64(n)/float64(s)))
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
			log := s.Log(n)
			if s.Nearest(log) != n || s.Floor(log) != n || s.Ceiling(log) != n {
				t.Errorf("value %d of E%d is not found", n, s)
			}
			if s.Floor(log-1e-9) != n-1 || s.Ceiling(log+1e-9) != n+1 {
				t.Errorf("the neighbours of value %d of E%d are not found", n, s)
			}
		}
	}
}
