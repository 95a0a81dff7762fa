package delimited

import (
	"bytes"
	"errors"
	"slices"

	"ec/filter/internal/table"
	"ec/filter/internal/table/multitable"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/spice"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// The log of a stepped simulation in LTspice has a table for each .meas, with tabs between its cells:
//
//	Measurement: peak
//	  step	MAX(v(out))	FROM	TO
//	     1	0.6	0	0.001

const measurementPrefix = "Measurement: "

// maxMeasurementNotices bounds the notices that are kept while a measurement is sought.
const maxMeasurementNotices = 100

// IsMeasurementLog reports whether a sample is the start of such a log. Its first table may be past the sample.
func IsMeasurementLog(head []byte) bool {
	lines := sample.Lines(head)
	for i := 1; i < len(lines); i++ {
		isTable := text.HasAnyPrefix(lines[i-1], measurementPrefix) && text.HasAnyPrefix(text.Trim(lines[i]), "step\t")
		if isTable || text.HasAnyPrefix(lines[i], ".step ") && text.HasAnyPrefix(lines[0], "Circuit: ", "LTspice ") {
			return true
		}
	}
	return false
}

// A measurementReader reads one table of the log, and gives a notice of each of the others.
type measurementReader struct {
	reader
	tables    multitable.Catalog
	isInTable bool
}

// OpenMeasurementLog returns the table of --table, or else the first that has the script's columns. If none has, it
// returns the columns of the first, for a message. The second column also answers to the name of its measurement.
func OpenMeasurementLog(input *text.Reader, o *table.Options) (t *table.Table, err error) {
	r := &measurementReader{reader: reader{input: input, delimiter: '\t'}, tables: multitable.Catalog{Options: o}}
	var notices []table.Record
	for !r.isInTable {
		title, err := table.ReadLine(input)
		if err != nil {
			break
		}
		name, isTitle := measurementName(title.Text)
		if !isTitle {
			continue
		}
		header, _ := table.ReadLine(input) // an error recurs on the next read
		headings := measurementHeadings(header.Text, name, o)
		r.isInTable = r.tables.Add(name) || !r.tables.HasChoice() && (o.NamesMayBeUnits || o.FindsNamesIn(headings))
		if r.isInTable || t == nil {
			t = &table.Table{Format: table.TSV, Delimiter: '\t', Headings: headings, HasHeader: true, Reader: r}
			t.HeaderLine = header.Line
			r.minWidth, r.maxWidth = len(headings), len(headings)
		}
		if r.isInTable {
			r.tables.Choose(t)
		} else if !r.tables.HasChoice() && len(notices) < maxMeasurementNotices {
			notices = append(notices, measurementNotice(name, title.Line))
			t.Hint += "; the log has the measurement " + glyph.Quote(name)
		}
	}
	if t == nil {
		return nil, errors.New("it is a log of LTspice with no table of measurements")
	}
	t.IsRow = r.isRow
	t.Unread(notices, nil)
	return t, r.tables.ChoiceError()
}

func measurementName(line []byte) (name string, ok bool) {
	rest, ok := bytes.CutPrefix(line, []byte(measurementPrefix))
	return string(text.Trim(rest)), ok
}

func measurementHeadings(line []byte, name string, o *table.Options) (headings []table.Heading) {
	for cell := range bytes.SplitSeq(bytes.TrimRight(line, " \t"), tab) {
		h := table.ParseHeading(string(cell))
		h.Mark = quantity.Point
		headings = append(headings, h)
	}
	spice.NameColumns(headings, o)
	if len(headings) > 1 && !slices.Contains(headings[1].Aliases, name) {
		headings[1].Aliases = append(headings[1].Aliases, name)
	}
	return headings
}

func measurementNotice(name string, line int) table.Record {
	notice := "the measurement " + glyph.Quote(name) + " is not read: one run reads one table; " +
		"to read this one, give --table " + name
	return table.Record{Line: line, Err: table.Notice(notice)}
}

func (r *measurementReader) Next() (table.Record, error) {
	for {
		record, err := table.ReadLine(r.input)
		if err != nil || record.Err != nil {
			return record, err
		}
		name, isTitle := measurementName(record.Text)
		if isTitle {
			r.isInTable = false
			r.tables.Add(name)
		}
		if isTitle && !r.tables.HasChoice() {
			return measurementNotice(name, record.Line), nil
		}
		isBlank := r.isEmpty(record.Text)
		r.isInTable = r.isInTable && (isBlank || quantity.StartsAsNumber(text.Trim(record.Text)))
		if r.isInTable && !isBlank {
			return record, nil
		}
	}
}
