package compile

import (
	"errors"
	"maps"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/limit"
)

var errLoneBody = errors.New("solve or integrate must follow a [body]")

// MissingBodyError is the error of a word such as solve that has none.
func MissingBodyError(name string) error {
	return errors.New(glyph.Quote(name) + " is written low high [body] " + name + ", or in infix " + name + "(body, unknown, low, high)")
}

// inner returns a compiler for a body that ends at an offset.
func (c *Compiler) inner(end int) (*Compiler, error) {
	own := c.later(c.code.Source)
	own.scanner.Text, own.draft, own.depth = c.scanner.Text[:end], c.draft, c.depth+1
	if own.depth > limit.Bodies {
		return own, limit.ErrBodies
	}
	return own, c.spend(100)
}

// method adds the instruction for a word and its body.
func (c *Compiler) method(word Slot, body *Compiler, start, end int) {
	in := c.add(OpWithBody, start, end)
	in.Slot, in.Count = word, int32(len(c.code.Bodies))
	c.code.Bodies = append(c.code.Bodies, body.finished())
}

// brackets compiles [body] and the word after it.
func (c *Compiler) brackets(t *scan.Token) error {
	s := &c.scanner
	body, err := c.inner(s.Pos - 1)
	if err != nil {
		return err
	}
	body.scanner.Pos = t.Start + 1
	strict := s.Numbers.Strict
	err = body.rest()
	s.Numbers.Strict = strict
	if err != nil {
		return err
	}
	s.SkipSpace()
	start := s.Pos
	s.Pos = scan.NameEnd(s.Text, start)
	word := c.names.Find(s.Text[start:s.Pos])
	if !c.names.TakesBody(word) {
		return errLoneBody
	}
	c.method(word, body, start, s.Pos)
	return s.CheckBoundary(start)
}

// method reads the operands of solve(body, unknown, low, high), and reports whether that is what they are.
// The unknown is found first, since it bears on how the body reads: 2x, 5V - v.
func (p *parser) method(name *term) bool {
	c := p.c
	word := c.names.Find(name.token.Name)
	if !c.names.TakesBody(word) || !c.names.Meaning(word).IsWord || p.assigned[word] {
		return false
	}
	list, found := c.scanner.FindBodyCall(p.next.token.Start)
	if !found {
		return false
	}
	body, err := c.inner(list.BodyEnd)
	if err == nil {
		body.code.Unknown = c.names.Intern(list.Unknown)
		body.parse.assigned = map[Slot]bool{body.code.Unknown: true}
		maps.Copy(body.parse.assigned, p.assigned)
		err = body.expression(p.next.end, list.BodyEnd)
	}
	p.fail(name.token.Start, err)
	comma := c.scanner.SeparatorComma
	c.scanner.Pos, c.scanner.SeparatorComma = list.BoundsStart, list.BoundsComma
	if p.err == nil && p.operands(name) != 2 {
		p.fail(name.token.Start, MissingBodyError(string(name.token.Name)))
	}
	c.scanner.SeparatorComma = comma
	if p.err == nil {
		c.method(word, body, name.token.Start, name.end)
		p.fail(name.token.Start, c.adopt(p.head))
	}
	return true
}
