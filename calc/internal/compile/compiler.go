// Package compile turns tokens into code for the stack machine of package exec.
// RPN, infix, definitions and prints all become the same instructions, which code.go lists.
//
// Start with [New]. A line that runs at once is compiled a chunk at a time, by [Compiler.BeginLine] and
// [Compiler.NextChunk], and may rely on what its names mean now. Other code is deferred: it is kept and
// runs later, when a name may mean something else. Scripts ([Compiler.CompileScript]), functions and
// the bodies of solve and integrate are deferred.
//
// The compiler of RPN is in rpn.go, and that of infix in parser.go. Each has a fast path, in fast_rpn.go
// and fast_infix.go.
package compile

import (
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// A Compiler compiles for one machine. Its errors are of type [*scan.Error].
type Compiler struct {
	syntax     *Syntax
	names      Names
	countSteps func(steps int64) error
	scanner    scan.Scanner

	code       Code
	token      scan.Token // the current token of RPN
	childCount int        // how many of the instructions belong to an expression or a print
	inInfix    bool       // the line is in infix mode, and has not passed its colon
	wasInfix   bool       // the line started in infix
	isDraft    bool       // columns may yet shadow words
	bodyDepth  int        // how many bodies enclose the code
	parser     parser
	scope      *scope    // nil outside the body of f(a, b) = …
	probe      *Compiler // kept for newProbe, since a stream may need one for each line

	mayStartInfix    bool // the start of the line has yet to be looked at
	hasSeenInfixLine bool // some line has been infix by its start

	// The fast paths' caches of slots.
	operatorSlots ['9' + 1]Slot // for + - * /, indexed by the character
	nameCache     [1 << nameCacheBits]cachedName
}

// New returns a Compiler that reads with a copy of scanner.
// It reports its work to countSteps, and stops if that returns an error.
func New(syntax *Syntax, names Names, scanner scan.Scanner, countSteps func(steps int64) error) *Compiler {
	c := &Compiler{syntax: syntax, names: names, countSteps: countSteps, scanner: scanner}
	c.connectScanner()
	return c
}

// connectScanner makes the scanner ask this compiler what names mean.
func (c *Compiler) connectScanner() {
	c.scanner.IsKnown = func(name []byte) bool {
		slot := c.names.Find(name)
		return slot != NoSlot && !c.names.Meaning(slot).IsFallback
	}
	c.scanner.IsDefined = c.isDefined
	c.scanner.IsInfixOperator = func(name []byte) bool {
		return c.syntax.bindingsOf(name).infix.isOperator() && string(name) != moduloName
	}
	c.scanner.WordArity = func(name []byte) (int, bool) {
		meaning := c.meaningOf(name)
		return meaning.Arity, meaning.IsWord && !meaning.IsFallback
	}
}

// BeginLine starts on a line that runs at once, in infix mode or as RPN.
func (c *Compiler) BeginLine(line []byte, infix bool) {
	c.scanner.Text, c.scanner.Pos = line, 0
	c.inInfix, c.wasInfix = infix, infix
	c.mayStartInfix = !infix && !glyph.IsDigit(glyph.At(line, 0))
}

// HasMore reports whether the line has another chunk.
func (c *Compiler) HasMore() bool { return c.scanner.Pos < len(c.scanner.Text) }

// NextChunk compiles the line up to the point where running it could change how the rest is read.
// The code is valid until the next call. With an error, the code is what precedes the error,
// and the caller should run it first.
func (c *Compiler) NextChunk() (*Code, error) {
	c.syncMode()
	c.code.Source = c.scanner.Text
	c.code.Instructions = c.code.Instructions[:0]
	c.code.Bodies = c.code.Bodies[:0]
	if c.mayStartInfix {
		c.mayStartInfix = false
		c.chooseNotation(len(c.scanner.Text))
	}
	isWholeLine := c.scanner.Pos == 0
	if done := c.tryFastPath(); !done {
		if err := c.compileChunk(); err != nil {
			return &c.code, err
		}
	} else if code := c.code.Instructions; isWholeLine && (len(code) < 3 || code[1].Operator == 0) {
		return &c.code, nil // infix would have an operator in the second place
	}
	if !c.HasMore() && !c.inInfix && !c.wasInfix {
		c.checkRPNLine(0, len(c.scanner.Text))
	}
	return &c.code, nil
}

// tryFastPath lets a fast path compile what it can, and reports whether that was the rest of the line.
func (c *Compiler) tryFastPath() bool {
	s := &c.scanner
	switch {
	case !c.syntax.FastPath:
		return false
	case c.inInfix:
		return s.Peek(0) != ' ' && c.fastExpression(s.Text, s.Pos)
	}
	c.fastRPN(c.syntax.MaxChunkTokens)
	return !c.HasMore()
}

// compileChunk appends the next chunk to the code.
func (c *Compiler) compileChunk() error {
	if c.inInfix {
		return c.compileInfixLine()
	}
	return c.compileRPN()
}

// compileAll appends all the remaining chunks to the code.
func (c *Compiler) compileAll() error {
	for c.HasMore() {
		before := len(c.code.Instructions)
		if err := c.compileChunk(); err != nil {
			return err
		}
		after := len(c.code.Instructions)
		if after-c.childCount > limit.Instructions {
			return scan.ErrorAt(c.scanner.Pos, limit.ErrInstructions)
		}
		if err := c.countSteps(10 * int64(after-before)); err != nil {
			return scan.ErrorAt(c.scanner.Pos, err)
		}
	}
	return nil
}

// CompileScript compiles the whole of source, which the code keeps. In infix mode each line is an expression.
//
// A draft is compiled before the columns are known, so it accepts what would be valid if columns shadowed
// words. The final compile does not repeat the draft's warnings.
func (c *Compiler) CompileScript(source []byte, infix, draft bool) (*Code, error) {
	c.syncMode()
	script := c.newDeferred(source)
	script.isDraft, script.code.IsScript = draft, true
	s := &script.scanner
	if !draft {
		s.Warn = func(int, string) {}
	}
	if err := script.compileLines(infix); err != nil {
		return nil, err
	}
	script.discardLastChecks()
	return script.detachCode(), nil
}

// Recompile compiles the source of an OpExpression again, by what its names mean now.
func (c *Compiler) Recompile(code *Code, in *Instruction) (*Code, error) {
	c.syncMode()
	expression := c.newDeferred(code.Source)
	expression.code.IsScript = code.IsScript
	if code.IsInfixFunction || code.Scope != nil {
		expression.enterScope(code.Scope)
	}
	err := expression.compileExpression(int(in.Start), int(in.End))
	return expression.detachCode(), err
}

// syncMode makes the scanner read numbers as the machine's mode of units requires.
func (c *Compiler) syncMode() { c.scanner.Numbers.Strict = c.scanner.Units.Mode == units.Strict }

// newDeferred returns a compiler for code that will outlast the line.
func (c *Compiler) newDeferred(source []byte) *Compiler {
	deferred := &Compiler{}
	c.resetDeferred(deferred, source)
	return deferred
}

// resetDeferred makes deferred what newDeferred would return, but keeps its buffers.
func (c *Compiler) resetDeferred(deferred *Compiler, source []byte) {
	*deferred = Compiler{
		syntax:        c.syntax,
		names:         c.names,
		countSteps:    c.countSteps,
		scanner:       c.scanner,
		code:          Code{Source: source, Instructions: deferred.code.Instructions[:0]},
		parser:        parser{tree: deferred.parser.tree, openParens: deferred.parser.openParens},
		bodyDepth:     c.bodyDepth,
		scope:         c.scope,
		operatorSlots: c.operatorSlots,
	}
	s := &deferred.scanner
	s.Text, s.Pos = source, 0
	s.Deferred = true
	s.IsDefined = deferred.isDefined
	s.UnitNames = nil
	s.InArguments, s.CommasSeparate = false, false
	s.SeparatorComma, s.ElementStart = 0, 0
}

// detachCode returns the code of a deferred compiler. It is a copy, so that it does not keep the compiler in memory.
func (c *Compiler) detachCode() *Code { return new(c.code) }
