package table

import (
	"bytes"
	"errors"
	"iter"
	"unicode"
	"unicode/utf8"

	"ec/calc"
)

// A Census counts the kinds of cell in a column's first rows.
type Census struct{ Real, Complex, Text, Missing int }

// A replay is a reader that first gives the records that were read ahead of it.
type replay struct {
	source reader
	ahead  []Record
	err    error // that followed them
}

func (r *replay) next() (record Record, err error) {
	switch {
	case len(r.ahead) > 0:
		record, r.ahead = r.ahead[0], r.ahead[1:]
		return record, nil
	case r.err != nil:
		return record, r.err
	}
	return r.source.next()
}

func (r *replay) split(s *Splitter, record []byte) error { return r.source.split(s, record) }

// rowsIn returns the rows of a record.
func (t *Table) rowsIn(record Record) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		if !record.Many {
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

// TakeCensus waits for the first rows, and counts them; they are still to be read. It reports whether they were all.
func (t *Table) TakeCensus(m *calc.Machine) (columns []Census, whole bool) {
	r, s := &replay{source: t.reader}, t.NewSplitter(m)
	columns = make([]Census, len(t.Headings))
	for count, size := 0, 0; count < sampleRows && size < sampleBytes; {
		record, err := t.Next()
		if err != nil {
			r.err = err
			break
		}
		record.Text = bytes.Clone(record.Text)
		r.ahead, size = append(r.ahead, record), size+len(record.Text)+1
		for row := range t.rowsIn(record) {
			// However the input is cut into records, the same rows count.
			if record.Err == nil && count < sampleRows {
				s.count(row, columns)
				count++
			}
		}
	}
	t.reader = r
	return columns, r.err != nil
}

func (s *Splitter) count(row []byte, columns []Census) {
	cells, err := s.Split(row)
	if err != nil {
		return
	}
	for i := range columns {
		cell, census := CellAt(cells, i), &columns[i]
		if cell == nil || IsMissing(cell.Text) {
			census.Missing++
			continue
		}
		value, err := s.Value(cell)
		first, _ := utf8.DecodeRune(trimmed(cell.Text))
		switch {
		case errors.Is(err, errAmbiguous):
			census.Real++
		case err != nil, unicode.IsLetter(first) && !value.IsComplex(), s.table.Headings[i].setting: // R47 may be a part's name
			census.Text++
		case value.IsComplex():
			census.Complex++
		default:
			census.Real++
		}
	}
}
