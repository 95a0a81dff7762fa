package rca

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/exec"
	"ec/calc/internal/help"
	"ec/calc/internal/number"
)

var modeNames = map[int]struct{ letter, title string }{
	0: {"F", "floating point"}, 10: {"D", "signed decimal"}, 16: {"H", "hexadecimal"}, 8: {"O", "octal"}, 2: {"B", "binary"},
}

func describeMode(m *exec.Machine) string {
	r := modesOf(m)
	mode := modeNames[r.layout.base]
	if r.layout.base == 0 {
		return fmt.Sprintf(" Mode %s: %s, %s in %s format", mode.letter, mode.title, exec.CountOf(r.layout.digits, "digit"), formNames[r.layout.form])
	}
	return fmt.Sprintf(" Mode %s: %s integers of %d bits", mode.letter, mode.title, r.layout.width)
}

func showConfig(m *exec.Machine) error {
	r := modesOf(m)
	flag := func(on bool) string { return string(number.Bool(on).AppendRaw(nil)) }
	rows := []struct{ name, value, initial string }{
		{"F,D,H,O,B", modeNames[r.layout.base].letter, "F"},
		{"auto,eng,fixed", formNames[r.layout.form], formNames[automatic]},
		{"digits", strconv.Itoa(r.layout.digits), strconv.Itoa(initialDigits)},
		{"width", strconv.Itoa(int(r.layout.width)), strconv.Itoa(widestWord)},
		{"separators", flag(r.layout.separators), "1"},
		{"rightalign", flag(r.layout.rightAlign), "1"},
		{"zerofill", flag(r.layout.zeroFill), "0"},
		{"autoprint", flag(r.autoprint), "1"},
		{"degrees", flag(m.Context.Degrees), "1"},
		{"infix", flag(m.Infix), "0"},
		{"errorexit", flag(r.errorExit), "0"},
		{"debug", flag(r.debug), "0"},
		{"rounding", flag(!m.Context.NoSnap), "1"},
		{"tracing", flag(m.Tracing), "0"},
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
		if i < len(rows)-3 || r.debug {
			lines = append(lines, fmt.Sprintf(" %20s     %s %s", row.name, star, row.value))
		}
	}
	if recipe != nil {
		lines = append(lines, " To get these settings in a new calculator:", "    "+strings.Join(recipe, "  "))
	}
	m.Print(exec.Printed, strings.Join(lines, "\n"))
	return nil
}

func showState(m *exec.Machine) error {
	r := modesOf(m)
	plain := r.layout
	plain.rightAlign = false
	local := r.layout.locale
	m.Print(exec.Printed, strings.Join([]string{
		describeMode(m),
		fmt.Sprintf(" Floats have a 113-bit mantissa, good for %d digits; integers have %d bits", mostDigits, r.layout.width),
		fmt.Sprintf(" Locale: decimal point '%s', separator '%s', currency '%s'", local.grouping.Point, local.grouping.Separator, local.currency),
		" lastx is" + string(plain.append(nil, m.LastX.Number)) + " and rcl gives" + string(plain.append(nil, m.Stored.Number)),
		" There are " + exec.CountOf(len(m.Names.Defined()), "variable") + ", a snapshot of " + exec.CountOf(len(m.Snapshot), "value") + " and a stack of " + strconv.Itoa(m.Stack.Len()),
	}, "\n"))
	return showStack(m)
}

func showPrecedence(m *exec.Machine) error {
	lines := []string{" Infix operators, the tightest first; R groups from the right.", " 1         ( )"}
	for i, level := range levels {
		names := strings.Fields(level.Operators)
		for _, w := range m.Dialect.Words() {
			for name := range strings.FieldsSeq(w.Names) {
				if level.Functions && w.Arity() == 1 && !slices.Contains(names, name) {
					names = append(names, name)
				}
			}
		}
		side := " "
		if level.Fixity == compile.Right || level.Fixity == compile.Prefix {
			side = "R"
		}
		const indent = "           "
		lines = append(lines, fmt.Sprintf(" %-3d %s     %s", i+2, side, help.Wrap(names, indent)[len(indent):]))
	}
	m.Context.Steps += 10_000
	m.Print(exec.Printed, strings.Join(lines, "\n"))
	return nil
}
