package table

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"ec/internal/glyph"
)

// A choice follows a file that has several tables. The one that is read is the first with the
// script's columns, and it goes on wherever its header stands again. Each other one gets a notice.
type choice struct {
	options *Options
	table   *Table // the chosen one, or until then the first
	chosen  bool
	reading bool     // the rows that come now are the chosen table's
	seen    []string // the other headers
	notices []Record
}

const mostNotices = 100

// meet takes a header.
func (c *choice) meet(headings []Heading, line int) {
	if !c.chosen {
		c.chosen = c.options.Guessed || c.options.namedIn(headings)
		if c.chosen || c.table == nil {
			c.table = &Table{Headings: headings, HasHeader: true, HeaderLine: line}
			c.table.findAxis()
		}
	}
	c.reading = c.chosen && slices.EqualFunc(headings, c.table.Headings, func(a, b Heading) bool { return a.Text == b.Text })
	if c.reading || len(c.seen) == mostNotices {
		return
	}
	var names []string
	for _, h := range headings {
		names = append(names, h.Name)
	}
	header := strings.Join(names, ", ")
	if slices.Contains(c.seen, header) {
		return
	}
	c.seen = append(c.seen, header)
	c.notices = append(c.notices, Record{Line: line, Err: Notice("the table of " + glyph.Quote(header) + " is not read: one run reads one table, the first with the script's columns")})
}

// notice returns the next one that is due.
func (c *choice) notice() (record Record, due bool) {
	if len(c.notices) == 0 {
		return record, false
	}
	record, c.notices = c.notices[0], c.notices[1:]
	return record, true
}

var errNoTable = errors.New("no table has all of the script's columns")

// outcome returns the table once it is chosen, or the input has ended. If none was
// chosen it is the first, so that a message can list its columns, and its rows are an error.
func (c *choice) outcome(source reader, advice string) *Table {
	t := c.table
	t.reader = source
	if c.chosen {
		return t
	}
	t.reader = generated{func() (Record, error) { return Record{}, errNoTable }}
	for i := 1; i < min(len(c.seen), 6); i++ {
		t.hint += "; the table at line " + strconv.Itoa(c.notices[i].Line) + " has " + glyph.Quote(c.seen[i])
	}
	if len(c.seen) > 1 {
		t.hint += "; one run reads one table" + advice
	}
	return t
}
