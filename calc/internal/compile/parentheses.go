package compile

import (
	"bytes"
	"errors"

	"ec/calc/internal/lint"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// A commaRule says what a comma between digits means inside parentheses or brackets.
type commaRule uint8

const (
	commasGroup      commaRule = iota // (1,000) is one number
	commasMayGroup                    // max(1,200) has one operand, and gets a warning
	commasGroupZeros                  // range(1,100) has two operands, and so has range(1, 1,000)
	commasSeparate                    // [100,200] has two elements
)

// parseGroup parses an expression in parentheses.
func (p *parser) parseGroup() *lint.Node {
	opening := p.next
	outer := p.open(commasGroup)
	inner := p.parseExpression(lowestPrecedence)
	for p.isAtNextStatement(inner) {
		semicolon := infixToken{Token: scan.Token{Kind: scan.Operator, Start: p.next.Start, Name: semicolonName}}
		semicolon.end, semicolon.bindings = p.next.Start, p.c.syntax.bindingsOf(semicolonName)
		semicolon.infix.fixity = Right // so that it takes all the statements up to the next such line
		inner = p.parseBinary(inner, &semicolon)
	}
	p.close(scan.Close, outer)
	return p.addNode(lint.Group, &opening, nil, inner)
}

// isAtNextStatement reports whether a new line starts after an assignment or a check, with no ; between.
func (p *parser) isAtNextStatement(statements *lint.Node) bool {
	if p.err != nil || !p.c.syntax.Calls || p.next.Kind == scan.Close || p.next.Kind == scan.End {
		return false
	}
	last := statements.LastStatement()
	gap := p.c.scanner.Text[p.previousEnd:p.next.Start]
	return (last.Kind == lint.Assignment || last.Kind == lint.Check) && bytes.IndexByte(gap, '\n') >= 0
}

// parseArguments parses the list in parentheses after a name, and returns its length.
func (p *parser) parseArguments(name *infixToken) (count int) {
	s := &p.c.scanner
	outerSawGroupingComma := s.SawGroupingComma
	s.SawGroupingComma = false
	sawSpaceAfterComma := false
	commaInDigits := 0 // the offset of a separator that looks like the comma of 1,500
	separator := 0     // the offset of the last one
	outer := p.open(p.commaRuleOf(name))
	for more := p.next.Kind != scan.Close; more; count++ {
		p.parseItem()
		more = p.next.Kind == scan.Comma
		if more {
			separator = p.next.Start
			if p.commas == commasGroupZeros && looksLikeGrouping(s.Text, p.next.Start) {
				commaInDigits = p.next.Start
			}
			p.advance()
			sawSpaceAfterComma = sawSpaceAfterComma || p.next.Start > p.previousEnd
		}
	}
	// A user who puts a space after one comma means the others to group digits.
	if s.SawGroupingComma && !sawSpaceAfterComma {
		p.warn(scan.CommaInList, name.Start, p.next.end)
	}
	if commaInDigits > 0 && sawSpaceAfterComma {
		p.fail(commaInDigits, errMixedCommas)
	}
	if name.prefix.isOperator() && p.c.meaningOf(name.Name).HasOptionalOperand {
		p.checkOptionalOperand(name, separator)
	}
	s.SawGroupingComma = outerSawGroupingComma
	p.close(scan.Close, outer)
	return count
}

var errMixedCommas = errors.New("this comma may group digits or separate operands: " +
	"write 1500 for one number, or put a space after the comma")

// looksLikeGrouping reports whether the comma at an offset stands between a digit and exactly three more.
func looksLikeGrouping(text []byte, comma int) bool {
	return glyph.IsDigit(glyph.At(text, comma-1)) && glyph.CountDigits(text, comma+1) == 3
}

// checkOptionalOperand looks at the commas between digits in the call of a word with an optional operand.
// They group digits where they can, as in any word of one operand. So log(2,256) gets a warning, though log(1,000)
// and round(1,234.5) need none. The comma of round(1000,000) does not group, and is an error.
// separator is the offset of the comma before the optional operand, or 0.
func (p *parser) checkOptionalOperand(name *infixToken, separator int) {
	text := p.c.scanner.Text
	depth := 0
	for i := name.end; i < p.next.Start; i++ {
		switch text[i] {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		if text[i] != ',' || depth != 1 || !glyph.IsDigit(text[i-1]) || glyph.CountDigits(text, i+1) < 2 {
			continue
		}
		hasLeadingZero := text[i+1] == '0'
		hasFraction := bytes.HasPrefix(bytes.TrimLeft(text[i:], ",0123456789"), []byte("."))
		switch {
		case separator == 0 && !hasLeadingZero && !hasFraction:
			p.warn(scan.CommaInList, name.Start, p.next.end)
			return
		case separator == i && hasLeadingZero:
			p.fail(i, errMixedCommas)
		}
	}
}

// commaRuleOf returns the rule for the arguments of a name.
func (p *parser) commaRuleOf(name *infixToken) commaRule {
	switch meaning := p.c.meaningOf(name.Name); {
	case name.prefix.isOperator(): // a word of one operand: sqrt(1,000)
		return commasGroup
	case meaning.IsFallback, meaning.HasParameters:
		return commasGroupZeros
	}
	return commasMayGroup
}

// open consumes a ( or a [, and gives the scanner the rule for the commas inside.
// It returns the rule outside, for close to restore.
func (p *parser) open(rule commaRule) (outer commaRule) {
	outer = p.commas
	p.setCommaRule(rule)
	p.openParens = append(p.openParens, p.next.Start)
	p.advance()
	if len(p.openParens) > limit.Parentheses {
		p.fail(p.openParens[limit.Parentheses], limit.ErrParentheses)
	}
	return outer
}

// close consumes the ) or ] that must come next.
func (p *parser) close(kind scan.Kind, outer commaRule) {
	if p.next.Kind != kind {
		p.failUnexpected()
	}
	p.openParens = p.openParens[:len(p.openParens)-1]
	p.setCommaRule(outer)
	p.advance()
}

func (p *parser) setCommaRule(rule commaRule) {
	p.commas = rule
	p.c.scanner.InArguments = rule == commasMayGroup || rule == commasGroupZeros
	p.c.scanner.CommasSeparate = rule == commasSeparate || rule == commasGroupZeros
}
