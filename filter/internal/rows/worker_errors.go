package rows

import (
	"errors"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/script"
	"ec/filter/internal/table"
	"ec/output"
)

// warn adds a warning about the current row. Only the first of a topic is shown, unless the topic is empty.
func (w *worker) warn(topic, text string) {
	w.batch.addMessage(message{severity: warning, line: w.record.Line, place: w.place(), text: text, topic: topic})
}

// print adds a line for stderr about the current row.
func (w *worker) print(text string) {
	w.batch.addMessage(message{severity: printed, line: w.record.Line, place: w.place(), text: text})
}

// runningScript returns the script that a message from the machine is about.
func (w *worker) runningScript() *script.Script {
	if w.stage == inWhere {
		return w.plan.scripts.whereSource
	}
	return w.plan.scripts.eachSource
}

// failCheck reports a failed check. The row keeps its results.
func (w *worker) failCheck(m calc.Message) {
	if w.plan.options.Strict {
		w.batch.stopErr = console.ErrStopped
	}
	failure := message{severity: failedCheck, line: w.record.Line, text: m.Text}
	failure.place = w.runningScript().Place(m.Position)
	if w.plan.trials != nil {
		failure.trial = w.trialName()
	} else {
		failure.place = w.place() + failure.place
	}
	w.batch.addMessage(failure)
}

// handleRowError handles a record that gave no results: a reader's notice, a row with a missing cell, or a failure.
func (w *worker) handleRowError(err error) {
	if notice, isNotice := errors.AsType[table.Notice](err); isNotice {
		w.warn("", string(notice))
		w.batch.rowCount--
		return
	}
	if !errors.Is(err, errMissing) {
		w.failRow(err)
		return
	}
	w.batch.skippedRows++
	if w.keepsSkippedRow(err) {
		w.writeWithoutResults("")
	}
}

// keepsSkippedRow reports whether --where keeps a row on which a missing cell stopped --each from running.
// The row is dropped if --where needs that cell, or the variables or the stack of --each.
func (w *worker) keepsSkippedRow(missing error) bool {
	if w.where == nil {
		return true
	}
	if !w.plan.canRunWhereAlone || errors.Is(missing, errMissingForWhere) {
		return false
	}
	isKept, err := w.runWhere(nil)
	return isKept && err == nil
}

// failRow reports a row's error, and writes the row with empty results.
func (w *worker) failRow(err error) {
	cause := err.Error()
	place := w.place()
	if calcErr, ok := errors.AsType[*calc.Error](err); ok {
		cause = calcErr.Cause.Error()
		place = console.PositionPrefix(w.plan.source.name, w.record.Line, calcErr.Column)
	}
	if w.plan.options.Strict {
		w.batch.stopErr = console.ErrStopped
	}
	w.writeWithoutResults(cause)
	if w.plan.measured != nil {
		w.keepFailure()
	}
	w.batch.addMessage(message{severity: failure, line: w.record.Line, place: place, text: cause})
}

// writeWithoutResults writes a row that has no results, if the format has a place for one.
// cause is its error, or "" if the row was skipped.
func (w *worker) writeWithoutResults(cause string) {
	var keys []arrange.Key
	if cause == "" {
		keys = w.sortKeys(false)
	}
	switch p, out := w.plan, w.rowOutput(); {
	case p.writesTable && p.header.isWritten:
		*out = w.appendCells(*out, p, w.writtenCells())
	case p.writesTable:
		w.holdRowForHeader(keys)
		return
	case p.table != nil || !p.writesRows || p.layout.Format == output.Plain:
	case cause == "":
		*out = w.encoder.AppendPrint(*out, w.record.Line, w.record.Text, "")
	default:
		*out = w.encoder.AppendError(*out, w.record.Line, w.record.Text, cause)
	}
	w.endRow(keys)
}
