package units

import (
	"errors"

	"ec/calc/internal/number"
	"ec/internal/glyph"
)

// one is the number of an operand that is there only for its unit. A bare 0 would fit any unit.
var one = number.Int(1)

// Convert returns q in another unit, as > does.
func (s *System) Convert(q Quantity, to *Unit) (Quantity, error) {
	if s.Mode != Off && s.prefixFits(q.Unit, to) {
		q = s.prefixAsUnit(q)
	}
	s.warnOfConversion(q, to)
	switch {
	case s.isMisreadCode(q.Unit, to):
		return q, ErrMilliCode
	case s.Mode == Strict:
		return s.convertStrict(q, to)
	}
	return s.convertInLabelsMode(q, to)
}

// Label gives q a unit, as a unit in quotes does, or takes its unit off if to is nil.
// Strict mode converts a value that has a unit already.
func (s *System) Label(q Quantity, to *Unit) (Quantity, error) {
	s.warnOfConversion(q, to)
	switch {
	case s.isMisreadCode(q.Unit, to):
		return q, ErrMilliCode
	case s.Mode == Strict:
		return s.labelStrict(q, to)
	case s.Mode == Off:
		return Quantity{q.Number, to}, nil
	}
	return s.labelInLabelsMode(q, to), nil
}

// ConvertFrom is Convert for a word that converts between two fixed units.
// It takes a number that shows no unit to be in from, and its result then shows none either.
func (s *System) ConvertFrom(q Quantity, from, to *Unit) (Quantity, error) {
	if s.Mode != Off && q.Unit.IsPrefixOrUnit() && from.Name == string(rune(q.Unit.prefixLetter)) {
		q = s.prefixAsUnit(q)
	}
	if q.Unit.Shown() != nil || s.Mode == Strict && !q.Unit.isBare() {
		return s.Convert(q, to)
	}
	result, err := s.applyConversion(&Conversion, Quantity{q.Number, from}, to)
	result.Unit = Computed
	if err != nil || q.Unit.tracked().isBare() || isNumberToAngle(q.Unit, to) || s.wasConvertedManually(q, from) {
		return result, err
	}
	if strict, err := s.applyConversion(&Conversion, q, to); err == nil {
		return s.pair(result, strict, q.Unit.isAcknowledged()), nil
	}
	return result, nil
}

// Align returns q in another unit, converted as for a comparison in strict mode.
func (s *System) Align(q Quantity, to *Unit) (Quantity, error) {
	aligned, err := s.applyStrict(&alignRule, Quantity{one, to}, q, returnX)
	return Quantity{aligned.Number, to}, err
}

// infixPercent is the unit of the 0.05 that labels mode makes of an infix 5%.
// It is a pure number that shows no name, and as a tolerance it is relative.
var infixPercent = Unit{id: nextID(), strongMeasure: pureNumber.strongMeasure}

// meetsPercentage reports whether an infix percentage is compared with, or added to, a value that shows a ratio
// such as %. The 0.95 of 95% must then be 95 % again, as in Yield > 95%.
func meetsPercentage(rule *Rule, y, x *Unit) bool {
	return (x == &infixPercent && y.IsRatio() || y == &infixPercent && x.IsRatio()) && rule.op.alignsLabels()
}

// withPercentSign returns an infix percentage as a number of %, and any other value as it is.
func (s *System) withPercentSign(q Quantity) Quantity {
	if q.Unit != &infixPercent {
		return q
	}
	n, err := s.context.Propagate((*number.Context).Mul, &number.MulDerivative, q.Number, number.Int(100))
	if err != nil {
		return q
	}
	return Quantity{n, s.unit("%")}
}

// IsPercentage reports whether u is %, or the unit of what labels mode makes of an infix percentage.
func (u *Unit) IsPercentage() bool { return u == &infixPercent || u.String() == "%" }

// Percent applies the percent sign of infix to a number that shows no unit.
// Strict mode gives it the unit %, and labels mode divides it by 100.
func (s *System) Percent(q Quantity) (Quantity, error) {
	switch {
	case q.Unit.Shown() != nil:
		return q, errors.New("a percent sign cannot follow a value in " + glyph.Quote(q.Unit.Name) +
			"; for the remainder, an operand must follow")
	case s.Mode == Strict:
		return Quantity{s.ToStrict(q).Number, s.unit("%")}, nil
	}
	n, err := s.context.TimesPowerOfTen(q.Number, -2)
	return Quantity{n, &infixPercent}, err
}
