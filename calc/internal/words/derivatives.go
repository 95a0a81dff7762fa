package words

import "ec/calc/internal/number"

// This file holds the derivatives and formulas that several families share.
//
// A function whose name has Slope in it is a [number.Slope]. It returns the first-order change of a word's result
// when one operand changes by at.Delta. A final X or Y in the name says which operand that is.

// powerDerivative returns the derivative of base^(x/divisor).
func powerDerivative(base, divisor int64) number.Derivative {
	return number.Derivative{X: func(f *formula, at point) value {
		return f.Div(f.Mul(f.Mul(at.Result, at.Delta), ln(f, number.Int(base))), number.Int(divisor))
	}}
}

// logDerivative returns the derivative of factor·log(x), for the logarithm to the given base.
func logDerivative(base, factor int64) number.Derivative {
	return number.Derivative{X: func(f *formula, at point) value {
		return f.Div(f.Mul(f.Div(at.Delta, at.X), number.Int(factor)), ln(f, number.Int(base)))
	}}
}

// negatedSlope is the slope of an operand that is subtracted.
func negatedSlope(f *formula, at point) value { return f.Neg(at.Delta) }

// reciprocalSlope is the slope of any result that is proportional to 1/x.
func reciprocalSlope(f *formula, at point) value {
	return f.Neg(f.Mul(at.Result, f.Div(at.Delta, at.X)))
}

func square(f *formula, x value) value { return f.Mul(x, x) }

// divideBySquare returns a/b². It divides twice, because b² may be out of range.
func divideBySquare(f *formula, a, b value) value { return f.Div(f.Div(a, b), b) }

func ln(f *formula, x value) value { return f.Unary((*number.Context).Ln, x) }

func hypot(f *formula, a, b value) value { return f.Binary((*number.Context).Hypot, a, b) }

// sqrtDiffOfSquares returns √(a² - b²).
func sqrtDiffOfSquares(f *formula, a, b value) value {
	return f.Mul(f.Unary((*number.Context).Sqrt, f.Sub(a, b)), f.Unary((*number.Context).Sqrt, f.Add(a, b)))
}
