package quantity

import (
	"math"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/floatmath"
)

// ParseComplex parses LTspice's polar form, (-3dB,-45°). If allowCartesian is set, it also parses 0.5,-0.5.
func ParseComplex(cell []byte, allowCartesian bool) (z complex128, ok bool) {
	// A leading apostrophe keeps a spreadsheet from running the cell as a formula.
	pair := strings.TrimPrefix(string(text.Trim(cell)), "'")
	pair, isOpened := strings.CutPrefix(pair, "(")
	pair, isClosed := strings.CutSuffix(pair, ")")
	first, second, _ := strings.Cut(pair, ",")
	first, isDecibels := strings.CutSuffix(first, "dB")
	// The degree sign comes in any code page, or has become a question mark.
	bareSecond := strings.TrimRightFunc(second, func(r rune) bool { return r > '~' || r == '?' })
	hasDegreeSign := bareSecond != second
	a, firstErr := strconv.ParseFloat(text.TrimString(first), 64)
	b, secondErr := strconv.ParseFloat(text.TrimString(bareSecond), 64)
	switch {
	case firstErr != nil, secondErr != nil, isOpened != isClosed:
		return 0, false
	case isOpened && isDecibels:
		z = Polar(FromDecibels(a), b)
	case isOpened && hasDegreeSign:
		z = Polar(a, b)
	case allowCartesian && !isDecibels && !hasDegreeSign:
		z = complex(a, b)
	default:
		return 0, false
	}
	return z, IsFinite(real(z)) && IsFinite(imag(z))
}

// AppendComplex appends z as a cell that reads back as the same number.
func AppendComplex(dst []byte, z complex128) []byte {
	if !IsFinite(real(z)) || !IsFinite(imag(z)) {
		return append(dst, "NaN"...)
	}
	dst = calc.NewValue(real(z)+0, "").AppendRaw(dst) // adding 0 turns -0 into 0
	if imag(z) == 0 {
		return dst
	}
	if imag(z) > 0 {
		dst = append(dst, '+')
	}
	dst = calc.NewValue(imag(z), "").AppendRaw(dst)
	return append(dst, 'j')
}

// FromDecibels returns the ratio of amplitudes that a level stands for.
func FromDecibels(level float64) float64 {
	if !IsFinite(level) {
		return math.Exp(level)
	}
	return floatmath.Pow(10, level/20)
}

// Polar returns the complex number with a magnitude and an angle.
func Polar(magnitude, degrees float64) complex128 {
	if !IsFinite(degrees) {
		return complex(math.NaN(), 0)
	}
	sin, cos := floatmath.SinCosDegrees(degrees)
	return complex(magnitude*cos, magnitude*sin)
}

// IsFinite reports whether x is neither infinite nor NaN.
func IsFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
