package rows

import (
	"ec/calc"
	"ec/filter/internal/table"
)

// A batch is a run of rows, and then all that they gave.
type batch struct {
	text []byte
	rows []batchRow

	out     []byte
	notes   []note
	samples []keptRow
	points  []point // those of each sample in turn
	groups  []byte  // and their values in the column of the groups
	skipped int     // rows with missing cells
	end     error   // if a row ended the run

	turn chan struct{} // given when all earlier batches are out; nil on one core
	done chan struct{}
	// holdsTurn says that the worker has taken turn, to write a batch that grew too large.
	holdsTurn bool
}

type batchRow struct {
	end, line int
	err       error
	many      bool
}

// A keptRow is what is kept of a good row for a group, a plot or --end.
type keptRow struct {
	line                int
	abscissa, x         calc.Value
	pointsEnd, groupEnd int
	quoted              bool // its group's value
}

// A point is a row's value in one of the series.
type point struct {
	series, line int
	value        calc.Value
}

// A note is a message, and where in the output it belongs.
type note struct {
	offset  int
	text    string
	failure bool
	// A warning has its place apart from its text, and may have a topic.
	warning      bool
	place, topic string
}

const (
	mostBatchRows   = 2048
	mostBatchText   = 24 << 10
	mostBatchOutput = 512 << 10
)

func (b *batch) record(i int) table.Record {
	start := 0
	if i > 0 {
		start = b.rows[i-1].end
	}
	return table.Record{Text: b.text[start:b.rows[i].end], Line: b.rows[i].line, Err: b.rows[i].err, IsBlock: b.rows[i].many}
}

// addPoint builds one in place, since a copy would have to wait for the stores of its parts.
func (b *batch) addPoint(series, line int, value calc.Value) {
	b.points = append(b.points, point{})
	p := &b.points[len(b.points)-1]
	p.series, p.line, p.value = series, line, value
}

func (b *batch) note(text string, failure bool) {
	b.notes = append(b.notes, note{offset: len(b.out), text: text, failure: failure})
}

func (b *batch) warn(place, topic, text string) {
	b.notes = append(b.notes, note{offset: len(b.out), text: text, warning: true, place: place, topic: topic})
}

// overflows reports whether the batch has too much to write to keep it until its last row.
func (b *batch) overflows() bool { return len(b.out) > mostBatchOutput || len(b.notes) > mostBatchRows }
