package table

import (
	"slices"
	"strconv"
	"strings"
)

// A row is a record of the sample.
type row struct {
	text            []byte
	cells           []Cell
	numeric         []bool
	line, endLine   int
	comment, hasAny bool // hasAny: of the cells is numeric
}

func (o *Options) newRow(record Record, cells []Cell) row {
	r := row{text: record.Text, cells: cells, line: record.Line, endLine: record.Line}
	for _, cell := range cells {
		r.numeric = append(r.numeric, o.isNumber(cell.Text))
	}
	r.hasAny = slices.Contains(r.numeric, true)
	return r
}

// cell returns the text in a column without blanks at its ends, or nothing.
func (r *row) cell(column int) string {
	if column >= len(r.cells) {
		return ""
	}
	return trim(string(r.cells[column].Text))
}

func (r *row) isNumeric(column int) bool { return column < len(r.numeric) && r.numeric[column] }

func (r *row) numbers() (count int) {
	for _, is := range r.numeric {
		if is {
			count++
		}
	}
	return count
}

// A layout is one reading of the sample, as rows of cells under a header.
type layout struct {
	delimiter byte // 0 for blanks
	rows      []row
	skipped   int // lines above the rows
	width     int // that most rows have
	// These are indexes in rows. The header's names and units are -1 if it has none.
	header, units, first int

	named    bool // the header has the script's names
	oneOrTwo bool
	repeats  func(line []byte) bool // tells the lines of the preamble, where each segment of the data has one
	clock    *clock
}

// score prefers a header with the script's names or a simulator's, then rows of one width, then cells that are numbers.
func (l *layout) score() float64 {
	regular, numbers := 0.0, 0.0
	data := slices.DeleteFunc(slices.Clone(l.rows[l.first:]), func(r row) bool { return r.isStep() })
	for _, r := range data {
		if len(r.cells) == l.width && l.width > 1 {
			regular++
			numbers += float64(r.numbers()) / float64(max(used(r.cells), 1))
		}
	}
	score := (regular + numbers) / float64(max(len(data), 1))
	if l.header >= 0 && l.columns() > 1 {
		score += 0.5
	}
	if l.named {
		score += 4
	}
	if l.header >= 0 && isSimulated(l.rows[l.header].headings()) {
		score += 2
	}
	return score
}

// numbers returns how many cells of the data are.
func (l *layout) numbers() (count int) {
	for _, r := range l.rows[l.first:] {
		count += r.numbers()
	}
	return count
}

// findQualified takes cells such as 100nF 50V and 1.5 A AC for numbers, below the first row. One such as 5V rail may be a heading.
func (l *layout) findQualified(o *Options) {
	for i := 1; i < len(l.rows); i++ {
		r := &l.rows[i]
		for column := range r.cells {
			cell := r.cell(column)
			last := cell[strings.LastIndexAny(cell, " /_")+1:]
			if !r.numeric[column] && (strings.ContainsAny(last, "0123456789") || last == "AC" || last == "DC") && o.isQualified([]byte(cell)) {
				r.numeric[column], r.hasAny = true, true
			}
		}
	}
}

// findWidth finds the width of the rows that have numbers, or if none do, of all. Later rows
// count for more, and key,value lines above a wider header for nothing: a preamble may be longer than the data.
func (l *layout) findWidth() {
	votes, numbers, onlyKeys := map[int]int{}, false, true
	for i, r := range l.rows {
		if r.comment || numbers && !r.hasAny || r.isStep() {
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

// hasColumns reports whether the header and the rows both have several cells.
func (l *layout) hasColumns() bool { return l.header >= 0 && l.width > 1 && l.columns() > 1 }

func (l *layout) hasData() bool {
	return slices.ContainsFunc(l.rows[l.first:], func(r row) bool { return r.hasAny || l.named })
}

// linesAbove returns how many lines come before the data.
func (l *layout) linesAbove() int {
	if l.first > 0 {
		return l.rows[l.first-1].endLine
	}
	return l.skipped
}

// columns returns how many there are. Empty headings at the end are only trailing delimiters, unless data stands under them.
func (l *layout) columns() int {
	filled := 0
	for _, r := range l.rows[l.first:] {
		if len(r.cells) == l.width {
			filled = max(filled, used(r.cells))
		}
	}
	switch {
	case l.header < 0:
		return filled
	case l.clock != nil:
		return l.clock.columns
	}
	header := l.rows[l.header].cells
	return max(used(header), min(filled, len(header)))
}

// span returns how many cells a row may have. The header is wider than the rows if the first and
// most others end early, and no number stands past that; a last column of comments may always be left out.
func (l *layout) span(columns int) span {
	data := slices.DeleteFunc(slices.Clone(l.rows[l.first:]), func(r row) bool { return !r.hasAny || r.comment || l.repeats != nil && l.repeats(r.text) })
	short, beyond := 0, false
	for _, r := range data {
		if len(r.cells) == l.width {
			short++
		}
		beyond = beyond || slices.Contains(r.numeric[min(l.width, len(r.cells)):], true)
	}
	switch {
	case l.header < 0:
	case l.width < columns && 2*short > len(data) && len(data[0].cells) == l.width && !beyond:
		return span{l.width, columns}
	case l.repeats != nil && strings.EqualFold(l.rows[l.header].cell(columns-1), "comment"):
		return span{columns - 1, columns}
	}
	return span{columns, columns}
}

func (l *layout) headings(o *Options) (headings []Heading) {
	if l.header < 0 {
		for i := range l.columns() {
			headings = append(headings, newHeading(strconv.Itoa(i+1)))
		}
		return headings
	}
	headings = l.rows[l.header].headings()[:l.columns()]
	l.giveUnits(headings, o)
	l.joinNames(headings, o)
	if isSimulated(headings) && (l.delimiter == 0 || l.delimiter == '\t' || o.meansNodes(headings)) {
		nameAsSPICE(headings, o)
	}
	return headings
}

// noteUnread tells of rows above the header that are all numbers, and so no title or setting.
func (l *layout) noteUnread(t *Table, o *Options) {
	for _, r := range l.rows[:max(l.header, 0)] {
		if !r.comment && r.numbers() == used(r.cells) && r.numbers() >= min(2, len(t.Headings)) {
			notice := Notice("these numbers stand above the header on line " + strconv.Itoa(t.HeaderLine) + ", so they are not read; see --skip")
			t.reader = &replay{source: t.reader, ahead: []Record{{Line: o.Skip + r.line, Err: notice}}}
			return
		}
	}
}

// table returns what the layout shows, with no reader yet.
func (l *layout) table(o *Options) *Table {
	t := &Table{Headings: l.headings(o), HasHeader: l.header >= 0}
	var data [][]Cell
	for _, r := range l.rows[l.first:] {
		data = append(data, r.cells)
	}
	t.Delimiter = l.delimiter
	t.findMarks(data, o)
	if l.header < 0 {
		return t
	}
	t.HeaderLine = o.Skip + l.rows[l.header].line
	t.findAxis()
	for _, r := range l.rows[l.header+1 : l.first] {
		t.Subheader = append(t.Subheader, r.cells[:min(len(r.cells), len(t.Headings))])
	}
	return t
}
