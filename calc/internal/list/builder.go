package list

import (
	"errors"
	"fmt"
	"slices"

	"ec/calc/internal/units"
)

var (
	errInnerList  = errors.New("a list cannot hold a list")
	errMixedKinds = errors.New("a list holds only numbers, only texts or only timestamps")
)

// A Builder makes a list, one element at a time. It converts the elements to the unit of the first that has one.
// End with List or Discard.
type Builder struct {
	elements
	memory *Memory
	system *units.System

	room         int  // how many elements the reserved memory holds
	hasOnlyZeros bool // every element so far is a bare 0, which fits any unit
}

// NewBuilder returns an empty Builder. It converts units with system.
func NewBuilder(memory *Memory, system *units.System) *Builder {
	return &Builder{memory: memory, system: system, hasOnlyZeros: true}
}

// Grow makes room for count more elements. It returns [ErrLimit] if they would take too much memory.
func (b *Builder) Grow(count int) error {
	if err := b.reserveRoom(count); err != nil {
		return err
	}
	if b.general == nil {
		b.re = slices.Grow(b.re, count)
	}
	return nil
}

func (b *Builder) reserveRoom(count int) error {
	if int64(count) > b.memory.Limit/b.elementBytes() { // the product might overflow
		return b.memory.limitError()
	}
	if err := b.reserve(int64(count) * b.elementBytes()); err != nil {
		return err
	}
	b.room += count
	return nil
}

func (b *Builder) elementBytes() int64 {
	switch {
	case b.general != nil:
		return quantityBytes
	case b.im != nil:
		return 2 * FloatBytes
	}
	return FloatBytes
}

func (b *Builder) reserve(bytes int64) error {
	if err := b.memory.reserve(bytes); err != nil {
		return err
	}
	b.memory.unfinished += bytes
	b.bytes += bytes
	return nil
}

// Append adds an element. After an error the elements are as they were.
func (b *Builder) Append(q units.Quantity) error {
	re, im, isExact, fits := q.Number.Parts()
	isLikeOthers := fits && im == 0 && q.Unit == b.unit && !b.hasOnlyZeros && b.im == nil && b.general == nil
	if isLikeOthers && len(b.re) < min(b.room, cap(b.re)) {
		b.appendReal(re, isExact)
		return nil
	}
	return b.appendAny(q)
}

func (b *Builder) appendReal(re float64, isExact bool) {
	if isExact {
		b.markExact(len(b.re))
	}
	b.re = append(b.re, re)
}

// reserveBlock is the most elements that a Builder reserves ahead, so that it is refused only near the limit.
const reserveBlock = 4096

func (b *Builder) appendAny(q units.Quantity) error {
	if q.Number.IsList() {
		return errInnerList
	}
	q, err := b.matchUnit(q)
	if err == nil && b.Len() == b.room {
		err = b.reserveRoom(min(max(b.room, 1), reserveBlock))
	}
	if err != nil {
		return err
	}
	re, im, isExact, fits := q.Number.Parts()
	if !fits || q.Unit != b.unit || b.general != nil || q.Unit.IsText() {
		return b.appendGeneral(q)
	}
	if im != 0 && b.im == nil {
		if err := b.reserve(FloatBytes * int64(b.room)); err != nil {
			return err
		}
		b.im = make([]float64, len(b.re), b.room)
	}
	if b.im != nil {
		b.im = append(b.im, im)
	}
	if len(b.re) == cap(b.re) { // append would grow a long list by a quarter, and copy it many times
		b.re = slices.Grow(b.re, len(b.re))
	}
	b.appendReal(re, isExact)
	return nil
}

func (b *Builder) appendGeneral(q units.Quantity) error {
	if b.general == nil {
		if err := b.reserve(quantityBytes * int64(b.room)); err != nil {
			return err
		}
		general := make([]units.Quantity, b.Len(), b.room)
		for i := range general {
			general[i] = b.At(i)
		}
		b.elements = elements{unit: b.unit, general: general, bytes: b.bytes}
	}
	if err := b.reserve(q.Number.ExtraBytes() + q.Unit.TextBytes()); err != nil {
		return err
	}
	b.general = append(b.general, q)
	return nil
}

