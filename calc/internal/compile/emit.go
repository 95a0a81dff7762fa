package compile

import (
	"slices"
	"strings"

	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

// emit appends an instruction for the source from start to end, and returns it for the caller to fill in.
// The instruction is built in place, since copying one costs more than running it.
func (c *Compiler) emit(op Op, start, end int) *Instruction {
	c.code.Instructions = slices.Grow(c.code.Instructions, 1)
	return c.emitReserved(op, start, end)
}

// emitReserved is emit for a caller that has reserved the capacity.
// It does not clear Value, so an opcode that uses Value must set it.
func (c *Compiler) emitReserved(op Op, start, end int) *Instruction {
	n := len(c.code.Instructions)
	c.code.Instructions = c.code.Instructions[:n+1]
	in := &c.code.Instructions[n]
	in.Op, in.Operator, in.IsConstant, in.IsCheck, in.Slot, in.Arg = op, 0, false, false, NoSlot, 0
	in.Start, in.End = int32(start), int32(end)
	return in
}

// pushOp returns the opcode that pushes a number.
func pushOp(value units.Quantity) Op {
	if value.Number.HasTolerance() {
		return OpPushTolerance
	}
	return OpPush
}

// emitName emits an OpName, an OpWord, an OpAssumedWord, or an OpCall with its number of operands.
// A name that also spells a number becomes an OpNameOrNumber.
func (c *Compiler) emitName(op Op, t *scan.Token, end, operands int) error {
	in := c.emit(op, t.Start, end)
	if t.Kind == scan.NameOrNumber && operands == 0 {
		in.Op, in.Value, in.Slot = OpNameOrNumber, t.Value, c.slotOfVariable(t.Name)
		in.Arg, _, _ = notation.PartCodeLetter(t.Name)
		return nil
	}
	in.Slot, in.Arg = c.slotOf(t.Name), int32(operands)
	if in.Slot == NoSlot {
		return UnknownNameError(t.Name)
	}
	if op == OpName || op == OpWord {
		c.markArithmetic(in, t.Name)
	}
	return nil
}

// markArithmetic marks an instruction for the machine's fast path, if its name is one of + - * /.
// It also caches the slot for the compiler's own fast paths.
func (c *Compiler) markArithmetic(in *Instruction, name []byte) {
	if c.syntax.FastPath && len(name) == 1 && strings.IndexByte("+-*/", name[0]) >= 0 {
		in.Operator = number.Operator(name[0])
		c.operatorSlots[name[0]] = in.Slot
	}
}

// addChild counts the last instruction as a child of the one at index parent.
func (c *Compiler) addChild(parent int) error {
	in := &c.code.Instructions[parent]
	if in.Arg == limit.Instructions {
		return limit.ErrInstructions
	}
	in.Arg++
	c.childCount++
	return c.countSteps(1)
}

// discardFrom drops the instructions from index first on, because of err.
// It returns err, at the current token unless it already has an offset.
func (c *Compiler) discardFrom(first int, err error) error {
	c.code.Instructions = c.code.Instructions[:first]
	return scan.ErrorAt(c.token.Start, err)
}
