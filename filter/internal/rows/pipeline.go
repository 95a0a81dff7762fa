package rows

import (
	"cmp"
	"runtime"

	"ec/filter/internal/console"
)

const (
	maxWorkers = 256
	// minParallelRows is how many rows the first worker runs before others start.
	minParallelRows = maxBatchRecords / 2
)

// A pipeline moves batches from the source, through the workers, to the writer.
// It starts as ordinary calls on one goroutine, and runs in parallel if the rows are many and independent.
type pipeline struct {
	console *console.Console
	first   *worker // has the session's machine, and runs every batch until the pipeline is parallel
	writer  *writer
	filling *batch // receives the records that are read; nil until run starts

	// The channels are nil until the pipeline is parallel. A filled batch goes to both toWorkers and toWriter.
	free       chan *batch
	toWorkers  chan *batch
	toWriter   chan *batch // keeps the order of the input
	writerDone chan struct{}
}

// run reads, runs and writes all the rows of src.
func (p *pipeline) run(src *source, first *worker, out *writer) error {
	p.first = first
	p.writer = out
	p.filling = &batch{}
	err := p.readAll(src)
	_ = p.dispatch() // the writer keeps the error
	if p.isParallel() {
		close(p.toWorkers)
		close(p.toWriter)
		<-p.writerDone
	}
	return cmp.Or(out.stopError(), src.readError(err))
}

// readAll fills and dispatches batches. It returns the error that stopped it, which is io.EOF at the end of the input.
func (p *pipeline) readAll(src *source) error {
	for {
		record, err := src.next() // may call dispatch, which changes p.filling
		if err != nil {
			return err
		}
		p.filling.addRecord(&record)
		if !p.filling.isInputFull() {
			continue
		}
		if err := p.dispatch(); err != nil {
			return err
		}
	}
}

func (p *pipeline) isParallel() bool { return p.toWorkers != nil }

// dispatch gives the records read so far to a worker. It returns an error if the run must stop.
// The source calls it before every read, so that rows from a slow pipe are answered at once.
func (p *pipeline) dispatch() error {
	b := p.filling
	switch {
	case b == nil: // the source is still detecting the format, or the plan is sampling rows
		return p.console.FlushAndCheck()
	case p.writer.stopError() != nil:
	case len(b.records) == 0 && !p.isParallel():
		return p.console.FlushAndCheck()
	case len(b.records) == 0: // the console belongs to the writer's goroutine
	case !p.isParallel():
		p.first.runBatch(b)
		p.writer.write(b)
		if count := p.workerCount(); count != 1 && p.canStartWorkers() {
			p.startWorkers(count)
		}
	default:
		p.console.UnwrittenBatches.Add(1)
		p.toWriter <- b
		p.toWorkers <- b
		p.filling = <-p.free
	}
	p.filling.clearInput()
	return p.writer.stopError()
}

func (p *pipeline) workerCount() int {
	return min(cmp.Or(p.first.plan.options.Jobs, runtime.GOMAXPROCS(0)), maxWorkers)
}

// canStartWorkers reports whether the remaining rows can run in parallel, and are likely to be worth it.
func (p *pipeline) canStartWorkers() bool {
	plan := p.first.plan
	// --end and --export can read the variables that the rows set, so the rows must run on the session's machine.
	readsVariables := plan.options.End != nil || plan.options.Exports != nil && plan.options.OnlyFinal
	needsOneWorker := !plan.isParallelSafe || plan.options.Strict || readsVariables
	isReady := p.first.isPlanComplete && p.first.rowCount >= minParallelRows
	return !needsOneWorker && isReady && p.writer.stopError() == nil
}

// startWorkers starts count forks of the first worker and the writer, each on its own goroutine.
func (p *pipeline) startWorkers(count int) {
	batches := count + min(count, 4) + 1 // one for each worker, a few to queue, and one to fill
	p.free = make(chan *batch, batches)
	p.toWorkers = make(chan *batch, batches)
	p.toWriter = make(chan *batch, batches)
	p.writerDone = make(chan struct{})
	for range batches {
		p.free <- &batch{turn: make(chan struct{}, 1), done: make(chan struct{}, 1)}
	}
	p.filling = <-p.free
	for range count {
		w := p.first.fork()
		go func() {
			for b := range p.toWorkers {
				w.runBatch(b)
				b.done <- struct{}{}
			}
		}()
	}
	go p.writeInOrder()
}

// writeInOrder waits for each batch in the order of the input, writes it, and frees it.
func (p *pipeline) writeInOrder() {
	defer close(p.writerDone)
	for b := range p.toWriter {
		b.turn <- struct{}{}
		<-b.done
		if !b.hasTurn {
			<-b.turn // take back the unused token
		}
		b.hasTurn = false
		p.writer.write(b)
		p.console.UnwrittenBatches.Add(-1)
		p.free <- b
	}
}
