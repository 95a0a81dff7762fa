package units

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// A measure is what a unit means: a dimension, an exact size, and the terms in which it was typed.
type measure struct {
	terms     []term
	dimension dimension
	size      size
	role      role

	// angle is the power of the angles among the terms, turns that of rev, and cycles that of Hz.
	angle, turns, cycles exponent
	// hidden is the power of the angles that have turned into radians. Even if they cancel, radians stays set.
	hidden  exponent
	radians bool

	// either marks what was computed and so may be of two kinds: a reciprocal time
	// in cycles or radians, or a temperature or pressure that is absolute or a difference.
	either bool
	// freezing marks the constant 0C, which makes kelvins of a Celsius reading.
	freezing bool
	// degrees is the other meaning of a C or an F. If it was typed with a scale factor, only a conversion takes that meaning.
	degrees  *measure
	scaled   bool
	variants *[2]*Unit // for Unit.Scaled
	// flaw is the limit that its name breaks. Such a unit is only a label.
	flaw error
}

// A role says which arithmetic makes sense for a unit.
type role uint8

const (
	bare    role = iota // a number that never had units
	amount              // has a true zero
	reading             // is on a scale whose zero is elsewhere, such as °C and psig
	rise                // is a difference of two temperatures
	level               // is in decibels above some amount
)

var bareNumber measure

func measureOfName(name string) *measure {
	terms, err := parse(name)
	isLevel := func(t term) bool { return t.has(leveled) || t.definition == nil && strings.HasPrefix(t.name, "dB") }
	if err == nil && (len(terms) == 1 && terms[0].exp == one && terms[0].definition != nil || !slices.ContainsFunc(terms, isLevel)) {
		return measureOf(terms)
	}
	// Free text is one unknown unit, and so is a level of its own such as dBFS or dBm/Hz.
	m := measureOf([]term{{name: name, dimension: dimension{{name, one}}, exp: one}})
	if strings.HasPrefix(name, "dB") {
		m.role = level
	}
	if !errors.Is(err, errNoExpression) {
		m.flaw = err
	}
	return m
}

func measureOf(terms []term) *measure {
	m := &measure{terms: terms, role: amount}
	m.dimension, m.size = total(terms)
	for _, t := range expand(terms) {
		if t.has(angular) {
			m.angle = m.angle.plus(t.exp)
		}
		if t.has(turning) {
			m.turns = m.turns.plus(t.exp)
		}
		if t.has(cyclic) {
			m.cycles = m.cycles.plus(t.exp)
		}
	}
	switch t, alone := m.sole(); {
	case !alone:
	case t.isReading():
		m.role = reading
	case t.has(rising):
		m.role = rise
	case t.has(leveled):
		m.role = level
	}
	return m
}

// sole returns the unit's term, if it is one name to the first power.
func (m *measure) sole() (term, bool) {
	if len(m.terms) != 1 || m.terms[0].exp != one {
		return term{}, false
	}
	return m.terms[0], true
}

// is reports whether m is one named unit, under any name and scale factor.
func (m *measure) is(name string) bool {
	t, _ := m.sole()
	return t.is(name)
}

// isNumber reports whether m is bare, or what is left when units cancel.
func (m *measure) isNumber() bool { return len(m.terms) == 0 }

// isRatio reports whether m names a pure number, as % and mV/V do.
func (m *measure) isRatio() bool {
	return len(m.terms) > 0 && len(m.dimension) == 0 && m.angle.num == 0
}

// isAngle reports whether m is an angle that shows, alone.
func (m *measure) isAngle() bool { return len(m.dimension) == 0 && m.angle == one }

// isLinear reports whether twice the number is twice the quantity.
func (m *measure) isLinear() bool { return m.role != reading && m.role != level }

// mayBeEither reports whether a computed value of m's dimension is in doubt. See either.
func (m *measure) mayBeEither() bool {
	return m.role == amount && (m.dimension.equals(temperature) || m.dimension.equals(pressure))
}

// key tells m from other measures of the same name.
func (m *measure) key() string {
	if m == nil {
		return ""
	}
	return flags(m.radians, m.either, m.freezing, m.scaled) + string('0'+rune(m.role)) + m.hidden.String() + " " +
		m.dimension.text(func(base string) string { return base }) + m.degrees.key()
}

// flags makes a part of a key.
func flags(all ...bool) (text string) {
	for _, flag := range all {
		text += strconv.FormatBool(flag)[:1]
	}
	return text
}

// meanings settles what a C or an F beside another unit stands for.
func meanings(a, b *measure, converting bool) (_, _ *measure) {
	other := func(m *measure) *measure {
		if m.degrees == nil || m.scaled && !converting {
			return m
		}
		return m.degrees
	}
	if !a.dimension.equals(b.dimension) && other(a).dimension.equals(other(b).dimension) {
		return other(a), other(b)
	}
	return a, b
}
