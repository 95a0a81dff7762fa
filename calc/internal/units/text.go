package units

import (
	"math"

	"ec/calc/internal/number"
)

// A Text is what a value holds that is text. It hangs on the value's unit, so no fast path takes it for a number.
type Text struct {
	String string

	// A cell that may meet text is kept as it was written. Where it meets a number it stands for Value,
	// or else fails with Err.
	IsCell bool
	Value  Quantity
	Err    error
	// IsNumeric says that the cell is a number wherever either kind would do.
	IsNumeric bool
}

var textMeasure = measure{role: roleAmount}

// NewText returns text as a value.
func NewText(text Text) Quantity {
	both := &struct { // one allocation holds both
		unit Unit
		text Text
	}{text: text}
	both.unit = Unit{Name: "text", strongMeasure: &textMeasure, text: &both.text}
	return Quantity{number.Float(math.NaN()), &both.unit}
}

// IsText reports whether a value in u is text.
func (u *Unit) IsText() bool { return u != nil && u.text != nil }

// Text returns what a value that is text holds.
func (q Quantity) Text() *Text { return q.Unit.text }

// Settled returns the value of a cell that can be read as one, and otherwise q.
func (q Quantity) Settled() Quantity {
	if q.Unit.IsText() && q.Text().IsCell && q.Text().Err == nil {
		return q.Text().Value
	}
	return q
}

// ErrText is the error of arithmetic on text.
var ErrText = newError("text is no number: it can be compared with == and !=, or tested with matches")

// IsQuantity reports whether a value in u is an ordinary number, and neither text nor a timestamp.
func (u *Unit) IsQuantity() bool { return u == nil || u.text == nil && u.epoch == nil }

// kindError returns the error of a word that takes only quantities, or nil if both units are those of quantities.
func kindError(y, x *Unit) *Error {
	switch {
	case y.IsText() || x.IsText():
		return ErrText
	case y.IsTimestamp() || x.IsTimestamp():
		return errTimestamp
	}
	return nil
}

// RequireQuantity returns an error if a value in u is text or a timestamp.
func RequireQuantity(u *Unit) error {
	if err := kindError(nil, u); err != nil {
		return err
	}
	return nil
}

// TextBytes estimates the memory that a value in u takes for its text, if it is one.
func (u *Unit) TextBytes() int64 {
	const overhead = 192 // the Unit and the Text
	if !u.IsText() {
		return 0
	}
	return overhead + int64(len(u.text.String))
}
