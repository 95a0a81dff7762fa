package number

import (
	"math"
	"math/big"

	"ec/calc/internal/bigmath"
)

// A Surd is an irrational part of a factor: Base, or π if that is nil, to a Power.
type Surd struct{ Base, Power *big.Rat }

// A Factor is an exact constant, made ready to multiply by in one Context.
type Factor struct {
	times, over Number
	high, low   float64 // their sum is the factor to 106 bits; 0 if it is far out of range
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
		c.working(Number{})
	}
	f := &Factor{times: shrink(ratio.Num()), over: shrink(ratio.Denom())}
	if high, _ := value.Float64(); high > 1e-250 && high < 1e250 {
		f.high = high
		f.low, _ = new(big.Float).Sub(value, big.NewFloat(high)).Float64()
	}
	if surds != nil {
		f.times, f.over = Number{re: f.high, wide: &wide{long: value, digits: int16(c.digits)}}, Int(1)
	}
	return f
}

// Float64 returns the factor, or 0 if it is far out of range.
func (f *Factor) Float64() float64 { return f.high }

// Scale returns x times f, rounded once. An integer stays exact where the result is one.
func (c *Context) Scale(x Number, f *Factor) (Number, error) {
	if x.IsComplex() {
		parts := c.Formula()
		re, im := parts.Check(c.Scale(x.Real(), f)), parts.Check(c.Scale(x.Imag(), f))
		return parts.Result(parts.Check(c.fromComplex(complex(re.re, im.re))))
	}
	exact := x.isExact() && f.times.isExact() && !c.Inexact
	if c.plain(x) && !(exact && !f.over.isBig() && int64(x.re)%int64(f.over.re) == 0) {
		r := math.FMA(x.re, f.high, float64(x.re*f.low))
		if size := math.Abs(r); size > 1e-280 && size < 1e280 || x.IsZero() {
			return Float(r + 0), nil
		}
	}
	switch {
	case exact:
		whole := c.Formula()
		return whole.Result(whole.Div(whole.Mul(x, f.times), f.over))
	case !x.IsFinite() || x.IsZero():
		return x, nil
	}
	c.chargeArithmetic(x, f.times)
	product := new(big.Float).SetPrec(4*c.precision()).Mul(x.bigFloat(), f.times.bigFloat())
	return c.nonzero(c.fromBig(c.newFloat().Quo(product, f.over.bigFloat())))
}

// Shift returns x times 10^exp. A float64 counts as the shortest decimal that
// stands for it, so that 4.35e-3 comes back as just the 4.35 that was typed. It may have a tolerance.
func (c *Context) Shift(x Number, exp int) (Number, error) {
	if x.HasTolerance() {
		slope := func(f *Formula, at Point) Number { return f.Check(c.Shift(at.Delta, exp)) }
		return c.Propagate(func(c *Context, _, x Number) (Number, error) { return c.Shift(x, exp) }, &Derivative{X: slope, Linear: true}, Number{}, x)
	}
	if !c.plain(x) || x.IsZero() {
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

// Fraction returns x as a ratio whose denominator is at most most, if it is one but for rounding error.
func (n Number) Fraction(most int64) (num, den int64, ok bool) {
	if n.IsComplex() || len(n.Effects()) > 0 || !(math.Abs(n.re) < 1e9) {
		return 0, 0, false
	}
	// The convergents of the continued fraction are the only candidates.
	num, den = 1, 0
	for before, below, rest := int64(0), int64(1), n.re; math.Abs(rest) < 1e9; {
		whole := math.Floor(rest)
		num, before = int64(whole)*num+before, num
		den, below = int64(whole)*den+below, den
		if den > most {
			break
		}
		if math.Abs(float64(num)/float64(den)-n.re) <= 1e-14*math.Abs(n.re) {
			return num, den, true
		}
		rest = 1 / (rest - whole)
	}
	return 0, 0, false
}
