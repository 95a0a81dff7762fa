package table

import (
	"bytes"
	"cmp"
	"errors"
	"html"
	"slices"
	"strings"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A document finds the records of a table in Markdown, as GitHub has them. The prose around it is no row.
type document struct {
	reader *text.Reader
	tables choice

	previous []byte // a line of prose, which is a header if a rule follows it
	inTable  bool
}

// isMarkdown reports whether a sample has a header over its rule.
func isMarkdown(sample []byte) bool {
	lines := linesOf(sample)
	for i := 1; i < len(lines); i++ {
		if isRuleUnder(lines[i], lines[i-1]) {
			return true
		}
	}
	return false
}

// isRuleUnder reports whether a line is one such as |---|--:|, with a cell for each of header's.
func isRuleUnder(line, header []byte) bool {
	line = trimmed(line)
	if len(bytes.Trim(line, "|-: \t")) > 0 || !bytes.Contains(line, []byte("|")) || !bytes.Contains(header, []byte("|")) {
		return false
	}
	cells := barredCells(line)
	return len(cells) == len(barredCells(header)) && !slices.ContainsFunc(cells, func(c Cell) bool { return !bytes.Contains(c.Text, []byte("-")) })
}

func barredCells(line []byte) []Cell {
	var s Splitter
	_ = s.splitBars(line) // too many cells is the row's own error
	return s.cells
}

func openMarkdown(reader *text.Reader, o *Options) (*Table, error) {
	d := &document{reader: reader, tables: choice{options: o}}
	for !d.tables.chosen {
		record, err := nextLine(reader)
		if err != nil {
			break
		}
		d.take(record)
	}
	if d.tables.table == nil {
		return nil, errors.New("it has no Markdown table, whose header stands over a line such as |---|---|")
	}
	t := d.tables.outcome(d, "")
	var rows [][]Cell
	o.sampleLines(reader, func(sample []byte) readiness {
		rows = nil
		for _, line := range linesOf(sample) {
			if endsTable(line) {
				return enough
			}
			rows = append(rows, barredCells(line))
		}
		return o.readiness(rows != nil, t.Headings)
	})
	t.findMarks(rows, o)
	return t, nil
}

// endsTable reports whether a line is empty, or starts a heading, a quotation or code.
func endsTable(line []byte) bool {
	line = trimmed(line)
	return len(line) == 0 || !bytes.Contains(line, []byte("|")) && startsWithAny(line, "#", ">", "```", "~~~")
}

// take follows the document by one line, and reports whether that is a row of the chosen table.
func (d *document) take(record Record) (isRow bool) {
	line := trimmed(record.Text)
	d.inTable = d.inTable && !endsTable(line)
	switch {
	case d.inTable:
		return d.tables.reading
	case isRuleUnder(line, d.previous):
		var headings []Heading
		for _, cell := range barredCells(d.previous) {
			headings = append(headings, newHeading(string(cell.Text)))
		}
		if isSimulated(headings) {
			nameAsSPICE(headings, d.tables.options)
		}
		d.inTable = true
		d.tables.meet(headings, record.Line-1)
	}
	d.previous = append(d.previous[:0], line...)
	return false
}

func (d *document) next() (Record, error) {
	for {
		if notice, due := d.tables.notice(); due {
			return notice, nil
		}
		record, err := nextLine(d.reader)
		if err != nil || record.Err != nil {
			return record, err
		}
		if isRow := d.take(record); isRow {
			return record, nil
		}
		if d.isStray() {
			record.Text = d.previous
			return record, nil
		}
	}
}

// isStray reports whether the last line is a row that an empty line has cut off from the table, and not the header of another.
func (d *document) isStray() bool {
	if d.inTable || !d.tables.reading || !bytes.HasPrefix(d.previous, []byte("|")) {
		return false
	}
	line, err := d.reader.Line()
	if err != nil {
		return true
	}
	isHeader := isRuleUnder(line, d.previous)
	d.reader.Unread(bytes.Clone(line), d.reader.Number())
	return !isHeader
}

func (d *document) split(s *Splitter, record []byte) error {
	width := len(s.table.Headings)
	err := s.splitBars(record)
	return cmp.Or(err, s.fit(span{width, width}))
}

// splitBars splits a line at each | that has no backslash before it.
func (s *Splitter) splitBars(line []byte) error {
	line = bytes.TrimPrefix(trimmed(line), []byte("|"))
	for len(line) > 0 {
		if len(s.cells) == mostCells {
			s.cells = append(s.cells, Cell{Column: -1, Text: line})
			return errManyCells
		}
		end := 0
		for ; end < len(line) && line[end] != '|'; end++ {
			if line[end] == '\\' && end+1 < len(line) {
				end++
			}
		}
		s.add(s.plainText(trimmed(line[:end])))
		line = line[min(end+1, len(line)):]
	}
	return nil
}

// plainText returns what a cell shows: without emphasis around the whole of it, and with its escapes undone.
func (s *Splitter) plainText(cell []byte) []byte {
	for _, mark := range []string{"**", "__", "*", "_", "`"} {
		inside, opened := bytes.CutPrefix(cell, []byte(mark))
		inside, closed := bytes.CutSuffix(inside, []byte(mark))
		if opened && closed && len(inside) > 0 && !bytes.Contains(inside, []byte(mark)) {
			cell = inside
		}
	}
	if !bytes.ContainsAny(cell, `\&<`) {
		return cell
	}
	start := len(s.scratch)
	for len(cell) > 0 {
		shown, size := unescapeStart(cell)
		s.scratch, cell = append(s.scratch, shown...), cell[size:]
	}
	return s.written(start)
}

// unescapeStart returns what the start of text stands for, and how long that start is.
func unescapeStart(text []byte) (shown []byte, size int) {
	const punctuation, longestEntity = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~", 34
	near := text[:min(len(text), longestEntity)]
	switch {
	case text[0] == '\\' && strings.IndexByte(punctuation, glyph.At(text, 1)) >= 0:
		return text[1:2], 2
	case startsWithAny(text, "<br>", "<br/>", "<br />"):
		return []byte("\n"), bytes.IndexByte(text, '>') + 1
	case text[0] == '&':
		entity := string(near[:bytes.IndexByte(near, ';')+1])
		if shown := html.UnescapeString(entity); shown != entity && !strings.ContainsAny(entity[1:], " &") {
			return []byte(shown), len(entity)
		}
	}
	return text[:1], 1
}
