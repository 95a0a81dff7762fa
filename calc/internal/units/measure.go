package units

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
)

// A measure is the meaning of a unit: its terms, their dimension and exact size, and what is known of its origin.
type measure struct {
	terms     []algebra.Term
	dimension algebra.Dimension
	size      algebra.Size
	role      role

	// Angles have no dimension, so their powers are counted here.
	angle       algebra.Exponent // of all the angles among the terms
	turns       algebra.Exponent // of rev
	cycles      algebra.Exponent // of Hz
	hiddenAngle algebra.Exponent // of the angles that became radians and left the name, as in 2pi·1kHz·1mH
	hasRadians  bool             // some angle was hidden, even if the hidden angles have cancelled since

	// isUndetermined marks a computed value that may be of two kinds: a reciprocal time in cycles or in radians,
	// or a temperature or pressure that is absolute or a difference.
	isUndetermined bool
	// isFreezingPoint marks the constant 0C. Adding it to a Celsius reading gives kelvins.
	isFreezingPoint bool
	origin          origin

	// These three are for C and F, which may be coulombs and farads or degrees.
	asDegrees   *measure // the meaning as a temperature
	wasScaled   bool     // it was typed with a scale factor, so only a conversion may use asDegrees
	scaledForms *scaledForms

	// limitErr is the limit that the name breaks, if any. Such a unit is only a label.
	limitErr error
}

// A role says which arithmetic makes sense for a unit.
type role uint8

const (
	roleBare       role = iota // a number that never had units
	roleAmount                 // has a true zero
	roleReading                // is on a scale whose zero is elsewhere, such as °C and psig
	roleDifference             // is a difference of two temperatures, such as Δ°C
	roleLevel                  // is in decibels above some amount, such as dBm
)

// An origin is a set of facts about the factors of a product, which its name does not show. Warnings use them.
type origin uint8

const (
	fromConstant         origin = 1 << iota // a physical constant, such as k
	fromTorqueTimesHertz                    // with no angle among the factors, so that 2π is missing
	fromPowerOverHertz                      // likewise, if the result is taken for a torque

	lacksTurn = fromTorqueTimesHertz | fromPowerOverHertz
)

var bareMeasure measure

// parseMeasure returns the meaning of any text.
// Free text is one unknown unit, and so is a level that the catalogue lacks, such as dBFS or dBm/Hz.
func parseMeasure(name string) *measure {
	terms, err := algebra.Parse(name)
	if err == nil && !isUnknownLevel(terms) {
		return newMeasure(terms)
	}
	m := newMeasure([]algebra.Term{algebra.Unknown(name)})
	if strings.HasPrefix(name, "dB") {
		m.role = roleLevel
	}
	if !errors.Is(err, algebra.ErrSyntax) {
		m.limitErr = err
	}
	return m
}

// isUnknownLevel reports whether terms include a level, and are not simply one of the catalogue's levels.
func isUnknownLevel(terms []algebra.Term) bool {
	if len(terms) == 1 && terms[0].Exp.IsOne() && terms[0].IsKnown() {
		return false
	}
	return slices.ContainsFunc(terms, func(t algebra.Term) bool {
		return t.Has(catalog.Level) || !t.IsKnown() && strings.HasPrefix(t.Name, "dB")
	})
}

func newMeasure(terms []algebra.Term) *measure {
	m := &measure{terms: terms, role: roleAmount}
	m.dimension, m.size = algebra.Total(terms)
	for _, t := range algebra.Expand(terms) {
		if t.IsAngle() {
			m.angle = m.angle.Plus(t.Exp)
		}
		if t.Has(catalog.Turn) {
			m.turns = m.turns.Plus(t.Exp)
		}
		if t.Has(catalog.Cycles) {
			m.cycles = m.cycles.Plus(t.Exp)
		}
	}
	switch t := m.soleTerm(); {
	case t.IsReading():
		m.role = roleReading
	case t.Has(catalog.Difference):
		m.role = roleDifference
	case t.Has(catalog.Level):
		m.role = roleLevel
	}
	return m
}

// isSingle reports whether m is one name to the first power.
func (m *measure) isSingle() bool { return len(m.terms) == 1 && m.terms[0].Exp.IsOne() }

// soleTerm returns m's term if m is single, and otherwise the zero Term.
func (m *measure) soleTerm() algebra.Term {
	if !m.isSingle() {
		return algebra.Term{}
	}
	return m.terms[0]
}

// is reports whether m is the unit with the given first name, under any of its names and scale factors.
func (m *measure) is(firstName string) bool { return m.soleTerm().Is(firstName) }

// underlyingName returns the unit that a known reading or level is defined by: Δ°C for °C, and W for dBm.
func (m *measure) underlyingName() string { return m.terms[0].Definition.Of }

