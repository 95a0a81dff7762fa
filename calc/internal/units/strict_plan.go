package units

import (
	"cmp"
	"strings"

	"ec/calc/internal/units/algebra"
)

// planStrict fills in a plan of strict mode. An operand that comes from labels mode counts as its tracked unit.
func (s *System) planStrict(p *plan) {
	y, x := p.key.y.tracked(), p.key.x.tracked()
	p.coercion, p.err = s.coerceStrict(&p.key, y, x)
	p.convertY.size = p.convertY.size.Times(p.key.y.trackedRatio())
	p.convertX.size = p.convertX.size.Times(p.key.x.trackedRatio())
	for _, v := range [...]*conversion{&p.convertY, &p.convertX, &p.convertResult} {
		if p.err == nil && !algebra.CanEvaluate(v.size) {
			p.err = errExponent
		}
	}
	if op := p.key.rule.op; op == opConvert || op == opLabel {
		return
	}
	// A currency sign that was typed before an operand goes before the result too.
	for _, operand := range [...]*Unit{y, x} {
		if operand != nil && operand.Display.Currency && SameName(operand, p.unit) {
			p.unit = s.withDisplay(p.unit, operand.Display)
		}
	}
}

// coerceStrict returns what strict mode does with operands in the units y and x.
func (s *System) coerceStrict(key *planKey, y, x *Unit) (c coercion, err *Error) {
	switch rule := key.rule; rule.op {
	case opSum, opDifference:
		return s.coerceSum(y, x, rule.op == opDifference)
	case opSameKind, opAngleOfPair, opComparison, opPercentChange, opRemainder, opWholeQuotient, opAlign:
		return s.coerceSameKind(rule.op, y, x)
	case opProduct:
		return s.coerceProduct(y, x, algebra.One)
	case opQuotient:
		return s.coerceProduct(y, x, algebra.MinusOne)
	case opProjection:
		return coercion{unit: cmp.Or(x, Computed)}, requireAmounts(x)
	case opFixedPower:
		return s.coercePower(x, rule.exp)
	case opExponentiation:
		var exponentErr *Error
		c, err = s.coercePower(y, key.exp)
		c.convertX, exponentErr = toPureNumber(x)
		return c, cmp.Or(exponentErr, err)
	case opSameUnits:
		return coercion{unit: s.withoutFreezingPoint(x)}, nil
	case opRounding:
		return coercion{unit: cmp.Or(s.withoutFreezingPoint(x), Computed)}, nil
	case opDimensionless:
		convertY, errY := toPureNumber(y)
		convertX, errX := toPureNumber(x)
		return coercion{convertY: convertY, convertX: convertX, unit: bareResult(y, x)}, cmp.Or(errY, errX)
	case opTakesAngle:
		return coerceAngle(x, key.settings.degrees)
	case opGivesAngle:
		c.unit = s.angleUnit()
		c.convertX, err = toPureNumber(x)
		return c, err
	case opPhase:
		return coercion{unit: s.angleUnit()}, nil
	case opConstant, opFreezingPoint:
		return coercion{unit: s.strictConstantUnit(rule)}, nil
	case opMapping:
		return s.coerceMapping(rule, x)
	case opConvert:
		return s.coerceConversion(x, y, toConvert)
	case opLabel:
		return s.coerceConversion(x, y, toLabel)
	default:
		return coercion{unit: Computed}, nil
	}
}

// angleUnit returns the unit of the angle mode.
func (s *System) angleUnit() *Unit {
	if s.context.Degrees {
		return s.unit("degs")
	}
	return s.unit("rads")
}

func (s *System) strictConstantUnit(rule *Rule) *Unit {
	if rule.op == opFreezingPoint {
		return s.withMeasure(s.unit("K"), func(m *measure) { m.isFreezingPoint = true })
	}
	name := rule.mks
	if s.CGS {
		name = rule.cgs
	}
	u := cmp.Or(s.unit(name).Scaled(1), Computed) // Scaled makes the C of q coulombs, and never degrees
	if !u.measure().hasDimension() {
		return u
	}
	return s.withMeasure(u, func(m *measure) { m.origin = fromConstant })
}

// withoutFreezingPoint returns ordinary kelvins for the unit of 0C, and any other unit unchanged.
func (s *System) withoutFreezingPoint(u *Unit) *Unit {
	if u.measure().isFreezingPoint {
		return s.unit("K")
	}
	return u
}

// requireAmounts returns an error for a level or a reading, in which twice the number is not twice as much.
func requireAmounts(operands ...*Unit) *Error {
	for _, u := range operands {
		switch m := u.measure(); {
		case m.role == roleLevel && m.levelScale().isSet():
			return newError(describe(u) + " is a level, not an amount: first convert it with >" + m.underlyingName())
		case m.role == roleLevel:
			return newError(describe(u) + " is a level, not an amount")
		case m.role == roleReading && m.isTemperature():
			return newError(describe(u) + " is a reading, not an amount: " +
				"first convert it with >K, or write a difference in " + m.underlyingName())
		case m.role == roleReading:
			return newError(describe(u) + " is a reading, not an amount: " +
				"convert it with >" + m.underlyingName() + " for the absolute pressure, or subtract 0" + u.Name)
		}
	}
	return nil
}

// coerceAngle is for the operand of a trigonometric function. modeIsDegrees gives the current angle mode.
func coerceAngle(x *Unit, modeIsDegrees bool) (c coercion, err *Error) {
	m := x.measure()
	c.unit = Computed
	switch {
	case m.hasDimension():
		return c, newError("it needs an angle or a pure number, not " + describe(x))
	case m.angle.IsOne() && m.size.ExponentOf(algebra.Pi).IsOne(): // in degrees, right angles stay exact
		c.convertX.size = m.size.Over(algebra.Lookup("degs").Size)
		if !modeIsDegrees {
			c.angleMode = forceDegrees
		}
	case m.hiddenAngle.IsNegative() && modeIsDegrees:
		return c, errPerAngle
	default:
		c.convertX, err = toPureNumber(x)
		if modeIsDegrees && (m.hasAngle() || m.hasRadians) {
			c.angleMode = forceRadians
		}
	}
	return c, err
}

// coerceMapping uses the first of the rule's pairs that x converts to.
func (s *System) coerceMapping(rule *Rule, x *Unit) (c coercion, err *Error) {
	var accepted []string
	for pair := range strings.FieldsSeq(rule.pairs) {
		fromName, toName, _ := strings.Cut(pair, ":")
		from := cmp.Or(s.unit(fromName), &pureNumber)
		if x.isBare() && (rule.BareStaysBare || toName == "") {
			return coercion{unit: Computed}, nil
		}
		c = coercion{unit: cmp.Or(s.unit(toName), &pureNumber)}
		if x.isBare() {
			return c, nil
		}
		c.convertX, err = findConversion(x, from, toConvert)
		if err == nil {
			return c, nil
		}
		accepted = append(accepted, describe(from))
	}
	return c, newError("it needs " + strings.Join(accepted, " or ") + ", not " + describe(x))
}
