package number

import (
	"math"
	"math/big"
	"math/cmplx"

	"ec/calc/internal/bigmath"
	"ec/internal/floatmath"
)

// functionSteps is the cost of a float64 function.
const functionSteps = 10

// A floatFunc and a bigFunc are the float64 and the high-precision version of a real function.
type (
	floatFunc func(float64) float64
	bigFunc   func(x *big.Float, prec uint) *big.Float
)

// applyReal computes a function of one real. The float64 version also gives the
// results at infinity and NaN.
func (c *Context) applyReal(x Number, float floatFunc, precise bigFunc) (Number, error) {
	switch {
	case x.IsComplex():
		return Number{}, ErrComplex
	case c.usesFloat64(x) || !x.IsFinite():
		c.Steps += functionSteps
		return c.fromFloat(float(x.re))
	}
	return c.fromBig(precise(x.bigFloat(), c.workingPrecision(x)))
}

// Pi returns π.
func (c *Context) Pi() Number {
	if c.bits == 0 {
		return Float(math.Pi)
	}
	n, _ := c.fromBig(bigmath.Pi(c.workingPrecision(Number{})))
	return n
}

// Sqrt returns the principal square root of x.
func (c *Context) Sqrt(x Number) (Number, error) {
	switch {
	case !x.IsComplex() && x.clampedFloat() >= 0:
		return c.applyReal(x, math.Sqrt, func(f *big.Float, prec uint) *big.Float {
			return new(big.Float).SetPrec(prec).Sqrt(f)
		})
	case c.ieee:
		return Float(math.NaN()), nil
	}
	c.Steps += functionSteps
	return c.fromComplex(cmplx.Sqrt(x.Complex128()))
}

// Cbrt returns the real cube root of x.
func (c *Context) Cbrt(x Number) (Number, error) { return c.applyReal(x, math.Cbrt, bigmath.Cbrt) }

// Exp returns e to the power x.
func (c *Context) Exp(x Number) (Number, error) {
	if !x.IsComplex() {
		return c.warnOfUnderflow(c.applyReal(x, floatmath.Exp, bigmath.Exp))
	}
	return c.fromPolar(floatmath.Exp(x.re), x.im, false)
}

// fromPolar returns the complex number with the given magnitude and angle.
func (c *Context) fromPolar(magnitude, angle float64, degrees bool) (Number, error) {
	if !floatmath.IsFinite(angle) {
		return Number{}, ErrOverflow
	}
	floatContext := Context{Degrees: degrees}
	sin, cos, err := floatContext.SinCos(Float(angle))
	c.Steps += floatContext.Steps + functionSteps
	if err != nil {
		return Number{}, err
	}
	return c.warnOfUnderflow(c.fromComplex(complex(magnitude*cos.re, magnitude*sin.re)))
}

// Ln returns the principal natural logarithm of x.
func (c *Context) Ln(x Number) (Number, error) {
	if x.IsComplex() || x.clampedFloat() < 0 && !c.ieee {
		c.Steps += functionSteps
		return c.fromComplex(complex(floatmath.LnHypot(x.re, x.im), floatmath.Atan2(x.im, x.re)))
	}
	return c.logarithm(x, floatmath.Ln, bigmath.Ln)
}

// Log2 returns the base 2 logarithm of a positive x.
func (c *Context) Log2(x Number) (Number, error) {
	return c.logarithm(x, floatmath.Log2, func(f *big.Float, prec uint) *big.Float { return bigmath.Log(f, 2, prec) })
}

// Log10 returns the base 10 logarithm of a positive x.
func (c *Context) Log10(x Number) (Number, error) {
	return c.logarithm(x, floatmath.Log10, func(f *big.Float, prec uint) *big.Float { return bigmath.Log(f, 10, prec) })
}

func (c *Context) logarithm(x Number, float floatFunc, precise bigFunc) (Number, error) {
	switch {
	case x.IsZero():
		return c.specialOrError(math.Inf(-1), ErrDomain)
	case !x.IsComplex() && x.IsNegative():
		return c.specialOrError(math.NaN(), ErrDomain)
	}
	n, err := c.applyReal(x, float, precise)
	return c.markResidue(n, Int(1)), err
}

