package bigmath

import "math/big"

// Pi returns π by Machin's formula, 16·atan(1/5) - 4·atan(1/239).
func Pi(prec uint) *big.Float {
	z := shift(arcOfReciprocal(5, circular, prec), 4)
	return z.Sub(z, shift(arcOfReciprocal(239, circular, prec), 2))
}

// SinCos returns the sine and cosine of x radians.
func SinCos(x *big.Float, prec uint) (sin, cos *big.Float) {
	// The subtraction cancels the whole part of x, and next to a multiple of
	// π/2 about as many bits again as x holds.
	quarterTurn := shift(Pi(prec+x.MinPrec()+uint(max(exponent(x), 0))+32), -1)
	k, rest := reduce(x, quarterTurn)
	return sinCosInQuadrant(k, rest, prec)
}

// SinCosDegrees returns the sine and cosine of x degrees. The reduction is
// exact, so multiples of 90 give exact zeros.
func SinCosDegrees(x *big.Float, prec uint) (sin, cos *big.Float) {
	quarterTurn := newFloat(prec + x.MinPrec() + uint(max(exponent(x), 0))).SetInt64(90)
	k, rest := reduce(x, quarterTurn)
	angle := Pi(prec)
	return sinCosInQuadrant(k, angle.Quo(angle.Mul(angle, rest), fromInt(180)), prec)
}

// sinCosInQuadrant returns the sine and cosine of k quarter turns plus x, for |x| <= π/4.
func sinCosInQuadrant(k *big.Int, x *big.Float, prec uint) (sin, cos *big.Float) {
	square := newFloat(prec).Mul(x, x)
	square.Neg(square)
	sin, term := newFloat(prec).Set(x), newFloat(prec).Set(x)
	for n := int64(2); ; n += 2 {
		term.Quo(term.Mul(term, square), fromInt(n*(n+1)))
		if isNegligible(term, sin) {
			break
		}
		sin.Add(sin, term)
	}
	cos = newFloat(prec).Sqrt(square.Sub(fromInt(1), square.Mul(sin, sin)))
	for range k.Bit(0) + 2*k.Bit(1) {
		sin, cos = cos, sin.Sub(fromInt(0), sin) // unlike Neg, keeps zero positive
	}
	return sin, cos
}

// hypot returns √(x² + y²).
func hypot(x, y *big.Float, prec uint) *big.Float {
	z := newFloat(prec).Mul(x, x)
	return newFloat(prec).Sqrt(z.Add(z, newFloat(prec).Mul(y, y)))
}

// atan returns the arc tangent of x. It first halves the angle a few times, so that the series is short.
func atan(x *big.Float, prec uint) *big.Float {
	const halvings = 5
	z := newFloat(prec).Set(x)
	for range halvings {
		h := hypot(z, fromInt(1), prec)
		z.Quo(z, h.Add(h, fromInt(1)))
	}
	return shift(arcSeries(z, circular, prec), halvings)
}

// Atan2 returns the angle of the point (x, y), with C's rules for signed zeros.
func Atan2(y, x *big.Float, prec uint) *big.Float {
	z := newFloat(prec)
	if y.Sign() != 0 && x.Sign() == 0 {
		return withSignOf(shift(Pi(prec), -1), y)
	}
	if y.Sign() != 0 {
		z = atan(z.Abs(z.Quo(y, x)), prec)
	}
	if x.Signbit() {
		z.Sub(Pi(prec), z)
	}
	return withSignOf(z, y)
}

// sqrtOneMinusSquare returns √|1 - x²| without cancellation next to ±1.
func sqrtOneMinusSquare(x *big.Float, prec uint) *big.Float {
	z := newFloat(prec).Sub(fromInt(1), x)
	return newFloat(prec).Sqrt(z.Abs(z.Mul(z, newFloat(prec).Add(fromInt(1), x))))
}

// Asin returns the arc sine of x, for |x| <= 1.
func Asin(x *big.Float, prec uint) *big.Float { return Atan2(x, sqrtOneMinusSquare(x, prec), prec) }

// Acos returns the arc cosine of x, for |x| <= 1.
func Acos(x *big.Float, prec uint) *big.Float { return Atan2(sqrtOneMinusSquare(x, prec), x, prec) }
