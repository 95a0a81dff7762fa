package calc

import (
	"errors"

	"ec/calc/internal/units"
)

type opcode uint8

const (
	opPush       opcode = iota // value; count is the base it was written in, for rca
	opName                     // whatever symbol means
	opCall                     // symbol in an expression, with count operands
	opAssign                   // x to symbol
	opDefine                   // code as symbol
	opExpression               // code, which came from infix
	opLabel                    // x with value's unit
	opConvert                  // x to value's unit
	opPrint                    // code, which is text and the values to put in it
	opText                     // in a print: the source as it stands
	opRegister                 // in a print: the value count places down the stack
	opHelp                     // on the topic in the source
	opFail                     // with the error of a ) that closes nothing
)

// An instruction is one step of a line.
type instruction struct {
	op         opcode
	start, end int32 // in the source
	count      int
	symbol     *symbol
	code       *code
	value      units.Quantity
}

// builtin returns the word that the instruction runs, if any.
func (in *instruction) builtin() *word {
	if in.op != opName && in.op != opCall {
		return nil
	}
	return in.symbol.builtin()
}

// code is source that has been scanned once to be run many times.
type code struct {
	source       []byte
	instructions []instruction
}

// maxInstructions keeps the memory of compiled code near that of the longest line.
const maxInstructions = 500_000

var errTooLong = errors.New("a function, expression or print is longer than the limit of 500,000 words")

func (c *code) add(in instruction) error {
	if len(c.instructions) == maxInstructions {
		return errTooLong
	}
	c.instructions = append(c.instructions, in)
	return nil
}
