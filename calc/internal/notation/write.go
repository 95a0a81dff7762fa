package notation

import (
	"bytes"
	"strconv"
	"strings"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
)

// A Form is a way to write a number.
type Form int

// The forms of the ec dialect.
const (
	SI          Form = iota // 62.832k
	Engineering             // 62.832e+03
	Scientific              // 6.2832e+04
	Fixed                   // 62,831.8531
	Radix                   // 0xf570
	AllDigits               // 62831.85307179586
)

// A Style is how the ec dialect shows values.
type Style struct {
	Form Form
	// Digits counts the digits after the first in SI, Engineering and Scientific,
	// and those after the point in Fixed. In Radix it is the minimum width.
	Digits int
	Base   int    // for Radix
	Prefix string // for Radix
	Width  int    // for AllDigits: the least number of digits in an integer
	Clock  bool   // show a duration as 1:30:00; Form applies to any other value
	Polar  bool   // show a complex value as its magnitude and angle
	// InList writes an element of a list, which must read back as one: it has no commas, and 80-40j is one token.
	InList bool
}

// A unitFormat says how to write the unit and the scale factor of a value.
type unitFormat struct {
	name        string
	scalePower  int  // 1 for kV and 2 for mm²; 0 if the unit takes no scale factor
	isScaleWord bool // write micro, and not u
	isCurrency  bool // write the name before the number
}

// Append appends q as labels mode shows it. The context gives the unit of angles, and the way to sum a tolerance.
func (s *Style) Append(dst []byte, q units.Quantity, c *number.Context) []byte {
	return s.appendFast(dst, q, c, false)
}

// AppendStrict appends q as strict mode shows it. There a pure number has no scale factor,
// and the power of a unit covers its scale factor, as in 25 mm².
func (s *Style) AppendStrict(dst []byte, q units.Quantity, c *number.Context) []byte {
	return s.appendFast(dst, q, c, true)
}

func unitFormatOf(u *units.Unit, strict bool) unitFormat {
	switch {
	case strict && u == nil:
		return unitFormat{}
	case strict:
		return unitFormat{u.Name, int(u.Display.Power), u.Display.WordPrefix, u.Display.Currency}
	case u.Shown() == nil:
		return unitFormat{scalePower: 1}
	case u.Display.Scalable:
		return unitFormat{u.Name, 1, u.Display.Spelt, u.Display.Currency}
	}
	return unitFormat{u.Name, 0, u.Display.Spelt, u.Display.Currency}
}

// appendGeneral appends any value.
//
//go:noinline
func (s *Style) appendGeneral(dst []byte, q units.Quantity, c *number.Context, strict bool) []byte {
	unit := unitFormatOf(q.Unit, strict)
	if s.Form == AllDigits && !q.Number.HasTolerance() {
		scratch := *c // formatting counts no steps
		q.Number = scratch.SnapToInteger(q.Number)
	}
	if q.Number.HasTolerance() || s.Polar {
		return s.appendPolarOrTolerance(dst, q, unit, c)
	}
	return s.appendNumber(dst, q.Number, &unit)
}

func (s *Style) appendNumber(dst []byte, n number.Number, unit *unitFormat) []byte {
	switch {
	case !n.IsComplex():
		return s.appendReal(dst, n, *unit)
	case s.InList:
		return s.appendComplexElement(dst, n, unit)
	}
	return s.appendComplex(dst, n, unit)
}

// appendComplexElement appends a value such as 80-40j Ω. It has no scale factors, since the m of 2mj may be metres.
func (s *Style) appendComplexElement(dst []byte, n number.Number, unit *unitFormat) []byte {
	if re := n.Real(); !re.IsZero() {
		dst = s.appendReal(dst, re, unitFormat{})
		if !n.Imag().IsNegative() {
			dst = append(dst, '+')
		}
	}
	im := s.appendReal(nil, n.Imag(), unitFormat{})
	if n.Imag().IsNegative() && im[0] != '-' { // it rounds to 0
		dst = append(dst, '-')
	}
	dst = append(append(dst, im...), 'j')
	return unit.append(dst, 0)
}

// appendComplex appends a value such as 1 + j2. It omits a part that would show as zero, and the 1 of j1.
func (s *Style) appendComplex(dst []byte, n number.Number, unit *unitFormat) []byte {
	var buffers [4][32]byte
	re := s.appendReal(buffers[0][:0], n.Real(), *unit)
	im := s.appendReal(buffers[1][:0], n.Imag(), *unit)
	zero := s.appendReal(buffers[2][:0], number.Int(0), *unit)
	one := s.appendReal(buffers[3][:0], number.Int(1), *unit)
	im, isNegative := bytes.CutPrefix(im, []byte("-"))
	switch {
	case bytes.Equal(im, zero):
		return append(dst, re...)
	case !bytes.Equal(re, zero) && isNegative:
		dst = append(dst, re...)
		dst = append(dst, " - "...)
	case !bytes.Equal(re, zero):
		dst = append(dst, re...)
		dst = append(dst, " + "...)
	case isNegative:
		dst = append(dst, '-')
	}
	dst = append(dst, 'j')
	if bytes.Equal(im, one) && !unit.isCurrency {
		return unit.append(dst, 0)
	}
	return append(dst, im...)
}

