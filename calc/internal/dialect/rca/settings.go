package rca

import (
	"errors"
	"strconv"
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

func settingWords() []exec.Word {
	return []exec.Word{
		modeWord("F", 0, "floating point", "255"),
		modeWord("D", 10, "signed decimal integers", "255"),
		modeWord("H", 16, "hexadecimal integers", "0xff"),
		modeWord("O", 8, "octal integers", "0o377"),
		modeWord("B", 2, "binary integers", "0b11111111"),
		{
			Names: "width bits", Setting: setWordSize, Traits: exec.WholeStack, Summary: "make integers n bits wide", StackEffect: "n →",
			Help:    "From 2 to 64, and -1 for 64. In an integer mode every value is masked and sign-extended to it; in mode F it holds for the bit words and h, o, b and u.",
			Example: "D 8 width 200 p", Output: "-56",
		},
		formWord("automatic auto", automatic, "show floats with an exponent only when they need one", "12,345"),
		formWord("engineering eng", thousands, "show floats with exponents in threes", "12.3450e+03"),
		formWord("fixed", fixedPlaces, "show floats with no exponent", "12,345.000000"),
		{
			Names: "digits", Setting: setDigits, Summary: "show n digits, or n decimals when fixed", StackEffect: "n →",
			Help:    "At most 33, which -1 also chooses. The calculator starts with 6.",
			Example: "3 digits pi", Output: "3.14",
		},
		{
			Names: "separators sep", Setting: toggle("Separators are", func(m *exec.Machine, on bool) { modesOf(m).layout.separators = on }),
			Summary: "1 or 0: group digits", StackEffect: "n →", Help: "On at the start.", Example: "0 sep 2 10 ^", Output: "1024",
		},
		{
			Names: "rightalign ra", Setting: toggle("Right alignment is", func(m *exec.Machine, on bool) { modesOf(m).layout.rightAlign = on }),
			Summary: "1 or 0: line values up by their decimal point", StackEffect: "n →", Help: "On at the start.", Example: "0 ra 1 2 +", Output: "3",
		},
		{
			Names: "zerofill zf", Setting: toggle("Zero fill is", func(m *exec.Machine, on bool) { modesOf(m).layout.zeroFill = on }),
			Summary: "1 or 0: pad hex, octal and binary to the width", StackEffect: "n →", Help: "Off at the start.", Example: "H 16 bits 1 zf 10", Output: "0x000a",
		},
		{
			Names: "autoprint ap", Setting: toggle("Autoprint is", func(m *exec.Machine, on bool) { modesOf(m).autoprint = on }), Traits: silent,
			Summary: "1 or 0: show x after a line", StackEffect: "n →", Help: "On at the start.", Example: "0 ap 1 p 2 +", Output: "1",
		},
		{
			Names: "degrees", Setting: toggle("Degrees, in place of radians, are", func(m *exec.Machine, on bool) { m.Context.Degrees = on }), Traits: silent,
			Summary: "1 for degrees, 0 for radians", StackEffect: "n →", Help: "Degrees at the start.", Example: "0 degrees pi cos", Output: "-1",
		},
		{
			Names: "infix", Setting: toggle("Full-time infix is", func(m *exec.Machine, on bool) { m.Infix = on }), Traits: silent,
			Summary: "1 or 0: take every line as infix", StackEffect: "n →", Help: "RPN then follows a colon, so :0 infix ends it.", Example: "1 infix", Output: "Full-time infix is on",
		},
		{
			Names: "echo", Setting: toggle("", func(m *exec.Machine, on bool) { modesOf(m).echo = on }), Traits: silent,
			Summary: "1 or 0: copy piped input to the output", StackEffect: "n →", Help: "It prints no confirmation.", Example: "7 1 echo p", Output: "7",
		},
		{
			Names: "errorexit", Setting: toggle("Exit on error is", func(m *exec.Machine, on bool) { modesOf(m).errorExit = on }), Traits: silent,
			Summary: "1 or 0: end with status 4 at an error", StackEffect: "n →", Help: "A loss of accuracy counts as an error.", Example: "1 errorexit", Output: "Exit on error is on",
		},
		{
			Names: "rounding", Setting: toggle("Snapping is", func(m *exec.Machine, on bool) { m.Context.NoSnap = !on }), Traits: silent,
			Summary: "1 or 0: hide rounding error next to an integer", StackEffect: "n →", Help: "On at the start.", Example: "0 rounding 1 epsilon + 1 ==", Output: "0",
		},
		{
			Names: "tracing", Setting: toggle("Tracing is", func(m *exec.Machine, on bool) { m.Tracing = on }), Traits: silent,
			Summary: "1 or 0: narrate each step", StackEffect: "n →", Help: "Off at the start.", Example: "0 tracing", Output: "Tracing is off",
		},
		{
			Names: "debug", Setting: toggle("Debug settings are", func(m *exec.Machine, on bool) { modesOf(m).debug = on }), Traits: silent,
			Summary: "1 or 0: list rounding and tracing in config", StackEffect: "n →", Help: "Off at the start.", Example: "1 debug", Output: "Debug settings are on",
		},
	}
}

// toggle makes a setting that takes 0 or 1. It is confirmed in a sentence that starts with subject, if any.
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

func modeWord(name string, base int, title, of255 string) exec.Word {
	return exec.Word{
		Names: name, Traits: exec.SetsMode | silent, Summary: "work in " + title, StackEffect: "→",
		Action:  func(m *exec.Machine) error { return enterMode(m, base) },
		Help:    "It shows the whole stack. An integer mode cuts every value down to the width, and warns of what is lost.",
		Example: name + " 255 p", Output: of255,
	}
}

// enterMode converts the stack for a mode. The stack is shown if the word is
// the last of its line, and a loss is told either way.
func enterMode(m *exec.Machine, base int) error {
	r := modesOf(m)
	setBase(m, base)
	m.Confirm(describeMode(m))
	var losses []string
	values := m.Stack.Top(m.Stack.Len())
	for i := range values {
		n := values[i].Number
		word, whole := n, true
		if base != 0 {
			word, whole = r.layout.masked(&m.Context, n)
		}
		values[i] = units.Bare(word)
		if !whole {
			losses = append(losses, "accuracy lost, it was "+string(r.layout.lossless(n)))
		}
		r.Confirm(stackLine(m, len(values)-1-i))
		if m.Context.Steps > limit.Steps {
			return limit.ErrSteps
		}
	}
	if losses != nil && r.errorExit {
		return errors.New(losses[0])
	}
	r.saying.losses, r.saying.showsStack = losses, true
	return nil
}

func formWord(names string, form floatForm, summary, of12345 string) exec.Word {
	return exec.Word{
		Names: names, Traits: exec.SetsMode, Summary: summary, StackEffect: "→", Help: "digits sets how many digits it shows.",
		Example: strings.Fields(names)[0] + " 12345 p", Output: of12345,
		Action: func(m *exec.Machine) error {
			modesOf(m).layout.form = form
			m.Confirm(" Floats are shown in " + formNames[form] + " format")
			return nil
		},
	}
}

var formNames = [...]string{automatic: "automatic", thousands: "engineering", fixedPlaces: "fixed"}

func setDigits(m *exec.Machine, n int) error {
	if n < -1 {
		return errors.New("digits takes 0 to 33, or -1 for 33")
	}
	if n == -1 || n > mostDigits {
		n = mostDigits
	}
	modesOf(m).layout.digits = n
	m.Confirm(" Floats are shown to " + exec.CountOf(n, "digit"))
	return nil
}

func setWordSize(m *exec.Machine, bits int) error {
	r := modesOf(m)
	if bits < -1 {
		return errors.New("a width is from 2 to 64 bits, or -1 for 64")
	}
	if bits <= 0 || bits > widestWord {
		bits = widestWord
	}
	r.layout.width = uint(max(bits, 2))
	setBase(m, r.layout.base)
	m.Confirm(" Integers have " + strconv.Itoa(int(r.layout.width)) + " bits")
	return nil
}
