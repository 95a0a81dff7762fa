package rows

import (
	"bytes"
	"errors"

	"ec/calc"
)

// A span is consecutive rows for --measure that have one group and one state.
type span struct {
	linesEnd         int // where it ends in batch.lines
	keyStart, keyEnd int // of its group's key in batch.groupKeys
	state            rowState
}

type rowState uint8

const (
	complete  rowState = iota
	lacksAxis          // it has no value in an axis that the script does not need
	failed             // it has no values, and fails its group
	stray              // it failed, and its group is not known
)

// addToSpan adds a row, whose key has been appended to groupKeys, to the last span or to a new one.
func (b *batch) addToSpan(line int, state rowState) {
	b.lines = append(b.lines, line)
	keyStart := 0
	if len(b.spans) > 0 {
		last := &b.spans[len(b.spans)-1]
		keyStart = last.keyEnd
		hasNoGroups := len(b.groupKeys) == 0
		hasSameKey := hasNoGroups || bytes.Equal(b.groupKeys[last.keyStart:keyStart], b.groupKeys[keyStart:])
		if hasSameKey && last.state == state {
			last.linesEnd++
			b.groupKeys = b.groupKeys[:keyStart]
			return
		}
	}
	b.spans = append(b.spans, span{linesEnd: len(b.lines), keyStart: keyStart, keyEnd: len(b.groupKeys), state: state})
}

// keepRow adds the current row's values to the batch, for --measure. After an error it has added nothing.
func (w *worker) keepRow() error {
	p, b := w.plan, w.batch
	start := len(b.values)
	state, err := w.appendValues()
	if err == nil && p.groups != nil {
		err = w.appendGroupKey()
	}
	if err != nil {
		b.values = b.values[:start]
		return err
	}
	b.addToSpan(w.record.Line, state)
	w.warnIfTotal()
	return nil
}

// keepFastRow is all that a fast row needs if there is no script to run on it, and no group to read from it.
func (w *worker) keepFastRow() {
	b := w.batch
	for i := range w.plan.series {
		b.values = append(b.values, w.fastReader.Value(w.plan.series[i].index))
	}
	b.addToSpan(w.record.Line, complete)
	w.warnIfTotal()
	w.isPlanComplete = true
}

// appendValues appends the current row's value in each series. A bad cell counts for more than a missing one.
func (w *worker) appendValues() (state rowState, err error) {
	p, b := w.plan, w.batch
	var missing error
	for _, ref := range p.series {
		var value calc.Value
		switch {
		case w.isFastRow && !ref.isResult:
			value = w.fastReader.Value(ref.index)
		case p.isAxisOptional && ref.isSameAs(p.axis):
			var ok bool
			if value, ok = w.peekPosition(ref); !ok {
				state = lacksAxis
			}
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
	state := failed
	if w.plan.groups != nil && (!w.hasGroupCells() || w.appendGroupKey() != nil) {
		state = stray
	}
	w.batch.addToSpan(w.record.Line, state)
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
