package table

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A spacing says which blanks part two cells.
type spacing int

const (
	unitsJoin    spacing = iota // all but those between a number and its unit
	wideGaps                    // a tab, or more than one
	everyBlank                  // so units have a column of their own
	bracketsJoin                // in a header: all but those before or inside brackets
	bracketsEnd                 // in a header: those after brackets
)

// columns finds the records of a table whose cells stand between blanks.
type columns struct {
	reader  *text.Reader
	spacing spacing
	width   span
	places  []place // of the headings
	// imaginary holds the columns that are the imaginary parts of the ones before them.
	imaginary []int
}

// A place is where a cell starts and ends on its line, in characters.
type place struct{ start, end int }

// An alignment is one reading of such a table.
type alignment struct {
	*layout
	spacing spacing
}

func openAligned(reader *text.Reader, o *Options) (*Table, error) {
	var found alignment
	printed := false
	o.sampleLines(reader, func(sample []byte) readiness {
		printed = isPrintout(sample)
		if printed {
			return enough
		}
		found = o.bestAlignment(sample)
		return o.readiness(found.hasData(), found.headings(o))
	})
	if printed {
		return openPrintout(reader, o)
	}
	t := found.table(o)
	source := &columns{reader: reader, spacing: found.spacing, width: span{len(t.Headings), len(t.Headings)}}
	if t.HasHeader {
		header := &found.rows[found.header]
		source.places = placesOf(header.text, header.cells)
		source.imaginary = t.joinParts()
	}
	skipLines(reader, found.linesAbove())
	t.reader, t.IsRow = source, isAlignedRow
	found.addSteps(t, source)
	found.noteUnread(t, o)
	return t, nil
}

// bestAlignment tries each spacing, and prefers one that gives a header.
func (o *Options) bestAlignment(sample []byte) (best alignment) {
	lines, most := linesOf(sample), -1.0
	for _, s := range []spacing{unitsJoin, wideGaps, everyBlank} {
		l := o.aligned(lines, s)
		score := l.score()
		if l.header >= 0 && len(l.rows[l.header].cells) == l.width {
			score++
		}
		if s == wideGaps && l.linesUp() {
			score++
		}
		// A lone column of quantities is not two of numbers and units, unless the script names them.
		if score > most && (s != everyBlank || best.width > 1 || l.named) {
			best, most = alignment{l, s}, score
		}
		if !bytes.ContainsAny(sample, " \t") { // so all spacings are alike
			break
		}
	}
	return best
}

// linesUp reports whether some row has a gap, and each cell of the sample stands under a heading.
func (l *layout) linesUp() bool {
	if l.header < 0 {
		return false
	}
	headings, gaps := placesOf(l.rows[l.header].text, l.rows[l.header].cells), false
	for _, r := range l.rows[l.first:] {
		if !r.comment && underHeadings(headings, r.text, r.cells) == nil {
			return false
		}
		gaps = gaps || len(r.cells) < len(headings)
	}
	return gaps
}

func (o *Options) aligned(lines [][]byte, s spacing) *layout {
	l := &layout{header: -1, units: -1}
	for i, line := range lines {
		if isBlankOrRule(line) || len(l.rows) == sampleRows {
			continue
		}
		body, isComment := cutComment(line)
		r := o.newRow(Record{Text: line, Line: i + 1}, cellsOf(body, s))
		r.comment = isComment && (!o.Skipped || i > 0)
		l.rows = append(l.rows, r)
	}
	l.findNumeralNames(o)
	l.findQualified(o)
	l.findWidth()
	for i := 1; i < len(l.rows) && s == wideGaps; i++ { // where most rows may have a gap
		if above, r := &l.rows[i-1], &l.rows[i]; !above.hasAny && r.hasAny && len(above.cells) == len(r.cells) {
			l.width = max(l.width, len(r.cells))
		}
	}
	start, _ := l.firstNumbers()
	for i := range start {
		l.rows[i].fitTo(l.width, o)
	}
	l.findHeader(o)
	return l
}

