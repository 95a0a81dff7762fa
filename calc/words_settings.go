package calc

import (
	"errors"
	"strconv"
	"strings"

	"ec/calc/internal/notation"
)

var settingWords = []word{
	modeWord("F", 0, "floating point", "255"),
	modeWord("D", 10, "signed decimal integers", "255"),
	modeWord("H", 16, "hexadecimal integers", "0xff"),
	modeWord("O", 8, "octal integers", "0o377"),
	modeWord("B", 2, "binary integers", "0b11111111"),
	{
		rca: "width bits", setting: setWordSize, traits: bulk, summary: "make integers n bits wide", effect: "n →",
		help:    "From 2 to 64, and -1 for 64. In an integer mode every value is masked and sign-extended to it.",
		example: example{"D 8 width 200 p", "-56"},
	},
	floatForm("automatic auto", notation.Automatic, "show floats with an exponent only when they need one", "12,345"),
	floatForm("engineering eng", notation.Thousands, "show floats with exponents in threes", "12.3450e+03"),
	floatForm("fixed", notation.FixedPlaces, "show floats with no exponent", "12,345.000000"),
	{
		rca: "digits", setting: setDigits, summary: "show n digits, or n decimals when fixed", effect: "n →",
		help:    "At most 33, which -1 also chooses. The calculator starts with 6.",
		example: example{"3 digits pi", "3.14"},
	},
	{
		rca: "separators sep", setting: toggle("Separators are", func(m *Machine, on bool) { m.layout.Separators = on }),
		summary: "1 or 0: group digits", effect: "n →", help: "On at the start.", example: example{"0 sep 2 10 ^", "1024"},
	},
	{
		rca: "rightalign ra", setting: toggle("Right alignment is", func(m *Machine, on bool) { m.layout.RightAlign = on }),
		summary: "1 or 0: line values up by their decimal point", effect: "n →", help: "On at the start.", example: example{"0 ra 1 2 +", "3"},
	},
	{
		rca: "zerofill zf", setting: toggle("Zero fill is", func(m *Machine, on bool) { m.layout.ZeroFill = on }),
		summary: "1 or 0: pad hex, octal and binary to the width", effect: "n →", help: "Off at the start.", example: example{"H 16 bits 1 zf 10", "0x000a"},
	},
	{
		rca: "autoprint ap", setting: toggle("Autoprint is", func(m *Machine, on bool) { m.autoprint = on }), traits: silent,
		summary: "1 or 0: show x after a line", effect: "n →", help: "On at the start.", example: example{"0 ap 1 p 2 +", "1"},
	},
	{
		rca: "degrees", setting: toggle("Degrees, in place of radians, are", func(m *Machine, on bool) { m.context.Degrees = on }), traits: silent,
		summary: "1 for degrees, 0 for radians", effect: "n →", help: "Degrees at the start.", example: example{"0 degrees pi cos", "-1"},
	},
	{
		rca: "infix", setting: toggle("Full-time infix is", func(m *Machine, on bool) { m.infix = on }), traits: silent,
		summary: "1 or 0: take every line as infix", effect: "n →", help: "RPN then follows a colon, so :0 infix ends it.", example: example{"1 infix", "Full-time infix is on"},
	},
	{
		rca: "echo", setting: toggle("", func(m *Machine, on bool) { m.echo = on }), traits: silent,
		summary: "1 or 0: copy piped input to the output", effect: "n →", help: "It prints no confirmation.", example: example{"7 1 echo p", "7"},
	},
	{
		rca: "errorexit", setting: toggle("Exit on error is", func(m *Machine, on bool) { m.errorExit = on }), traits: silent,
		summary: "1 or 0: end with status 4 at an error", effect: "n →", help: "A loss of accuracy counts as an error.", example: example{"1 errorexit", "Exit on error is on"},
	},
	{
		rca: "rounding", setting: toggle("Snapping is", func(m *Machine, on bool) { m.context.NoSnap = !on }), traits: silent,
		summary: "1 or 0: hide rounding error next to an integer", effect: "n →", help: "On at the start.", example: example{"0 rounding 1 epsilon + 1 ==", "0"},
	},
	{
		rca: "tracing", setting: toggle("Tracing is", func(m *Machine, on bool) { m.tracing = on }), traits: silent,
		summary: "1 or 0: narrate each step", effect: "n →", help: "Off at the start.", example: example{"0 tracing", "Tracing is off"},
	},
	{
		rca: "debug", setting: toggle("Debug settings are", func(m *Machine, on bool) { m.debug = on }), traits: silent,
		summary: "1 or 0: list rounding and tracing in config", effect: "n →", help: "Off at the start.", example: example{"1 debug", "Debug settings are on"},
	},
}

