package calc

import "ec/calc/internal/number"

var stackWords = []word{
	{
		ec: "swap", rca: "exch swap", action: swap, summary: "exchange x and y", effect: "y x → x y",
		help: "Each keeps its own units.", example: example{"1V 2A swap", "1 V"},
	},
	{
		ec: "dup enter", rca: "push dup enter", action: duplicate, summary: "copy x", effect: "x → x x",
		help: "Pushes x again.", example: example{"3 dup *", "9"},
	},
	{
		ec: "pop clrx", rca: "pop", action: pop, summary: "drop x", effect: "x →",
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

func swap(m *Machine) error {
	if err := m.need("swap", 2); err != nil {
		return err
	}
	x, y := m.stack.At(0), m.stack.At(1)
	m.stack.Set(1, x)
	m.stack.Set(0, y)
	return nil
}

func duplicate(m *Machine) error {
	err := m.need("dup", 1)
	if err == nil {
		m.stack.Push(m.stack.At(0))
	}
	return err
}

func pop(m *Machine) error {
	if m.stack.Depth() == 0 && m.dialect.rollsBack {
		return nil
	}
	err := m.need("pop", 1)
	if err == nil {
		m.stack.Drop(1)
	}
	return err
}

func pushLastX(m *Machine) error {
	if m.line.expressions > 0 {
		m.stack.Push(m.line.before)
	} else {
		m.stack.Push(m.lastX)
	}
	return nil
}
