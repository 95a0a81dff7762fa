package layout

import (
	"bytes"
	"slices"
	"strconv"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/spice"
)

// A RowReader is a reader that can also return its rows one at a time.
type RowReader interface {
	table.Reader
	// NextRow is like Next, but never returns a block.
	NextRow() (table.Record, error)
}

// A deriveFunc appends a row's cell in a derived column, or reports that the record is not a row.
type deriveFunc func(dst []byte, record table.Record) (_ []byte, isRow bool)

// A derivedColumnReader adds a column whose cells depend on earlier lines.
// Split cannot see those lines, so Next puts the cell before the row's text, on a line of its own.
type derivedColumnReader struct {
	source RowReader
	column int
	derive deriveFunc
	record []byte
}

// addDerivedColumn gives the table a last column.
func addDerivedColumn(t *table.Table, h table.Heading, source RowReader, derive deriveFunc) {
	h.Mark = quantity.Point
	t.Reader = &derivedColumnReader{source: source, column: len(t.Headings), derive: derive}
	t.Headings = append(t.Headings, h)
	t.AllowsFastPath = false
}

func (r *derivedColumnReader) Next() (table.Record, error) {
	for {
		record, err := r.source.NextRow()
		if err != nil {
			return record, err
		}
		cell, isRow := r.derive(r.record[:0], record)
		if isRow {
			r.record = append(append(cell, '\n'), record.Text...)
			record.Text = r.record
			return record, nil
		}
	}
}

func (r *derivedColumnReader) Split(buffer *table.CellBuffer, record []byte) error {
	cell, row, _ := bytes.Cut(record, []byte("\n"))
	err := r.source.Split(buffer, row)
	index := min(r.column, len(buffer.Cells))
	buffer.Cells = slices.Insert(buffer.Cells, index, table.Cell{Column: r.column, Text: cell})
	return err
}

// addTimeColumn adds a column with the times of an oscilloscope's samples, and makes it the axis.
func addTimeColumn(t *table.Table, source RowReader, base *timebase) {
	t.Axis = len(t.Headings)
	t.HasRowNumbers = base.hasSampleNumbers
	sampleNumber := -1.0
	addDerivedColumn(t, table.ParseHeading("time (s)"), source, func(dst []byte, record table.Record) ([]byte, bool) {
		sampleNumber++
		if base.hasSampleNumbers {
			first, _, _ := bytes.Cut(record.Text, []byte{t.Delimiter})
			number, err := strconv.ParseFloat(string(bytes.Trim(first, `" `)), 64)
			if err != nil {
				return dst, true
			}
			sampleNumber = number
		}
		return strconv.AppendFloat(dst, base.timeOf(sampleNumber), 'g', -1, 64), true
	})
}

// addStepColumn adds a column with the settings of each run of a stepped simulation.
func addStepColumn(t *table.Table, source RowReader) {
	var current []byte
	heading := table.Heading{Text: "step", Name: "step", IsSetting: true}
	addDerivedColumn(t, heading, source, func(dst []byte, record table.Record) ([]byte, bool) {
		settings, isStep := spice.ParseStep(record.Text)
		if isStep {
			current = append(current[:0], settings...)
		}
		return append(dst, current...), !isStep
	})
}
