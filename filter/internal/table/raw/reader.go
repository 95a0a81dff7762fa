package raw

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"ec/filter/internal/table"
)

// A reader is the table.Reader of the selected plot, and of the later plots that continue it.
type reader struct {
	file         *file
	options      *table.Options
	selected     *plot
	readsOnePlot bool          // --table gave its number
	packing      table.Packing // that of the plot, and any step

	plot     *plot          // whose points are being read; nil between such plots
	queue    []table.Record // to return before reading on
	err      error          // to return after the queue
	noted    []string       // the plots that have had a notice
	rowCount int
	block    []byte // holds points with their steps

	step            int
	first, previous float64 // the values of the axis at the start of the plot, and at the last point
	hasJoinedRuns   bool
}

func (r *reader) Split(buffer *table.CellBuffer, row []byte) error {
	return r.packing.Split(buffer, row)
}

func (r *reader) Next() (table.Record, error) {
	for len(r.queue) == 0 && r.err == nil {
		if r.plot == nil {
			r.follow(r.file.nextPlot())
			continue
		}
		record, err := r.readBlock()
		if !errors.Is(err, io.EOF) {
			return record, err
		}
		r.plot = nil
	}
	if len(r.queue) == 0 {
		return table.Record{}, r.err
	}
	record := r.queue[0]
	r.queue = r.queue[1:]
	return record, nil
}

// follow takes the result of nextPlot, after the selected plot.
func (r *reader) follow(p *plot, err error) {
	switch {
	case errors.Is(err, errTrailing) && (!r.readsOnePlot || r.file.plot == r.selected):
		r.addNotice(err.Error())
		r.err = io.EOF
	case err != nil && r.readsOnePlot: // a later plot does not matter, but gzip has its checksum at the end
		r.err = r.file.input.failure(io.EOF)
	case err != nil:
		r.err = err
	case r.readsOnePlot:
	case !r.continues(p):
		r.notePlot(p)
	default:
		if !r.hasStepColumn() && !p.isOperatingPoint() && !r.hasJoinedRuns {
			r.hasJoinedRuns = true
			const message = "%s is another run of plot %d, so its points follow as more rows: " +
				"--group step tells the runs apart, and --table with a number chooses one"
			r.addNotice(fmt.Sprintf(message, p.describe(), r.selected.number))
		}
		r.err = r.startPlot(p)
	}
}

func (r *reader) addNotice(text string) {
	r.queue = append(r.queue, table.Record{Line: max(r.rowCount, 1), Err: table.Notice(text)})
}

func (r *reader) hasStepColumn() bool { return r.packing.Size > r.selected.packing.Size }

func (r *reader) startPlot(p *plot) error {
	r.plot = p
	if p.isByColumn() {
		return p.loadColumns(r.options.MemoryLimit)
	}
	return nil
}

// readBlock returns the next points of the current plot as rows. After the last, the error is io.EOF.
func (r *reader) readBlock() (table.Record, error) {
	p := r.plot
	before := p.count
	rows, err := p.read()
	if err != nil {
		return table.Record{}, err
	}
	p.correctTimes(rows)
	p.removePadding(rows, before)
	if r.hasStepColumn() {
		rows = r.withSteps(rows, before)
	}
	record := table.Record{Text: rows, Line: r.rowCount + 1, IsBlock: true}
	r.rowCount += int(p.count - before)
	return record, nil
}

func (h *header) hasTimeAxis() bool { return h.variables[0].kind == "time" }

func firstNumber(point []byte) float64 {
	return math.Float64frombits(binary.LittleEndian.Uint64(point))
}

// correctTimes drops the sign that LTspice gives to some times, and adds the time at which it began to save.
func (p *plot) correctTimes(points []byte) {
	if !p.hasTimeAxis() || !p.isLTspice() {
		return
	}
	for point := range slices.Chunk(points, p.packing.Size) {
		binary.LittleEndian.PutUint64(point, math.Float64bits(math.Abs(firstNumber(point))+p.offset))
	}
}

// removePadding replaces the zeros with which ngspice lengthens a short vector. before is the index of the first point.
func (p *plot) removePadding(points []byte, before int64) {
	for i, v := range p.variables {
		if v.length == 0 {
			continue
		}
		for index := max(v.length, before); index < p.count; index++ {
			number := points[int(index-before)*p.packing.Size+p.packing.Numbers[i].Offset:]
			for j := range p.sizeOf(i) {
				number[j] = 0xff // all ones is NaN in every format
			}
		}
	}
}

// withSteps returns the points, each followed by the number of its run. before is the index of the first point.
func (r *reader) withSteps(points []byte, before int64) []byte {
	p := r.plot
	r.block = r.block[:0]
	startsPlot, isTime := before == 0, p.hasTimeAxis()
	for point := range slices.Chunk(points, p.packing.Size) {
		x := firstNumber(point)
		switch {
		case p.step > 0:
			r.step = p.step
		case startsPlot:
			r.step++
			r.first, startsPlot = x, false
		case !isTime && x == r.first:
			r.step++
		case isTime && x < r.previous && x-r.first < r.previous-x: // runs need not save their first points at one time
			r.step++
		}
		r.previous = x
		r.block = append(r.block, point...)
		r.block = binary.LittleEndian.AppendUint64(r.block, math.Float64bits(float64(r.step)))
	}
	return r.block
}
