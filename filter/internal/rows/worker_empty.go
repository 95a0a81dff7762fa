package rows

import (
	"errors"
	"slices"

	"ec/calc"
	"ec/internal/glyph"
)

// findEmptyResults marks the results that had no value before the rows, and that the current row did not assign.
// Such a variable may still hold the value of an earlier row, which a script can read but a cell must not show.
func (w *worker) findEmptyResults() {
	assigned := w.machine.Assigned()
	w.isEmpty = w.isEmpty[:0]
	for i, variable := range w.assignedVars {
		isEmpty := w.plan.mayBeEmpty[i] && !slices.Contains(assigned, variable)
		w.isEmpty = append(w.isEmpty, isEmpty)
		if isEmpty {
			w.results[i] = calc.Value{}
		}
	}
	if !slices.Contains(w.isEmpty, true) {
		w.isEmpty = w.isEmpty[:0]
	}
}

// isEmptyResult reports whether a result has no value in the current row.
func (w *worker) isEmptyResult(index int) bool { return len(w.isEmpty) > 0 && w.isEmpty[index] }

// emptyResultError returns the error of a row in which an option needs a result that has no value.
// missing is the error under --skip-missing.
func (w *worker) emptyResultError(index int, missing error) error {
	if w.plan.options.SkipMissing {
		return missing
	}
	name := glyph.Quote(w.plan.results[index].Name)
	return errors.New(name + " has no value in this row: assign it in both branches, or give --skip-missing")
}

// emptyCells reports for each of the layout's result columns, which include those of tolerances, whether it is empty.
func (w *worker) emptyCells() (cells []bool) {
	for i, isEmpty := range w.isEmpty {
		cells = append(cells, isEmpty)
		if w.plan.hasToleranceColumn != nil && w.plan.hasToleranceColumn[i] {
			cells = append(cells, isEmpty)
		}
	}
	return cells
}
