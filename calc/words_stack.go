package calc

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var stackWords = []word{
	{
		ec: "swap", rca: "exch swap", shuffle: shuffle{2, []int{1, 0}}, summary: "exchange x and y", effect: "y x → x y",
		help: "Each keeps its own units.", example: example{"1V 2A swap", "1 V"},
	},
	{
		ec: "dup enter", rca: "push dup enter", shuffle: shuffle{1, []int{0, 0}}, summary: "copy x", effect: "x → x x",
		help: "Pushes x again.", example: example{"3 dup *", "9"},
	},
	{
		ec: "pop clrx", rca: "pop", shuffle: shuffle{takes: 1}, summary: "drop x", effect: "x →",
		help: "On an empty stack it does nothing.", example: example{"1 2 pop", "1"},
	},
	{
		ec: ";", rca: ";", units: unitRule{result: ofX}, summary: "drop y", effect: "y x → x",
		binary: func(_ *number.Context, _, x number.Number) (number.Number, error) { return x, nil },
		help:   "In infix it parts expressions, of which the last gives the value.", example: example{"(r = 3; r * r)", "9"},
	},
	{
		ec: "lastx", rca: "lastx lx", action: pushLastX, traits: operand | remembers, summary: "push the x that the last operation took", effect: "→ x",
		help: "In an infix expression it is the x from before the expression.", example: example{"3 j4 + mag lastx", "3 + j4"},
	},
	{
		ec: "clstack", rca: "clear", summary: "empty the stack", effect: "… →",
		action: func(m *Machine) error { m.stack.Clear(); return nil },
		help:   "Variables and modes stay.", example: example{"1 2 clstack count", "0"},
	},
	{
		ec: "undo", rca: "undo", action: (*Machine).undo, traits: yields | remembers | bulk, summary: "bring back the stack from before the last line", effect: "… → …",
		help: "It works at the prompt, as many times as lines have changed the stack. Variables and modes stay.", example: example{"2 3\n*\nundo", "3"},
	},
}

func (m *Machine) runShuffle(s *symbol) error {
	rule := &s.word.shuffle
	if rule.gives == nil && m.stack.Depth() == 0 && m.dialect.popsNothing {
		return nil
	}
	if m.stack.Len() < rule.takes {
		return m.tooFew(s.name, rule.takes)
	}
	// What comes back is set in place, which leaves a mark above it standing.
	taken := [2]units.Quantity{m.stack.At(rule.takes - 1), m.stack.At(0)}
	m.stack.Drop(max(rule.takes-len(rule.gives), 0))
	for n, i := range rule.gives {
		if n < rule.takes {
			m.stack.Set(rule.takes-1-n, taken[i])
		} else {
			m.stack.Push(taken[i])
		}
	}
	return nil
}

func pushLastX(m *Machine) error {
	if m.line.expressions > 0 {
		m.stack.Push(m.line.before)
	} else {
		m.stack.Push(m.lastX)
	}
	return nil
}
