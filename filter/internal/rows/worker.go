package rows

import (
	"bytes"
	"errors"
	"strings"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/table"
	"ec/filter/internal/table/fastpath"
	"ec/output"
)

// A worker runs the scripts on the rows of batches. Each goroutine has its own.
type worker struct {
	plan     *plan
	pipeline *pipeline
	machine  *calc.Machine
	each     *calc.Script
	where    *calc.Script
	encoder  *output.Encoder
	splitter *table.Splitter
	plain    *fastpath.Reader // nil if no row can be read so
	copier   *output.Copier   // for the rows that it reads

	reads, writes, echoes []calc.Variable
	done                  int  // rows
	settled               bool // a row has set the modes, and any header or axis

	// Of the row being run.
	batch    *batch
	record   table.Record
	isPlain  bool // its values are in plain, and it has no cells until they are asked for
	cells    []table.Cell
	operands []calc.Value
	results  []calc.Value
	written  []calc.Value
	x        calc.Value
	outcome  calc.Outcome
}

// start gives the worker its machine, which is the plan's or a fork of that.
func (w *worker) start(m *calc.Machine) {
	p := w.plan
	w.machine, w.each, w.encoder = m, p.scripts.each.On(m), output.NewEncoder(p.options.Output, m)
	if p.scripts.where != nil {
		w.where = p.scripts.where.On(m)
	}
	for _, echo := range p.echoes {
		w.echoes = append(w.echoes, m.Variable(echo.name))
	}
	for _, input := range p.inputs {
		w.reads = append(w.reads, m.Variable(input.name))
	}
	for _, name := range p.assigned {
		w.writes = append(w.writes, m.Variable(name))
	}
	if p.table != nil {
		w.splitter, w.plain = p.table.NewSplitter(m), w.newPlain()
	}
	// Room to spare keeps these off the cache lines of another worker's.
	w.operands, w.results = make([]calc.Value, 0, 32), make([]calc.Value, 0, 32)
}

// fork returns a worker for another goroutine, with the variables and modes that w has now.
func (w *worker) fork() *worker {
	other := &worker{plan: w.plan, pipeline: w.pipeline}
	m, _ := w.machine.Fork(other.report) // which cannot fail
	other.start(m)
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
		if w.record.IsBlock {
			w.runLines(w.record.Text)
			continue
		}
		w.isPlain = w.plain != nil && w.record.Err == nil && len(w.record.Text) > 0 && w.plain.Read(w.record.Text, 0) == len(w.record.Text)
		w.runRow()
	}
}

func (w *worker) runLines(lines []byte) {
	for at := 0; at < len(lines) && w.batch.end == nil; w.record.Line++ {
		end := at
		if w.plain != nil {
			end = w.plain.Read(lines, at)
		}
		w.isPlain = end > at
		if !w.isPlain {
			end += bytes.IndexByte(lines[at:], '\n')
		}
		w.record.Text, at = lines[at:end], end+1
		if w.isPlain || w.plan.source.isRow(w.record.Text) {
			w.runRow()
		}
	}
}

func (w *worker) runRow() {
	kept, err := w.evaluate()
	w.done++
	switch {
	case err == nil && w.outcome.Quit, w.pipeline.console.Interrupted.Load():
		w.batch.end = console.ErrDone
	case err == nil && kept:
		err = w.emit()
	case err == nil && w.plan.noScript && w.plan.writesTable: // so no later row has anything to settle
		w.settled = true
		err = w.checkUnits()
	}
	if err != nil && w.batch.end == nil {
		w.passOver(err)
	}
	if w.batch.overflows() {
		w.spill()
	}
}

// evaluate reads the row and runs the scripts, which leave results and say whether it is kept.
func (w *worker) evaluate() (kept bool, err error) {
	switch {
	case w.isPlain:
	case w.plan.table == nil:
		err = w.loadFields()
	default:
		err = w.loadCells()
	}
	if w.record.Err != nil {
		return false, w.record.Err
	}
	if err != nil {
		return false, err
	}
	if err := w.compute(); err != nil || w.where == nil || w.outcome.Quit {
		return err == nil, err
	}
	if w.plan.options.Script == nil {
		return w.test(w.operands)
	}
	if w.outcome.Empty {
		return w.test(nil)
	}
	return w.test([]calc.Value{w.x})
}

func (w *worker) compute() (err error) {
	w.results = w.results[:0]
	if w.plan.noScript && w.plan.table != nil {
		w.outcome = calc.Outcome{}
		return nil
	}
	w.x, w.outcome, err = w.each.Run(w.operands)
	if err != nil {
		return inScript(eachName, err)
	}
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

// emit writes a row that went well, or gathers it.
func (w *worker) emit() error {
	b := w.batch
	if w.plan.writesTable {
		if err := w.checkUnits(); err != nil {
			return err
		}
	}
	if w.outcome.ShowsX || w.plan.writesTable || !w.plan.writesRows {
		w.review()
	}
	switch {
	case w.plan.writesTable:
		w.writeRow()
	case w.plan.writesRows && w.plan.noScript && w.plan.layout.Format == output.Plain:
		b.out = append(append(b.out, w.record.Text...), '\n')
	case w.plan.writesRows && w.outcome.ShowsX:
		b.out = w.encoder.AppendResult(b.out, w.record.Line, w.record.Text, w.x)
	}
	if w.plan.collection != nil {
		if err := w.gather(); err != nil {
			return err
		}
	}
	w.settled = true
	return nil
}

// review warns of results that are not what -u would give.
func (w *worker) review() {
	if w.plan.writesRows && !w.plan.writesTable {
		w.machine.Review(w.x)
		return
	}
	for i := range w.results {
		w.machine.Review(w.results[i])
	}
}

// passOver deals with a record that gave no results.
func (w *worker) passOver(err error) {
	if notice, isNotice := errors.AsType[table.Notice](err); isNotice {
		w.batch.warn(w.place(), "", string(notice))
		return
	}
	if !errors.Is(err, errMissing) {
		w.failRow(err)
		return
	}
	w.batch.skipped++
	if w.where != nil && (!w.plan.testsAlone || errors.Is(err, errUntested) || !w.passesAlone()) {
		return
	}
	w.writeEmpty("")
}

// passesAlone runs --where on a row for which --each could not run. If it needs the stack of that, it fails.
func (w *worker) passesAlone() bool {
	kept, err := w.test(nil)
	return kept && err == nil
}

// writeEmpty writes a row that has no results, in the formats that have a place for one.
func (w *worker) writeEmpty(cause string) {
	b := w.batch
	switch {
	case w.plan.writesTable:
		w.writeFailed()
	case w.plan.table != nil || !w.plan.writesRows || w.plan.layout.Format == output.Plain:
	case cause == "":
		b.out = w.encoder.AppendPrint(b.out, w.record.Line, w.record.Text, "")
	default:
		b.out = w.encoder.AppendError(b.out, w.record.Line, w.record.Text, cause)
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
	w.writeEmpty(cause)
	b.note(at+cause, true)
}
