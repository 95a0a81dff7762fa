package table

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/table/times"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// ErrAmbiguousProbe is wrapped by the error for a V or I that could mean several of a simulator's columns.
var ErrAmbiguousProbe = errors.New("is short for more than one column")

// Find returns the column with a name, or -1. isExact says that the letter case matches too.
func (t *Table) Find(name string) (column int, isExact bool, err error) {
	return t.find(name, nameKinds)
}

// FindToRead is like [Table.Find], but also finds the heading I/mA by the short name I. See [Table.MarkRead].
func (t *Table) FindToRead(name string) (column int, isExact bool, err error) {
	return t.find(name, readingNameKinds)
}

func (t *Table) find(name string, kinds []nameKind) (column int, isExact bool, err error) {
	columns, isExact := matchingColumns(t.Headings, name, kinds)
	switch len(columns) {
	case 0:
		return -1, false, nil
	case 1:
		return columns[0], isExact, nil
	}
	advice := "name the column as " + t.explicitName(columns[0]) + " or " + t.explicitName(columns[1])
	if first := &t.Headings[columns[0]]; first.IsProbe && !first.hasName(name, byName, false) {
		return -1, false, fmt.Errorf("%s %w: %s", glyph.Quote(name), ErrAmbiguousProbe, advice)
	}
	return -1, isExact, fmt.Errorf("the header name %s is repeated, so it is ambiguous: %s", glyph.Quote(name), advice)
}

// UniqueName returns the shortest name that refers to this column alone.
// That is its name without units, its whole heading or an alias; or else its number, as in @2.
func (t *Table) UniqueName(column int) string {
	if t.columnByName == nil {
		t.indexNames()
	}
	h := &t.Headings[column]
	for _, name := range append([]string{h.Name, h.Text}, h.Aliases...) {
		name = text.CollapseBlanks(name)
		if name != "" && t.columnByName[name] == column {
			return name
		}
	}
	return numberedName(column)
}

// indexNames does for all names at once what matchingColumns does for one, since a table may be very wide.
func (t *Table) indexNames() {
	t.columnByName = map[string]int{}
	for _, kind := range slices.Backward(nameKinds) {
		columns := map[string]int{}
		for column := range t.Headings {
			for _, name := range t.Headings[column].names(kind) {
				name = text.CollapseBlanks(name)
				if other, isTaken := columns[name]; isTaken && other != column {
					columns[name] = -1
				} else {
					columns[name] = column
				}
			}
		}
		maps.Copy(t.columnByName, columns)
	}
}

func numberedName(column int) string { return "@" + strconv.Itoa(column+1) }

// explicitName returns a reference to a column that works in any script: @"name", or else its number.
func (t *Table) explicitName(column int) string {
	const maxLength = 200
	name := t.UniqueName(column)
	if !t.HasHeader || name == numberedName(column) || len(name) > maxLength || strings.ContainsAny(name, `"“”„`) {
		return numberedName(column)
	}
	return `@"` + name + `"`
}

// ScriptName returns the simplest way to refer to a column in a script that m compiles.
func (t *Table) ScriptName(column int, m *calc.Machine) string {
	name, explicit := t.UniqueName(column), t.explicitName(column)
	if explicit == numberedName(column) {
		return explicit
	}
	fork, _ := m.Fork(nil)
	script, err := fork.Compile(name)
	if err != nil {
		return explicit
	}
	reads := script.Usage().Reads
	if len(reads) == 0 || reads[0].Text != name || name[0] == '@' {
		return explicit
	}
	return name
}

// JoinedName is the name that joins a column of dates and a column of times, unless a column has it.
const JoinedName = "timestamp"

// DateBeforeTime returns the first column of dates that is followed by one of times, or -1.
func (t *Table) DateBeforeTime() int {
	for i := 1; i < len(t.Headings); i++ {
		date, clock := t.Headings[i-1].Times, t.Headings[i].Times
		if date != nil && date.Kind == times.Dates && clock != nil && clock.Kind == times.Clocks {
			return i - 1
		}
	}
	return -1
}

// Names returns the names and aliases of all the columns, without their units.
func (t *Table) Names() (names []string) {
	for _, h := range t.Headings {
		names = append(names, h.Name)
		names = append(names, h.Aliases...)
	}
	return names
}

// RepeatedHeading returns a heading that occurs twice, or "".
func (t *Table) RepeatedHeading() string {
	seen := map[string]bool{}
	for _, h := range t.Headings {
		heading := text.TrimString(h.Text)
		if seen[heading] && heading != "" {
			return heading
		}
		seen[heading] = true
	}
	return ""
}

// DescribeColumns lists the columns for a message, each by its [Table.ScriptName].
func (t *Table) DescribeColumns(m *calc.Machine) string {
	const maxListed = 50
	count := len(t.Headings)
	if !t.HasHeader {
		const message = "no header was found, so the columns are @1 to @%d (see --skip and --delimiter)"
		return fmt.Sprintf(message, count) + t.Hint
	}
	var names []string
	for column := range min(count, maxListed) {
		names = append(names, t.ScriptName(column, m))
	}
	if count > maxListed {
		names = append(names, fmt.Sprintf("and %d more", count-maxListed))
	}
	return "the columns are " + strings.Join(names, ", ") + t.Hint
}
