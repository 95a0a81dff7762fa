package units

import (
	"math"
	"slices"

	"ec/calc/internal/units/algebra"
)

var (
	productOps = []operation{opProduct, opQuotient}
	// alignedOps are those for which alignsLabels holds, apart from the step of a statistic.
	alignedOps = []operation{opSum, opDifference, opSameKind, opAngleOfPair, opComparison, opPercentChange}
)

// warningRules holds the warnings that depend on the units of operands. The first rule that fits is the one used.
// A warning on a right number teaches the user to ignore warnings, so a rule leaves out the doubtful cases.
var warningRules = []warningRule{
	{ // 1V 1A +
		ops:       alignedOps,
		fitsUnits: showsMismatch,
		text:      func(o operands) string { return o.word + ": " + o.plan.strict.err.Error() },
	},
	{ // 1h 30m +
		ops:       slices.Concat(alignedOps, []operation{opConvert}),
		fitsUnits: meansMinutes,
		text:      fixedText("a lone m is read as milli here: write min for minutes"),
	},
	{ // 1 + 100ppm/K * 50_K
		ops:        []operation{opSum, opDifference},
		fitsUnits:  isScaledRatioAndBare,
		fitsValues: addsUnscaledRatioToOne,
		text: func(o operands) string {
			return "the 1 is taken as 1 " + o.subject.Unit.tracked().Name + " here, not as the whole: " +
				"use -u, or write the ratio as a plain number"
		},
	},
	{ // k*300K
		ops:        productOps,
		fitsUnits:  meansKelvins,
		fitsValues: isLikelyTemperature,
		text:       prefixText,
	},
	{ // g*10m
		ops:       productOps,
		fitsUnits: meansMetres,
		text:      prefixText,
	},
	{ // 1.2T * 4cm²
		ops:        productOps,
		fitsUnits:  meansTeslas,
		fitsValues: isLikelyFluxDensity,
		text:       prefixText,
	},
	{ // k*25°C
		ops:       []operation{opProduct, opQuotient, opExponentiation},
		fitsUnits: needsAbsoluteTemperature,
		text: fixedText("a temperature reading is used as it stands, not in kelvins: " +
			"convert it with >K, or in infix with to K"),
	},
	{ // sin(2*pi*50*t)
		ops:        []operation{opTakesAngle},
		fitsUnits:  takesRadiansAsDegrees,
		fitsValues: isStillInRadians,
		text: fixedText("angles are in degrees, but this one was made with π or radians: " +
			"for radians, put the word rads first"),
	},
	{ // 50Hz * 10N·m. The warning waits until the product is used, since a factor of 2π may follow.
		ops:         slices.Concat(alignedOps, []operation{opConvert, opShow}),
		inBothModes: true,
		fitsUnits:   func(o operands) bool { return o.subject.Unit.hasOrigin(fromTorqueTimesHertz) },
		text: fixedText("a torque times hertz lacks the 2π of each turn: " +
			"for a shaft's power, give the speed in rpm or rads/s, or multiply by 2pi"),
	},
	{ // 1kW / 50Hz to N·m
		ops:         []operation{opConvert},
		inBothModes: true,
		fitsUnits: func(o operands) bool {
			return o.subject.Unit.hasOrigin(fromPowerOverHertz) && o.otherMeasure().isTorque()
		},
		text: fixedText("a power over hertz lacks the 2π of each turn: " +
			"for a shaft's torque, give the speed in rpm or rads/s, or divide by 2pi"),
	},
}

func fixedText(text string) func(operands) string {
	return func(operands) string { return text }
}

func prefixText(o operands) string { return prefixWarning(o.subject.Unit.letter()) }

// showsMismatch reports whether the operands show units that can never go together.
func showsMismatch(o operands) bool {
	a, b, err := o.subject.Unit, o.other.Unit, o.plan.strict.err
	isVisible := a.label() != nil && b.label() != nil || o.system.isMisreadCode(a, b)
	return err != nil && err.isMismatch && isVisible && o.plan.convertX.isIdentity()
}

// meansMinutes reports whether a lone m meets minutes, hours or days. Beside seconds it is milli.
func meansMinutes(o operands) bool {
	if u := o.subject.Unit; !u.IsPrefixOrUnit() || u.letter() != 'm' {
		return false
	}
	m := o.otherMeasure()
	return m.is("min") || m.is("hr") || m.is("day")
}

// isScaledRatioAndBare reports whether a bare number meets a ratio whose number is not the plain fraction.
func isScaledRatioAndBare(o operands) bool {
	ratio := o.subject.Unit
	return isRatioAndBare(ratio, o.other.Unit) && !o.subjectMeasure().size.Times(ratio.trackedRatio()).IsOne()
}

