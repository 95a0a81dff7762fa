package units

import "ec/calc/internal/number"

// Phasor returns the complex number of a length at an angle.
func (s *System) Phasor(length, angle Quantity) (Quantity, error) {
	angle = s.ToStrict(angle) // so that pi/4 is in radians by default too
	turned, err := s.Apply(&TakesAngle, "∠", Quantity{}, angle, ofTurn.Propagating(number.FromUnary((*number.Context).UnitPhasor)))
	switch {
	case err != nil:
		return length, err
	case length.Number.IsComplex():
		return length, number.ErrComplex
	case angle.Unit.Shown() != nil && !angle.Unit.IsAngle():
		return length, refuse("it needs an angle, not " + phrase(angle.Unit))
	}
	if refusal := needAmounts(length.Unit); refusal != nil {
		return length, refusal
	}
	return s.Apply(&Projection, "∠", turned, length, number.MulDerivative.Propagating((*number.Context).Mul))
}

var ofTurn = number.Derivative{X: func(f *number.Formula, at number.Point) number.Number {
	return f.Mul(f.Mul(at.Result, number.Imaginary(1)), f.Radians(at.Delta))
}}
