package table

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// The reader is our own because encoding/csv drops the CR from a quoted line
// ending, cannot tell a quoted cell from a bare one, and allocates for each row.

var (
	errOpenQuote = errors.New("a quoted cell is not closed")
	errManyCells = errors.New("the row has more than the limit of 100,000 cells")
)

const mostCells = 100_000

// rows finds the records of delimited text.
type rows struct {
	reader    *text.Reader
	delimiter byte
	joined    []byte
	// comments says that a lone cell that starts with # is not a row.
	comments bool
	// repeats tells a line that stands again for a new segment of the data, if there are such.
	repeats func(line []byte) bool
	width   span
}

// openDelimited detects the shape of CSV or TSV, and reads up to its first row of data.
func openDelimited(reader *text.Reader, o *Options) (*Table, error) {
	reader.SetSpecial('"')
	delimiter := o.Delimiter
	if o.Format == TSV {
		delimiter = cmp.Or(delimiter, '\t')
	}
	var found *layout
	o.sampleLines(reader, func(sample []byte) readiness {
		found = o.bestLayout(sample, delimiter)
		return o.readiness(found.hasData(), found.headings(o))
	})
	if found.oneOrTwo {
		return nil, errOneOrTwo
	}
	t := found.table(o)
	t.Format, t.Delimiter = CSV, found.delimiter
	if t.Delimiter == '\t' {
		t.Format = TSV
	}
	if err := o.checkFormat(t, found, wholeLines(reader)); err != nil {
		return nil, err
	}
	skipLines(reader, found.linesAbove())
	source := &rows{reader: reader, delimiter: t.Delimiter, comments: len(t.Headings) > 1, repeats: found.repeats, width: found.span(len(t.Headings))}
	t.reader, t.IsRow = source, source.isRow
	t.mayBePlain = found.repeats == nil && source.width.most == len(t.Headings) && !strings.ContainsRune("-+.eE0123456789", rune(t.Delimiter))
	found.addTime(t, source)
	found.addSteps(t, source)
	found.noteUnread(t, o)
	return t, nil
}

// nextOne returns the next row.
func (r *rows) nextOne() (Record, error) {
	for {
		record, err := nextLine(r.reader)
		switch {
		case err != nil, record.Err != nil:
			return record, err
		case !r.isRow(record.Text):
			continue
		}
		if bytes.IndexByte(record.Text, '"') >= 0 && r.quoteState(record.Text, false) == inQuotes {
			r.join(&record)
		}
		return record, nil
	}
}

// next takes many lines at once where no quote is among them.
func (r *rows) next() (Record, error) {
	if record, many := nextLines(r.reader); many {
		return record, nil
	}
	return r.nextOne()
}

func (r *rows) isRow(line []byte) bool {
	if r.repeats != nil && r.repeats(line) {
		return false
	}
	if len(line) > 0 && simple[line[0]] {
		return true
	}
	return !r.isEmpty(line) && (!r.comments || line[0] != '#' || bytes.IndexByte(line, r.delimiter) >= 0)
}

// isEmpty reports whether a line holds only blanks and empty cells.
func (r *rows) isEmpty(line []byte) bool {
	rest := bytes.TrimLeftFunc(line, func(c rune) bool { return c == rune(r.delimiter) || glyph.IsBlank(c) })
	for bytes.HasPrefix(rest, []byte(`""`)) && (len(rest) == 2 || rest[2] == r.delimiter) {
		rest = rest[min(3, len(rest)):]
	}
	return len(rest) == 0
}

type state int

const (
	whole state = iota
	inQuotes
	broken
)

// quoteState says how a line ends that starts inside a quoted cell, or at the start of a row.
func (r *rows) quoteState(line []byte, inside bool) state {
	for {
		if open := openingQuote(line); inside || open >= 0 && !isDitto(line, r.delimiter) {
			if !inside {
				line = line[open+1:]
			}
			end, next := closingQuote(line, r.delimiter)
			switch {
			case end < 0:
				return inQuotes
			case next >= 0:
				line = line[next:]
			case inside:
				return broken
			}
		}
		i := bytes.IndexByte(line, r.delimiter)
		if i < 0 {
			return whole
		}
		line, inside = line[i+1:], false
	}
}

// join adds the lines over which a quoted cell runs. If the quote never closes
// properly, the first line is a bad row and the others are read again.
func (r *rows) join(record *Record) {
	r.joined = append(r.joined[:0], record.Text...)
	first, rest := len(r.joined), 0
	for ending := inQuotes; ending == inQuotes && len(r.joined) <= text.MaxLine; {
		line, err := r.reader.Line()
		if err != nil {
			break
		}
		r.joined = append(r.joined, r.reader.PreviousEnding()...)
		if rest == 0 {
			rest = len(r.joined)
		}
		r.joined = append(r.joined, line...)
		if r.delimiter == '\t' && isNextRow(r.joined[:first], line) {
			break
		}
		ending = r.quoteState(line, true)
		if ending == whole {
			record.Text = r.joined
			return
		}
	}
	if rest > 0 {
		r.reader.Unread(r.joined[rest:], record.Line+1)
	}
	record.Text = r.joined[:first]
	if r.delimiter != '\t' {
		record.Err = errOpenQuote
	}
}

