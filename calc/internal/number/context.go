package number

import (
	"errors"
	"math"
	"math/big"

	"ec/calc/internal/quad"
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
	underflowNotice = "underflow: a result too small to hold became 0"
	factorialNotice = "! needs a whole number, so its operand was rounded to the nearest"
	complexNotice   = "complex numbers are computed to 16 digits, whatever the precision"
)

// guardBits are computed beyond a function's result and rounded away, so that
// a result that can be held exactly is.
const guardBits = 40

// A Context says how to compute. The zero Context uses float64, exact
// integers and radians, and gives errors in place of infinity and NaN.
type Context struct {
	Degrees  bool // angles are in degrees
	Inexact  bool // integers are rounded like any other number
	NoSnap   bool // comparison and Snap forgive no rounding error
	WordSize uint // the width of bit operations; 0 is unlimited

	RSS    bool   // a tolerance is the root sum of squares of its effects, and not their sum
	Quiet  bool   // a body is being searched, so neither underflow nor NotLinear is noticed
	Corner Corner // is nil but while a body is tried at its limits

	// Steps counts work. A costly operation adds one for about every 10 ns it takes.
	Steps int64
	// Warning is set when a result is usable but the user should know more.
	Warning string

	bits           uint // the mantissa; 0 stands for float64
	digits         int
	minExp, maxExp int
	ieee           bool // infinity and NaN are results, and no real operation gives a complex one
}

// WithDigits returns a Context that computes real numbers to so many digits.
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

// Digits returns how many were asked for, which is 0 for float64.
func (c *Context) Digits() int { return c.digits }

// WithExtraBits returns c with three times the bits, for telling a function's shape from its rounding error.
func (c *Context) WithExtraBits() Context {
	sharp := *c
	sharp.bits, sharp.minExp, sharp.maxExp = 3*c.precision()+32, -MaxIntegerBits, MaxIntegerBits
	return sharp
}

// WithFloat64 returns c, computing in float64.
func (c *Context) WithFloat64() Context {
	coarse := *c
	coarse.bits, coarse.digits = 0, 0
	return coarse
}

// Adopt makes c another context, but for its count of steps and its notice.
func (c *Context) Adopt(other Context) {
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

// plain reports whether float64 arithmetic on n.re is the right arithmetic for n.
func (c *Context) plain(n Number) bool { return c.bits == 0 && n.im == 0 && !n.isBig() }

// A route is the arithmetic that a pair of operands calls for.
type route int

const (
	viaFloat route = iota
	viaComplex
	viaInteger
	viaBig
)

func (c *Context) route(a, b Number) route {
	switch {
	case a.IsComplex() || b.IsComplex():
		return viaComplex
	case a.isExact() && b.isExact() && !c.Inexact:
		c.chargeArithmetic(a, b)
		return viaInteger
	case c.plain(a) && c.plain(b), !a.IsFinite(), !b.IsFinite():
		return viaFloat
	}
	c.chargeArithmetic(a, b)
	return viaBig
}

func (c *Context) chargeArithmetic(a, b Number) {
	words := (a.span() + b.span() + int64(c.bits)) / 64
	c.Steps += 60 + 4*words + words*words/16
}

// CountDisplaySteps counts the work of turning n into digits.
func (c *Context) CountDisplaySteps(n Number) {
	c.Steps += 10
	n = n.Nominal()
	if n.isBig() {
		c.chargeArithmetic(n, n)
	}
}

// working returns the bits with which to compute a function of x, and charges for it.
func (c *Context) working(x Number) uint {
	bits, span := int64(c.precision()+guardBits), x.span()
	c.Steps += 50*bits + bits*bits/30 + span*span/50
	return uint(bits)
}

// fail returns special where infinity and NaN are results, and err elsewhere.
func (c *Context) fail(special float64, err error) (Number, error) {
	if c.ieee {
		return Number{re: special}, nil
	}
	return Number{}, err
}

func (c *Context) fromFloat(f float64) (Number, error) {
	switch {
	case math.IsNaN(f):
		return c.fail(math.NaN(), ErrDomain)
	case math.IsInf(f, 0):
		return c.fail(f, ErrOverflow)
	case f == 0 && !c.ieee:
		return Number{}, nil // no negative zero
	}
	return Number{re: f}, nil
}

func (c *Context) fromComplex(z complex128) (Number, error) {
	c.Steps += 2
	if !finite(real(z)) || !finite(imag(z)) {
		return Number{}, ErrOverflow
	}
	if c.digits > 16 {
		c.Warning = complexNotice
	}
	return Number{re: real(z) + 0, im: imag(z) + 0}, nil // adding 0 clears a negative zero
}

// fromBig rounds f, which it takes over. A short integer needs no more than a float64.
func (c *Context) fromBig(f *big.Float) (Number, error) {
	if c.bits != 0 {
		f.SetPrec(c.bits)
	}
	nearest, _ := f.Float64()
	if e := f.MantExp(nil); c.bits == 0 || f.IsInt() && e <= min(53, 3*c.digits) || f.IsInf() || e > c.maxExp || e < c.minExp {
		return c.fromFloat(nearest)
	}
	if c.hasShort() {
		return c.newShort(quad.FromBig(f), nearest), nil
	}
	return Number{re: nearest, wide: &wide{long: f, digits: int16(c.digits)}}, nil
}

func (c *Context) fromInteger(i *big.Int) (Number, error) {
	if i.BitLen() > MaxIntegerBits {
		return c.fail(math.Inf(i.Sign()), ErrIntegerLimit)
	}
	return shrink(i), nil
}

// nonzero passes on a result that mathematics says is not zero, and notes an underflow.
func (c *Context) nonzero(n Number, err error) (Number, error) {
	if err == nil && n.IsZero() && !c.ieee && !c.Quiet {
		c.Warning = underflowNotice
	}
	return n, err
}
