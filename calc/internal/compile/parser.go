package compile

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"ec/calc/internal/lint"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/limit"
)

var (
	errComma           = errors.New("unexpected comma: commas group digits in threes, or part a function's operands")
	errDetachedSign    = errors.New("a sign must touch its operand, as in -2, and no second sign may follow it")
	errAddedPercentage = errors.New("a sum with a percentage has two meanings: " +
		"for so many % more, multiply by (1 + 10%); to add 0.1, write (10%)")
)

// NotAnOperatorError returns the error for a word in an expression that does not turn operands into one value.
func NotAnOperatorError(name string) error {
	return errors.New(glyph.Quote(name) + " cannot be part of an infix expression; RPN follows a colon")
}

// A parser is a Pratt parser of one infix expression. It emits postfix code as it goes.
// The tree that it builds serves only the rules of package lint.
// After its first error it sees only the End token, so its methods return no errors.
type parser struct {
	c           *Compiler
	parent      int           // the index of the OpExpression
	next        infixToken    // the one token of lookahead
	previous    []byte        // the text of the token before next, or nil
	previousEnd int           // the end of that token in the source
	openParens  []int         // the offsets of the unclosed parentheses and brackets
	commas      commaRule     // inside the innermost of them
	assigned    map[Slot]bool // the names that the expression has assigned so far, and that were not variables
	tree        lint.Tree
	container   *lint.Node // the innermost call or list
	depth       int        // of the recursion in parseExpression
	isComplete  bool       // the expression has parsed, though it may break a rule of package lint
	err         error      // the first error
}

// compileExpression compiles the infix from start to end. In infix mode a colon also ends it.
func (c *Compiler) compileExpression(start, end int) error {
	_, err := c.compileTree(start, end)
	return err
}

// compileTree is compileExpression, and also returns the root of the tree, which is valid until the next expression.
func (c *Compiler) compileTree(start, end int) (*lint.Node, error) {
	s, p := &c.scanner, &c.parser
	wholeText := s.Text
	s.Text, s.Pos = wholeText[:end], start
	p.reset(c)
	c.emit(OpExpression, start, end)
	p.advance()
	root := p.parseExpression(lowestPrecedence)
	if p.next.Kind != scan.End {
		p.failUnexpected()
	}
	p.isComplete = p.err == nil
	p.checkTree()
	p.tree.Reset()
	c.code.Instructions[p.parent].End = int32(s.Pos)
	c.code.Instructions[p.parent].IsCheck = root.IsOnly(lint.Check)
	if root.IsOnly(lint.Definition) && p.err == nil { // it leaves no value, so it is no expression
		c.childCount -= int(c.code.Instructions[p.parent].Arg)
		c.code.Instructions = slices.Delete(c.code.Instructions, p.parent, p.parent+1)
	}
	s.Text = wholeText
	p.setCommaRule(commasGroup)
	p.assigned = nil
	return root, p.err
}

// reset prepares for a new expression. It keeps assigned, which the compiler of a body starts with.
func (p *parser) reset(c *Compiler) {
	p.c = c
	p.parent = len(c.code.Instructions)
	p.next.Name, p.next.Kind, p.next.bindings = nil, scan.End, bindings{}
	p.openParens = p.openParens[:0]
	p.err = nil
}

// parseExpression parses an operand, and the operators after it that have at least minPrecedence.
func (p *parser) parseExpression(minPrecedence uint8) *lint.Node {
	p.depth++
	if p.depth > limit.Operators {
		p.fail(p.next.Start, limit.ErrOperators)
	}
	left := p.parseOperand(minPrecedence)
	for afterDivision := false; p.isAtOperator(minPrecedence); {
		operator := p.next
		if operator.infix.isOperator() {
			p.advance()
		} else {
			operator = p.implicitOperator(afterDivision)
		}
		switch {
		case operator.infix.fixity == Postfix:
			left = p.emitPostfix(left, &operator)
		case operator.infix.fixity == Chain:
			left = p.parseChain(left, &operator)
		case p.isTrailingSemicolon(&operator):
		default:
			left = p.parseBinary(left, &operator)
		}
		afterDivision = operator.isDivision()
	}
	p.depth--
	return left
}

