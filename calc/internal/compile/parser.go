package compile

import (
	"errors"
	"strings"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/limit"
)

var (
	errComma           = errors.New("unexpected comma: commas group digits in threes, or part a function's operands")
	errDetachedSign    = errors.New("bad sequence in the expression: a sign must touch its operand")
	errAddedPercentage = errors.New("a sum with a percentage has two meanings: " +
		"for so many % more, multiply by (1 + 10%); to add 0.1, write (10%)")
)

// NotAnOperatorError returns the error for a word in an expression that does not turn operands into one value.
func NotAnOperatorError(name string) error {
	return errors.New(glyph.Quote(name) + " cannot be part of an infix expression; RPN follows a colon")
}

// A parser is a Pratt parser of one infix expression. It builds no tree, and emits postfix code as it goes.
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
	depth       int           // of the recursion in parseExpression
	err         error         // the first error
}

// compileExpression compiles the infix from start to end. In infix mode a colon also ends it.
func (c *Compiler) compileExpression(start, end int) error {
	s, p := &c.scanner, &c.parser
	wholeText := s.Text
	s.Text, s.Pos = wholeText[:end], start
	p.reset(c)
	c.emit(OpExpression, start, end)
	p.advance()
	p.parseExpression(lowestPrecedence)
	if p.next.Kind != scan.End {
		p.failUnexpected()
	}
	c.code.Instructions[p.parent].End = int32(s.Pos)
	s.Text = wholeText
	p.setCommaRule(commasGroup)
	p.assigned = nil
	return p.err
}

// reset prepares for a new expression. It keeps assigned, which the compiler of a body starts with.
func (p *parser) reset(c *Compiler) {
	p.c = c
	p.parent = len(c.code.Instructions)
	p.next.Name = nil
	p.openParens = p.openParens[:0]
	p.err = nil
}

// parseExpression parses an operand, and the operators after it that have at least minPrecedence.
// It reports whether the whole is a percentage, or a sum of percentages.
func (p *parser) parseExpression(minPrecedence uint8) (isPercentage bool) {
	p.depth++
	if p.depth > limit.Operators {
		p.fail(p.next.Start, limit.ErrOperators)
	}
	start := p.next.Start
	isPercentage = p.parseOperand(minPrecedence)
	for afterDivision := false; p.isAtOperator(minPrecedence); {
		operator, leftEnd := p.next, p.previousEnd
		if operator.infix.isOperator() {
			p.advance()
		} else {
			operator = p.implicitOperator(afterDivision)
		}
		switch precedence := operator.infix.precedence; operator.infix.fixity {
		case Left:
			rightIsPercentage := p.parseExpression(precedence + 1)
			addsPercentage := rightIsPercentage && operator.isSign()
			// 100 + 10% may mean 110 or 100.1. The two meanings agree on 1 + 10%.
			if addsPercentage && !isPercentage && string(p.c.scanner.Text[start:leftEnd]) != "1" {
				p.fail(operator.Start, errAddedPercentage)
			}
			isPercentage = isPercentage && addsPercentage
			p.checkAngle(&operator)
		case Right:
			p.parseExpression(precedence)
			p.checkExponent()
			isPercentage = false
		default: // a postfix operator
			isPercentage = operator.Kind == scan.Percent
		}
		p.emit(OpWord, &operator, 0)
		afterDivision = operator.isDivision()
	}
	p.depth--
	return isPercentage
}

// isAtOperator reports whether an infix, postfix or implicit operator comes next, with at least minPrecedence.
func (p *parser) isAtOperator(minPrecedence uint8) bool {
	if infix := p.next.infix; infix.isOperator() {
		return infix.precedence >= minPrecedence && infix.fixity != Assignment
	}
	return p.next.Kind != scan.End && p.next.Kind != scan.Close && p.isAtImplicitProduct(minPrecedence)
}

// parseOperand parses an operand, and reports whether it is a percentage.
func (p *parser) parseOperand(minPrecedence uint8) (isPercentage bool) {
	switch t := &p.next; {
	case t.Kind == scan.Number:
		isPercentage = t.isPercentage()
		p.emit(OpPush, t, 0)
		p.emitUnitNames(t)
		p.advance()
	case t.Kind == scan.Open:
		p.parseGroup()
	case t.Kind == scan.OpenBracket:
		isPercentage = p.parseList()
	case t.isName():
		p.parseName(minPrecedence)
	case t.prefix.isOperator():
		operator := *t
		p.advance()
		isPercentage = p.parsePrefix(OpWord, &operator)
	default:
		p.failUnexpected()
	}
	for p.isAtIndex() {
		p.parseIndex()
	}
	return isPercentage
}

