package calc

import (
	"errors"
	"slices"

	"ec/calc/internal/list"
	"ec/calc/internal/units"
)

// NewList returns a list of finite values with the given units, which may be empty.
func NewList(values []float64, unit string) Value {
	l := list.FromFloats(slices.Clone(values), nil, NewValue(0, unit).quantity.Unit)
	return Value{l.Quantity()}
}

// IsList reports whether v is a list, such as [1 V, 2 V]. A list that has an axis is a waveform.
//
// The methods that describe one number, such as Float64, Imag and Tolerance, apply to a list's elements.
// The rca dialect has no lists, and its machines must not be given one.
func (v Value) IsList() bool { return v.quantity.Number.IsList() }

func (v Value) list() *list.List { return list.Of(v.quantity) }

// Len returns the number of elements of a list, and 1 for a single value.
func (v Value) Len() int {
	if l := v.list(); l != nil {
		return l.Len()
	}
	return 1
}

// At returns element i of a list, counting from 0. For a single value it returns v.
func (v Value) At(i int) Value {
	if l := v.list(); l != nil {
		return Value{l.At(i)}
	}
	return v
}

func (v Value) appendRawElements(dst []byte) []byte {
	for i := range v.Len() {
		if i > 0 {
			dst = append(dst, ' ')
		}
		dst = v.At(i).AppendRaw(dst)
	}
	return dst
}

// An Axis describes where the elements of a waveform stand.
type Axis struct {
	Name   string // such as "time"; may be empty
	Values Value  // a list with the x of each element
	IsBins bool   // the values are the centres of a histogram's bins
}

// Axis returns the axis of a waveform. ok is false for a plain list, whose elements stand at 1, 2, 3, and for a
// single value.
func (v Value) Axis() (axis Axis, ok bool) {
	l := v.list()
	if l == nil || l.Axis == nil {
		return Axis{}, false
	}
	return Axis{Name: l.Axis.Name, Values: Value{l.Axis.Values.Quantity()}, IsBins: l.Axis.IsBins}, true
}

// SharesAxis reports whether v and w are lists whose elements pair up: they have one length, and if both have an
// axis, it is the same.
func (v Value) SharesAxis(w Value) bool {
	if !v.IsList() || !w.IsList() {
		return false
	}
	_, _, err := list.CommonShape(v.list(), w.list())
	return err == nil
}

// NewWaveform returns the list values over an axis, whose values must be real and as many.
func (m *Machine) NewWaveform(axis Axis, values Value) (Value, error) {
	if !axis.Values.IsList() || !values.IsList() {
		return Value{}, errors.New("a waveform is made of two lists")
	}
	waveform, err := m.core.NewWaveform(axis.Values.list(), values.list())
	if err != nil {
		return Value{}, err
	}
	waveform.Axis.Name, waveform.Axis.IsBins = axis.Name, axis.IsBins
	return Value{waveform.Quantity()}, nil
}

func (m *Machine) mapList(v Value, convert func(Value) (Value, error)) (Value, error) {
	l, err := list.Build(&m.core.Memory, m.core.Units, v.Len(), func(i int) (units.Quantity, error) {
		element, err := convert(v.At(i))
		return element.quantity, err
	})
	if err != nil {
		return v, err
	}
	return Value{l.WithAxis(v.list().Axis).Quantity()}, nil
}

// A ListBuilder makes a list one value at a time, such as a column as its rows are read. A real element takes 8 bytes,
// which count against the machine's [Options.MemoryLimit]. It is not safe to use while the machine runs.
type ListBuilder struct {
	m       *Machine
	builder *list.Builder
}

// NewListBuilder returns an empty ListBuilder.
func (m *Machine) NewListBuilder() *ListBuilder {
	return &ListBuilder{m, list.NewBuilder(&m.core.Memory, m.core.Units)}
}

// Append adds v, converted to the units of the first value that had any. It returns an error, and adds nothing,
// if v does not convert or is a list. The error is [ErrMemoryLimit] if the machine's lists would take too much memory.
func (b *ListBuilder) Append(v Value) error {
	if v.quantity.Unit.IsTracked() {
		v.quantity = b.m.core.ForDisplay(v.quantity)
	}
	return b.builder.Append(v.quantity)
}

// Len returns how many values have been added.
func (b *ListBuilder) Len() int { return b.builder.Len() }

// List returns the values as a plain list, and leaves b empty.
func (b *ListBuilder) List() Value { return Value{b.builder.List().Quantity()} }

// ErrMemoryLimit matches, by [errors.Is], the error of a list that would pass [Options.MemoryLimit].
var ErrMemoryLimit = list.ErrLimit

// BriefText is like [Machine.Text], but leaves out the middle of a long list.
func (m *Machine) BriefText(v Value) string { return string(m.core.AppendBrief(nil, v.quantity)) }
