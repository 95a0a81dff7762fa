package totals

import (
	"bytes"
	"errors"
	"io"
	"slices"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// LeaveOutLast replaces the last row of t with a notice, if one of its cells is a label such as Total or Sum.
func LeaveOutLast(t *table.Table, m *calc.Machine) {
	if t.Packing != nil { // it has no text
		return
	}
	t.Reader = &reader{Reader: t.Reader, isRow: t.IsRow, splitter: t.NewSplitter(m)}
}

// A reader holds back a row with such a label, until it knows whether that row is the last.
type reader struct {
	table.Reader
	isRow     func(line []byte) bool
	splitter  *table.Splitter
	held      *table.Record
	heldLabel string
	queue     []table.Record // to return before reading on
	err       error          // that ended the input
}

func (r *reader) Next() (record table.Record, err error) {
	for len(r.queue) == 0 && r.err == nil {
		record, r.err = r.Reader.Next()
		if r.err == nil {
			r.enqueue(record)
		}
	}
	switch {
	case len(r.queue) > 0:
		record = r.queue[0]
		r.queue = slices.Delete(r.queue, 0, 1)
		return record, nil
	case r.held == nil:
		return record, r.err
	}
	record = *r.held
	r.held = nil
	if errors.Is(r.err, io.EOF) {
		notice := table.Notice("the last row calls itself " + glyph.Quote(r.heldLabel) + ", so it is left out")
		return table.Record{Line: record.Line, Err: notice}, nil
	}
	return record, nil
}

// enqueue adds a record to the queue, but holds back its last row if that is a total.
func (r *reader) enqueue(record table.Record) {
	before, last := r.cutLastRow(record)
	_, isNotice := errors.AsType[table.Notice](record.Err)
	if isNotice || record.IsBlock && last.Text == nil { // the record has no row
		r.queue = append(r.queue, record)
		return
	}
	if r.held != nil {
		r.queue = append(r.queue, *r.held)
		r.held = nil
	}
	cells, _ := r.splitter.Split(last.Text) // a total is often ragged
	column := slices.IndexFunc(cells, func(cell table.Cell) bool {
		return !quantity.StartsAsNumber(cell.Text) && isLabel(cell.Text)
	})
	if column < 0 {
		r.queue = append(r.queue, record)
		return
	}
	if len(before.Text) > 0 {
		r.queue = append(r.queue, before)
	}
	r.heldLabel = string(text.Trim(cells[column].Text))
	last.Text = bytes.Clone(last.Text)
	r.held = new(last)
}

// cutLastRow splits a record into its last row and the lines before that.
func (r *reader) cutLastRow(record table.Record) (before, last table.Record) {
	if !record.IsBlock {
		return before, record
	}
	for before = record; len(before.Text) > 0; {
		end := len(before.Text) - 1
		start := bytes.LastIndexByte(before.Text[:end], '\n') + 1
		line := before.Text[start:end]
		before.Text = before.Text[:start]
		if r.isRow(line) {
			return before, table.Record{Text: line, Line: record.Line + bytes.Count(before.Text, []byte("\n"))}
		}
	}
	return before, last
}
