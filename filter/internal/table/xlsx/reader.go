package xlsx

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/delimited"
	"ec/filter/internal/table/totals"
)

// A reader is the table.Reader of a sheet. A record is a row as CSV, and its line is the row's number.
type reader struct {
	sheet  sheet
	source *sheetReader
	table  *table.Table
	rank   rank

	skip             int // the number of rows above the data
	margin           int // the number of columns to the left of the table
	width            int
	isRepeatedHeader func(line []byte) bool // may be nil
	// mayGiveNotice marks each column that the script may read, until it has had a notice about a formula.
	mayGiveNotice []bool

	sample []row          // read from source, and not yet returned
	queue  []table.Record // the current row, after any notices about it
	record []byte
	err    error  // that ended source
	atEnd  func() // closes the file
}

func (r *reader) Next() (table.Record, error) { return r.NextRow() }

func (r *reader) NextRow() (table.Record, error) {
	for len(r.queue) == 0 {
		var next row
		switch {
		case len(r.sample) > 0:
			next, r.sample = r.sample[0], r.sample[1:]
		case r.err != nil:
			r.atEnd()
			return table.Record{}, r.err
		default:
			next, r.err = r.source.next()
			if r.err != nil {
				continue
			}
		}
		if next.number > r.skip && !next.isBlank() {
			r.enqueue(next)
		}
	}
	record := r.queue[0]
	r.queue = slices.Delete(r.queue, 0, 1)
	return record, nil
}

func (r *reader) enqueue(next row) {
	inMargin, cells := r.cutMargin(next)
	for column, c := range cells[:min(len(cells), r.width)] {
		if c.isPercentage && isInPercent(&r.table.Headings[column]) {
			cells[column].text = timesHundred(c.text)
		}
	}
	r.record = appendCSV(r.record[:0], cells, r.width)
	if slices.ContainsFunc(inMargin, cell.hasText) { // like cells to the right of the table, they have no heading
		r.record = appendCSV(append(r.record, ','), inMargin, 0)
	}
	if r.isRepeatedHeader != nil && r.isRepeatedHeader(r.record) {
		return
	}
	for column, c := range cells[:min(len(cells), r.width)] {
		if notice := r.noticeOf(c); notice != "" && r.mayGiveNotice[column] {
			r.mayGiveNotice[column] = false
			notice = fmt.Sprintf("the formula in %s%d %s", columnLetters(r.margin+column), next.number, notice)
			r.queue = append(r.queue, table.Record{Line: next.number, Err: table.Notice(notice)})
		}
	}
	r.queue = append(r.queue, table.Record{Text: r.record, Line: next.number})
}

// isInPercent reports whether a heading gives its numbers the unit %, as "Yield (%)", "Yield, %" and "Yield/%" do.
func isInPercent(h *table.Heading) bool {
	name := strings.ReplaceAll(h.Name, " ", "")
	return bytes.HasPrefix(h.Units, []byte("%")) || strings.HasSuffix(name, ",%") || strings.HasSuffix(name, "/%")
}

// noticeOf returns what the user must know of the formula in a cell of the current record, or "".
func (r *reader) noticeOf(c cell) string {
	if c.lacksValue {
		return "has no stored value, so it is missing: open and save the workbook, to compute its formulas"
	}
	if !c.isTotal {
		return ""
	}
	var buffer table.CellBuffer
	_ = r.Split(&buffer, r.record)         // cannot fail
	if totals.Label(buffer.Cells) != nil { // package totals knows such a row
		return ""
	}
	return "sums up the cells above it, but is read as one more row: label that row Total, or leave it out with --where"
}

func (r *reader) cutMargin(whole row) (inMargin, rest []cell) {
	margin := min(r.margin, len(whole.cells))
	return whole.cells[:margin], whole.cells[margin:]
}

func (r *reader) Split(buffer *table.CellBuffer, record []byte) error {
	_ = delimited.SplitCSV(buffer, record) // a sheet has fewer columns than the limit
	_ = buffer.FitWidth(r.width, r.width)  // a cell outside the table cannot shift the others, as it can in CSV
	for i := range buffer.Cells {
		c := &buffer.Cells[i]
		c.JSON = nil
		// A number of JSON keeps the meaning of its point in a column whose text has decimal commas.
		if i < r.width && !r.table.Headings[i].Mark.FavoursPoint() && !c.Quoted && slices.Contains(c.Text, '.') {
			c.JSON = c.Text
		}
		c.Quoted = false
	}
	return nil
}

// appendCSV appends at least width cells. Text with a point is quoted, so that only numbers have a bare one.
func appendCSV(dst []byte, cells []cell, width int) []byte {
	for column := range max(len(cells), width) {
		if column > 0 {
			dst = append(dst, ',')
		}
		if column >= len(cells) {
			continue
		}
		if c := cells[column]; c.isNumber || !strings.ContainsAny(c.text, ".,\"\r\n") {
			dst = append(dst, c.text...)
		} else {
			dst = append(dst, `"`+strings.ReplaceAll(c.text, `"`, `""`)+`"`...)
		}
	}
	return dst
}
