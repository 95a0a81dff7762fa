package compile

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Slot is a name's index in a machine's table of names. Code holds slots and not
// their meanings, so a later definition takes effect, and forks of a machine can share code.
type Slot int32

// NoSlot is the slot of an unknown name.
const NoSlot Slot = 0

// An Op is an opcode: it says what an instruction does.
type Op uint8

// The opcodes. Slot, Arg and Value are fields of the [Instruction], and x is the top of the stack.
const (
	// OpPush pushes Value. In RPN, Arg is the base that it was written in.
	OpPush Op = iota
	// OpPushTolerance is OpPush for a Value with a tolerance, which a trial replaces by a real value.
	OpPushTolerance
	// OpName runs whatever Slot means: a variable, a function or a word.
	OpName
	// OpWord runs the word of Slot, even if its name is shadowed. Infix operators compile to it.
	OpWord
	// OpNameOrNumber runs Slot if that is a variable or function, and otherwise pushes Value.
	// Arg is the letter of a part code, such as the R of R47.
	OpNameOrNumber
	// OpNameOrUnit runs Slot if that is a variable or function, and otherwise replaces x by Value.
	// It follows the 10 of 10 V. Arg is a scan.Ambiguity to warn of.
	OpNameOrUnit
	// OpWarn warns of the scan.Ambiguity in Arg. If that is about a suffix, Slot is the suffix.
	OpWarn
	// OpPercent makes x a percentage.
	OpPercent
	// OpCall runs Slot in an expression, on Arg operands.
	OpCall
	// OpAssumedWord is OpWord for the abs of abs - 5, which would be a subtraction if abs were a variable.
	OpAssumedWord
	// OpChain is OpWord for a comparison that another follows. It then pushes its x again, for that one.
	OpChain
	// OpAttachUnit gives the bare number y the unit of x, and multiplies it by x, which holds the scale factor.
	OpAttachUnit
	// OpAssign stores x in the variable Slot.
	OpAssign
	// OpDefault pushes the variable Slot if it is set. Otherwise it runs its children, which assign it.
	OpDefault
	// OpIf pops a condition, and runs the first or the second of its children, each of which is an OpBranch.
	OpIf
	// OpBranch only groups its children, the next Arg instructions.
	OpBranch
	// OpCheck runs a condition, and reports if it fails. Its children are an OpText for the condition,
	// one for the reason, and the code of the condition.
	OpCheck
	// OpDrop discards x, which is the value of a check.
	OpDrop
	// OpDefine makes Slot a function, whose code is Bodies[Arg].
	OpDefine
	// OpWithBody runs the word of Slot, such as solve, on Bodies[Arg].
	OpWithBody
	// OpLabel labels x with the unit of Value.
	OpLabel
	// OpConvert converts x to the unit of Value.
	OpConvert
	// OpHelp shows help. Its source text is ?topic.
	OpHelp
	// OpUnopenedParen fails. It stands for a ) that closes nothing.
	OpUnopenedParen
	// OpExpression runs its children, the next Arg instructions, which came from infix.
	OpExpression
	// OpList runs its children, the next Arg instructions, on an empty stack, and pushes the list of what they leave.
	OpList
	// OpPrint prints its children, the next Arg instructions. Each is an OpText, an OpStackValue or an OpName.
	OpPrint
	// OpText is literal text in a print or a check. It has a Slot if it is a placeholder with a bad spec.
	OpText
	// OpStackValue is, in a print, the value that lies Arg places below the top of the stack.
	OpStackValue
)

// An Instruction is one step of compiled code.
type Instruction struct {
	Op         Op
	Operator   number.Operator // set if an OpName or OpWord is one of + - * /, which nothing can shadow
	IsConstant bool            // set if an OpExpression is known to hold only numbers and operators
	IsCheck    bool            // set if an OpExpression gives only the value of checks
	Slot       Slot
	Arg        int32 // an argument, whose meaning depends on Op
	Start, End int32 // offsets in the source
	Value      units.Quantity
}

// ChildCount returns how many of the instructions after in belong to it.
func (in *Instruction) ChildCount() int {
	const parents = 1<<OpExpression | 1<<OpList | 1<<OpPrint | 1<<OpDefault | 1<<OpIf | 1<<OpBranch | 1<<OpCheck
	if uint64(1)<<in.Op&parents != 0 {
		return int(in.Arg)
	}
	return 0
}

// Code is compiled text. It does not change while it is in use.
type Code struct {
	Source       []byte
	Instructions []Instruction
	Bodies       []*Code // the functions that the code defines, and the bodies that it gives to solve and integrate
	Unknown      Slot    // the variable of a body in infix; a body in RPN finds its unknown on the stack

	// These are for f(a, b) = …, whose Source is the whole definition.
	IsInfixFunction bool
	Scope           []Slot // the locals at the start: the parameters, or for a body those around it
	Locals          []Slot // the parameters, and then the variables that the function assigns

	IsScript bool
	// HasStoreLine says that a line starts as a=b does, so that its notation depends on what the first name means.
	HasStoreLine bool
}

// Text returns the source text of an instruction.
func (c *Code) Text(in *Instruction) []byte { return c.Source[in.Start:in.End] }
