package table

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"ec/calc"
	"ec/internal/glyph"
)

// totals is a reader that holds back a row that calls itself a total, until it is plain whether that is the last.
type totals struct {
	source   reader
	table    *Table
	splitter *Splitter
	held     *Record
	label    string   // of the held row
	due      []Record // before the next of the source
	err      error
}

// LeaveOutTotal makes a last row that calls itself Total or Sum a Notice.
func (t *Table) LeaveOutTotal(m *calc.Machine) {
	t.reader = &totals{source: t.reader, table: t, splitter: t.NewSplitter(m)}
}

// isTotal reports whether a cell is such a label and no more.
func isTotal(cell []byte) bool {
	const longest = 20
	label := strings.ToLower(trim(strings.TrimRight(trim(string(cell[:min(len(cell), longest)])), ":=")))
	return slices.Contains([]string{"total", "totals", "grand total", "sum", "sums", "summe", "gesamt", "σ", "∑"}, label)
}

// MaySeemTotal spares a row of delimited text or JSON the cells that SeemsTotal needs.
func MaySeemTotal(row []byte) bool {
	first := row[0] | 0x20
	return !simple[row[0]] && row[0] != '-' || first == 't' || first == 's' || first == 'g'
}

// SeemsTotal returns the label of a row that starts with a word such as Total or Subtotal, or else nil.
func SeemsTotal(cells []Cell) []byte {
	for i := range cells {
		label := cells[i].Text
		if len(label) == 0 {
			continue
		}
		if c := label[0] | 0x20; c != 't' && c != 's' && c != 'g' {
			return nil
		}
		word, _, _ := bytes.Cut(bytes.TrimPrefix(bytes.TrimPrefix(bytes.ToLower(label), []byte("sub")), []byte("-")), []byte(" "))
		if isTotal(word) || isTotal(label) {
			return label
		}
		return nil
	}
	return nil
}

func (t *totals) next() (record Record, err error) {
	for len(t.due) == 0 && t.err == nil {
		record, t.err = t.source.next()
		if t.err == nil {
			t.take(record)
		}
	}
	switch {
	case len(t.due) > 0:
		record = t.due[0]
		t.due = slices.Delete(t.due, 0, 1)
		return record, nil
	case t.held == nil:
		return record, t.err
	}
	record, t.held = *t.held, nil
	if errors.Is(t.err, io.EOF) {
		return Record{Line: record.Line, Err: Notice("the last row calls itself " + glyph.Quote(t.label) + ", so it is left out")}, nil
	}
	return record, nil
}

// take makes a record due, less its last row if that is a total.
func (t *totals) take(record Record) {
	before, last := t.cutLastRow(record)
	if _, isNotice := errors.AsType[Notice](record.Err); isNotice || last.Text == nil && record.Many {
		t.due = append(t.due, record)
		return
	}
	if t.held != nil {
		t.due, t.held = append(t.due, *t.held), nil
	}
	cells, _ := t.splitter.Split(last.Text) // a total is often ragged
	at := slices.IndexFunc(cells, func(c Cell) bool { return !startsAsNumber(c.Text) && isTotal(c.Text) })
	if at < 0 {
		t.due = append(t.due, record)
		return
	}
	if len(before.Text) > 0 {
		t.due = append(t.due, before)
	}
	t.label, last.Text = trim(string(cells[at].Text)), bytes.Clone(last.Text)
	t.held = new(last)
}

func (t *totals) cutLastRow(record Record) (before, last Record) {
	if !record.Many {
		return before, record
	}
	for before = record; len(before.Text) > 0; {
		end := len(before.Text) - 1
		start := bytes.LastIndexByte(before.Text[:end], '\n') + 1
		line := before.Text[start:end]
		before.Text = before.Text[:start]
		if t.table.IsRow(line) {
			return before, Record{Text: line, Line: record.Line + bytes.Count(before.Text, []byte("\n"))}
		}
	}
	return before, last
}

func (t *totals) split(s *Splitter, record []byte) error { return t.source.split(s, record) }
