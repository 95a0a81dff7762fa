package rows

import (
	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
)

const (
	// A batch goes to a worker when it reaches either of these limits.
	maxBatchRecords = 2048
	maxBatchText    = 24 << 10

	// A worker writes an unfinished batch when it passes either of these.
	maxBatchOutput   = 512 << 10
	maxBatchMessages = 2048
)

// A batch holds consecutive records, and everything that a worker produces from them. Batches are reused.
type batch struct {
	// The input, which the pipeline fills.
	text    []byte // the text of all the records
	records []batchRecord

	// The output, which a worker fills and the writer empties.
	out         []byte
	messages    []message
	gathered    []gatheredRow
	points      []point      // in the order of their rows
	spans       []span       // of the rows for --measure
	lines       []int        // of the rows in the spans
	values      []calc.Value // of the rows in the spans that have not failed, end to end
	groupKeys   []byte       // those of the gathered rows or of the spans, end to end
	unsorted    []byte       // takes the text of the rows in place of out, if they are to be sorted
	sortKeys    []arrange.Key
	rowEnds     []rowEnd
	rowCount    int
	skippedRows int   // how many rows had missing cells
	hasKeptRow  bool  // --where has kept a row
	stopErr     error // set if a row ended the run

	arranger arranger

	// The channels are nil until the pipeline runs in parallel.
	turn    chan struct{} // gets a token when all earlier batches are written
	done    chan struct{} // gets a token when the worker has finished
	hasTurn bool          // the worker took the token from turn, to write part of the batch itself
}

// A batchRecord is a table.Record whose text is in batch.text.
type batchRecord struct {
	textEnd, line int
	err           error
	isBlock       bool
}

// A gatheredRow is what a group, a plot, --end or --last needs from a good row, apart from its points.
type gatheredRow struct {
	line                int
	axisValue           calc.Value
	x                   calc.Value // the top of the stack
	pointsEnd, groupEnd int        // where the row ends in batch.points and batch.groupKeys
}

// A rowEnd says where a row ends in batch.unsorted and batch.sortKeys.
type rowEnd struct{ text, keys int }

// A point is a row's value in one series.
type point struct {
	summary.Point
	line int
}

func (b *batch) addRecord(r *table.Record) {
	b.text = append(b.text, r.Text...)
	b.records = append(b.records, batchRecord{textEnd: len(b.text), line: r.Line, err: r.Err, isBlock: r.IsBlock})
}

func (b *batch) record(i int) table.Record {
	start := 0
	if i > 0 {
		start = b.records[i-1].textEnd
	}
	r := &b.records[i]
	return table.Record{Text: b.text[start:r.textEnd], Line: r.line, Err: r.err, IsBlock: r.isBlock}
}

// addPoint fills the point in place. Copying a new one would stall the CPU until its fields were stored.
func (b *batch) addPoint(series, line int, value calc.Value, seconds float64) {
	b.points = append(b.points, point{})
	p := &b.points[len(b.points)-1]
	p.Series, p.Value, p.Seconds, p.line = series, value, seconds, line
}

// addMessage adds a message after the output so far.
func (b *batch) addMessage(m message) {
	m.offset = len(b.out)
	b.messages = append(b.messages, m)
}

func (b *batch) isInputFull() bool {
	return len(b.records) == maxBatchRecords || len(b.text) >= maxBatchText
}

func (b *batch) isOutputFull() bool {
	return len(b.out)+len(b.unsorted) > maxBatchOutput || len(b.messages) > maxBatchMessages
}

func (b *batch) clearInput() {
	b.text = b.text[:0]
	b.records = b.records[:0]
}

// clearOutput keeps stopErr, so that the worker runs no more of the batch.
func (b *batch) clearOutput() {
	b.out = b.out[:0]
	b.messages = b.messages[:0]
	b.gathered = b.gathered[:0]
	b.points = b.points[:0]
	b.spans = b.spans[:0]
	b.lines = b.lines[:0]
	b.values = b.values[:0]
	b.groupKeys = b.groupKeys[:0]
	b.unsorted = b.unsorted[:0]
	b.sortKeys = b.sortKeys[:0]
	b.rowEnds = b.rowEnds[:0]
	b.rowCount = 0
	b.skippedRows = 0
	b.hasKeptRow = false
}
