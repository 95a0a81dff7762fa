package rows

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"os"
	"strconv"
	"time"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/sweep"
	"ec/filter/internal/table"
	"ec/filter/internal/table/delimited"
	"ec/filter/internal/table/fields"
	"ec/filter/internal/table/open"
	"ec/output"
)

// A source is where the rows come from.
type source struct {
	name  string
	file  *os.File     // nil for stdin and sweeps
	table *table.Table // nil for fields
	next  func() (table.Record, error)
	isRow func(line []byte) bool
}

// openSource finds the shape of the input, with the help of the names that the scripts read.
func openSource(c *console.Console, m *calc.Machine, o *Options, drafts scripts, beforeRead func() error) (_ *source, err error) {
	if o.Sweeps != nil {
		c.HandleSignals()
		return sweepSource(o.Sweeps), nil
	}
	s, input := &source{name: console.StdinName}, c.Streams.Stdin
	if path := o.Table.Path; path != "" && path != "-" {
		s.name = path
		s.file, err = os.Open(path)
		if err != nil {
			return nil, s.readError(err)
		}
		input = s.file
	}
	reader := c.Open(s.name, input, beforeRead)
	detection := o.detection(drafts)
	detection.Machine, detection.WaitForInput = m, func(wait time.Duration) bool { return console.Ready(input, wait) }
	s.table, err = open.Table(reader, &detection)
	switch {
	case err != nil:
		s.close()
		return nil, s.readError(err)
	case s.table == nil:
		s.next, s.isRow = func() (table.Record, error) { return fields.Next(reader) }, fields.IsRow
	default:
		s.next, s.isRow = s.table.Next, s.table.IsRow
	}
	return s, nil
}

func (s *source) close() {
	if s.file != nil {
		_ = s.file.Close() // it was only read
	}
}

// describe says what was detected.
func (s *source) describe(c *console.Console, m *calc.Machine) {
	t := s.table
	if t == nil {
		c.Report(s.name + ": format fields")
		return
	}
	shape := s.name + ": format " + t.Format.String()
	if t.Delimiter != 0 {
		shape += ", delimiter " + strconv.QuoteRune(rune(t.Delimiter))
	}
	switch {
	case !t.HasHeader:
		shape += ", no header"
	case t.HeaderLine > 0:
		shape += ", header on line " + strconv.Itoa(t.HeaderLine)
	}
	if t.Subheader != nil {
		shape += " and " + countOf(len(t.Subheader), "row") + " under it"
	}
	c.Report(shape)
	for i, h := range t.Headings {
		c.Report(s.name + ": column " + strconv.Itoa(i+1) + " is " + t.ScriptName(i, m) + ", with " + unitsPhrase(string(h.Units)))
	}
}

// checkEmpty makes sure that an input with no columns has no rows either.
func (s *source) checkEmpty() error {
	for {
		record, err := s.next()
		if err := cmp.Or(err, record.Err); err != nil {
			return s.readError(err)
		}
		for line := range bytes.Lines(record.Text) {
			if s.isRow(bytes.TrimSuffix(line, []byte("\n"))) {
				return s.readError(errors.New("no table starts in its first lines; see --skip and --delimiter"))
			}
		}
	}
}

func (s *source) readError(err error) error {
	switch {
	case errors.Is(err, io.EOF):
		return nil
	case errors.Is(err, console.ErrDone), errors.Is(err, console.ErrStopped):
		return err
	}
	return console.ReadError(s.name, err)
}

func sweepSource(sweeps []*sweep.Sweep) *source {
	var headings []string
	for _, s := range sweeps {
		headings = append(headings, output.Column{Name: s.Name, Units: s.Units}.Heading())
	}
	rows, number := sweep.Combine(sweeps), 0
	t := delimited.NewGenerated(headings, func() (table.Record, error) {
		number++
		if row := rows.Next(); row != nil {
			return table.Record{Text: row, Line: number}, nil
		}
		return table.Record{}, io.EOF
	})
	t.Axis = len(sweeps) - 1
	return &source{name: "sweep", table: t, next: t.Next}
}
