package fastpath

import "ec/filter/internal/table"

// A packedColumn is a wanted column of a table whose rows are binary numbers.
type packedColumn struct {
	*column
	place table.PackedNumber
}

// ReadPacked reads a row of a table that has a [table.Packing]. It returns false if it declines.
func (r *Reader) ReadPacked(row []byte) bool {
	for _, c := range r.packed {
		if !c.numbers.Store(c.place.Read(row)) {
			return false
		}
	}
	return true
}