// parseName parses an operand that starts with a name: an assignment, a call, a lone name, or a word as a prefix.
func (p *parser) parseName(minPrecedence uint8) {
	syntax, name := p.c.syntax, p.next
	p.advance()
	switch infix := p.next.infix; {
	case infix.fixity == Assignment && (infix.precedence >= minPrecedence || syntax.InnerAssignments):
		p.advance()
		p.parseExpression(infix.precedence)
		p.emit(OpAssign, &name, 0)
	case p.isPi(&name):
		p.checkMultipleOfPi(&name)
		p.emit(OpCall, &name, 0)
	case syntax.Calls && p.next.Kind == scan.Open:
		if parsed := p.parseBodyCall(&name); !parsed {
			operands := p.parseArguments(&name)
			p.emit(OpCall, &name, operands)
		}
	case !name.prefix.isOperator(), p.wordsMayBeOperands() && !p.isAtOperand():
		p.emit(OpCall, &name, 0)
	case p.next.isSign():
		p.parsePrefix(OpAssumedWord, &name)
	default:
		p.parsePrefix(OpWord, &name)
	}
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

// parsePrefix parses the operand of a prefix operator. It reports whether the two are a percentage with a sign.
func (p *parser) parsePrefix(op Op, operator *infixToken) (isPercentage bool) {
	isSign := operator.isSign()
	if isSign && p.c.syntax.TightSigns && (p.next.isSign() || p.next.Start > operator.end) {
		p.fail(operator.Start, errDetachedSign)
	}
	isPercentage = p.parseExpression(operator.prefix.precedence)
	switch {
	case !isSign:
		p.checkPrefixCall(operator)
		p.emit(op, operator, 0)
	case operator.Name[0] == '-':
		operator.Name = negateName
		p.emit(op, operator, 0)
	}
	return isSign && isPercentage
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
		c.emit(OpPush, start, t.end).Value = t.Value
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
	slot := c.names.Intern(name.Name)
	if !c.names.Meaning(slot).IsVariable {
		if p.assigned == nil {
			p.assigned = map[Slot]bool{}
		}
		p.assigned[slot] = true
	}
	return slot
}

// fail records err, unless it is nil or not the first. The error is at offset, unless it already has one.
func (p *parser) fail(offset int, err error) {
	if err != nil && p.err == nil {
		p.err = scan.ErrorAt(offset, err)
		p.next = infixToken{}
	}
}

// failUnexpected records the syntax error for a next token that cannot stand where it does.
func (p *parser) failUnexpected() {
	t := &p.next
	isInBrackets := len(p.openParens) > 0 && p.isBracket(p.openParens[len(p.openParens)-1])
	switch {
	case isInBrackets && (t.Kind == scan.End || t.Kind == scan.Close):
		p.fail(p.openParens[len(p.openParens)-1], scan.ErrUnclosedBracket)
	case isInBrackets && (t.Kind == scan.Comma || t.Kind == scan.CloseBracket) && isListMark(p.previous):
		p.fail(t.Start, scan.ErrEmptyElement)
	case isInBrackets && t.Kind == scan.Number:
		p.fail(t.Start, errNoCommas)
	case t.Kind == scan.End && len(p.openParens) > 0:
		p.fail(p.openParens[len(p.openParens)-1], scan.ErrUnclosed)
	case t.Kind == scan.Close && len(p.openParens) == 0:
		p.fail(t.Start, scan.ErrUnopened)
	case t.Kind == scan.Comma:
		p.fail(t.Start, errComma)
	case p.err == nil:
		p.fail(t.Start, sequenceError(p.previous, t))
	}
}

// sequenceError returns the error for a token that cannot follow the text first, which is nil at the start.
func sequenceError(first []byte, second *infixToken) error {
	cause := glyph.Quote(second.Name) + " cannot follow " + glyph.Quote(first)
	switch {
	case first == nil && second.Kind == scan.End:
		cause = "it is empty"
	case first == nil:
		cause = "it cannot start with " + glyph.Quote(second.Name)
	case second.Kind == scan.End:
		cause = "an operand must follow " + glyph.Quote(first)
	case second.Kind == scan.Name || second.Kind == scan.Number:
		cause += " with no operator between"
	}
	return errors.New("bad sequence in the expression: " + cause)
}
