package stack

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A ring holds values in nine bytes each where it can: a float64, and the
// index of a shape that has the rest. A stream leaves a value on the stack for
// every line, and touching fresh memory would otherwise be a quarter of its time.
type ring struct {
	floats       []float64
	tags         []uint8
	shapes       [mostShapes]units.Quantity // the first is that of a bare float64
	last, recent uint8                      // of the shapes: the last in use, and the one used last
	// These are made on first need.
	packed []number.Packed  // the rest of a wider number, whose tag has isPacked and whose shape has only its unit
	whole  []units.Quantity // for the values that have no shape
}

const (
	mostShapes = 16 // is also the tag of a value that has none
	isPacked   = 2 * mostShapes
)

// newRing returns a ring whose size is a power of two.
func newRing(size int) ring {
	floats := make([]float64, size)
	preferLargePages(floats)
	return ring{floats: floats, tags: make([]uint8, size)}
}

func (r *ring) size() int { return len(r.tags) }

func (r *ring) get(position int) units.Quantity {
	i := position & (len(r.tags) - 1)
	tag := r.tags[i]
	switch {
	case tag < mostShapes:
		return units.Quantity{Number: r.shapes[tag].Number.WithFloat(r.floats[i]), Unit: r.shapes[tag].Unit}
	case tag == mostShapes:
		return r.whole[i]
	}
	return units.Quantity{Number: r.packed[i].Unpack(r.floats[i]), Unit: r.shapes[tag%mostShapes].Unit}
}

func (r *ring) put(position int, q *units.Quantity) {
	if !r.putAlike(position, q) {
		r.search(position&(len(r.tags)-1), *q)
	}
}

// putAlike is put for a value of the shape that was used last, and reports whether q is one.
func (r *ring) putAlike(position int, q *units.Quantity) bool {
	if r.whole != nil || !r.fits(r.recent, q.Unit, q.Number) {
		return false
	}
	i := position & (len(r.tags) - 1)
	r.floats[i], r.tags[i] = q.Number.Float64(), r.recent
	return true
}

func (r *ring) fits(tag uint8, unit *units.Unit, n number.Number) bool {
	shape := &r.shapes[tag%mostShapes]
	return shape.Unit == unit && shape.Number.SameKind(n)
}

func (r *ring) search(i int, q units.Quantity) {
	packed, packs := q.Number.Pack()
	if packs {
		q.Number = number.Float(q.Number.Float64())
	}
	tag := uint8(0)
	for tag <= r.last && !r.fits(tag, q.Unit, q.Number) {
		tag++
	}
	if tag > r.last && tag < mostShapes && q.Number.IsSimple() {
		r.shapes[tag], r.last = q, tag
	}
	if tag > r.last {
		if r.whole == nil {
			r.whole = make([]units.Quantity, len(r.tags))
		}
		if packs {
			q.Number = packed.Unpack(q.Number.Float64())
		}
		r.whole[i], r.tags[i] = q, mostShapes
		return
	}
	if r.tags[i] == mostShapes {
		r.whole[i] = units.Quantity{} // a large number must not outlive its place
	}
	r.floats[i], r.tags[i], r.recent = q.Number.Float64(), tag, tag
	if packs {
		if r.packed == nil {
			r.packed = make([]number.Packed, len(r.tags))
		}
		r.packed[i], r.tags[i] = packed, tag|isPacked
	}
}
