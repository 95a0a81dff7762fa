// Package markdown reads a table in GitHub's Markdown, and ignores the prose around it.
// [Detect] recognises such a document, and [Open] returns its table.
package markdown

import (
	"bytes"
	"cmp"
	"errors"
	"slices"

	"ec/filter/internal/table"
	"ec/filter/internal/table/multitable"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/spice"
	"ec/filter/internal/text"
)

// Detect reports whether a sample has a header over its rule.
func Detect(head []byte) bool {
	lines := sample.Lines(head)
	for i := 1; i < len(lines); i++ {
		if isRuleUnder(lines[i], lines[i-1]) {
			return true
		}
	}
	return false
}

// isRuleUnder reports whether a line is a rule such as |---|--:|, with as many cells as header.
func isRuleUnder(line, header []byte) bool {
	line = text.Trim(line)
	if len(bytes.Trim(line, "|-: \t")) > 0 || !hasBar(line) || !hasBar(header) {
		return false
	}
	cells := cellsOf(line)
	lacksDash := func(cell table.Cell) bool { return !bytes.Contains(cell.Text, []byte("-")) }
	return len(cells) == len(cellsOf(header)) && !slices.ContainsFunc(cells, lacksDash)
}

func hasBar(line []byte) bool { return bytes.Contains(line, []byte("|")) }

// endsTable reports whether a line is empty, or starts a heading, a quotation or code.
func endsTable(line []byte) bool {
	line = text.Trim(line)
	return len(line) == 0 || !hasBar(line) && text.HasAnyPrefix(line, "#", ">", "```", "~~~")
}

// Open reads up to the first table that has the script's columns, and returns it.
func Open(input *text.Reader, o *table.Options) (*table.Table, error) {
	r := &reader{input: input, options: o, tables: multitable.NewSelector(o)}
	r.tables.Seek(input, func(line table.Record) { r.scanLine(line) })
	t := r.tables.Table(table.Markdown, r, "")
	if t == nil {
		return nil, errors.New("it has no Markdown table, whose header stands over a line such as |---|---|")
	}
	r.width = len(t.Headings)
	var rows [][]table.Cell
	sample.ExamineLines(input, o, func(head []byte) sample.Wait {
		rows = nil
		for _, line := range sample.Lines(head) {
			if endsTable(line) {
				return sample.WaitBriefly
			}
			rows = append(rows, cellsOf(line))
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

	isInTable bool
	lastProse []byte // the last line outside a table; it is a header if a rule follows
}

func (r *reader) Next() (table.Record, error) {
	for {
		if notice, ok := r.tables.NextNotice(); ok {
			return notice, nil
		}
		record, err := table.ReadLine(r.input)
		if err != nil || record.Err != nil {
			return record, err
		}
		if isRow := r.scanLine(record); isRow {
			return record, nil
		}
		if r.isDetachedRow() {
			record.Text = r.lastProse
			return record, nil
		}
	}
}

// scanLine updates the reader's state with the next line, and reports whether that is a row of the selected table.
func (r *reader) scanLine(record table.Record) (isRow bool) {
	line := text.Trim(record.Text)
	if r.isInTable && !endsTable(line) {
		return r.tables.IsInSelected()
	}
	r.isInTable = isRuleUnder(line, r.lastProse)
	if r.isInTable {
		r.tables.AddHeader(parseHeader(r.lastProse, r.options), record.Line-1)
	}
	r.lastProse = append(r.lastProse[:0], line...)
	return false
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

// isDetachedRow reports whether the last line is a row that an empty line has cut off from the selected table.
// It looks at the next line, to make sure that this one is not the header of another table.
func (r *reader) isDetachedRow() bool {
	if r.isInTable || !r.tables.IsInSelected() || !bytes.HasPrefix(r.lastProse, []byte("|")) {
		return false
	}
	next, err := r.input.Line()
	if err != nil {
		return true
	}
	isHeader := isRuleUnder(next, r.lastProse)
	r.input.Unread(bytes.Clone(next), r.input.Number())
	return !isHeader
}

func (r *reader) Split(buffer *table.CellBuffer, row []byte) error {
	err := splitCells(buffer, row)
	return cmp.Or(err, buffer.FitWidth(r.width, r.width))
}
