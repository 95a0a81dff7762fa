package algebra

import (
	"strconv"

	"ec/internal/limit"
)

// An Exponent is a fraction in its lowest terms. Exponents can be compared with ==, and the zero value is 0.
type Exponent struct {
	num int64
	den int64 // 0 for a whole number
}

// Exponents with names.
var (
	One      = Exponent{num: 1}
	MinusOne = Exponent{num: -1}
	// OutOfRange stands for any exponent whose arithmetic could overflow.
	// It is beyond every limit, and arithmetic on it gives OutOfRange again.
	OutOfRange = Exponent{num: 1 << 30}

	half = Exponent{1, 2}
)

func whole(n int64) Exponent { return Exponent{num: n} }

// Fraction returns the exponent num/den. The denominator must be positive.
func Fraction(num, den int64) Exponent {
	gcd, rest := abs(num), den
	for rest != 0 {
		gcd, rest = rest, gcd%rest
	}
	e := Exponent{num / gcd, den / gcd}
	switch {
	case max(abs(e.num), e.den) >= OutOfRange.num:
		return OutOfRange
	case e.den == 1:
		e.den = 0
	}
	return e
}

func abs(n int64) int64 { return max(n, -n) }

func (e Exponent) denominator() int64 { return max(e.den, 1) }

func (e Exponent) isWhole() bool { return e.den == 0 }

// Int returns e as an integer, if it is one.
func (e Exponent) Int() (n int64, ok bool) { return e.num, e.isWhole() }

// IsZero reports whether e is 0.
func (e Exponent) IsZero() bool { return e.num == 0 }

// IsOne reports whether e is 1.
func (e Exponent) IsOne() bool { return e == One }

// IsPositive reports whether e is above 0.
func (e Exponent) IsPositive() bool { return e.num > 0 }

// IsNegative reports whether e is below 0.
func (e Exponent) IsNegative() bool { return e.num < 0 }

// Plus returns e + f.
func (e Exponent) Plus(f Exponent) Exponent {
	if e == OutOfRange || f == OutOfRange {
		return OutOfRange
	}
	return Fraction(e.num*f.denominator()+f.num*e.denominator(), e.denominator()*f.denominator())
}

// Minus returns e - f.
func (e Exponent) Minus(f Exponent) Exponent { return e.Plus(f.negated()) }

// Times returns e × f.
func (e Exponent) Times(f Exponent) Exponent {
	if e == OutOfRange || f == OutOfRange {
		return OutOfRange
	}
	return Fraction(e.num*f.num, e.denominator()*f.denominator())
}

func (e Exponent) negated() Exponent { return e.Times(MinusOne) }

// IsAllowed reports whether a unit may be raised to the power e.
func (e Exponent) IsAllowed() bool { return e.isWithin(limit.UnitExponent, limit.UnitRoot) }

func (e Exponent) isWithin(maxMagnitude, maxDenominator int64) bool {
	return abs(e.num) <= maxMagnitude*e.denominator() && e.den <= maxDenominator
}

func (e Exponent) String() string {
	if e.isWhole() {
		return strconv.FormatInt(e.num, 10)
	}
	return strconv.FormatInt(e.num, 10) + "/" + strconv.FormatInt(e.den, 10)
}
