package table

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/internal/glyph"
)

// A Heading names a column.
type Heading struct {
	Text  string // as it was written
	Name  string // without its units
	Units []byte // and their scale factor

	aliases  []string // other names that it answers to
	spice    bool     // the name is a simulator's, so a cell may be a pair of numbers
	setting  bool     // a cell is a name, = and a value
	mark     mark
	settled  bool   // the column's own cells show the mark
	key      string // in JSON, with its quotes; empty if it has escapes
	tolerant bool   // one of its first cells has a tolerance
}

// newHeading splits a heading such as "Freq (kHz)" or "I [mA]".
func newHeading(heading string) Heading {
	h := Heading{Text: heading, Name: trim(heading), mark: likelyPoint}
	if name, units, ok := cutBrackets(h.Name); ok && name != "" {
		h.Name, h.Units = name, []byte(units)
	}
	return h
}

// Doubt says how the heading's units may not be read as they were meant, or nothing.
func (h *Heading) Doubt(m *calc.Machine) string {
	written := string(h.Units)
	if h.isMisreadNode(m) {
		return glyph.Quote(written) + " is read as its units; it is the name of a node or part only under a first column such as time"
	}
	// Programs that write headings in capitals turn mA into MA.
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
	heading = narrowBrackets(heading)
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

// narrowBrackets undoes the full-width brackets of a heading that ends in one.
func narrowBrackets(heading string) string {
	if !strings.HasSuffix(heading, "）") {
		return heading
	}
	return strings.NewReplacer("（", "(", "）", ")").Replace(heading)
}

// squeezed makes any run of blanks one space.
func squeezed(name string) string { return strings.Join(strings.FieldsFunc(name, glyph.IsBlank), " ") }

// The ways to name a column, the most telling first.
const (
	byText = iota
	byName
	byAlias
	ways
)

func (h *Heading) names(way int) []string {
	switch way {
	case byText:
		return []string{h.Text}
	case byName:
		return []string{h.Name}
	}
	return h.aliases
}

func (h *Heading) answers(name string, way int, exact bool) bool {
	return slices.ContainsFunc(h.names(way), func(own string) bool {
		own = squeezed(own)
		return own == name || !exact && strings.EqualFold(own, name)
	})
}

// matches returns the columns that name means in the first way that any does, in its own letter case or, failing that, in any.
func matches(headings []Heading, name string) (columns []int, exact bool) {
	name = squeezed(name)
	for attempt := range 2 * ways {
		exact = attempt < ways
		for i := range headings {
			if headings[i].answers(name, attempt%ways, exact) {
				columns = append(columns, i)
			}
		}
		if columns != nil {
			return columns, exact
		}
	}
	return nil, false
}

// ErrSharedLetter is in the error of a V or I that is short for several of a simulator's columns.
var ErrSharedLetter = errors.New("is short for more than one column")

// Find returns the column with a name, or -1, and whether its letter case is the same.
func (t *Table) Find(name string) (column int, exact bool, err error) {
	columns, exact := matches(t.Headings, name)
	switch {
	case len(columns) == 0:
		return -1, false, nil
	case len(columns) == 1:
		return columns[0], exact, nil
	}
	either := ": name the column as " + t.explicit(columns[0]) + " or " + t.explicit(columns[1])
	if first := &t.Headings[columns[0]]; first.spice && !first.answers(name, byName, false) {
		return -1, false, fmt.Errorf("%s %w%s", glyph.Quote(name), ErrSharedLetter, either)
	}
	return -1, exact, errors.New("the header name " + glyph.Quote(name) + " is repeated, so it is ambiguous" + either)
}

// Title returns the shortest name that only a column has: with or without its units, or else its number after an @.
func (t *Table) Title(column int) string {
	if t.owners == nil {
		t.findOwners()
	}
	h := &t.Headings[column]
	for _, name := range append([]string{h.Name, h.Text}, h.aliases...) {
		if name = squeezed(name); name != "" && t.owners[name] == column {
			return name
		}
	}
	return numbered(column)
}

// findOwners does for all names at once what matches does for one, since a table may be very wide.
func (t *Table) findOwners() {
	t.owners = map[string]int{}
	for way := ways - 1; way >= 0; way-- {
		owners := map[string]int{}
		for column := range t.Headings {
			for _, name := range t.Headings[column].names(way) {
				if other, taken := owners[squeezed(name)]; taken && other != column {
					owners[squeezed(name)] = -1
				} else {
					owners[squeezed(name)] = column
				}
			}
		}
		maps.Copy(t.owners, owners)
	}
}

func numbered(column int) string { return "@" + strconv.Itoa(column+1) }

// explicit returns how any script can name a column.
func (t *Table) explicit(column int) string {
	title := t.Title(column)
	if !t.HasHeader || title == numbered(column) || len(title) > 200 || strings.ContainsAny(title, `"“”„`) {
		return numbered(column)
	}
	return `@"` + title + `"`
}

// Typed returns a column's name as a script must have it.
func (t *Table) Typed(column int, m *calc.Machine) string {
	title, explicit := t.Title(column), t.explicit(column)
	if explicit == numbered(column) {
		return explicit
	}
	fork, _ := m.Fork(nil)
	script, err := fork.Compile(title)
	if err != nil {
		return explicit
	}
	if reads := script.Usage().Reads; len(reads) == 0 || reads[0].Text != title || title[0] == '@' {
		return explicit
	}
	return title
}

// Names returns those of the columns, without their units.
func (t *Table) Names() (names []string) {
	for _, h := range t.Headings {
		names = append(append(names, h.Name), h.aliases...)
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

// Describe lists the columns for a message, as a script of m must name them.
func (t *Table) Describe(m *calc.Machine) string {
	const most = 50
	if !t.HasHeader {
		return "no header was found, so the columns are @1 to @" + strconv.Itoa(len(t.Headings)) + " (see --skip and --delimiter)" + t.hint
	}
	var names []string
	for column := range min(len(t.Headings), most) {
		names = append(names, t.Typed(column, m))
	}
	if len(t.Headings) > most {
		names = append(names, "and "+strconv.Itoa(len(t.Headings)-most)+" more")
	}
	return "the columns are " + strings.Join(names, ", ") + t.hint
}
