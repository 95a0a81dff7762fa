package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/notation"
	"ec/calc/internal/units"
)

// digitsHelp ends the help of every format.
const digitsHelp = " Without N the digits stay as they were."

var formats = exec.Family{Title: "Display formats", Words: []exec.Word{
	{
		Names:       "si",
		Summary:     "SI scale factors; siN for N+1 digits",
		StackEffect: "→",
		Format:      useForm(notation.SI),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode,
		Help: "Zeros at the end are left off. Beyond the factors from a to T an exponent is used. " +
			"The calculator starts in si4." + digitsHelp,
		Example: "pi 1e4 * si2",
		Output:  "31.4k",
	},
	{
		Names:       "eng",
		Summary:     "exponents in threes; engN for N+1 digits",
		StackEffect: "→",
		Format:      useForm(notation.Engineering),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode,
		Help:        "One to three digits stand before the point." + digitsHelp,
		Example:     "10k eng2",
		Output:      "10.0e+03",
	},
	{
		Names:       "sci",
		Summary:     "scientific notation; sciN for N+1 digits",
		StackEffect: "→",
		Format:      useForm(notation.Scientific),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode,
		Help:        "One digit stands before the point." + digitsHelp,
		Example:     "10k sci3",
		Output:      "1.000e+04",
	},
	{
		Names:       "fix",
		Summary:     "fixed point; fixN for N decimals",
		StackEffect: "→",
		Format:      useForm(notation.Fixed),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode,
		Help:        "Commas group the thousands, and fix0 shows an exact integer whole." + digitsHelp,
		Example:     "$1500 fix2",
		Output:      "$1,500.00",
	},
	{
		Names:       "hms",
		Summary:     "durations as hours, minutes and seconds",
		StackEffect: "→",
		Format:      useStyle(notation.Style{Form: notation.SI, Clock: true}),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode | exec.Fallback,
		Help:        "A bare number counts as seconds. Any other value is shown as si shows it.",
		Example:     "5400s hms",
		Output:      "1:30:00",
	},
	{
		Names:       "dec",
		Summary:     "all the digits; decN for at least N",
		StackEffect: "→",
		Format:      useAllDigits,
		Units:       units.NoEffect,
		Traits:      exec.SetsMode | exec.Fallback,
		Help: "An integer is shown whole, with no commas, scale factor or exponent. " +
			"A fraction is not rounded, but is shown as --raw writes it.",
		Example: "167999 dec",
		Output:  "167999",
	},
	radixWord("hex", "hexadecimal", 16, "0x", "0x00c8"),
	radixWord("oct", "octal", 8, "0o", "0o0310"),
	radixWord("bin", "binary", 2, "0b", "0b11001000"),
	radixWord("vhex", "Verilog hexadecimal", 16, "'h", "'h00c8"),
	radixWord("vdec", "Verilog decimal", 10, "'d", "'d0200"),
	radixWord("voct", "Verilog octal", 8, "'o", "'o0310"),
	radixWord("vbin", "Verilog binary", 2, "'b", "'b11001000"),
}}

// radixWord returns the word for an integer format. outputFor200 is how the format shows 200.
func radixWord(name, title string, base int, prefix, outputFor200 string) exec.Word {
	return exec.Word{
		Names:       name,
		Summary:     title + "; " + name + "N for at least N digits",
		StackEffect: "→",
		Format:      useStyle(notation.Style{Form: notation.Radix, Base: base, Prefix: prefix}),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode,
		Help:        "A value is shown as the nearest integer, with a sign if it is negative." + digitsHelp,
		Example:     "200 " + name,
		Output:      outputFor200,
	}
}

// useAllDigits selects dec. It pads only on request, since C reads a number with a leading zero as octal.
func useAllDigits(m *exec.Machine, digits int) {
	useStyle(notation.Style{Form: notation.AllDigits, Width: max(digits, 0)})(m, exec.NoDigits)
}

func useForm(form notation.Form) func(*exec.Machine, int) {
	return useStyle(notation.Style{Form: form})
}

// useStyle returns a Format function that selects a style. It keeps the choice of polar or rectangular display.
func useStyle(style notation.Style) func(*exec.Machine, int) {
	return func(m *exec.Machine, digits int) {
		if digits == exec.NoDigits {
			digits = m.Style.Digits
		}
		selected := style // a copy, because all machines share this function
		selected.Digits = digits
		selected.Polar = m.Style.Polar
		m.Style = selected
	}
}
