package number

import (
	"math"
	"math/bits"
)

// A List is a sequence of values. Package list implements it; this package only carries it.
type List interface{ Len() int }

// FromList returns a Number that stands for a list, so that a list can go wherever a value can.
// No arithmetic accepts such a Number: package exec applies a word to the elements.
func FromList(l List) Number { return Number{re: math.NaN(), extra: &extra{kind: kindList, list: l}} }

// IsList reports whether n stands for a list.
func (n Number) IsList() bool { return n.is(kindList) }

// List returns the list that n stands for.
func (n Number) List() List { return n.extra.list }

// Parts returns the two parts of a number that needs no more than two float64 values, and whether it is an exact
// integer. ok is false for any other number.
func (n Number) Parts() (re, im float64, isExact, ok bool) {
	return n.re, n.im, n.extra == smallInt, !n.isBig()
}

// FromParts is the inverse of Parts.
func FromParts(re, im float64, isExact bool) Number {
	if isExact {
		return Number{re: re, extra: smallInt}
	}
	return Number{re: re, im: im}
}

// The approximate sizes of an extra and an Effect.
const extraBytes, effectBytes = 128, 32

// ExtraBytes estimates the memory that a number takes besides the Number itself.
func (n Number) ExtraBytes() int64 {
	if !n.isBig() {
		return 0
	}
	bytes := int64(extraBytes)
	switch n.extra.kind {
	case kindInteger:
		bytes += int64(len(n.extra.integer.Bits()) * bits.UintSize / 8)
	case kindFloat:
		bytes += int64(n.extra.float.Prec() / 8)
	case kindTolerance:
		bytes += n.Nominal().ExtraBytes()
		for _, effect := range n.Effects() {
			bytes += effectBytes + effect.Change.ExtraBytes()
		}
	default:
	}
	return bytes
}

// IsLarge reports whether n is a big integer or has a tolerance. Only such a number can take kilobytes.
func (n Number) IsLarge() bool {
	return n.isBig() && (n.extra.kind == kindInteger || n.extra.kind == kindTolerance)
}