// isDitto reports whether the cell that starts text is a lone quote before a tab.
// TSV is mostly written with no quoting, so that is a ditto or an inch mark.
func isDitto(text []byte, delimiter byte) bool {
	if delimiter != '\t' {
		return false
	}
	rest, quoted := bytes.CutPrefix(bytes.TrimLeft(text, " "), []byte(`"`))
	return quoted && bytes.HasPrefix(bytes.TrimLeft(rest, " "), tab)
}

var tab = []byte("\t")

// isNextRow reports whether a later line of TSV is a row of its own, though a quote on the first is still open.
// It is if the cell would swallow a tab, and either the quote stands alone or both lines have as many cells.
func isNextRow(first, later []byte) bool {
	opened := first[bytes.LastIndexByte(first, '"')+1:]
	inside, _, _ := bytes.Cut(later, []byte(`"`))
	if !bytes.Contains(opened, tab) && !bytes.Contains(inside, tab) {
		return false
	}
	return len(bytes.TrimSpace(opened)) == 0 || bytes.Count(first, tab) == bytes.Count(later, tab)
}

// openingQuote returns the offset of a quote that only spaces precede, or -1.
func openingQuote(cell []byte) int {
	for i, c := range cell {
		if c == '"' {
			return i
		} else if c != ' ' {
			break
		}
	}
	return -1
}

// closingQuote returns the offset of the quote that ends a cell's text, and
// that of the delimiter or end after it. The first is -1 if there is no such
// quote, and the second if other text follows it.
func closingQuote(text []byte, delimiter byte) (end, next int) {
	for ; ; end += 2 {
		i := bytes.IndexByte(text[end:], '"')
		if i < 0 {
			return -1, -1
		}
		end += i
		if end+1 == len(text) || text[end+1] != '"' {
			break
		}
	}
	next = len(text) - len(bytes.TrimLeft(text[end+1:], " "))
	if next < len(text) && text[next] != delimiter {
		return end, -1
	}
	return end, next
}

// splitCells splits a record at the delimiter. A cell whose quotes are not those of RFC 4180 is plain text.
func (s *Splitter) splitCells(record []byte, delimiter byte) error {
	s.cells, s.scratch = s.cells[:0], s.scratch[:0]
	for column := 0; ; column++ {
		if column == cap(s.cells) {
			s.cells = slices.Grow(s.cells, 16)
		}
		s.cells = s.cells[:column+1]
		cell, end := &s.cells[column], 0
		if column == mostCells {
			*cell = Cell{Column: -1, Text: record}
			return errManyCells
		}
		for end < len(record) && simple[record[end]] {
			end++
		}
		cell.Column, cell.Quoted, cell.Simple = column, false, end == len(record) || record[end] == delimiter
		cell.Text = record[:end]
		if !cell.Simple {
			end = s.readCell(cell, record, delimiter)
		}
		if end == len(record) {
			return nil
		}
		record = record[end+1:]
	}
}

// simple marks the bytes of a cell that needs no quotes, guard or decimal mark.
var simple = func() (set [256]bool) {
	for c := range set {
		set[c] = c >= '0' && c <= '9' || c == '.' || c|0x20 >= 'a' && c|0x20 <= 'z'
	}
	return set
}()

// readCell fills in the cell that starts record, and returns its end.
func (s *Splitter) readCell(cell *Cell, record []byte, delimiter byte) (end int) {
	cell.Text, end = s.unquote(record, delimiter)
	if end > 0 {
		cell.Quoted = true
		return end
	}
	cell.Text, _, _ = bytes.Cut(record, []byte{delimiter})
	return len(cell.Text)
}

// unquote returns the text of the quoted cell that starts record, and where the cell ends: 0 if it is not one.
func (s *Splitter) unquote(record []byte, delimiter byte) (cell []byte, end int) {
	open := openingQuote(record)
	if open < 0 || !s.quotedTabs && isDitto(record, delimiter) {
		return nil, 0
	}
	length, next := closingQuote(record[open+1:], delimiter)
	if next < 0 {
		return nil, 0
	}
	cell = record[open+1:][:length]
	if bytes.IndexByte(cell, '"') >= 0 {
		start := len(s.scratch)
		for i := 0; i < len(cell); i++ {
			s.scratch = append(s.scratch, cell[i])
			if cell[i] == '"' {
				i++
			}
		}
		cell = s.scratch[start:]
	}
	return cell, open + 1 + next
}

func (r *rows) split(s *Splitter, record []byte) error {
	err := s.splitCells(record, r.delimiter)
	if len(s.cells) == r.width.most {
		return err
	}
	if r.delimiter == '\t' && used(s.cells) > r.width.most { // what looked like a ditto may open a cell that starts with a tab
		s.quotedTabs = true
		err = s.splitCells(record, '\t')
		s.quotedTabs = false
	}
	ragged := s.fit(r.width)
	if len(s.cells) > r.width.most && r.delimiter == ',' {
		ragged = fmt.Errorf("%w; a comma in a cell needs quotes", ragged)
	}
	return cmp.Or(err, ragged)
}
