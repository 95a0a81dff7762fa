package compile

import (
	"ec/calc/internal/scan"
	"ec/internal/limit"
)

// parseGroup parses an expression in parentheses.
func (p *parser) parseGroup() {
	wasInArguments := p.openParen(false)
	p.parseExpression(lowestPrecedence)
	p.closeParen(wasInArguments)
}

// parseArguments parses the list in parentheses after a name, and returns its length.
func (p *parser) parseArguments(name *infixToken) (count int) {
	s := &p.c.scanner
	outerSawGroupingComma := s.SawGroupingComma
	s.SawGroupingComma = false
	sawSpaceAfterComma := false
	// A word of one operand has no list, so in sqrt(1,000) the comma can only group digits.
	wasInArguments := p.openParen(!name.prefix.isOperator())
	for more := p.next.Kind != scan.Close; more; count++ {
		p.parseExpression(lowestPrecedence)
		more = p.next.Kind == scan.Comma
		if more {
			p.advance()
			sawSpaceAfterComma = sawSpaceAfterComma || p.next.Start > p.previousEnd
		}
	}
	// A user who puts a space after one comma means the others to group digits.
	if s.SawGroupingComma && !sawSpaceAfterComma {
		p.warn(scan.CommaInList, name.Start, p.next.end)
	}
	s.SawGroupingComma = outerSawGroupingComma
	p.closeParen(wasInArguments)
	return count
}

// openParen consumes a (, and tells the scanner whether a list of arguments follows.
// It returns the scanner's earlier setting, for closeParen to restore.
func (p *parser) openParen(inArguments bool) (wasInArguments bool) {
	s := &p.c.scanner
	wasInArguments, s.InArguments = s.InArguments, inArguments
	p.openParens = append(p.openParens, p.next.Start)
	p.advance()
	if len(p.openParens) > limit.Parentheses {
		p.fail(p.openParens[limit.Parentheses], limit.ErrParentheses)
	}
	return wasInArguments
}

// closeParen consumes the ) that must come next.
func (p *parser) closeParen(wasInArguments bool) {
	if p.next.Kind != scan.Close {
		p.failUnexpected()
	}
	p.openParens = p.openParens[:len(p.openParens)-1]
	p.c.scanner.InArguments = wasInArguments
	p.advance()
}
