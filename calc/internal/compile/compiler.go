// Package compile turns tokens into code. RPN, infix, definitions and prints
// all become the same instructions, whether they run at once or many times.
package compile

import (
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// Names is the compiler's view of a machine's table of names.
type Names interface {
	// Find returns the slot of a name that has been met or is a word's, or NoSlot.
	Find(name []byte) Slot
	// FindSeen is Find for a name that is no word's, and spares the search.
	FindSeen(name []byte) Slot
	// TakesBody reports whether a slot is that of a word such as solve, even if it is hidden.
	TakesBody(Slot) bool
	// Intern returns the slot of any name.
	Intern(name []byte) Slot
	Meaning(Slot) Meaning
}

// A Meaning is what a name stands for now. At most one of its flags is set.
type Meaning struct {
	IsVariable, IsFunction, IsWord bool
	Arity                          int // of a word, or -1 if that is not fixed
}

// An UnknownNameError is a name that means nothing, in a line that runs at once.
type UnknownNameError string

func (e UnknownNameError) Error() string { return "unknown word " + glyph.Quote(string(e)) }

// A Compiler compiles for one machine. Its errors are of type [*scan.Error].
type Compiler struct {
	syntax  *Syntax
	names   Names
	spend   func(steps int64) error
	scanner scan.Scanner

	code  Code
	token scan.Token
	parts int  // how many of the instructions belong to an expression or a print
	infix bool // a line of full-time infix has not passed its colon
	draft bool // columns may yet take the names of words
	depth int  // of the bodies that the code is in
	parse parser

	arithmetic ['9' + 1]Slot // of + - * /, by their characters
	recent     [16]recentName
}

// New returns a Compiler. It gives the scanner its texts, and tells spend of its work so that it can be stopped.
func New(syntax *Syntax, names Names, scanner scan.Scanner, spend func(steps int64) error) *Compiler {
	scanner.IsKnown = func(name []byte) bool { return names.Find(name) != NoSlot }
	scanner.WordArity = func(name []byte) (int, bool) {
		meaning := names.Meaning(names.Find(name))
		return meaning.Arity, meaning.IsWord
	}
	scanner.IsInfixOperator = func(name []byte) bool { return syntax.bindings(name).after.power > 0 }
	c := &Compiler{syntax: syntax, names: names, spend: spend, scanner: scanner}
	c.scanner.IsDefined = c.isDefined
	return c
}

// isDefined reports whether a name is a variable or function, or will be by the time the text so far has run.
func (c *Compiler) isDefined(name []byte) bool {
	slot := c.names.FindSeen(name)
	meaning := c.names.Meaning(slot)
	return meaning.IsVariable || meaning.IsFunction || c.parse.assigned[slot]
}

// followMode reads numbers as the machine's mode asks.
func (c *Compiler) followMode() { c.scanner.Numbers.Strict = c.scanner.Units.Mode == units.Strict }

// BeginLine starts on a line that runs at once, as full-time infix or as RPN.
func (c *Compiler) BeginLine(line []byte, infix bool) {
	c.scanner.Text, c.scanner.Pos, c.infix = line, 0, infix
}

// More reports whether the line has another piece.
func (c *Compiler) More() bool { return c.scanner.Pos < len(c.scanner.Text) }

// NextChunk compiles the line up to where running it could change how the rest is
// read. The code is valid until the next call. An error lies after the code,
// and is due once that has run.
func (c *Compiler) NextChunk() (*Code, error) {
	c.followMode()
	c.code.Source, c.code.Instructions, c.code.Bodies = c.scanner.Text, c.code.Instructions[:0], c.code.Bodies[:0]
	done := c.plainRest()
	if done {
		return &c.code, nil
	}
	return &c.code, c.piece()
}

// plainRest lets the fast paths compile what they can, and reports whether that is the rest of the line.
func (c *Compiler) plainRest() bool {
	s := &c.scanner
	switch {
	case !c.syntax.FastPath:
		return false
	case c.infix:
		return s.Peek(0) != ' ' && c.plainExpression(s.Text, s.Pos)
	}
	c.leaves(c.syntax.Lookahead)
	return !c.More()
}

// later returns a compiler of code that will outlast the line.
func (c *Compiler) later(source []byte) *Compiler {
	own := &Compiler{syntax: c.syntax, names: c.names, spend: c.spend, scanner: c.scanner, arithmetic: c.arithmetic, code: Code{Source: source}}
	own.scanner.Text, own.scanner.Pos, own.scanner.Deferred = source, 0, true
	own.scanner.IsDefined, own.scanner.UnitNames = own.isDefined, nil
	own.scanner.InArguments, own.scanner.SeparatorComma, own.depth = false, 0, c.depth
	return own
}

// finished returns the code of a compiler that later made, with no hold on that compiler.
func (c *Compiler) finished() *Code { return new(c.code) }

// Script compiles source, which it keeps. In full-time infix each line is an
// expression of its own. A draft takes what would be right if columns took the
// names of words; the final compile does not repeat its warnings.
func (c *Compiler) Script(source []byte, infix, draft bool) (*Code, error) {
	own := c.later(source)
	own.draft = draft
	c.followMode()
	s := &own.scanner
	if !draft {
		s.Warn = func(int, string) {}
	}
	for ; s.Pos < len(source); s.Pos++ {
		if infix {
			s.Text, own.infix = source[:scan.LineEnd(source, s.Pos)], true
		}
		if err := own.rest(); err != nil {
			return nil, err
		}
	}
	return own.finished(), nil
}

// Recompile compiles an Expression of code anew, as its names stand now.
func (c *Compiler) Recompile(code *Code, in *Instruction) (*Code, error) {
	own := c.later(code.Source)
	c.followMode()
	err := own.expression(int(in.Start), int(in.End))
	return own.finished(), err
}

// rest compiles all that is left.
func (c *Compiler) rest() error {
	for c.More() {
		before := len(c.code.Instructions)
		if err := c.piece(); err != nil {
			return err
		}
		if len(c.code.Instructions)-c.parts > limit.Instructions {
			return scan.ErrorAt(c.scanner.Pos, limit.ErrInstructions)
		}
		if err := c.spend(10 * int64(len(c.code.Instructions)-before)); err != nil {
			return scan.ErrorAt(c.scanner.Pos, err)
		}
	}
	return nil
}
