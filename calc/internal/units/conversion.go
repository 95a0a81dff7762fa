package units

import (
	"errors"
	"fmt"
	"math/big"

	"ec/calc/internal/number"
	"ec/calc/internal/units/algebra"
)

// A conversion takes a number from one unit to another. Its steps, each optional, are: from decibels to an amount,
// multiply by size, add shift, and from an amount to decibels. The zero conversion changes nothing.
type conversion struct {
	size               algebra.Size
	shift              *big.Rat
	fromLevel, toLevel levelScale
	pricePower         int64 // 1 to multiply by the price of a bitcoin, and -1 to divide by it

	// prepare sets these on first use. With a shift, the result is (x × factor + addend) / divisor.
	// The addend and the divisor are integers, so that 100 °C is exactly 212 °F.
	factor          *number.Factor
	addend, divisor number.Number
}

// A levelScale relates a level to its amount: level + offset = perDecade × log10(amount).
// The zero levelScale stands for a unit that is not a known level.
type levelScale struct{ perDecade, offset int64 }

func (l levelScale) isSet() bool { return l.perDecade != 0 }

// isLinear reports whether v only multiplies by its size.
func (v *conversion) isLinear() bool {
	return v.shift == nil && !v.fromLevel.isSet() && !v.toLevel.isSet() && v.pricePower == 0
}

func (v *conversion) isIdentity() bool { return v.isLinear() && len(v.size) == 0 }

func (v *conversion) equals(w *conversion) bool {
	sameShift := v.shift == w.shift || v.shift != nil && w.shift != nil && v.shift.Cmp(w.shift) == 0
	sameLevels := v.fromLevel == w.fromLevel && v.toLevel == w.toLevel
	return sameShift && sameLevels && v.size.Equals(w.size) && v.pricePower == w.pricePower
}

// prepare evaluates v's size and shift.
func (s *System) prepare(v *conversion) {
	s.context.Steps += 1000
	ratio, surds := algebra.Evaluate(v.size, s.codata)
	if v.shift != nil {
		// The divisor is a common denominator of the ratio and the shift.
		divisor := new(big.Rat).SetInt(ratio.Denom())
		divisor.Mul(divisor, new(big.Rat).SetInt(new(big.Rat).Mul(v.shift, divisor).Denom()))
		ratio.Mul(ratio, divisor)
		v.addend = integerOf(new(big.Rat).Mul(v.shift, divisor))
		v.divisor = integerOf(divisor)
	}
	v.factor = s.context.NewFactor(ratio, surds)
}

// integerOf returns r, which must be whole, as a Number.
func integerOf(r *big.Rat) number.Number {
	var c number.Context
	n, _ := c.Parse(new(big.Int).Abs(r.Num()).Append(nil, 10), 0, true)
	if r.Sign() < 0 {
		return c.Negated(n)
	}
	return n
}

// approximateFactor returns what a linear conversion multiplies by, and 0 for any other conversion.
func (s *System) approximateFactor(v *conversion) float64 {
	if v.factor == nil {
		s.prepare(v)
	}
	if !v.isLinear() {
		return 0
	}
	return v.factor.Float64()
}

// cachedConversion returns a conversion equal to v that may be prepared already. It is for conversions that belong
// to no plan: preparing one is most of the work on a cell such as 10k±1%.
func (s *System) cachedConversion(v conversion) *conversion {
	const maxCached = 16
	for _, cached := range s.conversions {
		if cached.equals(&v) {
			return cached
		}
	}
	s.conversions = append(s.conversions[:min(len(s.conversions), maxCached-1)], &v)
	return &v
}

var errNoLevel = errors.New("only a positive real amount has a level in decibels")

// convertNumber applies a conversion to x.
func (s *System) convertNumber(v *conversion, x number.Number) (number.Number, error) {
	switch {
	case v.isIdentity():
		return x, nil
	case x.HasTolerance():
		return s.convertWithTolerance(v, x)
	}
	if v.factor == nil {
		s.prepare(v)
	}
	c := s.context
	f := c.Formula()
	c.Steps += 10
	var price number.Number
	if v.pricePower != 0 {
		var err error
		if price, err = s.host.BitcoinPrice(); err != nil {
			return x, fmt.Errorf("no bitcoin quote: %w", err)
		}
	}
	if v.pricePower > 0 {
		x = f.Mul(x, price)
	}
	if v.fromLevel.isSet() {
		x = f.Check(c.FromDecibels(f.Add(x, number.Int(v.fromLevel.offset)), v.fromLevel.perDecade))
	}
	x = f.Check(c.Scale(x, v.factor))
	if v.shift != nil {
		x = f.Div(f.Add(x, v.addend), v.divisor)
	}
	if v.toLevel.isSet() {
		if x.IsComplex() || x.IsNegative() || x.IsZero() {
			return x, errNoLevel
		}
		x = f.Sub(f.Check(c.ToDecibels(x, v.toLevel.perDecade)), number.Int(v.toLevel.offset))
	}
	if v.pricePower < 0 {
		x = f.Div(x, price)
	}
	return f.Result(x)
}

// convertWithTolerance converts x, and propagates its tolerance by the conversion's derivative.
func (s *System) convertWithTolerance(v *conversion, x number.Number) (number.Number, error) {
	scaleOnly := s.cachedConversion(conversion{size: v.size, pricePower: v.pricePower})
	derivative := func(f *number.Formula, at number.Point) number.Number {
		// perDecibel returns the relative change of an amount for one decibel.
		perDecibel := func(l levelScale) number.Number {
			return f.Div(f.Unary((*number.Context).Ln, number.Int(10)), number.Int(l.perDecade))
		}
		switch {
		case v.fromLevel.isSet() && v.toLevel.isSet():
			return f.Div(f.Mul(at.Delta, perDecibel(v.fromLevel)), perDecibel(v.toLevel))
		case v.fromLevel.isSet():
			return f.Mul(f.Mul(at.Delta, perDecibel(v.fromLevel)), at.Result)
		case v.toLevel.isSet():
			return f.Div(f.Div(at.Delta, at.X), perDecibel(v.toLevel))
		}
		return f.Check(s.convertNumber(scaleOnly, at.Delta))
	}
	convert := func(_ *number.Context, _, x number.Number) (number.Number, error) { return s.convertNumber(v, x) }
	isLinear := v.fromLevel == v.toLevel
	return s.context.Propagate(convert, &number.Derivative{X: derivative, Linear: isLinear}, number.Number{}, x)
}
