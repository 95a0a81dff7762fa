package compile

import (
	"bytes"
	"errors"
	"slices"

	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// A line that starts with an assignment or a call is infix, and needs no parentheses: vin = 12V, sqrt(2) + 1.

// A lineStart is a name at the start of a line, with an = or a ( after it.
type lineStart struct {
	name       []byte
	start, end int // of the name
	operator   int // the offset of the =, the ?= or the (
}

// findLineStart looks at the line that starts at an offset, and reports whether it starts as infix would.
func findLineStart(text []byte, offset int) (line lineStart, found bool) {
	line.start = offset
	for glyph.IsSpaceOrTab(glyph.At(text, line.start)) {
		line.start++
	}
	line.end = scan.NameEnd(text, line.start)
	if line.end == line.start {
		return line, false
	}
	line.name = text[line.start:line.end]
	line.operator = glyph.SkipSpace(text, line.end)
	isCall := glyph.At(text, line.end) == '('
	isAssignment := scan.IsAssignmentAt(text, line.operator) || bytes.HasPrefix(text[line.operator:], []byte("?="))
	return line, isCall || isAssignment && line.operator <= scan.LineEnd(text, line.end)
}

// chooseNotation switches to infix if the line from the scanner's position to end starts as infix does.
func (c *Compiler) chooseNotation(end int) {
	text := c.scanner.Text[:end]
	line, found := findLineStart(text, c.scanner.Pos)
	if !found || !c.syntax.Calls {
		return
	}
	c.inInfix = c.isInfixLine(text, line)
	touchesEquals := glyph.At(text, line.end) == '='
	switch {
	case c.inInfix:
		c.wasInfix, c.hasSeenInfixLine = true, true
	case touchesEquals && (c.isConstant(line.name) || c.hasSeenInfixLine && c.hasMeaning(line)):
		c.emitWarning(&scan.Token{Start: line.start, Ambiguity: scan.StoreLikeAssignment}, line.end)
	case glyph.At(text, line.end) == '(' && c.looksLikeCall(text, line):
		c.emitWarning(&scan.Token{Start: line.start, Ambiguity: scan.CallRunAsRPN}, line.end)
	}
}

// looksLikeCall reports whether a line of RPN starts with what seems a call, and no operator combines its two values.
// A call with nothing after it has the scanner's warning.
func (c *Compiler) looksLikeCall(text []byte, line lineStart) bool {
	meaning := c.meaningOf(line.name)
	rest := scan.Scanner{Text: text, Pos: scan.EndAt(text, line.end+1, "") + 1}
	if !meaning.IsFunction && (!meaning.IsWord || meaning.IsCommand) || rest.Pos > len(text) || !rest.SkipSpace() {
		return false
	}
	next := text[rest.Pos:glyph.NextSpace(text, rest.Pos)]
	return c.meaningOf(next).Arity != 2 && !glyph.IsDigit(next[0])
}

// isInfixLine reports whether the rest of text is infix. If it is valid in neither notation it counts as infix,
// to get the better error.
func (c *Compiler) isInfixLine(text []byte, line lineStart) bool {
	switch {
	case text[line.operator] == '(':
		switch meaning := c.meaningOf(line.name); {
		case isDefinition(text, line), meaning.IsWord && string(line.name) == checkName:
			return true
		case meaning.IsCommand: // fix2(a + b)
			return false
		}
	case text[line.operator] == '?', scan.NameEnd(text, line.operator+1) == line.operator+1: // RPN has no such token
		return true
	default:
		c.code.HasStoreLine = true
		if c.hasMeaning(line) { // a=b stores a in b
			return !c.compilesAsRPN(text, line.start)
		}
	}
	return c.parsesAsInfix(text, line.start) || !c.compilesAsRPN(text, line.start)
}

func isDefinition(text []byte, line lineStart) bool {
	_, bodyStart := scan.Parameters(text, line.operator)
	return bodyStart > 0
}

// hasMeaning reports whether RPN could run the first name of a line. In mean=a + b, a fallback word gives way.
func (c *Compiler) hasMeaning(line lineStart) bool {
	slot := c.slotOf(line.name)
	meaning := c.names.Meaning(slot)
	isWord := meaning.IsWord && (!meaning.IsFallback || line.operator > line.end)
	return isWord || meaning.IsVariable || meaning.IsFunction || meaning.IsColumn || c.isSetEarlier(slot) ||
		c.isConstant(line.name)
}

// isSetEarlier reports whether the code so far assigns or defines a name.
func (c *Compiler) isSetEarlier(slot Slot) bool {
	return slices.ContainsFunc(c.code.Instructions, func(in Instruction) bool {
		return in.Slot == slot && (in.Op == OpAssign || in.Op == OpDefine)
	})
}

// isConstant reports whether a name is a built-in constant, or spells a number as R47 and j1 do.
func (c *Compiler) isConstant(name []byte) bool {
	if meaning := c.meaningOf(name); meaning != (Meaning{}) {
		return meaning.IsWord && meaning.Arity == 0
	}
	_, length, err := c.scanner.Numbers.ReadNumber(name)
	return notation.IsPartCode(name) || err == nil && length == len(name)
}

// newProbe returns a compiler that tries text from an offset on, and gives no warnings. It is valid until the next call.
func (c *Compiler) newProbe(text []byte, start int) *Compiler {
	if c.probe == nil {
		c.probe = &Compiler{}
	}
	probe := c.probe
	c.resetDeferred(probe, text)
	probe.isDraft = c.isDraft
	probe.scanner.Pos = start
	probe.scanner.Warn = func(int, string) {}
	return probe
}

// parsesAsInfix reports whether text has the syntax of infix, though it may have an unknown name or break a rule.
func (c *Compiler) parsesAsInfix(text []byte, start int) bool {
	probe := c.newProbe(text, start)
	probe.scanner.Deferred, probe.inInfix = c.scanner.Deferred, true
	err := probe.compileExpression(start, len(text))
	_, isUnknown := errors.AsType[UnknownNameError](err)
	return isUnknown || probe.parser.isComplete
}

func (c *Compiler) compilesAsRPN(text []byte, start int) bool {
	return c.newProbe(text, start).compileNested() == nil
}

// compileLines compiles the whole of a script. In infix mode every line is infix, and otherwise its start decides.
func (c *Compiler) compileLines(infix bool) error {
	s, source := &c.scanner, c.code.Source
	for s.Pos < len(source) {
		end := c.lineEnd(s.Pos)
		s.Text, c.inInfix = source, infix
		if !infix {
			c.chooseNotation(end)
		}
		// A token of RPN may depend on the next line, so such lines are compiled together.
		for !infix && !c.inInfix && end < len(source) {
			if _, mayBeInfix := findLineStart(source, end+1); mayBeInfix && c.syntax.Calls {
				break
			}
			end = c.lineEnd(end + 1)
		}
		s.Text = source[:end]
		start, isRPN := s.Pos, !c.inInfix
		if err := c.compileAll(); err != nil {
			return err
		}
		for ; isRPN && !c.isDraft && start < end; start = c.lineEnd(start) + 1 {
			c.checkRPNLine(start, c.lineEnd(start))
		}
		s.Pos = end + 1
	}
	return nil
}

// lineEnd returns the end of the script's line that starts at an offset. Parentheses and brackets continue a line.
func (c *Compiler) lineEnd(start int) int {
	source := c.code.Source
	if !c.syntax.Definitions {
		return scan.LineEnd(source, start)
	}
	return scan.LineEnd(source, scan.EndAt(source, start, "\n"))
}
