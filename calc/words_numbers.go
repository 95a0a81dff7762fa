package calc

var numberTopics = []word{
	{
		ec: "numbers", traits: syntax, summary: "decimal numbers: 42, 5,439.97, 2.2e-8F, $200k, j10M", effect: "→ n",
		help: "A number may have a sign, commas between groups of three digits, and either an exponent or a scale factor, then simple units. " +
			"A currency symbol goes in front, and so does j, which makes it imaginary. Digits alone are an exact integer.",
		example: example{"2.2e-8F", "22 nF"},
	},
	{
		ec: "scale-factors", traits: syntax, summary: "Y Z E P T G M k K _ m u µ n p f a z y, Meg, Ki Mi Gi", effect: "→ n",
		help: "The first letter after a number is a scale factor if it can be one, so 300K is 300,000 and 300_K is 300 kelvin. " +
			"A well-known unit such as Pa, min or ft is read whole. Meg is M, and Ki, Mi, Gi and so on are powers of 1024.",
		example: example{"101.3kPa", "101.3 kPa"},
	},
	{
		ec: "codes", traits: syntax, summary: "parts-list codes: 4k7, 2R2, 3V3, 4n7F", effect: "→ n",
		help:    "A scale factor, or one of R, V, A, W, F and H, may stand in for the decimal point, as in IEC 60062. R means ohms.",
		example: example{"2R2", "2.2 Ω"},
	},
	{
		ec: "0x 0o 0b", traits: syntax, summary: "hexadecimal, octal and binary integers", effect: "→ n",
		help:    "These prefixes give an exact integer in base 16, 8 or 2. Underscores may group the digits.",
		example: example{"0xFF 0o7 0b10 + +", "264"},
	},
	{
		ec: "'h 'd 'o 'b", traits: syntax, summary: "integers in Verilog notation", effect: "→ n",
		help:    "These prefixes give an exact integer in base 16, 10, 8 or 2.",
		example: example{"'hFF", "255"},
	},
}
