package filter

import (
	"bytes"
	"errors"
	"strings"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/output"
)

// A worker runs the script on the rows of batches. Each goroutine has its own.
type worker struct {
	*job
	machine  *calc.Machine
	script   *calc.Script
	encoder  *output.Encoder
	splitter *table.Splitter

	reads, writes []calc.Variable
	done          int  // rows
	succeeded     bool // on any row

	// Of the row being run.
	batch    *batch
	record   table.Record
	cells    []output.Cell
	operands []calc.Value
	results  []calc.Value
	x        calc.Value
}

// newWorker returns a worker on the session's machine, or on a fork of it.
func (j *job) newWorker(fork bool) (w *worker, err error) {
	w = &worker{job: j, machine: j.machine}
	if fork {
		if w.machine, err = j.machine.Fork(w.report); err != nil {
			return nil, err
		}
	}
	w.encoder = output.NewEncoder(j.options.Output, w.machine)
	w.script, err = w.machine.Compile(j.script)
	return w, err
}

// bind gets the worker ready for the job's plan.
func (w *worker) bind() {
	for _, input := range w.inputs {
		w.reads = append(w.reads, w.machine.Variable(input.name))
	}
	for _, name := range w.assigned {
		w.writes = append(w.writes, w.machine.Variable(name))
	}
	if w.table != nil {
		w.splitter = w.table.NewSplitter()
	}
	// Room to spare keeps these off the cache lines of another worker's.
	w.operands, w.results = make([]calc.Value, 0, 32), make([]calc.Value, 0, 32)
}

// writesTable reports whether rows pass through, with the results beside them.
func (j *job) writesTable() bool {
	return j.table != nil && !j.options.Summary && (j.layout.Format == output.CSV || j.layout.Format == output.JSON)
}

func (j *job) writesRows() bool { return !j.options.Summary && j.layout.Format != output.Plot }

func (w *worker) place() string { return linePlace(w.name, w.record.Line) }

// report takes what the script says on a row.
func (w *worker) report(message calc.Message) {
	b := w.batch
	switch {
	case message.Kind == calc.Trace:
		b.note(w.place()+message.Text, false)
	case message.Kind == calc.Warning:
		b.note(w.place()+"warning: "+message.Text, false)
	case w.writesTable() || !w.writesRows(): // where a print would spoil the output
		for line := range strings.SplitSeq(message.Text, "\n") {
			b.note(w.place()+line, false)
		}
	default:
		b.out = w.encoder.AppendPrint(b.out, w.record.Line, w.record.Text, message.Text)
	}
	if b.overflows() {
		w.spill()
	}
}

// process runs the rows of a batch, up to one that ends the run.
func (w *worker) process(b *batch) {
	w.batch = b
	for i := 0; i < len(b.rows) && b.end == nil; i++ {
		if w.record = b.record(i); !w.record.Many {
			w.runRow()
			continue
		}
		for lines := w.record.Text; len(lines) > 0 && b.end == nil; w.record.Line++ {
			end := bytes.IndexByte(lines, '\n')
			if w.record.Text, lines = lines[:end], lines[end+1:]; w.isRow(w.record.Text) {
				w.runRow()
			}
		}
	}
}

func (w *worker) runRow() {
	outcome, err := w.evaluate()
	if err == nil && !outcome.Quit && w.writesTable() {
		err = w.checkUnits()
	}
	switch w.done++; {
	case outcome.Quit && err == nil, w.interrupted.Load():
		w.batch.end = errDone
	case err != nil:
		w.failRow(err)
	default:
		w.emit(outcome)
	}
	if w.batch.overflows() {
		w.spill()
	}
}

// evaluate reads the row and runs the script, which leaves results.
func (w *worker) evaluate() (outcome calc.Outcome, err error) {
	if w.table == nil {
		err = w.loadFields()
	} else {
		err = w.loadCells()
	}
	if w.record.Err != nil {
		return outcome, w.record.Err
	} else if err != nil {
		return outcome, err
	}
	if w.x, outcome, err = w.script.Run(w.operands); err != nil {
		return outcome, errors.New(eachName + ":" + err.Error())
	}
	w.results = w.results[:0]
	for _, variable := range w.writes {
		w.results = append(w.results, variable.Value())
	}
	if w.writes == nil {
		w.results = append(w.results, w.x)
	}
	if outcome.Empty && !outcome.Quit && w.needsX(outcome) {
		return outcome, errors.New("the script leaves no result: the stack is empty")
	}
	return outcome, nil
}

func (w *worker) needsX(outcome calc.Outcome) bool {
	if w.writesRows() && !w.writesTable() {
		return outcome.ShowsX
	}
	return w.writes == nil
}

// emit writes a row that went well.
func (w *worker) emit(outcome calc.Outcome) {
	b := w.batch
	switch w.succeeded = true; {
	case w.writesTable():
		b.out = w.layout.AppendRow(b.out, w.cells, w.results)
	case w.writesRows() && outcome.ShowsX:
		b.out = w.encoder.AppendResult(b.out, w.record.Line, w.record.Text, w.x)
	}
	if w.collects {
		b.samples = append(b.samples, sample{w.record.Line, w.abscissa(), w.x})
		b.results = append(b.results, w.results...)
	}
}

// failRow reports a row, and writes it with empty results.
func (w *worker) failRow(err error) {
	b := w.batch
	cause, at := err.Error(), w.place()
	if placed, ok := errors.AsType[*calc.Error](err); ok {
		cause, at = placed.Cause.Error(), place(w.name, w.record.Line, placed.Column)
	}
	if w.options.Strict {
		b.end = errStopped
	}
	switch {
	case w.writesTable():
		w.writeFailed()
	case w.table == nil && w.writesRows():
		b.out = w.encoder.AppendError(b.out, w.record.Line, w.record.Text, cause)
	}
	b.note(at+cause, true)
}
