package words

import (
	"bytes"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/exec"
	"ec/calc/internal/units"
)

// Variables holds the ways to keep a value.
var Variables = exec.Family{Title: "Variables and functions", Words: []exec.Word{
	{
		Names: "=name =", Traits: exec.HelpOnly, Summary: "store x in a variable", StackEffect: "x → x",
		Help:    "The name alone then pushes the value. A variable hides any word of the same name. In infix, write name = value.",
		Example: "100MHz =freq 2 freq *", Output: "200M",
	},
	{
		Names: "(…)name (", Traits: exec.HelpOnly, Summary: "define a function", StackEffect: "→",
		Help: "The words inside run each time the name is used, with the meanings they have then. A definition may take several lines. " +
			"With no name after it, the parentheses hold infix: see ?infix.",
		Example: `(2pi * "rads/s")omega 1kHz omega`, Output: "6.2832 krads/s",
	},
	{
		Names: "infix", Traits: exec.HelpOnly, Summary: "an infix expression, in parentheses", StackEffect: "→ value",
		Help: "Operators have their usual precedence, -3^2 is -9, and || binds between * and +. Words and functions are called as sqrt(2) or hypot(3, 4), " +
			"name = value assigns, and ; parts expressions. 3(4+1), 2sqrt(2) and 3x are products, and 25% is 0.25.",
		Example: `(1 / (2pi * 22k * 1pF)) "Hz"`, Output: "7.2343 MHz",
	},
	{
		Names: "@column @", Traits: exec.HelpOnly, Summary: "a cell of the row, with --each", StackEffect: "→ cell",
		Help:    `A column is named as @name, @"any name" or @3, or by its bare name. This example stands a variable in for a column V.`,
		Example: "5V =V V 2 /", Output: "2.5",
	},
	{
		Names: "vars", Action: showVariables, Traits: exec.Stateful, Units: units.NoEffect, Summary: "print the variables and functions", StackEffect: "→",
		Help: "They come in the order of their names. Rref, the load for dBm, is there from the start.", Example: "1pF =cin vars", Output: "Rref: 50 Ω\ncin: 1 pF",
	},
	{
		Names: "sto", Action: store, Traits: exec.Shadowable | exec.Stateful, Units: units.NoEffect, Summary: "copy x to the one spare register", StackEffect: "x → x",
		Help: "It is quicker to type than a variable.", Example: "5 sto 2 * rcl +", Output: "15",
	},
	{
		Names: "rcl", Traits: exec.Shadowable | exec.InfixOperand | exec.Stateful, Units: units.NoEffect, Summary: "push what sto copied", StackEffect: "→ value",
		Action: func(m *exec.Machine) error { m.Stack.Push(m.Stored); return nil },
		Help:   "That is zero before any sto.", Example: "5V sto clstack rcl", Output: "5 V",
	},
}}

func showVariables(m *exec.Machine) error {
	defined := m.Names.Defined()
	return m.PrintLines(len(defined), func(i int) string {
		s := defined[i]
		if s.IsVariable() {
			return "  " + s.Name + ": " + m.Text(s.Value)
		}
		return "  " + s.Name + ": (" + oneLine(s.Function) + ")"
	})
}

// oneLine returns a function's source, less any comments and line ends.
func oneLine(function *compile.Code) string {
	if !bytes.ContainsAny(function.Source, "\n#") {
		return string(bytes.TrimSpace(function.Source))
	}
	var words []string
	for i := 0; i < len(function.Instructions); i++ {
		in := &function.Instructions[i]
		if in.Op != compile.OpWarn {
			words = append(words, string(function.Text(in)))
		}
		i += in.ChildCount()
	}
	return strings.Join(words, " ")
}

func store(m *exec.Machine) error {
	err := m.RequireOperands("sto", 1)
	if err == nil {
		m.Stored = m.Stack.At(0)
	}
	return err
}
