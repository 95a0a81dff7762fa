package number

import (
	"bytes"
	"math"
	"math/big"
	"strconv"

	"ec/internal/floatmath"
)

// A Decimal is the magnitude 0.Digits × 10^Point. Digits has no zero at
// either end, so it is empty for zero.
type Decimal struct {
	Digits []byte
	Point  int
}

// Significant rounds the magnitude of a finite real to count digits, ties to
// even. It uses buf for the digits if they fit.
func (n Number) Significant(buf []byte, count int) Decimal {
	if n.IsZero() {
		return Decimal{}
	}
	if whole, point, ok := n.DigitsFast(count); ok {
		return Decimal{bytes.TrimRight(strconv.AppendUint(buf[:0], whole, 10), "0"), point}
	}
	if n.isBig() {
		return n.bigSignificant(buf, n.limitDigits(count))
	}
	return floatSignificant(buf, math.Abs(n.re), count)
}

// floatSignificant is the general way to do what DigitsFast does. A count
// of 0 asks for the fewest digits that parse back to f.
func floatSignificant(buf []byte, f float64, count int) Decimal {
	text := strconv.AppendFloat(buf[:0], f, 'e', count-1, 64)
	e := bytes.LastIndexByte(text, 'e')
	exp, _ := strconv.Atoi(string(text[e+1:]))
	if e > 1 {
		text[1] = text[0] // over the decimal point
		return Decimal{bytes.TrimRight(text[1:e], "0"), exp + 1}
	}
	return Decimal{text[:1], exp + 1}
}

// limitDigits limits a count of digits to the significant ones of a high-precision number.
func (n Number) limitDigits(count int) int {
	if n.isExact() {
		return count
	}
	return min(count, int(n.extra.digits))
}

func (n Number) bigSignificant(buf []byte, count int) Decimal {
	f := n.bigFloat()
	point := int(math.Floor(float64(f.MantExp(nil)-1)*math.Log10(2))) + 1
	d := bigFixed(buf, f, count-point)
	if d.Point > point {
		return bigFixed(buf, f, count-point-1)
	}
	return d
}

// bigFixed rounds the magnitude of f to a number of decimal places, ties to even.
func bigFixed(buf []byte, f *big.Float, places int) Decimal {
	// Write |f| × 10^places as a ratio of integers.
	lowest := lowestBit(f)
	numerator := integerOver(f, lowest)
	numerator.Abs(numerator)
	numerator.Mul(numerator, bigPowerOfTen(max(places, 0)))
	numerator.Lsh(numerator, uint(max(lowest, 0)))
	denominator := bigPowerOfTen(max(-places, 0))
	denominator.Lsh(denominator, uint(max(-lowest, 0)))

	whole, rest := numerator.QuoRem(numerator, denominator, new(big.Int))
	againstHalf := rest.Lsh(rest, 1).Cmp(denominator)
	if againstHalf > 0 || againstHalf == 0 && whole.Bit(0) == 1 {
		whole.Add(whole, big.NewInt(1))
	}
	return newDecimal(append(buf[:0], whole.String()...), places)
}

// lowestBit returns the exponent of the lowest bit that is set in f.
func lowestBit(f *big.Float) int { return f.MantExp(nil) - int(f.MinPrec()) }

// integerOver returns the whole part of f / 2^exp.
func integerOver(f *big.Float, exp int) *big.Int {
	i, _ := new(big.Float).SetMantExp(f, -exp).Int(nil)
	return i
}

// newDecimal returns digits × 10^-places.
func newDecimal(digits []byte, places int) Decimal {
	digits = bytes.TrimLeft(digits, "0")
	if len(digits) == 0 {
		return Decimal{}
	}
	return Decimal{bytes.TrimRight(digits, "0"), len(digits) - places}
}

// Fixed rounds the magnitude of a finite real to a number of decimal places, ties to even.
func (n Number) Fixed(buf []byte, places int) Decimal {
	if n.isBig() {
		d := bigFixed(buf, n.bigFloat(), places)
		if count := n.limitDigits(len(d.Digits)); count < len(d.Digits) {
			return n.bigSignificant(buf, count)
		}
		return d
	}
	text := strconv.AppendFloat(buf[:0], math.Abs(n.re), 'f', places, 64)
	if places > 0 {
		point := len(text) - places - 1
		text = append(text[:point], text[point+1:]...)
	}
	return newDecimal(text, places)
}

