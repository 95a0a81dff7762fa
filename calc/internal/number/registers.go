package number

import (
	"math"
	"math/big"
	"math/bits"

	"ec/internal/phrase"
)

// Unlike the operations in bits.go, those here refuse an operand that has a fraction or does not fit.

// BitPattern returns i as an unsigned integer of the given size, in two's complement if it is negative.
func BitPattern(i *big.Int, size uint) (*big.Int, error) {
	needed := i.BitLen()
	if i.Sign() < 0 {
		needed = new(big.Int).Not(i).BitLen() + 1
	}
	if needed <= int(size) {
		return lowBits(i, size), nil
	}
	name := "the number"
	if needed <= 128 {
		name = i.String()
	}
	return nil, operandErrorf("%s needs %d bits, and does not fit in %s: field or & takes a part of it",
		name, needed, phrase.Count(int(size), "bit"))
}

// pattern returns the bits of x in the given size. A size of 0 is unlimited, and leaves a negative x as it is.
func (c *Context) pattern(x Number, size uint) (*big.Int, error) {
	i, err := c.exactWhole(x)
	if err != nil || size == 0 {
		return i, err
	}
	return BitPattern(i, size)
}

// wholeWithin returns x as an integer from least to greatest. what names it in an error.
func (c *Context) wholeWithin(x Number, what string, least, greatest uint) (uint, error) {
	i, err := c.Whole(x)
	if err != nil {
		return 0, err
	}
	if !i.IsUint64() || i.Uint64() < uint64(least) || i.Uint64() > uint64(greatest) {
		return 0, operandErrorf("%s must be from %d to %d", what, least, greatest)
	}
	c.Steps += i.Int64() / 16 // for the masks of that size
	return uint(i.Uint64()), nil
}

// Field returns the bits of x from number high down to number low, as an unsigned integer.
func (c *Context) Field(x, high, low Number) (Number, error) {
	register, err := c.pattern(x, c.WordSize)
	if err != nil {
		return Number{}, err
	}
	what, size := "a bit number", uint(MaxIntegerBits)
	if c.WordSize != 0 {
		what, size = "in this width, a bit number", c.WordSize
	}
	highBit, err := c.wholeWithin(high, what, 0, size-1)
	if err != nil {
		return Number{}, err
	}
	lowBit, err := c.wholeWithin(low, what, 0, size-1)
	if err != nil {
		return Number{}, err
	}
	if highBit < lowBit {
		return Number{}, operandErrorf("the high bit comes first, as in field(x, %d, %d)", lowBit, highBit)
	}
	return BigInt(lowBits(new(big.Int).Rsh(register, lowBit), highBit-lowBit+1)), nil
}

// SignExtend reads x as a two's complement integer of the given size.
func (c *Context) SignExtend(x, size Number) (Number, error) {
	n, err := c.wholeWithin(size, "the number of bits", 1, MaxIntegerBits)
	if err != nil {
		return Number{}, err
	}
	i, err := c.pattern(x, n)
	if err != nil {
		return Number{}, err
	}
	if i.BitLen() == int(n) {
		i.Sub(i, new(big.Int).Lsh(big.NewInt(1), n))
	}
	return BigInt(i), nil
}

// Popcount returns how many bits of x are set. A negative x needs a word size.
func (c *Context) Popcount(x Number) (Number, error) {
	i, err := c.pattern(x, c.WordSize)
	if err != nil {
		return Number{}, err
	}
	if i.Sign() < 0 {
		return Number{}, operandError("a negative number needs a word size: set that first, as in 32 width")
	}
	count := 0
	for _, word := range i.Bits() {
		count += bits.OnesCount(uint(word))
	}
	return Int(int64(count)), nil
}

// FromFloat32Bits returns the value of a pattern of IEEE 754 single precision.
func (c *Context) FromFloat32Bits(x Number) (Number, error) {
	return c.decodeFloat(x, 32, func(u uint64) float64 { return float64(math.Float32frombits(uint32(u))) })
}

// FromFloat64Bits returns the value of a pattern of IEEE 754 double precision.
func (c *Context) FromFloat64Bits(x Number) (Number, error) {
	return c.decodeFloat(x, 64, math.Float64frombits)
}

func (c *Context) decodeFloat(x Number, size uint, decode func(uint64) float64) (Number, error) {
	i, err := c.pattern(x, size)
	if err != nil {
		return Number{}, err
	}
	const noValue = "%#x is the pattern of %s, which ec cannot compute with"
	f := decode(i.Uint64())
	switch {
	case math.IsNaN(f):
		return Number{}, operandErrorf(noValue, i, "NaN (not a number)")
	case math.IsInf(f, 1):
		return Number{}, operandErrorf(noValue, i, "infinity")
	case math.IsInf(f, -1):
		return Number{}, operandErrorf(noValue, i, "minus infinity")
	}
	return c.fromBig(big.NewFloat(f))
}

// Float32Bits returns the pattern of the IEEE 754 single that is nearest to x.
func (c *Context) Float32Bits(x Number) (Number, error) {
	return c.encodeFloat(x, "3.4028235e38", func(exact *big.Float) (float64, uint64) {
		f, _ := exact.Float32()
		return float64(f), uint64(math.Float32bits(f))
	})
}

// Float64Bits returns the pattern of the IEEE 754 double that is nearest to x.
func (c *Context) Float64Bits(x Number) (Number, error) {
	return c.encodeFloat(x, "1.7976931348623157e308", func(exact *big.Float) (float64, uint64) {
		f, _ := exact.Float64()
		return f, math.Float64bits(f)
	})
}

// encodeFloat gives encode the exact value of x, since rounding to a float64 first could move it onto a tie.
func (c *Context) encodeFloat(
	x Number, largest string, encode func(*big.Float) (nearest float64, pattern uint64),
) (Number, error) {
	if x.IsComplex() {
		return Number{}, ErrComplex
	}
	x = c.Snap(x)
	if x.IsZero() { // a zero may have a sign that is never shown
		return Int(0), nil
	}
	c.countArithmeticSteps(x, x)
	nearest, pattern := encode(x.bigFloat())
	if math.IsInf(nearest, 0) {
		return Number{}, operandErrorf("overflow: a float of this size holds at most ±%s", largest)
	}
	if nearest == 0 && !c.Quiet {
		c.Warning = underflowWarning
	}
	return BigInt(new(big.Int).SetUint64(pattern)), nil
}
