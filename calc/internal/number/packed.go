package number

import "ec/calc/internal/quad"

// A Packed is a quad.Float number or a 64-bit integer, stored with no pointer. It is for a stack of millions of values.
type Packed struct {
	hi, lo     uint64
	expAndSign uint32
	digits     int16
	bits       uint8 // 0 for an integer
	isResidue  bool
}

// Pack returns n as a Packed, and whether it fits in one.
func (n Number) Pack() (p Packed, ok bool) {
	switch {
	case n.isBig() && n.extra.integer != nil:
		return Packed{lo: uint64(n.extra.integer.Int64())}, n.extra.integer.IsInt64()
	case !n.isQuad():
		return p, false
	}
	p.hi, p.lo, p.expAndSign = n.extra.quad.Words()
	p.digits, p.bits, p.isResidue = n.extra.digits, n.extra.quadBits, n.extra.isResidue
	return p, true
}

// Unpack returns the number that was packed. nearest must be that number's Float64.
func (p Packed) Unpack(nearest float64) Number {
	if p.bits == 0 {
		return Int(int64(p.lo))
	}
	x := quad.FromWords(p.hi, p.lo, p.expAndSign)
	value := &extra{kind: kindQuad, quad: x, digits: p.digits, quadBits: p.bits, isResidue: p.isResidue}
	return Number{re: nearest, extra: value}
}

// Identical reports whether n and other are the same Number, or one is the other after Pack and Unpack.
func (n Number) Identical(other Number) bool {
	if n == other || n.IsList() && n.extra == other.extra { // the NaN in a list equals nothing
		return true
	}
	p, ok := n.Pack()
	q, otherOK := other.Pack()
	return ok && otherOK && p == q
}
