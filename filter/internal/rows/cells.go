package rows

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"unsafe"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/internal/glyph"
	"ec/output"
)

// loadFields reads a line of fields into the operands and the variables that name them.
func (w *worker) loadFields() (err error) {
	line := w.record.Text
	if w.plan.options.Table.DecimalComma {
		if bytes.IndexByte(line, '.') >= 0 {
			return errors.New("with --decimal-comma, a field cannot hold a point")
		}
		line = bytes.ReplaceAll(line, []byte(","), []byte("."))
	}
	w.operands, err = w.machine.AppendFields(w.operands[:0], line)
	if err != nil {
		return err
	}
	for i, input := range w.plan.inputs {
		if input.column >= len(w.operands) {
			return errors.New("there is no field " + input.name + ": the line has " + strconv.Itoa(len(w.operands)))
		}
		w.reads[i].Set(w.operands[input.column])
	}
	return nil
}

// loadCells reads the cells that the script names, and makes those of a sweep its operands.
func (w *worker) loadCells() (err error) {
	w.cells, err = w.splitter.Split(w.record.Text)
	if err != nil {
		return err
	}
	for i := range w.plan.inputs {
		value, err := w.readCell(w.plan.inputs[i].column)
		if err != nil {
			return err
		}
		w.reads[i].Set(value)
	}
	w.operands = w.operands[:0]
	for column := range w.plan.options.Sweeps {
		value, err := w.readCell(column)
		if err != nil {
			return err
		}
		w.operands = append(w.operands, value)
	}
	if w.plan.table.Delimiter == 0 && w.plan.layout.Format == output.CSV && w.plan.writesTable {
		if late := table.CellAt(w.cells, -1); late != nil {
			return errors.New("the key " + glyph.Quote(late.Key) + " is not in the first rows, so the CSV has no column for it")
		}
	}
	return nil
}

var errNoCell = errors.New("the row has no such cell")

func (w *worker) readCell(column int) (value calc.Value, err error) {
	heading, cell := &w.plan.table.Headings[column], table.CellAt(w.cells, column)
	canonical, err := []byte(nil), errNoCell
	if cell != nil {
		canonical, err = w.splitter.Canonical(cell)
	}
	if err == nil {
		value, err = w.machine.ReadCell(canonical, heading.Units)
	}
	if err != nil {
		return value, fmt.Errorf("column %s: %w", glyph.Quote(heading.Name), err)
	}
	return value, nil
}

// appendRow hands a reader's cells to the writer. The two kinds of cell have the
// same fields, which the conversion checks, so they need not be copied.
func (p *plan) appendRow(dst []byte, cells []table.Cell, results []calc.Value) []byte {
	return p.layout.AppendRow(dst, unsafe.Slice((*output.Cell)(unsafe.SliceData(cells)), len(cells)), results)
}
