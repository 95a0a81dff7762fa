package number

import (
	"math"
	"math/big"

	"ec/calc/internal/bigmath"
	"ec/internal/floatmath"
)

// SinCos returns the sine and cosine of x.
func (c *Context) SinCos(x Number) (sin, cos Number, err error) {
	switch {
	case x.IsComplex():
		return sin, cos, ErrComplex
	case !x.IsFinite():
		return Float(math.NaN()), Float(math.NaN()), nil
	case x.IsZero():
		return Float(x.re), Float(1), nil
	case c.usesFloat64(x):
		if floatSin, floatCos, ok := c.floatSinCos(x.re); ok {
			return Float(floatSin + 0), Float(floatCos + 0), nil
		}
	}
	precise := bigmath.SinCos
	if c.Degrees {
		precise = bigmath.SinCosDegrees
	}
	bigSin, bigCos := precise(x.bigFloat(), c.workingPrecision(x))
	f := c.Formula()
	sin, cos = f.Check(c.fromBig(bigSin)), f.Check(c.fromBig(bigCos))
	if !c.Degrees && math.Abs(x.re) < 1e6 {
		sin, cos = c.markResidue(sin, x), c.markResidue(cos, x)
	}
	return sin, cos, f.err
}

// floatSinCos declines where package math's argument reduction loses digits:
// at huge arguments and next to a zero.
func (c *Context) floatSinCos(x float64) (sin, cos float64, ok bool) {
	c.Steps += functionSteps
	if c.Degrees {
		c.Steps += Float(x).absExponent()
		sin, cos = floatmath.SinCosDegrees(x)
		return sin, cos, true
	}
	sin, cos = math.Sincos(x)
	return sin, cos, math.Abs(x) < 1<<29 && min(math.Abs(sin), math.Abs(cos)) > 1e-13*math.Abs(x)
}

// Sin returns the sine of x.
func (c *Context) Sin(x Number) (Number, error) {
	sin, _, err := c.SinCos(x)
	return sin, err
}

// Cos returns the cosine of x.
func (c *Context) Cos(x Number) (Number, error) {
	_, cos, err := c.SinCos(x)
	return cos, err
}

// Tan returns the tangent of x.
func (c *Context) Tan(x Number) (Number, error) {
	sin, cos, err := c.SinCos(x)
	switch {
	case err != nil:
		return Number{}, err
	case cos.IsZero(), c.ieee && cos.isResidue() && c.isRightAngle(x):
		return c.specialOrError(math.NaN(), ErrDomain)
	}
	tan, err := c.Div(sin, cos)
	if sin.isResidue() {
		tan = c.markResidue(tan, x)
	}
	return tan, err
}

// isRightAngle reports whether x radians is a multiple of 90 degrees once rounded.
func (c *Context) isRightAngle(x Number) bool {
	f := c.Formula()
	degrees := f.Div(f.Mul(x, Int(180)), c.Pi())
	return f.Check(c.exactRemainder(degrees, Int(90))).IsZero()
}

// An angleTest reports whether an angle with this sine and cosine is exactly the result of an inverse function.
type angleTest func(sin, cos float64) bool

// floatAngle converts the float64 result of an inverse function to the context's angle unit.
func (c *Context) floatAngle(radians float64, fits angleTest) (Number, error) {
	c.Steps += functionSteps
	if c.Degrees {
		return c.fromFloat(floatmath.Degrees(radians, fits))
	}
	return c.fromFloat(radians)
}

func (c *Context) bigAngle(radians *big.Float) (Number, error) {
	if c.Degrees {
		radians.Quo(radians.Mul(radians, big.NewFloat(180)), bigmath.Pi(radians.Prec()))
	}
	return c.fromBig(radians)
}

// isBeyondOne reports whether a real x is NaN or outside the range -1 to 1.
func (c *Context) isBeyondOne(x Number) bool {
	return c.compareExactly(x, Int(-1))&(Equal|Greater) == 0 || c.compareExactly(x, Int(1)) == Greater
}

// inverseTrig computes the arc sine or the arc cosine.
func (c *Context) inverseTrig(x Number, float floatFunc, precise bigFunc, fits angleTest) (Number, error) {
	x = c.snapToOne(x)
	switch {
	case x.IsComplex():
		return Number{}, ErrComplex
	case c.isBeyondOne(x):
		return c.specialOrError(math.NaN(), ErrDomain)
	case c.usesFloat64(x):
		return c.floatAngle(float(x.re), fits)
	}
	return c.bigAngle(precise(x.bigFloat(), c.workingPrecision(x)))
}

