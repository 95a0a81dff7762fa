package rows

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"ec/filter/internal/arrange"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
	"ec/internal/glyph"
	"ec/internal/phrase"
	"ec/output"
)

const (
	// maxHeldBytes limits the memory of the rows that wait for the header.
	// Past it, the header is written without units.
	maxHeldBytes = 4 << 20
	// heldRowOverhead is roughly the memory that a held row takes besides its text.
	heldRowOverhead = 32
)

// fitResultsToHeader converts a good row's results to the units of their columns, or returns an error.
// The first good row sets those units, and writes the header.
func (w *worker) fitResultsToHeader() error {
	if w.plan.usesDisplayFormat() {
		w.writeHeader()
		return nil
	}
	if !w.plan.header.hasUnits {
		w.completeHeader()
	}
	for i := range w.results {
		column := &w.plan.results[i]
		if w.plan.header.lacksUnits != nil && !w.isEmptyResult(i) {
			w.takeLateUnits(i)
		}
		takesHeadingsUnits := !column.UnitsInCells && w.results[i].IsQuantity()
		if w.results[i].Units() == column.Units || w.isEmptyResult(i) || !takesHeadingsUnits {
			continue
		}
		w.results[i] = summary.ConvertIfPossible(w.machine, w.results[i], column.Units)
		if err := w.checkUnits(w.results[i].Units(), column); err != nil {
			return err
		}
	}
	return nil
}

// checkUnits returns an error unless a result in the given units can be written in a column as a plain number.
func (w *worker) checkUnits(units string, column *output.Column) error {
	mixesBare := (units == "" || column.Units == "") && !w.machine.DerivesUnits()
	if units == column.Units || mixesBare && summary.IsPartAmongBare(units, column.Units) {
		return nil
	}
	name := "column " + glyph.Quote(column.Name)
	const format = "%s: the result has %s, and the first row's had %s"
	problem := fmt.Sprintf(format, name, phrase.Units(units), phrase.Units(column.Units))
	if !mixesBare {
		return errors.New(problem)
	}
	w.warn("units of "+name, problem+"; its number is written as it is")
	return nil
}

// completeHeader takes the results' units and tolerance columns from the current row, and writes the header.
func (w *worker) completeHeader() {
	p := w.plan
	for i, result := range w.results {
		w.setUnits(&p.results[i], result.Units())
		p.results[i].UnitsInCells = !result.IsQuantity()
	}
	if len(w.isEmpty) > 0 {
		p.header.lacksUnits = slices.Clone(w.isEmpty)
	}
	p.header.hasUnits = true
	if !p.header.isWritten {
		p.addToleranceColumns(w.results)
		w.writeHeader()
	}
}

// setUnits gives a result's column its units, and warns if it is too late for the header.
func (w *worker) setUnits(column *output.Column, units string) {
	column.Units = units
	if w.plan.header.isWritten && units != "" {
		text := table.LateUnitsWarning(column.Name, units)
		w.batch.addMessage(message{severity: warning, line: w.record.Line, text: text})
	}
}

// takeLateUnits gives a column the units of its first value, if the rows before left it empty.
func (w *worker) takeLateUnits(result int) {
	if p := w.plan; p.header.lacksUnits[result] {
		p.header.lacksUnits[result] = false
		w.setUnits(&p.results[result], w.results[result].Units())
		p.results[result].UnitsInCells = !w.results[result].IsQuantity()
		w.copier = nil // it has the heading without the units
	}
}

// holdRowForHeader saves a row that has no results, for writeHeader to write.
func (w *worker) holdRowForHeader(keys []arrange.Key) {
	h := &w.plan.header
	h.heldRows = append(h.heldRows, heldRow{bytes.Clone(w.record.Text), w.plan, slices.Clone(keys)})
	h.heldBytes += len(w.record.Text) + heldRowOverhead
	if h.heldBytes > maxHeldBytes {
		w.writeHeader()
	}
}

// writeHeader writes the header, and then the rows that were held for it. It does nothing the second time.
func (w *worker) writeHeader() {
	h := &w.plan.header
	if h.isWritten {
		return
	}
	h.isWritten = true
	t := w.plan.shape
	layout := &w.plan.layout
	switch {
	case !t.HasHeader && layout.Format != output.Markdown:
	case w.plan.selected != nil:
		w.batch.out = w.selection().AppendHeader(w.batch.out)
	case len(t.Headings) > 0:
		w.batch.out = layout.AppendHeader(w.batch.out)
	}
	if layout.Format == output.CSV {
		for _, cells := range t.Subheader {
			w.batch.out = w.appendCells(w.batch.out, w.plan, cells)
		}
	}
	for _, row := range h.heldRows {
		var cells []table.Cell
		if row.plan.table == nil {
			cells = w.fieldCells(row.text)
		} else { // w.splitter still holds the current row's cells. The error was reported when the row ran.
			cells, _ = row.plan.table.NewSplitter(w.machine).Split(row.text)
		}
		out := w.rowOutput()
		*out = w.appendCells(*out, row.plan, cells)
		w.endRow(row.keys)
	}
	h.heldRows = nil
}
