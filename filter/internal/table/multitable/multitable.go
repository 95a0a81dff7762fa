// Package multitable chooses the table to read in a file that has several, such as a document or a simulator's log.
// A format passes each header that it meets to a [Selector].
package multitable

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/spice"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A Selector selects the table of --table. Without that option, it selects the first that has the script's columns.
// That table then continues wherever its header recurs, and each other table gets a notice.
type Selector struct {
	catalog      Catalog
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
func NewSelector(o *table.Options) *Selector { return &Selector{catalog: Catalog{Options: o}} }

// Seek gives scan each line of the input, until a table has been selected or the input ends.
// It returns an error if the file has tables, but not that of --table.
func (s *Selector) Seek(input *text.Reader, scan func(line table.Record)) error {
	for !s.hasSelected {
		line, err := table.ReadLine(input)
		if err != nil {
			return s.catalog.ChoiceError()
		}
		scan(line)
	}
	return nil
}

// IsInSelected reports whether the latest header is that of the selected table.
func (s *Selector) IsInSelected() bool { return s.isInSelected }

// AddHeader records that a table starts on a line. If its name is empty, it goes by the names of its columns.
func (s *Selector) AddHeader(name string, headings []table.Heading, line int) {
	var names []string
	for _, h := range headings {
		names = append(names, h.Name)
	}
	header := strings.Join(names, ", ")
	o := s.catalog.Options
	isChosen := s.catalog.Add(cmp.Or(name, header))
	isFirstChoice := !s.hasSelected && (isChosen || o.Choice == "" && (o.NamesMayBeUnits || o.FindsNamesIn(headings)))
	if isFirstChoice || s.table == nil {
		s.table = &table.Table{Headings: headings, HasHeader: true, HeaderLine: line}
		spice.SetAxis(s.table)
	}
	if isFirstChoice {
		s.hasSelected = true
		s.catalog.Choose(s.table)
	}
	if s.catalog.HasChoice() {
		s.isInSelected = isFirstChoice
		return
	}
	haveSameText := func(a, b table.Heading) bool { return a.Text == b.Text }
	s.isInSelected = s.hasSelected && slices.EqualFunc(headings, s.table.Headings, haveSameText)
	if !s.isInSelected && len(s.otherHeaders) < maxNotices && !slices.Contains(s.otherHeaders, header) {
		const message = "the table of %s is not read: one run reads one table; to read this one, give --table %d"
		notice := table.Notice(fmt.Sprintf(message, glyph.Quote(header), s.catalog.Number()))
		s.otherHeaders = append(s.otherHeaders, header)
		s.notices = append(s.notices, table.Record{Line: line, Err: notice})
	}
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
