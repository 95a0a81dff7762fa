package notation

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// appendParts appends a value that may have a tolerance or an angle.
func (s *Style) appendParts(dst []byte, q units.Quantity, t tail, display *number.Context) []byte {
	c := *display // which is not charged, and notices nothing
	c.Quiet, c.Corner = true, nil
	width := t
	if q.Unit.IsLevel() {
		width = tail{name: "dB"}
	}
	if s.Polar && q.Number.IsComplex() && s.Form != Radix {
		f := c.Formula()
		length := f.Check(c.Propagate(number.FromUnary((*number.Context).Abs), &number.AbsDerivative, number.Number{}, q.Number))
		angle := f.Check(c.Propagate(number.FromUnary((*number.Context).Arg), &number.ArgDerivative, number.Number{}, q.Number))
		if f.Err() == nil {
			dst = append(s.appendWithTolerance(dst, length, t, width, &c), " "+AngleSign+" "...)
			return s.appendAngle(dst, angle, &c)
		}
	}
	return s.appendWithTolerance(dst, q.Number, t, width, &c)
}

func (s *Style) appendWithTolerance(dst []byte, n number.Number, t, width tail, c *number.Context) []byte {
	dst = s.append(dst, c.Snap(n.Nominal()), &t)
	if tolerance, err := c.Tolerance(n); err == nil && !tolerance.IsZero() {
		dst = s.append(append(dst, " "+ToleranceSign+" "...), tolerance, &width)
	}
	return dst
}

func (s *Style) appendAngle(dst []byte, angle number.Number, c *number.Context) []byte {
	unit := "°"
	if !c.Degrees {
		unit = " rads"
	}
	dst = append(s.appendReal(dst, angle.Nominal(), tail{}), unit...)
	if tolerance, err := c.Tolerance(angle); err == nil && !tolerance.IsZero() {
		dst = append(s.appendReal(append(dst, " "+ToleranceSign+" "...), tolerance, tail{}), unit...)
	}
	return dst
}