// addsUnscaledRatioToOne leaves out a small result of a product, since the user may have divided it by 100.
func addsUnscaledRatioToOne(o operands) bool {
	isUnscaled := o.subject.Unit.Shown() != nil || math.Abs(o.subject.Number.Float64()) > 1
	return o.other.Number.Float64() == 1 && isUnscaled
}

// meansKelvins reports whether a lone K, as kelvins, would cancel those of the other operand.
func meansKelvins(o operands) bool {
	m := o.otherMeasure()
	if o.subject.Unit.letter() != 'K' || !m.isLinear() {
		return false
	}
	power := m.dimension.ExponentOf("K")
	switch {
	case o.op() == opQuotient:
		return power.IsPositive()
	case m.dimension.IsPowerOf("K"): // in R·α·ΔT, a K before the coefficient is the resistor
		return power.IsNegative() && !o.subjectIsY
	}
	return power.IsNegative() && !m.hasDimensionOf("A/K") // a sensor's current goes through a resistor
}

// isLikelyTemperature reports whether a number with a lone K is a temperature, and not a ratio or a resistor.
// Once k has been multiplied, as in the thermal noise 4·k·T·R, only a room's temperature counts as one.
func isLikelyTemperature(o operands) bool {
	const above3k = 3 * 1.381e-23 // in J/K; 3kT is still a thermal energy
	kelvins := math.Abs(o.subject.Number.Float64()) / 1000
	factor := o.other.Number.Float64()
	if factor > above3k && factor < 1e-15 {
		return kelvins >= 273 && kelvins <= 325
	}
	return kelvins >= 1 || !o.subject.Unit.isComputed
}

// meansMetres reports whether a lone m meets a force, or a unit that is written with a length.
func meansMetres(o operands) bool {
	if o.subject.Unit.letter() != 'm' || o.subject.Unit == MilliCode {
		return false
	}
	m := o.otherMeasure()
	switch {
	case m.origin&fromConstant != 0 && m.hasDimensionOf("F/m", "H/m", "F", "H", "F·m", "H·m"):
		return false // with eps0 and mu0, a gap of 1m is a millimetre
	case o.op() == opProduct && m.hasDimensionOf("m/s", "m³/s"):
		return false // 5m may be 5 ms
	}
	return m.hasTermLike("m") || m.hasDimensionOf("N")
}

// meansTeslas reports whether a lone T meets what a flux density is multiplied or divided by.
func meansTeslas(o operands) bool {
	return o.subject.Unit.letter() == 'T' && o.otherMeasure().hasDimensionOf("m²", "A", "A·m", "H/m")
}

// isLikelyFluxDensity rules out teraohms, which meet only tiny currents.
func isLikelyFluxDensity(o operands) bool {
	return !o.otherMeasure().is("A") || math.Abs(o.other.Number.Float64()) >= 1e-3
}

// needsAbsoluteTemperature reports whether a reading stands where physics wants kelvins. In other products it is
// often a rise, as in m·c·ΔT, or a point on a sensor's scale.
func needsAbsoluteTemperature(o operands) bool {
	m := o.otherMeasure()
	hasKelvins := !m.dimension.ExponentOf("K").IsZero()
	isPhysicalLaw := hasKelvins && (m.origin&fromConstant != 0 || m.hasDimensionOf("J/(mol·K)"))
	switch {
	case !isTemperatureReading(o.subject.Unit):
		return isPhysicalLaw && o.op() == opProduct && mayBeReading(o.subjectMeasure()) // k*25C
	case o.op() == opExponentiation: // radiation
		return o.plan.key.exp == algebra.Fraction(4, 1)
	case o.op() == opQuotient && (m.is("K") || isTemperatureReading(o.other.Unit)):
		return true
	}
	return isPhysicalLaw
}

// isTemperatureReading reports whether u shows °C or °F, and is no difference. A sum with 273.15 shows no unit.
func isTemperatureReading(u *Unit) bool {
	m := u.tracked().measure()
	return u.label() != nil && m.role == roleReading && m.isTemperature()
}

// takesRadiansAsDegrees reports whether an angle was made with π or with radians, and shows no unit.
func takesRadiansAsDegrees(o operands) bool {
	m := o.subjectMeasure()
	isInRadians := m.angle.Plus(m.hiddenAngle).IsOne() && angleSize(m).IsOne()
	return o.plan.key.settings.degrees && o.subject.Unit.label() == nil && isInRadians
}

// isStillInRadians reports whether the angle matters, and has not been converted by hand.
func isStillInRadians(o operands) bool {
	return !o.subject.Number.IsZero() && !o.system.scalings.wasScaledBy(o.subject, degreesPerRadian, similarFactor)
}
