package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Stack holds the words that rearrange it.
var Stack = exec.Family{Title: "The stack", Words: []exec.Word{
	{
		Names: "swap", Shuffle: exec.Shuffle{Takes: 2, Gives: []int{1, 0}}, Units: units.NoEffect, Summary: "exchange x and y", StackEffect: "y x → x y",
		Help: "Each keeps its own units.", Example: "1V 2A swap", Output: "1 V",
	},
	{
		Names: "dup enter", Shuffle: exec.Shuffle{Takes: 1, Gives: []int{0, 0}}, Units: units.NoEffect, Summary: "copy x", StackEffect: "x → x x",
		Help: "Pushes x again.", Example: "3 dup *", Output: "9",
	},
	{
		Names: "pop clrx", Shuffle: exec.Shuffle{Takes: 1}, Traits: exec.AllowsEmptyStack, Units: units.NoEffect, Summary: "drop x", StackEffect: "x →",
		Help: "On an empty stack it does nothing.", Example: "1 2 pop", Output: "1",
	},
	{
		Names: ";", Units: units.SameAsX, Summary: "drop y", StackEffect: "y x → x",
		Binary: func(_ *number.Context, _, x number.Number) (number.Number, error) { return x, nil },
		Help:   "In infix it parts expressions, of which the last gives the value.", Example: "(r = 3; r * r)", Output: "9",
	},
	{
		Names: "lastx", Action: (*exec.Machine).PushLastX, Traits: exec.InfixOperand | exec.Stateful, Units: units.NoEffect, Summary: "push the x that the last operation took", StackEffect: "→ x",
		Help: "In an infix expression it is the x from before the expression.", Example: "3 j4 + mag lastx", Output: "3 + j4",
	},
	{
		Names: "clstack", Units: units.NoEffect, Summary: "empty the stack", StackEffect: "… →",
		Action: func(m *exec.Machine) error { m.Stack.Clear(); return nil },
		Help:   "Variables and modes stay.", Example: "1 2 clstack count", Output: "0",
	},
	{
		Names: "undo", Action: (*exec.Machine).Undo, Traits: exec.Shadowable | exec.Stateful | exec.WholeStack, Units: units.NoEffect, Summary: "bring back the stack from before the last line", StackEffect: "… → …",
		Help: "It works at the prompt, as many times as lines have changed the stack. Variables and modes stay.", Example: "2 3\n*\nundo", Output: "3",
	},
}}
