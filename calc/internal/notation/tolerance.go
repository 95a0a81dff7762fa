package notation

import (
	"bytes"
	"errors"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// The signs that come before a tolerance, and before the angle of a phasor.
const (
	ToleranceSign = "±"
	AngleSign     = "∠"
)

var (
	errSharedScale = errors.New("the scale factor may be that of both numbers, or of one: " +
		"give each its units, as in 10kΩ±1kΩ")
	errAnglePercent = errors.New("a tolerance after ∠ is that of the angle, so it is no percentage: " +
		"one of the magnitude goes before ∠")
)

// SignAt returns ToleranceSign for a ± or +/- at i, or AngleSign for a ∠, and the offset after it.
// That offset is 0 if there is no such sign.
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

// CheckAngle returns an error if the text of an angle ends in a percentage, like the 30°±5% of 120V∠30°±5%.
func CheckAngle(text []byte) error {
	if bytes.HasSuffix(text, []byte("%")) {
		return errAnglePercent
	}
	return nil
}

// A ParsedQuantity is a quantity with the text that it was parsed from.
type ParsedQuantity struct {
	Text  []byte
	Value units.Quantity
}

// PlusMinus returns nominal ± width. The tolerance is a new source, which text describes.
func (r *Reader) PlusMinus(nominal, width ParsedQuantity, text []byte) (units.Quantity, error) {
	q, err := r.shareUnit(nominal, width)
	if err != nil {
		return q, err
	}
	return r.units.PlusMinus(q, width.Value, &number.Source{Text: string(text)})
}

// shareUnit returns the nominal value. If that is bare, it gets the unit of the width, as in 5±0.1V.
func (r *Reader) shareUnit(nominal, width ParsedQuantity) (units.Quantity, error) {
	q := nominal.Value
	unit := width.Value.Unit.Shown()
	if q.Unit.Shown() != nil || unit == nil || unit.IsRatio() {
		return q, nil
	}
	suffixStart := r.SuffixStart(width.Text)
	unscaledWidth, _, _ := r.ReadNumber(width.Text[:suffixStart])
	widthSuffix := string(bytes.TrimLeftFunc(width.Text[suffixStart:], glyph.IsBlank))
	lastLetter := nominal.Text[len(nominal.Text)-1:]
	switch {
	case q.Unit.IsPrefixOrUnit() && units.SameDimension(r.units.Named(lastLetter), unit): // 5m±1mm
	case r.hasSuffix(nominal.Text): // 10k±1kΩ
		q.Unit = unit
	case r.context.ApproxEqual(unscaledWidth.Number, width.Value.Number): // 5±0.1V
		q.Unit = unit
	case unit.IsLengthOrTime() && (widthSuffix == "mm" || widthSuffix == "cm"): // 25.4±0.1mm
		return r.ReadSpaced([]byte(string(nominal.Text) + " " + widthSuffix))
	default: // 10±1kΩ
		return q, errSharedScale
	}
	return q, nil
}

// readTolerance parses an optional tolerance in data, after the quantity q in text[start:end].
// It returns q with that tolerance, and the new end.
func (r *Reader) readTolerance(q units.Quantity, text []byte, start, end int, col column) (units.Quantity, int, error) {
	sign, signEnd := SignAt(text, glyph.SkipSpace(text, end))
	if sign != ToleranceSign || r.units.Mode == units.Off {
		return q, end, nil
	}
	widthStart := glyph.SkipSpace(text, signEnd)
	width, widthEnd, err := r.readTerm(text, widthStart, column{spacedRule: col.spacedRule, isCell: col.isCell})
	if err != nil {
		return q, glyph.NextSpace(text, widthStart), err
	}
	nominalText := text[start:end]
	widthText := text[widthStart:widthEnd]
	// A bare width gets the scale factor and unit of the heading, unless the scale is ambiguous.
	switch {
	case width.Unit.Shown() != nil, len(col.heading) == 0:
	case r.hasSuffix(nominalText) && !r.hasSuffix(widthText) && r.suffix(col.heading, spacedRule).exp != 0:
		err = errSharedScale // 1M±5 under kΩ
	default:
		width, _, err = r.readTerm(text, widthStart, col)
	}
	if err == nil {
		q, err = r.PlusMinus(ParsedQuantity{nominalText, q}, ParsedQuantity{widthText, width}, text[start:widthEnd])
	}
	return q, widthEnd, err
}

// readAngle parses an optional ∠ and angle in data, after the magnitude q that ends at end.
// It returns the phasor and the new end.
func (r *Reader) readAngle(q units.Quantity, text []byte, end int, col column) (units.Quantity, int, error) {
	sign, signEnd := SignAt(text, glyph.SkipSpace(text, end))
	if sign != AngleSign || r.units.Mode == units.Off {
		return q, end, nil
	}
	angleStart := glyph.SkipSpace(text, signEnd)
	col.heading = nil // its unit is that of the magnitude
	angle, angleEnd, err := r.readTerm(text, angleStart, col)
	if err != nil {
		return q, glyph.NextSpace(text, angleStart), err
	}
	angle, angleEnd, err = r.readTolerance(angle, text, angleStart, angleEnd, col)
	if err == nil {
		err = CheckAngle(text[angleStart:angleEnd])
	}
	if err == nil {
		q, err = r.units.Phasor(q, angle)
	}
	return q, angleEnd, err
}
