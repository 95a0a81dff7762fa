package stack

import "ec/calc/internal/units"

// A ring holds values in nine bytes each where it can: a float64, and the
// index of a shape that has the rest. A stream leaves a value on the stack for
// every line, and touching fresh memory would otherwise be a quarter of its time.
type ring struct {
	floats []float64
	tags   []uint8
	shapes []units.Quantity
	whole  []units.Quantity // for the values that have no shape; made on first need
}

const (
	mostShapes = 16
	noShape    = 255
)

// newRing returns a ring whose size is a power of two.
func newRing(size int) ring { return ring{floats: make([]float64, size), tags: make([]uint8, size)} }

func (r *ring) size() int { return len(r.tags) }

func (r *ring) get(position int) units.Quantity {
	i := position & (len(r.tags) - 1)
	if tag := int(r.tags[i]); tag < len(r.shapes) {
		return units.Quantity{Number: r.shapes[tag].Number.WithFloat(r.floats[i]), Unit: r.shapes[tag].Unit}
	} else if tag == noShape {
		return r.whole[i]
	}
	return units.Quantity{} // never written
}

func (r *ring) put(position int, q units.Quantity) {
	i := position & (len(r.tags) - 1)
	if r.tags[i] == noShape {
		r.whole[i] = units.Quantity{} // a large number must not outlive its place
	}
	for tag := range r.shapes {
		if shape := &r.shapes[tag]; shape.Unit == q.Unit && shape.Number.SameShape(q.Number) {
			r.floats[i], r.tags[i] = q.Number.Float64(), uint8(tag)
			return
		}
	}
	if q.Number.IsSimple() && len(r.shapes) < mostShapes {
		r.floats[i], r.tags[i], r.shapes = q.Number.Float64(), uint8(len(r.shapes)), append(r.shapes, q)
		return
	}
	if r.whole == nil {
		r.whole = make([]units.Quantity, len(r.tags))
	}
	r.whole[i], r.tags[i] = q, noShape
}
