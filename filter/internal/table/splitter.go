package table

import (
	"bytes"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/table/quantity"
)

// A Splitter splits a table's rows into cells, and reads their values. Each goroutine needs its own.
type Splitter struct {
	table     *Table
	machine   *calc.Machine
	buffer    CellBuffer
	canonical []byte // holds the result of canonicalText
}

// NewSplitter returns a Splitter for t that reads numbers as m does.
func (t *Table) NewSplitter(m *calc.Machine) *Splitter { return &Splitter{table: t, machine: m} }

// Split returns a row's cells, which are valid until the next call.
// It returns them even with an error, so that a bad row can still be written.
func (s *Splitter) Split(row []byte) ([]Cell, error) {
	s.buffer.Reset()
	err := s.table.Reader.Split(&s.buffer, row)
	return s.buffer.Cells, err
}

// Value reads a cell as a quantity, with the scale and units of its column.
func (s *Splitter) Value(cell *Cell) (value calc.Value, err error) {
	h := &s.table.Headings[cell.Column]
	if h.Parse != nil {
		return h.Parse(s.machine, cell)
	}
	if h.Base != 0 && !s.IsDecimal(cell) {
		return quantity.ReadInBase(s.machine, cell.Text, h.Base)
	}
	canonical := cell.Text
	if !cell.Simple || !h.Mark.FavoursPoint() {
		canonical, err = s.canonicalText(cell)
	}
	if err == nil {
		value, err = s.machine.ReadCell(canonical, h.Units)
	}
	if err != nil {
		value, err = s.readRareForm(cell, canonical, err)
	}
	// Each value of such a column gets a tolerance, so that the first row's results have one too.
	if h.HasTolerance && err == nil {
		value = s.machine.Tolerant(value)
	}
	return value, err
}

// IsDecimal reports whether a cell is decimal under any base: it is one of JSON's own numbers, or has a decimal mark.
func (s *Splitter) IsDecimal(cell *Cell) bool {
	return cell.JSON != nil && cell.JSON[0] != '"' || quantity.HasFraction(s.machine, cell.Text)
}

// canonicalText returns the text of a cell with a decimal point and no grouping. It is valid until the next call.
func (s *Splitter) canonicalText(cell *Cell) (_ []byte, err error) {
	if cell.JSON != nil && cell.JSON[0] != '"' { // JSON's own numbers are canonical
		return cell.Text, nil
	}
	mark := s.table.Headings[cell.Column].Mark
	for _, c := range cell.Text {
		if c == ',' || c == ' ' || c == '\'' || c >= utf8.RuneSelf || c == '.' && !mark.FavoursPoint() {
			s.canonical, err = quantity.AppendCanonical(s.canonical[:0], cell.Text, mark)
			return s.canonical, err
		}
	}
	return cell.Text, nil
}

// readRareForm reads a simulator's complex number or setting, or a qualified quantity.
// If the cell is none of those it returns err, the error of reading it as an ordinary quantity.
func (s *Splitter) readRareForm(cell *Cell, canonical []byte, err error) (calc.Value, error) {
	h := &s.table.Headings[cell.Column]
	if z, ok := quantity.ParseComplex(cell.Text, h.IsProbe); ok {
		return s.machine.ReadCell(quantity.AppendComplex(nil, z), h.Units)
	}
	if h.IsSetting && bytes.Count(cell.Text, []byte("=")) == 1 {
		_, setting, _ := bytes.Cut(cell.Text, []byte("="))
		return s.machine.ReadCell(setting, nil)
	}
	if value, ok := quantity.ReadQualified(s.machine, canonical, h.Units); ok {
		return value, nil
	}
	return calc.Value{}, err
}
