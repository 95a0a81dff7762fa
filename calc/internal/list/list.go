// Package list stores lists of quantities, and the axes that make them waveforms.
//
// A [List] is immutable. Make one with a [Builder], and use [List.Quantity] and [Of] to put it on the stack and take
// it off. The words that work on lists are in package words, and package exec applies the others to each element.
package list

import (
	"slices"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A List is a sequence of numbers that show one unit.
type List struct {
	*elements
	// Axis is nil for a plain list, whose elements stand at 1, 2, 3.
	Axis *Axis
}

// An Axis holds the x of each element of a waveform.
type Axis struct {
	Values *List  // plain, real, and as strict mode has them
	Name   string // for a heading; may be empty
	// IsLogarithmic says that the values were taken from a geometric series, though they may no longer form one.
	IsLogarithmic bool
	// IsBins says that the values are the centres of a histogram's bins.
	IsBins bool
	// IsIndex says that the values are the places that the elements had in a plain list. In arithmetic such a list
	// still counts as plain.
	IsIndex bool
}

// elements are the values of a list. Lists that differ only in their axes share them.
type elements struct {
	unit *units.Unit

	// Most lists are compact, and take 8 bytes for a real element.
	re      []float64
	im      []float64 // nil if all the elements are real
	isExact []uint64  // has a bit set for each exact integer; it ends after the last one

	// A list is general, and uses this instead, if an element is big, has a tolerance, or tracks a unit of its own.
	general []units.Quantity

	bytes int64 // the memory that they take
}

// Of returns the list that q stands for, or nil if q is a single value.
func Of(q units.Quantity) *List {
	if !q.Number.IsList() {
		return nil
	}
	return q.Number.List().(*List)
}

// Quantity returns the value that stands for l. It has no unit of its own, so package units passes it unchanged.
func (l *List) Quantity() units.Quantity { return units.Bare(number.FromList(l)) }

// FromFloats returns a plain list of finite values, which it keeps. The caller has reserved their memory.
// im may be nil.
func FromFloats(re, im []float64, unit *units.Unit) *List {
	if !slices.ContainsFunc(im, func(f float64) bool { return f != 0 }) {
		im = nil
	}
	bytes := FloatBytes * int64(len(re)+len(im))
	return &List{elements: &elements{unit: unit, re: re, im: im, bytes: bytes}}
}

// WithAxis returns the elements of l over another axis, which may be nil.
func (l *List) WithAxis(axis *Axis) *List { return &List{l.elements, axis} }

// X returns the x of element i.
func (l *List) X(i int) units.Quantity {
	if l.Axis == nil {
		return units.Bare(number.Int(int64(i + 1)))
	}
	return l.Axis.Values.At(i)
}

// Len returns the number of elements.
func (e *elements) Len() int { return len(e.re) + len(e.general) }

// Unit returns the unit that the elements show.
func (e *elements) Unit() *units.Unit { return e.unit }

// IsCompact reports whether all the elements have the very same unit, and none is big or has a tolerance.
func (e *elements) IsCompact() bool { return e.general == nil }

// At returns element i, counting from 0.
func (e *elements) At(i int) units.Quantity {
	if e.general != nil {
		return e.general[i]
	}
	return units.Quantity{Number: e.Number(i), Unit: e.unit}
}

// Number returns the number of element i of a compact list.
func (e *elements) Number(i int) number.Number {
	im := 0.0
	if e.im != nil {
		im = e.im[i]
	}
	return number.FromParts(e.re[i], im, i/64 < len(e.isExact) && e.isExact[i/64]>>(i%64)&1 != 0)
}

func (e *elements) markExact(i int) {
	for len(e.isExact) <= i/64 {
		e.isExact = append(e.isExact, 0)
	}
	e.isExact[i/64] |= 1 << (i % 64)
}

// Floats returns the nominal values as float64, which the caller must not change. im is nil if they are all real.
func (e *elements) Floats() (re, im []float64) {
	if e.general == nil {
		return e.re, e.im
	}
	re = make([]float64, len(e.general))
	for i, q := range e.general {
		re[i] = q.Number.Float64()
		if q.Number.IsComplex() {
			if im == nil {
				im = make([]float64, len(re))
			}
			im[i] = q.Number.Imag().Float64()
		}
	}
	return re, im
}

// HasTolerance reports whether any element has a tolerance.
func (e *elements) HasTolerance() bool {
	return slices.ContainsFunc(e.general, func(q units.Quantity) bool { return q.Number.HasTolerance() })
}

// MapTolerances applies merge to each element of a list that has tolerances, and leaves any other list as it is.
// It reserves no memory, so the result is for output, and not for the machine to keep.
func (l *List) MapTolerances(merge func(units.Quantity) units.Quantity) units.Quantity {
	if !l.HasTolerance() {
		return l.Quantity()
	}
	merged := &elements{unit: l.unit, general: make([]units.Quantity, l.Len()), bytes: l.bytes}
	for i, q := range l.general {
		merged.general[i] = merge(q)
	}
	return (&List{merged, l.Axis}).Quantity()
}

// IsTracked reports whether any element would have another unit or number in strict mode.
func (e *elements) IsTracked() bool {
	isTracked := func(q units.Quantity) bool { return q.Unit.IsTracked() }
	return e.unit.IsTracked() || slices.ContainsFunc(e.general, isTracked)
}

// IsOwn reports whether a list with this axis, which may be nil, has more than the places of a plain list.
func (a *Axis) IsOwn() bool { return a != nil && !a.IsIndex }

// Equals reports whether two axes have the same values in the same unit.
func (a *Axis) Equals(b *Axis) bool {
	if a.Values.elements == b.Values.elements {
		return true
	}
	x, _ := a.Values.Floats()
	y, _ := b.Values.Floats()
	return units.SameName(a.Values.unit, b.Values.unit) && slices.Equal(x, y)
}

// WithValues returns an axis like a that has other values, which are drawn from a's or lie between them.
func (a *Axis) WithValues(values *List) *Axis {
	derived := *a
	derived.Values = values.WithAxis(nil)
	return &derived
}
