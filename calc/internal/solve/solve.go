// Package solve finds the roots and integrals of functions of a number. It knows nothing of units or tolerances.
package solve

import "ec/calc/internal/number"

// A Function is what is solved or integrated. It computes in the Context that is given with it, as that stands at each call.
type Function func(x number.Number) (number.Number, error)

// Options say how much work a method may do.
type Options struct {
	Nested     bool    // it will be done many times, so it looks at fewer points
	Negligible float64 // in an integral, an error of this size is none
}

// A PointError is a failure of a method, near a point.
type PointError struct {
	Near number.Number
	// Before and After stand around the point in a message.
	Before, After string
}

func (t *PointError) Error() string { return t.Before + string(t.Near.AppendRaw(nil)) + t.After }
