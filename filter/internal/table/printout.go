package table

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A printout finds the records of ngspice's .print and print. Their tables stand in
// the simulator's log, with the header again on each page, and a comma after a real part.
type printout struct {
	reader *text.Reader
	tables choice

	title, previous []byte // the circuit's stands above the line that names the analysis
	inLog           bool   // all is log up to the next header
	promised        []int  // how many rows the analyses are said to have
	count           int    // of the rows of the table so far, or 0 if another line has followed them
}

var errNotPrinted = errors.New("the line is neither a row nor a known part of ngspice's output")

// isPrintout reports whether a sample has the header of such a table, or the start of a log that is longer than it.
func isPrintout(sample []byte) bool {
	lines := linesOf(sample)
	for i := 1; i < len(lines); i++ {
		if isPrintedHeader(lines[i-1]) && bytes.HasPrefix(lines[i], []byte("----")) && !bytes.Contains(trimmed(lines[i]), []byte(" ")) {
			return true
		}
	}
	return slices.ContainsFunc(lines, func(line []byte) bool { return bytes.HasPrefix(line, []byte("Doing analysis at TEMP")) })
}

func isPrintedHeader(line []byte) bool { return startsWithAny(line, "Index ", "Index\t") }

func startsWithAny(line []byte, starts ...string) bool {
	return slices.ContainsFunc(starts, func(start string) bool { return bytes.HasPrefix(line, []byte(start)) })
}

func openPrintout(reader *text.Reader, o *Options) (*Table, error) {
	p := &printout{reader: reader, tables: choice{options: o}, inLog: true}
	for !p.tables.chosen {
		record, err := nextLine(reader)
		if err != nil {
			break
		}
		p.take(record)
	}
	if p.tables.table == nil {
		return nil, errors.New("it is a log of ngspice with no table: the netlist needs a .print line")
	}
	return p.tables.outcome(p, ", and .width out=256 in the netlist keeps columns together"), nil
}

func (p *printout) next() (Record, error) {
	for {
		if notice, due := p.tables.notice(); due {
			return notice, nil
		}
		record, err := nextLine(p.reader)
		switch {
		case errors.Is(err, io.EOF) && p.count > 0 && p.promised != nil && p.count < slices.Min(p.promised):
			return record, fmt.Errorf("it is cut short, after %d of its %d rows", p.count, slices.Min(p.promised))
		case err != nil, record.Err != nil:
			return record, err
		}
		switch p.take(record) {
		case printedRow:
			return record, nil
		case printedOther:
			record.Err = errNotPrinted
			return record, nil
		case printedKnown:
		}
	}
}

// A printed line is one of these.
type printed int

const (
	printedKnown printed = iota
	printedRow
	printedOther
)

// take follows the log by one line.
func (p *printout) take(record Record) printed {
	line := trimmed(record.Text)
	index, err := strconv.Atoi(string(line[:glyph.NextSpace(line, 0)]))
	switch {
	case isBlankOrRule(line), bytes.Equal(line, p.title):
		return printedKnown
	case err == nil && !p.inLog && p.tables.reading:
		p.count = index + 1
		return printedRow
	case err == nil && !p.inLog:
		return printedKnown
	case isPrintedHeader(line):
		p.inLog = false
		p.tables.meet(p.headings(line), record.Line)
		return printedKnown
	case bytes.Contains(line, []byte(" Analysis ")), bytes.Contains(line, []byte(" transfer characteristic ")):
		if p.title == nil {
			p.title = bytes.Clone(p.previous)
		}
	case startsWithAny(line, "No. of Data Rows"):
		if count, err := strconv.Atoi(string(line[bytes.LastIndexAny(line, " :")+1:])); err == nil && len(p.promised) < mostNotices {
			p.promised = append(p.promised, count)
		}
		p.inLog = true
	case startsWithAny(line, "Circuit:", "Doing analysis", "Initial Transient", "Measurements for", "Fourier analysis"):
		p.inLog = true
	case startsWithAny(line, "Note:", "Warning", "Reference value"):
		return printedKnown
	case !p.inLog && !bytes.Contains(line, []byte("= ")) && !startsWithAny(line, "Total ", "CPU time", "ngspice-"):
		return printedOther
	}
	p.previous, p.count = append(p.previous[:0], line...), 0
	return printedKnown
}

func (p *printout) headings(line []byte) (headings []Heading) {
	for _, cell := range cellsOf(line, everyBlank) {
		h := newHeading(string(cell.Text))
		h.mark = point
		headings = append(headings, h)
	}
	nameAsSPICE(headings, p.tables.options)
	for i := range headings { // any other name is that of a node or a vector, brackets and all
		if h := &headings[i]; h.Name != h.Text {
			h.Name, h.Units = h.Text, nil
		}
	}
	return headings
}

func (p *printout) split(s *Splitter, record []byte) error {
	err := s.splitBlanks(record, everyBlank)
	words := s.cells
	s.cells = s.cells[:0] // which never catch up with the words
	for i := 0; i < len(words); i++ {
		re, isComplex := bytes.CutSuffix(words[i].Text, []byte(","))
		if isComplex && i+1 < len(words) {
			i++
			s.addComplex(re, words[i].Text)
		} else {
			s.add(words[i].Text)
		}
	}
	if bytes.HasSuffix(trimmed(record), []byte(",")) {
		err = errors.New("the row ends before its last imaginary part")
	}
	width := len(s.table.Headings)
	return cmp.Or(err, s.fit(span{width, width}))
}
