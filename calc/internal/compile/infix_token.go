package compile

import "ec/calc/internal/scan"

// The names of the operators and words that the parser supplies for other spellings.
var (
	negateName    = []byte("chs") // for a minus sign before an operand
	timesName     = []byte("*")   // for an implicit product
	powerName     = []byte("^")   // for a superscript
	semicolonName = []byte(";")   // for the end of a line
	andName       = []byte("&&")  // for a chain of comparisons
	factorialName = []byte("!")   // lends its precedence to a percent sign and a superscript
)

// moduloName is the one operator that is a fallback word. So it is an operator only where a name would be an error.
const moduloName = "mod"

// An infixToken is a token, with its bindings as an operator.
type infixToken struct {
	scan.Token
	end int // its end in the source
	bindings
}

func (t *infixToken) isName() bool { return t.Kind == scan.Name || t.Kind == scan.NameOrNumber }

func (t *infixToken) isSign() bool {
	return t.Kind == scan.Operator && (string(t.Name) == "+" || string(t.Name) == "-")
}

// isDivision reports whether t is one of / // % mod.
func (t *infixToken) isDivision() bool {
	return t.Kind == scan.Operator && (t.Name[0] == '/' || t.Name[0] == '%') || string(t.Name) == moduloName
}

// endsOperand reports whether an operator may follow t.
func (t *infixToken) endsOperand() bool {
	switch t.Kind {
	case scan.Number, scan.Close, scan.CloseBracket, scan.Unit, scan.Text:
		return true
	case scan.Name, scan.NameOrNumber:
		return !t.prefix.isOperator() && !t.infix.isOperator()
	default:
		return t.infix.fixity == Postfix
	}
}

// isPercentage reports whether a number token is a percentage. The % of 5±1% belongs to the tolerance.
func (t *infixToken) isPercentage() bool {
	return t.Name[len(t.Name)-1] == '%' && (t.Value.Unit.IsRatio() || !t.Value.Number.HasTolerance())
}

// advance scans the next token, and finds its bindings.
func (p *parser) advance() {
	p.previous, p.previousEnd = p.next.Name, p.next.end
	followsOperand := p.next.endsOperand()
	if p.err != nil {
		return
	}
	c, t := p.c, &p.next
	c.scanner.ExpectsOperand = !followsOperand && (!t.isName() || t.infix.isOperator() && string(t.Name) != moduloName)
	err := c.syntax.Infix(&c.scanner, &t.Token)
	t.end = c.scanner.Pos
	t.bindings = bindings{}
	switch {
	case err != nil:
	case t.Kind == scan.Label, t.Kind == scan.Convert:
		t.bindings = c.syntax.bindingsOf([]byte(LabelOperator))
	case t.Kind == scan.Percent, t.Kind == scan.Power:
		t.bindings = c.syntax.bindingsOf(factorialName)
	case t.Kind == scan.Name, t.Kind == scan.Operator:
		err = p.resolve(t)
		if string(t.Name) == moduloName && (!followsOperand || t.Start == p.previousEnd) {
			t.infix = binding{}
		}
	case t.Kind == scan.Colon && c.inInfix: // it ends the expression, and is left for compileInfixLine
		t.Kind = scan.End
		c.scanner.Pos = t.Start
	case t.Kind == scan.Colon:
		err = NotAnOperatorError(":")
	}
	p.fail(t.Start, err)
	if t.Ambiguity != scan.Unambiguous {
		p.warnOfToken(&t.Token, t.end)
	}
}

// resolve sets the bindings of a name or operator, by what it means now.
// A word of one operand is a prefix operator, unless it is shadowed.
func (p *parser) resolve(t *infixToken) error {
	c := p.c
	t.bindings = c.syntax.bindingsOf(t.Name)
	if t.Kind == scan.Operator && t.hasBinding() {
		return nil
	}
	slot := c.names.Find(t.Name)
	meaning := c.names.Meaning(slot)
	switch {
	case slot == NoSlot && t.Kind == scan.Name && !p.mayBeDefinedLater(t.Name):
		return UnknownNameError(t.Name)
	case !meaning.IsWord || p.assigned[slot]:
		t.prefix = binding{}
	case meaning.Arity == 1:
		t.prefix = c.syntax.unaryWords
	case p.wordsMayBeOperands():
	case meaning.Arity == 2:
		t.Kind = scan.Operator
	case meaning.Arity < 0 && !t.hasBinding():
		return NotAnOperatorError(string(t.Name))
	}
	return nil
}

// mayBeDefinedLater reports whether an unknown name may yet get a meaning: before deferred code runs,
// or by an assignment in this expression. A column such as @1 cannot be assigned.
func (p *parser) mayBeDefinedLater(name []byte) bool {
	return p.c.scanner.Deferred || p.c.syntax.Calls && name[0] != '@'
}

// wordsMayBeOperands reports whether any word may stand where an operand is expected.
// If so, the machine checks it when the code runs, since a variable may shadow it by then.
func (p *parser) wordsMayBeOperands() bool { return p.c.syntax.Calls || p.c.isDraft }
