package calc

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ec/calc/internal/infix"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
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

var modeNames = map[int]struct{ letter, title string }{
	0: {"F", "floating point"}, 10: {"D", "signed decimal"}, 16: {"H", "hexadecimal"}, 8: {"O", "octal"}, 2: {"B", "binary"},
}

func (m *Machine) describeMode() string {
	mode := modeNames[m.layout.Base]
	if m.layout.Base == 0 {
		return fmt.Sprintf(" Mode %s: %s, %s in %s format", mode.letter, mode.title, countOf(m.layout.Digits, "digit"), formNames[m.layout.Form])
	}
	return fmt.Sprintf(" Mode %s: %s integers of %d bits", mode.letter, mode.title, m.wordSize)
}

func showConfig(m *Machine) error {
	flag := func(on bool) string { return string(number.Bool(on).AppendRaw(nil)) }
	rows := []struct{ name, value, initial string }{
		{"F,D,H,O,B", modeNames[m.layout.Base].letter, "F"},
		{"auto,eng,fixed", formNames[m.layout.Form], formNames[notation.Automatic]},
		{"digits", strconv.Itoa(m.layout.Digits), strconv.Itoa(rcaDigits)},
		{"width", strconv.Itoa(int(m.wordSize)), strconv.Itoa(rcaWordSize)},
		{"separators", flag(m.layout.Separators), "1"},
		{"rightalign", flag(m.layout.RightAlign), "1"},
		{"zerofill", flag(m.layout.ZeroFill), "0"},
		{"autoprint", flag(m.autoprint), "1"},
		{"degrees", flag(m.context.Degrees), "1"},
		{"infix", flag(m.infix), "0"},
		{"errorexit", flag(m.errorExit), "0"},
		{"debug", flag(m.debug), "0"},
		{"rounding", flag(!m.context.NoSnap), "1"},
		{"tracing", flag(m.tracing), "0"},
	}
	var lines, recipe []string
	for i, row := range rows {
		star := " "
		if row.value != row.initial {
			star, recipe = "*", append(recipe, row.value)
			if !strings.Contains(row.name, ",") {
				recipe[len(recipe)-1] += " " + row.name
			}
		}
		if i < len(rows)-3 || m.debug {
			lines = append(lines, fmt.Sprintf(" %20s     %s %s", row.name, star, row.value))
		}
	}
	if recipe != nil {
		lines = append(lines, " To get these settings in a new calculator:", "    "+strings.Join(recipe, "  "))
	}
	m.print(Printed, strings.Join(lines, "\n"))
	return nil
}

func showState(m *Machine) error {
	plain := m.layout
	plain.RightAlign = false
	locale := &m.layout.Locale
	m.print(Printed, strings.Join([]string{
		m.describeMode(),
		fmt.Sprintf(" Floats have a 113-bit mantissa, good for %d digits; integers have %d bits", rcaMaxDigits, m.wordSize),
		fmt.Sprintf(" Locale: decimal point '%s', separator '%s', currency '%s'", locale.Point, locale.Separator, locale.Currency),
		" lastx is" + string(plain.Append(nil, m.lastX.Number)) + " and rcl gives" + string(plain.Append(nil, m.stored.Number)),
		" There are " + countOf(len(m.defined()), "variable") + ", a snapshot of " + countOf(len(m.snapshot), "value") + " and a stack of " + strconv.Itoa(m.stack.Len()),
	}, "\n"))
	return showRCAStack(m)
}

func showPrecedence(m *Machine) error {
	lines := []string{" Infix operators, the tightest first; R groups from the right.", " 1         ( )"}
	for i, level := range m.dialect.grammar.Levels {
		names := strings.Fields(level.Operators)
		for _, w := range m.words() {
			for name := range strings.FieldsSeq(m.dialect.names(w)) {
				if level.Functions && w.operands() == 1 && !slices.Contains(names, name) {
					names = append(names, name)
				}
			}
		}
		side := " "
		if level.Fixity == infix.Right || level.Fixity == infix.Prefix {
			side = "R"
		}
		const indent = "           "
		lines = append(lines, fmt.Sprintf(" %-3d %s     %s", i+2, side, wrap(names, indent)[len(indent):]))
	}
	m.context.Steps += 10_000
	m.print(Printed, strings.Join(lines, "\n"))
	return nil
}
