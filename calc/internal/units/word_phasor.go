package units

import "ec/calc/internal/number"

// Phasor returns the complex number with the given magnitude and angle.
func (s *System) Phasor(magnitude, angle Quantity) (Quantity, error) {
	angle = s.ToStrict(angle) // so that pi/4 is in radians in labels mode too
	unitPhasor := unitPhasorDerivative.Propagating(number.FromUnary((*number.Context).UnitPhasor))
	direction, err := s.Apply(&TakesAngle, "∠", Quantity{}, angle, unitPhasor)
	switch {
	case err != nil:
		return magnitude, err
	case magnitude.Number.IsComplex():
		return magnitude, number.ErrComplex
	case angle.Unit.Shown() != nil && !angle.Unit.IsAngle():
		return magnitude, newError("it needs an angle, not " + describe(angle.Unit))
	}
	if err := requireAmounts(magnitude.Unit); err != nil {
		return magnitude, err
	}
	return s.Apply(&Projection, "∠", direction, magnitude, number.MulDerivative.Propagating((*number.Context).Mul))
}

// The derivative of e^(jx) is j·e^(jx), for x in radians.
var unitPhasorDerivative = number.Derivative{X: func(f *number.Formula, at number.Point) number.Number {
	return f.Mul(f.Mul(at.Result, number.Imaginary(1)), f.Radians(at.Delta))
}}
