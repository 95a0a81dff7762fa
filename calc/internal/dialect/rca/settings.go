package rca

import (
	"errors"
	"strconv"
	"strings"

	"ec/calc/internal/exec"
	"ec/internal/phrase"
)

// settingWords returns the words that change the mode and the settings.
func settingWords() []exec.Word {
	return []exec.Word{
		modeWord("F", floatMode, "floating point", "255"),
		modeWord("D", 10, "signed decimal integers", "255"),
		modeWord("H", 16, "hexadecimal integers", "0xff"),
		modeWord("O", 8, "octal integers", "0o377"),
		modeWord("B", 2, "binary integers", "0b11111111"),
		{
			Names:       "width bits",
			Summary:     "make integers n bits wide",
			StackEffect: "n →",
			Setting:     setWidth,
			Traits:      exec.WholeStack,
			Help: "From 2 to 64, and -1 for 64. " +
				"In an integer mode every value is masked and sign-extended to it; " +
				"in mode F it holds for the bit words and h, o, b and u.",
			Example: "D 8 width 200 p",
			Output:  "-56",
		},
		formWord("automatic auto", automatic, "show floats with an exponent only when they need one", "12,345"),
		formWord("engineering eng", engineering, "show floats with exponents in threes", "12.3450e+03"),
		formWord("fixed", fixed, "show floats with no exponent", "12,345.000000"),
		{
			Names:       "digits",
			Summary:     "show n digits, or n decimals when fixed",
			StackEffect: "n →",
			Setting:     setDigits,
			Help:        "At most 33, which -1 also chooses. The calculator starts with 6.",
			Example:     "3 digits pi",
			Output:      "3.14",
		},
		{
			Names:       "separators sep",
			Summary:     "1 or 0: group digits",
			StackEffect: "n →",
			Setting:     toggle("Separators are", setSeparators),
			Help:        "On at the start.",
			Example:     "0 sep 2 10 ^",
			Output:      "1024",
		},
		{
			Names:       "rightalign ra",
			Summary:     "1 or 0: line values up by their decimal point",
			StackEffect: "n →",
			Setting:     toggle("Right alignment is", setRightAlign),
			Help:        "On at the start.",
			Example:     "0 ra 1 2 +",
			Output:      "3",
		},
		{
			Names:       "zerofill zf",
			Summary:     "1 or 0: pad hex, octal and binary to the width",
			StackEffect: "n →",
			Setting:     toggle("Zero fill is", setZeroFill),
			Help:        "Off at the start.",
			Example:     "H 16 bits 1 zf 10",
			Output:      "0x000a",
		},
		{
			Names:       "autoprint ap",
			Summary:     "1 or 0: show x after a line",
			StackEffect: "n →",
			Setting:     toggle("Autoprint is", setAutoprint),
			Traits:      noAutoprint,
			Help:        "On at the start.",
			Example:     "0 ap 1 p 2 +",
			Output:      "1",
		},
		{
			Names:       "degrees",
			Summary:     "1 for degrees, 0 for radians",
			StackEffect: "n →",
			Setting:     toggle("Degrees, in place of radians, are", setDegrees),
			Traits:      noAutoprint,
			Help:        "Degrees at the start.",
			Example:     "0 degrees pi cos",
			Output:      "-1",
		},
		{
			Names:       "infix",
			Summary:     "1 or 0: take every line as infix",
			StackEffect: "n →",
			Setting:     toggle("Full-time infix is", setInfix),
			Traits:      noAutoprint,
			Help:        "RPN then follows a colon, so :0 infix ends it.",
			Example:     "1 infix",
			Output:      "Full-time infix is on",
		},
		{
			Names:       "echo",
			Summary:     "1 or 0: copy piped input to the output",
			StackEffect: "n →",
			Setting:     toggle("", setEcho),
			Traits:      noAutoprint,
			Help:        "It prints no confirmation.",
			Example:     "7 1 echo p",
			Output:      "7",
		},
		{
			Names:       "errorexit",
			Summary:     "1 or 0: end with status 4 at an error",
			StackEffect: "n →",
			Setting:     toggle("Exit on error is", setErrorExit),
			Traits:      noAutoprint,
			Help:        "A loss of accuracy counts as an error.",
			Example:     "1 errorexit",
			Output:      "Exit on error is on",
		},
		{
			Names:       "rounding",
			Summary:     "1 or 0: hide rounding error next to an integer",
			StackEffect: "n →",
			Setting:     toggle("Snapping is", setSnapping),
			Traits:      noAutoprint,
			Help:        "On at the start.",
			Example:     "0 rounding 1 epsilon + 1 ==",
			Output:      "0",
		},
		{
			Names:       "tracing",
			Summary:     "1 or 0: narrate each step",
			StackEffect: "n →",
			Setting:     toggle("Tracing is", setTracing),
			Traits:      noAutoprint,
			Help:        "Off at the start.",
			Example:     "0 tracing",
			Output:      "Tracing is off",
		},
		{
			Names:       "debug",
			Summary:     "1 or 0: list rounding and tracing in config",
			StackEffect: "n →",
			Setting:     toggle("Debug settings are", setDebug),
			Traits:      noAutoprint,
			Help:        "Off at the start.",
			Example:     "1 debug",
			Output:      "Debug settings are on",
		},
	}
}

