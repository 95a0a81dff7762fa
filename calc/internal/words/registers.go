package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var registers = exec.Family{Title: "Registers and integers", Words: []exec.Word{
	{
		Names:       "field",
		Summary:     "a range of bits",
		StackEffect: "x high low → bits",
		Function:    bitField,
		Params:      []exec.Param{exec.Single, exec.Single, exec.Single},
		Units:       units.Dimensionless,
		Traits:      exec.Fallback,
		Help: "Gives the bits from number high down to number low, as x[high:low] does in Verilog. " +
			"The lowest is number 0. A negative x is read as two's complement.",
		Example: "(field(0xABCD, 15, 8)) hex2",
		Output:  "0xab",
	},
	{
		Names:       "signed",
		Summary:     "read as two's complement",
		StackEffect: "x bits → integer",
		Binary:      (*number.Context).SignExtend,
		Units:       units.Dimensionless,
		Traits:      exec.Fallback,
		Help:        "x must fit in that many bits, of which the highest is the sign. The width plays no part.",
		Example:     "0xFFFE 16 signed",
		Output:      "-2",
	},
	{
		Names:       "popcount",
		Summary:     "count the bits that are set",
		StackEffect: "x → count",
		Unary:       (*number.Context).Popcount,
		Units:       units.Dimensionless,
		Traits:      exec.Fallback,
		Help:        "A negative x needs a width, and is read as two's complement.",
		Example:     "0xF1 popcount",
		Output:      "5",
	},
	{
		Names:       "gcd",
		Summary:     "greatest common divisor",
		StackEffect: "y x → gcd(y, x)",
		Binary:      (*number.Context).GCD,
		Units:       units.SameKind,
		Traits:      exec.Fallback,
		Help:        "Both must be whole numbers. The result is never negative.",
		Example:     "12 18 gcd",
		Output:      "6",
	},
	{
		Names:       "lcm",
		Summary:     "least common multiple",
		StackEffect: "y x → lcm(y, x)",
		Binary:      (*number.Context).LCM,
		Units:       units.SameKind,
		Traits:      exec.Fallback,
		Help:        "Both must be whole numbers. The result is never negative.",
		Example:     "4 6 lcm",
		Output:      "12",
	},
	{
		Names:       "float32",
		Summary:     "read 32 bits as a float",
		StackEffect: "bits → x",
		Unary:       (*number.Context).FromFloat32Bits,
		Units:       units.Dimensionless,
		Traits:      exec.Fallback,
		Help:        "Reads a pattern of IEEE 754 single precision. That of NaN or an infinity is an error.",
		Example:     "0x3FC00000 float32",
		Output:      "1.5",
	},
	{
		Names:       "float64",
		Summary:     "read 64 bits as a float",
		StackEffect: "bits → x",
		Unary:       (*number.Context).FromFloat64Bits,
		Units:       units.Dimensionless,
		Traits:      exec.Fallback,
		Help:        "Reads a pattern of IEEE 754 double precision. That of NaN or an infinity is an error.",
		Example:     "0x3FF8000000000000 float64",
		Output:      "1.5",
	},
	{
		Names:       "float32bits",
		Summary:     "the 32 bits of a float",
		StackEffect: "x → bits",
		Unary:       (*number.Context).Float32Bits,
		Units:       units.Dimensionless,
		Traits:      exec.Fallback,
		Help:        "Rounds x to the nearest number of IEEE 754 single precision, and gives its pattern.",
		Example:     "1 float32bits hex8",
		Output:      "0x3f800000",
	},
	{
		Names:       "float64bits",
		Summary:     "the 64 bits of a float",
		StackEffect: "x → bits",
		Unary:       (*number.Context).Float64Bits,
		Units:       units.Dimensionless,
		Traits:      exec.Fallback,
		Help:        "Rounds x to the nearest number of IEEE 754 double precision, and gives its pattern.",
		Example:     "1 float64bits hex16",
		Output:      "0x3ff0000000000000",
	},
}}

func bitField(c *exec.Call) (units.Quantity, error) {
	f := c.Context.Formula()
	high := f.Check(c.Units.NumberIn(c.Operands[1], nil))
	low := f.Check(c.Units.NumberIn(c.Operands[2], nil))
	if f.Err() != nil {
		return units.Quantity{}, f.Err()
	}
	extract := func(context *number.Context, _, x value) (value, error) { return context.Field(x, high, low) }
	return c.Units.Apply(&units.Dimensionless, "field", units.Quantity{}, c.Operands[0], extract)
}