// AllDigits returns every significant digit of a finite real's magnitude.
// For a float64, those are the fewest that parse back to the same number.
func (n Number) AllDigits(buf []byte) Decimal {
	switch {
	case n.IsZero():
		return Decimal{}
	case !n.isBig():
		return floatSignificant(buf, math.Abs(n.re), 0)
	case n.isExact():
		return n.Fixed(buf, 0)
	}
	return n.bigSignificant(buf, int(n.extra.digits))
}

// StoredDigits rounds a finite real to count digits of its stored value, even beyond its significant digits.
func (n Number) StoredDigits(count int) Decimal {
	if n.IsZero() {
		return Decimal{}
	}
	return n.bigSignificant(nil, count)
}

// AppendRaw appends a real as other programs read it: all its digits, with an
// exponent only below 1e-6 or, unless it is an exact integer, from 1e21.
func (n Number) AppendRaw(dst []byte) []byte {
	switch size := math.Abs(n.re); {
	case n.extra == smallInt:
		return strconv.AppendInt(dst, int64(n.re), 10)
	case n.isExact():
		return n.extra.integer.Append(dst, 10)
	case n.isResidue():
		return append(dst, '0')
	case n.isBig():
		return n.appendBigRaw(dst)
	case !floatmath.IsFinite(size):
		return n.AppendSpecial(dst)
	case size != 0 && (size < 1e-6 || size >= 1e21):
		return strconv.AppendFloat(dst, n.re, 'e', -1, 64)
	}
	if n.IsNegative() {
		dst = append(dst, '-')
	}
	if out, ok := appendShortest(dst, math.Abs(n.re)); ok {
		return out
	}
	return strconv.AppendFloat(dst, math.Abs(n.re), 'f', -1, 64)
}

func (n Number) appendBigRaw(dst []byte) []byte {
	if n.IsNegative() {
		dst = append(dst, '-')
	}
	d := n.AllDigits(nil)
	if d.Point > -6 && d.Point <= 21 {
		return d.Append(dst, 0)
	}
	return AppendExponent(Decimal{d.Digits, 1}.Append(dst, 0), d.Point-1)
}

// AppendSpecial appends an infinity or NaN as C prints it.
func (n Number) AppendSpecial(dst []byte) []byte {
	if n.IsNegative() {
		dst = append(dst, '-')
	}
	if n.IsNaN() {
		return append(dst, "nan"...)
	}
	return append(dst, "inf"...)
}

// AppendRadix appends the magnitude of the integer nearest to a finite real.
func (n Number) AppendRadix(dst []byte, base int) []byte {
	if !n.isBig() && math.Abs(n.re) < smallIntLimit {
		return strconv.AppendInt(dst, int64(math.RoundToEven(math.Abs(n.re))), base)
	}
	c := Context{bits: n.bigFloat().Prec(), NoSnap: true}
	whole, _ := c.roundWith(n, math.RoundToEven)
	return append(dst, new(big.Int).Abs(whole.bigInt()).Text(base)...)
}

// Append appends d in positional notation, with at least the given number of decimal places.
func (d Decimal) Append(dst []byte, places int) []byte {
	i := 0
	for ; i < d.Point; i++ {
		dst = append(dst, d.digit(i))
	}
	if i == 0 {
		dst = append(dst, '0')
	}
	end := max(len(d.Digits), d.Point+places)
	if end > d.Point {
		dst = append(dst, '.')
	}
	for i := d.Point; i < end; i++ {
		dst = append(dst, d.digit(i))
	}
	return dst
}

func (d Decimal) digit(i int) byte {
	if uint(i) < uint(len(d.Digits)) {
		return d.Digits[i]
	}
	return '0'
}

// AppendExponent appends an exponent as C does: signed, and at least two digits.
func AppendExponent(dst []byte, exp int) []byte {
	sign := byte('+')
	if exp < 0 {
		sign, exp = '-', -exp
	}
	dst = append(dst, 'e', sign)
	if exp < 10 {
		dst = append(dst, '0')
	}
	return strconv.AppendInt(dst, int64(exp), 10)
}
