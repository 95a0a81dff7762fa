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
	"ec/internal/phrase"
)

// A setting is one row of what the word config prints.
type setting struct {
	name           string // of the word that sets it; or of several words, with commas, if the value is itself a word
	value, initial string
	isDebugOnly    bool // it is listed only when debug is on
}

// command returns the input that gives the setting its present value.
func (s setting) command() string {
	if strings.Contains(s.name, ",") {
		return s.value
	}
	return s.value + " " + s.name
}

func currentSettings(m *exec.Machine) []setting {
	s := stateOf(m)
	digit := func(on bool) string { return string(number.Bool(on).AppendRaw(nil)) }
	return []setting{
		{name: "F,D,H,O,B", value: modeNames[s.layout.base].letter, initial: "F"},
		{name: "auto,eng,fixed", value: formNames[s.layout.form], initial: formNames[automatic]},
		{name: "digits", value: strconv.Itoa(s.layout.digits), initial: strconv.Itoa(initialDigits)},
		{name: "width", value: strconv.Itoa(int(s.layout.width)), initial: strconv.Itoa(maxWidth)},
		{name: "separators", value: digit(s.layout.separators), initial: "1"},
		{name: "rightalign", value: digit(s.layout.rightAlign), initial: "1"},
		{name: "zerofill", value: digit(s.layout.zeroFill), initial: "0"},
		{name: "autoprint", value: digit(s.autoprint), initial: "1"},
		{name: "degrees", value: digit(m.Context.Degrees), initial: "1"},
		{name: "infix", value: digit(m.Infix), initial: "0"},
		{name: "errorexit", value: digit(s.errorExit), initial: "0"},
		{name: "debug", value: digit(s.debug), initial: "0", isDebugOnly: true},
		{name: "rounding", value: digit(!m.Context.NoSnap), initial: "1", isDebugOnly: true},
		{name: "tracing", value: digit(m.Tracing), initial: "0", isDebugOnly: true},
	}
}

func showConfig(m *exec.Machine) error {
	var lines, commands []string
	for _, s := range currentSettings(m) {
		star := " "
		if s.value != s.initial {
			star = "*"
			commands = append(commands, s.command())
		}
		if !s.isDebugOnly || stateOf(m).debug {
			lines = append(lines, fmt.Sprintf(" %20s     %s %s", s.name, star, s.value))
		}
	}
	if commands != nil {
		lines = append(lines, " To get these settings in a new calculator:", "    "+strings.Join(commands, "  "))
	}
	m.Print(exec.Printed, strings.Join(lines, "\n"))
	return nil
}

func showState(m *exec.Machine) error {
	l := stateOf(m).layout
	l.rightAlign = false
	point, separator := l.locale.grouping.Point, l.locale.grouping.Separator
	variables := phrase.Count(len(m.Names.Defined()), "variable")
	snapshot := phrase.Count(len(m.Snapshot), "value")
	m.Print(exec.Printed, strings.Join([]string{
		describeMode(m),
		fmt.Sprintf(" Floats have a 113-bit mantissa, good for %d digits; integers have %d bits", maxDigits, l.width),
		fmt.Sprintf(" Locale: decimal point '%s', separator '%s', currency '%s'", point, separator, l.locale.currency),
		fmt.Sprintf(" lastx is%s and rcl gives%s", l.append(nil, m.LastX.Number), l.append(nil, m.Stored.Number)),
		fmt.Sprintf(" There are %s, a snapshot of %s and a stack of %d", variables, snapshot, m.Stack.Len()),
	}, "\n"))
	return showStack(m)
}

func showPrecedence(m *exec.Machine) error {
	const indent = "           "
	lines := []string{" Infix operators, the tightest first; R groups from the right.", " 1         ( )"}
	for i, level := range precedence {
		associativity := " "
		if level.Fixity == compile.Right || level.Fixity == compile.Prefix {
			associativity = "R"
		}
		names := help.Wrap(operatorNames(m.Dialect, level), indent)[len(indent):]
		lines = append(lines, fmt.Sprintf(" %-3d %s     %s", i+2, associativity, names))
	}
	m.Context.Steps += 10_000
	m.Print(exec.Printed, strings.Join(lines, "\n"))
	return nil
}

// operatorNames returns the operators of a level. The level of functions also has every word that takes one operand.
func operatorNames(d *exec.Dialect, level compile.PrecedenceLevel) []string {
	names := strings.Fields(level.Operators)
	if !level.HasUnaryWords {
		return names
	}
	for _, w := range d.Words() {
		for name := range strings.FieldsSeq(w.Names) {
			if w.Arity() == 1 && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}
