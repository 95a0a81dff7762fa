package filter

import (
	"cmp"
	"runtime"
	"sync/atomic"

	"ec/filter/internal/table"
)

// A pipeline moves batches from the reader through the workers to the output.
// It starts as plain calls on one goroutine, and fans out if the rows are many and independent.
type pipeline struct {
	first   *worker
	filling *batch

	free, pending, ordered chan *batch
	drained                chan struct{}
	ended                  atomic.Pointer[error]
}

// run reads all the rows.
func (j *job) run(first *worker) error {
	j.first, j.filling = first, &batch{}
	j.rowReport = first.report
	var err error
	for err == nil {
		var record table.Record
		if record, err = j.next(); err != nil {
			break
		}
		b := j.filling
		b.text = append(b.text, record.Text...)
		b.rows = append(b.rows, batchRow{len(b.text), record.Line, record.Err, record.Many})
		if len(b.rows) == mostBatchRows || len(b.text) >= mostBatchText {
			err = j.dispatch()
		}
	}
	_ = j.dispatch() // how it ends is in ended
	if j.pending != nil {
		close(j.pending)
		close(j.ordered)
		<-j.drained
	}
	j.rowReport = nil
	if j.writesTable() {
		first.batch = &batch{}
		first.writeHeader()
		j.out = append(j.out, first.batch.out...)
	}
	return cmp.Or(j.outcome(), j.readError(err))
}

func (p *pipeline) outcome() error {
	if err := p.ended.Load(); err != nil {
		return *err
	}
	return nil
}

// dispatch sends off the rows read so far. It runs before every read, so a slow pipe gets each answer at once.
func (j *job) dispatch() error {
	b := j.filling
	switch {
	case b == nil: // the table's shape is still being found
		return j.flushed()
	case len(b.rows) == 0 && j.pending == nil && j.outcome() == nil:
		return j.flushed()
	case len(b.rows) == 0 || j.outcome() != nil:
	case j.pending == nil:
		j.first.process(b)
		j.deliver(b)
		j.fanOut()
	default:
		j.unwritten.Add(1)
		j.ordered <- b
		j.pending <- b
		j.filling = <-j.free
	}
	j.filling.text, j.filling.rows = j.filling.text[:0], j.filling.rows[:0]
	return j.outcome()
}

// fanOut starts the workers, once a good row has settled the header and any mode that the script sets.
func (j *job) fanOut() {
	o := j.options
	count := min(cmp.Or(o.Jobs, runtime.GOMAXPROCS(0)), 256)
	// After --end the script's variables are read, and only the session's machine has them.
	if count == 1 || !j.independent || !j.first.succeeded || j.first.done < mostBatchRows/2 || o.Strict || o.End != nil || j.outcome() != nil {
		return
	}
	workers := make([]*worker, count)
	for i := range workers {
		var err error
		if workers[i], err = j.newWorker(true); err != nil {
			j.independent = false // one core can still do it
			return
		}
		workers[i].bind()
	}
	batches := count + min(count, 4) + 1
	j.free, j.pending, j.ordered = make(chan *batch, batches), make(chan *batch, batches), make(chan *batch, batches)
	for range batches {
		j.free <- &batch{turn: make(chan struct{}, 1), done: make(chan struct{}, 1)}
	}
	j.filling, j.drained = <-j.free, make(chan struct{})
	for _, w := range workers {
		go func() {
			for b := range j.pending {
				w.process(b)
				b.done <- struct{}{}
			}
		}()
	}
	go j.deliverInOrder()
}

func (j *job) deliverInOrder() {
	defer close(j.drained)
	for b := range j.ordered {
		b.turn <- struct{}{}
		if <-b.done; !b.holdsTurn {
			<-b.turn
		}
		b.holdsTurn = false
		j.deliver(b)
		j.unwritten.Add(-1)
		j.free <- b
	}
}

// spill writes what a batch has given so far, so that a script that prints takes bounded memory.
func (w *worker) spill() {
	b := w.batch
	if b.turn != nil && !b.holdsTurn {
		<-b.turn
		b.holdsTurn = true
	}
	if w.deliver(b); w.outcome() != nil {
		b.end = w.outcome()
		w.machine.Interrupt()
	}
}

// deliver writes a batch's output and messages in their order, and empties it of them.
func (j *job) deliver(b *batch) {
	if j.outcome() == nil {
		j.flush()
		written := 0
		for _, n := range b.notes {
			j.write(b.out[written:n.offset])
			j.say(n.text)
			written, j.failed = n.offset, j.failed || n.failure
		}
		j.write(b.out[written:])
		if err := cmp.Or(j.collect(b), b.end, j.proceed()); err != nil {
			j.ended.Store(&err)
		}
	}
	b.out, b.notes, b.samples, b.results = b.out[:0], b.notes[:0], b.samples[:0], b.results[:0]
}
