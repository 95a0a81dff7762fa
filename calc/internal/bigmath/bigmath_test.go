package bigmath

import (
	"math/big"
	"testing"
)

// The tests of package calc compare digits with those of mpmath.
// These identities need no table, so they can check a much higher precision.
func TestIdentities(t *testing.T) {
	const prec = 8000
	x := big.NewFloat(0.8125)
	sin, cos := SinCos(x, prec)
	sin30, _ := SinCosDegrees(fromInt(360_000_000_030), prec)
	for name, pair := range map[string][2]*big.Float{
		"ln exp":     {Ln(Exp(x, prec), prec), x},
		"asin sin":   {Asin(sin, prec), x},
		"acos cos":   {Acos(cos, prec), x},
		"atan2":      {Atan2(sin, cos, prec), x},
		"asinh sinh": {Asinh(Sinh(x, prec), prec), x},
		"acosh cosh": {Acosh(Cosh(x, prec), prec), x},
		"atanh tanh": {Atanh(Tanh(x, prec), prec), x},
		"4 atan 1":   {shift(Atan2(x, x, prec), 2), Pi(prec)},
		"sin 30°":    {sin30, big.NewFloat(0.5)},
		"cube root":  {Cbrt(fromInt(-343), prec), fromInt(-7)},
		"log":        {Log(fromInt(1e18), 10, prec), fromInt(18)},
		"power":      {Pow(fromInt(16), big.NewFloat(0.75), prec), fromInt(8)},
	} {
		off := newFloat(prec).Sub(pair[0], pair[1])
		if off.Sign() != 0 && exponent(off) > 20-prec {
			t.Errorf("%s is off by 2^%d", name, exponent(off))
		}
	}
}
