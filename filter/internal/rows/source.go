package rows

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/sweep"
	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
	"ec/output"
)

// A source is where the rows come from.
type source struct {
	name  string
	table *table.Table // nil for fields
	next  func() (table.Record, error)
	isRow func(line []byte) bool
}

// openSource finds the shape of the input, with the help of the names that the script reads.
func openSource(c *console.Console, m *calc.Machine, o *Options, reads []calc.Name, beforeRead func() error) (_ *source, err error) {
	if o.Sweeps != nil {
		c.Watch()
		return sweepSource(o.Sweeps), nil
	}
	s := &source{name: console.StdinName}
	reader := c.Open(s.name, c.Streams.Stdin, beforeRead)
	detection := o.Table
	detection.Machine, detection.Ready = m, c.StdinReady
	detection.Names, detection.Possible = columnNames(reads)
	switch o.From {
	case Fields:
		s.next, s.isRow = func() (table.Record, error) { return nextFields(reader) }, hasFields
		return s, nil
	case JSON:
		s.table = table.OpenJSON(reader, &detection)
	case TSV:
		detection.Delimiter = cmp.Or(detection.Delimiter, '\t')
		fallthrough
	case CSV:
		s.table, err = table.OpenDelimited(reader, &detection)
		if err != nil {
			return nil, s.readError(err)
		}
	}
	s.next, s.isRow = s.table.Next, s.table.IsRow
	return s, nil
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
	return console.CannotRead(s.name, err)
}

func sweepSource(sweeps []*sweep.Sweep) *source {
	t := &table.Table{HasHeader: true, Delimiter: ','}
	for _, s := range sweeps {
		t.Headings = append(t.Headings, table.NewHeading(output.Column{Name: s.Name, Units: s.Units}.Heading()))
	}
	rows, number := sweep.Nest(sweeps), 0
	return &source{name: "sweep", table: t, next: func() (table.Record, error) {
		number++
		if row := rows.Next(); row != nil {
			return table.Record{Text: row, Line: number}, nil
		}
		return table.Record{}, io.EOF
	}}
}

// nextFields returns the next lines, or the next one that has fields.
func nextFields(reader *text.Reader) (table.Record, error) {
	for {
		first := reader.Number() + 1
		if lines := reader.Lines(); lines != nil {
			return table.Record{Text: lines, Line: first, Many: true}, nil
		}
		line, err := reader.Line()
		if errors.Is(err, text.ErrTooLong) {
			return table.Record{Line: first, Err: err}, nil
		} else if err != nil || hasFields(line) {
			return table.Record{Text: line, Line: first}, err
		}
	}
}

// hasFields is false for a blank line and a comment.
func hasFields(line []byte) bool {
	if len(line) > 0 && line[0] > '#' && line[0] < utf8.RuneSelf {
		return true
	}
	rest := bytes.TrimLeftFunc(line, glyph.IsBlank)
	return len(rest) > 0 && rest[0] != '#'
}