// Pow returns a to the power b. An integer to an integer power stays exact, unless the power is negative.
func (c *Context) Pow(a, b Number) (Number, error) {
	switch {
	case a.IsComplex() || b.IsComplex():
		return c.complexPow(a, b)
	case a.isExact() && b.isExact() && !c.Inexact && !b.IsNegative():
		return c.integerPow(a, b)
	case a.IsZero() && b.IsNegative() && !c.ieee:
		return Number{}, ErrDivisionByZero
	case a.IsZero() || !a.IsFinite() || !b.IsFinite():
		return c.fromFloat(math.Pow(a.clampedFloat(), b.clampedFloat()))
	case a.IsNegative():
		return c.negativePow(a, b)
	case c.usesFloat64(a) && c.usesFloat64(b):
		c.Steps += 3 * functionSteps
		return c.warnOfUnderflow(c.fromFloat(floatmath.Pow(a.re, b.re)))
	}
	return c.warnOfUnderflow(c.fromBig(bigmath.Pow(a.bigFloat(), b.bigFloat(), c.workingPrecision(a))))
}

// negativePow is Pow for a negative a.
func (c *Context) negativePow(a, b Number) (Number, error) {
	if !b.IsInteger() && c.ieee {
		return Float(math.NaN()), nil
	}
	size, err := c.Pow(c.Negated(a), b)
	switch {
	case err != nil:
		return size, err
	case !b.IsInteger():
		return c.fromPolar(size.re, 180*math.Mod(b.re, 2), true)
	case b.isOdd():
		return c.Neg(size)
	}
	return size, nil
}

// isOdd reports whether the whole number n is odd.
func (n Number) isOdd() bool {
	return math.Abs(n.re) < smallIntLimit && int64(n.re)&1 == 1 || n.isBig() && n.bigInt().Bit(0) == 1
}

func (c *Context) integerPow(a, b Number) (Number, error) {
	if math.Abs(a.re) > 1 && float64(a.absExponent()-1)*b.re > MaxIntegerBits {
		return c.specialOrError(math.Pow(a.clampedFloat(), b.clampedFloat()), ErrIntegerLimit)
	}
	if c.usesFloat64(a) && b.re < 64 {
		power := 1.0
		for range int(b.re) {
			power *= a.re
		}
		if n, ok := float64Result(a, b, power); ok {
			c.Steps += functionSteps
			return n, nil
		}
	}
	n, err := c.fromInteger(new(big.Int).Exp(a.bigInt(), b.bigInt(), nil))
	c.countArithmeticSteps(n, b)
	return n, err
}

func (c *Context) complexPow(a, b Number) (Number, error) {
	c.Steps += 3 * functionSteps
	switch {
	case a.IsZero() && b.re > 0:
		return Number{}, nil
	case a.IsZero():
		return Number{}, ErrDivisionByZero
	case b.IsInteger() && math.Abs(b.re) < smallIntLimit:
		// Multiplying keeps j² at exactly -1.
		base, power := a.Complex128(), complex(1, 0)
		if b.IsNegative() {
			base = divideComplex(1, base)
		}
		for n := int64(math.Abs(b.re)); n > 0; n >>= 1 {
			if n&1 == 1 {
				power *= base
			}
			base *= base
		}
		return c.warnOfUnderflow(c.fromComplex(power))
	}
	f := c.Formula()
	return f.Result(f.Check(c.Exp(f.Mul(b, f.Check(c.Ln(a))))))
}

// maxFactorialOperand is the largest n whose factorial fits in MaxIntegerBits.
const maxFactorialOperand = 5910

// Factorial returns the exact factorial of the integer nearest to x.
func (c *Context) Factorial(x Number) (Number, error) {
	isWhole := c.Snap(c.snapNearInteger(x)).IsInteger()
	x, err := c.roundWith(x, math.RoundToEven)
	switch {
	case err != nil:
		return x, err
	case x.IsNegative():
		return Number{}, ErrDomain
	case x.re > maxFactorialOperand:
		return Number{}, ErrIntegerLimit
	case !isWhole:
		c.Warning = factorialWarning
	}
	c.Steps += 20 * int64(x.re+1)
	return c.fromInteger(new(big.Int).MulRange(1, int64(x.re)))
}
