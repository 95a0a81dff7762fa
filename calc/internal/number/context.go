package number

import (
	"errors"
	"math"
	"math/big"

	"ec/calc/internal/quad"
	"ec/internal/floatmath"
)

// The errors of arithmetic.
var (
	ErrDivisionByZero = errors.New("division by zero")
	ErrOverflow       = errors.New("overflow: the result is too large")
	ErrDomain         = errors.New("the operand is outside the function's domain")
	ErrComplex        = errors.New("the operand must be real, not complex")
	ErrIntegerLimit   = errors.New("exact integer over the limit of 65,536 bits")
)

const (
	underflowWarning = "underflow: a result too small to hold became 0"
	factorialWarning = "! needs a whole number, so its operand was rounded to the nearest"
	complexWarning   = "complex numbers are computed to 16 digits, whatever the precision"
)

// guardBits is how many extra bits a function is computed with. They are rounded away,
// so a result that can be held exactly comes out exact.
const guardBits = 40

// A Context says how to compute. The zero Context uses float64, exact
// integers and radians, and gives errors in place of infinity and NaN.
type Context struct {
	Degrees  bool // angles are in degrees
	Inexact  bool // integers are rounded like any other number
	NoSnap   bool // Compare and Snap make no allowance for rounding error
	WordSize uint // the width of bit operations; 0 is unlimited

	RSS      bool   // a tolerance is the root sum of squares of its effects, and not their sum
	Quiet    bool   // underflow and nonlinearity give no warning, as while a body is evaluated at many points
	Checking bool   // comparisons and logic look at the whole of a tolerance; see limits.go
	Corner   Corner // nil, except while a body is evaluated at the limits of its tolerances

	// Steps counts work. A costly operation adds one for about every 10 ns it takes.
	Steps int64
	// Warning is set when a result is usable but the user should know more.
	Warning string

	bits           uint // the size of the mantissa; 0 means float64
	digits         int  // the precision in decimal digits; 0 for float64
	minExp, maxExp int  // the range of the binary exponent
	ieee           bool // infinity and NaN are results, and no real operation gives a complex one
}

// WithDigits returns a Context that computes real numbers to the given number of decimal digits.
func WithDigits(digits int) Context {
	bits := max(uint(float64(digits)*math.Log2(10))+20, 64)
	return Context{bits: bits, digits: digits, minExp: -MaxIntegerBits, maxExp: MaxIntegerBits}
}

// Binary128 returns a Context with the mantissa, range and special values of
// IEEE 754 quadruple precision.
func Binary128() Context {
	return Context{bits: 113, digits: 33, minExp: -16493, maxExp: 16384, ieee: true, Inexact: true}
}

// IsFloat64 reports whether inexact numbers are float64 values.
func (c *Context) IsFloat64() bool { return c.bits == 0 }

// Digits returns the precision in decimal digits, or 0 for float64.
func (c *Context) Digits() int { return c.digits }

// WithExtraBits returns a copy of c with three times the precision.
// It serves to tell a function's shape from its rounding error.
func (c *Context) WithExtraBits() Context {
	precise := *c
	precise.bits = 3*c.precision() + 32
	precise.minExp, precise.maxExp = -MaxIntegerBits, MaxIntegerBits
	return precise
}

// WithFloat64 returns a copy of c that computes in float64.
func (c *Context) WithFloat64() Context {
	coarse := *c
	coarse.bits, coarse.digits = 0, 0
	return coarse
}

// SetSettings replaces c's settings with those of other. It keeps c's Steps and Warning.
func (c *Context) SetSettings(other Context) {
	other.Steps, other.Warning = c.Steps, c.Warning
	*c = other
}

// Epsilon returns the distance from 1 to the next number.
func (c *Context) Epsilon() Number {
	n, _ := c.fromBig(new(big.Float).SetMantExp(big.NewFloat(1), 1-int(c.precision())))
	return n
}

func (c *Context) precision() uint { return max(c.bits, 53) }

func (c *Context) newFloat() *big.Float { return new(big.Float).SetPrec(c.precision()) }

// usesFloat64 reports whether float64 arithmetic on n.re is the right arithmetic for n.
func (c *Context) usesFloat64(n Number) bool { return c.bits == 0 && n.im == 0 && !n.isBig() }

