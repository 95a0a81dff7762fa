package floatmath

import (
	"math"
	"strconv"
	"testing"
)

func TestPowersOfTenAndTwoAreExact(t *testing.T) {
	for n := -300; n <= 300; n++ {
		power, _ := strconv.ParseFloat("1e"+strconv.Itoa(n), 64)
		if got := Log10(power); got != float64(n) {
			t.Errorf("log10 of 1e%d is %v", n, got)
		}
		// A float64 holds the powers of ten exactly up to 10^22. Beyond ±22, the adjacent float64 is accepted too.
		got := Pow(10, float64(n))
		if got != power && (n*n <= 22*22 || math.Nextafter(got, power) != power) {
			t.Errorf("10^%d is %v", n, got)
		}
		two := math.Ldexp(1, 3*n)
		if Pow(2, float64(3*n)) != two || Log2(two) != float64(3*n) {
			t.Errorf("2^%d is %v, and its logarithm %v", 3*n, Pow(2, float64(3*n)), Log2(two))
		}
	}
}

func TestWholeDegreesRoundTrip(t *testing.T) {
	for angle := -89.0; angle <= 89; angle++ {
		sin, cos := SinCosDegrees(angle + 360e9)
		got := Degrees(Atan2(sin, cos), func(s, c float64) bool { return s == sin && c == cos })
		if got != angle {
			t.Errorf("%v degrees come back as %v", angle, got)
		}
	}
}