// snapToOne returns ±1 if x is beyond it only by rounding error, and otherwise x.
func (c *Context) snapToOne(x Number) Number {
	if c.isBeyondOne(x) {
		return c.Snap(x)
	}
	return x
}

// Asin returns the arc sine of x.
func (c *Context) Asin(x Number) (Number, error) {
	return c.inverseTrig(x, floatmath.Asin, bigmath.Asin, func(sin, _ float64) bool { return sin == x.re })
}

// Acos returns the arc cosine of x.
func (c *Context) Acos(x Number) (Number, error) {
	return c.inverseTrig(x, floatmath.Acos, bigmath.Acos, func(_, cos float64) bool { return cos == x.re })
}

// Atan returns the arc tangent of x.
func (c *Context) Atan(x Number) (Number, error) { return c.Atan2(x, Int(1)) }

// Atan2 returns the angle of the point (x, y).
func (c *Context) Atan2(y, x Number) (Number, error) {
	switch {
	case y.IsComplex() || x.IsComplex():
		return Number{}, ErrComplex
	case y.IsNaN() || x.IsNaN():
		return Float(math.NaN()), nil
	case c.usesFloat64(y) && c.usesFloat64(x):
		return c.floatAngle(floatmath.Atan2(y.re, x.re), func(sin, cos float64) bool { return sin/cos == y.re/x.re })
	case !y.IsFinite() || !x.IsFinite():
		y, x = directionAtInfinity(y), directionAtInfinity(x)
	}
	return c.bigAngle(bigmath.Atan2(y.bigFloat(), x.bigFloat(), c.workingPrecision(x)))
}

// directionAtInfinity scales a coordinate of a point at infinity: ±∞ to ±1 and the rest to ±0.
func directionAtInfinity(n Number) Number {
	return Float(math.Copysign(Bool(!n.IsFinite()).re, n.re))
}

// Arg returns the phase of x.
func (c *Context) Arg(x Number) (Number, error) {
	if x.IsComplex() && c.digits > 16 {
		c.Warning = complexWarning
	}
	return c.Atan2(x.Imag(), x.Real())
}

// Hypot returns √(a² + b²).
func (c *Context) Hypot(a, b Number) (Number, error) {
	switch {
	case a.IsComplex() || b.IsComplex():
		return Number{}, ErrComplex
	case c.usesFloat64(a) && c.usesFloat64(b):
		return c.fromFloat(math.Hypot(a.re, b.re))
	}
	prec := c.workingPrecision(a)
	x := new(big.Float).SetPrec(prec).Set(a.bigFloat())
	y := new(big.Float).SetPrec(prec).Set(b.bigFloat())
	return c.fromBig(y.Sqrt(x.Add(x.Mul(x, x), y.Mul(y, y))))
}

// Sinh returns the hyperbolic sine of x.
func (c *Context) Sinh(x Number) (Number, error) { return c.applyReal(x, floatmath.Sinh, bigmath.Sinh) }

// Cosh returns the hyperbolic cosine of x.
func (c *Context) Cosh(x Number) (Number, error) { return c.applyReal(x, floatmath.Cosh, bigmath.Cosh) }

// Tanh returns the hyperbolic tangent of x.
func (c *Context) Tanh(x Number) (Number, error) { return c.applyReal(x, math.Tanh, bigmath.Tanh) }

// Asinh returns the inverse hyperbolic sine of x.
func (c *Context) Asinh(x Number) (Number, error) { return c.applyReal(x, math.Asinh, bigmath.Asinh) }

// Acosh returns the inverse hyperbolic cosine of x.
func (c *Context) Acosh(x Number) (Number, error) {
	if !x.IsComplex() && c.compareExactly(x, Int(1)) == Less {
		return c.specialOrError(math.NaN(), ErrDomain)
	}
	return c.applyReal(x, math.Acosh, bigmath.Acosh)
}

// Atanh returns the inverse hyperbolic tangent of x.
func (c *Context) Atanh(x Number) (Number, error) {
	if !x.IsComplex() && (c.compareExactly(x, Int(-1)) != Greater || c.compareExactly(x, Int(1)) != Less) {
		return c.specialOrError(math.NaN(), ErrDomain)
	}
	return c.applyReal(x, math.Atanh, bigmath.Atanh)
}

// UnitPhasor returns the number of magnitude 1 at an angle.
func (c *Context) UnitPhasor(angle Number) (Number, error) {
	sin, cos, err := c.SinCos(angle)
	if err != nil || sin.IsZero() {
		return cos, err
	}
	return c.fromComplex(complex(c.Snap(cos).re, c.Snap(sin).re))
}
