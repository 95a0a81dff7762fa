package units

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"

	"ec/calc/internal/number"
)

// An exponent is a fraction in its lowest terms. den is 0 for a whole number, so the zero exponent is 0.
type exponent struct{ num, den int64 }

var (
	one      = exponent{num: 1}
	minusOne = exponent{num: -1}
	half     = exponent{1, 2}
	// excessive stands for any exponent whose arithmetic could overflow. It is beyond every limit, and stays so.
	excessive = exponent{num: 1 << 30}
)

func fraction(num, den int64) exponent {
	a, b := max(num, -num), den
	for b != 0 {
		a, b = b, a%b
	}
	e := exponent{num / a, den / a}
	switch {
	case max(e.num, -e.num, e.den) >= excessive.num:
		return excessive
	case e.den == 1:
		e.den = 0
	}
	return e
}

func (e exponent) over() int64 { return max(e.den, 1) }

func (e exponent) plus(f exponent) exponent {
	if e == excessive || f == excessive {
		return excessive
	}
	return fraction(e.num*f.over()+f.num*e.over(), e.over()*f.over())
}

func (e exponent) times(f exponent) exponent {
	if e == excessive || f == excessive {
		return excessive
	}
	return fraction(e.num*f.num, e.over()*f.over())
}

func (e exponent) minus(f exponent) exponent { return e.plus(f.times(minusOne)) }

func (e exponent) within(most, finest int64) bool {
	return max(e.num, -e.num) <= most*e.over() && e.den <= finest
}

func (e exponent) String() string {
	if e.den == 0 {
		return strconv.FormatInt(e.num, 10)
	}
	return strconv.FormatInt(e.num, 10) + "/" + strconv.FormatInt(e.den, 10)
}

// A product is of powers of bases, in their order. None has the exponent 0, so the empty product is 1. It is never changed in place.
type product[Base cmp.Ordered] []power[Base]

type power[Base cmp.Ordered] struct {
	base Base
	exp  exponent
}

// times returns p × q^exp.
func (p product[Base]) times(q product[Base], exp exponent) product[Base] {
	switch {
	case len(q) == 0:
		return p
	case len(p) == 0 && exp == one:
		return q
	}
	result := append(make(product[Base], 0, len(p)+len(q)), p...)
	for _, factor := range q {
		i, found := slices.BinarySearchFunc(result, factor.base, func(other power[Base], base Base) int { return cmp.Compare(other.base, base) })
		if !found {
			result = slices.Insert(result, i, power[Base]{base: factor.base})
		}
		result[i].exp = result[i].exp.plus(factor.exp.times(exp))
	}
	return slices.DeleteFunc(result, func(factor power[Base]) bool { return factor.exp.num == 0 })
}

func (p product[Base]) over(q product[Base]) product[Base] { return p.times(q, minusOne) }

func (p product[Base]) to(exp exponent) product[Base] { return product[Base]{}.times(p, exp) }

func (p product[Base]) text(name func(Base) string) (text string) {
	for _, factor := range p {
		text += name(factor.base) + "^" + factor.exp.String() + " "
	}
	return text
}

func (p product[Base]) equals(q product[Base]) bool { return slices.Equal(p, q) }

func (p product[Base]) exponentOf(base Base) exponent {
	if i := slices.IndexFunc(p, func(factor power[Base]) bool { return factor.base == base }); i >= 0 {
		return p[i].exp
	}
	return exponent{}
}

// A dimension is a product of base units, by their symbols. An unknown unit is a base of its own.
type dimension = product[string]

// A size is a product of primes and of the constants below, so that it is exact under any power.
type size = product[int64]

// The bases of a size that are no primes. Two depend on the set of CODATA values.
const (
	basePi int64 = -1 - iota
	baseCharge
	baseAtomicMass
)

var turn = size{{basePi, one}, {2, one}}

// sizeOf takes the small primes out of n. What is left counts as one.
func sizeOf(n int64) (s size) {
	for prime := int64(2); prime < 1000 && n > 1; prime++ {
		var exp exponent
		for ; n%prime == 0; n /= prime {
			exp.num++
		}
		if exp.num > 0 {
			s = append(s, power[int64]{prime, exp})
		}
	}
	if n > 1 {
		s = append(s, power[int64]{n, one})
	}
	return s
}

func powerOfTen(exp int) size { return size{{2, one}, {5, one}}.to(exponent{num: int64(exp)}) }

// decimal reads a figure from the table, such as 0.3048 or 5/9. The empty one is 0.
func decimal(text string) *big.Rat {
	if r, ok := new(big.Rat).SetString(text); ok {
		return r
	}
	return new(big.Rat)
}

// evaluate splits a size into its rational part and the rest.
func evaluate(s size, set CODATA) (ratio *big.Rat, surds []number.Surd) {
	ratio = big.NewRat(1, 1)
	for _, factor := range s {
		base := big.NewRat(factor.base, 1)
		switch factor.base {
		case basePi:
			base = nil
		case baseCharge:
			base = decimal([...]string{CODATA2014: "1.6021766208e-19", CODATA2022: "1.602176634e-19"}[set])
		case baseAtomicMass:
			base = decimal([...]string{CODATA2014: "1.660539040e-24", CODATA2022: "1.66053906892e-24"}[set])
		}
		if base == nil || factor.exp.den != 0 {
			surds = append(surds, number.Surd{Base: base, Power: big.NewRat(factor.exp.num, factor.exp.over())})
			continue
		}
		if factor.exp.num < 0 {
			base.Inv(base)
		}
		count := big.NewInt(max(factor.exp.num, -factor.exp.num))
		ratio.Mul(ratio, base.SetFrac(new(big.Int).Exp(base.Num(), count, nil), new(big.Int).Exp(base.Denom(), count, nil)))
	}
	return ratio, surds
}

// isModest reports whether a size can be worked out quickly, which one within 10^±1000 can.
func isModest(s size) bool {
	return !slices.ContainsFunc(s, func(factor power[int64]) bool { return !factor.exp.within(1000, 1e6) })
}
