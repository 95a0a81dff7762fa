package units

import (
	"cmp"

	"ec/calc/internal/units/algebra"
)

// coerceSum is for y + x and y - x.
func (s *System) coerceSum(y, x *Unit, subtracts bool) (c coercion, err *Error) {
	a, b := measuresOf(y, x, toCompare)
	switch {
	case b.isFreezingPoint && !subtracts && takesFreezingPoint(a):
		return coercion{unit: s.unit("K"), convertY: s.toCelsius(a)}, nil
	case a.isFreezingPoint && !subtracts && takesFreezingPoint(b):
		return coercion{unit: s.unit("K"), convertX: s.toCelsius(b)}, nil
	case y == &bareZero:
		return coercion{unit: x}, nil
	case x == &bareZero:
		return coercion{unit: y}, nil
	case a.role == roleLevel || b.role == roleLevel:
		return s.coerceLevelSum(y, x, subtracts)
	case !a.dimension.Equals(b.dimension):
		return c, differentKinds(y, x)
	case a.role == roleReading || b.role == roleReading:
		return s.coerceReadingSum(y, x, subtracts)
	case a.role == roleDifference && b.role == roleAmount && !subtracts: // 5Δ°C + 300K is in kelvins
		c.convertY, err = findConversion(y, x, toCompare)
		c.unit = s.commonUnit(x, y)
		return c, err
	}
	c.convertX, err = findConversion(x, y, toCompare)
	c.unit = s.commonUnit(y, x)
	if subtracts && !c.unit.isBare() {
		c.unit = s.withMeasure(c.unit, func(m *measure) {
			m.isUndetermined = m.isUndetermined || m.mayBeDifference() && b.role != roleDifference
			if mayBeReading(m) && mayBeReading(b) { // if 30C - 20C proves to be in degrees, it is a difference
				m.asDegrees = s.differenceUnit(m.asDegrees).measure()
			}
		})
	}
	return c, err
}

// mayBeReading reports whether m is a C or an F whose other meaning is a reading.
func mayBeReading(m *measure) bool { return m.asDegrees != nil && m.asDegrees.role == roleReading }

// takesFreezingPoint reports whether adding 0C to a value in m turns it into kelvins.
func takesFreezingPoint(m *measure) bool {
	return m.role == roleBare || m.role == roleReading && m.isTemperature()
}

// toCelsius returns the conversion of a reading to °C. A bare number is taken to be in °C already.
func (s *System) toCelsius(m *measure) (v conversion) {
	if m.role == roleReading {
		v, _ = findConversion(&Unit{strongMeasure: m}, s.unit("°C"), toCompare)
	}
	return v
}

// differenceUnit returns the unit of a difference of two readings: Δ°C for °C, and psi for psig.
func (s *System) differenceUnit(reading *measure) *Unit {
	return s.withMeasure(s.unit(reading.underlyingName()), func(m *measure) { m.isUndetermined = m.mayBeDifference() })
}

// coerceLevelSum is for a sum or a difference in which one or both operands are levels.
func (s *System) coerceLevelSum(y, x *Unit, subtracts bool) (c coercion, err *Error) {
	decibel := s.unit("dB")
	a, b := y.measure(), x.measure()
	switch {
	case a.role == roleLevel && b.role == roleLevel && subtracts:
		c.unit = decibel
		c.convertX, err = findConversion(x, y, toCompare)
	case a.role == roleLevel && b.role == roleLevel:
		err = newMismatch(describeBoth(y, x) +
			" are both levels, which do not add: convert them to amounts, or add dB to one")
	case a.role == roleLevel && b.isGain():
		c.unit = y
		c.convertX, err = findConversion(x, decibel, toCompare)
	case a.isGain() && !subtracts:
		c.unit = x
		c.convertY, err = findConversion(y, decibel, toCompare)
	default:
		err = newMismatch(describeBoth(y, x) + " do not go together: a level moves up or down by dB")
	}
	return c, err
}