// fitTo splits a row above the data in a way that gives a heading to each column. If none does, it is a title.
func (r *row) fitTo(width int, o *Options) {
	if r.hasAny && len(r.cells) == width || r.isStep() {
		return
	}
	body, _ := cutComment(r.text)
	for _, s := range []spacing{wideGaps, bracketsJoin, bracketsEnd, everyBlank} {
		if cells := cellsOf(body, s); len(cells) == width {
			comment := r.comment
			*r = o.newRow(Record{Text: r.text, Line: r.line}, cells)
			r.comment = comment
			return
		}
	}
	// With fewer cells it may be data with a gap.
	r.comment = r.comment || !r.hasAny
}

// cutComment returns a line without the mark that makes it a comment, and whether it has one.
func cutComment(line []byte) (body []byte, isComment bool) {
	start := glyph.SkipSpace(line, 0)
	if c := glyph.At(line, start); c != '#' && c != '%' {
		return line, false
	}
	return bytes.TrimLeft(line[start:], "#%"), true
}

// isBlankOrRule reports whether a line is empty, or only draws a line. Dashes of three or fewer may be missing readings.
func isBlankOrRule(line []byte) bool {
	line = trimmed(line)
	return len(line) == 0 || len(bytes.Trim(line, "-=+ \t")) == 0 && (bytes.Contains(line, []byte("----")) || line[0] == '=')
}

func isAlignedRow(line []byte) bool {
	_, isComment := cutComment(line)
	return !isComment && !isBlankOrRule(line) && !bytes.HasPrefix(line, []byte("End of Xyce"))
}

func cellsOf(line []byte, s spacing) []Cell {
	var splitter Splitter
	_ = splitter.splitBlanks(line, s) // too many cells is the row's own error
	return splitter.cells
}

// splitBlanks splits a line at its blanks. Quotes hold a cell together, and after numbers a # starts a comment.
func (s *Splitter) splitBlanks(line []byte, spacing spacing) error {
	previous := place{}
	for start := glyph.SkipSpace(line, 0); start < len(line); start = glyph.SkipSpace(line, previous.end) {
		end, quoted := wordEnd(line, start)
		word, last := line[start:end], len(s.cells)-1
		switch {
		case last >= 0 && word[0] == '#' && !glyph.IsDigit(glyph.At(word, 1)) && startsAsNumber(s.cells[0].Text):
			return nil
		case len(s.cells) == mostCells:
			s.cells = append(s.cells, Cell{Column: -1, Text: line[start:]})
			return errManyCells
		case quoted:
			s.add(word[1 : len(word)-1])
			s.cells[last+1].Quoted = true
		case last >= 0 && !s.cells[last].Quoted && spacing.joins(s.cells[last].Text, line[previous.end:start], word):
			start = previous.start
			s.cells[last].Text = line[start:end]
		default:
			s.add(word)
		}
		previous = place{start, end}
	}
	return nil
}

// wordEnd returns the end of the word at start, and whether it is in quotes. A no-break or thin space ends none.
func wordEnd(line []byte, start int) (end int, quoted bool) {
	if line[start] == '"' {
		end = start + 2 + bytes.IndexByte(line[start+1:], '"')
		if end > start+1 && (end == len(line) || line[end] <= ' ') {
			return end, true
		}
	}
	for end = start + 1; end < len(line) && line[end] > ' '; {
		end++
	}
	return end, false
}

func startsAsNumber(cell []byte) bool {
	digits := bytes.TrimLeft(cell, "+-.")
	return len(digits) > 0 && glyph.IsDigit(digits[0])
}

