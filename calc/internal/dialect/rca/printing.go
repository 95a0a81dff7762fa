package rca

import (
	"errors"
	"fmt"
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/words"
)

// printingWords returns the words that print values and settings.
func printingWords() []exec.Word {
	return []exec.Word{
		{
			Names:       "p",
			Summary:     "print x",
			StackEffect: "→",
			Action:      func(m *exec.Machine) error { return printX(m, "p", stateOf(m).layout.base, false) },
			Traits:      noAutoprint | countsAsShown,
			Help:        "It uses the format of the mode.",
			Example:     "2 p",
			Output:      "2",
		},
		{
			Names:       "P",
			Summary:     "print the stack",
			StackEffect: "→",
			Action:      showStack,
			Traits:      noAutoprint | countsAsShown | exec.WholeStack,
			Help:        "The oldest value comes first, and the one under the mark is pointed out.",
			Example:     "1 2 P",
			Output:      "1\n2",
		},
		printWord("f", floatMode, false, "a float", "-2"),
		printWord("d", 10, false, "a signed decimal", "-2"),
		printWord("u", 10, true, "an unsigned decimal", "254"),
		printWord("h", 16, false, "hexadecimal", "0xfe"),
		printWord("o", 8, false, "octal", "0o376"),
		printWord("b", 2, false, "binary", "0b11111110"),
		{
			Names:       "mode",
			Summary:     "print the mode",
			StackEffect: "→",
			Action:      showMode,
			Traits:      noAutoprint,
			Help:        "With it come the digits or the width.",
			Example:     "H mode",
			Output:      "Mode H: hexadecimal integers of 64 bits",
		},
		{
			Names:       "config",
			Summary:     "print the settings, and the words that would make them",
			StackEffect: "→",
			Action:      showConfig,
			Traits:      noAutoprint,
			Help:        "A star marks each one that is not as it starts.",
			Example:     "config",
			Output:      "F,D,H,O,B       F…",
		},
		{
			Names:       "state",
			Summary:     "print the mode, the stack and all that is stored",
			StackEffect: "→",
			Action:      showState,
			Traits:      noAutoprint | countsAsShown | exec.WholeStack | exec.Stateful,
			Help:        "It also gives the precision and the locale's symbols.",
			Example:     "state",
			Output:      "Mode F: floating point, 6 digits in automatic format…",
		},
		{
			Names:       "precedence",
			Summary:     "print the precedence of infix operators",
			StackEffect: "→",
			Action:      showPrecedence,
			Traits:      noAutoprint,
			Help:        "The tightest come first.",
			Example:     "precedence",
			Output:      "Infix operators, the tightest first; R groups from the right.…",
		},
	}
}

func showStack(m *exec.Machine) error {
	return words.ListStack(m, func(i int) string { return stackLine(m, i) })
}

// stackLine returns the line that lists the value i places below the top of the stack.
func stackLine(m *exec.Machine, i int) string {
	if i == m.Stack.AboveMark() {
		return m.Format(m.Stack.At(i)) + "         # <-  mark"
	}
	return m.Format(m.Stack.At(i))
}

// printWord returns a word that prints x in one base. outputForMinus2 is how it shows -2 at a width of 8 bits.
func printWord(name string, base int, unsigned bool, title, outputForMinus2 string) exec.Word {
	return exec.Word{
		Names:       name,
		Summary:     "print x as " + title,
		StackEffect: "→",
		Action:      func(m *exec.Machine) error { return printX(m, name, base, unsigned) },
		Traits:      noAutoprint | countsAsShown,
		Help:        "Neither x nor the mode changes.",
		Example:     "D 8 bits -2 " + name,
		Output:      outputForMinus2,
	}
}

// printX prints x in the given base, or as a float for floatMode. It warns if that base cannot show x exactly.
// name is the word that is running.
func printX(m *exec.Machine, name string, base int, unsigned bool) error {
	s := stateOf(m)
	if err := m.RequireOperands(name, 1); err != nil {
		return err
	}
	x := m.Context.Snap(m.Stack.At(0).Number)
	l := s.layout
	l.base = base
	l.unsigned = unsigned
	if s.layout.base == floatMode && base == 10 && !unsigned { // a signed decimal is not a bit pattern
		l.width = maxWidth
	}
	m.Context.CountDisplaySteps(x)
	m.Print(exec.Printed, string(l.append(nil, x)))

	if _, isExact := l.mask(&m.Context, x); isExact || base == floatMode {
		return nil
	}
	const warning = "this format loses accuracy"
	if s.errorExit {
		return errors.New(warning)
	}
	m.Report(exec.Warning, warning)
	return nil
}

func showMode(m *exec.Machine) error {
	m.Print(exec.Printed, describeMode(m))
	return nil
}

func showVariables(m *exec.Machine) error {
	defined := m.Names.Defined()
	if len(defined) == 0 {
		m.Print(exec.Printed, " <none>")
		return nil
	}
	return m.PrintLines(len(defined), func(i int) string {
		return fmt.Sprintf(" %20s  %s", defined[i].Name, strings.TrimSpace(m.Format(defined[i].Value)))
	})
}
