// Package table says what a table is, whatever its format. A [Table] has a [Heading] for each column, and a [Reader]
// that finds each [Record]. A [Splitter] turns a record into cells, and a cell into a value.
//
// The packages below this one read tables as instruments, simulators, spreadsheets and people write them.
// Start at package open, which detects the format and returns the Table.
//
//   - One package reads each format: delimited, aligned, json, markdown, touchstone, ngspice and fields.
//   - The formats share sample (the start of the input), layout (finding the header), multitable (files with
//     several tables), spice (simulators' names for columns), and quantity and times (the text of a cell).
//   - Two packages work on an open table: fastpath reads numbers without making cells, and totals finds a Total row.
package table

import (
	"bytes"
	"iter"
	"slices"
	"time"

	"ec/filter/internal/table/quantity"
)

// A Reader reads the rows of one format, after the header.
// Finding a record is separate from splitting it, so that splitting can run on many cores.
type Reader interface {
	// Next returns the next record. At the end the error is io.EOF.
	Next() (Record, error)
	// Split adds the cells of one row to an empty buffer. It runs concurrently with Next and with itself.
	Split(buffer *CellBuffer, row []byte) error
}

// A Table is the shape of an input, and the source of its records.
type Table struct {
	Format     Format
	Headings   []Heading
	HasHeader  bool // if not, the headings are the columns' numbers
	HeaderLine int  // 0 if the names are not on one line
	Delimiter  byte // of CSV and TSV
	// Subheader is the rows of the header under the names, such as a row of units.
	Subheader [][]Cell
	// Axis is the column that the others are functions of.
	Axis int
	// HasRowNumbers says that the first column only counts the rows.
	HasRowNumbers bool
	// HasDecimalCommas is the convention of the table as a whole. See [Table.UsesDecimalComma].
	HasDecimalCommas bool
	// AllowsFastPath says that a row is one line with just the table's columns, as package fastpath needs.
	AllowsFastPath bool
	// Packing is nil unless the rows are binary numbers.
	Packing *Packing
	// Choices are the names of all the sheets, plots or tables in the file, if it has several. -v lists them.
	Choices []string
	// Chosen is the number, from 1, of the one of Choices that is read.
	Chosen int
	// Hint is added to a message about an unknown column.
	Hint string

	Reader Reader
	// IsRow reports whether a line of a block is a row, and not blank or a comment. It is safe for concurrent use.
	IsRow func(line []byte) bool
	// WaitForInput is that of the table's [Options].
	WaitForInput func(time.Duration) bool

	columnByName map[string]int // -1 for an ambiguous name; filled on first use
}

// Next returns the next record. At the end the error is io.EOF.
func (t *Table) Next() (Record, error) { return t.Reader.Next() }

// Rows returns the text of each row in a record.
func (t *Table) Rows(record Record) iter.Seq[[]byte] {
	if t.Packing != nil {
		return slices.Chunk(record.Text, t.Packing.Size)
	}
	return func(yield func([]byte) bool) {
		if !record.IsBlock {
			yield(record.Text)
			return
		}
		for line := range bytes.Lines(record.Text) {
			line = line[:len(line)-1]
			if t.IsRow(line) && !yield(line) {
				return
			}
		}
	}
}

// UsesDecimalComma reports whether results computed from the given columns should have decimal commas.
func (t *Table) UsesDecimalComma(columns []int) bool {
	for _, column := range columns {
		if h := &t.Headings[column]; h.IsMarkCertain {
			return h.Mark == quantity.Comma
		}
	}
	return t.HasDecimalCommas
}

// Unread makes Next return the given records first. If err is not nil, Next then returns it and reads no further.
func (t *Table) Unread(records []Record, err error) {
	t.Reader = &replayReader{Reader: t.Reader, records: records, err: err}
}

type replayReader struct {
	Reader
	records []Record
	err     error
}

func (r *replayReader) Next() (Record, error) {
	switch {
	case len(r.records) > 0:
		record := r.records[0]
		r.records = r.records[1:]
		return record, nil
	case r.err != nil:
		return Record{}, r.err
	}
	return r.Reader.Next()
}
