package list

import (
	"math"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// An Operand of [Arithmetic] is a compact list, or else a single number that stands beside every element.
type Operand struct {
	List   *List
	Number number.Number
}

// At returns the number for element i.
func (o Operand) At(i int) number.Number {
	if o.List != nil {
		return o.List.Number(i)
	}
	return o.Number
}

// IsReal reports whether the operand has only float64 values and small integers.
func (o Operand) IsReal() bool {
	if o.List != nil {
		return o.List.im == nil
	}
	return o.Number.IsSimple()
}

// floats returns the operand's values, and a mask for an index. The mask of a single number makes every index 0.
func (o Operand) floats() (values []float64, mask int) {
	if o.List != nil {
		return o.List.re, -1
	}
	return []float64{o.Number.Float64()}, 0
}

// exactBits returns the bits that say which of the 64 elements from 64×word on are exact integers.
func (o Operand) exactBits(word int) uint64 {
	switch _, _, isExact, _ := o.Number.Parts(); {
	case o.List == nil && isExact:
		return math.MaxUint64
	case o.List != nil && word < len(o.List.isExact):
		return o.List.isExact[word]
	}
	return 0
}

// Arithmetic is the fast path for + - * / on real operands in float64. The caller has reserved the memory of the
// result. general computes the elements that need care: those of two exact integers, and those that are 0 or out of
// range. Arithmetic returns nil if it fails, or gives a number that a compact list cannot hold.
func Arithmetic(
	operator number.Operator, y, x Operand, length int, unit *units.Unit,
	general func(y, x number.Number) (number.Number, error),
) *List {
	result := FromFloats(make([]float64, length), nil, unit)
	applyToFloats(operator, result.re, y, x)
	var bothExact uint64
	for i, f := range result.re {
		if i%64 == 0 {
			bothExact = y.exactBits(i/64) & x.exactBits(i/64)
		}
		if bothExact>>(i%64)&1 == 0 && f != 0 && f-f == 0 {
			continue
		}
		n, err := general(y.At(i), x.At(i))
		re, _, isExact, fits := n.Parts()
		if err != nil || !fits {
			return nil
		}
		result.re[i] = re
		if isExact {
			result.markExact(i)
		}
	}
	return result
}

func applyToFloats(operator number.Operator, result []float64, y, x Operand) {
	a, aMask := y.floats()
	b, bMask := x.floats()
	switch operator {
	case '+':
		for i := range result {
			result[i] = a[i&aMask] + b[i&bMask]
		}
	case '-':
		for i := range result {
			result[i] = a[i&aMask] - b[i&bMask]
		}
	case '*':
		for i := range result {
			result[i] = a[i&aMask] * b[i&bMask]
		}
	case '/':
		for i := range result {
			result[i] = a[i&aMask] / b[i&bMask]
		}
	}
}
