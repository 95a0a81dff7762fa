package calc

import (
	"fmt"
	"strings"
)

var variableWords = []word{
	{
		ec: "=name =", traits: syntax, summary: "store x in a variable", effect: "x → x",
		help:    "The name alone then pushes the value. A variable hides any word of the same name. In infix, write name = value.",
		example: example{"100MHz =freq 2 freq *", "200M"},
	},
	{
		ec: "(…)name (", traits: syntax, summary: "define a function", effect: "→",
		help: "The words inside run each time the name is used, with the meanings they have then. A definition may take several lines. " +
			"With no name after it, the parentheses hold infix: see ?infix.",
		example: example{`(2pi * "rads/s")omega 1kHz omega`, "6.2832 krads/s"},
	},
	{
		ec: "infix", traits: syntax, summary: "an infix expression, in parentheses", effect: "→ value",
		help: "Operators have their usual precedence, -3^2 is -9, and || binds between * and +. Words and functions are called as sqrt(2) or hypot(3, 4), " +
			"name = value assigns, and ; parts expressions.",
		example: example{`(1 / (2pi * 22k * 1pF)) "Hz"`, "7.2343 MHz"},
	},
	{
		ec: "@column @", traits: syntax, summary: "a cell of the row, with --each", effect: "→ cell",
		help:    `A column is named as @name, @"any name" or @3, or by its bare name. This example stands a variable in for a column V.`,
		example: example{"5V =V V 2 /", "2.5"},
	},
	{
		ec: "vars", action: showVariables, traits: remembers, summary: "print the variables and functions", effect: "→",
		help: "They come in the order of their names. Rref, the load for dBm, is there from the start.", example: example{"1pF =cin vars", "Rref: 50 Ω\ncin: 1 pF"},
	},
	{
		rca: "=", traits: syntax, summary: "store x in the _variable named next", effect: "x → x",
		help: "A variable starts with _ and is zero until it is assigned.", example: example{"3 = _w 4 _w *", "12"},
	},
	{
		rca: "variables vars", action: showRCAVariables, traits: silent | remembers, summary: "print the variables", effect: "→",
		help: "They come in the order of their names.", example: example{"3 = _w vars", "_w  3"},
	},
	{
		rca: "clearvariables", action: clearVariables, traits: silent | remembers, summary: "forget all variables", effect: "→",
		help: "Each is zero again at its next use.", example: example{"3 = _w clearvariables _w", "0"},
	},
	{
		ec: "sto", rca: "sto", action: store, traits: yields | silent | remembers, summary: "copy x to the one spare register", effect: "x → x",
		help: "It is quicker to type than a variable.", example: example{"5 sto 2 * rcl +", "15"},
	},
	{
		ec: "rcl", rca: "rcl", traits: yields | operand | remembers, summary: "push what sto copied", effect: "→ value",
		action: func(m *Machine) error { m.stack.Push(m.stored); return nil },
		help:   "That is zero before any sto.", example: example{"5V sto clstack rcl", "5 V"},
	},
}

func (m *Machine) assign(s *symbol) error {
	if m.stack.Len() < 1 {
		return m.tooFew("="+s.name, 1)
	}
	m.warnIfHiding(s)
	s.set(m.stack.At(0))
	return nil
}

func (m *Machine) warnIfHiding(s *symbol) {
	if w := s.builtin(); m.interactive && w != nil && w.traits&yields == 0 {
		m.report(Warning, quote(s.name)+" now hides the built-in word ("+w.summary+")")
	}
}

func (m *Machine) listDefined(line func(*symbol) string) error {
	var lines []string
	for _, s := range m.defined() {
		lines = append(lines, line(s))
		if err := m.spend(int64(len(lines[len(lines)-1]))); err != nil {
			return err
		}
	}
	m.print(Printed, strings.Join(lines, "\n"))
	return nil
}

func showVariables(m *Machine) error {
	return m.listDefined(func(s *symbol) string {
		if s.variable {
			return "  " + s.name + ": " + m.text(s.value)
		}
		var words []string
		for _, in := range s.function.instructions {
			words = append(words, string(s.function.source[in.start:in.end]))
		}
		if !strings.ContainsAny(string(s.function.source), "\n#") {
			words = []string{strings.TrimSpace(string(s.function.source))}
		}
		return "  " + s.name + ": (" + strings.Join(words, " ") + ")"
	})
}

func showRCAVariables(m *Machine) error {
	return m.listDefined(func(s *symbol) string { return fmt.Sprintf(" %20s  %s", s.name, strings.TrimSpace(m.text(s.value))) })
}

func clearVariables(m *Machine) error {
	for _, s := range m.defined() {
		s.set(bare(zero))
		if delete(m.symbols, s.name); len(s.name) == 1 {
			m.operators[s.name[0]] = nil
		}
	}
	return nil
}

func store(m *Machine) error {
	err := m.need("sto", 1)
	if err == nil {
		m.stored = m.stack.At(0)
	}
	return err
}
