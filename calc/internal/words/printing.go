package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/units"
	"ec/internal/phrase"
)

// Printing holds the words that print.
var Printing = exec.Family{Title: "Showing values", Words: []exec.Word{
	{
		Names:       "`text` `",
		Summary:     "print the text in backquotes",
		StackEffect: "→",
		Traits:      exec.HelpOnly,
		Help: "$0 stands for x, $1 for y and so on, and $name for a variable; write ${name} before more letters. " +
			`$$ is a dollar sign, \n a new line and \t a tab. Empty backquotes print x. ` +
			"${name:d}, ${0:#010x} and ${name:.3f} format the number as C's printf does.",
		Example: "2V =v 3 `v is $v and x is $0`",
		Output:  "v is 2 V and x is 3",
	},
	{
		Names:       "stack",
		Summary:     "print the stack",
		StackEffect: "→",
		Action:      showStack,
		Units:       units.NoEffect,
		Traits:      exec.WholeStack,
		Help:        "The oldest value comes first, and x last.",
		Example:     "1 2 stack",
		Output:      "y: 1\nx: 2",
	},
}}

func showStack(m *exec.Machine) error {
	labels := [...]string{"  x: ", "  y: ", "     "}
	return ListStack(m, func(i int) string { return labels[min(i, 2)] + m.FormatForListing(m.Stack.At(i)) })
}

// ListStack prints a line for each value on the stack, the oldest first.
// line returns the text for the value that is i places below the top.
func ListStack(m *exec.Machine, line func(i int) string) error {
	count := m.Stack.Len()
	dropped := m.Stack.Depth() - count
	if dropped == 0 {
		return m.PrintLines(count, func(n int) string { return line(count - 1 - n) })
	}
	return m.PrintLines(count+1, func(n int) string {
		if n == 0 {
			return "     (" + phrase.Count(dropped, "older value") + " dropped at the stack limit)"
		}
		return line(count - n)
	})
}
