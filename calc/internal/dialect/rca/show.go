package rca

import (
	"errors"
	"fmt"
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/words"
)

func showWords() []exec.Word {
	return []exec.Word{
		{
			Names: "p", Traits: silent | answers, Summary: "print x", StackEffect: "→",
			Action: func(m *exec.Machine) error { return showAs(m, "p", modesOf(m).layout.base, false) },
			Help:   "It uses the format of the mode.", Example: "2 p", Output: "2",
		},
		{
			Names: "P", Action: showStack, Traits: silent | answers | exec.WholeStack, Summary: "print the stack", StackEffect: "→",
			Help: "The oldest value comes first, and the one under the mark is pointed out.", Example: "1 2 P", Output: "1\n2",
		},
		showWord("f", 0, false, "a float", "-2"),
		showWord("d", 10, false, "a signed decimal", "-2"),
		showWord("u", 10, true, "an unsigned decimal", "254"),
		showWord("h", 16, false, "hexadecimal", "0xfe"),
		showWord("o", 8, false, "octal", "0o376"),
		showWord("b", 2, false, "binary", "0b11111110"),
		{
			Names: "mode", Traits: silent, Summary: "print the mode", StackEffect: "→",
			Action: func(m *exec.Machine) error { m.Print(exec.Printed, describeMode(m)); return nil },
			Help:   "With it come the digits or the width.", Example: "H mode", Output: "Mode H: hexadecimal integers of 64 bits",
		},
		{
			Names: "config", Action: showConfig, Traits: silent, Summary: "print the settings, and the words that would make them", StackEffect: "→",
			Help: "A star marks each one that is not as it starts.", Example: "config", Output: "F,D,H,O,B       F…",
		},
		{
			Names: "state", Action: showState, Traits: silent | answers | exec.WholeStack | exec.Stateful, Summary: "print the mode, the stack and all that is stored", StackEffect: "→",
			Help: "It also gives the precision and the locale's symbols.", Example: "state", Output: "Mode F: floating point, 6 digits in automatic format…",
		},
		{
			Names: "precedence", Action: showPrecedence, Traits: silent, Summary: "print the precedence of infix operators", StackEffect: "→",
			Help: "The tightest come first.", Example: "precedence", Output: "Infix operators, the tightest first; R groups from the right.…",
		},
	}
}

func showStack(m *exec.Machine) error {
	return words.ListStack(m, func(i int) string { return stackLine(m, i) })
}

// stackLine returns the rca dialect's line for the value i places down.
func stackLine(m *exec.Machine, i int) string {
	if i == m.Stack.AboveMark() {
		return m.Text(m.Stack.At(i)) + "         # <-  mark"
	}
	return m.Text(m.Stack.At(i))
}

func showWord(name string, base int, unsigned bool, title, ofMinusTwo string) exec.Word {
	return exec.Word{
		Names: name, Traits: silent | answers, Summary: "print x as " + title, StackEffect: "→",
		Action:  func(m *exec.Machine) error { return showAs(m, name, base, unsigned) },
		Help:    "Neither x nor the mode changes.",
		Example: "D 8 bits -2 " + name, Output: ofMinusTwo,
	}
}

func showAs(m *exec.Machine, name string, base int, unsigned bool) error {
	r := modesOf(m)
	if err := m.RequireOperands(name, 1); err != nil {
		return err
	}
	shown, x := r.layout, m.Context.Snap(m.Stack.At(0).Number)
	shown.base, shown.unsigned = base, unsigned
	if r.layout.base == 0 && base == 10 && !unsigned { // a signed decimal is no pattern of bits
		shown.width = widestWord
	}
	m.Context.CountDisplaySteps(x)
	m.Print(exec.Printed, string(shown.append(nil, x)))
	const loss = "this format loses accuracy"
	switch _, whole := shown.masked(&m.Context, x); {
	case whole || base == 0:
	case r.errorExit:
		return errors.New(loss)
	default:
		m.Report(exec.Warning, loss)
	}
	return nil
}

func showVariables(m *exec.Machine) error {
	defined := m.Names.Defined()
	if len(defined) == 0 {
		m.Print(exec.Printed, " <none>")
		return nil
	}
	return m.PrintLines(len(defined), func(i int) string {
		return fmt.Sprintf(" %20s  %s", defined[i].Name, strings.TrimSpace(m.Text(defined[i].Value)))
	})
}
