package compile

import (
	"bytes"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// infixLine compiles a line of full-time infix up to its colon.
func (c *Compiler) infixLine() error {
	s := &c.scanner
	more := s.SkipSpace()
	c.token.Start = s.Pos
	switch {
	case !more:
		return nil
	case s.Peek(0) == ':':
		// The colon may be part of a word, as in :q.
		if end := scan.NameEnd(s.Text, s.Pos+1); end == s.Pos+1 || !s.IsKnown(s.Text[s.Pos:end]) {
			s.Pos++
		}
	case !c.syntax.Commands || !c.isCommand():
		first := len(c.code.Instructions)
		if err := c.expression(s.Pos, len(s.Text)); err != nil {
			return c.retract(first, err)
		}
		return nil
	}
	c.infix = false
	return nil
}

// isCommand reports whether the line can only be RPN: a definition, a print, a
// call for help, or one word such as quit or fix2.
func (c *Compiler) isCommand() bool {
	s := &c.scanner
	switch s.Peek(0) {
	case '`', '?':
		return true
	case '(':
		return nameTouchesClose(s.Text) && c.isDefinition()
	}
	end := scan.NameEnd(s.Text, s.Pos)
	rest := scan.Scanner{Text: s.Text, Pos: end}
	if end == s.Pos || rest.SkipSpace() {
		return false
	}
	meaning := c.names.Meaning(c.names.Find(s.Text[s.Pos:end]))
	return meaning.IsWord && meaning.Arity < 0
}

// isDefinition reports whether the parentheses at the scanner hold RPN, and end in a name that is no operator.
func (c *Compiler) isDefinition() bool {
	s := &c.scanner
	closed, err := s.MatchingParen()
	end := scan.NameEnd(s.Text, closed)
	if err != nil || end == closed {
		return false
	}
	name, rest := s.Text[closed:end], scan.Scanner{Text: s.Text, Pos: end}
	converts := string(name) == "to" && rest.SkipSpace()
	if converts || c.syntax.bindings(name) != (bindings{}) {
		return false
	}
	// (a+b)c, (a + b)x with a variable x, and (a + b)sqrt(2) are products.
	mayMultiply := glyph.At(s.Text, end) == '(' || c.names.Meaning(c.names.FindSeen(name)).IsVariable || s.HasAttachedOperand(s.Text[s.Pos+1:closed-1])
	return !mayMultiply || c.later(s.Text).expression(s.Pos, closed) != nil
}

// nameTouchesClose reports whether a name follows any ), which costs far less than matching them.
func nameTouchesClose(text []byte) bool {
	for i := bytes.IndexByte(text, ')'); i >= 0; i = bytes.IndexByte(text, ')') {
		text = text[i+1:]
		if scan.NameEnd(text, 0) > 0 {
			return true
		}
	}
	return false
}
