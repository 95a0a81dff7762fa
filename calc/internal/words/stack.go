package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Stack holds the words that rearrange the stack.
var Stack = exec.Family{Title: "The stack", Words: []exec.Word{
	{
		Names:       "swap",
		Summary:     "exchange x and y",
		StackEffect: "y x → x y",
		Shuffle:     exec.Shuffle{Takes: 2, Gives: []int{1, 0}},
		Units:       units.NoEffect,
		Help:        "Each keeps its own units.",
		Example:     "1V 2A swap",
		Output:      "1 V",
	},
	{
		Names:       "dup enter",
		Summary:     "copy x",
		StackEffect: "x → x x",
		Shuffle:     exec.Shuffle{Takes: 1, Gives: []int{0, 0}},
		Units:       units.NoEffect,
		Help:        "Pushes x again.",
		Example:     "3 dup *",
		Output:      "9",
	},
	{
		Names:       "pop clrx",
		Summary:     "drop x",
		StackEffect: "x →",
		Shuffle:     exec.Shuffle{Takes: 1},
		Units:       units.NoEffect,
		Traits:      exec.AllowsEmptyStack,
		Help:        "On an empty stack it does nothing.",
		Example:     "1 2 pop",
		Output:      "1",
	},
	{
		Names:       ";",
		Summary:     "drop y",
		StackEffect: "y x → x",
		Binary:      keepX,
		Units:       units.SameAsX,
		Help:        "In infix it parts expressions, of which the last gives the value.",
		Example:     "(r = 3; r * r)",
		Output:      "9",
	},
	{
		Names:       "lastx",
		Summary:     "push the x that the last operation took",
		StackEffect: "→ x",
		Action:      (*exec.Machine).PushLastX,
		Units:       units.NoEffect,
		Traits:      exec.InfixOperand | exec.Stateful,
		Help:        "In an infix expression it is the x from before the expression.",
		Example:     "3 j4 + mag lastx",
		Output:      "3 + j4",
	},
	{
		Names:       "clstack",
		Summary:     "empty the stack",
		StackEffect: "… →",
		Action:      clearStack,
		Units:       units.NoEffect,
		Help:        "Variables and modes stay.",
		Example:     "1 2 clstack count",
		Output:      "0",
	},
	{
		Names:       "undo",
		Summary:     "bring back the stack from before the last line",
		StackEffect: "… → …",
		Action:      (*exec.Machine).Undo,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.Stateful | exec.WholeStack,
		Help:        "It works at the prompt, as many times as lines have changed the stack. Variables and modes stay.",
		Example:     "2 3\n*\nundo",
		Output:      "3",
	},
}}

func keepX(_ *number.Context, _, x value) (value, error) { return x, nil }

func clearStack(m *exec.Machine) error {
	m.Stack.Clear()
	return nil
}
