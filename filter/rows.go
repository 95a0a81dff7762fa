package filter

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"os"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/sweep"
	"ec/filter/internal/table"
	"ec/filter/internal/terminal"
	"ec/filter/internal/text"
	"ec/internal/glyph"
	"ec/output"
)

// A job is one run of the --each script over rows.
type job struct {
	*session
	script string
	name   string       // of the source
	table  *table.Table // nil for fields
	sweeps []*sweep.Sweep
	next   func() (table.Record, error)
	isRow  func(line []byte) bool
	plan
	header header
	pipeline
	collection
}

const eachName = "--each"

func (s *session) parseSweeps() (sweeps []*sweep.Sweep, err error) {
	for _, spec := range s.options.Sweeps {
		parsed, err := sweep.Parse(spec, s.machine)
		if err != nil {
			return nil, err
		}
		for _, other := range sweeps {
			if other.Name == parsed.Name {
				return nil, errors.New("two sweeps have the name " + glyph.Quote(other.Name))
			}
		}
		sweeps = append(sweeps, parsed)
	}
	return sweeps, nil
}

// runRows runs the script on each row of stdin or of the sweeps.
func (s *session) runRows(sweeps []*sweep.Sweep) error {
	j := &job{session: s, name: stdinName, sweeps: sweeps}
	if s.options.Each != nil {
		j.script = string(text.AppendUTF8(nil, []byte(*s.options.Each)))
	}
	first, err := j.newWorker(false)
	if err != nil {
		return errors.New(eachName + ":" + err.Error())
	}
	usage := first.script.Usage()
	if err := j.openRows(usage); err != nil {
		return err
	}
	if j.table != nil && len(j.table.Headings) == 0 && j.table.Delimiter != 0 {
		return j.checkEmpty()
	}
	if err := j.makePlan(first, usage.Reads); err != nil {
		return err
	}
	if err := j.prepareCollection(); err != nil {
		return err
	}
	if err := j.run(first); err != nil {
		return err
	}
	j.finishCollection()
	return nil
}

// openRows sets table and next.
func (j *job) openRows(usage calc.Usage) (err error) {
	if j.sweeps != nil {
		j.openSweeps()
		return nil
	}
	o := j.options
	reader := j.open(stdinName, os.Stdin, j.dispatch)
	detection := table.Options{
		Delimiter: o.Delimiter, DecimalComma: o.DecimalComma, DecimalPoint: o.DecimalPoint, NoHeader: o.NoHeader,
		Names: certainColumns(usage), Machine: j.machine, Ready: terminal.StdinReady,
	}
	if o.Skip != nil {
		detection.Skip, detection.Skipped = *o.Skip, true
	}
	switch o.source() {
	case Fields:
		j.next, j.isRow = func() (table.Record, error) { return nextFields(reader) }, hasFields
		return nil
	case JSON:
		j.table = table.OpenJSON(reader, &detection)
	case TSV:
		detection.Delimiter = cmp.Or(o.Delimiter, '\t')
		fallthrough
	case CSV:
		if j.table, err = table.OpenDelimited(reader, &detection); err != nil {
			return j.readError(err)
		}
	}
	j.next, j.isRow = j.table.Next, j.table.IsRow
	return nil
}

// checkEmpty makes sure that an input with no columns has no rows either.
func (j *job) checkEmpty() error {
	for {
		record, err := j.next()
		if err != nil {
			return j.readError(err)
		}
		if record.Err != nil {
			return j.readError(record.Err)
		}
		for line := range bytes.Lines(record.Text) {
			if j.isRow(bytes.TrimSuffix(line, []byte("\n"))) {
				return j.readError(errors.New("no table starts in its first lines; see --skip and --delimiter"))
			}
		}
	}
}

func (j *job) readError(err error) error {
	if errors.Is(err, io.EOF) {
		return nil
	} else if errors.Is(err, errDone) || errors.Is(err, errStopped) {
		return err
	}
	return cannotRead(j.name, err)
}

func (j *job) openSweeps() {
	j.watch()
	j.name, j.table = "sweep", &table.Table{HasHeader: true, Delimiter: ','}
	for _, s := range j.sweeps {
		j.table.Headings = append(j.table.Headings, table.NewHeading(output.Column{Name: s.Name, Units: s.Units}.Heading()))
	}
	rows, number := sweep.Nest(j.sweeps), 0
	j.next = func() (table.Record, error) {
		number++
		if row := rows.Next(); row != nil {
			return table.Record{Text: row, Line: number}, nil
		}
		return table.Record{}, io.EOF
	}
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
