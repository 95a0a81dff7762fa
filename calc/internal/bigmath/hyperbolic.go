package bigmath

import "math/big"

// Sinh returns the hyperbolic sine of x.
func Sinh(x *big.Float, prec uint) *big.Float {
	if exponent(x) > 0 {
		z := Exp(x, prec)
		return shift(z.Sub(z, newFloat(prec).Quo(fromInt(1), z)), -1)
	}
	z := expm1(x, prec)
	ratio := newFloat(prec).Add(z, fromInt(1))
	return shift(z.Add(z, ratio.Quo(z, ratio)), -1)
}

// Cosh returns the hyperbolic cosine of x.
func Cosh(x *big.Float, prec uint) *big.Float {
	z := Exp(x, prec)
	return shift(z.Add(z, newFloat(prec).Quo(fromInt(1), z)), -1)
}

// Tanh returns the hyperbolic tangent of x.
func Tanh(x *big.Float, prec uint) *big.Float {
	if exponent(x) > expLimit {
		return withSignOf(fromInt(1), x)
	}
	z := Sinh(x, prec)
	return z.Quo(z, Cosh(x, prec))
}

// Asinh returns ln(1 + |x| + x²/(1 + √(1+x²))) with the sign of x.
func Asinh(x *big.Float, prec uint) *big.Float {
	z := hypot(x, fromInt(1), prec)
	z.Quo(newFloat(prec).Mul(x, x), z.Add(z, fromInt(1)))
	return withSignOf(ln1p(z.Add(z, new(big.Float).Abs(x)), prec), x)
}

// Acosh returns ln(x + √(x²-1)), for x >= 1.
func Acosh(x *big.Float, prec uint) *big.Float {
	z := newFloat(prec).Sub(x, fromInt(1))
	return ln1p(z.Add(z, sqrtOneMinusSquare(x, prec)), prec)
}

// Atanh returns ln((1+x)/(1-x))/2, for |x| < 1.
func Atanh(x *big.Float, prec uint) *big.Float {
	size := new(big.Float).Abs(x)
	z := newFloat(prec).Sub(fromInt(1), size)
	return withSignOf(shift(ln1p(shift(z.Quo(size, z), 1), prec), -1), x)
}
