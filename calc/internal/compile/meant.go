package compile

import (
	"bytes"
	"errors"
	"unicode"

	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// These are the parser's rules for infix as people write it on paper: implied
// products, percentages, and what reads otherwise there.

var (
	errProductAfterDivision = errors.New("a product with no * is ambiguous after a division: use parentheses, as in a/(2b) or (a/2)b")
	errAddedPercentage      = errors.New("a sum with a percentage has two meanings: for so many % more, multiply by (1 + 10%); to add 0.1, write (10%)")
)

// impliesProduct reports whether the next token multiplies the operand before it, with at least the given power.
func (p *parser) impliesProduct(least uint8) bool {
	c, t := p.c, &p.next.token
	if p.err != nil || p.next.bound.after.power > 0 || !c.syntax.Calls || c.syntax.bindings(times).after.power < least {
		return false
	}
	text := c.scanner.Text
	switch isName := t.Kind == scan.Name || t.Kind == scan.NameOrNumber; {
	case bytes.IndexByte(text[p.ended:t.Start], '\n') >= 0:
		return false
	case t.Kind == scan.Open && t.Start > p.ended: // 10k (5%) is a part with its tolerance
		return glyph.IsDigit(text[p.ended-1]) && !bytes.ContainsFunc(p.previous, unicode.IsLetter) || text[p.ended-1] == ')'
	case t.Kind == scan.Open, isName && glyph.At(text, p.next.end) == '(' && !p.isPi(&p.next):
		return true
	case !isName || t.Start > p.ended: // a space may lie before a unit: 5 g is no multiple of gravity
		return false
	case t.Name[0]|0x20 == 'e' && notation.HasExponent(text, t.Start): // 6.674(15)e-11
		return false
	}
	// Nor is (1+2)k one of Boltzmann's constant.
	return c.isDefined(t.Name) || !c.names.Meaning(c.names.Find(t.Name)).IsWord || c.scanner.Numbers.SuffixConfidence(t.Name) != notation.CertainSuffix
}

// impliedProduct returns the operator of the product that impliesProduct has found.
func (p *parser) impliedProduct(afterDivision bool) term {
	at := p.next.token.Start
	product := term{scan.Token{Kind: scan.Operator, Start: at, Name: times}, at, p.c.syntax.bindings(times)}
	if afterDivision {
		p.fail(at, errProductAfterDivision)
	} else if p.isUncertainty() {
		p.doubt(&scan.Token{Start: at, Ambiguity: scan.ConciseUncertainty}, at)
	}
	return product
}

// isUncertainty reports whether the next tokens may give the error in the last places of the number before, as in 6.674(15).
func (p *parser) isUncertainty() bool {
	text, at := p.c.scanner.Text, p.next.token.Start
	point, digits := bytes.IndexByte(p.previous, '.'), glyph.CountDigits(text, at+1)
	return at == p.ended && point >= 0 && glyph.CountDigits(p.previous, point+1) >= 3 && digits > 0 && digits <= 2 && glyph.At(text, at+1+digits) == ')'
}

func isDivision(operator *term) bool {
	name := operator.token.Name
	return operator.token.Kind == scan.Operator && (name[0] == '/' || name[0] == '%')
}

// isPi reports whether a name is the word for π or a multiple of it, which parentheses after it can only multiply.
func (p *parser) isPi(name *term) bool {
	switch string(name.token.Name) {
	case "pi", "π", "2pi", "2π", "j2pi", "j2π":
		return !p.c.isDefined(name.token.Name)
	}
	return false
}

func (p *parser) isAtPower() bool {
	return p.next.bound.after.power > 0 && p.next.bound.after.fixity == Right
}

// checkMultipleOfPi doubts 2pi^2.
func (p *parser) checkMultipleOfPi(name *term) {
	if bytes.ContainsRune(name.token.Name, '2') && p.isAtPower() {
		p.doubt(&scan.Token{Start: name.token.Start, Ambiguity: scan.PowerOfTwoPi}, name.end)
	}
}

// checkFunction doubts log 10^3 and sin 2x, once the operand of a word with no parentheses has been read.
func (p *parser) checkFunction(word *term) {
	switch {
	case !p.c.syntax.Calls || word.token.Kind != scan.Name:
	case p.isAtPower():
		p.doubt(&scan.Token{Start: word.token.Start, Ambiguity: scan.PowerOfFunction}, word.end)
	case p.impliesProduct(1):
		p.doubt(&scan.Token{Start: word.token.Start, Ambiguity: scan.ProductAfterBareCall}, word.end)
	}
}

// checkAngle refuses 5∠30±1% and doubts 5∠pi/4, once the operand after an operator has been read.
func (p *parser) checkAngle(operator *term) {
	if string(operator.token.Name) != notation.AngleSign {
		return
	}
	p.fail(operator.token.Start, notation.CheckAngle(p.c.scanner.Text[operator.end:max(p.ended, operator.end)]))
	isMultiple := bytes.HasSuffix(p.previous, []byte("pi")) || bytes.HasSuffix(p.previous, []byte("π"))
	if isMultiple && isDivision(&p.next) || p.impliesProduct(1) {
		p.doubt(&scan.Token{Start: operator.token.Start, Ambiguity: scan.PartOfAngle}, operator.end)
	}
}

// checkExponent doubts e^2x and x^2 ± 1%, once an exponent has been read.
func (p *parser) checkExponent() {
	if bytes.Contains(p.previous, []byte(" "+notation.ToleranceSign)) {
		p.doubt(&scan.Token{Start: p.ended - len(p.previous), Ambiguity: scan.ToleranceOnExponent}, p.ended)
	}
	if t := &p.next.token; t.Kind != scan.Open && t.Start == p.ended && p.impliesProduct(1) && glyph.IsDigit(p.previous[len(p.previous)-1]) {
		p.doubt(&scan.Token{Start: t.Start, Ambiguity: scan.ProductAfterBareCall}, t.Start)
	}
}
