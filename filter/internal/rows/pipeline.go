package rows

import (
	"cmp"
	"errors"
	"runtime"
	"sync/atomic"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
)

// A pipeline moves batches from the reader through the workers to the output.
// It starts as plain calls on one goroutine, and fans out if the rows are many and independent.
type pipeline struct {
	console *console.Console
	first   *worker
	filling *batch
	skipped int // rows with missing cells, of the batches that are out

	free, pending, ordered chan *batch
	drained                chan struct{}
	ended                  atomic.Pointer[error]
}

// run reads all the rows.
func (p *pipeline) run(first *worker) error {
	p.first, p.filling = first, &batch{}
	from := first.plan.source
	var err error
	for err == nil {
		var record table.Record
		record, err = from.next()
		if err != nil {
			break
		}
		b := p.filling
		b.text = append(b.text, record.Text...)
		b.rows = append(b.rows, batchRow{len(b.text), record.Line, record.Err, record.IsBlock})
		if len(b.rows) == mostBatchRows || len(b.text) >= mostBatchText {
			err = p.dispatch()
		}
	}
	_ = p.dispatch() // how it ends is in ended
	if p.pending != nil {
		close(p.pending)
		close(p.ordered)
		<-p.drained
	}
	if first.plan.writesTable {
		first.batch = &batch{}
		first.writeHeader()
		p.console.Out = append(p.console.Out, first.batch.out...)
	}
	return cmp.Or(p.outcome(), from.readError(err))
}

func (p *pipeline) outcome() error {
	if err := p.ended.Load(); err != nil {
		return *err
	}
	return nil
}

// dispatch sends off the rows read so far. It runs before every read, so a slow pipe gets each answer at once.
func (p *pipeline) dispatch() error {
	b := p.filling
	switch {
	case b == nil: // the table's shape is still being found
		return p.console.FlushAndCheck()
	case len(b.rows) == 0 && p.pending == nil && p.outcome() == nil:
		return p.console.FlushAndCheck()
	case len(b.rows) == 0 || p.outcome() != nil:
	case p.pending == nil:
		p.first.process(b)
		p.deliver(b)
		p.fanOut()
	default:
		p.console.Unwritten.Add(1)
		p.ordered <- b
		p.pending <- b
		p.filling = <-p.free
	}
	p.filling.text, p.filling.rows = p.filling.text[:0], p.filling.rows[:0]
	return p.outcome()
}

// fanOut starts the workers, once a good row has settled the header and any mode that the script sets.
func (p *pipeline) fanOut() {
	o := p.first.plan.options
	count := min(cmp.Or(o.Jobs, runtime.GOMAXPROCS(0)), 256)
	// After --end the script's variables are read, and only the session's machine has them.
	if count == 1 || !p.first.plan.independent || !p.first.settled || p.first.done < mostBatchRows/2 || o.Strict || o.End != nil || p.outcome() != nil {
		return
	}
	batches := count + min(count, 4) + 1
	p.free, p.pending, p.ordered = make(chan *batch, batches), make(chan *batch, batches), make(chan *batch, batches)
	for range batches {
		p.free <- &batch{turn: make(chan struct{}, 1), done: make(chan struct{}, 1)}
	}
	p.filling, p.drained = <-p.free, make(chan struct{})
	for range count {
		w := p.first.fork()
		go func() {
			for b := range p.pending {
				w.process(b)
				b.done <- struct{}{}
			}
		}()
	}
	go p.deliverInOrder()
}

func (p *pipeline) deliverInOrder() {
	defer close(p.drained)
	for b := range p.ordered {
		b.turn <- struct{}{}
		<-b.done
		if !b.holdsTurn {
			<-b.turn
		}
		b.holdsTurn = false
		p.deliver(b)
		p.console.Unwritten.Add(-1)
		p.free <- b
	}
}

// spill writes what a batch has given so far, so that a script that prints takes bounded memory.
func (w *worker) spill() {
	b := w.batch
	if b.turn != nil && !b.holdsTurn {
		<-b.turn
		b.holdsTurn = true
	}
	w.pipeline.deliver(b)
	if err := w.pipeline.outcome(); err != nil {
		b.end = err
		w.machine.Interrupt()
	}
}

// deliver writes a batch's output and messages in their order, and empties it of them.
func (p *pipeline) deliver(b *batch) {
	if p.outcome() == nil {
		p.console.Flush()
		written := 0
		for _, n := range b.notes {
			p.console.Write(b.out[written:n.offset])
			if n.warning {
				p.console.Warn(n.place, n.topic, n.text)
			} else {
				p.console.Report(n.text)
			}
			written = n.offset
			p.console.Failed = p.console.Failed || n.failure
		}
		p.console.Write(b.out[written:])
		p.skipped += b.skipped
		if err := cmp.Or(p.collect(b), b.end, p.console.FlushIfFull()); err != nil {
			p.ended.Store(&err)
		}
	}
	b.out, b.notes, b.skipped = b.out[:0], b.notes[:0], 0
	b.samples, b.points, b.groups = b.samples[:0], b.points[:0], b.groups[:0]
}

// collect takes in the points of a batch, in their order. So the statistics do not depend on how the rows were shared out.
func (p *pipeline) collect(b *batch) error {
	plan := p.first.plan
	if !plan.hasSamples && len(b.points) > 0 {
		group, _ := plan.collection.Group(nil, false) // there is only one
		return p.addPoints(group, b.points, calc.Value{})
	}
	var last keptRow
	for _, s := range b.samples {
		plan.collection.Keep(s.x)
		group, err := plan.collection.Group(b.groups[last.groupEnd:s.groupEnd], s.quoted)
		if err != nil {
			return errors.New(console.LinePlace(plan.source.name, s.line) + err.Error())
		}
		if err := p.addPoints(group, b.points[last.pointsEnd:s.pointsEnd], s.abscissa); err != nil {
			return err
		}
		last = s
	}
	return nil
}

func (p *pipeline) addPoints(group *summary.Group, points []point, abscissa calc.Value) error {
	plan := p.first.plan
	for i := range points {
		point := &points[i]
		if err := plan.collection.Add(group, point.series, &abscissa, &point.value); err != nil {
			p.console.Failed = true
			p.console.Report(console.LinePlace(plan.source.name, point.line) + err.Error())
			if plan.options.Strict {
				return console.ErrStopped
			}
		}
	}
	return nil
}
