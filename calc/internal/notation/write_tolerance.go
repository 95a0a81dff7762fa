package notation

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// appendPolarOrTolerance appends a value that may show an angle or a tolerance, as in 120 V ± 6 V ∠ 30° ± 1°.
func (s *Style) appendPolarOrTolerance(dst []byte, q units.Quantity, unit unitFormat, context *number.Context) []byte {
	// Formatting works on a copy of the context, so that it counts no steps and causes no warnings.
	c := *context
	c.Quiet = true
	c.Corner = nil
	widthUnit := unit
	if q.Unit.IsLevel() {
		widthUnit = unitFormat{name: "dB"}
	}
	if s.Polar && q.Number.IsComplex() && s.Form != Radix {
		if magnitude, angle, err := toPolar(q.Number, &c); err == nil {
			dst = s.appendWithTolerance(dst, magnitude, unit, widthUnit, &c)
			dst = append(dst, " "+AngleSign+" "...)
			return s.appendAngle(dst, angle, &c)
		}
	}
	return s.appendWithTolerance(dst, q.Number, unit, widthUnit, &c)
}

// toPolar returns the magnitude and the angle of z, each with its own tolerance.
func toPolar(z number.Number, c *number.Context) (magnitude, angle number.Number, err error) {
	var unused number.Number // the second operand
	f := c.Formula()
	magnitude = f.Check(c.Propagate(number.FromUnary((*number.Context).Abs), &number.AbsDerivative, unused, z))
	angle = f.Check(c.Propagate(number.FromUnary((*number.Context).Arg), &number.ArgDerivative, unused, z))
	return magnitude, angle, f.Err()
}

func (s *Style) appendWithTolerance(dst []byte, n number.Number, unit, widthUnit unitFormat, c *number.Context) []byte {
	dst = s.appendNumber(dst, c.Snap(n.Nominal()), &unit)
	if width, err := c.Tolerance(n); err == nil && !width.IsZero() {
		dst = append(dst, " "+ToleranceSign+" "...)
		dst = s.appendNumber(dst, width, &widthUnit)
	}
	return dst
}

func (s *Style) appendAngle(dst []byte, angle number.Number, c *number.Context) []byte {
	unit := "°"
	if !c.Degrees {
		unit = " rads"
	}
	dst = s.appendReal(dst, angle.Nominal(), unitFormat{})
	dst = append(dst, unit...)
	if width, err := c.Tolerance(angle); err == nil && !width.IsZero() {
		dst = append(dst, " "+ToleranceSign+" "...)
		dst = s.appendReal(dst, width, unitFormat{})
		dst = append(dst, unit...)
	}
	return dst
}
