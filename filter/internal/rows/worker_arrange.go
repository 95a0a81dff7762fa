package rows

import (
	"bytes"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/table"
	"ec/filter/internal/table/fields"
)

// An arranger holds the buffers with which a worker obeys --columns and --sort.
type arranger struct {
	selection *arrange.Selection // nil until the first row is written
	fields    []calc.Field
	cells     []table.Cell // of the fields
	keys      []arrange.Key
}

// selection returns the worker's Selection. The header must be final.
func (w *worker) selection() *arrange.Selection {
	a := &w.batch.arranger
	if a.selection == nil {
		a.selection = w.plan.newSelection()
	}
	return a.selection
}

// writtenCells returns the cells of the current row, or its fields as cells.
func (w *worker) writtenCells() []table.Cell {
	if w.plan.table == nil {
		return w.fieldCells(w.record.Text)
	}
	return w.rowCells()
}

// fieldCells returns the fields of a line as they were written. They are valid until the next call.
func (w *worker) fieldCells(line []byte) []table.Cell {
	a := &w.batch.arranger
	a.cells = a.cells[:0]
	add := func(text []byte) {
		a.cells = append(a.cells, table.Cell{Column: len(a.cells), Text: bytes.TrimSpace(text)})
	}
	if o := &w.plan.options.Table; o.Base != 0 || o.DecimalComma {
		for _, word := range fields.Words(line) {
			add(word)
		}
		return a.cells
	}
	a.fields, _ = w.machine.AppendMixedFields(a.fields[:0], line) // the row has reported any error
	for i := range a.fields {
		add(a.fields[i].Text)
	}
	return a.cells
}

// rowOutput returns the buffer for the text of a row.
func (w *worker) rowOutput() *[]byte {
	if w.plan.sorted != nil {
		return &w.batch.unsorted
	}
	return &w.batch.out
}

// endRow marks the end of a row's text, if the rows are sorted. A row that has failed has no keys.
func (w *worker) endRow(keys []arrange.Key) {
	if b := w.batch; w.plan.sorted != nil {
		b.sortKeys = append(b.sortKeys, keys...)
		b.rowEnds = append(b.rowEnds, rowEnd{text: len(b.unsorted), keys: len(b.sortKeys)})
	}
}

// sortKeys returns the current row's keys for --sort. They are valid until the next call.
func (w *worker) sortKeys(hasResults bool) []arrange.Key {
	a := &w.batch.arranger
	a.keys = a.keys[:0]
	for _, ref := range w.plan.sortKeys {
		key := arrange.Key{}
		if hasResults || !ref.isResult && ref.columnRef != xRef {
			key = w.sortKey(ref)
		}
		a.keys = append(a.keys, key)
	}
	return a.keys
}

func (w *worker) sortKey(ref outputRef) arrange.Key {
	switch {
	case ref.columnRef == absentRef, ref.columnRef == xRef && w.outcome.Empty:
		return arrange.Key{}
	case ref.columnRef == fileRef:
		return arrange.ValueKey(calc.NewText(w.plan.source.name))
	case ref.columnRef == xRef:
		return arrange.ValueKey(w.x)
	case !ref.isResult && w.plan.isJoined(ref.index):
		value, err := w.readJoined()
		return arrange.CellKey(nil, value, err)
	case !ref.isResult:
		return w.cellKey(ref.index)
	case w.isEmptyResult(ref.index) && w.plan.results[ref.index].Replaces >= 0 && !w.plan.options.hasSeveralFiles():
		return w.cellKey(w.plan.results[ref.index].Replaces) // the cell is written as it was
	case w.isEmptyResult(ref.index):
		return arrange.Key{}
	case ref.isTolerance:
		return arrange.ValueKey(w.machine.Combine(w.results[ref.index]).Tolerance())
	}
	return arrange.ValueKey(w.results[ref.index])
}

// cellKey returns the key of the current row's cell or field in a column.
func (w *worker) cellKey(column int) arrange.Key {
	cell := table.CellAt(w.writtenCells(), column)
	if cell == nil {
		return arrange.Key{}
	}
	var value calc.Value
	var err error
	isInBase := w.plan.options.Table.Base != 0
	if w.plan.table != nil {
		value, err = w.splitter.Value(cell)
		isInBase = w.plan.table.Headings[column].Base != 0
	} else {
		value, err = w.readField(column, "")
	}
	if isInBase && err == nil { // a number may start with a letter
		return arrange.ValueKey(value)
	}
	return arrange.CellKey(cell.Text, value, err)
}

// endPrints makes a row of what the scripts have printed for a row that is not written.
func (w *worker) endPrints() {
	b, end := w.batch, 0
	if len(b.rowEnds) > 0 {
		end = b.rowEnds[len(b.rowEnds)-1].text
	}
	if len(b.unsorted) > end {
		w.endRow(nil)
	}
}
