package calc

import "ec/calc/internal/units"

// The quick path runs the start of a line or script on a small array, with no
// instructions, journal or limits to keep. At the first thing that it does not
// know, or that fails, it hands over to the plain path, which it must equal.

const (
	quickDepth  = 16
	quickLength = 256 // bytes or instructions; too few to reach the step limit
)

type quickStack [quickDepth]units.Quantity

// quickSuits reports whether the machine is in a state that the quick path knows.
func (m *Machine) quickSuits() bool { return m.quickAllowed && !m.tracing && !m.interactive }

// quickLine returns how many values the start of text leaves, and where that start ends.
func (m *Machine) quickLine(text []byte) (depth, at int) {
	for at < len(text) {
		c := text[at]
		if c-'0' >= 10 && (at+1 == len(text) || text[at+1] == ' ') {
			if c >= 0x80 || m.operators[c] == nil {
				break
			}
			next := m.quickName(m.operators[c], depth)
			if next < 0 {
				break
			}
			depth, at = next, at+2
			continue
		}
		q, end := m.reader.Quick(text, at, false)
		if end == 0 || depth >= quickDepth {
			break
		}
		m.quick[depth] = q
		depth, at = depth+1, end+1
	}
	return depth, min(at, len(text))
}

// quickCode is quickLine for instructions, on top of depth values.
func (m *Machine) quickCode(instructions []instruction, depth int) (_, done int) {
	for ; done < len(instructions); done++ {
		next := -1
		switch in := &instructions[done]; {
		case in.op == opName:
			next = m.quickName(in.symbol, depth)
		case in.op == opPush && depth < quickDepth:
			m.quick[depth], next = in.value, depth+1
		case in.op == opLabel && depth > 0:
			m.quick[depth-1].Unit, next = in.value.Unit, depth
		case in.op == opAssign && depth > 0:
			in.symbol.set(m.quick[depth-1])
			next = depth
		}
		if next < 0 {
			break
		}
		depth = next
	}
	return depth, done
}

// quickName runs a variable or a word of two operands, and returns the new depth, or -1 if it did nothing.
func (m *Machine) quickName(s *symbol, depth int) int {
	if s.variable && depth < quickDepth {
		m.quick[depth] = s.value
		return depth + 1
	}
	w := s.builtin()
	if w == nil || w.binary == nil || depth < 2 || depth > quickDepth {
		return -1
	}
	y, x := &m.quick[depth-2], &m.quick[depth-1]
	if x.Unit != y.Unit && w.units.operands != unrelated {
		return -1
	}
	n, err := w.binary(&m.context, y.Number, x.Number)
	if err != nil || m.context.Notice != "" {
		m.context.Notice = ""
		return -1
	}
	if y.Number, m.lastX = n, *x; y.Unit != nil || w.units.result > kept {
		y.Unit = m.resultUnit(&w.units, y.Unit, x.Unit)
	}
	return depth - 1
}

// handOver moves the quick path's values to the stack.
func (m *Machine) handOver(depth int) {
	for i := range depth {
		m.stack.Push(m.quick[i])
	}
}
