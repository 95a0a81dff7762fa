package compile

import (
	"fmt"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// A body is the code that a word such as solve evaluates at many points. It is compiled into a Code of its own.

// MissingBodyError returns the error for a word such as solve that was given no body.
func MissingBodyError(name string) error {
	return fmt.Errorf("%s is written low high [body] %s, or in infix %s(body, unknown, low, high)",
		glyph.Quote(name), name, name)
}

// newBodyCompiler returns a compiler for a body that ends at the offset end.
func (c *Compiler) newBodyCompiler(end int) (*Compiler, error) {
	if c.bodyDepth >= limit.Bodies {
		return nil, limit.ErrBodies
	}
	body := c.newDeferred(c.code.Source)
	body.scanner.Text = c.scanner.Text[:end]
	body.isDraft = c.isDraft
	body.bodyDepth++
	if c.scope != nil {
		body.code.Scope = append([]Slot{}, c.scope.locals...)
	}
	return body, c.countSteps(100)
}

// emitWithBody emits the instruction that runs a word on a compiled body.
func (c *Compiler) emitWithBody(word Slot, body *Compiler, start, end int) {
	in := c.emit(OpWithBody, start, end)
	in.Slot, in.Arg = word, int32(len(c.code.Bodies))
	c.code.Bodies = append(c.code.Bodies, body.detachCode())
}

// compileBody compiles a [body] of RPN, and the word after it, which stands from start to end.
func (c *Compiler) compileBody(t *scan.Token, word Slot, start, end int) error {
	s := &c.scanner
	body, err := c.newBodyCompiler(s.Pos - 1)
	if err != nil {
		return err
	}
	body.scanner.Pos = t.Start + 1
	if err := body.compileNested(); err != nil {
		return err
	}
	s.Pos = end
	c.emitWithBody(word, body, start, end)
	return s.CheckBoundary(start)
}

// parseBodyCall parses the arguments of solve(body, unknown, low, high). If the call is of another
// kind, it consumes nothing and returns false.
// The scanner looks ahead for the unknown, since that affects how the body reads: 2x, 5V - v.
func (p *parser) parseBodyCall(name *infixToken) bool {
	c, s := p.c, &p.c.scanner
	word := c.names.Find(name.Name)
	if !c.names.TakesBody(word) || !c.names.Meaning(word).IsWord || p.assigned[word] {
		return false
	}
	call, found := s.FindBodyCall(p.next.Start)
	if !found {
		return false
	}
	body, err := c.newBodyCompiler(call.BodyEnd)
	if err == nil {
		body.code.Unknown = c.names.Intern(call.Unknown)
		body.parser.assigned = p.cloneAssigned()
		body.parser.assigned[body.code.Unknown] = true
		err = body.compileExpression(p.next.end, call.BodyEnd)
	}
	p.fail(name.Start, err)

	// The next token is still the (. With the scanner moved on, the bounds parse as if they were the whole list.
	outerComma := s.SeparatorComma
	s.Pos, s.SeparatorComma = call.BoundsStart, call.BoundsComma
	if p.err == nil {
		if bounds := p.parseArguments(name); bounds != 2 {
			p.fail(name.Start, MissingBodyError(string(name.Name)))
		}
	}
	s.SeparatorComma = outerComma
	if p.err == nil {
		c.emitWithBody(word, body, name.Start, name.end)
		p.addChild(name.Start)
	}
	return true
}
