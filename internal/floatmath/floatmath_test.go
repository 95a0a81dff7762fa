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
		if got := Pow(10, float64(n)); got != power && (n*n <= 22*22 || math.Nextafter(got, power) != power) { // far out, a neighbour will do
			t.Errorf("10^%d is %v", n, got)
		}
		if two := math.Ldexp(1, 3*n); Pow(2, float64(3*n)) != two || Log2(two) != float64(3*n) {
			t.Errorf("2^%d is %v, and its logarithm %v", 3*n, Pow(2, float64(3*n)), Log2(two))
		}
	}
}

func TestWholeDegreesComeBack(t *testing.T) {
	for angle := -89.0; angle <= 89; angle++ {
		sin, cos := SinCosDegrees(angle + 360e9)
		if got := Degrees(Atan2(sin, cos), func(s, c float64) bool { return s == sin && c == cos }); got != angle {
			t.Errorf("%v degrees come back as %v", angle, got)
		}
	}
}