// matchUnit returns q in the list's unit, which it may first have to choose.
func (b *Builder) matchUnit(q units.Quantity) (units.Quantity, error) {
	isBareZero := q.Number.IsZero() && units.BothBare(nil, q.Unit)
	switch {
	case b.Len() > 0 && (q.Unit.IsText() != b.unit.IsText() || q.Unit.IsTimestamp() != b.unit.IsTimestamp()):
		return q, errMixedKinds
	case b.Len() == 0 && q.Unit.IsTimestamp():
		q = q.AsOrigin()
		b.unit, b.hasOnlyZeros = q.Unit, false
	case isBareZero && b.unit.Shown() != nil:
		return units.Quantity{Number: q.Number, Unit: b.unit.Detached()}, nil
	case b.hasOnlyZeros:
		b.hasOnlyZeros = isBareZero
		b.unit = q.Unit.Detached()
	case !units.SameName(q.Unit, b.unit):
		return b.convert(q)
	case !q.Unit.HasHiddenMeaning() && !b.unit.HasHiddenMeaning():
		q.Unit = b.unit
	}
	return q, nil
}

// convert converts q to the list's unit as strict mode does. So it first gives the list its strict values.
func (b *Builder) convert(q units.Quantity) (units.Quantity, error) {
	if !b.IsTracked() {
		aligned, err := b.system.Align(q, b.unit)
		if err != nil && (q.Unit.IsPrefixOrUnit() || b.unit.IsPrefixOrUnit()) {
			err = fmt.Errorf("%w: without -u a lone m, K or T is a scale factor, so write 400_m for the unit", err)
		}
		return aligned, err
	}
	strict, err := Build(b.memory, b.system, b.Len(), func(i int) (units.Quantity, error) {
		return b.system.ToStrict(b.At(i)), nil
	})
	if err == nil {
		q, err = b.system.Align(q, strict.unit)
	}
	if err != nil {
		return q, err
	}
	b.memory.unfinished += strict.bytes - b.bytes
	b.elements = *strict.elements
	b.room = strict.Len()
	return q, nil
}

// List returns the elements as a plain list, and leaves the Builder empty.
func (b *Builder) List() *List {
	finished := b.elements
	b.Discard()
	return &List{elements: &finished}
}

// Discard empties the Builder, and releases its memory.
func (b *Builder) Discard() {
	b.memory.unfinished -= b.bytes
	*b = Builder{memory: b.memory, system: b.system, hasOnlyZeros: true}
}

// An ElementError is a failure at one element of a list.
type ElementError struct {
	Index int    // from 0
	Place string // its x, if it has one
	Cause error
}

func (e *ElementError) Error() string {
	if e.Place != "" {
		return fmt.Sprintf("element %d, at %s: %v", e.Index+1, e.Place, e.Cause)
	}
	return fmt.Sprintf("element %d: %v", e.Index+1, e.Cause)
}

func (e *ElementError) Unwrap() error { return e.Cause }

// Build returns the plain list of element(0) to element(count-1). An error is an [*ElementError] or [ErrLimit].
func Build(
	memory *Memory, system *units.System, count int, element func(i int) (units.Quantity, error),
) (*List, error) {
	b := NewBuilder(memory, system)
	defer b.Discard()
	if err := b.Grow(count); err != nil {
		return nil, err
	}
	for i := range count {
		q, err := element(i)
		if err == nil {
			err = b.Append(q)
		}
		if err == nil {
			continue
		}
		if errors.Is(err, ErrLimit) {
			return nil, err
		}
		return nil, &ElementError{Index: i, Cause: err}
	}
	return b.List(), nil
}
