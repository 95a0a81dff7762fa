package infix

import (
	"errors"

	"ec/internal/glyph"
)

// MaxParentheses is how deep parentheses may nest.
const MaxParentheses = 1000

// maxOperators bounds the recursion of chains such as 2^2^2^… and - - - ….
const maxOperators = 10000

// The errors of parentheses.
var (
	ErrTooDeep  = errors.New("parentheses nested deeper than the limit of 1,000")
	ErrUnclosed = errors.New("unbalanced parentheses: a ) is missing")
	ErrUnopened = errors.New("unbalanced parentheses: this ) has no (")
)

var (
	errChain = errors.New("operators nested deeper than the limit of 10,000")
	errComma = errors.New("unexpected comma: commas group digits in threes, or part a function's operands")
)

// A Language is the parser's view of a dialect. Its errors stop the parse.
type Language interface {
	// Token returns the next token.
	Token() (Token, error)
	// Emit takes the next step of the RPN form.
	Emit(Step) error
	// Blame places an error at a token.
	Blame(Token, error) error
}

// parser is a Pratt parser. After its first error it sees only End tokens.
type parser struct {
	grammar        *Grammar
	language       Language
	previous, next Token
	bound          bindings // of next
	open           []Token
	depth          int
	err            error
}

// Parse reads one expression, up to the End token.
func Parse(g *Grammar, language Language) error {
	p := parser{grammar: g, language: language}
	p.advance()
	if p.expression(1); p.next.Kind != End {
		p.unexpected()
	}
	return p.err
}

func (p *parser) stop(err error) {
	if p.err == nil {
		p.err = err
	}
	if p.err != nil {
		p.next, p.bound = Token{}, bindings{}
	}
}

func (p *parser) advance() Token {
	p.previous = p.next
	if p.err == nil {
		var err error
		p.next, err = p.language.Token()
		p.bound = p.grammar.find(&p.next)
		p.stop(err)
	}
	return p.previous
}

func (p *parser) emit(t Token, role Role, operands int) {
	if p.err == nil {
		p.stop(p.language.Emit(Step{t, role, operands}))
	}
}

func (p *parser) unexpected() {
	switch {
	case p.err != nil:
	case p.next.Kind == End && len(p.open) > 0:
		p.stop(p.language.Blame(p.open[len(p.open)-1], ErrUnclosed))
	case p.next.Kind == Close && len(p.open) == 0:
		p.stop(p.language.Blame(p.next, ErrUnopened))
	case p.next.Kind == Comma:
		p.stop(p.language.Blame(p.next, errComma))
	default:
		p.stop(p.language.Blame(p.next, badSequence(p.previous, p.next)))
	}
}

func badSequence(first, second Token) error {
	cause := glyph.Quote(second.Text) + " cannot follow " + glyph.Quote(first.Text)
	switch {
	case first.Kind == End && second.Kind == End:
		cause = "it is empty"
	case first.Kind == End:
		cause = "it cannot start with " + glyph.Quote(second.Text)
	case second.Kind == End:
		cause = "an operand must follow " + glyph.Quote(first.Text)
	}
	return errors.New("bad sequence in the expression: " + cause)
}

// expression reads an operand and the operators after it that bind with at least the given power.
func (p *parser) expression(least int) {
	if p.depth++; p.depth > maxOperators {
		p.stop(p.language.Blame(p.next, errChain))
	}
	for p.operand(least); p.next.Kind != End; {
		power, fixity := p.bound.after.power, p.bound.after.fixity
		if power < least || fixity == Assignment {
			break
		}
		switch operator := p.advance(); fixity {
		case Postfix:
			p.emit(operator, Apply, 1)
		case Left:
			power++
			fallthrough
		default:
			p.expression(power)
			p.emit(operator, Apply, 2)
		}
	}
	p.depth--
}

func (p *parser) operand(least int) {
	switch p.next.Kind {
	case Number:
		p.emit(p.advance(), Push, 0)
	case Open:
		p.parentheses(false)
	case Name, Function:
		p.name(least)
	default:
		if power := p.bound.before.power; power > 0 {
			p.prefix(p.advance(), power)
		} else {
			p.unexpected()
		}
	}
}

func (p *parser) name(least int) {
	power := p.bound.before.power
	switch name := p.advance(); {
	case p.bound.after.fixity == Assignment && p.bound.after.power >= least:
		power = p.bound.after.power
		p.advance()
		p.expression(power)
		p.emit(name, Assign, 1)
	case p.grammar.Calls && p.next.Kind == Open:
		p.emit(name, Call, p.parentheses(true))
	case power > 0 && (!p.grammar.Calls || p.startsOperand()):
		p.prefix(name, power)
	default:
		p.emit(name, Push, 0)
	}
}

// startsOperand tells sqrt 2 from a variable called sqrt, which may be bound after the parse.
func (p *parser) startsOperand() bool {
	return p.bound.before.power > 0 || p.bound.after.power == 0 && (p.next.Kind == Number || p.next.Kind == Name)
}

func isSign(t Token) bool { return string(t.Text) == "+" || string(t.Text) == "-" }

func (p *parser) prefix(operator Token, power int) {
	if p.grammar.GluedSigns && isSign(operator) && p.err == nil && (isSign(p.next) || p.next.Offset > operator.Offset+1) {
		p.stop(p.language.Blame(operator, errors.New("bad sequence in the expression: a sign must touch its operand")))
	}
	p.expression(power)
	p.emit(operator, Unary, 1)
}

// parentheses reads (expression), or as a list any number of them with commas, and returns how many.
func (p *parser) parentheses(list bool) (count int) {
	if p.open = append(p.open, p.advance()); len(p.open) > MaxParentheses {
		p.stop(p.language.Blame(p.previous, ErrTooDeep))
	}
	if !list || p.next.Kind != Close {
		p.expression(1)
		for count = 1; list && p.next.Kind == Comma; count++ {
			p.advance()
			p.expression(1)
		}
	}
	if p.next.Kind != Close {
		p.unexpected()
	}
	p.open = p.open[:len(p.open)-1]
	p.advance()
	return count
}
