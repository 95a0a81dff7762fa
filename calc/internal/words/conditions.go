package words

import (
	"errors"

	"ec/calc/internal/exec"
	"ec/calc/internal/units"
)

// In infix, and after brackets, the compiler gives if and check instructions of their own.
var conditions = exec.Family{Title: "Conditions and checks", Words: []exec.Word{
	{
		Names:       "if",
		Summary:     "choose one of two values",
		StackEffect: "condition a b → a or b",
		Function:    choose,
		Params:      []exec.Param{exec.Either, exec.Either, exec.Either},
		Units:       units.SameUnits,
		Traits:      exec.Fallback | exec.TakesText | exec.TakesTimestamps,
		Help: "It gives a unless the condition is 0. In infix, if(condition, a, b) computes only the one that it " +
			"gives. A list of conditions chooses element by element.",
		Example: "(x = 0; if(x == 0, 7, 1/x))",
		Output:  "7",
	},
	{
		Names:       "check",
		Summary:     "fail the run unless a condition holds",
		StackEffect: "[condition] → 1 or 0",
		Action:      checkWithoutBrackets,
		Units:       units.NoEffect,
		Traits:      exec.Fallback,
		Help: `In infix, write check(v < 5V) or check(v < 5V, "why"). A failure is reported with the values, ` +
			"and the run goes on to end with status 1. " +
			"A comparison in it must hold for every element of a list, and over the whole of a tolerance.",
		Example: "3.3V±1% =v [v 3.4V <] check",
		Output:  "1",
	},
	{
		Names:       "?=",
		Summary:     "assign a default",
		StackEffect: "→ value",
		Traits:      exec.HelpOnly,
		Help:        "name ?= value assigns, unless the name is already a variable or a column. It is infix.",
		Example:     "baud = 300; baud ?= 9600",
		Output:      "300",
	},
}}

func choose(c *exec.Call) (units.Quantity, error) {
	c.WarnIfAmbiguous(c.Operands[0])
	return c.Choose(c.Operands[0], c.Operands[1], c.Operands[2])
}

// checkWithoutBrackets refuses a condition that has already been computed, without its tolerances or its text.
func checkWithoutBrackets(*exec.Machine) error {
	return errors.New("'check' needs its condition in brackets or parentheses: [v 5V <] check, or check(v < 5V)")
}
