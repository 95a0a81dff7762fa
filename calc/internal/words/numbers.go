package words

import "ec/calc/internal/exec"

// numberTopics holds the help on how to write a number.
var numberTopics = exec.Family{Title: "Numbers", Words: []exec.Word{
	{
		Names:       "numbers",
		Summary:     "decimal numbers: 42, 5,439.97, 2.2e-8F, $200k, j10M",
		StackEffect: "→ n",
		Traits:      exec.HelpOnly,
		Help: "A number may have a sign, digits grouped by commas, underscores or thin spaces, " +
			"and either an exponent (e-6, ×10⁻⁶) or a scale factor, then units. A currency symbol goes in front. " +
			"A j before or after makes it imaginary, and 3+4j is one number. Digits alone are an exact integer.",
		Example: "2.2e-8F",
		Output:  "22 nF",
	},
	{
		Names:       "scale-factors",
		Summary:     "Y Z E P T G M k K _ m u µ n p f a z y, Meg, Ki Mi Gi",
		StackEffect: "→ n",
		Traits:      exec.HelpOnly,
		Help: "The first letter after a number is a scale factor if it can be one, " +
			"so 300K is 300,000 and 300_K is 300 kelvin. A well-known unit such as Pa, min or ft is read whole. " +
			"Meg is M, and Ki, Mi, Gi and so on are powers of 1024.",
		Example: "101.3kPa",
		Output:  "101.3 kPa",
	},
	{
		Names:       "codes",
		Summary:     "parts-list codes: 4k7, 2R2, 3V3, 4n7F, R47",
		StackEffect: "→ n",
		Traits:      exec.HelpOnly,
		Help: "A scale factor, or one of R, L, V, A, W, F and H, may stand in for the decimal point, " +
			"as in IEC 60062. R means ohms, and L milliohms. " +
			"R47 and n47 are codes too, unless a variable or column is that letter and digits.",
		Example: "2R2",
		Output:  "2.2 Ω",
	},
	{
		Names:       "mixed-units",
		Summary:     "sums of parts: 1h30m, 0m3.2s, 5ft11in, 7lb4oz, 12°30'15\"",
		StackEffect: "→ n",
		Traits:      exec.HelpOnly,
		Help: "The parts are of one kind, from large to small. A time is in seconds, and any other kind is in " +
			"its first unit. A sign covers all the parts. In infix and in a cell, spaces may separate them.",
		Example: "5ft6in",
		Output:  "5.5 ft",
	},
	{
		Names:       "0x 0o 0b",
		Summary:     "hexadecimal, octal and binary integers",
		StackEffect: "→ n",
		Traits:      exec.HelpOnly,
		Help: "These prefixes give an exact integer in base 16, 8 or 2. Underscores may group the digits. " +
			"A suffix of C, such as the UL of 0x10UL, is ignored.",
		Example: "0xFF 0o7 0b10 + +",
		Output:  "264",
	},
	{
		Names:       "'h 'd 'o 'b",
		Summary:     "integers in Verilog notation",
		StackEffect: "→ n",
		Traits:      exec.HelpOnly,
		Help: "These prefixes give an exact integer in base 16, 10, 8 or 2. " +
			"A size in bits may come first, as in 32'hFF, and the value must fit it. " +
			"An s makes the bits two's complement, so 8'sh80 is -128.",
		Example: "'hFF",
		Output:  "255",
	},
}}