// isTrailingSemicolon reports whether an operator is a ; with nothing after it, as C ends a statement.
func (p *parser) isTrailingSemicolon(operator *infixToken) bool {
	isAtEnd := p.next.Kind == scan.End || p.next.Kind == scan.Close
	return isAtEnd && p.c.syntax.Calls && string(operator.Name) == ";"
}

// parseBinary parses the right operand of an operator.
func (p *parser) parseBinary(left *lint.Node, operator *infixToken) *lint.Node {
	precedence := operator.infix.precedence
	if operator.infix.fixity == Left {
		precedence++
	}
	right := p.parseExpression(precedence)
	addsPercentage := right.IsPercentage && operator.isSign()
	// 100 + 10% may mean 110 or 100.1. The two meanings agree on 1 + 10%.
	if addsPercentage && !left.IsPercentage && string(left.Token) != "1" {
		p.fail(operator.Start, errAddedPercentage)
	}
	p.checkAngle(operator)
	if string(operator.Name) == ";" {
		p.joinStatements(left, operator, right)
	} else {
		p.emit(OpWord, operator, 0)
	}
	n := p.addNode(lint.Binary, operator, left, right)
	n.IsPercentage = left.IsPercentage && addsPercentage
	return n
}

// parseChain parses the rest of a comparison, or of a chain of them. a < b < c means a < b and b < c.
func (p *parser) parseChain(left *lint.Node, operator *infixToken) *lint.Node {
	left = p.addNode(lint.Binary, operator, left, p.parseExpression(operator.infix.precedence+1))
	links := 0
	for ; p.next.infix == operator.infix; links++ {
		p.emit(OpChain, operator, 0)
		*operator = p.next
		p.advance()
		left = p.addNode(lint.Binary, operator, left, p.parseExpression(operator.infix.precedence+1))
	}
	p.emit(OpWord, operator, 0)
	both := *operator
	both.Name = andName
	for range links {
		p.emit(OpWord, &both, 0)
	}
	return left
}

// emitPostfix emits an operator that follows its operand.
func (p *parser) emitPostfix(left *lint.Node, operator *infixToken) *lint.Node {
	kind := lint.Postfix
	if operator.Kind == scan.Convert || operator.Kind == scan.Label {
		kind = lint.Conversion
	}
	if operator.Kind == scan.Convert {
		p.checkConversion(left, operator)
	}
	p.emit(OpWord, operator, 0)
	n := p.addNode(kind, operator, left, nil)
	n.IsPercentage = operator.Kind == scan.Percent
	return n
}

// addNode adds a node for a token to the tree. Either operand may be nil.
func (p *parser) addNode(kind lint.Kind, t *infixToken, left, right *lint.Node) *lint.Node {
	return p.tree.Add(lint.Node{Kind: kind, Token: t.Name, Start: t.Start, End: t.end, Left: left, Right: right})
}

// isAtOperator reports whether an infix, postfix or implicit operator comes next, with at least minPrecedence.
func (p *parser) isAtOperator(minPrecedence uint8) bool {
	if infix := p.next.infix; infix.isOperator() {
		return infix.precedence >= minPrecedence && infix.fixity != Assignment
	}
	return p.next.Kind != scan.End && p.next.Kind != scan.Close && p.isAtImplicitProduct(minPrecedence)
}

