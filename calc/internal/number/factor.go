package number

import (
	"math"
	"math/big"

	"ec/calc/internal/bigmath"
)

// A Surd is an irrational part of a factor: Base to the given Power. A nil Base means π.
type Surd struct{ Base, Power *big.Rat }

// A Factor is an exact constant, prepared for multiplication in one Context.
type Factor struct {
	numerator, denominator Number
	high, low              float64 // their sum is the factor to 106 bits; 0 if it is far out of range
}

// NewFactor returns the product of a positive ratio and some surds.
func (c *Context) NewFactor(ratio *big.Rat, surds []Surd) *Factor {
	bits := c.precision() + 2*guardBits
	exact := func(r *big.Rat) *big.Float { return new(big.Float).SetPrec(bits).SetRat(r) }
	value := exact(ratio)
	for _, s := range surds {
		base := bigmath.Pi(bits)
		if s.Base != nil {
			base = exact(s.Base)
		}
		value.Mul(value, bigmath.Pow(base, exact(s.Power), bits))
		c.workingPrecision(Number{}) // counts the steps of Pow
	}
	f := &Factor{numerator: BigInt(ratio.Num()), denominator: BigInt(ratio.Denom())}
	if high, _ := value.Float64(); high > 1e-250 && high < 1e250 {
		f.high = high
		f.low, _ = new(big.Float).Sub(value, big.NewFloat(high)).Float64()
	}
	if surds != nil {
		f.numerator = Number{re: f.high, extra: &extra{kind: kindFloat, float: value, digits: int16(c.digits)}}
		f.denominator = Int(1)
	}
	return f
}

// Float64 returns the factor, or 0 if it is far out of range.
func (f *Factor) Float64() float64 { return f.high }

// Scale returns x times f, rounded once. An exact integer stays exact if the result is whole.
func (c *Context) Scale(x Number, f *Factor) (Number, error) {
	if x.IsComplex() {
		parts := c.Formula()
		re, im := parts.Check(c.Scale(x.Real(), f)), parts.Check(c.Scale(x.Imag(), f))
		return parts.Result(parts.Check(c.fromComplex(complex(re.re, im.re))))
	}
	isExact := x.isExact() && f.numerator.isExact() && !c.Inexact
	staysWhole := isExact && !x.isBig() && !f.denominator.isBig() && int64(x.re)%int64(f.denominator.re) == 0
	if c.usesFloat64(x) && !staysWhole {
		r := math.FMA(x.re, f.high, float64(x.re*f.low))
		if size := math.Abs(r); size > 1e-280 && size < 1e280 || x.IsZero() {
			return Float(r + 0), nil
		}
	}
	switch {
	case isExact:
		whole := c.Formula()
		return whole.Result(whole.Div(whole.Mul(x, f.numerator), f.denominator))
	case !x.IsFinite() || x.IsZero():
		return x, nil
	}
	c.countArithmeticSteps(x, f.numerator)
	product := new(big.Float).SetPrec(4*c.precision()).Mul(x.bigFloat(), f.numerator.bigFloat())
	return c.warnOfUnderflow(c.fromBig(c.newFloat().Quo(product, f.denominator.bigFloat())))
}

// TimesPowerOfTen returns x times 10^exp, and accepts a tolerance. It treats a float64 as the shortest
// decimal that parses back to it, so 4.35e-3 shifted by 3 is exactly the float64 of 4.35.
func (c *Context) TimesPowerOfTen(x Number, exp int) (Number, error) {
	if x.HasTolerance() {
		shift := func(c *Context, _, x Number) (Number, error) { return c.TimesPowerOfTen(x, exp) }
		slope := func(f *Formula, at Point) Number { return f.Check(c.TimesPowerOfTen(at.Delta, exp)) }
		return c.Propagate(shift, &Derivative{X: slope, Linear: true}, Number{}, x)
	}
	if !c.usesFloat64(x) || x.IsZero() {
		f := c.Formula()
		return f.Result(f.Mul(x, f.Check(c.Parse([]byte("1"), exp, true))))
	}
	var buffer [32]byte
	d := floatSignificant(buffer[:0], math.Abs(x.re), 0)
	n, err := c.parseInexact(d.Digits, d.Point-len(d.Digits)+exp)
	if err != nil {
		return n, ErrOverflow
	}
	return Float(math.Copysign(n.re, x.re)), nil
}

// Fraction returns n as a ratio whose denominator is at most maxDen, if n is within rounding error of one.
func (n Number) Fraction(maxDen int64) (num, den int64, ok bool) {
	if n.IsComplex() || len(n.Effects()) > 0 || !(math.Abs(n.re) < 1e9) {
		return 0, 0, false
	}
	// The convergents of the continued fraction are the only candidates.
	num, den = 1, 0
	previousNum, previousDen := int64(0), int64(1)
	for rest := n.re; math.Abs(rest) < 1e9; {
		whole := math.Floor(rest)
		num, previousNum = int64(whole)*num+previousNum, num
		den, previousDen = int64(whole)*den+previousDen, den
		if den > maxDen {
			break
		}
		if math.Abs(float64(num)/float64(den)-n.re) <= 1e-14*math.Abs(n.re) {
			return num, den, true
		}
		rest = 1 / (rest - whole)
	}
	return 0, 0, false
}
