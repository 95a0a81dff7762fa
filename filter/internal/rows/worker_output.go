package rows

import (
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/internal/glyph"
	"ec/output"
)

// emit adds a good row that is kept to the batch: its text, its gathered values, or both.
func (w *worker) emit() error {
	p, b := w.plan, w.batch
	if p.measured != nil {
		err := w.keepRow()
		w.isPlanComplete = true
		return err
	}
	if p.writesTable {
		if err := w.fitResultsToHeader(); err != nil {
			return err
		}
	}
	if w.outcome.ShowsX || !p.writesOneValue() {
		w.reviewResults()
	}
	switch {
	case p.writesTable:
		w.writeTableRow()
	case p.writesRows && p.hasNoResults && w.packing != nil:
		b.out = append(w.packing.AppendText(b.out, w.record.Text), '\n')
	case p.writesRows && p.hasNoResults && p.layout.Format == output.Plain:
		b.out = append(append(b.out, w.record.Text...), '\n')
	case p.writesRows && w.outcome.ShowsX:
		b.out = w.encoder.AppendResult(b.out, w.record.Line, w.record.Text, w.x)
	}
	if p.collector != nil {
		if err := w.gather(); err != nil {
			return err
		}
	}
	w.isPlanComplete = true
	return nil
}

// reviewResults warns of each value in the output for which strict mode would give another number.
func (w *worker) reviewResults() {
	if w.plan.writesOneValue() {
		w.machine.Review(w.x)
		return
	}
	for i := range w.results {
		w.machine.Review(w.results[i])
	}
}

// writeTableRow writes a good row's cells and results. It copies the text of a fast row whole, if the plan allows.
func (w *worker) writeTableRow() {
	if len(w.isEmpty) > 0 {
		cells, b := w.outputCells(w.plan, w.rowCells()), w.batch
		b.out = table.AppendSparseRow(b.out, w.encoder, &w.plan.layout, cells, w.resultsForLayout(), w.emptyCells())
		return
	}
	if !w.isFastRow || !w.plan.canCopyRows {
		w.writeCells(w.rowCells(), w.resultsForLayout())
		return
	}
	if w.copier == nil { // it needs the final layout, which the first good row gives
		w.copier = w.plan.layout.Copier()
	}
	w.batch.out = w.copier.AppendRow(w.batch.out, w.fastReader.Compact(w.record.Text), w.resultsForLayout())
}

func (w *worker) writeCells(cells []table.Cell, results []calc.Value) {
	w.batch.out = w.encoder.AppendRow(w.batch.out, &w.plan.layout, w.outputCells(w.plan, cells), results)
}

// outputCells returns the cells of a row of p in the output's columns. They are valid until the next call.
func (w *worker) outputCells(p *plan, cells []table.Cell) []table.Cell {
	if p.outputColumns == nil {
		return cells
	}
	w.movedCells = append(w.movedCells[:0], p.fileCell)
	for _, cell := range cells {
		if cell.Column >= 0 {
			cell.Column = p.outputColumns[cell.Column]
		}
		w.movedCells = append(w.movedCells, cell)
	}
	return w.movedCells
}

// resultsForLayout returns a value for each of the layout's result columns, which include those of tolerances.
// A tolerance that has no column stays in its result's cell.
func (w *worker) resultsForLayout() []calc.Value {
	p := w.plan
	mayHaveTolerance := func(v calc.Value) bool { return v.HasTolerance() || v.IsList() }
	hasTolerances := p.hasToleranceColumn != nil || slices.ContainsFunc(w.results, mayHaveTolerance)
	if !hasTolerances || p.usesDisplayFormat() {
		return w.results
	}
	w.resultCells = w.resultCells[:0]
	for i, result := range w.results {
		result = w.machine.Combine(result)
		switch {
		case p.hasToleranceColumn != nil && p.hasToleranceColumn[i]:
			w.resultCells = append(w.resultCells, result.Nominal(), result.Tolerance())
		case result.IsList():
			w.resultCells = append(w.resultCells, result)
		case result.Tolerance().IsZero():
			w.resultCells = append(w.resultCells, result.Nominal())
		default:
			const problem = " had no tolerance in the first row, so it has no column for one: it is written after a ±"
			name := glyph.Quote(p.results[i].Name)
			w.warn("tolerance "+name, name+problem)
			w.resultCells = append(w.resultCells, result)
		}
	}
	return w.resultCells
}

// report adds a message from the machine to the batch: a trace, a warning, a failed check or printed text.
func (w *worker) report(m calc.Message) {
	b := w.batch
	switch {
	case m.Kind == calc.Trace:
		w.print(m.Text)
	case m.Kind == calc.Warning && w.stage != outsideScripts && w.runningScript().IsFile:
		place := w.place() + w.runningScript().Place(m.Position)
		b.addMessage(message{severity: warning, line: w.record.Line, place: place, text: m.Text, topic: m.Topic})
	case m.Kind == calc.Warning:
		w.warn(m.Topic, m.Text)
	case m.Kind == calc.Failure && !w.plan.options.isRCA():
		w.failCheck(m)
	case w.plan.writesOneValue() && w.plan.options.Exports == nil:
		b.out = w.encoder.AppendPrint(b.out, w.record.Line, w.record.Text, m.Text)
	default: // printed text would corrupt a table, a summary or a plot, so it goes to stderr
		for line := range strings.SplitSeq(m.Text, "\n") {
			w.print(line)
		}
	}
	if b.isOutputFull() {
		w.flushBatch()
	}
}

// flushBatch writes the batch's output so far, so that a script that prints a lot uses bounded memory.
func (w *worker) flushBatch() {
	w.writer.writeUnfinished(w.batch)
	if err := w.writer.stopError(); err != nil {
		w.batch.stopErr = err
		w.machine.Interrupt()
	}
}
