package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/notation"
	"ec/calc/internal/units"
)

const keepsDigits = " Without N the digits stay as they were."

var formats = exec.Family{Title: "Display formats", Words: []exec.Word{
	{
		Names: "si", Format: form(notation.SI), Traits: exec.SetsMode, Units: units.NoEffect, Summary: "SI scale factors; siN for N+1 digits", StackEffect: "→",
		Help:    "Zeros at the end are left off. Beyond the factors from a to T an exponent is used. The calculator starts in si4." + keepsDigits,
		Example: "pi 1e4 * si2", Output: "31.4k",
	},
	{
		Names: "eng", Format: form(notation.Engineering), Traits: exec.SetsMode, Units: units.NoEffect, Summary: "exponents in threes; engN for N+1 digits", StackEffect: "→",
		Help: "One to three digits stand before the point." + keepsDigits, Example: "10k eng2", Output: "10.0e+03",
	},
	{
		Names: "sci", Format: form(notation.Scientific), Traits: exec.SetsMode, Units: units.NoEffect, Summary: "scientific notation; sciN for N+1 digits", StackEffect: "→",
		Help: "One digit stands before the point." + keepsDigits, Example: "10k sci3", Output: "1.000e+04",
	},
	{
		Names: "fix", Format: form(notation.Fixed), Traits: exec.SetsMode, Units: units.NoEffect, Summary: "fixed point; fixN for N decimals", StackEffect: "→",
		Help: "Commas group the thousands, and fix0 shows an exact integer whole." + keepsDigits, Example: "$1500 fix2", Output: "$1,500.00",
	},
	radixFormat("hex", "hexadecimal", 16, "0x", "0x00c8"),
	radixFormat("oct", "octal", 8, "0o", "0o0310"),
	radixFormat("bin", "binary", 2, "0b", "0b11001000"),
	radixFormat("vhex", "Verilog hexadecimal", 16, "'h", "'h00c8"),
	radixFormat("vdec", "Verilog decimal", 10, "'d", "'d0200"),
	radixFormat("voct", "Verilog octal", 8, "'o", "'o0310"),
	radixFormat("vbin", "Verilog binary", 2, "'b", "'b11001000"),
}}

func form(f notation.Form) func(*exec.Machine, int) { return styled(notation.Style{Form: f}) }

func styled(style notation.Style) func(*exec.Machine, int) {
	return func(m *exec.Machine, digits int) {
		if digits == exec.NoDigits {
			digits = m.Style.Digits
		}
		style := style
		style.Digits, style.Polar = digits, m.Style.Polar
		m.Style = style
	}
}

// radixFormat makes the word for an integer format; of200 is how it shows 200.
func radixFormat(name, title string, base int, prefix, of200 string) exec.Word {
	return exec.Word{
		Names: name, Traits: exec.SetsMode, Units: units.NoEffect, Summary: title + "; " + name + "N for at least N digits", StackEffect: "→",
		Format:  styled(notation.Style{Form: notation.Radix, Base: base, Prefix: prefix}),
		Help:    "A value is shown as the nearest integer, with a sign if it is negative." + keepsDigits,
		Example: "200 " + name, Output: of200,
	}
}
