// Package table reads rows as instruments, simulators, spreadsheets and people
// write them. [Open] finds the format and the columns. Finding where a record
// ends is apart from splitting it into cells, so that the second can run on many cores.
package table

import (
	"ec/calc"
)

// A Record is one row as it was written.
type Record struct {
	Text []byte // valid until the next record is read
	Line int
	Err  error // why it is not a good row, if that is plain before it is split
	// Many says that Text is whole lines, each with its LF, of which those that pass IsRow are records.
	Many bool
}

// A Notice is the Err of a record that is no row, and no failure either. It tells of something that is not read.
type Notice string

func (n Notice) Error() string { return string(n) }

// A reader is all that differs from format to format, once the header is read.
type reader interface {
	// next returns the next record, or an error: io.EOF at the end.
	next() (Record, error)
	// split puts a record's cells in s. It runs beside next, on any goroutine.
	split(s *Splitter, record []byte) error
}

// A Table is the shape of an input, and the source of its records.
type Table struct {
	Format     Format
	Headings   []Heading
	HasHeader  bool // if not, the headings are the columns' numbers
	HeaderLine int  // 0 if the names stand on no one line
	Delimiter  byte // of CSV and TSV
	// Subheader is the rows of the header under the names, such as that of the units.
	Subheader [][]Cell
	// Axis is the column that the others are functions of.
	Axis int
	// Numbered says that the first column only counts the rows.
	Numbered bool
	// IsRow tells a row from a line that is empty or a comment, in a record of many lines. It is safe for concurrent use.
	IsRow func(line []byte) bool

	reader       reader
	mayBePlain   bool // a record is a line of just the columns
	decimalComma bool
	owners       map[string]int // the one column that each name means, or -1
	hint         string         // what else a message about an unknown column should say
}

// Generated returns a table of rows that a program makes, with commas between their cells.
func Generated(headings []string, next func() (Record, error)) *Table {
	t := &Table{Format: CSV, HasHeader: true, Delimiter: ','}
	for _, heading := range headings {
		t.Headings = append(t.Headings, newHeading(heading))
	}
	t.reader = generated{next}
	return t
}

type generated struct{ row func() (Record, error) }

func (g generated) next() (Record, error) { return g.row() }

func (generated) split(s *Splitter, record []byte) error { return s.splitCells(record, ',') }

// Next returns the next record, or an error: io.EOF at the end.
func (t *Table) Next() (Record, error) { return t.reader.next() }

// A Splitter splits a table's records into cells, and reads their values. Each goroutine needs its own.
type Splitter struct {
	table              *Table
	machine            *calc.Machine
	cells              []Cell
	scratch, canonical []byte
	quotedTabs         bool // no quote is a ditto mark
}

// NewSplitter returns a Splitter for t that reads numbers as m does.
func (t *Table) NewSplitter(m *calc.Machine) *Splitter { return &Splitter{table: t, machine: m} }

// Split returns a record's cells, which are valid until the next call. With an
// error it still returns all there are, so that the row can be written.
func (s *Splitter) Split(record []byte) ([]Cell, error) {
	s.cells, s.scratch = s.cells[:0], s.scratch[:0]
	err := s.table.reader.split(s, record)
	return s.cells, err
}

// add appends a cell in the next column.
func (s *Splitter) add(text []byte) {
	s.cells = append(s.cells, Cell{Column: len(s.cells), Text: text})
}

// written returns what has been appended to scratch since it had the given length.
func (s *Splitter) written(since int) []byte { return s.scratch[since:len(s.scratch):len(s.scratch)] }
