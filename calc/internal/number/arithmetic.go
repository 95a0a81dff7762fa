package number

import (
	"math"
	"math/big"

	"ec/internal/floatmath"
)

// float64Result makes a Number of r, the float64 result of an operation on two simple operands.
// It declines if r is out of range, or if integer operands need more bits.
func float64Result(a, b Number, r float64) (Number, bool) {
	if a.extra == nil || b.extra == nil {
		return Number{re: r + 0}, r-r == 0
	}
	return Number{re: r + 0, extra: smallInt}, -smallIntLimit < r && r < smallIntLimit
}

// An Operator is '+', '-', '*' or '/'.
type Operator byte

// ApplyFast is a fast path of Add, Sub, Mul and Div, for operands that are float64 values or small integers.
// It stores the result in a, and reports whether it did. It declines a result that is 0 or out of range.
func (c *Context) ApplyFast(operator Operator, a, b *Number) bool {
	if math.Float64bits(a.im)|math.Float64bits(b.im) != 0 || c.bits != 0 || a.isBig() || b.isBig() {
		return false
	}
	var r float64
	switch operator {
	case '+':
		r = a.re + b.re
	case '-':
		r = a.re - b.re
	case '*':
		r = a.re * b.re
	case '/':
		r = a.re / b.re
	}
	// One comparison excludes 0, the infinities and NaN.
	if math.Float64bits(r)<<1-1 >= 0x7ff<<53-1 {
		return false
	}
	// The result is a small integer only if both operands are, and it is whole.
	switch {
	case a.extra == nil:
	case b.extra != nil && math.Abs(r) >= smallIntLimit:
		return false
	case b.extra == nil || r != float64(int64(r)):
		a.extra = nil
	}
	a.re = r
	return true
}

// Add returns a + b.
func (c *Context) Add(a, b Number) (Number, error) {
	if c.usesFloat64(a) && c.usesFloat64(b) {
		if n, ok := float64Result(a, b, a.re+b.re); ok {
			return n, nil
		}
	}
	if n, ok := c.quadSum(a, b, false); ok {
		return n, nil
	}
	switch c.chooseArithmetic(a, b) {
	case inComplex128:
		return c.fromComplex(a.Complex128() + b.Complex128())
	case inBigInt:
		return c.fromInteger(new(big.Int).Add(a.bigInt(), b.bigInt()))
	case inBigFloat:
		sum, err := c.fromBig(c.newFloat().Add(a.bigFloat(), b.bigFloat()))
		if a.isExact() && b.isExact() {
			return sum, err
		}
		return c.markResidue(sum, a), err
	default:
		return c.fromFloat(a.clampedFloat() + b.clampedFloat())
	}
}

// Sub returns a - b.
func (c *Context) Sub(a, b Number) (Number, error) {
	if c.usesFloat64(a) && c.usesFloat64(b) {
		if n, ok := float64Result(a, b, a.re-b.re); ok {
			return n, nil
		}
	}
	if n, ok := c.quadSum(a, b, true); ok {
		return n, nil
	}
	return c.Add(a, c.Negated(b))
}

// Mul returns a × b.
func (c *Context) Mul(a, b Number) (Number, error) {
	if c.usesFloat64(a) && c.usesFloat64(b) {
		n, ok := float64Result(a, b, float64(a.re*b.re))
		if ok && (n.re != 0 || a.re == 0 || b.re == 0) { // it did not underflow
			return n, nil
		}
	}
	if n, ok := c.quadProduct(a, b); ok {
		return n, nil
	}
	if a.IsZero() || b.IsZero() {
		return c.product(a, b)
	}
	return c.warnOfUnderflow(c.product(a, b))
}

func (c *Context) product(a, b Number) (Number, error) {
	switch c.chooseArithmetic(a, b) {
	case inComplex128:
		return c.fromComplex(a.Complex128() * b.Complex128())
	case inBigInt:
		return c.fromInteger(new(big.Int).Mul(a.bigInt(), b.bigInt()))
	case inBigFloat:
		return c.fromBig(c.newFloat().Mul(a.bigFloat(), b.bigFloat()))
	default:
		return c.fromFloat(a.clampedFloat() * b.clampedFloat())
	}
}

// Div returns a / b, which is exact if integers divide evenly.
func (c *Context) Div(a, b Number) (Number, error) {
	if c.usesFloat64(a) && c.usesFloat64(b) {
		if r := a.re / b.re; r != 0 && floatmath.IsFinite(r) {
			if a.extra == smallInt && b.extra == smallInt && r == math.Trunc(r) {
				return Number{re: r, extra: smallInt}, nil
			}
			return Number{re: r}, nil
		}
	}
	if n, ok := c.quadQuotient(a, b); ok {
		return n, nil
	}
	switch {
	case b.IsZero():
		if a.IsZero() {
			return c.specialOrError(math.NaN(), ErrDivisionByZero)
		}
		return c.specialOrError(a.clampedFloat()/b.re, ErrDivisionByZero)
	case a.IsZero():
		return c.quotient(a, b)
	}
	return c.warnOfUnderflow(c.quotient(a, b))
}

func (c *Context) quotient(a, b Number) (Number, error) {
	switch c.chooseArithmetic(a, b) {
	case inComplex128:
		if !floatmath.IsFinite(b.re) {
			return Number{}, ErrOverflow
		}
		return c.fromComplex(divideComplex(a.Complex128(), b.Complex128()))
	case inFloat64:
		return c.fromFloat(a.clampedFloat() / b.clampedFloat())
	case inBigInt:
		if a.IsZero() {
			return a, nil
		}
		if q, r := new(big.Int).QuoRem(a.bigInt(), b.bigInt(), new(big.Int)); r.Sign() == 0 {
			return BigInt(q), nil
		}
	}
	return c.fromBig(c.newFloat().Quo(a.bigFloat(), b.bigFloat()))
}

// divideComplex returns a / b. It scales down a huge b, since overflow inside the division would give 0.
func divideComplex(a, b complex128) complex128 {
	if max(math.Abs(real(b)), math.Abs(imag(b))) > 1e300 {
		return (a * 0.25) / (b * 0.25)
	}
	return a / b
}

// Negated returns -x. Unlike Neg, it has no error result.
func (c *Context) Negated(x Number) Number {
	switch {
	case x.IsNaN():
		return x
	case x.isBig() && x.isExact():
		c.countArithmeticSteps(x, Number{})
		return BigInt(new(big.Int).Neg(x.extra.integer))
	case x.isBig():
		c.Steps += 20
		negated := *x.extra
		if x.isQuad() {
			negated.quad = negated.quad.Neg()
		} else {
			negated.float = new(big.Float).Neg(negated.float)
		}
		return Number{re: -x.re, extra: &negated}
	case x.IsZero() && c.ieee && c.Inexact:
		return Number{re: -x.re}
	}
	return Number{re: 0 - x.re, im: 0 - x.im, extra: x.extra}
}

// Neg returns -x.
func (c *Context) Neg(x Number) (Number, error) { return c.Negated(x), nil }

// Abs returns the magnitude of x.
func (c *Context) Abs(x Number) (Number, error) {
	if x.IsComplex() {
		return c.fromComplex(complex(math.Hypot(x.re, x.im), 0))
	}
	if x.IsNegative() {
		return c.Neg(x)
	}
	return x, nil
}

// Recip returns 1/x.
func (c *Context) Recip(x Number) (Number, error) { return c.Div(Int(1), x) }
