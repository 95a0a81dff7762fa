package exec

import (
	"ec/calc/internal/compile"
	"ec/calc/internal/units"
)

// runFast is the loop's fast path for numbers, variables and + - * /. It starts at index i, and returns the
// index of the first instruction that it declines. It declines whatever could fail, warn, or reach below
// the uncommitted values. A value that the next operator consumes is never pushed.
//
// Each comparison of uints lets the Go compiler drop a bounds check.
//
//go:noinline
func (m *Machine) runFast(instructions []compile.Instruction, i int) int {
	values, count := m.Stack.Borrow()
	maxCount := count
	for ; uint(i) < uint(len(instructions)) && uint(count) < uint(len(values)); i++ {
		// Find x, the value that this instruction gives.
		in := &instructions[i]
		x := &in.Value
		switch {
		case in.Op == compile.OpPush:
		case in.Operator != 0 && count > 1: // pop x, as if the instruction before had just given it
			i--
			count--
			x = &values[count]
		default:
			s := m.Names.symbols[in.Slot]
			if !s.isVariable || !isLoad(in) {
				m.Stack.Release(count, maxCount)
				return i
			}
			x = &s.Value
		}
		maxCount = max(maxCount, count+1)

		// Push x, unless an operator follows and has a y to combine it with.
		if uint(i+1) >= uint(len(instructions)) || instructions[i+1].Operator == 0 || count == 0 {
			values[count] = *x
			count++
			continue
		}
		i++
		operator := &instructions[i]
		y := &values[count-1]
		unit := units.Computed
		if !units.BothBare(y.Unit, x.Unit) {
			unit = m.Units.ResultUnit(&m.Names.symbols[operator.Slot].Word.Units, y.Unit, x.Unit)
		}
		if unit != nil && m.Context.ApplyFast(operator.Operator, &y.Number, &x.Number) {
			y.Unit = unit
			m.LastX = *x
			continue
		}

		// The operator needs the general path.
		values[count] = *x
		count++
		break
	}
	m.Stack.Release(count, maxCount)
	return i
}

// isLoad reports whether in does no more than push the value of its slot, if that is a variable.
func isLoad(in *compile.Instruction) bool {
	return in.Op == compile.OpName || in.Op == compile.OpCall && in.Arg == 0
}
