package arrange

import (
	"cmp"
	"errors"
	"iter"
	"slices"

	"ec/filter/internal/console"
)

// ErrMemoryLimit is the error of rows that take more memory than [Options.MemoryLimit].
var ErrMemoryLimit = errors.New("--sort and --reverse hold all the rows, and these pass the memory limit: " +
	"raise --memory-limit, or keep less with --where or --columns")

// Rows holds rows as they will be written, until their order is known. It keeps each row in a block of memory that
// never moves, so that the memory it takes is the memory it counts.
type Rows struct {
	options *Options
	rows    []heldRow
	text    []byte // the block that is being filled
	keys    []Key  // likewise
	bytes   int64
}

type heldRow struct {
	text  []byte
	keys  []Key // nil if the row has failed
	place int   // in the input
}

const (
	textBlockSize = 64 << 10
	keyBlockSize  = 1024
	keyBytes      = 40
	rowBytes      = 2 * 56 // a growing slice is held twice
)

// NewRows returns empty Rows, or nil if the options leave the order as it is.
func NewRows(o *Options) *Rows {
	if !o.Orders() {
		return nil
	}
	return &Rows{options: o}
}

// Add copies a row's text, and its key for each column of --sort. A row that has failed has no keys.
func (r *Rows) Add(text []byte, keys []Key) error {
	r.bytes += int64(rowBytes + len(text) + len(keys)*keyBytes)
	for i := range keys {
		r.bytes += int64(len(keys[i].text))
	}
	if r.bytes > r.options.MemoryLimit {
		r.rows = nil
		return ErrMemoryLimit
	}
	row := heldRow{place: len(r.rows)}
	r.text, row.text = appendToBlock(r.text, text, textBlockSize)
	if len(keys) > 0 {
		r.keys, row.keys = appendToBlock(r.keys, keys, keyBlockSize)
	}
	r.rows = append(r.rows, row)
	return nil
}

// appendToBlock copies items to the end of a block, or to a new block if they do not fit.
func appendToBlock[T any](block, items []T, blockSize int) (_, copied []T) {
	if len(items) > cap(block)-len(block) {
		block = make([]T, 0, max(blockSize, len(items)))
	}
	block = append(block, items...)
	return block, block[len(block)-len(items):]
}

// Write writes the rows in their order.
func (r *Rows) Write(c *console.Console) {
	// All the results so far are written, so an interrupt can end the process at once, as it does during a read.
	c.Flush()
	c.WaitingForInput.Store(true)
	r.sort()
	c.WaitingForInput.Store(false)
	for i := 0; i < len(r.rows) && c.FlushIfFull() == nil; i++ {
		c.Out = append(c.Out, r.rows[i].text...)
	}
	r.rows = nil
}

func (r *Rows) sort() {
	if len(r.options.Sort) == 0 {
		slices.Reverse(r.rows)
		return
	}
	silent, _ := r.options.Machine.Fork(nil) // cannot fail
	if first := slices.IndexFunc(r.rows, func(row heldRow) bool { return row.keys != nil }); first >= 0 {
		for i := range r.rows[first].keys {
			settleKinds(r.column(i))
			convertSizes(r.column(i), silent)
		}
	}
	slices.SortFunc(r.rows, func(a, b heldRow) int {
		return cmp.Or(compareRows(a.keys, b.keys, r.options.Reverse), cmp.Compare(a.place, b.place))
	})
}

// column returns the keys of one column of --sort.
func (r *Rows) column(index int) iter.Seq[*Key] {
	return func(yield func(*Key) bool) {
		for i := range r.rows {
			if keys := r.rows[i].keys; keys != nil && !yield(&keys[index]) {
				return
			}
		}
	}
}

// compareRows orders two rows by their keys. In either direction a missing key comes last, and a failed row after it.
func compareRows(a, b []Key, isReversed bool) int {
	if len(a) != len(b) {
		return cmp.Compare(len(b), len(a))
	}
	for i := range a {
		x, y := &a[i], &b[i]
		if isReversed || x.kind == missing || y.kind == missing { // missing is the least kind
			x, y = y, x
		}
		if order := x.compare(y); order != 0 {
			return order
		}
	}
	return 0
}
