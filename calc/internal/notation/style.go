package notation

import (
	"bytes"
	"strconv"
	"strings"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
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
)

// A Style is how the ec dialect shows values.
type Style struct {
	Form Form
	// Digits come after the first in SI, Engineering and Scientific, and after
	// the point in Fixed. In Radix they are the fewest shown.
	Digits int
	Base   int    // for Radix
	Prefix string // for Radix
	Polar  bool   // a complex value is its magnitude and angle
}

// A tail is how a value's units are written.
type tail struct {
	name            string
	power           int // that a scale factor is raised to; 0 is that there is none
	spelt, currency bool
}

// Append appends the text of q. The context says how to show an angle, and how to sum up a tolerance.
func (s *Style) Append(dst []byte, q units.Quantity, c *number.Context) []byte {
	return s.appendQuick(dst, q, c, false)
}

// AppendStrict is Append as under -u, where a pure number shows plain digits and 25 mm² has its scale factor inside the power.
func (s *Style) AppendStrict(dst []byte, q units.Quantity, c *number.Context) []byte {
	return s.appendQuick(dst, q, c, true)
}

func tailOf(u *units.Unit, strict bool) tail {
	switch {
	case strict && u == nil:
		return tail{}
	case strict:
		return tail{u.Name, int(u.Display.Power), u.Display.WordPrefix, u.Display.Currency}
	case u.Shown() == nil:
		return tail{power: 1}
	case u.Display.Scalable:
		return tail{u.Name, 1, u.Display.Spelt, u.Display.Currency}
	}
	return tail{u.Name, 0, u.Display.Spelt, u.Display.Currency}
}

//go:noinline
func (s *Style) appendPlain(dst []byte, q units.Quantity, c *number.Context, strict bool) []byte {
	t := tailOf(q.Unit, strict)
	if q.Number.HasTolerance() || s.Polar {
		return s.appendParts(dst, q, t, c)
	}
	return s.append(dst, q.Number, &t)
}

func (s *Style) append(dst []byte, n number.Number, t *tail) []byte {
	if n.IsComplex() {
		return s.appendComplex(dst, n, t)
	}
	return s.appendReal(dst, n, *t)
}

func (s *Style) appendComplex(dst []byte, n number.Number, t *tail) []byte {
	// A part that would show as zero is left out, and so is a factor of one.
	var buffers [4][32]byte
	re, im := s.appendReal(buffers[0][:0], n.Real(), *t), s.appendReal(buffers[1][:0], n.Imag(), *t)
	zero, one := s.appendReal(buffers[2][:0], number.Int(0), *t), s.appendReal(buffers[3][:0], number.Int(1), *t)
	im, negative := bytes.CutPrefix(im, []byte("-"))
	switch {
	case bytes.Equal(im, zero):
		return append(dst, re...)
	case !bytes.Equal(re, zero) && negative:
		dst = append(append(dst, re...), " - "...)
	case !bytes.Equal(re, zero):
		dst = append(append(dst, re...), " + "...)
	case negative:
		dst = append(dst, '-')
	}
	dst = append(dst, 'j')
	if bytes.Equal(im, one) && !t.currency {
		return t.append(dst, 0)
	}
	return append(dst, im...)
}

func (s *Style) appendReal(dst []byte, n number.Number, t tail) []byte {
	var buf [32]byte
	var d number.Decimal
	switch s.Form {
	case Fixed:
		d = n.Fixed(buf[:0], s.Digits)
	case Radix:
		d.Digits = bytes.TrimLeft(n.AppendRadix(buf[:0], s.Base), "0")
	default:
		d = n.Significant(buf[:0], s.Digits+1)
	}
	if n.IsNegative() && len(d.Digits) > 0 {
		dst = append(dst, '-')
	}
	if t.currency {
		dst, t.name = append(dst, t.name...), ""
	}
	var scale byte
	switch s.Form {
	case SI:
		dst, scale = appendSI(dst, d, t.power)
	case Engineering:
		dst = appendExponential(dst, d, s.Digits+1, 3)
	case Scientific:
		dst = appendExponential(dst, d, s.Digits+1, 1)
	case Fixed:
		dst = DefaultGrouping.AppendDecimal(dst, d, s.Digits, true)
	case Radix:
		dst = AppendPadded(append(dst, s.Prefix...), d.Digits, s.Digits)
	}
	return t.append(dst, scale)
}

// AppendPadded appends digits after enough zeros to make them at least so many.
func AppendPadded(dst, digits []byte, least int) []byte {
	for range max(least, 1) - len(digits) {
		dst = append(dst, '0')
	}
	return append(dst, digits...)
}

func (t *tail) append(dst []byte, scale byte) []byte {
	if t.name != "" {
		dst = append(dst, ' ')
	}
	switch {
	case scale == 0:
	case t.spelt:
		dst = append(dst, units.ScaleWord(scale)...)
	default:
		dst = append(dst, scale)
	}
	return append(dst, t.name...)
}

// ExponentOf returns the largest multiple of step that is not above d's power of ten.
func ExponentOf(d number.Decimal, step int) int {
	const lift = 3 << 20 // keeps the division away from negative numbers
	switch {
	case len(d.Digits) == 0:
		return 0
	case step == 3:
		return (d.Point-1+lift)/3*3 - lift
	}
	return d.Point - 1
}

// scaleLetters are the familiar scale factors, from a to T, which are the only ones written. A space stands for none.
var scaleLetters = [11]byte([]byte(strings.Replace(units.ScaleLetters[2:13], "_", " ", 1)))

// appendSI appends d, less the scale factor that it returns, which stands under a power. For the power 0 there is none.
func appendSI(dst []byte, d number.Decimal, power int) (_ []byte, scale byte) {
	if power > 0 && len(d.Digits) > 0 {
		// Under a square the number runs from 0.01 to 9999, and under a cube from 0.001.
		const lift = 1 << 20
		lowest := min(power-1, 1) * power
		thousands := (d.Point-1+lowest+3*power*lift)/(3*power) - lift
		if thousands != 0 && thousands >= -6 && thousands <= 4 {
			d.Point, scale = d.Point-3*power*thousands, scaleLetters[thousands+6]
		}
	}
	exp := ExponentOf(d, 3)
	if exp == 0 || d.Point > -4 && d.Point <= 6 {
		return d.Append(dst, 0), scale
	}
	d.Point -= exp
	return strconv.AppendInt(append(d.Append(dst, 0), 'e'), int64(exp), 10), scale
}

func appendExponential(dst []byte, d number.Decimal, digits, step int) []byte {
	exp := ExponentOf(d, step)
	d.Point -= exp
	return number.AppendExponent(d.Append(dst, max(digits-max(d.Point, 1), 0)), exp)
}
