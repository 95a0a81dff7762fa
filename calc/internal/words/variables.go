package words

import (
	"bytes"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/exec"
	"ec/calc/internal/units"
)

// Variables holds the words and help topics for variables and user-defined functions.
var Variables = exec.Family{Title: "Variables and functions", Words: []exec.Word{
	{
		Names:       "=name =",
		Summary:     "store x in a variable",
		StackEffect: "x → x",
		Traits:      exec.HelpOnly,
		Help: "The name alone then pushes the value. A variable hides any word of the same name. " +
			"In infix, write name = value. A line that starts so is infix.",
		Example: "100MHz =freq 2 freq *",
		Output:  "200M",
	},
	{
		Names:       "(…)name (",
		Summary:     "define a function",
		StackEffect: "→",
		Traits:      exec.HelpOnly,
		Help: "The words inside run each time the name is used, with the meanings they have then. " +
			"A definition may take several lines. With no name after it, the parentheses hold infix: see ?infix. " +
			"In infix, f(a, b) = … defines a function whose parameters and variables are local.",
		Example: `(2pi * "rads/s")omega 1kHz omega`,
		Output:  "6.2832 krads/s",
	},
	{
		Names:       "infix",
		Summary:     "an infix expression, in parentheses",
		StackEffect: "→ value",
		Traits:      exec.HelpOnly,
		Help: "Operators have their usual precedence, -3^2 is -9, and || binds between * and +. " +
			"Words and functions are called as sqrt(2) or hypot(3, 4), name = value assigns, " +
			"and ; parts expressions. 3(4+1), 2sqrt(2) and 3x are products, and 25% is 0.25.",
		Example: `(1 / (2pi * 22k * 1pF)) "Hz"`,
		Output:  "7.2343 MHz",
	},
	{
		Names:       "@column @",
		Summary:     "a cell of the row, with --each",
		StackEffect: "→ cell",
		Traits:      exec.HelpOnly,
		Help: `A column is named as @name, @"any name" or @3, or by its bare name. ` +
			"This example stands a variable in for a column V.",
		Example: "5V =V V 2 /",
		Output:  "2.5",
	},
	{
		Names:       "vars",
		Summary:     "print the variables and functions",
		StackEffect: "→",
		Action:      showVariables,
		Units:       units.NoEffect,
		Traits:      exec.Stateful,
		Help:        "They come in the order of their names. Rref, the load for dBm, is there from the start.",
		Example:     "1pF =cin vars",
		Output:      "Rref: 50 Ω\ncin: 1 pF",
	},
	{
		Names:       "sto",
		Summary:     "copy x to the one spare register",
		StackEffect: "x → x",
		Action:      store,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.Stateful,
		Help:        "It is quicker to type than a variable.",
		Example:     "5 sto 2 * rcl +",
		Output:      "15",
	},
	{
		Names:       "rcl",
		Summary:     "push what sto copied",
		StackEffect: "→ value",
		Action:      recall,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.InfixOperand | exec.Stateful,
		Help:        "That is zero before any sto.",
		Example:     "5V sto clstack rcl",
		Output:      "5 V",
	},
}}

func showVariables(m *exec.Machine) error {
	defined := m.Names.Defined()
	return m.PrintLines(len(defined), func(i int) string {
		s := defined[i]
		if s.IsVariable() {
			return "  " + s.Name + ": " + m.FormatForListing(s.Value)
		}
		if s.Function.IsInfixFunction {
			return "  " + string(bytes.Join(bytes.Fields(s.Function.Source), []byte(" ")))
		}
		return "  " + s.Name + ": (" + sourceOnOneLine(s.Function) + ")"
	})
}

// sourceOnOneLine returns a function's source without its comments and newlines.
func sourceOnOneLine(function *compile.Code) string {
	if !bytes.ContainsAny(function.Source, "\n#") {
		return string(bytes.TrimSpace(function.Source))
	}
	var tokens []string
	for i := 0; i < len(function.Instructions); i++ {
		in := &function.Instructions[i]
		if in.Op != compile.OpWarn {
			tokens = append(tokens, string(function.Text(in)))
		}
		i += in.ChildCount()
	}
	return strings.Join(tokens, " ")
}

func store(m *exec.Machine) error {
	if err := m.RequireOperands("sto", 1); err != nil {
		return err
	}
	m.Stored = m.Stack.At(0)
	return nil
}

func recall(m *exec.Machine) error {
	m.Stack.Push(m.Stored)
	return nil
}
