// Package solve finds the roots and integrals of functions of one number. It knows nothing of units or tolerances.
//
// [Root] uses Brent's method. [Integral] uses adaptive Gauss–Kronrod quadrature in float64,
// and then tanh-sinh quadrature if the context has more digits.
package solve

import "ec/calc/internal/number"

// A Function is what is solved or integrated. It must compute in the Context that is passed along with it,
// because Root and Integral change that Context's precision between calls.
type Function func(x number.Number) (number.Number, error)

// Options say how much work a method may do.
type Options struct {
	Nested     bool    // the call is inside another and will be repeated many times, so it evaluates fewer points
	Negligible float64 // an absolute error that an integral may have
}

// A PointError is a failure of a method near a point.
type PointError struct {
	Near number.Number
	// Before and After are the parts of the message on either side of the point.
	Before, After string
}

func (e *PointError) Error() string { return e.Before + string(e.Near.AppendRaw(nil)) + e.After }

// isSmaller reports whether |a| < |b|, with no allowance for rounding error.
func isSmaller(c *number.Context, a, b number.Number) bool {
	f := c.Formula()
	return f.Sub(f.Unary((*number.Context).Abs, a), f.Unary((*number.Context).Abs, b)).IsNegative()
}
