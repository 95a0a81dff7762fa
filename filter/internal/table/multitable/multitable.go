// Package multitable chooses the table to read in a file that has several, such as a document or a simulator's log.
// A format passes each header that it meets to a [Selector].
package multitable

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/spice"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A Selector selects the first table that has the script's columns. That table continues wherever its header recurs.
// Each other table gets a notice.
type Selector struct {
	options      *table.Options
	table        *table.Table // the selected table, or until then the first
	hasSelected  bool
	isInSelected bool
	otherHeaders []string
	notices      []table.Record // that have not been returned yet
}

const (
	maxNotices      = 100
	maxTablesInHint = 5
)

// NewSelector returns a Selector of the table with the names in o.
func NewSelector(o *table.Options) *Selector { return &Selector{options: o} }

// Seek gives scan each line of the input, until a header has had the script's columns or the input ends.
func (s *Selector) Seek(input *text.Reader, scan func(line table.Record)) {
	for !s.hasSelected {
		line, err := table.ReadLine(input)
		if err != nil {
			return
		}
		scan(line)
	}
}

// IsInSelected reports whether the latest header is that of the selected table.
func (s *Selector) IsInSelected() bool { return s.isInSelected }

// AddHeader records that a table starts on a line.
func (s *Selector) AddHeader(headings []table.Heading, line int) {
	if !s.hasSelected {
		s.hasSelected = s.options.NamesMayBeUnits || s.options.FindsNamesIn(headings)
		if s.hasSelected || s.table == nil {
			s.table = &table.Table{Headings: headings, HasHeader: true, HeaderLine: line}
			spice.SetAxis(s.table)
		}
	}
	haveSameText := func(a, b table.Heading) bool { return a.Text == b.Text }
	s.isInSelected = s.hasSelected && slices.EqualFunc(headings, s.table.Headings, haveSameText)
	if !s.isInSelected && len(s.otherHeaders) < maxNotices {
		s.addNotice(headings, line)
	}
}

func (s *Selector) addNotice(headings []table.Heading, line int) {
	var names []string
	for _, h := range headings {
		names = append(names, h.Name)
	}
	header := strings.Join(names, ", ")
	if slices.Contains(s.otherHeaders, header) {
		return
	}
	s.otherHeaders = append(s.otherHeaders, header)
	notice := "the table of " + glyph.Quote(header) +
		" is not read: one run reads one table, the first with the script's columns"
	s.notices = append(s.notices, table.Record{Line: line, Err: table.Notice(notice)})
}

// NextNotice returns the next notice about a table that is not read, if there is one.
func (s *Selector) NextNotice() (_ table.Record, ok bool) {
	if len(s.notices) == 0 {
		return table.Record{}, false
	}
	notice := s.notices[0]
	s.notices = s.notices[1:]
	return notice, true
}

// Table returns the selected table with its reader, or nil if there was no header at all.
// If none was selected it returns the first, so that a message can list its columns. Reading that table is an error,
// and its Hint lists the other tables and ends with advice.
func (s *Selector) Table(format table.Format, reader table.Reader, advice string) *table.Table {
	t := s.table
	if t == nil {
		return nil
	}
	t.Format = format
	t.Reader = reader
	if s.hasSelected {
		return t
	}
	t.Reader = failingReader{reader}
	for i := 1; i < len(s.otherHeaders) && i <= maxTablesInHint; i++ {
		t.Hint += fmt.Sprintf("; the table at line %d has %s", s.notices[i].Line, glyph.Quote(s.otherHeaders[i]))
	}
	if len(s.otherHeaders) > 1 {
		t.Hint += "; one run reads one table" + advice
	}
	return t
}

type failingReader struct{ table.Reader }

func (failingReader) Next() (table.Record, error) {
	return table.Record{}, errors.New("no table has all of the script's columns")
}
