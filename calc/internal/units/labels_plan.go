package units

import (
	"cmp"
	"strings"

	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
)

// planLabels fills in a plan of labels mode. The number and the label come from the operands' labels alone,
// and the result tracks what the strict plan gives. See labels_tracking.go.
func (s *System) planLabels(p *plan) {
	y, x, op := p.key.y, p.key.x, p.key.rule.op
	strict := s.strictPlan(p.key)
	p.coercion = s.coerceLabels(&p.key, strict)
	label := p.unit
	p.unit = cmp.Or(label, Computed)
	if s.Mode == Off || op == opAlign {
		return
	}
	p.strict = strict
	switch {
	case op.alignsLabels() && (s.prefixFits(y, x) || s.prefixFits(x, y)):
		p.prefixIsUnit = true
	case strict.err != nil:
		// There is no strict result to track. A result with the label of y goes on tracking what y tracks.
		if label != nil && label == y.label() && !y.hasStrictValue() {
			p.unit = y
		}
	case op.needsSameKind() && (isRatioAndBare(y, x) || isRatioAndBare(x, y)):
		// Nothing is tracked, because the 5 in 10 10.5 %chg 5 > means 5 percent.
	case op == opProduct && y.tracked().measure().is("%") && x.isBare() && !y.hasStrictValue():
		// A percentage times a bare number is tracked as a percentage still.
		t := tracking{unit: y.tracked(), ratio: y.trackedRatio(), isAcknowledged: y.isAcknowledged()}
		p.unit = s.trackingUnit(t)
		p.recordsScaling = true
	default:
		s.planTracking(p, label)
	}
}

func isRatioAndBare(ratio, bare *Unit) bool {
	return ratio.tracked().IsRatio() && bare.isBare() && bare != &bareZero
}

// planTracking makes the result track the strict one by a ratio, or else has the word run in both modes.
func (s *System) planTracking(p *plan, label *Unit) {
	y, x, op := p.key.y, p.key.x, p.key.rule.op
	ratio, ok := resultRatio(p)
	if !ok || y.hasStrictValue() || x.hasStrictValue() || !algebra.CanEvaluate(ratio) {
		p.needsStrictValue = true
		return
	}
	t := tracking{label: label, unit: p.strict.unit, ratio: ratio}
	t.isAcknowledged = y.isAcknowledged() || x.isAcknowledged()
	p.unit = s.trackingUnit(t)
	p.recordsScaling = (op == opProduct || op == opQuotient) && !p.unit.isBare()
	if p.recordsScaling && p.unit.isUnconverted() {
		t.isAcknowledged = true
		p.acknowledgedUnit = s.trackingUnit(t)
		p.missingFactor = s.approximateFactor(&conversion{size: ratio})
	}
}

// resultRatio returns the strict result over the shown result, if that ratio is the same for any numbers.
func resultRatio(p *plan) (ratio algebra.Size, ok bool) {
	strict := p.strict
	sameOperands := strict.convertY.isIdentity() && strict.convertX.equals(&p.convertX)
	if sameOperands && strict.angleMode == p.angleMode {
		return strict.convertResult.size, true
	}
	if !strict.convertY.isLinear() || !strict.convertX.isLinear() || !p.convertX.isLinear() {
		return nil, false
	}
	// y and x are the ratios of the operands that the word's function gets in the two modes.
	y := strict.convertY.size
	x := strict.convertX.size.Over(p.convertX.size)
	switch { // any ratio suits a 0
	case p.key.y == &bareZero:
		y = x
	case p.key.x == &bareZero:
		x = y
	}
	switch rule := p.key.rule; rule.op {
	case opProduct, opProjection:
		ratio, ok = y.Times(x), true
	case opQuotient:
		ratio, ok = y.Over(x), true
	case opFixedPower:
		ratio, ok = x.Pow(rule.exp), true
	case opExponentiation:
		ratio, ok = y.Pow(p.key.exp), x.IsOne() && p.key.exp != algebra.OutOfRange
	case opSameUnits:
		ratio, ok = x, true
	case opSum, opDifference, opSameKind, opRemainder:
		ratio, ok = y, y.Equals(x)
	case opAngleOfPair, opComparison, opPercentChange, opWholeQuotient:
		ok = y.Equals(x)
	case opLogic, opPhase:
		ok = true
	default:
	}
	return ratio.Times(strict.convertResult.size), ok
}

