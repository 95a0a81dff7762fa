package table

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// headings reads the row as a header. One that is written as a comment loses its mark.
func (r *row) headings() []Heading {
	var headings []Heading
	for i, cell := range r.cells {
		h := newHeading(string(cell.Text))
		if name := trim(strings.TrimLeft(h.Name, "#;%")); i == 0 && r.comment && name != "" {
			h.Name = name
		}
		headings = append(headings, h)
	}
	return headings
}

// all reports whether the row has text and no numbers, and each cell that is not empty passes the test.
func (r *row) all(test func(cell string) bool) bool {
	for _, cell := range r.cells {
		if text := trim(string(cell.Text)); text != "" && !test(text) {
			return false
		}
	}
	return !r.hasAny && !r.comment && !r.isStep()
}

func isPlaceholder(cell string) bool {
	return slices.Contains([]string{"-", "--", "---", "?", "na", "n/a", "#n/a", "nan", "inf", "-inf", "null", "none", "ovld", "err", "error"}, strings.ToLower(cell))
}

// findNumeralNames takes the first row with numbers for text if those are all
// names such as j1, the script reads one of them, and no more such follow.
func (l *layout) findNumeralNames(o *Options) {
	first := slices.IndexFunc(l.rows, func(r row) bool { return r.hasAny })
	if first < 0 || o.NoHeader {
		return
	}
	r, read := &l.rows[first], false
	for column, cell := range r.cells {
		isNumeral := func(later row) bool { return later.hasNumeral(column) }
		if r.numeric[column] && (!r.hasNumeral(column) || slices.ContainsFunc(l.rows[first+1:], isNumeral)) {
			return
		}
		read = read || r.numeric[column] && slices.Contains(o.Possible, trim(string(cell.Text)))
	}
	if read {
		clear(r.numeric)
		r.hasAny = false
	}
}

// hasNumeral reports whether a cell is a number that starts as a name does.
func (r *row) hasNumeral(column int) bool {
	if column >= len(r.cells) || !r.numeric[column] {
		return false
	}
	first, _ := utf8.DecodeRuneInString(trim(string(r.cells[column].Text)))
	return unicode.IsLetter(first)
}

// findHeader sets header, units and first.
func (l *layout) findHeader(o *Options) {
	start, textColumns := l.firstNumbers()
	switch {
	case len(l.rows) == 0:
	case o.NoHeader:
	case l.delimiter != 0 && l.findClock():
		l.named = true
		return
	case o.Skipped:
		l.named = len(o.Names) > 0 && o.namedIn(l.rows[0].headings())
		if l.named || start > 0 {
			l.header = 0
		}
	default:
		l.header = l.namedRow(o, start)
		l.named = l.header >= 0
		if l.header < 0 {
			l.header = l.aboveUnits(start)
		}
		if l.header < 0 {
			l.header = l.textRow(start, textColumns || l.startsWithCode(o, start))
		}
	}
	l.first = l.header + 1
	switch {
	case l.header < 0 && !o.Skipped:
		for l.first < start && l.isTitle(&l.rows[l.first], o) {
			l.first++
		}
	case l.header >= 0 && start < len(l.rows):
		l.findUnits(start)
	}
}

// startsWithCode reports whether the row above the first numbers has a part code such as R47, over a value such as 4k7.
// A code counts as text, since it may be a heading; but there, and under other text, it is data.
func (l *layout) startsWithCode(o *Options, start int) bool {
	if start == 0 || start == len(l.rows) || l.rows[start-1].hasAny {
		return false
	}
	above, below := l.rows[start-1].cells, l.rows[start].cells
	for i := range min(len(above), len(below)) {
		if _, err := o.Machine.ReadCell(above[i].Text, nil); err == nil && bytes.ContainsAny(below[i].Text, "RLpnumkKMΩ") {
			return true
		}
	}
	return false
}

// isTitle tells what stands above a table with no header from a row of it that has a bad cell.
func (l *layout) isTitle(r *row, o *Options) bool {
	if r.comment || r.hasAny || r.all(isPlaceholder) || o.NoHeader && l.width == 1 {
		return r.comment
	}
	return used(r.cells) < max(l.width, 2)
}

// firstNumbers returns the first row that has numbers in all the columns where
// the sample's later rows mostly do, and whether other columns hold text there.
func (l *layout) firstNumbers() (start int, textColumns bool) {
	isBody := func(r row) bool { return !r.comment && len(r.cells) == l.width && r.hasAny }
	body := slices.DeleteFunc(slices.Clone(l.rows), func(r row) bool { return !isBody(r) })
	body = body[len(body)/2:]
	var numeric []int
	for column := range l.width {
		count := 0
		for _, r := range body {
			if r.numeric[column] {
				count++
			}
		}
		if 2*count > len(body) {
			numeric = append(numeric, column)
		}
	}
	start = slices.IndexFunc(l.rows, func(r row) bool {
		return isBody(r) && !slices.ContainsFunc(numeric, func(column int) bool { return !r.numeric[column] })
	})
	if start < 0 {
		return len(l.rows), true
	}
	return start, len(numeric) < used(l.rows[start].cells)
}

// namedRow returns the row that has all the script's names, or -1. Of several
// it is the last that is all text above the data, since a preamble may use the same words.
func (l *layout) namedRow(o *Options, start int) int {
	found := -1
	for i := range l.rows {
		r := &l.rows[i]
		if i > start && found >= 0 && !l.rows[found].hasAny {
			break
		}
		better := found < 0 || !r.hasAny && (!r.comment || l.rows[found].comment) && (used(r.cells) >= used(l.rows[found].cells) || l.rows[found].comment)
		if len(o.Names) > 0 && better && !r.isStep() && o.namedIn(r.headings()) {
			found = i
		}
	}
	return found
}

// textRow returns the row of text that heads the data at start, or -1.
func (l *layout) textRow(start int, textColumns bool) int {
	narrowest := 1
	if start < len(l.rows) {
		narrowest = min(used(l.rows[start].cells), 2)
	} else if l.width > 1 {
		narrowest = 2
	}
	found, fallback := -1, -1
	for i := start - 1; i >= 0; i-- {
		r := &l.rows[i]
		switch adjoins := found >= 0 && (r.endLine+1 == l.rows[found].line || start == len(l.rows)) && used(r.cells) >= used(l.rows[found].cells); {
		case r.hasAny || used(r.cells) < narrowest || r.all(isPlaceholder) || r.isStep():
		case r.comment:
			if i == start-1 && len(r.cells) == l.width && l.width > 1 {
				fallback = i
			}
		// Where the data has text columns, a row of text may be data with a
		// value missing, so the header is the top of the run.
		case found < 0, adjoins && (textColumns || l.rows[found].isUnits() && !r.isUnits() && l.width > 1):
			found = i
		}
	}
	if found < 0 {
		return fallback
	}
	return found
}
