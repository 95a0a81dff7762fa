package compile

import (
	"bytes"
	"slices"
	"strings"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// This file finds lines of RPN that were meant as infix, such as x + 1.

// checkRPNLine emits a warning if the line from start to end, which has been compiled as RPN, is more likely infix.
func (c *Compiler) checkRPNLine(start, end int) {
	text := c.scanner.Text[:end]
	start = glyph.SkipSpace(text, start)
	if !c.syntax.Calls || !c.hasSecondOperator(text, start) {
		return
	}
	line := bytes.TrimSpace(text[start:scan.EndAt(text, start, "#")])
	if c.IsOnlyInfix(line) {
		c.emitWarning(&scan.Token{Start: start, Ambiguity: scan.InfixRunAsRPN}, start+len(line))
	}
}

// hasSecondOperator is a cheap test for an operator after the line's first operand, with more text after it.
func (c *Compiler) hasSecondOperator(text []byte, start int) bool {
	i := start
	switch glyph.At(text, i) {
	case '(', '[':
		i = scan.EndAt(text, i+1, "") + 1
	case '-', '@':
		i++
	}
	for i < len(text) && (text[i] > '9' && !isOperatorByte(text[i]) || glyph.IsDigit(text[i]) || text[i] == '.') {
		if text[i]|0x20 == 'e' && glyph.At(text, i+1) == '-' && glyph.IsDigit(glyph.At(text, i-1)) { // 1e-3
			i++
		}
		i++
	}
	if i == start || i >= len(text) {
		return false
	}
	i = glyph.SkipSpace(text, i)
	if end := scan.NameEnd(text, i); end > i && glyph.IsDigit(text[start]) && c.isOnlyUnit(text[i:end]) {
		i = glyph.SkipSpace(text, end) // the unit of 5 V
	}
	next := glyph.At(text, i+1)
	isSignOrTarget := glyph.IsDigit(next) || scan.NameEnd(text, min(i+1, len(text))) > i+1 // -2, >kHz and =x
	return isOperatorByte(glyph.At(text, i)) && !isSignOrTarget && hasTokenAfter(text, min(i+1, len(text)))
}

func isOperatorByte(c byte) bool { return strings.IndexByte("+-*/^<>|=%&", c) >= 0 }

// maxHintBytes is the length of the longest text that IsOnlyInfix looks at.
const maxHintBytes = 1000

// IsOnlyInfix reports whether text is one infix expression with an operator or a call outside any parentheses,
// and so is hardly meant as RPN. Every name in it must have a meaning.
func (c *Compiler) IsOnlyInfix(text []byte) bool {
	if _, startsAsInfix := findLineStart(text, 0); startsAsInfix || !c.syntax.Calls || len(text) > maxHintBytes {
		return false
	}
	if bytes.ContainsRune(text, '"') && !bytes.ContainsRune(text, '=') { // 2 * "V" ends in a label, and not in text
		return false
	}
	probe := c.newProbe(text, 0)
	probe.scanner.Deferred = false // so that it interns no unknown name
	root, err := probe.compileTree(0, len(text))
	return err == nil && root.HasOuterOperator() && !slices.ContainsFunc(probe.code.Instructions, c.failsInInfix)
}

// failsInInfix reports whether an instruction calls a name that is unknown, is a command, or lacks its operands.
func (c *Compiler) failsInInfix(in Instruction) bool {
	switch meaning := c.names.Meaning(in.Slot); {
	case in.Op != OpCall, meaning.IsVariable, c.isSetEarlier(in.Slot):
		return false
	case meaning.IsWord:
		return meaning.IsCommand || in.Arg == 0 && meaning.Arity != 0
	default:
		return !meaning.IsFunction || in.Arg == 0
	}
}
