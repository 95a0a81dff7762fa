package compile

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Slot is a name's place in a machine's table. Code holds slots and never
// what they mean, so a later definition takes effect, and forks share code.
type Slot int32

// NoSlot is that of a name which means nothing.
const NoSlot Slot = 0

// An Op says what an instruction does.
type Op uint8

// The operations.
const (
	OpPush          Op = iota // Value, which was written in base Count
	OpName                    // whatever Slot means
	OpWord                    // the word of Slot even if its name is taken, as for an infix operator
	OpNameOrNumber            // Slot if it is a variable or function, and else Value; Count is the letter of a part code
	OpNameOrUnit              // Slot if it is a variable or function, and else x becomes Value; Count is a scan.Doubt
	OpWarn                    // warns of the scan.Doubt Count about its source, which for a suffix is the name of Slot
	OpPercent                 // x as a percentage
	OpCall                    // Slot in an expression, with Count operands
	OpAssumedWord             // Word for the abs of abs - 5, which a variable abs would make a subtraction
	OpAssign                  // x to Slot
	OpDefine                  // body number Count as Slot
	OpWithBody                // the word of Slot, on body number Count
	OpLabel                   // x with Value's unit
	OpConvert                 // x to Value's unit
	OpHelp                    // on the topic in the source
	OpUnopenedParen           // fails: a ) closes nothing
	OpExpression              // the next Count instructions, which came from infix
	OpPrint                   // the next Count instructions: each a Text, a Register or a Name
	OpText                    // the source as it stands
	OpStackValue              // the value Count places down the stack
)

// An Instruction is one step of a line.
type Instruction struct {
	Op         Op
	Operator   number.Operator // of a Name or Word that is one of + - * /, which nothing can hide
	IsConstant bool            // of an Expression: it has only numbers and operators
	Slot       Slot
	Count      int32
	Start, End int32 // in the source
	Value      units.Quantity
}

// ChildCount returns how many of the instructions after in belong to it.
func (in *Instruction) ChildCount() int {
	if in.Op == OpExpression || in.Op == OpPrint {
		return int(in.Count)
	}
	return 0
}

// Code is compiled text. It does not change while it is in use.
type Code struct {
	Source       []byte
	Instructions []Instruction
	Bodies       []*Code // of the functions that it defines, and of its uses of solve and integrate
	Unknown      Slot    // of such a body in infix; in RPN that is on the stack
}

// Text returns the source of an instruction.
func (c *Code) Text(in *Instruction) []byte { return c.Source[in.Start:in.End] }