// toggle returns the function for a setting that takes 0 or 1.
// Its confirmation is subject followed by "on" or "off". An empty subject gives no confirmation.
func toggle(subject string, set func(*exec.Machine, bool)) func(*exec.Machine, int) error {
	return func(m *exec.Machine, n int) error {
		if n != 0 && n != 1 {
			return errors.New("a toggle takes 0 or 1")
		}
		set(m, n == 1)
		if subject != "" {
			m.Confirm(" " + subject + [...]string{" off", " on"}[n])
		}
		return nil
	}
}

func setSeparators(m *exec.Machine, on bool) { stateOf(m).layout.separators = on }

func setRightAlign(m *exec.Machine, on bool) { stateOf(m).layout.rightAlign = on }

func setZeroFill(m *exec.Machine, on bool) { stateOf(m).layout.zeroFill = on }

func setAutoprint(m *exec.Machine, on bool) { stateOf(m).autoprint = on }

func setDegrees(m *exec.Machine, on bool) { m.Context.Degrees = on }

func setInfix(m *exec.Machine, on bool) { m.Infix = on }

func setEcho(m *exec.Machine, on bool) { stateOf(m).echo = on }

func setErrorExit(m *exec.Machine, on bool) { stateOf(m).errorExit = on }

func setSnapping(m *exec.Machine, on bool) { m.Context.NoSnap = !on }

func setTracing(m *exec.Machine, on bool) { m.Tracing = on }

func setDebug(m *exec.Machine, on bool) { stateOf(m).debug = on }

// formWord returns the word that selects a floatForm. outputFor12345 is how the form shows 12345.
func formWord(names string, form floatForm, summary, outputFor12345 string) exec.Word {
	return exec.Word{
		Names:       names,
		Summary:     summary,
		StackEffect: "→",
		Action:      func(m *exec.Machine) error { return setForm(m, form) },
		Traits:      exec.SetsMode,
		Help:        "digits sets how many digits it shows.",
		Example:     strings.Fields(names)[0] + " 12345 p",
		Output:      outputFor12345,
	}
}

func setForm(m *exec.Machine, form floatForm) error {
	stateOf(m).layout.form = form
	m.Confirm(" Floats are shown in " + formNames[form] + " format")
	return nil
}

func setDigits(m *exec.Machine, n int) error {
	if n < -1 {
		return errors.New("digits takes 0 to 33, or -1 for 33")
	}
	if n == -1 || n > maxDigits {
		n = maxDigits
	}
	stateOf(m).layout.digits = n
	m.Confirm(" Floats are shown to " + phrase.Count(n, "digit"))
	return nil
}

func setWidth(m *exec.Machine, bits int) error {
	s := stateOf(m)
	if bits < -1 {
		return errors.New("a width is from 2 to 64 bits, or -1 for 64")
	}
	if bits <= 0 || bits > maxWidth {
		bits = maxWidth
	}
	s.layout.width = uint(max(bits, 2))
	setBase(m, s.layout.base)
	m.Confirm(" Integers have " + strconv.Itoa(int(s.layout.width)) + " bits")
	return nil
}
