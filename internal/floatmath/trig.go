package floatmath

import "math"

// SinCosDegrees returns the sine and cosine of a finite x in degrees. The argument reduction is exact.
// So are the results 0, ±½ and ±1, and the sine and cosine of 45 are equal.
func SinCosDegrees(x float64) (sin, cos float64) {
	if math.Abs(x) >= 1<<40 {
		x = math.Mod(x, 360)
	}
	quarters := math.Round(x / 90)
	rest := x - 90*quarters
	angle := radiansPerDegree.times(doubleDouble{hi: rest})
	s, c := math.Sincos(angle.hi)
	sin, cos = s+angle.lo*c, c-angle.lo*s
	switch math.Abs(rest) {
	case 30:
		sin = math.Copysign(0.5, rest)
	case 45:
		sin, cos = math.Copysign(math.Sqrt2/2, rest), math.Sqrt2/2
	}
	for range int64(quarters) & 3 {
		sin, cos = cos, -sin
	}
	return sin, cos
}

// Degrees converts the result of an inverse function from radians to degrees. It rounds a result that is very
// near a whole number, if fits accepts that number's sine and cosine. So the arc sine of ½ is exactly 30.
func Degrees(angle float64, fits func(sin, cos float64) bool) float64 {
	d := degreesPerRadian.times(doubleDouble{hi: angle}).hi
	whole := math.Round(d)
	if math.Abs(d-whole) < 1e-15*math.Abs(d) && fits(SinCosDegrees(whole)) {
		return whole
	}
	return d
}

// Asin returns the arc sine of x. math.Asin loses half the digits next to ±1.
func Asin(x float64) float64 { return math.Atan2(x, math.Sqrt((1-x)*(1+x))) }

// Acos returns the arc cosine of x.
func Acos(x float64) float64 { return math.Atan2(math.Sqrt((1-x)*(1+x)), x) }

// Atan2 returns the angle of the point (x, y). math.Atan2 picks the wrong
// side of the branch cut when y/x underflows.
func Atan2(y, x float64) float64 { return math.Copysign(math.Atan2(y, x), y) }
