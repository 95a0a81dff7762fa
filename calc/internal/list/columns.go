package list

import "ec/calc/internal/units"

// OwnUnit returns the list's unit if u means the same, and otherwise u. Each machine has its own copy of a unit,
// and Append is fastest with the list's.
func (b *Builder) OwnUnit(u *units.Unit) *units.Unit {
	if units.SameName(u, b.unit) && !u.HasHiddenMeaning() && !b.unit.HasHiddenMeaning() {
		return b.unit
	}
	return u
}

// Expect allocates for a real list of the given length, so that it need not be copied as it grows.
// The system gives no memory to the part that stays unwritten, so that does not count against the limit.
func (b *Builder) Expect(length int) {
	capacity := min(int64(length), b.memory.Limit/FloatBytes)
	if b.general == nil && capacity > int64(cap(b.re)) {
		b.re = append(make([]float64, 0, capacity), b.re...)
	}
}