// parseOperand parses an operand, with any prefix operators before it, and any index or unit after it.
func (p *parser) parseOperand(minPrecedence uint8) (n *lint.Node) {
	switch t := &p.next; {
	case t.Kind == scan.Number:
		n = p.addNode(lint.Number, t, nil, nil)
		n.Value, n.IsPercentage = t.Value, t.isPercentage()
		p.emit(OpPush, t, 0)
		p.emitUnitNames(t)
		p.advance()
	case t.Kind == scan.Text:
		n = p.addNode(lint.Text, t, nil, nil)
		p.emit(OpPush, t, 0)
		p.advance()
	case t.Kind == scan.Open:
		n = p.parseGroup()
	case t.Kind == scan.OpenBracket:
		n = p.parseList()
	case t.isName():
		n = p.parseName(minPrecedence)
	case t.prefix.isOperator():
		operator := *t
		p.advance()
		n = p.parsePrefix(OpWord, &operator)
	default:
		p.failUnexpected()
		n = p.addNode(lint.Name, t, nil, nil)
	}
	for p.isAtIndex() {
		n = p.parseIndex(n)
	}
	if p.next.Kind == scan.Unit {
		n = p.parseUnit(n)
	}
	return n
}

// parseUnit parses the mm of (2+3) mm.
func (p *parser) parseUnit(value *lint.Node) *lint.Node {
	unit := p.next
	p.emit(OpPush, &unit, 0)
	p.emitUnitNames(&unit)
	p.emit(OpAttachUnit, &unit, 0)
	p.advance()
	return p.addNode(lint.Unit, &unit, value, nil)
}

// parseName parses an operand that starts with a name: an assignment, a call, a lone name, or a word as a prefix.
func (p *parser) parseName(minPrecedence uint8) *lint.Node {
	syntax, name := p.c.syntax, p.next
	isAfterGreater := string(p.previous) == ">" && p.previousEnd == name.Start
	p.advance()
	if syntax.Calls && p.next.Kind == scan.Open {
		if definition := p.parseDefinition(&name); definition != nil {
			return definition
		}
	}
	switch infix := p.next.infix; {
	case string(p.next.Name) == "?=" && infix.precedence >= minPrecedence:
		return p.parseDefault(&name)
	case infix.fixity == Assignment && (infix.precedence >= minPrecedence || syntax.InnerAssignments):
		p.advance()
		value := p.parseExpression(infix.precedence)
		p.emit(OpAssign, &name, 0)
		return p.addNode(lint.Assignment, &name, nil, value)
	case p.isPi(&name):
		p.emit(OpCall, &name, 0)
		return p.addNode(lint.Pi, &name, nil, nil)
	case syntax.Calls && p.next.Kind == scan.Open:
		return p.parseCall(&name)
	case isAfterGreater && p.c.isOnlyUnit(name.Name):
		p.fail(name.Start, errors.New("in infix a conversion is written 'to "+string(name.Name)+"'"))
		return p.addNode(lint.Name, &name, nil, nil)
	case !name.prefix.isOperator(), p.wordsMayBeOperands() && !p.isAtOperand():
		p.emit(OpCall, &name, 0)
		return p.addNode(lint.Name, &name, nil, nil)
	case p.next.isSign():
		return p.parsePrefix(OpAssumedWord, &name)
	}
	return p.parsePrefix(OpWord, &name)
}

// parseCall parses the parentheses after a name.
func (p *parser) parseCall(name *infixToken) *lint.Node {
	call := p.addNode(lint.Call, name, nil, nil)
	outer := p.container
	p.container = call
	switch {
	case p.isForm(name, ifName):
		p.parseIf(name)
	case p.isForm(name, checkName):
		call.Kind = lint.Check
		p.parseCheck(name)
	case !p.parseBodyCall(name):
		operands := p.parseArguments(name)
		p.emit(OpCall, name, operands)
	}
	p.container = outer
	return call
}

// parseItem parses an argument of a call, or an element of a list.
func (p *parser) parseItem() *lint.Node {
	item := p.parseExpression(lowestPrecedence)
	item.Parent = p.container
	return item
}

// isAtOperand reports whether the next token starts an operand.
// That tells sqrt 2 from a variable called sqrt, which may be assigned after the compile.
func (p *parser) isAtOperand() bool {
	t := &p.next
	if p.c.syntax.TightSigns && t.isSign() {
		return glyph.SkipSpace(p.c.scanner.Text, t.end) == t.end
	}
	isValue := t.Kind == scan.Number || t.Kind == scan.Open || t.isName() ||
		t.Kind == scan.OpenBracket && !p.isAtIndex()
	return t.prefix.isOperator() || isValue && !t.infix.isOperator()
}

