// Package ngspice reads the tables that ngspice's .print and print commands write into its log.
// The header recurs on each page, and a comma follows the real part of a complex number.
// [Detect] recognises such a log, and [Open] returns its table.
package ngspice

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/aligned"
	"ec/filter/internal/table/multitable"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/spice"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

var errUnknownLine = errors.New("the line is neither a row nor a known part of ngspice's output")

// Detect reports whether a sample has the header of such a table, or the start of a log.
func Detect(head []byte) bool {
	lines := sample.Lines(head)
	for i, line := range lines {
		if i > 0 && isHeader(lines[i-1]) && isUnbrokenRule(line) || text.HasAnyPrefix(line, "Doing analysis at TEMP") {
			return true
		}
	}
	return false
}

func isHeader(line []byte) bool { return text.HasAnyPrefix(line, "Index ", "Index\t") }

func isUnbrokenRule(line []byte) bool {
	return bytes.HasPrefix(line, []byte("----")) && !bytes.Contains(text.Trim(line), []byte(" "))
}

// Open reads up to the table of --table, or else the first that has the script's columns, and returns it.
func Open(input *text.Reader, o *table.Options) (*table.Table, error) {
	r := &reader{input: input, options: o, tables: multitable.NewSelector(o), isInLog: true}
	if err := r.tables.Seek(input, func(line table.Record) { r.scanLine(line) }); err != nil {
		return nil, err
	}
	t := r.tables.Table(table.Aligned, r, ", and .width out=256 in the netlist keeps columns together")
	if t == nil {
		return nil, errors.New("it is a log of ngspice with no table: the netlist needs a .print line")
	}
	r.width = len(t.Headings)
	return t, nil
}

// A reader is the table.Reader of a log.
type reader struct {
	input   *text.Reader
	options *table.Options
	tables  *multitable.Selector
	width   int // of the selected table

	isInLog      bool   // no line is a row until the next header
	previousLine []byte // of the log
	title        []byte // of the circuit; it is the line above the name of the analysis
	analysis     string // the name of the latest, such as AC Analysis
	header       []byte // of the current table, which repeats it on each page; empty after the name of an analysis
	statedRows   []int  // how many rows the log says that each analysis has
	rowCount     int    // of the current table, or 0 once the log has resumed
}

const maxStatedRows = 100

func (r *reader) Next() (table.Record, error) {
	for {
		if notice, ok := r.tables.NextNotice(); ok {
			return notice, nil
		}
		record, err := table.ReadLine(r.input)
		if errors.Is(err, io.EOF) && r.lacksRows() {
			return record, fmt.Errorf("it is cut short, after %d of its %d rows", r.rowCount, slices.Min(r.statedRows))
		}
		if err != nil || record.Err != nil {
			return record, err
		}
		switch r.scanLine(record) {
		case rowLine:
			return record, nil
		case unknownLine:
			record.Err = errUnknownLine
			return record, nil
		case ignoredLine:
			continue
		}
	}
}

// lacksRows reports whether the current table is shorter than any analysis is said to be.
func (r *reader) lacksRows() bool {
	return r.rowCount > 0 && r.statedRows != nil && r.rowCount < slices.Min(r.statedRows)
}

type lineKind int

const (
	rowLine     lineKind = iota // of the selected table
	ignoredLine                 // a known part of the log, or a row of another table
	unknownLine
)

// scanLine classifies the next line, and updates the reader's state.
func (r *reader) scanLine(record table.Record) lineKind {
	line := text.Trim(record.Text)
	index, err := strconv.Atoi(string(line[:glyph.NextSpace(line, 0)]))
	isRow := err == nil && !r.isInLog
	switch {
	case aligned.IsBlankOrRule(line), bytes.Equal(line, r.title), isRow && !r.tables.IsInSelected():
		return ignoredLine
	case isRow:
		r.rowCount = index + 1
		return rowLine
	case isHeader(line):
		r.isInLog = false
		if !bytes.Equal(line, r.header) {
			r.header = append(r.header[:0], line...)
			r.tables.AddHeader(r.analysis, parseHeader(line, r.options), record.Line)
		}
		return ignoredLine
	}
	return r.scanLogLine(line)
}

// scanLogLine is scanLine for a line that is not a part of a table.
func (r *reader) scanLogLine(line []byte) lineKind {
	sections := []string{"Circuit:", "Doing analysis", "Initial Transient", "Measurements for", "Fourier analysis"}
	switch {
	case bytes.Contains(line, []byte(" Analysis ")), bytes.Contains(line, []byte(" transfer characteristic ")):
		if r.title == nil {
			r.title = bytes.Clone(r.previousLine)
		}
		r.analysis, _, _ = strings.Cut(string(line), "  ") // the date follows
		r.header = r.header[:0]
	case text.HasAnyPrefix(line, "No. of Data Rows"):
		count, err := strconv.Atoi(string(line[bytes.LastIndexAny(line, " :")+1:]))
		if err == nil && len(r.statedRows) < maxStatedRows {
			r.statedRows = append(r.statedRows, count)
		}
		r.isInLog = true
	case text.HasAnyPrefix(line, sections...):
		r.isInLog = true
	case text.HasAnyPrefix(line, "Note:", "Warning", "Reference value"): // these may interrupt a table
		return ignoredLine
	case !r.isInLog && !mayFollowTable(line):
		return unknownLine
	}
	r.previousLine = append(r.previousLine[:0], line...)
	r.rowCount = 0
	return ignoredLine
}

// mayFollowTable reports whether a line is a printed scalar, or one of the statistics that end a log.
func mayFollowTable(line []byte) bool {
	return bytes.Contains(line, []byte("= ")) || text.HasAnyPrefix(line, "Total ", "CPU time", "ngspice-")
}

func parseHeader(line []byte, o *table.Options) (headings []table.Heading) {
	var words table.CellBuffer
	_ = aligned.SplitWords(&words, line) // if there are too many, each row reports it
	for _, word := range words.Cells {
		h := table.ParseHeading(string(word.Text))
		h.Mark = quantity.Point
		headings = append(headings, h)
	}
	spice.NameColumns(headings, o)
	// Any other name is that of a node or a vector, so its brackets hold no units.
	for i := range headings {
		if h := &headings[i]; h.Name != h.Text {
			h.Name, h.Units = h.Text, nil
		}
	}
	return headings
}

func (r *reader) Split(buffer *table.CellBuffer, row []byte) error {
	err := aligned.SplitWords(buffer, row)
	// The cells overwrite the words in place. That is safe, since each cell uses up at least one word.
	words := buffer.Cells
	buffer.Cells = buffer.Cells[:0]
	for i := 0; i < len(words); i++ {
		re, isComplex := bytes.CutSuffix(words[i].Text, []byte(","))
		if isComplex && i+1 < len(words) {
			i++
			buffer.AddComplex(re, words[i].Text)
		} else {
			buffer.Add(words[i].Text)
		}
	}
	if bytes.HasSuffix(text.Trim(row), []byte(",")) {
		err = errors.New("the row ends before its last imaginary part")
	}
	return cmp.Or(err, buffer.FitWidth(r.width, r.width))
}
