package rows

import (
	"bytes"
	"errors"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/table"
	"ec/filter/internal/table/fastpath"
	"ec/output"
)

// A worker runs the scripts on the rows of a batch, and appends what they produce to that batch.
// Each goroutine has its own worker, and each worker its own machine.
type worker struct {
	plan       *plan
	writer     *writer
	machine    *calc.Machine
	each       *calc.Script
	where      *calc.Script // nil if there is no --where
	encoder    *output.Encoder
	splitter   *table.Splitter  // nil for fields
	packing    *table.Packing   // nil unless the rows are binary numbers
	fastReader *fastpath.Reader // nil if no row can take the fast path
	copier     *output.Copier   // writes the rows that fastReader reads

	// The machine's variables for the plan's columnBindings, resultBindings and assigned.
	columnVars, resultVars, assignedVars []calc.Variable

	rowCount int
	// isPlanComplete says that a row has fixed the header, the axis, and any mode that the scripts set.
	isPlanComplete bool

	// The current row.
	batch       *batch
	record      table.Record
	isFastRow   bool // fastReader has its values, and cells is not set; see rowCells
	cells       []table.Cell
	operands    []calc.Value // the stack on which --each starts: the fields, or the values of the sweeps
	mixedFields []calc.Field // the fields, if some of them are text
	results     []calc.Value
	isEmpty     []bool       // for each result, whether it has no value; empty if all have one
	movedCells  []table.Cell // the buffer of outputCells
	groupText   []byte       // the buffer of readGroupValue
	resultCells []calc.Value // the buffer of resultsForLayout
	x           calc.Value
	outcome     calc.Outcome
	stage       stage
}

// A stage says which script is running, and so what a message's position refers to.
type stage uint8

const (
	outsideScripts stage = iota
	inEach
	inWhere
)

// setMachine prepares a new worker to run on m, which is the plan's machine or a fork of it.
func (w *worker) setMachine(m *calc.Machine) {
	p := w.plan
	w.machine = m
	w.each = p.scripts.each.On(m)
	if p.scripts.where != nil {
		w.where = p.scripts.where.On(m)
	}
	w.encoder = output.NewEncoder(p.options.Output, m)
	for _, b := range p.resultBindings {
		w.resultVars = append(w.resultVars, m.Variable(b.name))
	}
	for _, b := range p.columnBindings {
		w.columnVars = append(w.columnVars, m.Variable(b.name))
	}
	for _, name := range p.assigned {
		w.assignedVars = append(w.assignedVars, m.Variable(name))
	}
	if p.table != nil {
		w.splitter = p.table.NewSplitter(m)
		w.packing = p.table.Packing
		w.fastReader = w.newFastReader()
	}
	// The spare capacity keeps two workers' slices from sharing a cache line.
	w.operands = make([]calc.Value, 0, 32)
	w.results = make([]calc.Value, 0, 32)
}

// fork returns a worker for another goroutine, with a copy of w's variables and modes.
func (w *worker) fork() *worker {
	other := &worker{plan: w.plan, writer: w.writer}
	m, _ := w.machine.Fork(other.report) // cannot fail
	other.setMachine(m)
	return other
}

// place returns the start of a message about the current row.
func (w *worker) place() string {
	if w.plan.trials != nil {
		return w.trialName() + ": "
	}
	return console.LinePrefix(w.plan.source.name, w.record.Line)
}

// runBatch runs the rows of a batch. It stops after a row that ends the run.
func (w *worker) runBatch(b *batch) {
	w.batch = b
	for i := 0; i < len(b.records) && b.stopErr == nil; i++ {
		w.record = b.record(i)
		text := w.record.Text
		if w.record.IsBlock && w.packing != nil {
			w.runPackedBlock(text)
			continue
		}
		if w.record.IsBlock {
			w.runBlock(text)
			continue
		}
		canTryFastPath := w.fastReader != nil && w.record.Err == nil && len(text) > 0
		w.isFastRow = canTryFastPath && w.fastReader.Read(text, 0) == len(text)
		w.runRow()
	}
}

// runBlock runs each line of a block that is a row. Every line ends with LF.
func (w *worker) runBlock(lines []byte) {
	for start := 0; start < len(lines) && w.batch.stopErr == nil; w.record.Line++ {
		end := start
		if w.fastReader != nil {
			end = w.fastReader.Read(lines, start)
		}
		w.isFastRow = end > start
		if !w.isFastRow {
			end += bytes.IndexByte(lines[start:], '\n')
		}
		w.record.Text = lines[start:end]
		start = end + 1
		if w.isFastRow || w.plan.source.isRow(w.record.Text) {
			w.runRow()
		}
	}
}

