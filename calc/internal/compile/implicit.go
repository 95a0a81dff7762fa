package compile

import (
	"bytes"
	"errors"
	"unicode"

	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// An implicit product is one with no *, as people write it on paper: 3x, 2(a+b), 2sqrt(2).

var errProductAfterDivision = errors.New(
	"a product with no * is ambiguous after a division: use parentheses, as in a/(2b) or (a/2)b")

// isAtImplicitProduct reports whether the next token multiplies the operand before it.
// It is false if a product's precedence is below minPrecedence.
func (p *parser) isAtImplicitProduct(minPrecedence uint8) bool {
	syntax, text, next := p.c.syntax, p.c.scanner.Text, &p.next
	if p.err != nil || next.infix.isOperator() || !syntax.Calls {
		return false
	}
	if syntax.bindingsOf(timesName).infix.precedence < minPrecedence {
		return false
	}
	gap := text[p.previousEnd:next.Start]
	switch {
	case bytes.IndexByte(gap, '\n') >= 0:
		return false
	case next.Kind == scan.Open && len(gap) > 0: // 10k (5%) is a part with its tolerance, and no product
		last := text[p.previousEnd-1]
		return last == ')' || glyph.IsDigit(last) && !bytes.ContainsFunc(p.previous, unicode.IsLetter)
	case next.Kind == scan.Open:
		return true
	case !next.isName():
		return false
	case glyph.At(text, next.end) == '(' && !p.isPi(next): // a call
		return true
	case len(gap) > 0 && p.isPi(next): // 2 pi
		return p.isAfterBareNumber() && !glyph.IsDigit(next.Name[0])
	case len(gap) > 0: // a unit may follow a space: 5 g is no multiple of gravity
		return false
	case next.Name[0]|0x20 == 'e' && notation.HasExponent(text, next.Start): // the e or E of 6.674(15)e-11
		return false
	}
	return !p.isWordAndSuffix(next.Name)
}

// isWordAndSuffix reports whether a name is both a word and a scale factor or unit.
// Such a name is no factor: (1+2)k is not a multiple of Boltzmann's constant.
func (p *parser) isWordAndSuffix(name []byte) bool {
	c := p.c
	if c.isDefined(name) || !c.isEstablishedWord(name) {
		return false
	}
	return c.scanner.Numbers.SuffixConfidence(name) == notation.CertainSuffix
}

// implicitOperator returns the * for the product that isAtImplicitProduct has found. It has no source text.
func (p *parser) implicitOperator(afterDivision bool) infixToken {
	at := p.next.Start
	if afterDivision {
		p.fail(at, errProductAfterDivision)
	}
	return infixToken{
		Token:    scan.Token{Kind: scan.Operator, Start: at, Name: timesName},
		end:      at,
		bindings: p.c.syntax.bindingsOf(timesName),
	}
}

// isPi reports whether a name is the word for π or a multiple of π. Parentheses after it are a factor, and not a call.
func (p *parser) isPi(name *infixToken) bool {
	switch string(name.Name) {
	case "pi", "π", "2pi", "2π", "j2pi", "j2π":
		return !p.c.isDefined(name.Name)
	}
	return false
}