func (m *measure) hasDimension() bool { return !m.dimension.IsOne() }

// hasAngle reports whether m's name shows an angle, as rads/s does.
func (m *measure) hasAngle() bool { return !m.angle.IsZero() }

// hasCycles reports whether m's name has Hz in it.
func (m *measure) hasCycles() bool { return !m.cycles.IsZero() }

// isComputedHertz reports whether m is in Hz only because that names its dimension, so that it may count radians.
func (m *measure) isComputedHertz() bool { return m.isUndetermined && m.hasCycles() }

// isScalar reports whether m is a number or a ratio.
func (m *measure) isScalar() bool { return m.isNumber() || m.isRatio() }

// isNumber reports whether m is bare, or is what is left when units cancel.
func (m *measure) isNumber() bool { return len(m.terms) == 0 }

// isRatio reports whether m names a pure number, as % and mV/V do.
func (m *measure) isRatio() bool { return !m.isNumber() && !m.hasDimension() && !m.hasAngle() }

// isAngle reports whether m's name is an angle and nothing else.
func (m *measure) isAngle() bool { return !m.hasDimension() && m.angle.IsOne() }

func (m *measure) isTemperature() bool { return m.dimension.Equals(algebra.Temperature) }

func (m *measure) isGain() bool { return m.dimension.Equals(algebra.Gain) }

// hasDimensionOf reports whether m measures the same as any of the named units.
func (m *measure) hasDimensionOf(names ...string) bool {
	fits := func(name string) bool { return m.dimension.Equals(parseMeasure(name).dimension) }
	return slices.ContainsFunc(names, fits)
}

// hasTermLike reports whether a term of m, whatever its power, measures the same as the named unit.
func (m *measure) hasTermLike(name string) bool {
	fits := func(t algebra.Term) bool { return t.Dimension.Equals(algebra.Lookup(name).Dimension) }
	return slices.ContainsFunc(algebra.Expand(m.terms), fits)
}

// isTorque reports whether m is written as a force times a length, and has had no angle multiplied in.
func (m *measure) isTorque() bool {
	return !m.hasRadians && m.hasTermLike("N") && m.hasDimensionOf("J")
}

// isHertz reports whether m is a frequency that is sure to count cycles.
func (m *measure) isHertz() bool { return m.is("Hz") && !m.isUndetermined && !m.hasRadians }

// isLinear reports whether twice the number is twice the quantity.
func (m *measure) isLinear() bool { return m.role != roleReading && m.role != roleLevel }

// mayBeDifference reports whether m, like K and Pa, serves both for absolute values and for differences.
func (m *measure) mayBeDifference() bool {
	return m.role == roleAmount && (m.isTemperature() || m.dimension.Equals(algebra.Pressure))
}

// key returns a text that tells m from other measures of the same name.
func (m *measure) key() string {
	if m == nil {
		return ""
	}
	flags := flagsKey(m.hasRadians, m.isUndetermined, m.isFreezingPoint, m.wasScaled)
	flags += string('0'+rune(m.role)) + string('0'+rune(m.origin))
	return flags + m.hiddenAngle.String() + " " + algebra.DimensionKey(m.dimension) + m.asDegrees.key()
}

// flagsKey returns a letter for each flag, as a part of a key.
func flagsKey(flags ...bool) (key string) {
	for _, flag := range flags {
		key += strconv.FormatBool(flag)[:1]
	}
	return key
}

// scaledForms are the units that a C or an F becomes after a scale factor. See [Unit.Scaled].
type scaledForms struct{ milliOrKilo, electrical *Unit }

// addTemperatureMeaning gives the measure of a C or an F its second meaning.
func addTemperatureMeaning(name string, m *measure) {
	m.scaledForms = new(scaledForms)
	electrical := *m
	m.asDegrees = parseMeasure("°" + name)
	milliOrKilo := *m
	milliOrKilo.wasScaled = true
	*m.scaledForms = scaledForms{newUnit(name, &milliOrKilo), newUnit(name, &electrical)}
}

// measuresOf returns the meanings of two units that meet. A C or an F is a temperature if only that makes them fit.
func measuresOf(u, v *Unit, why purpose) (a, b *measure) {
	preferDegrees := func(m *measure) *measure {
		if m.asDegrees == nil || m.wasScaled && why == toCompare {
			return m
		}
		return m.asDegrees
	}
	a, b = u.measure(), v.measure()
	if !a.dimension.Equals(b.dimension) && preferDegrees(a).dimension.Equals(preferDegrees(b).dimension) {
		return preferDegrees(a), preferDegrees(b)
	}
	return a, b
}
