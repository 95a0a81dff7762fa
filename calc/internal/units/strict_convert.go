package units

import (
	"cmp"
	"errors"

	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

// convertStrict is Convert in strict mode.
func (s *System) convertStrict(q Quantity, to *Unit) (Quantity, error) {
	if err := to.Validate(); err != nil {
		return q, err
	}
	if q.Unit.tracked().isBare() {
		return s.convertBareStrict(s.ToStrict(q), to)
	}
	return s.applyConversion(&Conversion, q, to)
}

// labelStrict is Label in strict mode.
func (s *System) labelStrict(q Quantity, to *Unit) (Quantity, error) {
	if err := to.Validate(); err != nil {
		return q, err
	}
	if to == nil || q.Unit.tracked().isBare() {
		return Quantity{s.ToStrict(q).Number, to}, nil
	}
	return s.applyConversion(&labelRule, q, to)
}

// applyConversion converts q as strict mode does. The rule is Conversion or labelRule.
func (s *System) applyConversion(rule *Rule, q Quantity, to *Unit) (Quantity, error) {
	return s.applyStrict(rule, Quantity{Unit: to}, q, returnX)
}

// convertBareStrict converts a bare number to a ratio such as %, and only labels it with any other unit.
func (s *System) convertBareStrict(q Quantity, to *Unit) (Quantity, error) {
	switch {
	case to.IsRatio():
		return s.applyConversion(&Conversion, Quantity{q.Number, &pureNumber}, to)
	case q.Unit != nil && q.Unit.isComputed && to.hasScaleFactor():
		return q, errors.New("cannot convert a bare number to " + glyph.Quote(to.Name) +
			": give its operands units, or label it")
	}
	return Quantity{q.Number, to}, nil
}

// coerceConversion is for a value that has units. The result's unit may differ from the one that was asked for:
// a difference stays a difference, and what is known about the value's origin is kept.
func (s *System) coerceConversion(from, to *Unit, why purpose) (c coercion, err *Error) {
	c.convertX, err = findConversion(from, to, why)
	if err != nil && err.isMismatch {
		return c, s.cannotConvert(from, to, why)
	}
	a, b := measuresOf(from, to, why)
	switch {
	case a.role == roleDifference && b.role == roleReading:
		c.unit = s.unit(b.underlyingName())
		c.convertX.size = a.size.Over(c.unit.measure().size)
	case b == to.measure().asDegrees, to.Name == "R":
		c.unit = s.unit("°" + to.Name)
	case why == toLabel:
		c.unit = to
	default:
		c.unit = s.withMeasure(to, func(m *measure) {
			m.isUndetermined = m.mayBeDifference() && (a.isUndetermined || a.role == roleDifference)
			if !m.hasAngle() {
				m.hiddenAngle, m.hasRadians = a.hiddenAngle, a.hasRadians
			}
		})
	}
	return c, err
}

// cannotConvert returns the error for units of different kinds, with a hint if there is one.
func (s *System) cannotConvert(from, to *Unit, why purpose) *Error {
	text := "cannot convert " + describe(from) + " to " + glyph.Quote(to.Name)
	a, b := from.measure(), to.measure()
	switch {
	case !to.IsKnown():
		ofSameKind := s.host.Suggest(to.Name, algebra.NamesOfDimension(to.Name, a.dimension))
		text += cmp.Or(ofSameKind, s.host.Suggest(to.Name, catalog.Names(to.Name)))
		s.context.Steps += 30_000
	case a.hasDimension() && a.dimension.Equals(b.dimension.Inverse()):
		text += ": each is the reciprocal of the other"
	case a.isGain() && !b.hasDimension():
		text += ": use adb for a voltage ratio, or adb10 for a power ratio"
	case b.isGain() && !a.hasDimension():
		text += ": use db for a voltage ratio, or db10 for a power ratio"
	case a.levelScale().isSet() && b.levelScale().isSet():
		text += ": between volts and watts lies a resistance"
	case why == toLabel:
		text += `; "" takes units off`
	}
	return newMismatch(text)
}
