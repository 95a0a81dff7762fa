package calc

import (
	"errors"
	"strings"
)

var showWords = []word{
	{
		ec: "`text` `", traits: syntax, summary: "print the text in backquotes", effect: "→",
		help: `$0 stands for x, $1 for y and so on, and $name for a variable; write ${name} before more letters. $$ is a dollar sign, \n a new line and \t a tab. ` +
			"Empty backquotes print x.",
		example: example{"2V =v 3 `v is $v and x is $0`", "v is 2 V and x is 3"},
	},
	{
		ec: "stack", action: showStack, traits: bulk, summary: "print the stack", effect: "→",
		help: "The oldest value comes first, and x last.", example: example{"1 2 stack", "y: 1\nx: 2"},
	},
	{
		rca: "p", traits: silent, summary: "print x", effect: "→",
		action: func(m *Machine) error { return m.showAs("p", m.layout.Base, false) },
		help:   "It uses the format of the mode.", example: example{"2 p", "2"},
	},
	{
		rca: "P", action: showRCAStack, traits: silent | bulk, summary: "print the stack", effect: "→",
		help: "The oldest value comes first, and the one under the mark is pointed out.", example: example{"1 2 P", "1\n2"},
	},
	showWord("f", 0, false, "a float", "-2"),
	showWord("d", 10, false, "a signed decimal", "-2"),
	showWord("u", 10, true, "an unsigned decimal", "254"),
	showWord("h", 16, false, "hexadecimal", "0xfe"),
	showWord("o", 8, false, "octal", "0o376"),
	showWord("b", 2, false, "binary", "0b11111110"),
	{
		rca: "mode", traits: silent, summary: "print the mode", effect: "→",
		action: func(m *Machine) error { m.print(Printed, m.describeMode()); return nil },
		help:   "With it come the digits or the width.", example: example{"H mode", "Mode H: hexadecimal integers of 64 bits"},
	},
	{
		rca: "config", action: showConfig, traits: silent, summary: "print the settings, and the words that would make them", effect: "→",
		help: "A star marks each one that is not as it starts.", example: example{"config", "F,D,H,O,B       F…"},
	},
	{
		rca: "state", action: showState, traits: silent | bulk | remembers, summary: "print the mode, the stack and all that is stored", effect: "→",
		help: "It also gives the precision and the locale's symbols.", example: example{"state", "Mode F: floating point, 6 digits in automatic format…"},
	},
	{
		rca: "precedence", action: showPrecedence, traits: silent, summary: "print the precedence of infix operators", effect: "→",
		help: "The tightest come first.", example: example{"precedence", "Infix operators, the tightest first; R groups from the right.…"},
	},
}

// listStack prints a line for each value, the oldest first.
func (m *Machine) listStack(line func(i int) string) error {
	var lines []string
	if dropped := m.stack.Depth() - m.stack.Len(); dropped > 0 {
		lines = append(lines, "     ("+countOf(dropped, "older value")+" dropped at the stack limit)")
	}
	for i := m.stack.Len() - 1; i >= 0; i-- {
		lines = append(lines, line(i))
		if err := m.spend(int64(len(lines[len(lines)-1]))); err != nil {
			return err
		}
	}
	m.print(Printed, strings.Join(lines, "\n"))
	return nil
}

func showStack(m *Machine) error {
	return m.listStack(func(i int) string { return [...]string{"  x: ", "  y: ", "     "}[min(i, 2)] + m.text(m.stack.At(i)) })
}

func showRCAStack(m *Machine) error { return m.listStack(m.stackLine) }

const warningComment = "     # warning: "

// stackLine returns the rca dialect's line for the value i places down.
func (m *Machine) stackLine(i int) string {
	if i == m.stack.AboveMark() {
		return m.text(m.stack.At(i)) + "         # <-  mark"
	}
	return m.text(m.stack.At(i))
}

func showWord(name string, base int, unsigned bool, title, ofMinusTwo string) word {
	return word{
		rca: name, traits: silent, summary: "print x as " + title, effect: "→",
		action:  func(m *Machine) error { return m.showAs(name, base, unsigned) },
		help:    "Neither x nor the mode changes.",
		example: example{"D 8 bits -2 " + name, ofMinusTwo},
	}
}

func (m *Machine) showAs(name string, base int, unsigned bool) error {
	if err := m.need(name, 1); err != nil {
		return err
	}
	layout, x := m.layout, m.context.Snap(m.stack.At(0).Number)
	layout.Base, layout.Unsigned = base, unsigned
	text := string(layout.Append(nil, x))
	m.context.ChargeDisplay(x)
	if _, whole := m.masked(x); whole || base == 0 {
		m.print(Printed, text)
		return nil
	}
	const loss = "this format loses accuracy"
	if m.print(Printed, text+warningComment+loss); m.errorExit {
		return errors.New(loss)
	}
	return nil
}
