package compile

import (
	"slices"

	"ec/calc/internal/scan"
	"ec/internal/limit"
)

// retract takes back the instructions from first on, and places their error.
func (c *Compiler) retract(first int, err error) error {
	c.code.Instructions = c.code.Instructions[:first]
	return scan.Blame(c.token.Start, err)
}

// add appends an instruction for the source from start to end, and returns it to be filled in.
// It is built in place, since copying one costs more than running it.
func (c *Compiler) add(op Op, start, end int) *Instruction {
	n := len(c.code.Instructions)
	if n == cap(c.code.Instructions) {
		c.code.Instructions = slices.Grow(c.code.Instructions, 1)
	}
	c.code.Instructions = c.code.Instructions[:n+1]
	in := &c.code.Instructions[n]
	in.Op, in.Slot, in.Count, in.Start, in.End = op, NoSlot, 0, int32(start), int32(end)
	return in
}

// slot returns the slot of a name. A line that runs at once gets none for an
// unknown one, so that a stream of bad words takes no memory.
func (c *Compiler) slot(name []byte) Slot {
	if c.scanner.Later {
		return c.names.Add(name)
	}
	return c.names.Find(name)
}

// name adds a Name, a Word, a Guess, or a Call with so many operands.
func (c *Compiler) name(op Op, t *scan.Token, end, operands int) error {
	in := c.add(op, t.Start, end)
	if t.Kind == scan.Numeral && operands == 0 {
		in.Op, in.Value = Numeral, t.Value
		if !c.scanner.Later {
			in.Slot = c.names.Met(t.Name)
			return nil
		}
	}
	in.Slot, in.Count = c.slot(t.Name), int32(operands)
	if in.Slot == NoSlot {
		return UnknownError(t.Name)
	}
	return nil
}

// adopt makes the last instruction a part of the one at head.
func (c *Compiler) adopt(head int) error {
	in := &c.code.Instructions[head]
	if in.Count == limit.Instructions {
		return limit.ErrInstructions
	}
	in.Count++
	c.parts++
	return c.spend(1)
}