// coerceReadingSum is for a sum or a difference in which one or both operands are readings.
func (s *System) coerceReadingSum(y, x *Unit, subtracts bool) (c coercion, err *Error) {
	a, b := measuresOf(y, x, toCompare)
	switch {
	case b.role == roleReading && subtracts:
		c.convertX, err = findConversion(x, y, toCompare)
		c.unit = s.withMeasure(s.withoutFreezingPoint(y), func(m *measure) { m.isUndetermined = true })
		if a.role == roleReading {
			c.unit = s.differenceUnit(a)
			c.convertResult.size = a.size.Over(c.unit.measure().size)
		}
	case a.role == roleReading && b.role == roleReading && a.terms[0].Definition != b.terms[0].Definition:
		err = newMismatch(describeBoth(y, x) + " are both readings: write the rise in " + b.underlyingName())
	case a.role != roleReading: // y is a step up from the reading x
		c.convertY.size = a.size.Over(b.size)
		c.unit = x
	case subtracts && b.role == roleAmount && a.isTemperature():
		err = newError(describe(y) + " less " + describe(x) + " may be a temperature or a difference: " +
			"convert the reading with >K, or the kelvins with >" + a.underlyingName())
	default: // x is a step from the reading y
		c.convertX.size = b.size.Over(a.size)
		c.unit = y
	}
	return c, err
}

// coerceSameKind converts x to the unit of y, for a word that needs two values of one kind and does not add them.
func (s *System) coerceSameKind(op operation, y, x *Unit) (c coercion, err *Error) {
	switch {
	case y == &bareZero:
		c.unit = x
	case x == &bareZero:
		c.unit = y
	case op == opWholeQuotient && x.measure().isNumber() && y.measure().hasDimension():
		return coercion{unit: y}, requireAmounts(y)
	default:
		c.convertX, err = findConversion(x, y, toCompare)
		c.unit = s.commonUnit(y, x)
	}
	if (op == opRemainder || op == opWholeQuotient) && err == nil {
		s.preferSmallerUnit(&c)
	}
	if op != opComparison && op != opAlign {
		err = cmp.Or(err, requireAmounts(y, x))
	}
	switch op {
	case opAngleOfPair:
		c.unit = s.angleUnit()
	case opPercentChange:
		c.unit = s.unit("%")
	case opComparison, opWholeQuotient:
		c.unit = Computed
		c.convertResult.size = nil
	default:
	}
	return c, err
}

// preferSmallerUnit makes c compute in the unit of x, if that is smaller than the unit of y.
// There both numbers are more often whole, so that 2 in goes into 7 ft exactly 42 times.
func (s *System) preferSmallerUnit(c *coercion) {
	xInY := c.convertX.size
	if algebra.CanEvaluate(xInY) && s.approximateFactor(&conversion{size: xInY}) < 1 {
		c.convertY.size = xInY.Inverse()
		c.convertX.size = nil
		c.convertResult.size = xInY
	}
}

// commonUnit returns the unit of a result such as y + x, where x has been converted to the unit of y.
// That is y's unit, with what is known about both operands' angles and origins.
func (s *System) commonUnit(y, x *Unit) *Unit {
	a, b := y.measure(), x.measure()
	switch {
	case y.isBare() && x.isBare():
		return bareResult(y, x)
	case a.hasAngle() && (b.hasAngle() || b.hasRadians || a.hasDimension() || !a.size.IsOne()):
		return y
	case y.isBare(), a.hasAngle(): // radians and a plain number give a pure number, as in 1 + jωRC
		y = &pureNumber
	}
	return s.withMeasure(s.withoutFreezingPoint(y), func(m *measure) {
		angleY, angleX := a.hiddenAngle.Plus(a.angle), b.hiddenAngle
		if !m.hasDimension() {
			angleX = angleX.Plus(b.angle)
		}
		m.isUndetermined = a.isUndetermined && (b.isUndetermined || b.role == roleDifference)
		m.origin &^= fromTorqueTimesHertz // the sum has warned of it
		m.hasRadians = a.hasRadians || b.hasRadians || !angleY.IsZero() || !angleX.IsZero()
		switch {
		case angleY == angleX:
		case !m.hasDimension() && (angleY.IsOne() || angleX.IsOne()):
			m.hiddenAngle = algebra.One
		default:
			m.hiddenAngle = algebra.Exponent{}
		}
	})
}
