package notation

import (
	"bytes"
	"errors"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// The signs of a tolerance and of a phasor.
const (
	ToleranceSign = "±"
	AngleSign     = "∠"
)

var (
	errSharedScale = errors.New("the scale factor may be that of both numbers, or of one: give each its units, as in 10kΩ±1kΩ")
	errAngleShare  = errors.New("a tolerance after ∠ is that of the angle, so it is no percentage: one of the magnitude goes before ∠")
)

// SignAt returns the sign of a tolerance or a phasor that stands at i, and where it ends; or an end of 0.
func SignAt(text []byte, i int) (sign string, end int) {
	switch r, size := glyph.RuneAt(text, i); {
	case r == '±':
		return ToleranceSign, i + size
	case r == '∠':
		return AngleSign, i + size
	case r == '+' && glyph.At(text, i+1) == '/':
		if minus, size := glyph.RuneAt(text, i+2); glyph.IsMinus(minus) {
			return ToleranceSign, i + 2 + size
		}
	}
	return "", 0
}

// CheckAngle objects to the likes of the 30°±5% in 120V∠30°±5%.
func CheckAngle(text []byte) error {
	if bytes.HasSuffix(text, []byte("%")) {
		return errAngleShare
	}
	return nil
}

// A Literal is a quantity with its text.
type Literal struct {
	Text  []byte
	Value units.Quantity
}

// PlusMinus returns a value with a tolerance, which is a new source of the given text. In 25.4±0.1mm the units are those of both.
func (r *Reader) PlusMinus(value, width Literal, text []byte) (units.Quantity, error) {
	q, unit := value.Value, width.Value.Unit.Shown()
	if q.Unit.Shown() == nil && unit != nil && !unit.IsRatio() {
		scaled := r.SuffixStart(value.Text) < len(value.Text)
		digits, _, _ := r.Number(width.Text[:r.SuffixStart(width.Text)])
		whole := bytes.TrimLeftFunc(width.Text[r.SuffixStart(width.Text):], glyph.IsBlank)
		switch {
		case q.Unit.IsPrefixOrUnit() && units.SameDimension(r.units.Named(value.Text[len(value.Text)-1:]), unit):
		case scaled || r.context.ApproxEqual(digits.Number, width.Value.Number):
			q.Unit = unit
		case unit.IsLengthOrTime() && (bytes.Equal(whole, []byte("mm")) || bytes.Equal(whole, []byte("cm"))):
			both, err := r.Spaced(append(append(bytes.Clone(value.Text), ' '), whole...))
			if err != nil {
				return q, err
			}
			q = both
		default:
			return q, errSharedScale
		}
	}
	return r.units.PlusMinus(q, width.Value, &number.Source{Text: string(text)})
}

// withTolerance reads any that follows the datum q, which stands from start to end. A bare one has the units of the column.
func (r *Reader) withTolerance(q units.Quantity, text []byte, start, end int, in column) (_ units.Quantity, _ int, err error) {
	sign, after := SignAt(text, glyph.SkipSpace(text, end))
	if sign != ToleranceSign || r.units.Mode == units.Off {
		return q, end, nil
	}
	from := glyph.SkipSpace(text, after)
	width, last, err := r.part(text, from, column{spaced: in.spaced})
	value := Literal{text[start:end], q}
	isPlain := r.SuffixStart(value.Text) == len(value.Text)
	switch unit := width.Unit.Shown(); {
	case err != nil:
		return q, glyph.NextSpace(text, from), err
	case unit == nil && (isPlain || r.SuffixStart(text[from:last]) < last-from || len(in.heading) > 0 && r.suffix(in.heading, afterSpace).exp == 0):
		width, _, err = r.part(text, from, in)
	case unit == nil && len(in.heading) > 0:
		err = errSharedScale
	}
	if err == nil {
		q, err = r.PlusMinus(value, Literal{text[from:last], width}, text[start:last])
	}
	return q, last, err
}

// withAngle reads any that follows the datum q.
func (r *Reader) withAngle(q units.Quantity, text []byte, end int, in column) (_ units.Quantity, _ int, err error) {
	sign, after := SignAt(text, glyph.SkipSpace(text, end))
	if sign != AngleSign || r.units.Mode == units.Off {
		return q, end, nil
	}
	from := glyph.SkipSpace(text, after)
	in.heading = nil
	angle, last, err := r.part(text, from, in)
	if err != nil {
		return q, glyph.NextSpace(text, from), err
	}
	angle, last, err = r.withTolerance(angle, text, from, last, in)
	if err == nil {
		err = CheckAngle(text[from:last])
	}
	if err == nil {
		q, err = r.units.Phasor(q, angle)
	}
	return q, last, err
}