// parsePrefix parses the operand of a prefix operator.
func (p *parser) parsePrefix(op Op, operator *infixToken) *lint.Node {
	isSign := operator.isSign()
	if isSign && p.c.syntax.TightSigns && (p.next.isSign() || p.next.Start > operator.end) {
		p.fail(operator.Start, errDetachedSign)
	}
	n := p.addNode(lint.Prefix, operator, nil, p.parseExpression(operator.prefix.precedence))
	n.IsPercentage = isSign && n.Right.IsPercentage
	switch {
	case !isSign:
		p.emit(op, operator, 0)
	case operator.Name[0] == '-':
		operator.Name = negateName
		p.emit(op, operator, 0)
	}
	return n
}

// emit emits the code for a token, as a child of the expression.
// A label, a conversion, a percent sign and a superscript have opcodes of their own, which replace op.
func (p *parser) emit(op Op, t *infixToken, operands int) {
	if p.err != nil {
		return
	}
	c, start := p.c, t.Start
	switch {
	case op == OpPush:
		c.emit(pushOp(t.Value), start, t.end).Value = t.Value
	case op == OpAttachUnit, op == OpDrop:
		c.emit(op, start, t.end)
	case t.Kind == scan.Label:
		c.emit(OpLabel, start, t.end).Value = t.Value
	case t.Kind == scan.Convert:
		c.emit(OpConvert, start, t.end).Value = t.Value
	case t.Kind == scan.Percent:
		c.emit(OpPercent, start, t.end)
	case t.Kind == scan.Power:
		p.emit(OpPush, t, 0)
		c.emit(OpWord, start, t.end).Slot = c.slotOf(powerName)
	case op == OpAssign:
		c.emit(OpAssign, start, t.end).Slot = p.declare(t)
	default:
		p.fail(start, c.emitName(op, &t.Token, t.end, operands))
	}
	p.addChild(start)
}

// emitUnitNames emits an OpNameOrUnit for each name that the scanner read as a unit of a number,
// such as the s of 5m/s. The machine uses them to notice that a variable has since shadowed the unit.
func (p *parser) emitUnitNames(number *infixToken) {
	c := p.c
	for _, unit := range c.scanner.UnitNames {
		if p.err == nil && len(unit.Name) > 0 {
			in := c.emit(OpNameOrUnit, number.Start, number.end)
			in.Slot, in.Arg, in.Value = c.slotOf(unit.Name), int32(unit.Ambiguity), number.Value
			p.addChild(number.Start)
		}
	}
}

// addChild counts the last instruction as a child of the expression. If that passes a limit, it fails at offset.
func (p *parser) addChild(offset int) { p.fail(offset, p.c.addChild(p.parent)) }

// declare returns the slot of a name that is assigned. The rest of the expression reads that name as a variable.
func (p *parser) declare(name *infixToken) Slot {
	c := p.c
	isIdentifier := scan.NameEnd(name.Name, 0) == len(name.Name)
	if !isIdentifier || !strings.HasPrefix(string(name.Name), c.syntax.VariablePrefix) {
		p.fail(name.Start, errors.New(glyph.Quote(name.Name)+" cannot be assigned"))
		return NoSlot
	}
	if c.scope != nil {
		return c.scope.declare(name.Name)
	}
	slot := c.names.Intern(name.Name)
	if !c.names.Meaning(slot).IsVariable {
		if p.assigned == nil {
			p.assigned = map[Slot]bool{}
		}
		p.assigned[slot] = true
	}
	return slot
}

// cloneAssigned returns a copy of assigned, for the parser of a body or a function.
func (p *parser) cloneAssigned() map[Slot]bool {
	assigned := map[Slot]bool{}
	maps.Copy(assigned, p.assigned)
	return assigned
}

// fail records err, unless it is nil or not the first. The error is at offset, unless it already has one.
func (p *parser) fail(offset int, err error) {
	if err != nil && p.err == nil {
		p.err = scan.ErrorAt(offset, err)
		p.next = infixToken{}
	}
}
