package table

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"

	"ec/filter/internal/text"
)

var errOneOrTwo = errors.New("the rows may be one column with decimal commas or two of integers: say which with --decimal-comma or --delimiter ,")

// OpenDelimited detects the shape of CSV or TSV, and reads up to its first row of data.
func OpenDelimited(reader *text.Reader, o *Options) (*Table, error) {
	reader.Special = '"'
	skipLines(reader, o.Skip)
	var found *layout
	o.sample(reader, func(sample []byte) readiness {
		if reader.Err() == nil { // the last line may be cut short
			sample = sample[:bytes.LastIndexAny(sample, "\r\n")+1]
		}
		if reader.AfterCR() {
			sample = bytes.TrimPrefix(sample, []byte("\n"))
		}
		found = o.bestLayout(sample)
		return o.readiness(found.hasData(), found.headings())
	})
	if err := reader.Err(); err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if found.oneOrTwo {
		return nil, errOneOrTwo
	}

	t := &Table{Headings: found.headings(), HasHeader: found.header >= 0, Delimiter: found.delimiter}
	var data [][]Cell
	for _, r := range found.rows[found.first:] {
		data = append(data, r.cells)
	}
	t.findMarks(data, o)
	if found.header >= 0 && found.first == found.header+2 {
		t.UnitsRow = found.rows[found.header+1].cells
	}
	skipLines(reader, found.linesAbove())
	source := &rows{reader: reader, delimiter: t.Delimiter, comments: len(t.Headings) > 1}
	t.Next, t.IsRow = source.nextMany, source.isRow
	return t, nil
}

// skipLines stops at the end or a failure, which the next read meets again.
func skipLines(reader *text.Reader, count int) {
	for range count {
		if _, err := reader.Line(); err != nil && !errors.Is(err, text.ErrTooLong) {
			return
		}
	}
}

// A row is a record of the sample.
type row struct {
	text            []byte
	cells           []Cell
	numeric         []bool
	line, endLine   int
	comment, hasAny bool // hasAny: of the cells is numeric
}

// A layout is one reading of the sample.
type layout struct {
	delimiter byte
	rows      []row
	width     int // that most rows have
	header    int // index in rows, or -1
	first     int // of the rows that are data
	named     bool
	oneOrTwo  bool
	declared  bool // by a sep= line
}

// declaredDelimiter returns the delimiter in the sep= line that Excel understands, or 0.
func declaredDelimiter(sample []byte) byte {
	line, _ := text.NewBytesReader(sample).Line()
	line = bytes.Trim(line, `" `)
	if len(line) == 5 && bytes.EqualFold(line[:4], []byte("sep=")) && !simple[line[4]] && line[4] < 0x80 {
		return line[4]
	}
	return 0
}

// bestLayout tries each delimiter that the sample has.
func (o *Options) bestLayout(sample []byte) *layout {
	declared := declaredDelimiter(sample)
	if given := cmp.Or(o.Delimiter, declared); given != 0 {
		return o.layout(sample, given, declared != 0)
	}
	best := o.layout(sample, ',', false)
	for _, delimiter := range []byte("|;\t") {
		if bytes.IndexByte(sample, delimiter) < 0 {
			continue
		}
		if l := o.layout(sample, delimiter, false); l.width > 1 && l.score() >= best.score() {
			best = l
		}
	}
	// One column of decimal commas looks like two of integers.
	if best.delimiter == ',' && best.allCommaNumbers(o) {
		switch single := o.layout(sample, ';', false); {
		case o.DecimalComma, best.named && len(best.headings()) == 1:
			return single
		case best.header < 0 && single.header >= 0 && !single.rows[single.header].comment && !o.DecimalPoint:
			best.oneOrTwo = true
		}
	}
	return best
}

// score prefers a header with the script's names, then rows of one width, then cells that are numbers.
func (l *layout) score() float64 {
	regular, numbers := 0.0, 0.0
	for _, r := range l.rows[l.first:] {
		if len(r.cells) == l.width && l.width > 1 {
			regular++
			numbers += float64(len(slices.DeleteFunc(slices.Clone(r.numeric), func(n bool) bool { return !n }))) / float64(max(used(r.cells), 1))
		}
	}
	score := (regular + numbers) / float64(max(len(l.rows)-l.first, 1))
	if l.header >= 0 && len(l.headings()) > 1 {
		score += 0.5
	}
	if l.named {
		score += 4
	}
	return score
}