// joins reports whether a word belongs to the cell before it.
func (s spacing) joins(cell, gap, word []byte) bool {
	const longest = 500 // so that the work on a line does not grow by the square of its length
	switch {
	case len(cell) > longest:
		return false
	case s == unitsJoin:
		isScale := len(word) == 1 && bytes.ContainsAny(word, "kMGunp")
		return !startsAsNumber(word) && startsAsNumber(cell) && glyph.IsDigit(cell[len(cell)-1]) && (isScale || calc.IsUnit(string(word)))
	case s == wideGaps:
		return string(gap) == " "
	case s == bracketsJoin:
		return word[0] == '(' || word[0] == '[' || bytes.LastIndexAny(cell, "([") > bytes.LastIndexAny(cell, ")]")
	case s == bracketsEnd:
		return cell[len(cell)-1] != ')' && cell[len(cell)-1] != ']'
	}
	return false
}

func (c *columns) next() (Record, error) {
	if record, many := nextLines(c.reader); many {
		return record, nil
	}
	return c.nextOne()
}

func (c *columns) nextOne() (Record, error) {
	for {
		record, err := nextLine(c.reader)
		if err != nil || record.Err != nil || isAlignedRow(record.Text) {
			return record, err
		}
	}
}

func (c *columns) split(s *Splitter, record []byte) error {
	err := s.splitBlanks(record, c.spacing)
	if len(s.cells) < c.width.most {
		if placed := underHeadings(c.places, record, s.cells); placed != nil {
			s.cells = placed
		}
	}
	err = cmp.Or(err, s.fit(c.width))
	for i := 0; i < len(c.imaginary) && err == nil; i++ {
		s.addComplex(s.cells[c.imaginary[i]-1].Text, s.cells[c.imaginary[i]].Text)
	}
	return err
}

// placesOf returns those of cells that are parts of line.
func placesOf(line []byte, cells []Cell) (places []place) {
	counted, characters := 0, 0
	for _, cell := range cells {
		offset := cap(line) - cap(cell.Text)
		characters, counted = characters+utf8.RuneCount(line[counted:offset]), offset
		places = append(places, place{characters, characters + utf8.RuneCount(cell.Text)})
	}
	return places
}

// underHeadings returns a row's cells with empty ones in its gaps, or nil unless each starts or ends with a heading.
// A row that ends before the last heading starts has no gap there, for it may be cut short.
func underHeadings(headings []place, line []byte, cells []Cell) (placed []Cell) {
	if headings == nil || utf8.RuneCount(line) < headings[len(headings)-1].start {
		return nil
	}
	own := placesOf(line, cells)
	for column, heading := range headings {
		cell := Cell{}
		if len(own) > 0 && (own[0].start == heading.start || own[0].end == heading.end) {
			cell, own, cells = cells[0], own[1:], cells[1:]
		}
		cell.Column = column
		placed = append(placed, cell)
	}
	if len(own) > 0 {
		return nil
	}
	return placed
}

// joinParts sorts out the header of ngspice's wrdata, which repeats the first column before each
// signal, and names a complex one twice. It adds a column for each of those, and returns their second halves.
func (t *Table) joinParts() (imaginary []int) {
	if !slices.ContainsFunc(t.Headings, func(h Heading) bool { return h.spice }) {
		return nil
	}
	rename := func(h *Heading, name string) { h.Text, h.Name, h.aliases = name, name, nil }
	repeats := 1
	for i, count := 1, len(t.Headings); i < count; i++ {
		switch h := t.Headings[i]; {
		case h.Text == t.Headings[0].Text:
			repeats++
			rename(&t.Headings[i], h.Name+"_"+strconv.Itoa(repeats))
		case h.Text == t.Headings[i-1].Text && string(t.Headings[0].Units) == "Hz":
			rename(&t.Headings[i-1], "re("+h.Name+")")
			rename(&t.Headings[i], "im("+h.Name+")")
			t.Headings, imaginary = append(t.Headings, h), append(imaginary, i)
		}
	}
	return imaginary
}