// coerceLabels returns what labels mode does with the operands' labels. Its unit is the result's label, or nil.
func (s *System) coerceLabels(key *planKey, strict *plan) (c coercion) {
	y, x, rule := key.y.label(), key.x.label(), key.rule
	fits := false
	if rule.op.alignsLabels() {
		c.convertX, fits = alignLabels(key, strict)
	}
	switch rule.op {
	case opSum, opDifference, opSameKind, opAlign:
		if fits {
			c.unit = y
		}
		if fits && rule.op == opDifference && y.IsLevel() {
			c.unit = s.unit("dB")
		}
	case opSameUnits, opRounding, opProjection:
		c.unit = x
	case opMapping:
		if rule.showsLabel {
			_, to, _ := strings.Cut(rule.pairs, ":")
			c.unit = s.unit(to)
		}
	default:
	}
	if s.Mode == Off {
		return c
	}
	switch rule.op {
	case opTakesAngle:
		if x.IsAngle() {
			c, _ = coerceAngle(x, key.settings.degrees)
			c.unit = nil
		}
	case opGivesAngle, opPhase, opAngleOfPair:
		c.unit = s.angleUnit()
	case opConstant, opFreezingPoint:
		c.unit = s.strictConstantUnit(rule).Shown()
	default:
	}
	return c
}

// alignLabels returns the conversion of x to the label of y, and reports whether the result may keep that label.
// A sum converts no readings or levels, because 27 °C plus 273.15 K is how scripts get kelvins.
func alignLabels(key *planKey, strict *plan) (v conversion, fits bool) {
	y, x, op := key.y.label(), key.x.label(), key.rule.op
	switch {
	case y == nil || x == nil:
		return conversion{}, false
	case SameName(y, x):
		return conversion{}, true
	}
	a, b := measuresOf(y, x, toCompare)
	onlyCompares := op == opComparison || op == opPercentChange || op == opAlign
	prefersStrict := op == opComparison || op == opDifference && !b.isLinear()
	v, err := findLabelConversion(x, y, toCompare)
	switch {
	case prefersStrict && strict.err == nil && !key.y.hasStrictValue() && !key.x.hasStrictValue():
		v = strict.convertX // the strict plan knows when a value that shows °C is a difference
	case err != nil, !onlyCompares && (!a.isLinear() || !b.isLinear()):
		return conversion{}, false
	}
	return v, !v.isIdentity() || areSynonyms(a, b)
}

// areSynonyms reports whether two units of one size mean the same to the user. Ω and ohm do, but J and N·m do not.
func areSynonyms(a, b *measure) bool {
	if a.soleTerm().Has(catalog.Distinct) || b.soleTerm().Has(catalog.Distinct) {
		return false
	}
	return a.isSingle() && b.isSingle() || len(algebra.Expand(a.terms)) == len(algebra.Expand(b.terms))
}

// findLabelConversion is like findConversion, but also converts an unknown unit to its multiples, as foo to kfoo.
func findLabelConversion(from, to *Unit, why purpose) (conversion, *Error) {
	v, err := findConversion(from, to, why)
	if err == nil || from.IsKnown() && to.IsKnown() {
		return v, err
	}
	for _, a := range catalog.PossiblePrefixes(from.Name) {
		for _, b := range catalog.PossiblePrefixes(to.Name) {
			sameStem := from.Name[len(a.Text):] == to.Name[len(b.Text):]
			// Two unknown names are not related just because they end alike, so one must be the stem itself.
			if sameStem && (a.Text == "" || b.Text == "" || catalog.IsScaled(from.Name)) {
				return conversion{size: algebra.PrefixSize(a).Over(algebra.PrefixSize(b))}, nil
			}
		}
	}
	return v, err
}
