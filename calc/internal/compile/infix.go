package compile

import (
	"errors"
	"strings"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/limit"
)

var (
	errComma     = errors.New("unexpected comma: commas group digits in threes, or part a function's operands")
	errLooseSign = errors.New("bad sequence in the expression: a sign must touch its operand")
)

// NotAnOperatorError is the error of a word in an expression that does not turn operands into one value.
func NotAnOperatorError(name string) error {
	return errors.New(glyph.Quote(name) + " cannot be part of an infix expression; RPN follows a colon")
}

// A parser is a Pratt parser of one expression. After its first error it sees only the End.
type parser struct {
	c        *Compiler
	head     int // the index of the Expression
	next     term
	previous []byte        // the text of the token before, or nil
	ended    int           // where that token ended
	open     []int         // the offsets of unclosed parentheses
	assigned map[Slot]bool // the names that the expression has taken so far, and that were no variables
	depth    int
	err      error
}

// A term is a token, and how it binds.
type term struct {
	token scan.Token
	end   int
	bound bindings
}

// expression compiles the infix from start up to end, or in full-time infix to a colon.
func (c *Compiler) expression(start, end int) error {
	s, p := &c.scanner, &c.parse
	text := s.Text
	s.Text, s.Pos = text[:end], start
	p.c, p.head, p.err = c, len(c.code.Instructions), nil
	p.next.token.Name, p.open = nil, p.open[:0]
	c.add(OpExpression, start, end)
	p.advance()
	p.expression(1)
	if p.next.token.Kind != scan.End {
		p.unexpected()
	}
	s.Text, s.InArguments, p.assigned = text, false, nil
	c.code.Instructions[p.head].End = int32(s.Pos)
	return p.err
}

// fail keeps the first error, at offset unless it has a place.
func (p *parser) fail(offset int, err error) {
	if err != nil && p.err == nil {
		p.err, p.next = scan.ErrorAt(offset, err), term{}
	}
}

// advance reads a token.
func (p *parser) advance() {
	p.previous, p.ended = p.next.token.Name, p.next.end
	if p.err != nil {
		return
	}
	s, t := &p.c.scanner, &p.next.token
	err := p.c.syntax.Infix(s, t)
	p.next.end, p.next.bound = s.Pos, bindings{}
	switch {
	case err != nil:
	case t.Kind == scan.Label, t.Kind == scan.Convert:
		p.next.bound = p.c.syntax.bindings([]byte(LabelOperator))
	case t.Kind == scan.Percent, t.Kind == scan.Power:
		p.next.bound = p.c.syntax.bindings(factorial)
	case t.Kind == scan.Name, t.Kind == scan.Operator:
		err = p.bind(&p.next)
	case t.Kind == scan.Colon && p.c.infix:
		t.Kind, s.Pos = scan.End, t.Start
	case t.Kind == scan.Colon:
		err = NotAnOperatorError(":")
	}
	p.fail(t.Start, err)
	if t.Ambiguity != scan.Unambiguous {
		p.doubt(t, p.next.end)
	}
}

// doubt adds the instruction for the doubt about a token, as a part of the expression.
func (p *parser) doubt(t *scan.Token, end int) {
	if p.err != nil {
		return
	}
	if added := p.c.doubt(t, end); added {
		p.fail(t.Start, p.c.adopt(p.head))
	}
}

// bind settles the part that a name can play in the syntax, by what it means now.
// A word of one operand is a prefix operator, unless its name has been taken.
func (p *parser) bind(name *term) error {
	c, t := p.c, &name.token
	name.bound = c.syntax.bindings(t.Name)
	if t.Kind == scan.Operator && name.bound != (bindings{}) {
		return nil
	}
	slot := c.names.Find(t.Name)
	meaning := c.names.Meaning(slot)
	switch {
	case slot == NoSlot && !c.scanner.Deferred && t.Kind == scan.Name && (!c.syntax.Calls || t.Name[0] == '@'):
		return UnknownNameError(t.Name) // no assignment can give it a meaning
	case !meaning.IsWord || p.assigned[slot]:
		name.bound.before = binding{}
	case meaning.Arity == 1:
		name.bound.before = c.syntax.functions
	case p.mayBeValue():
	case meaning.Arity == 2:
		t.Kind = scan.Operator
	case meaning.Arity < 0 && name.bound == (bindings{}):
		return NotAnOperatorError(string(t.Name))
	}
	return nil
}