func (s *Style) appendReal(dst []byte, n number.Number, unit unitFormat) []byte {
	var buf [32]byte
	var d number.Decimal
	switch s.Form {
	case Fixed:
		d = n.Fixed(buf[:0], s.Digits)
	case Radix:
		d.Digits = bytes.TrimLeft(n.AppendRadix(buf[:0], s.Base), "0")
	case AllDigits:
		d = n.AllDigits(buf[:0])
	default:
		d = n.Significant(buf[:0], s.Digits+1)
	}
	if n.IsNegative() && len(d.Digits) > 0 {
		dst = append(dst, '-')
	}
	if unit.isCurrency {
		dst = append(dst, unit.name...)
		unit.name = ""
	}
	var scale byte
	switch s.Form {
	case SI:
		dst, scale = appendSI(dst, d, unit.scalePower)
	case Engineering:
		dst = appendExponential(dst, d, s.Digits+1, 3)
	case Scientific:
		dst = appendExponential(dst, d, s.Digits+1, 1)
	case Fixed:
		dst = DefaultGrouping.AppendDecimal(dst, d, s.Digits, !s.InList)
	case Radix:
		dst = append(dst, s.Prefix...)
		dst = AppendPadded(dst, d.Digits, s.Digits)
	case AllDigits:
		dst = s.appendAllDigits(dst, n)
	}
	return unit.append(dst, scale)
}

// appendAllDigits appends the magnitude of n. An integer has no exponent, however large it is.
func (s *Style) appendAllDigits(dst []byte, n number.Number) []byte {
	if n.IsInteger() {
		return AppendPadded(dst, n.AppendRadix(nil, 10), s.Width)
	}
	return append(dst, bytes.TrimPrefix(n.AppendRaw(nil), []byte("-"))...)
}

// AppendPadded appends digits with leading zeros up to the given width. No digits at all give one zero.
func AppendPadded(dst, digits []byte, width int) []byte {
	for range max(width, 1) - len(digits) {
		dst = append(dst, '0')
	}
	return append(dst, digits...)
}

// append appends the unit with the scale factor of the given letter, which is 0 for none.
func (unit *unitFormat) append(dst []byte, scale byte) []byte {
	if unit.name != "" {
		dst = append(dst, ' ')
	}
	switch {
	case scale == 0:
	case unit.isScaleWord:
		dst = append(dst, catalog.ScaleWord(scale)...)
	default:
		dst = append(dst, scale)
	}
	return append(dst, unit.name...)
}

// ExponentOf returns the largest multiple of step that is not above d's power of ten. The step is 1 or 3.
func ExponentOf(d number.Decimal, step int) int {
	const bias = 3 << 20 // makes the dividend positive, so that the division rounds down
	switch {
	case len(d.Digits) == 0:
		return 0
	case step == 3:
		return (d.Point-1+bias)/3*3 - bias
	}
	return d.Point - 1
}

// scaleLetters are the scale factors that are written: the familiar ones, from a to T. A space stands for none.
var scaleLetters = [11]byte([]byte(strings.Replace(catalog.ScaleLetters[2:13], "_", " ", 1)))

// appendSI chooses a scale factor for d, appends the digits that go before it, and returns its letter or 0.
// The scale factor is raised to power, as in mm². A power of 0 allows none.
func appendSI(dst []byte, d number.Decimal, power int) (_ []byte, scale byte) {
	if power > 0 && len(d.Digits) > 0 {
		// Before a squared unit the number runs from 0.01 to 9999, and before a cubed one from 0.001.
		const bias = 1 << 20 // as in ExponentOf
		fractionDigits := min(power-1, 1) * power
		thousands := (d.Point-1+fractionDigits+3*power*bias)/(3*power) - bias
		if thousands != 0 && thousands >= -6 && thousands <= 4 {
			d.Point -= 3 * power * thousands
			scale = scaleLetters[thousands+6]
		}
	}
	exp := ExponentOf(d, 3)
	isModerate := d.Point > -4 && d.Point <= 6 // from 0.0001 to below a million
	if exp == 0 || isModerate {
		return d.Append(dst, 0), scale
	}
	d.Point -= exp
	dst = append(d.Append(dst, 0), 'e')
	return strconv.AppendInt(dst, int64(exp), 10), scale
}

// appendExponential appends d with the given count of digits, and an exponent that is a multiple of step.
func appendExponential(dst []byte, d number.Decimal, digits, step int) []byte {
	exp := ExponentOf(d, step)
	d.Point -= exp
	places := max(digits-max(d.Point, 1), 0)
	return number.AppendExponent(d.Append(dst, places), exp)
}
