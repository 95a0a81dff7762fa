// Package markdown reads a table in GitHub's Markdown, and ignores the prose around it.
// [Detect] recognises such a document, and [Open] returns its table.
package markdown

import (
	"bytes"
	"errors"
	"fmt"

	"ec/filter/internal/table"
	"ec/filter/internal/table/multitable"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/spice"
	"ec/filter/internal/text"
)

// Detect reports whether a sample has a header over its rule, even in code or a comment.
func Detect(head []byte) bool {
	var above []byte
	for _, line := range sample.Lines(head) {
		line = bytes.TrimLeft(line, "> \t")
		if isRuleUnder(line, above) {
			return true
		}
		above = line
	}
	return false
}

// Open reads up to the table of --table, or else the first that has the script's columns, and returns it.
func Open(input *text.Reader, o *table.Options) (*table.Table, error) {
	r := &reader{input: input, options: o, tables: multitable.NewSelector(o)}
	hasHiddenTable := Detect(sample.WholeLines(input))
	if err := r.tables.Seek(input, r.scanLine); err != nil {
		return nil, err
	}
	t := r.tables.Table(table.Markdown, r, "")
	switch {
	case t == nil && hasHiddenTable:
		return nil, errors.New("its only table is in a comment, in a code fence, or indented as code by 4 blanks")
	case t == nil:
		return nil, errors.New("it has no Markdown table, whose header stands over a line such as |---|---| " +
			"with as many cells")
	}
	r.width = len(t.Headings)
	var rows [][]table.Cell
	sample.ExamineLines(input, o, func(head []byte) sample.Wait {
		rows = nil
		blocks := r.blocks.clone()
		for _, line := range sample.Lines(head) {
			blocks.scan(line)
			if blocks.kind != rowLine {
				return sample.WaitBriefly
			}
			rows = append(rows, cellsOf(bytes.Clone(blocks.content)))
		}
		return sample.ChooseWait(rows != nil, t.Headings, o)
	})
	sample.SetDecimalMarks(t, rows, o)
	return t, nil
}

// A reader is the table.Reader of a document.
type reader struct {
	input   *text.Reader
	options *table.Options
	tables  *multitable.Selector
	width   int // of the selected table
	blocks  blockScanner
	section string // the latest heading, which names the tables under it

	isRowPending bool // the last line is a row, and only its notice has been returned
	// endLine is the line that ended the selected table. It is 0 in that table, and once a row after it has its notice.
	endLine int
	// isAfterProse says that there is prose between endLine and the last line.
	isAfterProse bool
}

func (r *reader) Next() (table.Record, error) {
	if r.isRowPending {
		r.isRowPending = false
		return table.Record{Text: r.blocks.content, Line: r.input.Number()}, nil
	}
	for {
		if notice, ok := r.tables.NextNotice(); ok {
			return notice, nil
		}
		record, err := table.ReadLine(r.input)
		if err != nil || record.Err != nil {
			return record, err
		}
		r.scanLine(record)
		switch {
		case !r.tables.IsInSelected():
			continue
		case r.blocks.kind == rowLine && r.hasExtraCells():
			r.isRowPending = true
			const message = "the row's cells after the first %d are not read, since the header has no more; " +
				`write a | in a cell as \|`
			return table.Record{Line: record.Line, Err: table.Notice(fmt.Sprintf(message, r.width))}, nil
		case r.blocks.kind == rowLine:
			record.Text = r.blocks.content
			return record, nil
		case r.endLine > 0 && r.isDetachedRow():
			const message = "the rows from here on are not read, because line %d ends their table"
			notice := table.Notice(fmt.Sprintf(message, r.endLine))
			r.endLine = 0
			return table.Record{Line: record.Line, Err: notice}, nil
		}
	}
}

// scanLine updates the reader's state with the next line.
func (r *reader) scanLine(record table.Record) {
	previous := r.blocks.kind
	r.blocks.scan(record.Text)
	if r.blocks.kind == blockLine && r.blocks.content[0] == '#' {
		r.section = string(bytes.Trim(r.blocks.content, "# \t"))
	}
	switch {
	case r.blocks.kind == ruleLine:
		r.tables.AddHeader(r.section, parseHeader(r.blocks.header, r.options), record.Line-1)
		r.endLine = 0
	case r.blocks.kind != rowLine && previous >= ruleLine:
		r.endLine, r.isAfterProse = record.Line, false
	case previous == proseLine:
		r.isAfterProse = true
	}
}

func parseHeader(line []byte, o *table.Options) (headings []table.Heading) {
	for _, cell := range cellsOf(line) {
		headings = append(headings, table.ParseHeading(string(cell.Text)))
	}
	if spice.IsHeader(headings) {
		spice.NameColumns(headings, o)
	}
	return headings
}

// hasExtraCells reports whether the last line has text past the table's last column.
func (r *reader) hasExtraCells() bool {
	row := r.blocks.content
	innerBars := bytes.Count(bytes.TrimSuffix(row[1:], []byte("|")), []byte("|"))
	return innerBars >= r.width && table.FilledWidth(cellsOf(row)) > r.width
}

// isDetachedRow reports whether the last line looks like a row that another block has cut off from the selected table.
// It looks at the next line, to make sure that this one is not the header of another table.
func (r *reader) isDetachedRow() bool {
	line := r.blocks.content
	startsAsRow := r.blocks.kind == proseLine && bytes.HasPrefix(line, []byte("|"))
	endsTable := r.input.Number() == r.endLine && r.blocks.kind != hiddenLine
	followsTable := r.blocks.kind == proseLine && !r.isAfterProse
	looksLikeRow := startsAsRow || (endsTable || followsTable) && hasBar(line)
	if !looksLikeRow {
		return false
	}
	next, err := r.input.Line()
	if err != nil {
		return true
	}
	ahead := r.blocks.clone()
	ahead.scan(next)
	r.input.Unread(bytes.Clone(next), r.input.Number())
	return ahead.kind != ruleLine
}

// Split gives a short row empty cells, and drops the extra cells of a long one.
func (r *reader) Split(buffer *table.CellBuffer, row []byte) error {
	if err := splitCells(buffer, row); err != nil {
		return err
	}
	for len(buffer.Cells) < r.width {
		buffer.Add(nil)
	}
	buffer.Cells = buffer.Cells[:r.width]
	return nil
}
