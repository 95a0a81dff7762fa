package number

import (
	"errors"
	"math"
	"math/big"
)

var (
	errOver64Bits  = errors.New("the operand is too large for a bit operation: it does not fit in 64 bits")
	errLowBitsLost = errors.New("the operand is too large for a bit operation: its low bits were rounded away")
	errBitIndex    = errors.New("a bit number cannot be negative")
)

const fractionWarning = "a bit operation has dropped the fraction of its operand: use round or floor to choose"

// lowBits returns the low bits of i, as an unsigned integer.
func lowBits(i *big.Int, bits uint) *big.Int {
	mask := new(big.Int).Lsh(big.NewInt(1), bits)
	return mask.And(i, mask.Sub(mask, big.NewInt(1)))
}

// Unsigned returns the low bits of a finite real's whole part.
func (n Number) Unsigned(bits uint) Number { return BigInt(lowBits(n.bigInt(), bits)) }

// Signed returns the low bits of a finite real's whole part, read as two's complement.
func (n Number) Signed(bits uint) Number {
	spare := 64 - bits
	return Int(int64(lowBits(n.bigInt(), bits).Uint64()<<spare) >> spare)
}

// bitOperand returns the whole part of x for a bit operation.
func (c *Context) bitOperand(x Number) (*big.Int, error) {
	c.countArithmeticSteps(x, x)
	switch {
	case x.IsComplex():
		return nil, ErrComplex
	case !x.IsFinite():
		return nil, errOver64Bits
	}
	snapped := c.SnapToInteger(x)
	if !snapped.IsInteger() && !c.ieee {
		c.Warning = fractionWarning
	}
	i := snapped.bigInt()
	switch {
	case c.WordSize != 0 && !i.IsInt64() && (!x.isExact() || !i.IsUint64()):
		return nil, errOver64Bits
	case !x.isExact() && i.BitLen() > int(c.precision()):
		return nil, errLowBitsLost
	}
	return i, nil
}

// bitwise computes f of two operands' whole parts, cut to the word size.
func (c *Context) bitwise(a, b Number, f func(z, x, y *big.Int) *big.Int) (Number, error) {
	if a.IsNaN() || b.IsNaN() {
		return Float(math.NaN()), nil
	}
	x, err := c.bitOperand(a)
	if err != nil {
		return Number{}, err
	}
	y, err := c.bitOperand(b)
	if err != nil {
		return Number{}, err
	}
	z := f(new(big.Int), x, y)
	c.Steps += int64(z.BitLen() / 16)
	switch {
	case c.WordSize == 0:
		return c.fromInteger(z)
	case c.ieee && (z.Sign() < 0 || c.WordSize == 64):
		// For a narrower word size, rca's integer mode decides whether to extend the sign.
		return BigInt(z).Signed(c.WordSize), nil
	}
	return BigInt(lowBits(z, c.WordSize)), nil
}

// And returns the bits set in both a and b.
func (c *Context) And(a, b Number) (Number, error) { return c.bitwise(a, b, (*big.Int).And) }

// Or returns the bits set in a or b.
func (c *Context) Or(a, b Number) (Number, error) { return c.bitwise(a, b, (*big.Int).Or) }

// Xor returns the bits set in just one of a and b.
func (c *Context) Xor(a, b Number) (Number, error) { return c.bitwise(a, b, (*big.Int).Xor) }

// Not returns x with every bit flipped.
func (c *Context) Not(x Number) (Number, error) { return c.Xor(x, Int(-1)) }

// clampBitCount limits a shift count or a bit number to a size beyond which all give the same result.
func clampBitCount(i *big.Int) int {
	const enough = MaxIntegerBits + 1
	if i.CmpAbs(big.NewInt(enough)) > 0 {
		return i.Sign() * enough
	}
	return int(i.Int64())
}

// shift sets z to x shifted left by n bits, or right if n is negative. With a word size, a right shift is logical.
func (c *Context) shift(z, x *big.Int, n int) *big.Int {
	if n >= 0 {
		return z.Lsh(x, uint(n))
	}
	if c.WordSize != 0 {
		x = lowBits(x, c.WordSize)
	}
	return z.Rsh(x, uint(-n))
}

// ShiftLeft shifts a left by b bits. A negative count shifts it right.
func (c *Context) ShiftLeft(a, b Number) (Number, error) {
	return c.bitwise(a, b, func(z, x, y *big.Int) *big.Int { return c.shift(z, x, clampBitCount(y)) })
}

// ShiftRight shifts a right by b bits. A negative count shifts it left.
func (c *Context) ShiftRight(a, b Number) (Number, error) {
	return c.bitwise(a, b, func(z, x, y *big.Int) *big.Int { return c.shift(z, x, -clampBitCount(y)) })
}

func (c *Context) rotate(a, b Number, direction int64) (Number, error) {
	if c.WordSize == 0 {
		c.WordSize = 64
		defer func() { c.WordSize = 0 }()
	}
	return c.bitwise(a, b, func(z, x, y *big.Int) *big.Int {
		z.Mul(y, big.NewInt(direction))
		z.Mod(z, big.NewInt(int64(c.WordSize)))
		left := int(z.Int64())
		wrapped := c.shift(new(big.Int), x, left-int(c.WordSize))
		return z.Or(c.shift(z, x, left), wrapped)
	})
}

// RotateLeft rotates a left by b bits within the word size, or within 64 bits if there is none.
func (c *Context) RotateLeft(a, b Number) (Number, error) { return c.rotate(a, b, 1) }

// RotateRight is like RotateLeft, but rotates right.
func (c *Context) RotateRight(a, b Number) (Number, error) { return c.rotate(a, b, -1) }

func (c *Context) putBit(a, b Number, bit uint) (Number, error) {
	if b.re <= -1 {
		return Number{}, errBitIndex
	}
	return c.bitwise(a, b, func(z, x, y *big.Int) *big.Int {
		return z.SetBit(x, max(clampBitCount(y), 0), bit)
	})
}

// SetBit returns a with bit number b set.
func (c *Context) SetBit(a, b Number) (Number, error) { return c.putBit(a, b, 1) }

// ClearBit returns a with bit number b clear.
func (c *Context) ClearBit(a, b Number) (Number, error) { return c.putBit(a, b, 0) }
