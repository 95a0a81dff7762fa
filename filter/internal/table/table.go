// Package table reads rows of CSV, TSV and JSON as instruments, spreadsheets
// and people write them. Finding where a record ends is apart from splitting
// it into cells, so that the second can run on many cores.
package table

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/internal/glyph"
)

// A Record is one row as it was written.
type Record struct {
	Text []byte // valid until the next record is read
	Line int
	Err  error // why it is not a good row, if that is plain before it is split
	// Many says that Text is whole lines, each with its LF, of which those that pass IsRow are records.
	Many bool
}

// A Table is the shape of an input, and the source of its records.
type Table struct {
	Headings  []Heading
	HasHeader bool // if not, the headings are the columns' numbers
	Delimiter byte // 0 for JSON
	// UnitsRow is the row under the header that gives the columns' units, if there is one.
	UnitsRow []Cell
	// Next returns the next record, or an error: io.EOF at the end.
	Next func() (Record, error)
	// IsRow tells a row from a line that is empty or a comment. It is safe for concurrent use.
	IsRow func(line []byte) bool

	keys         map[string]int // the columns of JSON
	decimalComma bool
}

// A Heading names a column.
type Heading struct {
	Text  string // as it was written
	Name  string // without its units
	Units []byte // and their scale factor

	mark    mark
	settled bool // the column's own cells show the mark
}

// NewHeading splits a heading such as "Freq (kHz)" or "I [mA]".
func NewHeading(heading string) Heading {
	h := Heading{Text: heading, Name: trim(heading), mark: likelyPoint}
	if name, units, ok := cutBrackets(h.Name); ok && name != "" {
		h.Name, h.Units = name, []byte(units)
	}
	return h
}

// Doubt says how the heading's units may not be read as they were meant, or nothing.
// Programs that write headings in capitals turn mA into MA.
func (h *Heading) Doubt() string {
	written := string(h.Units)
	meant := strings.ReplaceAll(written, " ", "")
	if len(meant) < 2 || !strings.ContainsAny(meant[:1], "KMUNPkmunp") {
		return ""
	}
	for _, meant := range []string{strings.ToLower(meant[:1]) + meant[1:], strings.ToLower(meant)} {
		switch {
		case !calc.IsUnit(meant) || !calc.IsUnit(meant[1:]):
		case !calc.IsUnit(written):
			return glyph.Quote(written) + " is not read as " + meant + ", so its numbers are not scaled"
		case slices.Contains([]string{"MA", "MV", "MS", "MH", "MF"}, written):
			return "the M of " + glyph.Quote(written) + " is read as mega, not milli"
		}
	}
	return ""
}

// cutBrackets splits off the brackets that end heading, which may nest.
func cutBrackets(heading string) (before, inside string, ok bool) {
	if strings.HasSuffix(heading, "）") {
		heading = strings.NewReplacer("（", "(", "）", ")").Replace(heading)
	}
	depth := 0
	for i := len(heading) - 1; i >= 0; i-- {
		switch heading[i] {
		case ')', ']':
			depth++
		case '(', '[':
			depth--
		}
		if depth <= 0 {
			if depth < 0 || i == len(heading)-1 {
				break
			}
			return trim(heading[:i]), strings.TrimPrefix(trim(heading[i+1:len(heading)-1]), "in "), true
		}
	}
	return heading, "", false
}

func trim(cell string) string { return strings.TrimFunc(cell, glyph.IsBlank) }

// squeezed makes any run of blanks one space.
func squeezed(name string) string { return strings.Join(strings.FieldsFunc(name, glyph.IsBlank), " ") }

// matches returns the columns that name means: by their whole heading or, failing
// that, without units; in its own letter case or, failing that, in any.
func matches(headings []Heading, name string) (columns []int, exact bool) {
	name = squeezed(name)
	for attempt := range 4 {
		for i := range headings {
			heading := squeezed([...]string{headings[i].Text, headings[i].Name}[attempt%2])
			if heading == name || attempt >= 2 && strings.EqualFold(heading, name) {
				columns = append(columns, i)
			}
		}
		if columns != nil {
			return columns, attempt < 2
		}
	}
	return nil, false
}

// Find returns the column with a name, or -1, and whether its letter case is the same.
func (t *Table) Find(name string) (column int, exact bool, err error) {
	columns, exact := matches(t.Headings, name)
	switch len(columns) {
	case 0:
		return -1, false, nil
	case 1:
		return columns[0], exact, nil
	}
	return -1, exact, errors.New("the header name " + glyph.Quote(name) + " is repeated, so it is ambiguous: name the column as @" +
		strconv.Itoa(columns[0]+1) + " or @" + strconv.Itoa(columns[1]+1))
}

// Names returns those of the columns, without their units.
func (t *Table) Names() []string {
	names := make([]string, len(t.Headings))
	for i, h := range t.Headings {
		names[i] = h.Name
	}
	return names
}

// Repeated returns a heading that stands twice, or nothing.
func (t *Table) Repeated() string {
	seen := map[string]bool{}
	for _, h := range t.Headings {
		name := trim(h.Text)
		if seen[name] && name != "" {
			return name
		}
		seen[name] = true
	}
	return ""
}

// Describe lists the columns for a message.
func (t *Table) Describe() string {
	const most = 50
	if !t.HasHeader {
		return "no header was found, so the columns are @1 to @" + strconv.Itoa(len(t.Headings)) + " (see --skip and --delimiter)"
	}
	var names []string
	for _, h := range t.Headings[:min(len(t.Headings), most)] {
		names = append(names, glyph.Quote(h.Name))
	}
	if len(t.Headings) > most {
		names = append(names, "and "+strconv.Itoa(len(t.Headings)-most)+" more")
	}
	return "the columns are " + strings.Join(names, ", ")
}

// A Splitter splits a table's records into cells. Each goroutine needs its own.
type Splitter struct {
	table              *Table
	cells              []Cell
	scratch, canonical []byte
	quotedTabs         bool // no quote is a ditto mark
}

// NewSplitter returns a Splitter for t.
func (t *Table) NewSplitter() *Splitter { return &Splitter{table: t} }

// Split returns a record's cells, which are valid until the next call. With an
// error it still returns all there are, so that the row can be written.
func (s *Splitter) Split(record []byte) ([]Cell, error) {
	if s.table.Delimiter == 0 {
		return s.splitObject(record)
	}
	return s.splitRow(record)
}
