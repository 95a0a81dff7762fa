package calc

import (
	"errors"

	"ec/calc/internal/number"
)

var bitWords = []word{
	{
		ec: "&", rca: "&", binary: (*number.Context).And, summary: "bitwise and", effect: "y x → y&x",
		help:    "Like all bit words, it drops any fraction first and reads a negative number as two's complement.",
		example: example{"0xF0 0x3C & hex", "0x0030"},
	},
	{
		ec: "|", rca: "|", binary: (*number.Context).Or, summary: "bitwise or", effect: "y x → y|x",
		help:    "Sets the bits that are set in either. Two bars are the parallel combination.",
		example: example{"0xF0 0x3C | hex", "0x00fc"},
	},
	{
		ec: "xor", rca: "xor", binary: (*number.Context).Xor, traits: yields, summary: "bitwise exclusive or", effect: "y x → y⊕x",
		help:    "Sets the bits in which y and x differ.",
		example: example{"0xF0 0x3C xor hex", "0x00cc"},
	},
	{
		ec: "~", rca: "~", unary: (*number.Context).Not, summary: "bitwise not", effect: "x → ~x",
		help:    "Flips every bit. With no width set that is -x-1.",
		example: example{"8 width 0x0F ~ hex", "0x00f0"},
	},
	{
		ec: "<<", rca: "<<", binary: (*number.Context).ShiftLeft, summary: "shift left", effect: "y x → y<<x",
		help:    "Moves y left by x bits. A negative count shifts right.",
		example: example{"1 12 << hex", "0x1000"},
	},
	{
		ec: ">>", rca: ">>", binary: (*number.Context).ShiftRight, summary: "shift right", effect: "y x → y>>x",
		help:    "Moves y right by x bits. Within a width zeros come in; with none, y keeps its sign. A negative count shifts left.",
		example: example{"0xF0 4 >> hex", "0x000f"},
	},
	{
		ec: "rol", rca: "rol", binary: (*number.Context).RotateLeft, traits: yields, summary: "rotate left", effect: "y x → rol(y, x)",
		help:    "Turns y left by x bits within the width, or within 64 bits if none is set.",
		example: example{"8 width 0x81 1 rol hex", "0x0003"},
	},
	{
		ec: "ror", rca: "ror", binary: (*number.Context).RotateRight, traits: yields, summary: "rotate right", effect: "y x → ror(y, x)",
		help:    "Turns y right by x bits within the width, or within 64 bits if none is set.",
		example: example{"16 width 0xF0F0 4 ror hex", "0x0f0f"},
	},
	{
		ec: "setb", rca: "setb", binary: (*number.Context).SetBit, traits: yields, summary: "set a bit", effect: "y x → y|2^x",
		help:    "Sets bit number x of y. The lowest is number 0.",
		example: example{"2 3 setb", "10"},
	},
	{
		ec: "clearb", rca: "clearb", binary: (*number.Context).ClearBit, traits: yields, summary: "clear a bit", effect: "y x → y&~2^x",
		help:    "Clears bit number x of y. The lowest is number 0.",
		example: example{"0xFF 3 clearb hex", "0x00f7"},
	},
	{
		ec: "width", setting: limitBitWords, traits: yields, summary: "set the word size of bit words", effect: "n →",
		help:    "From here on, bit words give unsigned results of n bits, from 2 to 64. Arithmetic is not affected. 0 or -1 lifts the limit, as at the start.",
		example: example{"4 width 0xFF 0 |", "15"},
	},
}

func limitBitWords(m *Machine, bits int) error {
	if bits < -1 || bits == 1 || bits > rcaWordSize {
		return errors.New("a width is from 2 to 64 bits, or 0 for no limit")
	}
	m.context.WordSize = uint(max(bits, 0))
	return nil
}
