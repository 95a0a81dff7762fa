package rows

import (
	"errors"

	"ec/calc"
)

// A measuredRow is what --measure needs of a row, apart from its values.
type measuredRow struct {
	line     int
	groupEnd int // where its key ends in batch.groupKeys
	state    rowState
}

type rowState uint8

const (
	complete  rowState = iota
	lacksAxis          // it has no value in an axis that the script does not need
	failed             // it has no values, and fails its group
	stray              // it failed, and its group is not known
)

// keepRow adds the current row's values to the batch, for --measure. After an error it has added nothing.
func (w *worker) keepRow() (err error) {
	p, b := w.plan, w.batch
	start := len(b.values)
	state := complete
	if w.isFastRow && p.hasNoResults {
		for i := range p.series {
			b.values = append(b.values, w.fastReader.Value(p.series[i].index))
		}
	} else {
		state, err = w.appendValues()
	}
	if err == nil && p.groups != nil {
		err = w.appendGroupKey()
	}
	if err != nil {
		b.values = b.values[:start]
		return err
	}
	b.measured = append(b.measured, measuredRow{line: w.record.Line, groupEnd: len(b.groupKeys), state: state})
	w.warnIfTotal()
	return nil
}

// appendValues appends the current row's value in each series. A bad cell counts for more than a missing one.
func (w *worker) appendValues() (state rowState, err error) {
	p, b := w.plan, w.batch
	var missing error
	for _, ref := range p.series {
		var value calc.Value
		switch {
		case p.isAxisOptional && ref.isSameAs(p.axis):
			var ok bool
			if value, ok = w.peekPosition(ref); !ok {
				state = lacksAxis
			}
		case w.isFastRow && !ref.isResult:
			value = w.fastReader.Value(ref.index)
		default:
			value, err = w.readValue(ref)
		}
		if errors.Is(err, errMissing) {
			missing, err = err, nil
		}
		if err != nil {
			return state, err
		}
		b.values = append(b.values, value)
	}
	return state, missing
}

// keepFailure notes that the current row failed, so that its group is not measured without it.
func (w *worker) keepFailure() {
	b := w.batch
	state := failed
	if w.plan.groups != nil && (!w.hasGroupCells() || w.appendGroupKey() != nil) {
		state = stray
	}
	b.measured = append(b.measured, measuredRow{line: w.record.Line, groupEnd: len(b.groupKeys), state: state})
}

// hasGroupCells reports whether the group of the current row is known although the row failed.
func (w *worker) hasGroupCells() bool {
	p := w.plan
	if p.table == nil || w.record.Err != nil {
		return false
	}
	for _, ref := range p.groups {
		if ref.isResult {
			return false
		}
	}
	w.isFastRow = false
	var err error
	w.cells, err = w.splitter.Split(w.record.Text)
	return err == nil
}
