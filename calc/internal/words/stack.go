package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Stack holds the words that rearrange it.
var Stack = exec.Family{Title: "The stack", Words: []exec.Word{
	{
		Names: "swap", Shuffle: exec.Shuffle{Takes: 2, Gives: []int{1, 0}}, Units: units.Untouched, Summary: "exchange x and y", Effect: "y x → x y",
		Help: "Each keeps its own units.", Example: "1V 2A swap", Shows: "1 V",
	},
	{
		Names: "dup enter", Shuffle: exec.Shuffle{Takes: 1, Gives: []int{0, 0}}, Units: units.Untouched, Summary: "copy x", Effect: "x → x x",
		Help: "Pushes x again.", Example: "3 dup *", Shows: "9",
	},
	{
		Names: "pop clrx", Shuffle: exec.Shuffle{Takes: 1}, Traits: exec.Harmless, Units: units.Untouched, Summary: "drop x", Effect: "x →",
		Help: "On an empty stack it does nothing.", Example: "1 2 pop", Shows: "1",
	},
	{
		Names: ";", Units: units.TakesX, Summary: "drop y", Effect: "y x → x",
		Binary: func(_ *number.Context, _, x number.Number) (number.Number, error) { return x, nil },
		Help:   "In infix it parts expressions, of which the last gives the value.", Example: "(r = 3; r * r)", Shows: "9",
	},
	{
		Names: "lastx", Action: (*exec.Machine).PushLastX, Traits: exec.Operand | exec.Remembers, Units: units.Untouched, Summary: "push the x that the last operation took", Effect: "→ x",
		Help: "In an infix expression it is the x from before the expression.", Example: "3 j4 + mag lastx", Shows: "3 + j4",
	},
	{
		Names: "clstack", Units: units.Untouched, Summary: "empty the stack", Effect: "… →",
		Action: func(m *exec.Machine) error { m.Stack.Clear(); return nil },
		Help:   "Variables and modes stay.", Example: "1 2 clstack count", Shows: "0",
	},
	{
		Names: "undo", Action: (*exec.Machine).Undo, Traits: exec.Yields | exec.Remembers | exec.Bulk, Units: units.Untouched, Summary: "bring back the stack from before the last line", Effect: "… → …",
		Help: "It works at the prompt, as many times as lines have changed the stack. Variables and modes stay.", Example: "2 3\n*\nundo", Shows: "3",
	},
}}
