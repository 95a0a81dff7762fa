package stack

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A ring is a circular buffer that stores most values in nine bytes: a float64 and a tag. The tag is the index
// of a template, which has the value's unit and kind of number. A stream leaves a value on the stack for every
// line, and with full values a quarter of its time would go to touching fresh memory.
type ring struct {
	floats         []float64
	tags           []uint8
	templates      [maxTemplates]units.Quantity // the first is that of a bare float64
	lastTemplate   uint8                        // the highest index in use
	recentTemplate uint8                        // the index that was used most recently

	// These are allocated when they are first needed.
	packed     []number.Packed  // the numbers whose tag has packedFlag; their template gives only the unit
	fullValues []units.Quantity // the values whose tag is noTemplate
}

const (
	maxTemplates = 16
	noTemplate   = maxTemplates     // the tag of a value that is in fullValues
	packedFlag   = 2 * maxTemplates // set in the tag of a value that is in packed
)

// newRing returns an empty ring. Its size must be a power of two.
func newRing(size int) ring {
	floats := make([]float64, size)
	adviseHugePages(floats)
	return ring{floats: floats, tags: make([]uint8, size)}
}

func (r *ring) size() int { return len(r.tags) }

func (r *ring) get(position int) units.Quantity {
	i := position & (len(r.tags) - 1)
	tag := r.tags[i]
	switch {
	case tag < maxTemplates:
		return units.Quantity{Number: r.templates[tag].Number.WithFloat(r.floats[i]), Unit: r.templates[tag].Unit}
	case tag == noTemplate:
		return r.fullValues[i]
	}
	return units.Quantity{Number: r.packed[i].Unpack(r.floats[i]), Unit: r.templates[tag%maxTemplates].Unit}
}

func (r *ring) put(position int, q *units.Quantity) {
	if !r.putFast(position, q) {
		r.putSlow(position&(len(r.tags)-1), *q)
	}
}

// putFast is the fast path of put, for a value that matches the most recent template. It reports whether it stored q.
func (r *ring) putFast(position int, q *units.Quantity) bool {
	if r.fullValues != nil || !r.matches(r.recentTemplate, q.Unit, q.Number) {
		return false
	}
	i := position & (len(r.tags) - 1)
	r.floats[i], r.tags[i] = q.Number.Float64(), r.recentTemplate
	return true
}

func (r *ring) matches(tag uint8, unit *units.Unit, n number.Number) bool {
	template := &r.templates[tag%maxTemplates]
	return template.Unit == unit && template.Number.SameKind(n)
}

// freeOutside forgets the full values at all positions but those from start up to end.
func (r *ring) freeOutside(start, end int) {
	for position := end; position < start+r.size(); position++ {
		if i := position & (r.size() - 1); r.tags[i] == noTemplate {
			r.fullValues[i] = units.Quantity{}
		}
	}
}

// putSlow stores any value at index i. It looks for a matching template, and adds one if there is room.
func (r *ring) putSlow(i int, q units.Quantity) {
	packed, isPacked := q.Number.Pack()
	if isPacked {
		q.Number = number.Float(q.Number.Float64())
	}
	tag := uint8(0)
	for tag <= r.lastTemplate && !r.matches(tag, q.Unit, q.Number) {
		tag++
	}
	if tag > r.lastTemplate && tag < maxTemplates && q.Number.IsSimple() {
		r.templates[tag] = q
		r.lastTemplate = tag
	}
	if tag > r.lastTemplate {
		if r.fullValues == nil {
			r.fullValues = make([]units.Quantity, len(r.tags))
		}
		if isPacked {
			q.Number = packed.Unpack(q.Number.Float64())
		}
		r.fullValues[i], r.tags[i] = q, noTemplate
		return
	}
	if r.tags[i] == noTemplate {
		r.fullValues[i] = units.Quantity{} // lets the garbage collector free a large number
	}
	r.floats[i], r.tags[i] = q.Number.Float64(), tag
	r.recentTemplate = tag
	if isPacked {
		if r.packed == nil {
			r.packed = make([]number.Packed, len(r.tags))
		}
		r.packed[i], r.tags[i] = packed, tag|packedFlag
	}
}
