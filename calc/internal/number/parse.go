package number

import (
	"bytes"
	"errors"
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

var (
	errLiteralTooLarge = errors.New("the number is too large")
	errLiteralTooSmall = errors.New("the number is too small")
)

// powersOfTen are those that a float64 holds exactly.
var powersOfTen = [...]float64{
	1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// powersOfFive are those that a uint64 holds.
var powersOfFive = [...]uint64{
	1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125, 6103515625,
	30517578125, 152587890625, 762939453125, 3814697265625, 19073486328125, 95367431640625, 476837158203125,
	2384185791015625, 11920928955078125, 59604644775390625, 298023223876953125, 1490116119384765625,
	7450580596923828125,
}

// maxDecimalDigits is a little more than the digits of the largest number.
const maxDecimalDigits = 20000

func bigPowerOfTen(n int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil)
}

// FromDecimalFast is a fast path of Parse. It returns mantissa × 10^exp if one float64 operation rounds that
// correctly (W. D. Clinger, "How to read floating point numbers accurately", 1990).
func (c *Context) FromDecimalFast(mantissa uint64, exp int, exact bool) (Number, bool) {
	if mantissa >= smallIntLimit || exp <= -len(powersOfTen) || exp >= len(powersOfTen) || c.bits != 0 {
		return Number{}, false
	}
	f := float64(int64(mantissa))
	if exp < 0 {
		return Number{re: f / powersOfTen[-exp]}, true
	}
	f *= powersOfTen[exp]
	if exact {
		return Number{re: f, extra: smallInt}, f < smallIntLimit
	}
	return Number{re: f}, true
}

// FromDecimal extends FromDecimalFast to a mantissa of up to 64 bits, and to the precisions of package quad.
//
//go:noinline
func (c *Context) FromDecimal(mantissa uint64, exp int, exact bool) (Number, bool) {
	if c.bits != 0 {
		return c.quadScaled(mantissa, exp, exact)
	}
	n, ok := c.FromDecimalFast(mantissa, exp, exact)
	if ok || mantissa == 0 || exact && exp >= 0 || max(exp, -exp) >= len(powersOfFive) {
		return n, ok
	}
	return Number{re: scaleLongMantissa(mantissa, exp)}, true
}

// scaleLongMantissa returns mantissa × 10^exp, correctly rounded, for the 17 digits that programs write.
// It finds the top 63 or 64 bits of mantissa × 5^exp in integers. The last is a sticky bit, which is set
// if any lower bit is, so only the conversion to float64 rounds.
func scaleLongMantissa(mantissa uint64, exp int) float64 {
	power := powersOfFive[max(exp, -exp)]
	mantissaShift, powerShift := bits.LeadingZeros64(mantissa), bits.LeadingZeros64(power)
	mantissa, power = mantissa<<mantissaShift, power<<powerShift
	var top, rest uint64
	twos := exp - mantissaShift
	if exp < 0 {
		top, rest = bits.Div64(mantissa>>1, mantissa<<63, power)
		twos += powerShift - 63
	} else {
		top, rest = bits.Mul64(mantissa, power)
		twos += 64 - powerShift
	}
	return float64(top|min(rest, 1)) * math.Float64frombits(uint64(1023+twos)<<52)
}

// FromFixedPoint returns ±mantissa / 10^places as a float64.
// The mantissa has at most 15 digits, and places is at most 15.
func FromFixedPoint(mantissa uint64, places int, negative bool) Number {
	whole := int64(mantissa)
	if negative {
		whole = -whole
	}
	return Number{re: float64(whole) / powersOfTen[places&15]}
}

// Parse returns digits × 10^exp, correctly rounded. It is an exact integer if
// exact is set and exp is not negative.
func (c *Context) Parse(digits []byte, exp int, exact bool) (Number, error) {
	exact = exact && exp >= 0 && !c.Inexact
	digits = bytes.TrimLeft(digits, "0")
	size := len(digits) + exp
	switch {
	case len(digits) == 0 && exact:
		return Int(0), nil
	case len(digits) == 0:
		return Number{}, nil
	case size > maxDecimalDigits && exact:
		return c.specialOrError(math.Inf(1), ErrIntegerLimit)
	case size > maxDecimalDigits:
		return c.specialOrError(math.Inf(1), errLiteralTooLarge)
	case size < -maxDecimalDigits:
		return c.specialOrError(0, errLiteralTooSmall)
	}
	if n, ok := c.quadParse(digits, exp, exact); ok {
		return n, nil
	}
	if excess := len(digits) - maxDecimalDigits; excess > 0 {
		digits, exp = digits[:maxDecimalDigits], exp+excess
	}
	if exact {
		i, _ := new(big.Int).SetString(string(digits), 10)
		n, err := c.fromInteger(i.Mul(i, bigPowerOfTen(exp)))
		c.countArithmeticSteps(n, n)
		return n, err
	}
	n, err := c.parseInexact(digits, exp)
	switch {
	case err != nil:
		return n, errLiteralTooLarge
	case n.IsZero():
		return c.specialOrError(0, errLiteralTooSmall)
	}
	return n, nil
}

func (c *Context) parseInexact(digits []byte, exp int) (Number, error) {
	if c.bits == 0 {
		text := append(make([]byte, 0, 32), "0."...)
		text = append(text, digits...)
		text = strconv.AppendInt(append(text, 'e'), int64(exp+len(digits)), 10)
		f, err := strconv.ParseFloat(string(text), 64)
		c.Steps += functionSteps
		return Float(f), err
	}
	i, _ := new(big.Int).SetString(string(digits), 10)
	mantissa := new(big.Float).SetInt(i)
	scale := new(big.Float).SetInt(bigPowerOfTen(max(exp, -exp)))
	c.Steps += 100 + int64(max(exp, -exp)+len(digits))*4
	if exp < 0 {
		return c.fromBig(c.newFloat().Quo(mantissa, scale))
	}
	return c.fromBig(c.newFloat().Mul(mantissa, scale))
}

// Constant returns digits × 10^exp, which must be in range, as an inexact number.
func (c *Context) Constant(digits uint64, exp int) Number {
	n, _ := c.Parse(strconv.AppendUint(make([]byte, 0, 20), digits, 10), exp, false)
	return n
}

// ParseRadix returns the exact integer with the given digits, which must be valid in base.
func (c *Context) ParseRadix(digits []byte, base int) (Number, error) {
	digits = bytes.TrimLeft(digits, "0")
	if len(digits) > MaxIntegerBits {
		return c.specialOrError(math.Inf(1), ErrIntegerLimit)
	}
	if len(digits) < 14 {
		i, _ := strconv.ParseInt(string(digits), base, 64) // fails only for no digits, and then returns 0
		return Int(i), nil
	}
	i, _ := new(big.Int).SetString(string(digits), base)
	c.Steps += 10 * int64(len(digits))
	return c.fromInteger(i)
}

// TimesJ returns j times a real x.
func (c *Context) TimesJ(x Number) (Number, error) { return c.fromComplex(complex(0, x.re)) }
