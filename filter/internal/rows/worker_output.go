package rows

import (
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/table"
	"ec/internal/glyph"
	"ec/output"
)

// emit adds a good row that is kept to the batch: its text, its gathered values, or both.
func (w *worker) emit() error {
	p := w.plan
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
	switch out := w.rowOutput(); {
	case p.writesTable:
		*out = w.appendTableRow(*out)
	case p.writesRows && p.hasNoResults && p.layout.Format == output.Plain:
		*out = append(append(*out, w.record.Text...), '\n')
	case p.writesRows && w.outcome.ShowsX:
		*out = w.encoder.AppendResult(*out, w.record.Line, w.record.Text, w.x)
	}
	if p.sorted != nil {
		w.endRow(w.sortKeys(true))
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

// appendTableRow appends a good row's cells and results. It copies the text of a fast row whole, if the plan allows.
func (w *worker) appendTableRow(dst []byte) []byte {
	if !w.isFastRow || !w.plan.canCopyRows || len(w.isEmpty) > 0 {
		row := arrange.Row{Cells: w.outputCells(w.plan, w.writtenCells()), Results: w.resultsForLayout()}
		row.IsEmpty = w.emptyCells()
		return w.appendRow(dst, &row)
	}
	if w.copier == nil { // it needs the final layout, which the first good row gives
		w.copier = w.plan.layout.Copier()
	}
	return w.copier.AppendRow(dst, w.fastReader.Compact(w.record.Text), w.resultsForLayout())
}

// appendCells appends a row of p that has no results.
func (w *worker) appendCells(dst []byte, p *plan, cells []table.Cell) []byte {
	return w.appendRow(dst, &arrange.Row{Cells: w.outputCells(p, cells)})
}

func (w *worker) appendRow(dst []byte, row *arrange.Row) []byte {
	if w.plan.selected != nil {
		return w.selection().AppendRow(dst, w.encoder, row)
	}
	return row.Append(dst, w.encoder, &w.plan.layout)
}

// outputCells returns the cells of a row of p in the output's columns. They are valid until the next call.
func (w *worker) outputCells(p *plan, cells []table.Cell) []table.Cell {
	if p.fileCell.Text == nil {
		return cells
	}
	w.movedCells = append(w.movedCells[:0], p.fileCell)
	for _, cell := range cells {
		if p.table == nil {
			cell.Column++
		} else if cell.Column >= 0 {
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
		hasColumn := p.hasToleranceColumn != nil && p.hasToleranceColumn[i]
		switch {
		case hasColumn && !result.IsQuantity():
			w.resultCells = append(w.resultCells, result, calc.NewText(""))
		case hasColumn:
			w.resultCells = append(w.resultCells, result.Nominal(), result.Tolerance())
		case result.IsList(), !result.IsQuantity():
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
		out := w.rowOutput()
		*out = w.encoder.AppendPrint(*out, w.record.Line, w.record.Text, m.Text)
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
