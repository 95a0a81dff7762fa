package compile

import "ec/calc/internal/scan"

// infixLine compiles a line of full-time infix up to its colon.
func (c *Compiler) infixLine() error {
	s := &c.scanner
	more := s.Skip()
	c.token.Start = s.At
	switch {
	case !more:
		return nil
	case s.Peek(0) == ':':
		// The colon may be part of a word, as in :q.
		if end := scan.NameEnd(s.Text, s.At+1); end == s.At+1 || !s.Known(s.Text[s.At:end]) {
			s.At++
		}
	case !c.syntax.Commands || !c.isCommand():
		first := len(c.code.Instructions)
		if err := c.expression(s.At, len(s.Text)); err != nil {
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
		closed, err := s.Closing()
		name := s.Text[closed:scan.NameEnd(s.Text, closed)]
		rest := scan.Scanner{Text: s.Text, At: closed + len(name)}
		converts := string(name) == "to" && rest.Skip()
		return err == nil && len(name) > 0 && !converts && c.syntax.bindings(name) == bindings{}
	}
	end := scan.NameEnd(s.Text, s.At)
	rest := scan.Scanner{Text: s.Text, At: end}
	if end == s.At || rest.Skip() {
		return false
	}
	meaning := c.names.Meaning(c.names.Find(s.Text[s.At:end]))
	return meaning.Word && meaning.Operands < 0
}
