package calc

import "ec/calc/internal/notation"

const keepsDigits = " Without N the digits stay as they were."

var formatWords = []word{
	{
		ec: "si", format: form(notation.SI), traits: sets, summary: "SI scale factors; siN for N+1 digits", effect: "→",
		help:    "Zeros at the end are left off. Beyond the factors from a to T an exponent is used. The calculator starts in si4." + keepsDigits,
		example: example{"pi 1e4 * si2", "31.4k"},
	},
	{
		ec: "eng", format: form(notation.Engineering), traits: sets, summary: "exponents in threes; engN for N+1 digits", effect: "→",
		help: "One to three digits stand before the point." + keepsDigits, example: example{"10k eng2", "10.0e+03"},
	},
	{
		ec: "sci", format: form(notation.Scientific), traits: sets, summary: "scientific notation; sciN for N+1 digits", effect: "→",
		help: "One digit stands before the point." + keepsDigits, example: example{"10k sci3", "1.000e+04"},
	},
	{
		ec: "fix", format: form(notation.Fixed), traits: sets, summary: "fixed point; fixN for N decimals", effect: "→",
		help: "Commas group the thousands, and fix0 shows an exact integer whole." + keepsDigits, example: example{"$1500 fix2", "$1,500.00"},
	},
	radixFormat("hex", "hexadecimal", 16, "0x", "0x00c8"),
	radixFormat("oct", "octal", 8, "0o", "0o0310"),
	radixFormat("bin", "binary", 2, "0b", "0b11001000"),
	radixFormat("vhex", "Verilog hexadecimal", 16, "'h", "'h00c8"),
	radixFormat("vdec", "Verilog decimal", 10, "'d", "'d0200"),
	radixFormat("voct", "Verilog octal", 8, "'o", "'o0310"),
	radixFormat("vbin", "Verilog binary", 2, "'b", "'b11001000"),
}

func form(f notation.Form) func(*Machine, int) { return styled(notation.Style{Form: f}) }

func styled(style notation.Style) func(*Machine, int) {
	return func(m *Machine, digits int) {
		if digits == noDigits {
			digits = m.style.Digits
		}
		m.style = style
		m.style.Digits = digits
	}
}

// radixFormat makes the word for an integer format; of200 is how it shows 200.
func radixFormat(name, title string, base int, prefix, of200 string) word {
	return word{
		ec: name, traits: sets, summary: title + "; " + name + "N for at least N digits", effect: "→",
		format:  styled(notation.Style{Form: notation.Radix, Base: base, Prefix: prefix}),
		help:    "A value is shown as the nearest integer, with a sign if it is negative." + keepsDigits,
		example: example{"200 " + name, of200},
	}
}
