package words

import (
	"errors"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Bits holds the words that treat integers as patterns of bits.
var Bits = exec.Family{Title: "Bits", Words: []exec.Word{
	{
		Names:       "&",
		Summary:     "bitwise and",
		StackEffect: "y x → y&x",
		Binary:      (*number.Context).And,
		Units:       units.Dimensionless,
		Help:        "Like all bit words, it drops any fraction first and reads a negative number as two's complement.",
		Example:     "0xF0 0x3C & hex",
		Output:      "0x0030",
	},
	{
		Names:       "|",
		Summary:     "bitwise or",
		StackEffect: "y x → y|x",
		Binary:      (*number.Context).Or,
		Units:       units.Dimensionless,
		Help:        "Sets the bits that are set in either. Two bars are the parallel combination.",
		Example:     "0xF0 0x3C | hex",
		Output:      "0x00fc",
	},
	{
		Names:       "xor",
		Summary:     "bitwise exclusive or",
		StackEffect: "y x → y⊕x",
		Binary:      (*number.Context).Xor,
		Units:       units.Dimensionless,
		Traits:      exec.Shadowable,
		Help:        "Sets the bits in which y and x differ.",
		Example:     "0xF0 0x3C xor hex",
		Output:      "0x00cc",
	},
	{
		Names:       "~",
		Summary:     "bitwise not",
		StackEffect: "x → ~x",
		Unary:       (*number.Context).Not,
		Units:       units.Dimensionless,
		Help:        "Flips every bit. With no width set that is -x-1.",
		Example:     "8 width 0x0F ~ hex",
		Output:      "0x00f0",
	},
	{
		Names:       "<<",
		Summary:     "shift left",
		StackEffect: "y x → y<<x",
		Binary:      (*number.Context).ShiftLeft,
		Units:       units.Dimensionless,
		Help:        "Moves y left by x bits. A negative count shifts right.",
		Example:     "1 12 << hex",
		Output:      "0x1000",
	},
	{
		Names:       ">>",
		Summary:     "shift right",
		StackEffect: "y x → y>>x",
		Binary:      (*number.Context).ShiftRight,
		Units:       units.Dimensionless,
		Help: "Moves y right by x bits. Within a width zeros come in; with none, y keeps its sign. " +
			"A negative count shifts left.",
		Example: "0xF0 4 >> hex",
		Output:  "0x000f",
	},
	{
		Names:       "rol",
		Summary:     "rotate left",
		StackEffect: "y x → rol(y, x)",
		Binary:      (*number.Context).RotateLeft,
		Units:       units.Dimensionless,
		Traits:      exec.Shadowable,
		Help:        "Turns y left by x bits within the width, or within 64 bits if none is set.",
		Example:     "8 width 0x81 1 rol hex",
		Output:      "0x0003",
	},
	{
		Names:       "ror",
		Summary:     "rotate right",
		StackEffect: "y x → ror(y, x)",
		Binary:      (*number.Context).RotateRight,
		Units:       units.Dimensionless,
		Traits:      exec.Shadowable,
		Help:        "Turns y right by x bits within the width, or within 64 bits if none is set.",
		Example:     "16 width 0xF0F0 4 ror hex",
		Output:      "0x0f0f",
	},
	{
		Names:       "setb",
		Summary:     "set a bit",
		StackEffect: "y x → y|2^x",
		Binary:      (*number.Context).SetBit,
		Units:       units.Dimensionless,
		Traits:      exec.Shadowable,
		Help:        "Sets bit number x of y. The lowest is number 0.",
		Example:     "2 3 setb",
		Output:      "10",
	},
	{
		Names:       "clearb",
		Summary:     "clear a bit",
		StackEffect: "y x → y&~2^x",
		Binary:      (*number.Context).ClearBit,
		Units:       units.Dimensionless,
		Traits:      exec.Shadowable,
		Help:        "Clears bit number x of y. The lowest is number 0.",
		Example:     "0xFF 3 clearb hex",
		Output:      "0x00f7",
	},
	{
		Names:       "width",
		Summary:     "set the word size of bit words",
		StackEffect: "n →",
		Setting:     setBitWidth,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable,
		Help: "From here on, bit words give unsigned results of n bits, from 2 to 64. Arithmetic is not affected. " +
			"0 or -1 lifts the limit, as at the start.",
		Example: "4 width 0xFF 0 |",
		Output:  "15",
	},
}}

func setBitWidth(m *exec.Machine, bits int) error {
	if bits < -1 || bits == 1 || bits > 64 {
		return errors.New("a width is from 2 to 64 bits, or 0 for no limit")
	}
	m.Context.WordSize = uint(max(bits, 0))
	return nil
}
