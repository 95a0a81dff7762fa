package algebra

import (
	"math/big"
	"slices"
	"strconv"

	"ec/calc/internal/number"
	"ec/calc/internal/units/catalog"
)

// A Size is an exact scale, such as the number of metres in a foot.
// It is a product of primes and of a few constants, so it stays exact under any power or root.
type Size = Product[int64]

// The bases of a Size that are not primes. The values of the last two depend on the set of CODATA constants.
const (
	Pi int64 = -1 - iota
	elementaryCharge
	atomicMass
)

// TwoPi is the size of one turn in radians.
var TwoPi = Size{{Pi, One}, {2, One}}

// PowerOfTen returns the size 10^exp.
func PowerOfTen(exp int) Size { return Size{{2, One}, {5, One}}.Pow(whole(int64(exp))) }

// PrefixSize returns the size that a scale factor multiplies by.
func PrefixSize(p catalog.Prefix) Size {
	return PowerOfTen(p.Exp).TimesPower(Size{{2, One}}, whole(int64(p.Bits)))
}

// definedSize returns how many of d.Of make the unit d.
func definedSize(d *catalog.Definition) Size {
	if d.HasSizeOne() {
		return nil
	}
	ratio, constant := d.Size()
	size := factorize(ratio.Num().Int64()).Over(factorize(ratio.Denom().Int64()))
	constants := map[string]Size{
		"π":   {{Pi, One}},
		"1/π": {{Pi, MinusOne}},
		"e":   {{elementaryCharge, One}},
		"u":   {{atomicMass, One}},
	}
	return size.Times(constants[constant])
}

// factorize divides the primes below 1000 out of n. It treats what is left as one more prime.
func factorize(n int64) (s Size) {
	for prime := int64(2); prime < 1000 && n > 1; prime++ {
		var count int64
		for ; n%prime == 0; n /= prime {
			count++
		}
		if count > 0 {
			s = append(s, factor[int64]{prime, whole(count)})
		}
	}
	if n > 1 {
		s = append(s, factor[int64]{n, One})
	}
	return s
}

// CanEvaluate reports whether [Evaluate] is quick for s, as it is for a size within 10^±1000.
func CanEvaluate(s Size) bool {
	return !slices.ContainsFunc(s, func(f factor[int64]) bool { return !f.exp.isWithin(1000, 1e6) })
}

// Evaluate splits a size into a rational number and its irrational factors, which are roots and powers of π.
func Evaluate(s Size, set catalog.CODATA) (ratio *big.Rat, surds []number.Surd) {
	ratio = big.NewRat(1, 1)
	for _, f := range s {
		base := valueOfBase(f.base, set)
		if base == nil || !f.exp.isWhole() {
			surds = append(surds, number.Surd{Base: base, Power: big.NewRat(f.exp.num, f.exp.denominator())})
			continue
		}
		if f.exp.IsNegative() {
			base.Inv(base)
		}
		count := big.NewInt(abs(f.exp.num))
		num := new(big.Int).Exp(base.Num(), count, nil)
		den := new(big.Int).Exp(base.Denom(), count, nil)
		ratio.Mul(ratio, base.SetFrac(num, den))
	}
	return ratio, surds
}

// valueOfBase returns nil for π, as a number.Surd does.
func valueOfBase(base int64, set catalog.CODATA) *big.Rat {
	switch base {
	case Pi:
		return nil
	case elementaryCharge:
		return set.ElementaryCharge()
	case atomicMass:
		return set.AtomicMass()
	}
	return big.NewRat(base, 1)
}

// SizeKey returns a text that identifies s, for the key of a cache.
func SizeKey(s Size) string {
	return s.key(func(base int64) string { return strconv.FormatInt(base, 10) })
}
