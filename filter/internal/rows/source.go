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
	"ec/internal/glyph"
	"ec/internal/phrase"
	"ec/output"
)

// A source reads records from a file, stdin or the sweeps.
type source struct {
	name  string                       // for messages
	file  *os.File                     // nil for stdin and sweeps
	table *table.Table                 // nil for fields
	next  func() (table.Record, error) // returns io.EOF after the last record
	isRow func(line []byte) bool       // tells the rows of a block from its other lines

	listedTables int // how many of the table's Choices -v has listed

	isDecimalField map[int]bool // under --base, the fields that it does not apply to
}

// openSource opens the input and detects its format. The source calls beforeRead before each read of the input.
func openSource(
	c *console.Console, sweeps []*sweep.Sweep, detection table.Options, beforeRead func() error,
) (_ *source, err error) {
	if sweeps != nil {
		c.HandleSignals()
		return newSweepSource(sweeps), nil
	}
	s := &source{name: console.StdinName}
	input := c.Streams.Stdin
	if path := detection.Path; path != "" && path != "-" {
		s.name = path
		s.file, err = os.Open(path)
		if err != nil {
			return nil, s.readError(err)
		}
		input = s.file
	}
	reader := c.Open(s.name, input, beforeRead)
	detection.WaitForInput = func(wait time.Duration) bool { return console.IsReadable(input, wait) }
	s.table, err = open.Table(reader, &detection)
	if err == nil {
		err = checkOnlyTable(s.table, &detection)
	}
	switch {
	case err != nil:
		s.close()
		return nil, s.readError(err)
	case s.table == nil:
		s.next = func() (table.Record, error) { return fields.Next(reader) }
		s.isRow = fields.IsRow
		if detection.Base != 0 {
			s.isDecimalField = fields.FindDecimal(reader, &detection)
		}
	default:
		s.next = s.table.Next
		s.isRow = s.table.IsRow
	}
	return s, nil
}

// checkOnlyTable returns an error if --table asks for more than the one table that most formats have. t is nil for
// fields.
func checkOnlyTable(t *table.Table, o *table.Options) error {
	hasChosen := t != nil && (t.Chosen > 0 || t.Format == table.Raw || t.Format == table.Workbook)
	if hasChosen || o.Choice == "" || o.Choice == "1" {
		return nil
	}
	return o.ChoiceError("table", []string{""})
}

// newSweepSource returns a table with a column for each sweep, and a row for each combination of their values.
func newSweepSource(sweeps []*sweep.Sweep) *source {
	var headings []string
	for _, s := range sweeps {
		headings = append(headings, output.Column{Name: s.Name, Units: s.Units}.Heading())
	}
	rows := sweep.Combine(sweeps)
	line := 0
	t := delimited.NewGenerated(headings, func() (table.Record, error) {
		line++
		if row := rows.Next(); row != nil {
			return table.Record{Text: row, Line: line}, nil
		}
		return table.Record{}, io.EOF
	})
	t.Axis = len(sweeps) - 1
	return &source{name: "sweep", table: t, next: t.Next}
}

func (s *source) close() {
	if s.file != nil {
		_ = s.file.Close() // it was only read
	}
}

// canReopen reports whether opening the input again would give the same rows. A pipe would not.
func (s *source) canReopen() bool {
	if s.file == nil {
		return false
	}
	info, err := s.file.Stat()
	return err == nil && info.Mode().IsRegular()
}

// shareRead returns how much of the file has been read, from 0 to 1. It returns 0 if that is not known.
// Any goroutine may call it.
func (s *source) shareRead() float64 {
	if !s.canReopen() {
		return 0
	}
	info, statErr := s.file.Stat()
	offset, seekErr := s.file.Seek(0, io.SeekCurrent)
	if statErr != nil || seekErr != nil || offset > info.Size() {
		return 0
	}
	return float64(offset) / float64(info.Size())
}

// countFields waits for the first row of fields, and returns how many it has. The row can still be read afterwards.
func (s *source) countFields(m *calc.Machine) int {
	silent, _ := m.Fork(nil) // cannot fail
	next := s.next
	var records []table.Record
	var err error
	s.next = func() (record table.Record, _ error) {
		switch {
		case len(records) > 0:
			record, records = records[0], records[1:]
			return record, nil
		case err != nil:
			return record, err
		}
		return next()
	}
	for {
		var record table.Record
		if record, err = next(); err != nil {
			return 0
		}
		record.Text = bytes.Clone(record.Text)
		records = append(records, record)
		for line := range bytes.Lines(record.Text) {
			if line = bytes.TrimSuffix(line, []byte("\n")); !fields.IsRow(line) {
				continue
			}
			if s.isDecimalField != nil {
				return len(fields.Words(line))
			}
			if values, err := silent.AppendFields(nil, line); err == nil {
				return len(values)
			}
			return len(bytes.Fields(line))
		}
	}
}

// describe reports the detected format and columns, for -v.
func (s *source) describe(c *console.Console, m *calc.Machine) {
	t := s.table
	if t == nil {
		c.Report(s.name + ": format fields")
		return
	}
	format := s.name + ": format " + t.Format.String()
	if t.Delimiter != 0 && t.Format != table.Workbook {
		format += ", delimiter " + strconv.QuoteRune(rune(t.Delimiter))
	}
	switch {
	case !t.HasHeader:
		format += ", no header"
	case t.HeaderLine > 0:
		format += ", header on line " + strconv.Itoa(t.HeaderLine)
	}
	if t.Subheader != nil {
		format += " and " + phrase.Count(len(t.Subheader), "row") + " under it"
	}
	c.Report(format)
	s.listTables(c)
	for i, h := range t.Headings {
		column := s.name + ": column " + strconv.Itoa(i+1)
		c.Report(column + " is " + t.ScriptName(i, m) + ", with " + phrase.Units(string(h.Units)))
	}
}

// listTables reports for -v the file's tables that it has not reported yet, if there are several.
// A text shows its later tables only as it is read.
func (s *source) listTables(c *console.Console) {
	if s.table == nil || len(s.table.Choices) < 2 {
		return
	}
	for _, name := range s.table.Choices[s.listedTables:] {
		s.listedTables++
		line := s.name + ": table " + strconv.Itoa(s.listedTables) + " is " + glyph.Quote(name)
		if s.listedTables == s.table.Chosen {
			line += ", which is read"
		}
		c.Report(line)
	}
}

// lacksColumns reports whether the input is a table with no columns, in a format whose rows need them.
func (s *source) lacksColumns() bool {
	return s.table != nil && len(s.table.Headings) == 0 && s.table.Format != table.JSON
}

// checkEmpty reads the rest of the input, and returns an error if it has a row.
func (s *source) checkEmpty(m *calc.Machine) error {
	for {
		record, err := s.next()
		if err := cmp.Or(err, record.Err); err != nil {
			return s.readError(err)
		}
		if _, err := s.table.NewSplitter(m).Split(record.Text); errors.Is(err, table.ErrTooManyCells) {
			return s.readError(err)
		}
		for line := range bytes.Lines(record.Text) {
			if s.isRow(bytes.TrimSuffix(line, []byte("\n"))) {
				return s.readError(errors.New("no table starts in its first lines; see --skip and --delimiter"))
			}
		}
	}
}

// readError converts an error from opening or reading the input to the error of the run. io.EOF becomes nil.
func (s *source) readError(err error) error {
	switch {
	case errors.Is(err, io.EOF):
		return nil
	case errors.Is(err, console.ErrDone), errors.Is(err, console.ErrStopped):
		return err
	}
	return console.ReadError(s.name, err)
}
