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
}

// Append appends the text of q.
func (s *Style) Append(dst []byte, q units.Quantity) []byte {
	if q.Number.IsComplex() {
		return s.appendComplex(dst, q)
	}
	if s.Form == SI {
		if out, ok := appendQuickSI(dst, q.Number, s.Digits+1, q.Unit); ok {
			return out
		}
	}
	return s.appendReal(dst, q.Number, q.Unit)
}

func (s *Style) appendComplex(dst []byte, q units.Quantity) []byte {
	// A part that would show as zero is left out, and so is a factor of one.
	var buffers [4][32]byte
	re, im := s.appendReal(buffers[0][:0], q.Number.Real(), q.Unit), s.appendReal(buffers[1][:0], q.Number.Imag(), q.Unit)
	zero, one := s.appendReal(buffers[2][:0], number.Int(0), q.Unit), s.appendReal(buffers[3][:0], number.Int(1), q.Unit)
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
	if bytes.Equal(im, one) && (q.Unit == nil || !q.Unit.Currency) {
		return appendUnit(dst, 0, q.Unit)
	}
	return append(dst, im...)
}

func (s *Style) appendReal(dst []byte, n number.Number, unit *units.Unit) []byte {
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
	if unit != nil && unit.Currency {
		dst, unit = append(dst, unit.Name...), nil
	}
	var scale byte
	switch s.Form {
	case SI:
		dst, scale = appendSI(dst, d, unit == nil || unit.Scalable)
	case Engineering:
		dst = appendExponential(dst, d, s.Digits+1, 3)
	case Scientific:
		dst = appendExponential(dst, d, s.Digits+1, 1)
	case Fixed:
		dst = Plain.AppendDecimal(dst, d, s.Digits, true)
	case Radix:
		dst = AppendPadded(append(dst, s.Prefix...), d.Digits, s.Digits)
	}
	return appendUnit(dst, scale, unit)
}

// AppendPadded appends digits after enough zeros to make them at least so many.
func AppendPadded(dst, digits []byte, least int) []byte {
	for range max(least, 1) - len(digits) {
		dst = append(dst, '0')
	}
	return append(dst, digits...)
}

func appendUnit(dst []byte, scale byte, unit *units.Unit) []byte {
	if unit != nil {
		dst = append(dst, ' ')
	}
	if scale != 0 {
		dst = append(dst, scale)
	}
	return append(dst, unit.String()...)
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
var scaleLetters = strings.Replace(units.ScaleLetters[2:13], "_", " ", 1)

// appendSI appends d, less the scale factor that it returns.
func appendSI(dst []byte, d number.Decimal, scalable bool) (_ []byte, scale byte) {
	exp := ExponentOf(d, 3)
	if exp == 0 || !scalable && d.Point > -4 && d.Point <= 6 {
		return d.Append(dst, 0), 0
	}
	d.Point -= exp
	dst = d.Append(dst, 0)
	if scalable && exp >= -18 && exp <= 12 {
		return dst, scaleLetters[exp/3+6]
	}
	return strconv.AppendInt(append(dst, 'e'), int64(exp), 10), 0
}

func appendExponential(dst []byte, d number.Decimal, digits, step int) []byte {
	exp := ExponentOf(d, step)
	d.Point -= exp
	return number.AppendExponent(d.Append(dst, max(digits-max(d.Point, 1), 0)), exp)
}
