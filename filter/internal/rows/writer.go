package rows

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/summary"
)

// A writer passes the contents of batches to the console and the plan's collector. It gets the batches one at a time,
// in the order of the input. So neither the output nor the statistics depend on the number of workers.
type writer struct {
	plan          *plan
	console       *console.Console
	rowCount      int // how many rows the written batches had
	skippedRows   int // how many rows of the written batches had missing cells
	hasKeptRow    bool
	reporter      reporter
	unfinishedRow []byte    // what a row to be sorted has printed, before its batch was full
	rejections    []message // of the batch's values that could not be gathered
	stopErr       atomic.Pointer[error]
}

// stopError returns the error that ended the run, or nil. Any goroutine may call it.
func (w *writer) stopError() error {
	if err := w.stopErr.Load(); err != nil {
		return *err
	}
	return nil
}

// write passes on a batch's output, and clears it. After the run has ended, it only clears it.
func (w *writer) write(b *batch) {
	if w.stopError() == nil {
		w.rowCount += b.rowCount
		w.skippedRows += b.skippedRows
		w.hasKeptRow = w.hasKeptRow || b.hasKeptRow
		collectErr := cmp.Or(w.collect(b), w.holdRows(b))
		w.addRejections(b, collectErr != nil)
		w.print(b)
		flushErr := w.console.FlushIfFull()
		if err := cmp.Or(collectErr, b.stopErr, flushErr); err != nil {
			w.stopErr.Store(&err)
		}
	}
	b.clearOutput()
}

// writeUnfinished writes a batch that a worker is still running. It first waits until all earlier batches are written.
func (w *writer) writeUnfinished(b *batch) {
	if b.turn != nil && !b.hasTurn {
		<-b.turn
		b.hasTurn = true
	}
	w.write(b)
}

// print writes a batch's text, with each message in its place.
func (w *writer) print(b *batch) {
	c := w.console
	c.Flush()
	written := 0
	for i := range b.messages {
		m := &b.messages[i]
		c.Write(b.out[written:m.offset])
		written = m.offset
		w.reporter.report(m)
	}
	c.Write(b.out[written:])
}

// holdRows keeps the rows of a batch that are to be sorted.
func (w *writer) holdRows(b *batch) error {
	var start rowEnd
	for _, end := range b.rowEnds {
		text := b.unsorted[start.text:end.text]
		if len(w.unfinishedRow) > 0 {
			text, w.unfinishedRow = append(w.unfinishedRow, text...), nil
		}
		if err := w.plan.sorted.Add(text, b.sortKeys[start.keys:end.keys]); err != nil {
			return err
		}
		start = end
	}
	w.unfinishedRow = append(w.unfinishedRow, b.unsorted[start.text:]...)
	if len(w.unfinishedRow) > 0 && int64(len(w.unfinishedRow)) > w.plan.options.Arrange.MemoryLimit {
		return arrange.ErrMemoryLimit
	}
	return nil
}

// addRejections puts the rejections among a batch's messages, in the order of the rows. They need no offset, because
// a batch that is gathered for a summary, a plot or a measurement has no text.
func (w *writer) addRejections(b *batch, hasStopped bool) {
	if len(w.rejections) == 0 {
		return
	}
	if lastLine := w.rejections[len(w.rejections)-1].line; hasStopped {
		b.messages = slices.DeleteFunc(b.messages, func(m message) bool { return m.line > lastLine })
	}
	b.messages = append(b.messages, w.rejections...)
	slices.SortStableFunc(b.messages, func(m, n message) int { return cmp.Compare(m.line, n.line) })
	w.rejections = w.rejections[:0]
}

// collect gives a batch's gathered rows and points to the collector.
func (w *writer) collect(b *batch) error {
	if w.plan.measured != nil {
		return w.collectMeasured(b)
	}
	collector := w.plan.collector
	if !w.plan.gathersRows && len(b.points) > 0 {
		group, _ := collector.Group(nil) // the only group cannot pass a limit
		return w.collectPoints(group, b.points, calc.Value{})
	}
	var previous gatheredRow
	for _, row := range b.gathered {
		collector.Keep(row.x)
		group, err := collector.Group(b.groupKeys[previous.groupEnd:row.groupEnd])
		if err != nil {
			return w.errorAt(row.line, err)
		}
		if err := w.collectPoints(group, b.points[previous.pointsEnd:row.pointsEnd], row.axisValue); err != nil {
			return err
		}
		previous = row
	}
	return nil
}

// collectPoints adds points to a group, and reports each one that the collector rejects.
func (w *writer) collectPoints(group *summary.Group, points []point, axisValue calc.Value) error {
	for i := range points {
		point := &points[i]
		if err := w.plan.collector.Add(group, &axisValue, &point.Point); err != nil {
			if err := w.reject(point.line, err); err != nil {
				return err
			}
		}
	}
	return nil
}

// collectMeasured gives a batch's rows to the measurement.
func (w *writer) collectMeasured(b *batch) error {
	input := w.plan.measured
	values := b.values
	linesStart := 0
	for _, s := range b.spans {
		lines := b.lines[linesStart:s.linesEnd]
		linesStart = s.linesEnd
		if s.state == stray {
			input.Fail(nil, len(lines))
			continue
		}
		group, err := input.Group(b.groupKeys[s.keyStart:s.keyEnd])
		if err != nil {
			return w.errorAt(lines[0], err)
		}
		if s.state == failed {
			input.Fail(group, len(lines))
			continue
		}
		if s.state == lacksAxis {
			input.DropAxis(group, lines[0])
		}
		count := len(lines) * len(w.plan.series)
		if failure := input.Add(group, lines, values[:count]); failure != nil {
			if err := w.reject(failure.Line, failure.Cause); err != nil {
				return err
			}
		}
		values = values[count:]
	}
	w.estimateRows(b)
	return nil
}

const (
	// rowsBeforeEstimate is enough rows that what has been read ahead of them is a small share.
	rowsBeforeEstimate = 200_000
	// estimateMargin allows for that share, and for later rows that are shorter.
	estimateMargin = 1.25
)

// estimateRows tells the measurement, once, how long its columns will be.
func (w *writer) estimateRows(b *batch) {
	if w.rowCount < rowsBeforeEstimate || w.rowCount-b.rowCount >= rowsBeforeEstimate {
		return
	}
	if share := w.plan.source.shareRead(); share > 0 {
		w.plan.measured.Expect(estimateMargin / share)
	}
}

func (w *writer) errorAt(line int, err error) error {
	return fmt.Errorf("%s%w", console.LinePrefix(w.plan.source.name, line), err)
}

// reject notes a value that could not be gathered. It returns an error if no more rows should be read.
func (w *writer) reject(line int, err error) error {
	if errors.Is(err, calc.ErrMemoryLimit) {
		return w.errorAt(line, err)
	}
	place := console.LinePrefix(w.plan.source.name, line)
	w.rejections = append(w.rejections, message{severity: failure, line: line, place: place, text: err.Error()})
	if w.plan.options.Strict {
		return console.ErrStopped
	}
	return nil
}
