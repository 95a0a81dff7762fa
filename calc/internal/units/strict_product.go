package units

import (
	"slices"

	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
	"ec/internal/limit"
)

var (
	errExponent = newError(limit.ErrUnitExponent.Error())
	errLength   = newError(limit.ErrUnitBytes.Error())
)

// A rawProduct is what is known about a product of units before it has a name. Its fields are those of a measure.
type rawProduct struct {
	size           algebra.Size
	hiddenAngle    algebra.Exponent
	hasRadians     bool
	isUndetermined bool // if it is named in Hz, it may count cycles or radians
	origin         origin
}

// coerceProduct is for y × x^exp, where exp is 1 or -1.
func (s *System) coerceProduct(y, x *Unit, exp algebra.Exponent) (coercion, *Error) {
	if y.isBare() && x.isBare() {
		return coercion{unit: bareProduct(y, x, exp)}, nil
	}
	if err := requireAmounts(y, x); err != nil {
		return coercion{}, err
	}
	a, b := y.measure(), x.measure()
	if mixesAngleUnits(a, b, exp) {
		return coercion{}, newError(describeBoth(y, x) +
			" hold angles in different units, so a conversion may be counted twice: " +
			`first convert with >rads or >rads/s, or take the units off pi with ""`)
	}
	raw := rawProduct{
		size:           a.size.TimesPower(b.size, exp),
		hiddenAngle:    a.hiddenAngle.Plus(b.hiddenAngle.Times(exp)),
		hasRadians:     a.hasRadians || b.hasRadians,
		isUndetermined: a.isComputedHertz() || b.isComputedHertz(),
		origin:         productOrigin(a, b, exp),
	}
	divides := !exp.IsOne()
	// A number or a ratio only scales the other operand, whose unit stays as it was typed.
	// But a percentage times a number is that share of the number, and so is a pure number.
	switch {
	case b.isNumber() && (divides || !a.is("%")), b.isRatio() && !a.isScalar():
		return s.coerceToTerms(y.String(), a.terms, raw)
	case !divides && a.isScalar() && !b.isScalar():
		return s.coerceToTerms(x.String(), b.terms, raw)
	case a.isRatio() && b.isNumber(), a.isNumber() && b.isRatio():
		return s.coerceToTerms("", nil, raw)
	case divides && isPowerOverTurns(a, b):
		return s.coerceToTerms("N·m", s.unit("N·m").measure().terms, raw)
	}
	return s.coerceToDerived(slices.Concat(a.terms, algebra.Raise(b.terms, exp)), raw)
}

// productOrigin returns the origin of a × b^exp.
func productOrigin(a, b *measure, exp algebra.Exponent) origin {
	inherited := a.origin | b.origin
	switch {
	case exp.IsOne() && (a.isHertz() && b.isTorque() || b.isHertz() && a.isTorque()):
		return inherited | fromTorqueTimesHertz
	case !exp.IsOne() && b.isHertz() && a.dimension.Equals(algebra.Power):
		return inherited | fromPowerOverHertz
	case !exp.IsOne() && b.isHertz(): // that takes the hertz out again
		return inherited &^ fromTorqueTimesHertz
	}
	return inherited
}

// isPowerOverTurns reports whether a quotient is a power over a rate of turning, as in 1kW / 3000rpm.
func isPowerOverTurns(dividend, divisor *measure) bool {
	isPower := dividend.dimension.Equals(algebra.Power) && !dividend.hasAngle()
	return isPower && divisor.dimension.Equals(algebra.Frequency) && divisor.turns.IsOne()
}

// mixesAngleUnits reports whether a × b^exp multiplies an angle, hidden or not, by an angle in another unit.
func mixesAngleUnits(a, b *measure, exp algebra.Exponent) bool {
	powerInA := a.angle.Plus(a.hiddenAngle)
	powerInB := b.angle.Plus(b.hiddenAngle)
	haveSameSign := powerInA.Times(powerInB).Times(exp).IsPositive()
	return haveSameSign && !angleSize(a).Equals(angleSize(b))
}

