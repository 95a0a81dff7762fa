package number

import (
	"fmt"
	"math/big"
)

// An operandError is an ErrDomain that says what is wrong with the operand.
type operandError string

func (e operandError) Error() string { return string(e) }

func (operandError) Is(target error) bool { return target == ErrDomain }

func operandErrorf(format string, args ...any) error {
	return operandError(fmt.Sprintf(format, args...))
}

// SnapToInteger returns the integer from which x differs only by rounding error, or x if there is none.
func (c *Context) SnapToInteger(x Number) Number { return c.Snap(c.snapNearInteger(x)) }

// Whole returns the integer that x is, apart from rounding error. The caller must not change it.
func (c *Context) Whole(x Number) (*big.Int, error) {
	switch {
	case len(x.Effects()) > 0:
		return nil, ErrNoDerivative
	case x.IsComplex():
		return nil, ErrComplex
	}
	x = c.SnapToInteger(x.Nominal())
	if !x.IsInteger() {
		return nil, operandErrorf("%s is not a whole number: use round first", x.AppendRaw(nil))
	}
	c.countArithmeticSteps(x, x)
	return x.bigInt(), nil
}

// exactWhole is Whole for an operation that depends on every digit.
func (c *Context) exactWhole(x Number) (*big.Int, error) {
	i, err := c.Whole(x)
	if err == nil && !x.isExact() && i.BitLen() > int(c.precision()) {
		return nil, operandErrorf("%s is a float, and too large for its last digits to be right: "+
			"to keep an integer exact, divide with //, and write no point or exponent", x.AppendRaw(nil))
	}
	return i, err
}

// ofIntegers computes f of two operands that must be whole.
func (c *Context) ofIntegers(a, b Number, f func(x, y *big.Int) *big.Int) (Number, error) {
	x, err := c.exactWhole(a)
	if err != nil {
		return Number{}, err
	}
	y, err := c.exactWhole(b)
	if err != nil {
		return Number{}, err
	}
	return c.fromInteger(f(x, y))
}

func gcd(x, y *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, x, y) }

func lcm(x, y *big.Int) *big.Int {
	z := gcd(x, y)
	if z.Sign() == 0 {
		return z
	}
	z.Quo(x, z)
	return z.Abs(z.Mul(z, y))
}

// GCD returns the greatest common divisor of two integers. It is never negative.
func (c *Context) GCD(a, b Number) (Number, error) { return c.ofIntegers(a, b, gcd) }

// LCM returns the least common multiple of two integers. It is never negative.
func (c *Context) LCM(a, b Number) (Number, error) { return c.ofIntegers(a, b, lcm) }
