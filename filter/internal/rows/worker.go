package rows

import (
	"bytes"
	"errors"
	"strings"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/table"
	"ec/output"
)

// A worker runs the script on the rows of batches. Each goroutine has its own.
type worker struct {
	plan     *plan
	pipeline *pipeline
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
	cells    []table.Cell
	operands []calc.Value
	results  []calc.Value
	x        calc.Value
	outcome  calc.Outcome
}

// start gives the worker its machine, and the plan's script as one of that.
func (w *worker) start(m *calc.Machine, script *calc.Script) {
	p := w.plan
	w.machine, w.script, w.encoder = m, script, output.NewEncoder(p.options.Output, m)
	for _, input := range p.inputs {
		w.reads = append(w.reads, m.Variable(input.name))
	}
	for _, name := range p.assigned {
		w.writes = append(w.writes, m.Variable(name))
	}
	if p.table != nil {
		w.splitter = p.table.NewSplitter()
	}
	// Room to spare keeps these off the cache lines of another worker's.
	w.operands, w.results = make([]calc.Value, 0, 32), make([]calc.Value, 0, 32)
}

// fork returns a worker for another goroutine, with the variables and modes that w has now.
func (w *worker) fork() *worker {
	other := &worker{plan: w.plan, pipeline: w.pipeline}
	other.start(w.script.Fork(other.report))
	return other
}

func (w *worker) place() string { return console.LinePlace(w.plan.source.name, w.record.Line) }

// report takes what the script says on a row.
func (w *worker) report(message calc.Message) {
	b := w.batch
	switch {
	case message.Kind == calc.Trace:
		b.note(w.place()+message.Text, false)
	case message.Kind == calc.Warning:
		b.warn(w.place(), message.Topic, message.Text)
	case w.plan.writesTable || !w.plan.writesRows: // where a print would spoil the output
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
		w.record = b.record(i)
		if !w.record.Many {
			w.runRow()
			continue
		}
		for lines := w.record.Text; len(lines) > 0 && b.end == nil; w.record.Line++ {
			end := bytes.IndexByte(lines, '\n')
			w.record.Text, lines = lines[:end], lines[end+1:]
			if w.plan.source.isRow(w.record.Text) {
				w.runRow()
			}
		}
	}
}

func (w *worker) runRow() {
	err := w.evaluate()
	if err == nil && !w.outcome.Quit && w.plan.writesTable {
		err = w.checkUnits()
	}
	w.done++
	switch {
	case err == nil && w.outcome.Quit, w.pipeline.console.Interrupted.Load():
		w.batch.end = console.ErrDone
	case err != nil:
		w.failRow(err)
	default:
		w.emit()
	}
	if w.batch.overflows() {
		w.spill()
	}
}

// evaluate reads the row and runs the script, which leaves results.
func (w *worker) evaluate() (err error) {
	if w.plan.table == nil {
		err = w.loadFields()
	} else {
		err = w.loadCells()
	}
	if w.record.Err != nil {
		return w.record.Err
	}
	if err != nil {
		return err
	}
	w.x, w.outcome, err = w.script.Run(w.operands)
	if err != nil {
		return inScript(err)
	}
	w.results = w.results[:0]
	for _, variable := range w.writes {
		w.results = append(w.results, variable.Value())
	}
	if w.writes == nil {
		w.results = append(w.results, w.x)
	}
	if w.outcome.Empty && !w.outcome.Quit && w.needsX() {
		return errors.New("the script leaves no result: the stack is empty")
	}
	return nil
}

func (w *worker) needsX() bool {
	if w.plan.writesRows && !w.plan.writesTable {
		return w.outcome.ShowsX
	}
	return w.writes == nil
}

// emit writes a row that went well.
func (w *worker) emit() {
	b := w.batch
	w.succeeded = true
	if w.outcome.ShowsX || w.plan.writesTable || !w.plan.writesRows {
		w.review()
	}
	switch {
	case w.plan.writesTable:
		b.out = w.plan.appendRow(b.out, w.cells, w.results)
	case w.plan.writesRows && w.outcome.ShowsX:
		b.out = w.encoder.AppendResult(b.out, w.record.Line, w.record.Text, w.x)
	}
	if w.plan.collection != nil {
		b.samples = append(b.samples, sample{w.record.Line, w.abscissa(), w.x})
		b.results = append(b.results, w.results...)
	}
}

// review warns of results that are not what -u would give.
func (w *worker) review() {
	if w.plan.writesRows && !w.plan.writesTable {
		w.machine.Review(w.x)
		return
	}
	for _, result := range w.results {
		w.machine.Review(result)
	}
}

// failRow reports a row, and writes it with empty results.
func (w *worker) failRow(err error) {
	b := w.batch
	cause, at := err.Error(), w.place()
	if placed, ok := errors.AsType[*calc.Error](err); ok {
		cause, at = placed.Cause.Error(), console.Place(w.plan.source.name, w.record.Line, placed.Column)
	}
	if w.plan.options.Strict {
		b.end = console.ErrStopped
	}
	switch {
	case w.plan.writesTable:
		w.writeFailed()
	case w.plan.table == nil && w.plan.writesRows:
		b.out = w.encoder.AppendError(b.out, w.record.Line, w.record.Text, cause)
	}
	b.note(at+cause, true)
}
