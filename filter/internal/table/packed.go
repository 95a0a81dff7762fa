package table

import (
	"encoding/binary"
	"math"
	"strconv"

	"ec/filter/internal/table/quantity"
)

// A Packing describes rows that are binary numbers, and not text. All such rows have one size.
type Packing struct {
	Size    int            // of a row, in bytes
	Numbers []PackedNumber // one for each column
}

// A PackedNumber is the place of a column's little-endian number in a row.
type PackedNumber struct {
	Offset int
	Type   NumberType
}

// A NumberType is a binary format. Its value is its size in bytes.
type NumberType int

// The types.
const (
	Float32    NumberType = 4
	Float64    NumberType = 8
	Complex128 NumberType = 16
)

// Add appends a column to the rows.
func (p *Packing) Add(t NumberType) {
	p.Numbers = append(p.Numbers, PackedNumber{Offset: p.Size, Type: t})
	p.Size += int(t)
}

// Split adds the text of each number in a row to buffer. The text reads back as exactly that number.
func (p *Packing) Split(buffer *CellBuffer, row []byte) error {
	if len(row) < p.Size { // the record of a notice
		return nil
	}
	for _, n := range p.Numbers {
		start := len(buffer.Scratch)
		buffer.Scratch = n.AppendText(buffer.Scratch, row)
		buffer.AddScratch(start)
	}
	return nil
}

// Read returns the number in a row.
func (n PackedNumber) Read(row []byte) complex128 {
	row = row[n.Offset:]
	if n.Type == Float32 {
		return complex(float64(math.Float32frombits(binary.LittleEndian.Uint32(row))), 0)
	}
	re := math.Float64frombits(binary.LittleEndian.Uint64(row))
	if n.Type == Float64 {
		return complex(re, 0)
	}
	return complex(re, math.Float64frombits(binary.LittleEndian.Uint64(row[8:])))
}

// AppendText appends the number in a row as a cell, which is NaN unless the number is finite.
func (n PackedNumber) AppendText(dst, row []byte) []byte {
	z := n.Read(row)
	if whole := int32(real(z)); z == complex(float64(whole), 0) { // --group needs the text of a step for each row
		return strconv.AppendInt(dst, int64(whole), 10)
	}
	return quantity.AppendComplex(dst, z)
}
