package compile

import (
	"bytes"
	"errors"
	"slices"

	"ec/calc/internal/lint"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// A scope is the table of names as the body of f(a, b) = … sees it. A local name has a slot of its own,
// so a function that the body calls still sees the global variable of that name.
type scope struct {
	Names
	locals []Slot // the parameters, and then the names that the body has assigned so far
	slots  map[string]Slot
}

func newScope(names Names, locals []Slot) *scope {
	if outer, isScope := names.(*scope); isScope {
		names = outer.Names
	}
	s := &scope{Names: names, slots: map[string]Slot{}}
	for _, slot := range locals {
		s.declare([]byte(names.NameOf(slot)))
	}
	return s
}

// declare makes a name local, and returns its slot.
func (s *scope) declare(name []byte) Slot {
	if s.slots[string(name)] == NoSlot {
		s.slots[string(name)] = s.InternLocal(name)
		s.locals = append(s.locals, s.slots[string(name)])
	}
	return s.slots[string(name)]
}

func (s *scope) Find(name []byte) Slot { return s.localOr(s.Names.Find, name) }

func (s *scope) FindInterned(name []byte) Slot { return s.localOr(s.Names.FindInterned, name) }

func (s *scope) Intern(name []byte) Slot { return s.localOr(s.Names.Intern, name) }

func (s *scope) localOr(global func([]byte) Slot, name []byte) Slot {
	if slot := s.slots[string(name)]; slot != NoSlot {
		return slot
	}
	return global(name)
}

func (s *scope) Meaning(slot Slot) Meaning {
	if slot != NoSlot && s.slots[s.NameOf(slot)] == slot {
		return Meaning{IsVariable: true}
	}
	return s.Names.Meaning(slot)
}

// enterScope makes the compiler that of a function's body, in which locals are already declared.
func (c *Compiler) enterScope(locals []Slot) {
	c.scope = newScope(c.names, locals)
	c.names = c.scope
	c.connectScanner()
}

var errNestedDefinition = errors.New("a function cannot be defined inside a function or a body: " +
	"define it on a line before")

// parseDefinition parses f(a, b) = …, where the next token is the (. The body ends at a ; or with the expression.
// It returns nil, and consumes nothing, if the parentheses are those of a call.
func (p *parser) parseDefinition(name *infixToken) *lint.Node {
	c, s := p.c, &p.c.scanner
	parameters, bodyStart := scan.Parameters(s.Text, p.next.Start)
	if bodyStart == 0 {
		return nil
	}
	if c.scope != nil || c.code.Unknown != NoSlot {
		p.fail(name.Start, errNestedDefinition)
	}
	end := scan.EndAt(s.Text, bodyStart, ";:")
	slot := p.declare(name)
	if p.err == nil {
		body, err := p.compileFunction(s.Text[name.Start:end], parameters, bodyStart-name.Start)
		if located, ok := errors.AsType[*scan.Error](err); ok {
			located.Offset += name.Start
		}
		p.fail(name.Start, err)
		in := c.emit(OpDefine, name.Start, end)
		in.Slot, in.Arg = slot, int32(len(c.code.Bodies))
		c.code.Bodies = append(c.code.Bodies, body)
		p.addChild(name.Start)
	}
	s.Pos, p.next.end = end, end
	p.advance()
	return p.addNode(lint.Definition, name, nil, nil)
}

// compileFunction compiles a function whose source is the whole of its definition.
func (p *parser) compileFunction(source []byte, parameters [][]byte, bodyStart int) (*Code, error) {
	if !p.c.scanner.Deferred {
		source = bytes.Clone(source) // the caller may reuse the line's bytes
	}
	function := p.c.newDeferred(source)
	function.enterScope(nil)
	function.parser.assigned = p.cloneAssigned()
	for i, name := range parameters {
		function.scope.declare(name)
		if len(function.scope.locals) == i {
			return nil, errors.New("two parameters are named " + glyph.Quote(name))
		}
	}
	function.code.IsInfixFunction = true
	function.code.Scope = slices.Clone(function.scope.locals)
	err := function.compileExpression(bodyStart, len(source))
	function.code.Locals = function.scope.locals
	return function.detachCode(), err
}
