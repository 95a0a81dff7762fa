package number

import (
	"math"
	"math/big"
)

// quick finishes an operation on two plain operands whose float64 result is r.
// It declines when r is out of range or integer operands need more bits.
func quick(a, b Number, r float64) (Number, bool) {
	if a.wide == nil || b.wide == nil {
		return Number{re: r + 0}, r-r == 0
	}
	return Number{re: r + 0, wide: small}, -smallLimit < r && r < smallLimit
}

// An Operator is one of the four, by its sign.
type Operator byte

// ApplyFast is a fast path for them, on two real numbers that are each a float64 or a small integer.
// It changes a into the result, and reports whether it did. It leaves the rest, and a result of 0 or out of range, to Add, Sub, Mul and Div.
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
	switch {
	case a.wide == nil:
	case b.wide != nil && math.Abs(r) >= smallLimit:
		return false
	case b.wide == nil || r != float64(int64(r)):
		a.wide = nil
	}
	a.re = r
	return true
}

// Add returns a + b.
func (c *Context) Add(a, b Number) (Number, error) {
	if c.plain(a) && c.plain(b) {
		if n, ok := quick(a, b, a.re+b.re); ok {
			return n, nil
		}
	}
	if n, ok := c.shortSum(a, b, false); ok {
		return n, nil
	}
	switch c.route(a, b) {
	case viaComplex:
		return c.fromComplex(a.Complex128() + b.Complex128())
	case viaInteger:
		return c.fromInteger(new(big.Int).Add(a.bigInt(), b.bigInt()))
	case viaBig:
		sum, err := c.fromBig(c.newFloat().Add(a.bigFloat(), b.bigFloat()))
		if a.isExact() && b.isExact() {
			return sum, err
		}
		return c.markResidue(sum, a), err
	default:
		return c.fromFloat(a.clamped() + b.clamped())
	}
}

// Sub returns a - b.
func (c *Context) Sub(a, b Number) (Number, error) {
	if c.plain(a) && c.plain(b) {
		if n, ok := quick(a, b, a.re-b.re); ok {
			return n, nil
		}
	}
	if n, ok := c.shortSum(a, b, true); ok {
		return n, nil
	}
	return c.Add(a, c.Negated(b))
}

// Mul returns a × b.
func (c *Context) Mul(a, b Number) (Number, error) {
	if c.plain(a) && c.plain(b) {
		if n, ok := quick(a, b, float64(a.re*b.re)); ok && (n.re != 0 || a.re == 0 || b.re == 0) {
			return n, nil
		}
	}
	if n, ok := c.shortProduct(a, b); ok {
		return n, nil
	}
	if a.IsZero() || b.IsZero() {
		return c.product(a, b)
	}
	return c.nonzero(c.product(a, b))
}

func (c *Context) product(a, b Number) (Number, error) {
	switch c.route(a, b) {
	case viaComplex:
		return c.fromComplex(a.Complex128() * b.Complex128())
	case viaInteger:
		return c.fromInteger(new(big.Int).Mul(a.bigInt(), b.bigInt()))
	case viaBig:
		return c.fromBig(c.newFloat().Mul(a.bigFloat(), b.bigFloat()))
	default:
		return c.fromFloat(a.clamped() * b.clamped())
	}
}

// Div returns a / b, which is exact if integers divide evenly.
func (c *Context) Div(a, b Number) (Number, error) {
	if c.plain(a) && c.plain(b) {
		if r := a.re / b.re; r != 0 && finite(r) {
			if a.wide == small && b.wide == small && r == math.Trunc(r) {
				return Number{re: r, wide: small}, nil
			}
			return Number{re: r}, nil
		}
	}
	if n, ok := c.shortQuotient(a, b); ok {
		return n, nil
	}
	switch {
	case b.IsZero():
		if a.IsZero() {
			return c.fail(math.NaN(), ErrDivisionByZero)
		}
		return c.fail(a.clamped()/b.re, ErrDivisionByZero)
	case a.IsZero():
		return c.quotient(a, b)
	}
	return c.nonzero(c.quotient(a, b))
}

func (c *Context) quotient(a, b Number) (Number, error) {
	switch c.route(a, b) {
	case viaComplex:
		if !finite(b.re) {
			return Number{}, ErrOverflow
		}
		return c.fromComplex(divide(a.Complex128(), b.Complex128()))
	case viaFloat:
		return c.fromFloat(a.clamped() / b.clamped())
	case viaInteger:
		if a.IsZero() {
			return a, nil
		}
		if q, r := new(big.Int).QuoRem(a.bigInt(), b.bigInt(), new(big.Int)); r.Sign() == 0 {
			return shrink(q), nil
		}
	}
	return c.fromBig(c.newFloat().Quo(a.bigFloat(), b.bigFloat()))
}

// divide keeps the sums inside a complex division from overflowing, which would give 0.
func divide(a, b complex128) complex128 {
	if max(math.Abs(real(b)), math.Abs(imag(b))) > 1e300 {
		return (a * 0.25) / (b * 0.25)
	}
	return a / b
}

// Negated returns -x.
func (c *Context) Negated(x Number) Number {
	switch {
	case x.IsNaN():
		return x
	case x.isBig() && x.isExact():
		c.chargeArithmetic(x, Number{})
		return shrink(new(big.Int).Neg(x.wide.integer))
	case x.isBig():
		c.Steps += 20
		w := *x.wide
		if x.isShort() {
			w.short = w.short.Neg()
		} else {
			w.long = new(big.Float).Neg(w.long)
		}
		return Number{re: -x.re, wide: &w}
	case x.IsZero() && c.ieee && c.Inexact:
		return Number{re: -x.re}
	}
	return Number{re: 0 - x.re, im: 0 - x.im, wide: x.wide}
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
