package compile

import (
	"ec/calc/internal/scan"
	"ec/internal/limit"
)

// parentheses reads (expression).
func (p *parser) parentheses() {
	outer := p.enter(false)
	p.expression(1)
	p.leave(outer)
}

// operands reads the list in parentheses after a name, and returns its length.
func (p *parser) operands(name *term) (count int) {
	s := &p.c.scanner
	grouped, spaced := s.SawGroupingComma, false
	s.SawGroupingComma = false
	outer := p.enter(name.bound.before.power == 0) // a word of one operand has no list
	for more := p.next.token.Kind != scan.Close; more; count++ {
		p.expression(1)
		more = p.next.token.Kind == scan.Comma
		if more {
			p.advance()
			spaced = spaced || p.next.token.Start > p.ended
		}
	}
	// Who puts a space after one comma has meant the others to group digits.
	if s.SawGroupingComma && !spaced {
		p.doubt(&scan.Token{Start: name.token.Start, Ambiguity: scan.CommaInList}, p.next.end)
	}
	s.SawGroupingComma = grouped
	p.leave(outer)
	return count
}

// enter passes a (, and returns whether that stood in a list.
func (p *parser) enter(list bool) (outer bool) {
	s := &p.c.scanner
	outer, s.InArguments = s.InArguments, list
	p.open = append(p.open, p.next.token.Start)
	p.advance()
	if len(p.open) > limit.Parentheses {
		p.fail(p.open[limit.Parentheses], limit.ErrParentheses)
	}
	return outer
}

// leave passes the ) that is due.
func (p *parser) leave(list bool) {
	if p.next.token.Kind != scan.Close {
		p.unexpected()
	}
	p.open, p.c.scanner.InArguments = p.open[:len(p.open)-1], list
	p.advance()
}
