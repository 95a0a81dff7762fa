package compile

import (
	"bytes"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// compileInfixLine compiles a chunk of a line in infix mode: the expression up to any colon.
// At the colon, or at a command, it emits nothing and switches the rest of the line to RPN.
func (c *Compiler) compileInfixLine() error {
	s := &c.scanner
	more := s.SkipSpace()
	c.token.Start = s.Pos
	switch {
	case !more:
	case s.Peek(0) == ':':
		c.inInfix = false
		end := scan.NameEnd(s.Text, s.Pos+1)
		startsWord := end > s.Pos+1 && s.IsKnown(s.Text[s.Pos:end]) // as in :q
		if !startsWord {
			s.Pos++
		}
	case c.syntax.Commands && c.isAtCommand():
		c.inInfix = false
	default:
		first := len(c.code.Instructions)
		if err := c.compileExpression(s.Pos, len(s.Text)); err != nil {
			return c.discardFrom(first, err)
		}
	}
	return nil
}

// isAtCommand reports whether the line can only be RPN: a definition, a print, a
// request for help, or one word such as quit or fix2.
func (c *Compiler) isAtCommand() bool {
	s := &c.scanner
	switch s.Peek(0) {
	case '`', '?':
		return true
	case '(':
		return hasNameAfterParen(s.Text) && c.isAtDefinition()
	}
	end := scan.NameEnd(s.Text, s.Pos)
	if end == s.Pos || hasTokenAfter(s.Text, end) {
		return false
	}
	meaning := c.meaningOf(s.Text[s.Pos:end])
	return meaning.IsWord && meaning.Arity < 0
}

// isAtDefinition reports whether the ( at the scanner starts a definition, (words)name, and not an expression.
func (c *Compiler) isAtDefinition() bool {
	s := &c.scanner
	nameStart, err := s.MatchingParen()
	nameEnd := scan.NameEnd(s.Text, nameStart)
	if err != nil || nameEnd == nameStart {
		return false
	}
	name := s.Text[nameStart:nameEnd]
	isConversion := string(name) == "to" && hasTokenAfter(s.Text, nameEnd)
	if isConversion || c.scanner.IsInfixOperator(name) {
		return false
	}
	mayBeProduct := glyph.At(s.Text, nameEnd) == '(' || // (a + b)sqrt(2)
		c.names.Meaning(c.names.FindInterned(name)).IsVariable || // (a + b)x
		s.HasAttachedOperand(s.Text[s.Pos+1:nameStart-1]) // (a+b)c
	if !mayBeProduct {
		return true
	}
	// It is a product only if the parentheses hold valid infix.
	err = c.newDeferred(s.Text).compileExpression(s.Pos, nameStart)
	return err != nil
}

// hasTokenAfter reports whether text has more than blanks and comments from offset on.
func hasTokenAfter(text []byte, offset int) bool {
	rest := scan.Scanner{Text: text, Pos: offset}
	return rest.SkipSpace()
}

// hasNameAfterParen reports whether a name touches any ). This costs far less than matching the parentheses.
func hasNameAfterParen(text []byte) bool {
	for i := bytes.IndexByte(text, ')'); i >= 0; i = bytes.IndexByte(text, ')') {
		text = text[i+1:]
		if scan.NameEnd(text, 0) > 0 {
			return true
		}
	}
	return false
}
