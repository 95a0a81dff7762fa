package compile

import (
	"bytes"
	"slices"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// ChooseInfix reports whether a script that may be in either notation is infix. It is if it parses as infix, and
// calls only words that turn operands into a value: fix2 (a + b) is RPN.
//
// A script that is valid in neither notation counts as infix if it starts like infix, to get the better error.
func (c *Compiler) ChooseInfix(source []byte) bool {
	code, err := c.CompileQuietly(source, true)
	if err == nil {
		return !slices.ContainsFunc(code.Instructions, c.CallsCommand)
	}
	start := scan.Scanner{Text: source}
	start.SkipSpace()
	nameEnd := scan.NameEnd(source, start.Pos)
	if nameEnd == start.Pos {
		return false
	}
	isCall := glyph.At(source, nameEnd) == '(' && !c.meaningOf(source[start.Pos:nameEnd]).IsCommand
	_, rpnErr := c.CompileQuietly(source, false)
	isAssignment := bytes.HasPrefix(source[glyph.SkipSpace(source, nameEnd):], []byte("="))
	return isCall || isAssignment && rpnErr != nil
}

// CallsCommand reports whether an instruction gives operands to a word that does not turn them into a value.
func (c *Compiler) CallsCommand(in Instruction) bool {
	return in.Op == OpCall && in.Arg > 0 && c.names.Meaning(in.Slot).IsCommand
}

// CompileQuietly compiles a draft, and gives no warnings.
func (c *Compiler) CompileQuietly(source []byte, infix bool) (*Code, error) {
	warn := c.scanner.Warn
	c.scanner.Warn = func(int, string) {}
	defer func() { c.scanner.Warn = warn }()
	return c.CompileScript(source, infix, true)
}
