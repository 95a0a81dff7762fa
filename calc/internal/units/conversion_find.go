package units

import (
	"math/big"

	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

// A purpose is why a value is wanted in another unit. It decides which conversions are allowed.
type purpose uint8

const (
	toCompare purpose = iota // x is brought to the unit of y, for a sum or a comparison
	toConvert                // the user asked for the unit, as with >
	toLabel                  // the user put the unit in quotes
)

// findConversion returns the conversion from one unit to another.
func findConversion(from, to *Unit, why purpose) (v conversion, err *Error) {
	a, b := measuresOf(from, to, why)
	v.size = a.size.Over(b.size)
	switch quotient := a.dimension.Over(b.dimension); {
	case quotient.IsOne():
	case why != toCompare && quotient.Equals(algebra.BitcoinsPerDollar):
		v.pricePower = 1
	case why != toCompare && quotient.Equals(algebra.BitcoinsPerDollar.Inverse()):
		v.pricePower = -1
	default:
		return v, differentKinds(to, from)
	}
	turns, err := turnsBetween(a, b, why)
	v.size = v.size.TimesPower(algebra.TwoPi, turns)
	switch {
	case err != nil:
	case a.role == roleLevel || b.role == roleLevel:
		v.setLevels(a, b)
	case a.role == roleReading || b.role == roleReading:
		v.shift, err = shiftBetween(a, b, why)
	}
	return v, err
}

// toPureNumber returns the conversion from u to a pure number. An angle becomes its size in radians.
func toPureNumber(u *Unit) (conversion, *Error) {
	if u.measure().hasDimension() {
		return conversion{}, newError("it needs a pure number, not " + describe(u))
	}
	return findConversion(u, &pureNumber, toConvert)
}

var errPerAngle = newError(`the number was divided by an angle such as pi, so its own unit is in doubt: ` +
	`label pi with "" or convert with >degs`)

// turnsBetween returns the power of 2π that a conversion from a to b needs besides their sizes, as from Hz to rads/s.
// It returns an error where a factor of 2π or 180/π could be lost or counted twice.
func turnsBetween(a, b *measure, why purpose) (turns algebra.Exponent, err *Error) {
	var none algebra.Exponent
	gained := b.angle.Minus(a.angle)
	if gained.IsZero() {
		return none, nil
	}
	angled, other := b, a
	if !b.hasAngle() {
		angled, other = a, b
	}
	angledName, otherName := quoteTerms(angled), quoteTerms(other)
	inRadians := angled.size.ExponentOf(algebra.Pi).IsZero()
	cyclesBecomeAngles := a.cycles.Minus(b.cycles) == gained
	// Neither a computed Hz nor s⁻¹ says whether it counts cycles or radians.
	isUnclearRate := other.isComputedHertz() || other.dimension.Equals(algebra.Frequency) && !other.hasCycles()
	switch {
	case isUnclearRate && why == toLabel && other == a && inRadians:
		return none, nil
	case isUnclearRate && (other == a || why == toCompare):
		return none, newError(`a reciprocal time may count cycles or radians: ` +
			`label it "Hz" or "rads/s" before it meets ` + angledName)
	case cyclesBecomeAngles && why == toLabel:
		return none, newError("between " + otherName + " and " + angledName +
			" lies a factor of 2π, which a label would hide: convert with >" + algebra.Format(b.terms))
	case cyclesBecomeAngles:
		return gained, nil
	case !other.hasDimension() && other.hasRadians && other.hiddenAngle.IsOne():
		return none, nil
	case !angled.turns.IsZero():
		return none, newError("a turn in " + angledName + " may count as 1 or as 2π: " +
			"first convert the rate with >Hz or >rads/s, or the angle with >rads")
	case other.hasDimension():
		return none, nil
	case other.isRatio():
		return none, newMismatch(angledName + " is an angle, and " + otherName + " is not")
	case other.hiddenAngle.IsNegative() && why != toCompare:
		return none, errPerAngle
	case why == toCompare && !inRadians && !other.hasRadians:
		return none, newError(angledName +
			" does not go with a plain number, which may be in degrees or radians: give it units")
	}
	return none, nil
}

func quoteTerms(m *measure) string { return glyph.Quote(algebra.Format(m.terms)) }

// levelScale returns the scale of a level that is in the catalogue.
func (m *measure) levelScale() levelScale {
	t := m.soleTerm()
	if !t.Has(catalog.Level) {
		return levelScale{}
	}
	scale := levelScale{perDecade: 20, offset: t.Definition.Offset().Num().Int64()}
	if t.Dimension.Equals(algebra.Power) {
		scale.perDecade = 10
	}
	return scale
}

// setLevels completes a conversion from a to b, of which one or both are levels.
func (v *conversion) setLevels(a, b *measure) {
	from, to := a.levelScale(), b.levelScale()
	switch {
	case a.role != b.role:
		v.fromLevel, v.toLevel = from, to
	case from != to:
		v.shift = big.NewRat(from.offset-to.offset, 1)
	}
}

// shiftBetween returns what a conversion from a to b adds, or nil. One or both of them are readings.
func shiftBetween(a, b *measure, why purpose) (*big.Rat, *Error) {
	reading, other := a, b
	if a.role != roleReading {
		reading, other = b, a
	}
	switch {
	case a.role == roleDifference && why != toCompare:
		return nil, nil // the result stays a difference
	case other.role == roleDifference:
		return nil, newError(quoteTerms(reading) + " is a reading, and " + quoteTerms(other) + " a difference of two")
	case other.isUndetermined && other.isTemperature():
		return nil, newError("computed kelvins may be a temperature or a difference: convert with >" +
			reading.underlyingName() + ` for a difference, or first label them "K"`)
	case other.isUndetermined:
		return nil, newError("a computed pressure may be absolute or a difference: " +
			`if it is absolute, first label it "` + reading.underlyingName() + `"`)
	}
	shift := new(big.Rat).Sub(offsetIn(a, b.size), offsetIn(b, b.size))
	if shift.Sign() == 0 {
		return nil, nil
	}
	return shift, nil
}

// offsetIn returns how far the zero of m is above the absolute zero, in units of the given size.
func offsetIn(m *measure, size algebra.Size) *big.Rat {
	t := m.soleTerm()
	if !t.IsReading() {
		return new(big.Rat)
	}
	ratio, _ := algebra.Evaluate(t.Unscaled().Size.Over(size), catalog.CODATA2014)
	return ratio.Mul(ratio, t.Definition.Offset())
}