// An arithmetic is the type in which an operation is computed.
type arithmetic int

const (
	inFloat64 arithmetic = iota
	inComplex128
	inBigInt
	inBigFloat
)

// chooseArithmetic returns the arithmetic for a pair of operands, and counts its steps.
func (c *Context) chooseArithmetic(a, b Number) arithmetic {
	switch {
	case a.IsComplex() || b.IsComplex():
		return inComplex128
	case a.isExact() && b.isExact() && !c.Inexact:
		c.countArithmeticSteps(a, b)
		return inBigInt
	case c.usesFloat64(a) && c.usesFloat64(b), !a.IsFinite(), !b.IsFinite():
		return inFloat64
	}
	c.countArithmeticSteps(a, b)
	return inBigFloat
}

func (c *Context) countArithmeticSteps(a, b Number) {
	words := (a.absExponent() + b.absExponent() + int64(c.bits)) / 64
	c.Steps += 60 + 4*words + words*words/16
}

// CountDisplaySteps counts the work of turning n into digits.
func (c *Context) CountDisplaySteps(n Number) {
	c.Steps += 10
	n = n.Nominal()
	if n.isBig() {
		c.countArithmeticSteps(n, n)
	}
}

// workingPrecision returns the number of bits with which to compute a function of x, and counts that function's steps.
func (c *Context) workingPrecision(x Number) uint {
	bits := int64(c.precision() + guardBits)
	exp := x.absExponent()
	c.Steps += 50*bits + bits*bits/30 + exp*exp/50
	return uint(bits)
}

// specialOrError returns the special value if the context follows IEEE 754, and err otherwise.
func (c *Context) specialOrError(special float64, err error) (Number, error) {
	if c.ieee {
		return Number{re: special}, nil
	}
	return Number{}, err
}

func (c *Context) fromFloat(f float64) (Number, error) {
	switch {
	case math.IsNaN(f):
		return c.specialOrError(math.NaN(), ErrDomain)
	case math.IsInf(f, 0):
		return c.specialOrError(f, ErrOverflow)
	case f == 0 && !c.ieee:
		return Number{}, nil // no negative zero
	}
	return Number{re: f}, nil
}

func (c *Context) fromComplex(z complex128) (Number, error) {
	c.Steps += 2
	if !floatmath.IsFinite(real(z)) || !floatmath.IsFinite(imag(z)) {
		return Number{}, ErrOverflow
	}
	if c.digits > 16 {
		c.Warning = complexWarning
	}
	return Number{re: real(z) + 0, im: imag(z) + 0}, nil // adding 0 clears a negative zero
}

// fromBig rounds f to the context's precision, and may change or keep f.
// A short whole value is returned as a float64, which holds it exactly.
func (c *Context) fromBig(f *big.Float) (Number, error) {
	if c.bits != 0 {
		f.SetPrec(c.bits)
	}
	nearest, _ := f.Float64()
	exp := f.MantExp(nil)
	isShortInteger := f.IsInt() && exp <= c.maxShortIntegerBits()
	isOutOfRange := f.IsInf() || exp > c.maxExp || exp < c.minExp
	switch {
	case c.bits == 0 || isShortInteger || isOutOfRange:
		return c.fromFloat(nearest)
	case c.usesQuad():
		return c.newQuad(quad.FromBig(f), nearest), nil
	}
	return Number{re: nearest, extra: &extra{kind: kindFloat, float: f, digits: int16(c.digits)}}, nil
}

// maxShortIntegerBits returns the size of a whole value that fits both in a float64 and in the context's digits.
func (c *Context) maxShortIntegerBits() int { return min(53, 3*c.digits) }

func (c *Context) fromInteger(i *big.Int) (Number, error) {
	if i.BitLen() > MaxIntegerBits {
		return c.specialOrError(math.Inf(i.Sign()), ErrIntegerLimit)
	}
	return BigInt(i), nil
}

// warnOfUnderflow returns its arguments, and sets the warning if n is zero.
// It is for results that are never zero in exact arithmetic.
func (c *Context) warnOfUnderflow(n Number, err error) (Number, error) {
	if err == nil && n.IsZero() && !c.ieee && !c.Quiet {
		c.Warning = underflowWarning
	}
	return n, err
}