// toggle makes a setting that takes 0 or 1. It is confirmed in a sentence that starts with subject, if any.
func toggle(subject string, set func(*Machine, bool)) func(*Machine, int) error {
	return func(m *Machine, n int) error {
		if n != 0 && n != 1 {
			return errors.New("a toggle takes 0 or 1")
		}
		if set(m, n == 1); subject != "" {
			m.confirm(" " + subject + [...]string{" off", " on"}[n])
		}
		return nil
	}
}

func modeWord(name string, base int, title, of255 string) word {
	return word{
		rca: name, traits: sets | silent, summary: "work in " + title, effect: "→",
		action:  func(m *Machine) error { return m.enterMode(base) },
		help:    "It shows the whole stack. An integer mode cuts every value down to the width, and warns of what is lost.",
		example: example{name + " 255 p", of255},
	}
}

// enterMode converts the stack for a mode. The stack is shown if the word is
// the last of its line, and a loss is told either way.
func (m *Machine) enterMode(base int) error {
	m.setBase(base)
	m.confirm(m.describeMode())
	var losses []string
	for i := m.stack.Len() - 1; i >= 0; i-- {
		n := m.stack.At(i).Number
		word, whole := m.masked(n)
		if base == 0 {
			word, whole = n, true
		}
		m.stack.Set(i, bare(word))
		text := m.stackLine(i)
		if !whole {
			loss := "accuracy lost, it was " + string(m.layout.Lossless(n))
			text, losses = text+warningComment+loss, append(losses, loss)
		}
		if m.confirm(text); m.context.Steps > maxSteps {
			return errStepLimit
		}
	}
	if losses != nil && m.errorExit {
		return errors.New(losses[0])
	}
	m.line.saying.losses = losses
	return nil
}

func floatForm(names string, form notation.FloatForm, summary, of12345 string) word {
	return word{
		rca: names, traits: sets, summary: summary, effect: "→", help: "digits sets how many digits it shows.",
		example: example{strings.Fields(names)[0] + " 12345 p", of12345},
		action: func(m *Machine) error {
			m.layout.Form = form
			m.confirm(" Floats are shown in " + formNames[form] + " format")
			return nil
		},
	}
}

var formNames = [...]string{notation.Automatic: "automatic", notation.Thousands: "engineering", notation.FixedPlaces: "fixed"}

func setDigits(m *Machine, n int) error {
	if n < -1 {
		return errors.New("digits takes 0 to 33, or -1 for 33")
	}
	if n == -1 || n > rcaMaxDigits {
		n = rcaMaxDigits
	}
	m.layout.Digits = n
	m.confirm(" Floats are shown to " + countOf(n, "digit"))
	return nil
}

func setWordSize(m *Machine, bits int) error {
	if bits < -1 {
		return errors.New("a width is from 2 to 64 bits, or -1 for 64")
	}
	if bits <= 0 || bits > rcaWordSize {
		bits = rcaWordSize
	}
	m.wordSize = uint(max(bits, 2))
	m.setBase(m.layout.Base)
	m.confirm(" Integers have " + strconv.Itoa(int(m.wordSize)) + " bits")
	return nil
}