// allCommaNumbers reports whether the rows could be whole numbers and numbers with a decimal comma, some of them the second.
func (l *layout) allCommaNumbers(o *Options) bool {
	if l.header >= 0 && len(l.headings()) > 1 {
		return false
	}
	split := false
	for _, r := range l.rows[l.first:] {
		if len(r.cells) > 1 && (!o.isNumber(r.text) || evidence(r.text) == point) {
			return false
		}
		split = split || used(r.cells) > 1
	}
	return split
}

func (o *Options) layout(sample []byte, delimiter byte, declared bool) *layout {
	l := &layout{delimiter: delimiter, header: -1, declared: declared}
	source := rows{reader: text.NewBytesReader(sample), delimiter: delimiter}
	if declared {
		_, _ = source.reader.Line()
	}
	for record, err := source.next(); err == nil && len(l.rows) < sampleRows; record, err = source.next() {
		var s Splitter
		r := row{text: bytes.Clone(record.Text), line: record.Line, endLine: source.reader.Number()}
		_ = s.splitCells(r.text, delimiter) // too many cells is the row's own error
		for _, cell := range s.cells {
			r.numeric = append(r.numeric, o.isNumber(cell.Text))
		}
		r.cells, r.hasAny = s.cells, slices.Contains(r.numeric, true)
		start := bytes.TrimLeft(r.text, `" `)
		r.comment = !o.Skipped && len(start) > 0 && (start[0] == '#' || start[0] == ';' && (delimiter != ';' || used(r.cells) == 2 && !r.hasAny))
		l.rows = append(l.rows, r)
	}
	l.findNumeralNames(o)
	l.findWidth()
	l.findHeader(o)
	return l
}

// findWidth finds the width of the rows that have numbers, or if none do, of all. Later rows
// count for more, and key,value lines above a wider header for nothing: a preamble may be longer than the data.
func (l *layout) findWidth() {
	votes, numbers, onlyKeys := map[int]int{}, false, true
	for i, r := range l.rows {
		if r.comment || numbers && !r.hasAny {
			continue
		}
		width := len(r.cells)
		underHeader := i > 0 && !l.rows[i-1].hasAny && used(l.rows[i-1].cells) == width
		if r.hasAny && (!numbers || onlyKeys && underHeader && width > 2) {
			clear(votes)
		}
		numbers, onlyKeys = numbers || r.hasAny, onlyKeys && (!r.hasAny || width == 2 && !r.numeric[0])
		votes[width] += (i + 1) * (i + 1)
		if votes[width] >= votes[l.width] {
			l.width = width
		}
	}
}

func (l *layout) hasData() bool {
	return slices.ContainsFunc(l.rows[l.first:], func(r row) bool { return r.hasAny || l.named })
}

// linesAbove returns how many lines come before the data.
func (l *layout) linesAbove() int {
	switch {
	case l.first > 0:
		return l.rows[l.first-1].endLine
	case l.declared:
		return 1
	}
	return 0
}

// headings returns the columns. Empty ones at the end are only trailing delimiters, unless data stands under them.
func (l *layout) headings() []Heading {
	var headings []Heading
	filled := 0
	for _, r := range l.rows[l.first:] {
		if len(r.cells) == l.width {
			filled = max(filled, used(r.cells))
		}
	}
	if l.header < 0 {
		for i := range filled {
			headings = append(headings, NewHeading(strconv.Itoa(i+1)))
		}
		return headings
	}
	header := &l.rows[l.header]
	headings = header.headings()[:max(used(header.cells), min(filled, len(header.cells)))]
	if l.first == l.header+2 {
		for i, cell := range l.rows[l.header+1].cells {
			if i < len(headings) && headings[i].Units == nil {
				headings[i].Units = []byte(unitsIn(string(cell.Text)))
			}
		}
	}
	return headings
}
