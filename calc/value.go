package calc

import (
	"math/big"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Value is a number with its units, and perhaps a tolerance. It may also be a list of such numbers; see
// [Value.IsList]. Or it is text or a timestamp; see [Value.IsText] and [Value.IsTimestamp].
// It is immutable, and may pass between machines.
type Value struct{ quantity units.Quantity }

// NewValue returns the value f with the given units, which may be empty. f must be finite.
func NewValue(f float64, unit string) Value {
	v := Value{units.Bare(number.Float(f))}
	if unit != "" {
		v.quantity.Unit = units.New(unit)
	}
	return v
}

// Float64 returns the float64 nearest to the real part. For a list it returns NaN.
func (v Value) Float64() float64 { return v.quantity.Number.Float64() }

// Integer returns the nominal number if it is an exact integer, or a float below 2^53 that == finds equal to one.
// So it gives 12 for 1.2/0.1, and nothing for 1e20, whose low digits are unknown.
// At high precision, a float may be as large as an integer of 64 bits.
func (v Value) Integer() (*big.Int, bool) {
	if v.IsList() || !v.unit().IsQuantity() {
		return nil, false
	}
	return v.quantity.Number.Nominal().Exact()
}

// Units returns the units, which may be empty.
func (v Value) Units() string {
	if unit := v.unit(); unit.IsQuantity() {
		return unit.String()
	}
	return ""
}

// Real returns the real part, with no tolerance.
func (v Value) Real() Value {
	v.quantity.Number = v.quantity.Number.Nominal().Real()
	return v
}

// Imag returns the imaginary part, with no tolerance.
func (v Value) Imag() Value {
	v.quantity.Number = v.quantity.Number.Imag()
	return v
}

// IsComplex reports whether v has an imaginary part.
func (v Value) IsComplex() bool { return v.quantity.Number.IsComplex() }

// IsFinite reports whether v is neither an infinity nor NaN. Only the rca dialect produces those.
func (v Value) IsFinite() bool { return v.quantity.Number.IsFinite() || v.quantity.Unit.IsText() }

// IsZero reports whether v is zero. At high precision, the rounding error left by a cancellation also counts as zero.
func (v Value) IsZero() bool {
	var c number.Context
	return !v.IsList() && v.unit().IsQuantity() && c.Snap(v.quantity.Number.Nominal()).IsZero()
}

// AppendRaw appends the nominal number at full precision, with no scale factor,
// separator or units: 6283185.307179586, 2.2e-09, 1+2j. A list has a space between its numbers.
// Text is appended as it is, and a timestamp in ISO 8601.
func (v Value) AppendRaw(dst []byte) []byte {
	if v.IsList() {
		return v.appendRawElements(dst)
	}
	switch {
	case v.quantity.Unit.IsText():
		return append(dst, v.quantity.Text().String...)
	case v.quantity.Unit.IsTimestamp():
		return v.quantity.Time().Append(dst)
	}
	n := v.quantity.Number.Nominal()
	dst = n.Real().AppendRaw(dst)
	if !n.IsComplex() {
		return dst
	}
	if !n.Imag().IsNegative() {
		dst = append(dst, '+')
	}
	return append(n.Imag().AppendRaw(dst), 'j')
}
