package sweep

// Rows iterates over every combination of its sweeps' values. The first sweep is the outermost.
type Rows struct {
	sweeps  []*Sweep
	indexes []int64 // of each sweep's next value; nil at the end
	row     []byte
}

// Combine returns the rows of the sweeps.
func Combine(sweeps []*Sweep) *Rows {
	return &Rows{sweeps: sweeps, indexes: make([]int64, len(sweeps))}
}

// Next returns the next row as bare numbers between commas, or nil at the end. It is valid until the next call.
func (r *Rows) Next() []byte {
	if r.indexes == nil {
		return nil
	}
	r.row = r.row[:0]
	for i, s := range r.sweeps {
		r.row = append(s.appendValue(r.row, r.indexes[i]), ',')
	}
	r.advance()
	return r.row[:len(r.row)-1]
}

// advance increments the indexes like the digits of a counter.
func (r *Rows) advance() {
	for i := len(r.indexes) - 1; i >= 0; i-- {
		r.indexes[i]++
		if r.indexes[i] < r.sweeps[i].count {
			return
		}
		r.indexes[i] = 0
	}
	r.indexes = nil
}
