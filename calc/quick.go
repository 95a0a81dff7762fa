package calc

import (
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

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
	for uint(at) < uint(len(text)) && uint(depth) < quickDepth {
		if s := m.loneOperator(text, at); s != nil {
			next := m.quickName(s, depth)
			if next < 0 {
				break
			}
			depth, at = next, at+2
		} else if q, end := m.reader.Quick(text, at, false); end > 0 {
			m.quick[depth] = q
			if depth, at = depth+1, end; glyph.At(text, at) == ' ' {
				at++
			}
		} else {
			var whole bool
			if depth, at, whole = m.quickWords(text, at, depth); !whole {
				break
			}
		}
	}
	return depth, min(at, len(text))
}

// quickWords runs the phrase at the given offset, and reports whether it ran all of it.
func (m *Machine) quickWords(text []byte, at, depth int) (_, end int, whole bool) {
	instructions, end := m.phrase(text, at)
	if instructions == nil {
		return depth, at, false
	}
	depth, done := m.quickCode(instructions, depth)
	if done < len(instructions) {
		return depth, at + int(instructions[done].start), false
	}
	return depth, end + 1, true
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

// quickName runs a variable, a stack word or a function of numbers, and returns the new depth, or -1 if it did nothing.
func (m *Machine) quickName(s *symbol, depth int) int {
	w := s.builtin()
	if w == nil || w.binary == nil {
		return m.quickOther(s, depth)
	}
	if depth < 2 || depth > quickDepth {
		return -1
	}
	y, x := &m.quick[depth-2], &m.quick[depth-1]
	if x.Unit != y.Unit && w.units.operands != unrelated {
		return -1
	}
	n, err := w.binary(&m.context, y.Number, x.Number)
	if !m.quickWent(err) {
		return -1
	}
	if y.Number, m.lastX = n, *x; y.Unit != nil || w.units.result > kept {
		y.Unit = m.resultUnit(&w.units, y.Unit, x.Unit)
	}
	return depth - 1
}

func (m *Machine) quickOther(s *symbol, depth int) int {
	switch w := s.builtin(); {
	case s.variable && depth < quickDepth:
		m.quick[depth] = s.value
		return depth + 1
	case w == nil:
	case w.shuffle.takes > 0 && depth >= w.shuffle.takes && depth < quickDepth:
		depth -= w.shuffle.takes
		taken := [2]units.Quantity{m.quick[depth], m.quick[depth+1]}
		for _, i := range w.shuffle.gives {
			m.quick[depth] = taken[i]
			depth++
		}
		return depth
	case w.constant != nil && depth < quickDepth:
		if n, err := w.constant(m); m.quickWent(err) {
			m.quick[depth] = units.Quantity{Number: n, Unit: m.resultUnit(&w.units, nil, nil)}
			return depth + 1
		}
	case w.unary != nil && depth > 0:
		x := &m.quick[depth-1]
		if n, err := w.unary(&m.context, x.Number); m.quickWent(err) {
			m.lastX, *x = *x, units.Quantity{Number: n, Unit: m.resultUnit(&w.units, x.Unit, x.Unit)}
			return depth
		}
	}
	return -1
}

// quickWent reports whether an operation has nothing to say. If it has, the plain path does it again and says it.
func (m *Machine) quickWent(err error) bool {
	if m.context.Notice != "" {
		m.context.Notice = ""
		return false
	}
	return err == nil
}

// handOver moves the quick path's values to the stack.
func (m *Machine) handOver(depth int) {
	for i := range depth {
		m.stack.Push(m.quick[i])
	}
}
