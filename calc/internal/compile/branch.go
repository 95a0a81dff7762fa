package compile

import (
	"errors"

	"ec/calc/internal/lint"
	"ec/calc/internal/scan"
)

// This file compiles the forms whose parts do not simply run in turn: if, ?= and check.

const (
	ifName    = "if"
	checkName = "check"
)

var (
	errIfOperands    = errors.New("'if' takes 3 operands: if(condition, value if true, value if false)")
	errCheckOperands = errors.New(`'check' takes a condition, and may take a reason: check(v < 5V, "too high")`)
	errLocalDefault  = errors.New("?= cannot stand in a function: give the function a parameter")
)

// beginParent emits an instruction whose children follow, and returns its index for endParent.
func (p *parser) beginParent(op Op, slot Slot, t *infixToken) (index int) {
	index = len(p.c.code.Instructions)
	p.c.emit(op, t.Start, t.end).Slot = slot
	p.addChild(t.Start)
	return index
}

// endParent makes the instructions after the one at index its children.
func (c *Compiler) endParent(index int) {
	c.code.Instructions[index].Arg = int32(len(c.code.Instructions) - index - 1)
}

// isForm reports whether a called name is the given word, and not a function of the user's.
func (p *parser) isForm(name *infixToken, word string) bool {
	if string(name.Name) != word {
		return false
	}
	slot := p.c.names.Find(name.Name)
	return slot != NoSlot && !p.c.names.Meaning(slot).IsFunction && !p.assigned[slot]
}

// parseCondition parses the first argument of if or check.
func (p *parser) parseCondition() {
	first := len(p.c.code.Instructions)
	p.parseItem()
	if p.err == nil {
		p.fail(0, p.c.code.CheckCondition(p.c.code.Instructions[first:]))
	}
}

// parseIf parses the parentheses of if(condition, a, b).
func (p *parser) parseIf(name *infixToken) {
	outer := p.open(commasGroupZeros)
	p.parseCondition()
	parent := p.beginParent(OpIf, p.c.slotOf(name.Name), name)
	for range 2 {
		if p.next.Kind == scan.Close {
			p.fail(name.Start, errIfOperands)
		} else if p.next.Kind != scan.Comma {
			p.failUnexpected()
		}
		branch := p.beginParent(OpBranch, NoSlot, name)
		p.advance()
		p.parseItem()
		p.c.endParent(branch)
	}
	p.c.endParent(parent)
	if p.next.Kind == scan.Comma {
		p.fail(name.Start, errIfOperands)
	}
	p.close(scan.Close, outer)
}

// parseDefault parses name ?= value, where the next token is the ?=.
func (p *parser) parseDefault(name *infixToken) *lint.Node {
	if p.c.scope != nil {
		p.fail(p.next.Start, errLocalDefault)
	}
	precedence := p.next.infix.precedence
	parent := p.beginParent(OpDefault, p.c.names.Intern(name.Name), name)
	p.advance()
	value := p.parseExpression(precedence)
	p.emit(OpAssign, name, 0)
	p.c.endParent(parent)
	return p.addNode(lint.Assignment, name, nil, value)
}

// parseCheck parses the parentheses of check(condition, "reason").
func (p *parser) parseCheck(name *infixToken) {
	c := p.c
	parent := p.beginParent(OpCheck, c.slotOf(name.Name), name)
	condition := p.beginParent(OpText, NoSlot, &infixToken{})
	reason := p.beginParent(OpText, NoSlot, &infixToken{})
	outer := p.open(commasGroupZeros)
	if p.next.Kind == scan.Close {
		p.fail(name.Start, errCheckOperands)
	}
	c.code.Instructions[condition].Start = int32(p.next.Start)
	p.parseCondition()
	c.code.Instructions[condition].End = int32(p.previousEnd)
	c.endParent(parent)
	if p.next.Kind == scan.Comma {
		start, end, err := c.scanner.Quoted()
		if end == 0 && err == nil {
			err = errCheckOperands
		}
		p.fail(p.next.Start, err)
		c.code.Instructions[reason].Start, c.code.Instructions[reason].End = int32(start), int32(end)
		p.advance()
	}
	p.close(scan.Close, outer)
}

// compileCheck compiles the RPN [words] check. The scanner is after the ], and the word stands from start to end.
func (c *Compiler) compileCheck(t *scan.Token, start, end int) error {
	s := &c.scanner
	first, last := t.Start+1, s.Pos-1
	parent := len(c.code.Instructions)
	c.emit(OpCheck, t.Start, end).Slot = c.slotOf(s.Text[start:end])
	c.emit(OpText, first, last)
	c.emit(OpText, 0, 0)
	if err := c.compileInside(first, []int{last}); err != nil {
		return err
	}
	c.endParent(parent)
	s.Pos = end
	return s.CheckBoundary(start)
}

// joinStatements emits the ; between two statements. A definition leaves no value to discard.
// In a script a check is no result, unless there is no other.
func (p *parser) joinStatements(left *lint.Node, semicolon *infixToken, right *lint.Node) {
	switch {
	case left.IsOnly(lint.Definition) || right.IsOnly(lint.Definition):
	case !p.c.code.IsScript || !right.IsOnly(lint.Check):
		p.emit(OpWord, semicolon, 0)
	case left.IsOnly(lint.Check):
		both := *semicolon
		both.Name = andName
		p.emit(OpWord, &both, 0)
	default:
		p.emit(OpDrop, semicolon, 0)
	}
}

// discardLastChecks does for the last lines of a script what joinStatements does within a line.
func (c *Compiler) discardLastChecks() {
	checks, hasResult := 0, false
	for _, in := range Outermost(c.code.Instructions) {
		switch {
		case in.Op == OpCheck || in.Op == OpExpression && in.IsCheck:
			checks++
		case in.Op != OpWarn && in.Op != OpDefine && in.Op != OpPrint:
			checks, hasResult = 0, true
		}
	}
	end := len(c.code.Source)
	for i := range checks {
		if hasResult {
			c.emit(OpDrop, end, end)
		} else if i > 0 {
			c.emit(OpWord, end, end).Slot = c.slotOf(andName)
		}
	}
}
