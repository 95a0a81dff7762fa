package words

import "ec/calc/internal/number"

// These keep a word's slope to one line of its entry.
type (
	formula = number.Formula
	point   = number.Point
	value   = number.Number
)

func ofX(slope number.Slope) number.Derivative { return number.Derivative{X: slope} }

// ofPower is for base^(x/per).
func ofPower(base, per int64) number.Derivative {
	return ofX(func(f *formula, at point) value {
		return f.Div(f.Mul(f.Mul(at.Result, at.Delta), ln(f, number.Int(base))), number.Int(per))
	})
}

// ofLogarithm is for its inverse.
func ofLogarithm(base, per int64) number.Derivative {
	return ofX(func(f *formula, at point) value {
		return f.Div(f.Mul(f.Div(at.Delta, at.X), number.Int(per)), ln(f, number.Int(base)))
	})
}

func opposite(f *formula, at point) value { return f.Neg(at.Delta) }

// reciprocal is the slope of any result that goes as 1/x.
func reciprocal(f *formula, at point) value { return f.Neg(f.Mul(at.Result, f.Div(at.Delta, at.X))) }

func square(f *formula, x value) value { return f.Mul(x, x) }

// overSquare returns a/b², for a b whose square may be out of range.
func overSquare(f *formula, a, b value) value { return f.Div(f.Div(a, b), b) }

func ln(f *formula, x value) value { return f.Unary((*number.Context).Ln, x) }

func hypot(f *formula, a, b value) value { return f.Binary((*number.Context).Hypot, a, b) }

// leg returns √(c² - a²).
func leg(f *formula, c, a value) value {
	return f.Mul(f.Unary((*number.Context).Sqrt, f.Sub(c, a)), f.Unary((*number.Context).Sqrt, f.Add(c, a)))
}
