package compile

import (
	"bytes"

	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// An ambiguous spelling compiles to an OpWarn, which gives its warning when it runs. The scanner marks the
// ambiguities within one token. The checks in this file find those that depend on how an expression parses.

// emitWarning emits the OpWarn for an ambiguous token that ends at end. It reports whether one was needed.
func (c *Compiler) emitWarning(t *scan.Token, end int) bool {
	start, slot := t.Start, NoSlot
	if t.Ambiguity.IsAboutSuffix() {
		start = int(t.Suffix)
		end = scan.NameEnd(c.scanner.Text, start)
		suffix := c.scanner.Text[start:end]
		if t.Ambiguity == scan.CertainSuffix && !c.mayClashWithVariable(suffix) {
			return false
		}
		slot = c.slotOf(suffix)
	}
	in := c.emit(OpWarn, start, end)
	in.Slot, in.Arg, in.Value = slot, int32(t.Ambiguity), t.Value
	return true
}

// mayClashWithVariable reports whether a suffix such as the n of 3n may be mistaken for a variable when the code runs.
// V, A and W are exempt, since they are the usual names of their own quantities, as in V / 5V.
func (c *Compiler) mayClashWithVariable(suffix []byte) bool {
	switch string(suffix) {
	case "V", "A", "W":
		return false
	}
	return c.scanner.Deferred || c.isDefined(suffix)
}

// warnOfToken emits the OpWarn for an ambiguous token, as a child of the expression.
func (p *parser) warnOfToken(t *scan.Token, end int) {
	if p.err != nil {
		return
	}
	if emitted := p.c.emitWarning(t, end); emitted {
		p.addChild(t.Start)
	}
}

// warn emits an OpWarn about the source from start to end, as a child of the expression.
func (p *parser) warn(ambiguity scan.Ambiguity, start, end int) {
	p.warnOfToken(&scan.Token{Start: start, Ambiguity: ambiguity}, end)
}

// isAtPower reports whether the next token is ^ or **, the only operators that group to the right.
func (p *parser) isAtPower() bool {
	return p.next.infix.isOperator() && p.next.infix.fixity == Right
}

// checkMultipleOfPi warns of 2pi^2.
func (p *parser) checkMultipleOfPi(name *infixToken) {
	if bytes.ContainsRune(name.Name, '2') && p.isAtPower() {
		p.warn(scan.PowerOfTwoPi, name.Start, name.end)
	}
}

// checkPrefixCall warns of log 10^3 and sin 2x. It follows the operand of a word that has no parentheses.
func (p *parser) checkPrefixCall(word *infixToken) {
	switch {
	case !p.c.syntax.Calls || word.Kind != scan.Name:
	case p.isAtPower():
		p.warn(scan.PowerOfFunction, word.Start, word.end)
	case p.isAtImplicitProduct(lowestPrecedence):
		p.warn(scan.ProductAfterBareCall, word.Start, word.end)
	}
}

// checkAngle rejects 5∠30±1%, and warns of 5∠pi/4. It follows the right operand of a binary operator.
func (p *parser) checkAngle(operator *infixToken) {
	if string(operator.Name) != notation.AngleSign {
		return
	}
	angle := p.c.scanner.Text[operator.end:max(p.previousEnd, operator.end)]
	p.fail(operator.Start, notation.CheckAngle(angle))
	endsInPi := bytes.HasSuffix(p.previous, []byte("pi")) || bytes.HasSuffix(p.previous, []byte("π"))
	if endsInPi && p.next.isDivision() || p.isAtImplicitProduct(lowestPrecedence) {
		p.warn(scan.PartOfAngle, operator.Start, operator.end)
	}
}

// checkExponent warns of x^2 ± 1% and e^2x. It follows an exponent.
func (p *parser) checkExponent() {
	if bytes.Contains(p.previous, []byte(" "+notation.ToleranceSign)) {
		p.warn(scan.ToleranceOnExponent, p.previousEnd-len(p.previous), p.previousEnd)
	}
	if p.next.Kind == scan.Open || p.next.Start != p.previousEnd || !p.isAtImplicitProduct(lowestPrecedence) {
		return
	}
	if glyph.IsDigit(p.previous[len(p.previous)-1]) {
		p.warn(scan.ProductAfterBareCall, p.next.Start, p.next.Start)
	}
}

// checkConciseUncertainty warns of 6.674(15), where the parentheses may hold the uncertainty of the
// number's last digits. It precedes the right operand of an implicit product.
func (p *parser) checkConciseUncertainty() {
	text, open := p.c.scanner.Text, p.next.Start
	point := bytes.IndexByte(p.previous, '.')
	if open != p.previousEnd || point < 0 || glyph.CountDigits(p.previous, point+1) < 3 {
		return
	}
	digits := glyph.CountDigits(text, open+1)
	if (digits == 1 || digits == 2) && glyph.At(text, open+1+digits) == ')' {
		p.warn(scan.ConciseUncertainty, open, open)
	}
}
