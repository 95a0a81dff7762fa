package compile

import (
	"bytes"
	"slices"

	"ec/calc/internal/lint"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// An ambiguous spelling compiles to an OpWarn, which gives its warning when it runs. The scanner marks the
// ambiguities within one token. Package lint finds those that depend on how an expression parses.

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

// checkTree applies the rules of package lint to the finished expression. Its warnings come before its other code.
func (p *parser) checkTree() {
	if p.err != nil || !p.c.syntax.Calls {
		return
	}
	findings, err := p.tree.Check()
	p.fail(0, err)
	for i, finding := range findings {
		p.warn(finding.Ambiguity, finding.Start, finding.End)
		code := p.c.code.Instructions
		last := len(code) - 1
		p.c.code.Instructions = slices.Insert(code[:last], min(p.parent+1+i, last), code[last])
	}
}

// checkConversion emits the warnings that precede the conversion of a value to a target.
func (p *parser) checkConversion(value *lint.Node, conversion *infixToken) {
	for _, typed := range lint.TypedFactors(value, conversion.Value.Unit) {
		factor := units.Quantity{Number: number.Float(typed.Factor), Unit: conversion.Value.Unit}
		p.warnOfToken(&scan.Token{Start: typed.Start, Ambiguity: scan.FactorTypedTwice, Value: factor}, typed.End)
	}
	if target, isUnit := conversionTarget(&conversion.Token, conversion.end); !isUnit {
		p.warn(scan.TargetIsNoUnit, target, conversion.end)
	}
}

// checkConversionInRPN is checkConversion for >units. A factor counts only just before it, as in 100 * >%.
func (c *Compiler) checkConversionInRPN(t *scan.Token, end int) {
	code := c.code.Instructions
	if n := len(code); n >= 2 && code[n-2].Op == OpPush && code[n-2].Value.Unit.Shown() == nil {
		push := code[n-2]
		factor := push.Value.Number.Float64()
		if code[n-1].Operator == '/' {
			factor = 1 / factor
		}
		isProduct := code[n-1].Operator == '*' || code[n-1].Operator == '/'
		if isProduct && push.End-push.Start > 1 {
			in := c.emit(OpWarn, int(push.Start), int(push.End))
			in.Arg = int32(scan.FactorTypedTwice)
			in.Value = units.Quantity{Number: number.Float(factor), Unit: t.Value.Unit}
		}
	}
	if target, isUnit := conversionTarget(t, end); !isUnit {
		c.emitWarning(&scan.Token{Start: target, Ambiguity: scan.TargetIsNoUnit}, end)
	}
}

// conversionTarget returns where the target of a conversion starts, and whether it may be a unit.
// A compound such as crates/hr is taken on trust.
func conversionTarget(t *scan.Token, end int) (start int, isUnit bool) {
	name := t.Value.Unit.String()
	isName := scan.NameEnd([]byte(name), 0) == len(name) && bytes.HasSuffix(t.Name, []byte(name))
	return end - len(name), !isName || t.Value.Unit.IsKnown()
}

// markKelvins marks a number of RPN such as 298.15K, unless a conversion follows, which takes it for kelvins.
func (c *Compiler) markKelvins(t *scan.Token) {
	s := &c.scanner
	if t.Value.Unit.IsPrefixOrUnit() && lint.LooksLikeKelvins(t.Name) {
		if next := glyph.At(s.Text, glyph.SkipSpace(s.Text, s.Pos)); next != '>' && next != '"' {
			t.Ambiguity = scan.KiloForKelvins
		}
	}
}

// checkAngle rejects 5∠30±1%. It follows the right operand of a binary operator.
func (p *parser) checkAngle(operator *infixToken) {
	if string(operator.Name) == notation.AngleSign {
		angle := p.c.scanner.Text[operator.end:max(p.previousEnd, operator.end)]
		p.fail(operator.Start, notation.CheckAngle(angle))
	}
}