// runPackedBlock runs each row of a block of binary numbers.
func (w *worker) runPackedBlock(rows []byte) {
	for size := w.packing.Size; len(rows) > 0 && w.batch.stopErr == nil; w.record.Line++ {
		w.record.Text, rows = rows[:size], rows[size:]
		w.isFastRow = w.fastReader != nil && w.fastReader.ReadPacked(w.record.Text)
		w.runRow()
	}
}

// runRow evaluates the current row, and adds its output or its error to the batch.
func (w *worker) runRow() {
	w.rowCount++
	w.batch.rowCount++
	if w.isFastRow && w.plan.onlyKeepsRows {
		w.keepFastRow()
		return
	}
	isKept, err := w.evaluate()
	switch {
	case err == nil && w.outcome.Quit, w.plan.console.Interrupted.Load():
		w.batch.stopErr = console.ErrDone
	case err == nil && isKept:
		err = w.emit()
	case err == nil && w.plan.hasNoResults && w.plan.writesTable:
		// --where dropped the row. With no results, the header need not wait for a row that is kept.
		w.isPlanComplete = true
		err = w.fitResultsToHeader()
	}
	if err != nil && w.batch.stopErr == nil {
		w.handleRowError(err)
	}
	if w.plan.sorted != nil {
		w.endPrints()
	}
	if w.batch.isOutputFull() {
		w.flushBatch()
	}
}

// evaluate reads the row and runs both scripts. It reports whether --where keeps the row.
func (w *worker) evaluate() (isKept bool, err error) {
	// A bad record is loaded too, because its cells are still written.
	switch {
	case w.isFastRow: // fastReader has set the variables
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
	if err := w.runEach(); err != nil {
		return false, err
	}
	switch {
	case w.where == nil || w.outcome.Quit:
		return true, nil
	case w.plan.options.Script == nil:
		return w.runWhere(w.operands)
	case w.outcome.Empty:
		return w.runWhere(nil)
	}
	return w.runWhere([]calc.Value{w.x})
}

// runEach runs --each, and sets x, outcome and results.
func (w *worker) runEach() (err error) {
	w.results = w.results[:0]
	if w.plan.hasNoResults && w.plan.table != nil {
		w.outcome = calc.Outcome{}
		return nil
	}
	if w.plan.mayBeEmpty != nil {
		w.machine.ForgetAssigned()
	}
	w.stage = inEach
	if w.plan.trials != nil {
		w.x, w.outcome, err = w.runTrial()
	} else {
		w.x, w.outcome, err = w.each.Run(w.operands)
	}
	w.stage = outsideScripts
	if err != nil {
		return scriptError(err, w.plan.scripts.eachSource, errMissing)
	}
	for _, variable := range w.assignedVars {
		w.results = append(w.results, variable.Value())
	}
	if w.plan.mayBeEmpty != nil {
		w.findEmptyResults()
	}
	if w.assignedVars == nil {
		w.results = append(w.results, w.x)
	}
	if w.outcome.Empty && !w.outcome.Quit && w.needsX() {
		return errors.New("the script leaves no result: the stack is empty")
	}
	if w.plan.bindsText {
		return scriptError(w.resolveResults(), w.plan.scripts.eachSource, errMissing)
	}
	return nil
}

// needsX reports whether the row's output uses x.
func (w *worker) needsX() bool {
	if w.plan.writesOneValue() {
		return w.outcome.ShowsX
	}
	return w.assignedVars == nil
}

// runWhere runs --where on a stack of operands, and reports whether it keeps the row.
func (w *worker) runWhere(operands []calc.Value) (isKept bool, err error) {
	for i, isEmpty := range w.isEmpty {
		if isEmpty && w.plan.whereReads[w.plan.assigned[i]] {
			return false, w.emptyResultError(i, errMissingForWhere)
		}
	}
	for i, b := range w.plan.resultBindings {
		w.resultVars[i].Set(w.results[b.index])
	}
	w.stage = inWhere
	x, outcome, err := w.where.Run(operands)
	w.stage = outsideScripts
	w.outcome.Quit = outcome.Quit
	if err == nil && w.plan.bindsText {
		x, err = w.machine.ResolveCells(x)
	}
	switch {
	case err != nil:
		return false, scriptError(err, w.plan.scripts.whereSource, errMissingForWhere)
	case outcome.Empty && !outcome.Quit:
		return false, errors.New(whereOption + " leaves no result: the stack is empty")
	case x.IsList():
		return false, errors.New(whereOption + " leaves a list, and needs one value; reduce it, as with min or max")
	case !x.IsQuantity():
		return false, errors.New(whereOption + ` leaves text or a time, and needs a test: compare it, as with != ""`)
	}
	w.machine.Review(x)
	isKept = !x.IsZero()
	w.batch.hasKeptRow = w.batch.hasKeptRow || isKept
	return isKept, nil
}
