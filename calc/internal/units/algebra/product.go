package algebra

import (
	"cmp"
	"slices"
)

// A Product is a product of powers, sorted by base. [Dimension] and [Size] are its two forms.
// No exponent is 0, so the empty product is 1. A Product is never changed in place.
type Product[Base cmp.Ordered] []factor[Base]

type factor[Base cmp.Ordered] struct {
	base Base
	exp  Exponent
}

// TimesPower returns p × q^exp.
func (p Product[Base]) TimesPower(q Product[Base], exp Exponent) Product[Base] {
	switch {
	case len(q) == 0:
		return p
	case len(p) == 0 && exp == One:
		return q
	}
	compareBase := func(f factor[Base], base Base) int { return cmp.Compare(f.base, base) }
	result := append(make(Product[Base], 0, len(p)+len(q)), p...)
	for _, f := range q {
		i, found := slices.BinarySearchFunc(result, f.base, compareBase)
		if !found {
			result = slices.Insert(result, i, factor[Base]{base: f.base})
		}
		result[i].exp = result[i].exp.Plus(f.exp.Times(exp))
	}
	return slices.DeleteFunc(result, func(f factor[Base]) bool { return f.exp.IsZero() })
}

// Times returns p × q.
func (p Product[Base]) Times(q Product[Base]) Product[Base] { return p.TimesPower(q, One) }

// Over returns p / q.
func (p Product[Base]) Over(q Product[Base]) Product[Base] { return p.TimesPower(q, MinusOne) }

// Pow returns p^exp.
func (p Product[Base]) Pow(exp Exponent) Product[Base] { return Product[Base]{}.TimesPower(p, exp) }

// Inverse returns 1 / p.
func (p Product[Base]) Inverse() Product[Base] { return p.Pow(MinusOne) }

// Equals reports whether p and q are the same product.
func (p Product[Base]) Equals(q Product[Base]) bool { return slices.Equal(p, q) }

// IsOne reports whether p is the empty product.
func (p Product[Base]) IsOne() bool { return len(p) == 0 }

// IsPowerOf reports whether base is the only base in p.
func (p Product[Base]) IsPowerOf(base Base) bool { return len(p) == 1 && p[0].base == base }

// ExponentOf returns the exponent of a base in p, which is 0 if p lacks that base.
func (p Product[Base]) ExponentOf(base Base) Exponent {
	for _, f := range p {
		if f.base == base {
			return f.exp
		}
	}
	return Exponent{}
}

// key returns a text that no other product has. format gives the text of one base.
func (p Product[Base]) key(format func(Base) string) (text string) {
	for _, f := range p {
		text += format(f.base) + "^" + f.exp.String() + " "
	}
	return text
}