// mayBeValue reports whether a word's name that stands where an operand is due is left for the run to judge.
func (p *parser) mayBeValue() bool { return p.c.syntax.Calls || p.c.draft }

func (p *parser) unexpected() {
	t := &p.next.token
	switch {
	case t.Kind == scan.End && len(p.open) > 0:
		p.fail(p.open[len(p.open)-1], scan.ErrUnclosed)
	case t.Kind == scan.Close && len(p.open) == 0:
		p.fail(t.Start, scan.ErrUnopened)
	case t.Kind == scan.Comma:
		p.fail(t.Start, errComma)
	case p.err == nil:
		p.fail(t.Start, badSequence(p.previous, t))
	}
}

func badSequence(first []byte, second *scan.Token) error {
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

// expression reads an operand and the operators after it that bind with at least
// the given power. It reports whether all that is a percentage, or a sum of them.
func (p *parser) expression(least uint8) (percentage bool) {
	p.depth++
	if p.depth > limit.Operators {
		p.fail(p.next.token.Start, limit.ErrOperators)
	}
	start := p.next.token.Start
	percentage = p.operand(least)
	for divided := false; p.continues(least); {
		operator, ended := p.next, p.ended
		if operator.bound.after.power > 0 {
			p.advance()
		} else {
			operator = p.impliedProduct(divided)
		}
		switch b := operator.bound.after; b.fixity {
		case Left:
			added := p.expression(b.power+1) && isSign(&operator)
			if added && !percentage && string(p.c.scanner.Text[start:ended]) != "1" { // the two meanings agree on 1 + 10%
				p.fail(operator.token.Start, errAddedPercentage)
			}
			percentage = percentage && added
			p.checkAngle(&operator)
		case Right:
			p.expression(b.power)
			p.checkExponent()
			percentage = false
		default:
			percentage = operator.token.Kind == scan.Percent
		}
		p.emit(OpWord, &operator, 0)
		divided = isDivision(&operator)
	}
	p.depth--
	return percentage
}

// continues reports whether an operator of at least the given power stands next, or is implied.
func (p *parser) continues(least uint8) bool {
	if after := p.next.bound.after; after.power > 0 {
		return after.power >= least && after.fixity != Assignment
	}
	kind := p.next.token.Kind
	return kind != scan.End && kind != scan.Close && p.impliesProduct(least)
}

// operand reads one, and reports whether it is a percentage.
func (p *parser) operand(least uint8) (percentage bool) {
	switch t := &p.next.token; {
	case t.Kind == scan.Number:
		percentage = t.Name[len(t.Name)-1] == '%' && (t.Value.Unit.IsRatio() || !t.Value.Number.HasTolerance())
		p.emit(OpPush, &p.next, 0)
		p.claim()
		p.advance()
	case t.Kind == scan.Open:
		p.parentheses()
	case t.Kind == scan.Name, t.Kind == scan.NameOrNumber:
		p.name(least)
	case p.next.bound.before.power > 0:
		operator := p.next
		p.advance()
		percentage = p.prefix(OpWord, &operator)
	default:
		p.unexpected()
	}
	return percentage
}

func (p *parser) name(least uint8) {
	name := p.next
	p.advance()
	switch after := p.next.bound.after; {
	case after.fixity == Assignment && (after.power >= least || p.c.syntax.InnerAssignments):
		p.advance()
		p.expression(after.power)
		p.emit(OpAssign, &name, 0)
	case p.isPi(&name):
		p.checkMultipleOfPi(&name)
		p.emit(OpCall, &name, 0)
	case p.c.syntax.Calls && p.next.token.Kind == scan.Open:
		if read := p.method(&name); !read {
			p.emit(OpCall, &name, p.operands(&name))
		}
	case name.bound.before.power == 0, p.mayBeValue() && !p.startsOperand():
		p.emit(OpCall, &name, 0)
	case isSign(&p.next):
		p.prefix(OpAssumedWord, &name)
	default:
		p.prefix(OpWord, &name)
	}
}

// startsOperand tells sqrt 2 from a variable called sqrt, which may be made after the compile.
func (p *parser) startsOperand() bool {
	if p.c.syntax.TightSigns && isSign(&p.next) {
		return glyph.SkipSpace(p.c.scanner.Text, p.next.end) == p.next.end
	}
	kind := p.next.token.Kind
	isValue := kind == scan.Number || kind == scan.Name || kind == scan.NameOrNumber || kind == scan.Open
	return p.next.bound.before.power > 0 || p.next.bound.after.power == 0 && isValue
}

func isSign(t *term) bool {
	return t.token.Kind == scan.Operator && (string(t.token.Name) == "+" || string(t.token.Name) == "-")
}

var changeSign, times, raise, factorial = []byte("chs"), []byte("*"), []byte("^"), []byte("!")

// prefix reads the operand of an operator, and reports whether the two are a signed percentage.
func (p *parser) prefix(op Op, operator *term) bool {
	sign := isSign(operator)
	if sign && p.c.syntax.TightSigns && (isSign(&p.next) || p.next.token.Start > operator.end) {
		p.fail(operator.token.Start, errLooseSign)
	}
	percentage := p.expression(operator.bound.before.power)
	switch {
	case !sign:
		p.checkFunction(operator)
		p.emit(op, operator, 0)
	case operator.token.Name[0] == '-':
		operator.token.Name = changeSign
		p.emit(op, operator, 0)
	}
	return sign && percentage
}

// emit adds the instruction for a term, as a part of the expression.
func (p *parser) emit(op Op, t *term, operands int) {
	if p.err != nil {
		return
	}
	c, start := p.c, t.token.Start
	switch {
	case op == OpPush:
		c.add(OpPush, start, t.end).Value = t.token.Value
	case t.token.Kind == scan.Label:
		c.add(OpLabel, start, t.end).Value = t.token.Value
	case t.token.Kind == scan.Convert:
		c.add(OpConvert, start, t.end).Value = t.token.Value
	case t.token.Kind == scan.Percent:
		c.add(OpPercent, start, t.end)
	case t.token.Kind == scan.Power:
		p.emit(OpPush, t, 0)
		c.add(OpWord, start, t.end).Slot = c.slot(raise)
	case op == OpAssign:
		c.add(OpAssign, start, t.end).Slot = p.target(&t.token)
	default:
		p.fail(start, c.name(op, &t.token, t.end, operands))
	}
	p.fail(start, c.adopt(p.head))
}

// claim adds an instruction for each name that the number just read took for a unit, in case a variable takes it later.
func (p *parser) claim() {
	c := p.c
	for _, claim := range c.scanner.UnitNames {
		if p.err == nil && len(claim.Name) > 0 {
			in := c.add(OpNameOrUnit, p.next.token.Start, p.next.end)
			in.Slot, in.Count, in.Value = c.slot(claim.Name), int32(claim.Ambiguity), p.next.token.Value
			p.fail(p.next.token.Start, c.adopt(p.head))
		}
	}
}

// target returns the slot of a name that is assigned.
func (p *parser) target(t *scan.Token) Slot {
	names := p.c.names
	if scan.NameEnd(t.Name, 0) < len(t.Name) || !strings.HasPrefix(string(t.Name), p.c.syntax.VariablePrefix) {
		p.fail(t.Start, errors.New(glyph.Quote(t.Name)+" cannot be assigned"))
		return NoSlot
	}
	slot := names.Intern(t.Name)
	if !names.Meaning(slot).IsVariable {
		if p.assigned == nil {
			p.assigned = map[Slot]bool{}
		}
		p.assigned[slot] = true
	}
	return slot
}