// angleSize returns the size of the first angle in m, without its scale factor. A hidden angle is in radians.
func angleSize(m *measure) algebra.Size {
	for _, t := range algebra.Expand(m.terms) {
		if t.IsAngle() {
			return t.Unscaled().Size
		}
	}
	return nil
}

// coercePower is for u^exp. exp is OutOfRange if the power is not a simple fraction.
func (s *System) coercePower(u *Unit, exp algebra.Exponent) (c coercion, err *Error) {
	if u.isBare() {
		return coercion{unit: bareResult(nil, u)}, nil
	}
	if err := requireAmounts(u); err != nil {
		return coercion{}, err
	}
	m := u.measure()
	switch {
	case exp.IsOne():
		return coercion{unit: u}, nil
	case exp.IsAllowed():
		return s.coerceToDerived(algebra.Raise(m.terms, exp), rawProduct{
			size:           m.size.Pow(exp),
			hiddenAngle:    m.hiddenAngle.Times(exp),
			hasRadians:     m.hasRadians,
			isUndetermined: m.isComputedHertz(),
			origin:         m.origin,
		})
	case m.hasDimension():
		return coercion{}, newError(describe(u) + " takes only a power that is a fraction within the limits: " +
			limit.ErrUnitExponent.Error())
	}
	// A ratio or an angle takes any power, as a pure number.
	c, _ = s.coerceToTerms("", nil, rawProduct{hasRadians: m.hasRadians || m.hasAngle()})
	c.convertY, err = toPureNumber(u)
	return c, err
}

// coerceToDerived converts a product of the typed terms to the unit that algebra.Derive chooses for it.
func (s *System) coerceToDerived(typed []algebra.Term, raw rawProduct) (coercion, *Error) {
	if algebra.CheckExponents(algebra.Cancel(typed)) != nil {
		return coercion{}, errExponent
	}
	terms, hiddenAngle := algebra.Derive(typed)
	raw.hiddenAngle = raw.hiddenAngle.Plus(hiddenAngle)
	raw.hasRadians = raw.hasRadians || !hiddenAngle.IsZero()
	// A result in Hz is sure to count cycles only if Hz was typed.
	isHertz := func(t algebra.Term) bool { return t.Has(catalog.Cycles) && t.Exp.IsPositive() }
	if !slices.ContainsFunc(algebra.Cancel(algebra.Expand(typed)), isHertz) {
		raw.isUndetermined = true
	}
	return s.coerceToTerms(algebra.Format(terms), terms, raw)
}

// coerceToTerms converts a product to the unit with the given name and terms.
func (s *System) coerceToTerms(name string, terms []algebra.Term, raw rawProduct) (coercion, *Error) {
	switch {
	case len(name) > limit.UnitBytes:
		return coercion{}, errLength
	case algebra.CheckExponents(terms) != nil:
		return coercion{}, errExponent
	}
	m := newMeasure(terms)
	if !m.hasAngle() {
		m.hasRadians = raw.hasRadians
		if raw.hiddenAngle.IsAllowed() { // without a bound, a long chain of products would make ever more units
			m.hiddenAngle = raw.hiddenAngle
		}
	}
	m.origin = raw.origin
	if m.hasAngle() || m.hasRadians {
		m.origin &^= lacksTurn
	}
	m.isUndetermined = m.mayBeDifference() || raw.isUndetermined && m.hasCycles()
	return coercion{convertResult: conversion{size: raw.size.Over(m.size)}, unit: s.unitWithMeasure(name, m)}, nil
}

// InSI returns one u in the SI unit of its dimension, for the help. It reports false unless u is a known amount.
func (s *System) InSI(u *Unit) (Quantity, bool) {
	m := u.measure()
	if !u.IsKnown() || !m.isLinear() || m.limitErr != nil {
		return Quantity{}, false
	}
	terms := algebra.BaseTerms(m.dimension)
	if m.hasAngle() {
		terms = append(terms, algebra.Lookup("rads").WithExp(m.angle))
	}
	c, unitErr := s.coerceToDerived(terms, rawProduct{size: m.size})
	if unitErr != nil {
		return Quantity{}, false
	}
	n, err := s.convertNumber(&c.convertResult, one)
	return Quantity{n, c.unit}, err == nil
}
