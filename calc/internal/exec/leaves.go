package exec

import (
	"ec/calc/internal/compile"
	"ec/calc/internal/units"
)

// leaves is the loop's fast path for the numbers, variables and + - * / that stand from i on, and returns where they end.
// It leaves to step whatever could fail, warn, or reach below the line's own values. A value that an operator takes at once is spared the trip to the stack.
//
//go:noinline
func (m *Machine) leaves(instructions []compile.Instruction, i int) int {
	room, held := m.Stack.Borrow()
	most := held
	for ; uint(i) < uint(len(instructions)) && uint(held) < uint(len(room)); i++ {
		in := &instructions[i]
		x := &in.Value
		switch {
		case in.Op == compile.OpPush:
		case in.Operator != 0 && held > 1: // as if the instruction before had just given x
			i, held = i-1, held-1
			x = &room[held]
		default:
			s := m.Names.symbols[in.Slot]
			if !s.variable || in.Op != compile.OpName && (in.Op != compile.OpCall || in.Count > 0) {
				m.Stack.Release(held, most)
				return i
			}
			x = &s.Value
		}
		most = max(most, held+1)
		if uint(i+1) >= uint(len(instructions)) || instructions[i+1].Operator == 0 || held == 0 {
			room[held] = *x
			held++
			continue
		}
		i++
		operator, y, unit := &instructions[i], &room[held-1], units.Computed
		if !units.BothBare(y.Unit, x.Unit) {
			unit = m.Units.ResultUnit(&m.Names.symbols[operator.Slot].Word.Units, y.Unit, x.Unit)
		}
		if unit != nil && m.Context.ApplyFast(operator.Operator, &y.Number, &x.Number) {
			y.Unit, m.LastX = unit, *x
			continue
		}
		room[held] = *x
		held++
		break
	}
	m.Stack.Release(held, most)
	return i
}
