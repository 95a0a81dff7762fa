package rows

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/fastpath"
	"ec/filter/internal/table/quantity"
	"ec/internal/glyph"
	"ec/output"
)

var (
	errNoCell = errors.New("the row has no such cell")
	// These two are no failures. They say that --skip-missing has met a cell that --each needs, or one that --where does.
	errMissing  = errors.New("a cell is missing")
	errUntested = fmt.Errorf("%w for the test", errMissing)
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
	if w.plan.options.SkipMissing && (err != nil || slices.ContainsFunc(w.operands, isVast)) && slices.ContainsFunc(bytes.Fields(line), quantity.IsMissing) {
		return errUntested
	}
	if err != nil {
		return err
	}
	for i := range w.plan.inputs {
		input := &w.plan.inputs[i]
		if input.column >= len(w.operands) {
			return w.lacksField(input.name)
		}
		w.reads[i].Set(w.operands[input.column])
	}
	return nil
}

func (w *worker) lacksField(name string) error {
	return errors.New("there is no field " + name + ": the line has " + strconv.Itoa(len(w.operands)))
}

// loadCells reads the cells that the scripts name, and makes those of a sweep its operands.
func (w *worker) loadCells() (err error) {
	w.cells, err = w.splitter.Split(w.record.Text)
	if err != nil {
		return err
	}
	var missing error
	for i := range w.plan.inputs {
		input := &w.plan.inputs[i]
		value, err := w.readCell(input.column)
		switch {
		case err == nil:
			w.reads[i].Set(value)
		case !errors.Is(err, errMissing):
			return err
		case input.tested:
			missing = errUntested
		default:
			missing = cmp.Or(missing, err)
		}
	}
	w.operands = w.operands[:0]
	for column := range w.plan.options.Sweeps {
		value, err := w.readCell(column)
		if err != nil {
			return err
		}
		w.operands = append(w.operands, value)
	}
	if w.plan.table.Format == table.JSON && w.plan.layout.Format != output.JSON && w.plan.writesTable {
		if late := table.CellAt(w.cells, -1); late != nil {
			return errors.New("the key " + glyph.Quote(late.Key) + " is not in the first rows, so the table has no column for it")
		}
	}
	return missing
}

// newPlain returns the fast reader of the columns that the scripts read or that are gathered, or nil if one is both or has two names.
func (w *worker) newPlain() *fastpath.Reader {
	p, wanted := w.plan, map[int]*calc.Variable{}
	read := p.columnsRead()
	for i, column := range read {
		wanted[column] = nil
		if i < len(w.reads) {
			wanted[column] = &w.reads[i]
		}
	}
	if len(wanted) < len(read) {
		return nil
	}
	return fastpath.NewReader(p.table, w.machine, wanted)
}

// rowCells returns those of the row, which a plain one has not had so far.
func (w *worker) rowCells() []table.Cell {
	if w.isPlain {
		w.cells, _ = w.splitter.Split(w.record.Text) // a plain row has no fault
		w.isPlain = false
	}
	return w.cells
}

// isVast reports whether v may be an instrument's mark of an overload, under any scale factor in use.
func isVast(v calc.Value) bool { return math.Abs(v.Float64()) > 1e19 }

func (w *worker) readCell(column int) (value calc.Value, err error) {
	cell, err := table.CellAt(w.rowCells(), column), errNoCell
	if cell != nil {
		value, err = w.splitter.Value(cell)
	}
	if err != nil || isVast(value) {
		err = w.checkCell(column, cell, err)
	}
	return value, err
}

// checkCell says what is wrong with a cell that could not be read, or that is vast.
func (w *worker) checkCell(column int, cell *table.Cell, err error) error {
	name := "column " + glyph.Quote(w.plan.table.Headings[column].Name)
	switch missing := cell == nil || quantity.IsMissing(cell.Text); {
	case missing && w.plan.options.SkipMissing && w.plan.options.Sweeps == nil:
		return errMissing
	case missing && err == nil && w.plan.options.Sweeps == nil:
		w.batch.warn(w.place(), "overload "+name, name+": "+glyph.Quote(cell.Text)+" is how instruments mark an overload; --skip-missing leaves it out")
	case missing && err != nil && w.plan.noScript:
		return fmt.Errorf("%s: %w (see --skip-missing)", name, err)
	case err != nil:
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// writeRow writes one that went well. A plain one is copied whole, if its cells would be.
func (w *worker) writeRow() {
	if !w.isPlain || !w.plan.copies {
		w.appendRow(w.rowCells(), w.writtenResults())
		return
	}
	if w.copier == nil { // the row has settled the header, if no earlier one did
		w.copier = w.plan.layout.Copier()
	}
	w.batch.out = w.copier.AppendRow(w.batch.out, w.plain.Compact(w.record.Text), w.writtenResults())
}

func (w *worker) appendRow(cells []table.Cell, results []calc.Value) {
	w.batch.out = w.encoder.AppendRow(w.batch.out, &w.plan.layout, cells, results)
}
