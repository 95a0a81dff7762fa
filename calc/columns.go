package calc

import (
	"ec/calc/internal/units"
)

// Save returns a function that gives the variable's name the meaning and the value that it has now, which may be none.
func (v Variable) Save() (restore func()) {
	saved := *v.symbol
	return func() { *v.symbol = saved }
}

// WithUnits returns the number of a single value with other units, which may be empty. It converts nothing.
func (v Value) WithUnits(name string) Value {
	v.quantity.Unit = NewValue(0, name).quantity.Unit
	return v
}

// AppendEvery appends values[0], values[stride] and so on, such as one column of some rows. It is faster than Append.
// It stops at an error, and returns how many values it added.
func (b *ListBuilder) AppendEvery(values []Value, stride int) (count int, err error) {
	var given, own *units.Unit
	for i := 0; i < len(values); i += stride {
		q := values[i].quantity
		if count > 0 && q.Unit == given && !given.IsTracked() {
			q.Unit = own
			err = b.builder.Append(q)
		} else {
			err = b.Append(values[i])
			given, own = q.Unit, b.builder.OwnUnit(q.Unit)
		}
		if err != nil {
			return count, err
		}
		count++
	}
	return count, nil
}

// Units returns the units of the values so far, which may be empty.
func (b *ListBuilder) Units() string { return b.builder.Unit().String() }

// Expect says about how long the list will be. A long list is then built with less time and memory.
func (b *ListBuilder) Expect(length int) { b.builder.Expect(length) }
