package calc

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ec/calc/internal/infix"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
)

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
