package compile

import (
	"slices"

	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/internal/limit"
)

// retract takes back the instructions from first on, and places their error.
func (c *Compiler) retract(first int, err error) error {
	c.code.Instructions = c.code.Instructions[:first]
	return scan.ErrorAt(c.token.Start, err)
}

// add appends an instruction for the source from start to end, and returns it to be filled in.
// It is built in place, since copying one costs more than running it.
func (c *Compiler) add(op Op, start, end int) *Instruction {
	c.code.Instructions = slices.Grow(c.code.Instructions, 1)
	return c.next(op, start, end)
}

// next is add where there is room.
func (c *Compiler) next(op Op, start, end int) *Instruction {
	n := len(c.code.Instructions)
	c.code.Instructions = c.code.Instructions[:n+1]
	in := &c.code.Instructions[n]
	in.Op, in.Operator, in.IsConstant, in.Slot, in.Count, in.Start, in.End = op, 0, false, NoSlot, 0, int32(start), int32(end)
	return in
}

// slot returns the slot of a name. A line that runs at once gets none for an
// unknown one, so that a stream of bad words takes no memory.
func (c *Compiler) slot(name []byte) Slot {
	if c.scanner.Deferred {
		return c.names.Intern(name)
	}
	return c.names.Find(name)
}

// metSlot is slot for a name that only matters as a variable or function.
func (c *Compiler) metSlot(name []byte) Slot {
	if c.scanner.Deferred {
		return c.names.Intern(name)
	}
	return c.names.FindSeen(name)
}

// doubt adds the instruction for the doubt about a token that ends at end, and reports whether it needs one.
func (c *Compiler) doubt(t *scan.Token, end int) bool {
	start, slot := t.Start, NoSlot
	if t.Ambiguity.IsAboutSuffix() {
		start = int(t.Suffix)
		end = scan.NameEnd(c.scanner.Text, start)
		name := c.scanner.Text[start:end]
		if t.Ambiguity == scan.CertainSuffix && (isEveryday(name) || !c.scanner.Deferred && !c.isDefined(name)) {
			return false
		}
		slot = c.slot(name)
	}
	in := c.add(OpWarn, start, end)
	in.Slot, in.Count, in.Value = slot, int32(t.Ambiguity), t.Value
	return true
}

// isEveryday is true for the units that are the usual names of their own quantities, as in V / 5V.
func isEveryday(unit []byte) bool {
	return len(unit) == 1 && (unit[0] == 'V' || unit[0] == 'A' || unit[0] == 'W')
}

// name adds a Name, a Word, a Guess, or a Call with so many operands.
func (c *Compiler) name(op Op, t *scan.Token, end, operands int) error {
	in := c.add(op, t.Start, end)
	if t.Kind == scan.NameOrNumber && operands == 0 {
		in.Op, in.Value, in.Slot = OpNameOrNumber, t.Value, c.metSlot(t.Name)
		in.Count, _, _ = notation.PartCodeLetter(t.Name)
		return nil
	}
	in.Slot, in.Count = c.slot(t.Name), int32(operands)
	if in.Slot == NoSlot {
		return UnknownNameError(t.Name)
	}
	if op == OpName || op == OpWord {
		c.mark(in, t.Name)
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
