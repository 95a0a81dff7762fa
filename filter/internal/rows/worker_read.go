package rows

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/fastpath"
	"ec/filter/internal/table/quantity"
	"ec/internal/glyph"
	"ec/output"
)

var (
	errNoCell = errors.New("the row has no such cell")
	// errMissing says that a needed cell is missing under --skip-missing. It is not a failure.
	errMissing = errors.New("a cell is missing")
	// errMissingForWhere is errMissing for a cell that --where needs.
	errMissingForWhere = fmt.Errorf("%w for the test", errMissing)
)

// loadCells splits a table's row, and sets the variables that are bound to its columns.
// The cells of sweeps also become the operands.
func (w *worker) loadCells() (err error) {
	p := w.plan
	w.cells, err = w.splitter.Split(w.record.Text)
	if err != nil {
		return err
	}
	var missing error
	for i := range p.columnBindings {
		b := &p.columnBindings[i]
		value, err := w.readAs(b.kind, b.index, b.name)
		switch {
		case err == nil:
			w.columnVars[i].Set(value)
		case !errors.Is(err, errMissing):
			return err
		case b.isReadByWhere:
			missing = errMissingForWhere
		default:
			missing = cmp.Or(missing, err)
		}
	}
	w.operands = w.operands[:0]
	for column := 0; column < len(p.options.Sweeps) && p.trials == nil; column++ {
		value, err := w.readCell(column)
		if err != nil {
			return err
		}
		w.operands = append(w.operands, value)
	}
	convertsJSON := p.table.Format == table.JSON && p.layout.Format != output.JSON && p.writesTable && p.selected == nil
	if convertsJSON {
		if extra := table.CellAt(w.cells, -1); extra != nil {
			key := glyph.Quote(extra.Key)
			return errors.New("the key " + key + " is not in the first rows, so the table has no column for it")
		}
	}
	return missing
}

// newFastReader returns a reader of the columns that are bound or gathered. It returns nil if a column is bound to
// two names, or if it is gathered from a variable that a script overwrites, or if it may be text.
func (w *worker) newFastReader() *fastpath.Reader {
	p := w.plan
	if p.bindsText || p.measuresText {
		return nil
	}
	wanted := map[int]*calc.Variable{}
	assigned := p.scripts.usage().Assigns
	for _, ref := range append([]columnRef{p.time}, p.series...) {
		if ref.isSet() && !ref.isResult {
			wanted[ref.index] = nil
		}
	}
	for i, b := range p.columnBindings {
		variable, isWanted := wanted[b.index]
		if variable != nil || isWanted && slices.Contains(assigned, b.name) {
			return nil
		}
		wanted[b.index] = &w.columnVars[i]
	}
	return fastpath.NewReader(p.table, w.machine, wanted)
}

// rowCells returns the current row's cells. A fast row is split only here, and is then an ordinary row.
func (w *worker) rowCells() []table.Cell {
	if w.isFastRow {
		w.cells, _ = w.splitter.Split(w.record.Text) // the fast path accepts no malformed row
		w.isFastRow = false
	}
	return w.cells
}

// mayBeOverload reports whether v is large enough to be an instrument's overload code, under any scale factor in use.
func mayBeOverload(v calc.Value) bool { return math.Abs(v.Float64()) > 1e19 }

// readCell returns the value of the current row in a column.
func (w *worker) readCell(column int) (value calc.Value, err error) {
	if w.plan.isJoined(column) {
		return w.readJoined()
	}
	cell := table.CellAt(w.rowCells(), column)
	if cell == nil {
		err = errNoCell
	} else {
		value, err = w.splitter.Value(cell)
	}
	switch h := &w.plan.table.Headings[column]; {
	case err == nil && h.Base != 0:
		isJSONNumber := cell.JSON != nil && cell.JSON[0] != '"'
		if !isJSONNumber && w.splitter.IsDecimal(cell) {
			w.warnOfFraction("column "+glyph.Quote(h.Name), cell.Text)
		}
	case err != nil || mayBeOverload(value):
		err = w.checkCell(column, cell, err)
	}
	return value, err
}

// checkCell returns the row's error for a cell that gave err, or whose value may be an overload code.
// Without --skip-missing, an overload code only gets a warning.
func (w *worker) checkCell(column int, cell *table.Cell, err error) error {
	o := w.plan.options
	name := "column " + glyph.Quote(w.plan.table.Headings[column].Name)
	isMissing := cell == nil || quantity.IsMissing(cell.Text)
	switch {
	case isMissing && o.SkipMissing && o.Sweeps == nil:
		return errMissing
	case isMissing && err == nil && o.Sweeps == nil:
		const advice = " is how instruments mark an overload; --skip-missing leaves it out"
		w.warn("overload "+name, name+": "+glyph.Quote(cell.Text)+advice)
	case isMissing && err != nil && (w.plan.hasNoResults || w.plan.measured != nil):
		return fmt.Errorf("%s: %w (see --skip-missing)", name, err)
	case err != nil:
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// peekPosition returns the current row's value in a column or field, if that could be a place on an axis.
// It reports no problem.
func (w *worker) peekPosition(ref columnRef) (value calc.Value, ok bool) {
	var err error
	switch {
	case w.isFastRow:
		return w.fastReader.Value(ref.index), true
	case w.plan.table == nil, w.plan.isJoined(ref.index):
		value, err = w.readValue(ref)
	default:
		cell := table.CellAt(w.cells, ref.index)
		if cell == nil {
			return value, false
		}
		value, err = w.splitter.Value(cell)
	}
	return value, err == nil && !value.IsComplex() && !value.HasTolerance() && !mayBeOverload(value)
}

// readValue returns the current row's value in the column, field or result that ref refers to.
func (w *worker) readValue(ref columnRef) (calc.Value, error) {
	switch {
	case ref.isResult && w.isEmptyResult(ref.index):
		return calc.Value{}, w.emptyResultError(ref.index, errMissing)
	case ref.isResult:
		return w.results[ref.index], nil
	case ref.kind != asNumber:
		return w.readAs(ref.kind, ref.index, ref.name)
	case ref == lineNumber:
		return calc.NewValue(float64(w.record.Line), ""), nil
	case w.plan.table != nil:
		return w.readCell(ref.index)
	}
	return w.readField(ref.index, ref.name)
}
