package floatmath

// IsFinite reports whether x is neither an infinity nor NaN.
func IsFinite(x float64) bool { return x-x == 0 }
